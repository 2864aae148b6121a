package layout

import (
	"bytes"
	"go/scanner"
	"go/token"
	"slices"
	"strings"
)

// An anchor is a token that formatting neither adds nor removes.
type anchor struct {
	text      string // of a name or a string
	line      int    // from 0
	continues bool   // its line begins inside a comment or a raw string
}

// matchLines returns the origin of each line of formatted, given those of the
// lines of source, or 0 for a line that has no anchor or cannot take a
// directive. Formatting splits, joins and drops lines, but keeps the anchors in
// order, except that it sorts imports.
func matchLines(source, formatted []byte, sourceOrigins []int) []int {
	origins := make([]int, bytes.Count(formatted, []byte("\n"))+1)
	before := anchors(source)
	for i, a := range anchors(formatted) {
		if origins[a.line] != 0 || a.continues {
			continue
		}
		if i >= len(before) || before[i].text != a.text {
			i = slices.IndexFunc(before, func(b anchor) bool { return b.text == a.text })
		}
		if i >= 0 {
			origins[a.line] = sourceOrigins[before[i].line]
		}
	}
	return origins
}

func anchors(text []byte) []anchor {
	file := token.NewFileSet().AddFile("", -1, len(text))
	var s scanner.Scanner
	s.Init(file, text, nil, scanner.ScanComments)
	list := make([]anchor, 0, len(text)/4)
	line, counted, continued := 0, 0, -1
	for {
		pos, kind, literal := s.Scan()
		if kind == token.EOF {
			return list
		}
		if kind == token.SEMICOLON {
			continue
		}
		offset := file.Offset(pos)
		line += bytes.Count(text[counted:offset], []byte("\n"))
		counted = offset
		switch {
		case kind == token.IDENT, kind == token.STRING:
			list = append(list, anchor{literal, line, line == continued})
		case kind.IsLiteral(), kind.IsKeyword(), kind == token.LBRACE, kind == token.RBRACE:
			list = append(list, anchor{"", line, line == continued})
		}
		if n := strings.Count(literal, "\n"); n > 0 {
			continued = line + n
		}
	}
}
