package format

import (
	"errors"
	"go/format"
	"strings"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
)

// Code past these bounds stays as it is written. They cannot be raised, since a file that
// was formatted has to stay formatted.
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
		if _, err := parse(clause, code, "\n"); err != nil { // here, for the sake of the error's offset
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
	file, err := parse(before, code, after)
	if err != nil {
		return "", err
	}
	if file.Depth > maxDepth {
		return "", errLeftAlone
	}
	if len(file.Tree.Imports) > 0 {
		return file.Print() // format.Node would print twice, and so undo indentComments
	}
	var text strings.Builder
	err = format.Node(&text, file.Files, file.Tree)
	return text.String(), err
}

// parse fails with errLeftAlone, or with a *scanner.Error whose offset is in code.
func parse(before, code, after string) (*gosource.File, error) {
	// A grammar may have form feeds, and bytes of other encodings in its comments. Go may not.
	if len(code) > maxCodeSize || !utf8.ValidString(code) || strings.ContainsAny(code, "\f\v") {
		return nil, errLeftAlone
	}
	file, err := gosource.ParseToFormat(before, code, after)
	if errors.Is(err, gosource.ErrTooCostly) {
		return nil, errLeftAlone
	}
	return file, err
}
