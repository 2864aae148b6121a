package layout

import (
	"bytes"
	"errors"
	"go/ast"
	"go/format"
	"go/parser"
	"go/scanner"
	"go/token"
)

// gofmt takes a few hundred bytes for each token, and its time and output grow
// with the square of a syntax tree's depth. No code that a person
// wrote comes near these bounds.
const (
	maxTokens = 500_000

	// For the sum of the depths of all nodes.
	depthPerByte = 32
	spareDepth   = 20_000
)

var errTooCostly = errors.New("too large or too deep to format")

// settle formats source so that gofmt would leave it alone. One pass is not
// always enough around a general comment, or for empty lines between brackets.
func settle(source []byte, firstPass func([]byte) ([]byte, error)) ([]byte, error) {
	const maxPasses = 4
	formatted, err := firstPass(source)
	for pass := 1; err == nil && pass < maxPasses && !bytes.Equal(formatted, source) && mayBeUnsettled(formatted); pass++ {
		source = formatted
		formatted, err = format.Source(source)
	}
	return formatted, err
}

func mayBeUnsettled(text []byte) bool {
	opens := false
	for line := range bytes.Lines(text) {
		if opens && bytes.HasPrefix(bytes.TrimLeft(line, "\t"), []byte(")")) {
			return true
		}
		opens = bytes.HasSuffix(line, []byte("(\n"))
	}
	return bytes.Contains(text, []byte("/*"))
}

// formatIfCheap is format.Source, unless that would cost too much.
func formatIfCheap(source []byte) ([]byte, error) {
	if isTooLong(source) {
		return nil, errTooCostly
	}
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "", source, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	if isTooDeep(file, len(source)) {
		return nil, errTooCostly
	}
	var text bytes.Buffer
	ast.SortImports(files, file)
	err = format.Node(&text, files, file)
	return text.Bytes(), err
}

func isTooLong(source []byte) bool {
	if len(source) <= maxTokens {
		return false
	}
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(source)), source, nil, scanner.ScanComments)
	for range maxTokens + 1 {
		if _, kind, _ := s.Scan(); kind == token.EOF {
			return false
		}
	}
	return true
}

func isTooDeep(file *ast.File, size int) bool {
	var depths []int64 // of the nodes from the root down
	var depth, sum int64
	ast.Inspect(file, func(n ast.Node) bool {
		if n == nil {
			depth, depths = depths[len(depths)-1], depths[:len(depths)-1]
			return true
		}
		depths = append(depths, depth)
		if _, isIf := n.(*ast.IfStmt); !isIf { // a chain of else-ifs is printed flat
			depth++
		}
		sum += depth
		return true
	})
	return sum > spareDepth+depthPerByte*int64(size)
}
