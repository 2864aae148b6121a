// One mistake gives one error, at its place.
%code {
package main

import (
	"errors"
	"fmt"
	"io"
	"io/ioutil"
	"strconv"
	"strings"
	"testing/iotest"
)
}
%define api.value.type union
%define api.reader
%token <string> NAME STRING "string"
%lexer {
	%skip  /\s+/
	NAME   /[\pL\pM]+/
	STRING /"([^"\\\n]|\\["\\nt]|\\u[0-9a-f]{4})*"/ { $$, yyerr = strconv.Unquote(yytext) }
}
%%
file: %empty | file statement ;
statement: NAME '=' (STRING | NAME) ';' { if $1 == "late" { yylex.(*yyScanner).ErrorAt(@1.Start, errors.New("too late")) } } ;
%%
func show(_ yySymType, err error) (text string) {
	for _, e := range err.(yyErrorList) {
		text += fmt.Sprintf("%v (%d, %d)\n%s\n", e, e.RuneColumn, e.UTF16Column, e.Excerpt())
	}
	return text
}

func main() {
	for _, text := range []string{
		`a = "ab\qtail"; b = "x\u12" ; c = "\z\n\z";`,
		"a = \"open\n;",
		"\té = \"漢😀e\u0301\" x;",
		strings.Repeat("é = b; ", 30000) + "? " + strings.Repeat("a = b; ", 100),
		"a = b;\nlate =" + strings.Repeat(strings.Repeat(" ", 99)+"\n", 40000) + "b; ?",
	} {
		want := show(yyParseString(text))
		fmt.Println(want, "-- from a reader too:", show(yyParseReader(iotest.HalfReader(strings.NewReader(text)))) == want)
	}
	for _, text := range []string{"\xff\xfea\x00=\x00b\x00", "a\x00 \x00=\x00", "\x00a\x00=", "a = \"caf\xe9\";"} {
		_, err := yyParseString(text)
		fmt.Println(err, err.(yyErrorList)[0].Err == yyErrInvalidUTF8)
	}
	_, err := yyParseReader(iotest.TimeoutReader(strings.NewReader("a = b")))
	fmt.Println(err, err.(yyErrorList)[0].Err == iotest.ErrTimeout)
	yyMaxTokenSize = 10
	for _, name := range []string{"abcdefghij", "abcdefghijk"} {
		rest := strings.NewReader("a = " + name + "; b = c;")
		_, err = yyParseReader(rest)
		unread, _ := io.Copy(ioutil.Discard, rest)
		fmt.Println(err, unread)
	}
}
