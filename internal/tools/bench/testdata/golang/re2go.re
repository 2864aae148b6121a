// A lexer for re2go that does the work of the one in examples/golang/golang.y. It reads
// up to a NUL after the text, which is re2go's fastest way to find the end.

package main

import (
	"go/token"
	"strings"
)

func init() {
	lexers, listed["re2go"] = append(lexers, entrant{"re2go", runRe2go}), re2goTokens
}

func runRe2go(src source) {
	l, sum := newRe2goLexer(src), 0
	for kind := l.next(); kind != token.EOF; kind = l.next() {
		sum += int(kind) + l.start + len(l.value)
	}
	checksum += sum
}

func re2goTokens(src source) (all []lexeme) {
	l := newRe2goLexer(src)
	for kind := l.next(); kind != token.EOF; kind = l.next() {
		all = append(all, newLexeme(kind, l.start, l.value))
	}
	return all
}

type re2goLexer struct {
	text, value   string
	start, end    int
	endsStatement bool // the last token does, at the end of a line
	directives    []directive
}

func newRe2goLexer(src source) *re2goLexer {
	return &re2goLexer{text: src.terminated, end: len(src.terminated) - len(strings.TrimPrefix(src.terminated, "\uFEFF"))}
}

func (l *re2goLexer) next() (kind token.Token) {
	text, cursor := l.text, l.end
	var start, marker int
	var ends bool
begin:
	start = cursor
	/*!re2c
	re2c:yyfill:enable    = 0;
	re2c:define:YYCTYPE   = byte;
	re2c:define:YYPEEK    = "text[cursor]";
	re2c:define:YYSKIP    = "cursor++";
	re2c:define:YYBACKUP  = "marker = cursor";
	re2c:define:YYRESTORE = "cursor = marker";

	!include "unicode.re"; // unicode_letter and unicode_digit, from Go's tables

	any    = [^\x00\uFEFF];
	letter = unicode_letter | "_";

	decimal_digits = [0-9] ("_"? [0-9])*;
	hex_digit      = [0-9A-Fa-f];
	hex_digits     = hex_digit ("_"? hex_digit)*;
	int_lit        = "0" | [1-9] ("_"? [0-9])* | '0b' ("_"? [01])+ | "0" 'o'? ("_"? [0-7])+ | '0x' "_"? hex_digits;

	decimal_exponent = 'e' [+-]? decimal_digits;
	decimal_mantissa = decimal_digits "." decimal_digits? | "." decimal_digits;
	hex_mantissa     = "_"? hex_digits ("." hex_digits?)? | "." hex_digits;
	float_lit        = decimal_mantissa decimal_exponent? | decimal_digits decimal_exponent | '0x' hex_mantissa 'p' [+-]? decimal_digits;

	basic_plane = [0-9A-CEFa-cef] hex_digit{3} | 'd' [0-7] hex_digit{2};
	escape      = "\\" (("u" | "U0000") basic_plane | "U00" ("0" [1-9A-Fa-f] | "10") hex_digit{4} | [0-3] [0-7]{2} | "x" hex_digit{2} | [abfnrtv\\]);

	open_comment = "/*" (any \ [*] | "*"+ (any \ [*/]))* "*"*;

	[ \t\r]+ { goto begin }
	"//" ("line " | "go:build") (any \ [\n])* {
		l.directives = append(l.directives, directive{start, text[start:cursor]})
		goto begin
	}
	"//" (any \ [\n])* { goto begin }
	"\n" [ \t\r\n]*    { goto endOfLine }
	open_comment "*/" {
		if strings.HasPrefix(text[start:], "/*line ") {
			l.directives = append(l.directives, directive{start, text[start:cursor]})
		}
		if newline := strings.IndexByte(text[start:cursor], '\n'); newline >= 0 {
			start += newline
			goto endOfLine
		}
		goto begin
	}
	[\x00] {
		if kind = token.ILLEGAL; cursor == len(text) {
			if kind, cursor = token.EOF, start; l.endsStatement {
				kind = token.SEMICOLON
			}
		}
		goto found
	}
	open_comment { kind = token.ILLEGAL; goto found }
	*            { kind = token.ILLEGAL; goto found }

	"break"       { kind, ends = token.BREAK, true; goto found }
	"case"        { kind, ends = token.CASE, false; goto found }
	"chan"        { kind, ends = token.CHAN, false; goto found }
	"const"       { kind, ends = token.CONST, false; goto found }
	"continue"    { kind, ends = token.CONTINUE, true; goto found }
	"default"     { kind, ends = token.DEFAULT, false; goto found }
	"defer"       { kind, ends = token.DEFER, false; goto found }
	"else"        { kind, ends = token.ELSE, false; goto found }
	"fallthrough" { kind, ends = token.FALLTHROUGH, true; goto found }
	"for"         { kind, ends = token.FOR, false; goto found }
	"func"        { kind, ends = token.FUNC, false; goto found }
	"go"          { kind, ends = token.GO, false; goto found }
	"goto"        { kind, ends = token.GOTO, false; goto found }
	"if"          { kind, ends = token.IF, false; goto found }
	"import"      { kind, ends = token.IMPORT, false; goto found }
	"interface"   { kind, ends = token.INTERFACE, false; goto found }
	"map"         { kind, ends = token.MAP, false; goto found }
	"package"     { kind, ends = token.PACKAGE, false; goto found }
	"range"       { kind, ends = token.RANGE, false; goto found }
	"return"      { kind, ends = token.RETURN, true; goto found }
	"select"      { kind, ends = token.SELECT, false; goto found }
	"struct"      { kind, ends = token.STRUCT, false; goto found }
	"switch"      { kind, ends = token.SWITCH, false; goto found }
	"type"        { kind, ends = token.TYPE, false; goto found }
	"var"         { kind, ends = token.VAR, false; goto found }

	"+"           { kind, ends = token.ADD, false; goto found }
	"-"           { kind, ends = token.SUB, false; goto found }
	"*"           { kind, ends = token.MUL, false; goto found }
	"/"           { kind, ends = token.QUO, false; goto found }
	"%"           { kind, ends = token.REM, false; goto found }
	"&"           { kind, ends = token.AND, false; goto found }
	"|"           { kind, ends = token.OR, false; goto found }
	"^"           { kind, ends = token.XOR, false; goto found }
	"<<"          { kind, ends = token.SHL, false; goto found }
	">>"          { kind, ends = token.SHR, false; goto found }
	"&^"          { kind, ends = token.AND_NOT, false; goto found }
	"+="          { kind, ends = token.ADD_ASSIGN, false; goto found }
	"-="          { kind, ends = token.SUB_ASSIGN, false; goto found }
	"*="          { kind, ends = token.MUL_ASSIGN, false; goto found }
	"/="          { kind, ends = token.QUO_ASSIGN, false; goto found }
	"%="          { kind, ends = token.REM_ASSIGN, false; goto found }
	"&="          { kind, ends = token.AND_ASSIGN, false; goto found }
	"|="          { kind, ends = token.OR_ASSIGN, false; goto found }
	"^="          { kind, ends = token.XOR_ASSIGN, false; goto found }
	"<<="         { kind, ends = token.SHL_ASSIGN, false; goto found }
	">>="         { kind, ends = token.SHR_ASSIGN, false; goto found }
	"&^="         { kind, ends = token.AND_NOT_ASSIGN, false; goto found }
	"&&"          { kind, ends = token.LAND, false; goto found }
	"||"          { kind, ends = token.LOR, false; goto found }
	"<-"          { kind, ends = token.ARROW, false; goto found }
	"++"          { kind, ends = token.INC, true; goto found }
	"--"          { kind, ends = token.DEC, true; goto found }
	"=="          { kind, ends = token.EQL, false; goto found }
	"<"           { kind, ends = token.LSS, false; goto found }
	">"           { kind, ends = token.GTR, false; goto found }
	"="           { kind, ends = token.ASSIGN, false; goto found }
	"!"           { kind, ends = token.NOT, false; goto found }
	"!="          { kind, ends = token.NEQ, false; goto found }
	"<="          { kind, ends = token.LEQ, false; goto found }
	">="          { kind, ends = token.GEQ, false; goto found }
	":="          { kind, ends = token.DEFINE, false; goto found }
	"..."         { kind, ends = token.ELLIPSIS, false; goto found }
	"("           { kind, ends = token.LPAREN, false; goto found }
	"["           { kind, ends = token.LBRACK, false; goto found }
	"{"           { kind, ends = token.LBRACE, false; goto found }
	","           { kind, ends = token.COMMA, false; goto found }
	"."           { kind, ends = token.PERIOD, false; goto found }
	")"           { kind, ends = token.RPAREN, true; goto found }
	"]"           { kind, ends = token.RBRACK, true; goto found }
	"}"           { kind, ends = token.RBRACE, true; goto found }
	";"           { kind, ends = token.SEMICOLON, false; goto found }
	":"           { kind, ends = token.COLON, false; goto found }
	"~"           { kind, ends = token.TILDE, false; goto found }

	letter (letter | unicode_digit)*           { kind = token.IDENT; goto literal }
	int_lit                                    { kind = token.INT; goto literal }
	float_lit                                  { kind = token.FLOAT; goto literal }
	(decimal_digits | int_lit | float_lit) "i" { kind = token.IMAG; goto literal }
	['] (any \ ['\\\n] | escape | "\\'") [']   { kind = token.CHAR; goto literal }
	["] (any \ ["\\\n] | escape | "\\\"")* ["] { kind = token.STRING; goto literal }
	"`" (any \ [`])* "`" {
		kind, ends, l.value = token.STRING, true, strings.ReplaceAll(text[start:cursor], "\r", "")
		goto found
	}
	*/
endOfLine:
	if !l.endsStatement {
		goto begin
	}
	kind = token.SEMICOLON
	goto found
literal:
	l.value, ends = text[start:cursor], true
found:
	l.start, l.end, l.endsStatement = start, cursor, ends
	return kind
}
