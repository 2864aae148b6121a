package format

import (
	"errors"
	"go/ast"
	"go/format"
	"go/parser"
	goprinter "go/printer"
	"go/scanner"
	"go/token"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// gofmt takes a few hundred bytes for each token, and its time grows with the square
// of a tree's depth. No code that a person wrote comes near these bounds.
const (
	maxCodeSize = 2 << 20
	maxDepth    = 200
)

// errLeftAlone is the error for code that may be sound, but is to stay as it is written.
var errLeftAlone = errors.New("gofmt cannot take this code")

// formatBraces formats the code in a pair of braces, which follow some Go on a line with depth tabs.
func formatBraces(intro, code string, depth int) (string, error) {
	before, after := "package p\n\n", "\n"
	if depth > 0 {
		before += "func _() {\n" + strings.Repeat("{\n", depth-1)
		after += strings.Repeat("}\n", depth)
	}
	return settle(code, func(code string) (string, error) {
		text, err := gofmt(before+intro, code, after)
		if err != nil {
			return "", err
		}
		start, end := -1, len(text)
		for range depth + 1 {
			start += 1 + strings.IndexByte(text[start+1:], '{')
			end = strings.LastIndexByte(text[:end], '}')
		}
		return text[start : end+1], nil
	})
}

// formatDeclarations formats top-level code, which need not have a package clause.
// The result has no line end at either end.
func formatDeclarations(code string) (string, error) {
	clause := "package p\n\n"
	if start := syntax.SkipBlank(code, 0); code[start:syntax.NameEnd(code, start, false)] == "package" {
		clause = ""
	}
	return settle(code, func(code string) (string, error) {
		if _, _, err := parse(clause, code, "\n"); err != nil { // here, for the sake of the error's offset
			return "", err
		}
		text, err := gofmt(clause, indentComments(code), "\n")
		text, found := strings.CutPrefix(text, strings.TrimSuffix(clause, "\n"))
		if err != nil || !found { // it has moved a build constraint above the clause
			return "", errLeftAlone
		}
		return strings.Trim(text, "\n"), nil
	})
}

// indentComments keeps gofmt from rewording doc comments, which it knows by their
// place in the first column. It will move them back there.
func indentComments(code string) string {
	var b strings.Builder
	for i := 0; i < len(code); {
		rest := code[i:]
		if (i == 0 || code[i-1] == '\n') && (strings.HasPrefix(rest, "/*") || strings.HasPrefix(rest, "//") && !strings.HasPrefix(rest, "//line ")) {
			b.WriteByte(' ')
		}
		end, _ := syntax.SkipGoText(code, i)
		b.WriteString(code[i:end])
		i = end
	}
	return b.String()
}

// settle formats code until that changes nothing. One pass of gofmt is not always
// enough, as around a /* comment */.
func settle(code string, format func(string) (string, error)) (string, error) {
	const maxPasses = 5
	for pass := range maxPasses {
		formatted, err := format(code)
		switch {
		case err != nil && pass == 0:
			return "", err
		case err != nil:
			return "", errLeftAlone
		case formatted == code:
			return code, nil
		}
		code = formatted
	}
	return "", errLeftAlone
}

// gofmt formats the file that code makes with the text before and after it.
func gofmt(before, code, after string) (string, error) {
	files, file, err := parse(before, code, after)
	if err != nil {
		return "", err
	}
	write := format.Node
	if len(file.Imports) > 0 {
		// To sort them format.Node would print twice, and so undo indentComments.
		ast.SortImports(files, file)
		write = func(w io.Writer, files *token.FileSet, node any) error {
			return (&goprinter.Config{Mode: goprinter.UseSpaces | goprinter.TabIndent, Tabwidth: 8}).Fprint(w, files, node)
		}
	}
	var text strings.Builder
	if isTooDeep(file) || write(&text, files, file) != nil {
		return "", errLeftAlone
	}
	return text.String(), nil
}

// parse fails with errLeftAlone, or with a *scanner.Error whose offset is in code.
func parse(before, code, after string) (*token.FileSet, *ast.File, error) {
	// A grammar may have form feeds, and bytes of other encodings in its comments. Go may not.
	if len(code) > maxCodeSize || !utf8.ValidString(code) || strings.ContainsAny(code, "\f\v") {
		return nil, nil, errLeftAlone
	}
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "", before+code+after, parser.ParseComments|parser.SkipObjectResolution)
	var list scanner.ErrorList
	if errors.As(err, &list) {
		first := slices.MinFunc(list, func(a, b *scanner.Error) int { return a.Pos.Offset - b.Pos.Offset })
		first.Pos.Offset = min(first.Pos.Offset-len(before), len(code))
		return nil, nil, first
	}
	return files, file, err
}

func isTooDeep(file *ast.File) (tooDeep bool) {
	depth := 0
	ast.Inspect(file, func(n ast.Node) bool {
		switch {
		case n == nil:
			depth--
		case depth == maxDepth:
			tooDeep = true
			return false
		default:
			depth++
		}
		return true
	})
	return tooDeep
}
