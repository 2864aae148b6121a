// Package layout formats a grammar's Go code as gofmt does, and ties each line
// of the result to its line in the grammar.
//
// Code is formatted piece by piece, each inside just enough Go to give it its
// place. Formatting the finished file would take longer than all the rest of
// generation, most of it spent on tables.
package layout

import (
	"bytes"
	"errors"
	"go/format"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/text/gosource"
	"github.com/gaur-yacc/gaur/spec"
)

// Quote marks code as the grammar's own, for a draft that holds it. A grammar
// has no NUL in it.
func Quote(code spec.Code) string {
	return "\x00" + strconv.Itoa(code.Pos.Line) + "\x00" + code.Text + "\x00"
}

// Preparation marks a line of a draft that only prepares for the quoted code after it.
func Preparation(statement string) string { return preparationMark + statement }

const preparationMark = "\x01"

// Format formats a draft: a Go file with quoted code in it. Unless grammarPath
// is "", line directives take each line after the one that ends with skip back
// to the grammar; a line that is not quoted code goes to the nearest that is.
// Format returns only those lines, less a number of lines at the end.
// Quoted code that is too large or too deep for gofmt stays as it was written.
func Format(draft, skip string, dropAtEnd int, grammarPath string) ([]byte, error) {
	source, origins := unquote(draft)
	gofmt := format.Source
	if strings.Contains(draft, "\x00") {
		gofmt = formatIfCheap
	}
	formatted, err := settle(source, gofmt)
	switch {
	case errors.Is(err, gosource.ErrTooCostly):
		formatted, skip = append(bytes.TrimRight(source, "\n"), '\n'), strings.TrimLeft(skip, "\t")
		if grammarPath != "" {
			start, end := bounds(formatted, skip, dropAtEnd)
			formatted = tie(formatted, start, end, ownLines(formatted, origins), grammarPath)
		}
	case err != nil:
		return nil, err
	case grammarPath != "":
		start, end := bounds(formatted, skip, dropAtEnd)
		tied := tie(formatted, start, end, matchLines(source, formatted, origins), grammarPath)
		// A directive ends a run of aligned lines, and joins a doc comment.
		if body := formatted[start:end]; bytes.Contains(body, []byte("  ")) || bytes.Contains(body, []byte("/*")) || dropAtEnd == 0 {
			if tied, err = settle(tied, format.Source); err != nil {
				return nil, err
			}
		}
		formatted = tied
	}
	start, end := bounds(formatted, skip, dropAtEnd)
	return bytes.TrimLeft(formatted[start:end], "\n"), nil
}

func bounds(text []byte, skip string, dropAtEnd int) (start, end int) {
	start, end = bytes.Index(text, []byte(skip))+len(skip), len(text)
	for range dropAtEnd {
		end = bytes.LastIndexByte(text[:end-1], '\n') + 1
	}
	return start, end
}

// anywhere is the origin of a statement that only prepares for the quoted code.
// It shares that code's directive, by taking the numbers before it: the time to
// compile a function grows with the square of the directives that have code.
const anywhere = -1

// unquote returns a draft as plain Go, and the grammar's line for each of its lines.
func unquote(draft string) (source []byte, origins []int) {
	source = make([]byte, 0, len(draft))
	line := 0 // in the grammar
	for parts := strings.Split(draft, "\x00"); ; parts = parts[3:] {
		if len(parts) > 1 && line == 0 {
			line, _ = strconv.Atoi(parts[1])
		}
		for text := range strings.Lines(parts[0]) {
			before, after, prepares := strings.Cut(text, preparationMark)
			switch source = append(append(source, before...), after...); {
			case !strings.HasSuffix(text, "\n"):
			case prepares:
				origins = append(origins, anywhere)
			default:
				origins = append(origins, line)
			}
		}
		if len(parts) == 1 {
			return source, append(origins, line)
		}
		line, _ = strconv.Atoi(parts[1])
		source = append(source, parts[2]...)
		for range strings.Count(parts[2], "\n") {
			origins = append(origins, line)
			line++
		}
	}
}

// tie puts a directive before each line of text[start:end] that would otherwise
// not have its origin. An origin of 0 means that a line needs or takes none.
func tie(text []byte, start, end int, origins []int, path string) []byte {
	tied := make([]byte, 0, len(text)+3*(len(path)+16))
	offset, number, current := 0, 0, 0
	for line := range bytes.Lines(text) {
		origin := origins[number]
		if origin == anywhere {
			ahead := max(slices.IndexFunc(origins[number:], func(o int) bool { return o > 0 }), 0)
			origin = max(origins[number+ahead]-ahead, 1)
		}
		if origin != 0 && origin != current && start <= offset && offset < end {
			tied, current = AppendDirective(tied, path, origin), origin
		}
		tied = append(tied, line...)
		offset += len(line)
		number++
		if current != 0 {
			current++
		}
	}
	return tied
}

// FitsDirective reports whether a path can stand in a line directive. Go source
// holds only some bytes, and a colon and a number at the end would pass for the line.
func FitsDirective(path string) bool {
	stem := strings.TrimRight(path, "0123456789")
	return utf8.ValidString(path) && !strings.ContainsAny(path, "\x00\r\n\uFEFF") && (stem == path || !strings.HasSuffix(stem, ":"))
}

// AppendDirective appends the comment that gives the next line a file and a number.
func AppendDirective(text []byte, path string, line int) []byte {
	text = append(append(append(text, "//line "...), path...), ':')
	return append(strconv.AppendInt(text, int64(line), 10), '\n')
}
