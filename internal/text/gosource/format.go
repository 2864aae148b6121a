package gosource

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/printer"
	"go/token"
	"strings"
)

// gofmt takes a few hundred bytes for each token, and its time and output grow with
// the square of a syntax tree's depth. No code that a person wrote comes near these bounds.
const (
	maxTokens = 500_000

	// For the sum of the depths of all nodes.
	depthPerByte = 32
	spareDepth   = 20_000
)

// ErrTooCostly is the error for code that is too large or too deep to format.
var ErrTooCostly = errors.New("too large or too deep to format")

// A File is Go that is cheap enough to format.
type File struct {
	Tree  *ast.File
	Files *token.FileSet
	Depth int // of the tree
}

// ParseToFormat is like [Parse], but keeps comments and sorts imports. It fails with
// ErrTooCostly, or with a *scanner.Error.
func ParseToFormat(before, code, after string) (*File, error) {
	if hasTooManyTokens(code) {
		return nil, ErrTooCostly
	}
	f := &File{Files: token.NewFileSet()}
	tree, err := parse(f.Files, before, code, after, parser.ParseComments)
	if err != nil {
		return nil, err
	}
	f.Tree = tree
	if f.measure() > spareDepth+depthPerByte*int64(len(before)+len(code)) {
		return nil, ErrTooCostly
	}
	ast.SortImports(f.Files, tree)
	return f, nil
}

// Print returns the file as the printer of gofmt lays it out. Unlike format.Node it
// prints only once, and leaves the spelling of numbers alone.
func (f *File) Print() (string, error) {
	var text strings.Builder
	err := (&printer.Config{Mode: printer.UseSpaces | printer.TabIndent, Tabwidth: 8}).Fprint(&text, f.Files, f.Tree)
	return text.String(), err
}

func hasTooManyTokens(code string) bool {
	if len(code) <= maxTokens {
		return false
	}
	count := strings.Count(code, "//") + strings.Count(code, "/*")
	for range Tokens(code) {
		if count++; count > maxTokens {
			return true
		}
	}
	return false
}

// measure sets Depth, and returns the sum of the indentations that all nodes could have.
func (f *File) measure() (sum int64) {
	var indents []int64 // of the nodes from the root down
	var indent int64
	ast.Inspect(f.Tree, func(n ast.Node) bool {
		if n == nil {
			indent, indents = indents[len(indents)-1], indents[:len(indents)-1]
			return true
		}
		indents = append(indents, indent)
		if _, isIf := n.(*ast.IfStmt); !isIf { // a chain of else-ifs is printed flat
			indent++
		}
		sum, f.Depth = sum+indent, max(f.Depth, len(indents))
		return true
	})
	return sum
}
