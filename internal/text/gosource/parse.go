// Package gosource parses and formats pieces of Go, within bounds that keep huge or
// hostile code from taking minutes or gigabytes.
package gosource

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"slices"
)

// Parse parses code between two pieces of Go that give it a context. It returns the
// position that the first byte of code has in the tree, or else the first error and
// its offset in code.
func Parse(before, code, after string) (file *ast.File, base int, err *scanner.Error) {
	file, err = parse(token.NewFileSet(), before, code, after, 0)
	if err != nil {
		return nil, 0, err
	}
	return file, int(file.FileStart) + len(before), nil
}

func parse(files *token.FileSet, before, code, after string, mode parser.Mode) (*ast.File, *scanner.Error) {
	file, failure := parser.ParseFile(files, "", upToBadToken(before+code+after), mode|parser.SkipObjectResolution)
	var list scanner.ErrorList
	if !errors.As(failure, &list) {
		return file, nil
	}
	// The list is sorted by line, which a line directive in the code upsets.
	first := slices.MinFunc(list, func(a, b *scanner.Error) int { return a.Pos.Offset - b.Pos.Offset })
	first.Pos.Offset = min(max(first.Pos.Offset-len(before), 0), len(code))
	return nil, first
}

// upToBadToken cuts long source after its first token that is not Go. Go's parser
// would keep an error for each of millions.
func upToBadToken(source string) string {
	const long = 100_000
	if len(source) < long {
		return source
	}
	file := token.NewFileSet().AddFile("", -1, len(source))
	var s scanner.Scanner
	s.Init(file, []byte(source), nil, 0)
	for {
		sound := s.ErrorCount == 0
		if pos, kind, _ := s.Scan(); kind == token.EOF {
			return source
		} else if !sound && kind != token.SEMICOLON {
			return source[:file.Offset(pos)]
		}
	}
}
