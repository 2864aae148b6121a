package layout

import (
	"bytes"
	"go/scanner"
	"go/token"
	"iter"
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
	before := slices.AppendSeq(make([]anchor, 0, min(len(source)/4, 1<<16)), anchors(source))
	var first map[string]int // the index in before of each text, once it is needed
	count := 0
	for a := range anchors(formatted) {
		i := count
		count++
		if origins[a.line] != 0 || a.continues {
			continue
		}
		if i >= len(before) || before[i].text != a.text {
			if first == nil {
				first = map[string]int{}
				for j, b := range slices.Backward(before) {
					first[b.text] = j
				}
			}
			var found bool
			if i, found = first[a.text]; !found {
				continue
			}
		}
		origins[a.line] = sourceOrigins[before[i].line]
	}
	return origins
}

// ownLines is matchLines for a text that is its own source.
func ownLines(text []byte, sourceOrigins []int) []int {
	origins := make([]int, len(sourceOrigins)+1)
	for a := range anchors(text) {
		if !a.continues {
			origins[a.line] = sourceOrigins[a.line]
		}
	}
	return origins
}

func anchors(text []byte) iter.Seq[anchor] {
	return func(yield func(anchor) bool) {
		file := token.NewFileSet().AddFile("", -1, len(text))
		var s scanner.Scanner
		s.Init(file, text, nil, scanner.ScanComments)
		line, counted, continued := 0, 0, -1
		for goOn := true; goOn; {
			pos, kind, literal := s.Scan()
			if kind == token.EOF {
				return
			}
			if kind == token.SEMICOLON {
				continue
			}
			offset := file.Offset(pos)
			line += bytes.Count(text[counted:offset], []byte("\n"))
			counted = offset
			switch {
			case kind == token.IDENT, kind == token.STRING:
				goOn = yield(anchor{literal, line, line == continued})
			case kind.IsLiteral(), kind.IsKeyword(), kind == token.LBRACE, kind == token.RBRACE:
				goOn = yield(anchor{"", line, line == continued})
			}
			if n := strings.Count(literal, "\n"); n > 0 {
				continued = line + n
			}
		}
	}
}
