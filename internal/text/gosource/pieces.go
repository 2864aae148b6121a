package gosource

import (
	"go/scanner"
	"go/token"
	"iter"
)

// pieceSize is how much code is worth cutting off. A syntax tree takes some fifty
// times the bytes of its code, so that of a huge action would take gigabytes.
const pieceSize = 256 << 10

// Pieces yields code, which is statements or declarations, in parts that can be
// parsed one at a time, each with its offset. All code that a person wrote is one part.
func Pieces(code string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		start := 0
		if len(code) > 2*pieceSize {
			file := token.NewFileSet().AddFile("", -1, len(code))
			var s scanner.Scanner
			s.Init(file, []byte(code), nil, 0)
			depth, inHeader := 0, false // the header of a for, if or switch may have semicolons
			for pos, kind, _ := s.Scan(); kind != token.EOF && s.ErrorCount == 0; pos, kind, _ = s.Scan() {
				switch kind {
				case token.LPAREN, token.LBRACK, token.LBRACE:
					inHeader = inHeader && (depth > 0 || kind != token.LBRACE)
					depth++
				case token.RPAREN, token.RBRACK, token.RBRACE:
					depth--
				case token.FOR, token.IF, token.SWITCH:
					inHeader = inHeader || depth == 0
				case token.SEMICOLON:
					end := file.Offset(pos) + 1
					if depth != 0 || inHeader || end-start < pieceSize || end >= len(code) || code[end-1] != '\n' && code[end-1] != ';' {
						continue
					}
					if !yield(start, code[start:end]) {
						return
					}
					start = end
				}
			}
		}
		yield(start, code[start:])
	}
}
