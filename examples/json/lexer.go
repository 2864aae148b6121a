package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"
)

var (
	// literal finds the end of a string or number. Decoding it is left to the
	// standard library, as this example is about the grammar.
	literal  = regexp.MustCompile(`^("([^"\\]|\\.)*"|-?[0-9][0-9.eE+-]*)`)
	keywords = map[string]int{"true": TRUE, "false": FALSE, "null": NULL}
)

type lexer struct {
	text       string
	start, end int // of the last token
	err        error
}

func (l *lexer) Lex(lval *yySymType) int {
	rest := strings.TrimLeft(l.text[l.end:], " \t\r\n")
	l.start = len(l.text) - len(rest)
	if rest == "" {
		return 0
	}
	if text := literal.FindString(rest); text != "" {
		l.end = l.start + len(text)
		if text[0] == '"' {
			lval.SetSTRING(decode[string](l, text))
			return STRING
		}
		lval.SetNUMBER(decode[float64](l, text))
		return NUMBER
	}
	for word, code := range keywords {
		if strings.HasPrefix(rest, word) {
			l.end = l.start + len(word)
			return code
		}
	}
	r, size := utf8.DecodeRuneInString(rest)
	l.end = l.start + size
	if r == 0 || r >= utf8.RuneSelf {
		return utf8.RuneError // and not the end of the input, nor by chance a named token
	}
	return int(r)
}

func decode[T any](l *lexer, text string) (value T) {
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		l.Error("malformed literal " + text)
	}
	return value
}

func (l *lexer) Error(message string) {
	l.err = cmp.Or(l.err, fmt.Errorf("byte %d: %s", l.start, message))
}
