package main

import (
	"fmt"
	"go/build/constraint"
	"go/token"
	"path/filepath"
	"strconv"
	"strings"
)

// A directive is a comment that may bear on the tree or its positions.
type directive struct {
	offset int
	text   string
}

// noteDirective keeps the comment that has just matched, if it begins like a directive.
func (s *yyScanner) noteDirective() {
	if text := s.Text(); strings.HasPrefix(text[2:], "line ") || strings.HasPrefix(text, "//go:build") {
		s.directives = append(s.directives, directive{s.Offset(), text})
	}
}

// goVersion returns the oldest Go that the last //go:build line before an offset allows.
func goVersion(directives []directive, before int) (version string) {
	for _, d := range directives {
		if d.offset >= before {
			break
		}
		if expr, err := constraint.Parse(d.text); err == nil {
			version = constraint.GoVersion(expr)
		}
	}
	return version
}

// applyLineDirectives tells file of each //line name:line:column and /*line name:line:column*/.
// "go doc cmd/compile" describes them.
func applyLineDirectives(s *yyScanner, file *token.File, text string) {
	for _, d := range s.directives {
		next := d.offset + len(d.text)
		place, ok := strings.CutPrefix(d.text, "/*line ")
		if ok {
			place = strings.TrimSuffix(place, "*/")
		} else if place, ok = strings.CutPrefix(d.text, "//line "); ok && (d.offset == 0 || text[d.offset-1] == '\n') {
			place, next = strings.TrimSuffix(place, "\r"), next+1
		} else {
			continue
		}
		if !strings.Contains(place, ":") {
			continue
		}
		name, line, column, ok := splitPlace(place)
		switch {
		case !ok:
			s.ErrorAt(d.offset, fmt.Errorf("invalid line or column in the line directive %q", place))
			continue
		case name == "" && column > 0:
			name = file.Position(file.Pos(d.offset)).Filename
		case filepath.IsAbs(name):
			name = filepath.Clean(name)
		case name != "":
			name = filepath.Join(filepath.Dir(file.Name()), name)
		}
		file.AddLineColumnInfo(next, name, line, column)
	}
}

// splitPlace reads name:line:column, or name:line with 0 for the column.
func splitPlace(place string) (name string, line, column int, ok bool) {
	inRange := func(n uint64) bool { return 0 < n && n <= 1<<30 }
	name, last, _ := cutNumber(place)
	if shorter, first, found := cutNumber(name); found {
		return shorter, int(first), int(last), inRange(first) && inRange(last)
	}
	return name, int(last), 0, inRange(last)
}

// cutNumber cuts a colon and a number from the end of text.
func cutNumber(text string) (before string, n uint64, found bool) {
	colon := strings.LastIndexByte(text, ':')
	n, err := strconv.ParseUint(text[colon+1:], 10, 64)
	if colon < 0 || err != nil {
		return text, 0, false
	}
	return text[:colon], n, true
}
