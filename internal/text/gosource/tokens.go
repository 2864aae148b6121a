package gosource

import (
	"go/scanner"
	"go/token"
	"iter"
)

// A Token is a word or a sign in Go code.
type Token struct {
	Kind   token.Token
	Text   string // "\n" for a semicolon that Go has inserted
	Offset int
}

// Tokens yields those of some code, without its comments. It passes over what is not Go.
func Tokens(code string) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		file := token.NewFileSet().AddFile("", -1, len(code))
		var s scanner.Scanner
		s.Init(file, []byte(code), nil, 0)
		for pos, kind, text := s.Scan(); kind != token.EOF; pos, kind, text = s.Scan() {
			if text == "" {
				text = kind.String()
			}
			if !yield(Token{kind, text, file.Offset(pos)}) {
				return
			}
		}
	}
}
