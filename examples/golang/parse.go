package main

//go:generate go run github.com/gaur-yacc/gaur/cmd/gaur -o parser.go golang.y

import (
	"go/ast"
	"go/token"
	"strings"
)

// parseFile parses a Go source file and adds it to fset. The tree has no comments
// and no resolved objects. The error is a yyErrorList, whose lines and columns take
// no notice of line directives; with one, there is no tree.
func parseFile(fset *token.FileSet, name string, src []byte) (*ast.File, error) {
	text := string(src)
	file := fset.AddFile(name, -1, len(text))
	file.SetLines(lineStarts(text))

	scanner := yyNewScanner(text)
	b := &builder{base: file.Base(), scanner: scanner}
	tree, _ := yyParseSourceFile(scanner, b)
	applyLineDirectives(scanner, file, text)
	if err := scanner.Err(); err != nil {
		return nil, err
	}
	tree.FileStart, tree.FileEnd = b.pos(0), b.pos(len(text))
	tree.GoVersion = goVersion(scanner.directives, file.Offset(tree.Package))
	return tree, nil
}

// lineStarts returns the offset of each line. None begins at the end of the text.
func lineStarts(text string) []int {
	starts := make([]int, 0, strings.Count(text, "\n")+1)
	offset := 0
	for line := range strings.Lines(text) {
		starts = append(starts, offset)
		offset += len(line)
	}
	return starts
}
