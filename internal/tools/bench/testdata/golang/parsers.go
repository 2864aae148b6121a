package main

import (
	"errors"
	"go/parser"
	"go/scanner"
	"go/token"
	"log"
)

// parsers holds functions that parse a file, and return the offset of each error.
var parsers = []struct {
	name  string
	parse func(name string, src []byte) []int
}{
	{"go/parser", func(name string, src []byte) (offsets []int) {
		if _, err := parser.ParseFile(token.NewFileSet(), name, src, parser.SkipObjectResolution); err != nil {
			var list scanner.ErrorList
			errors.As(err, &list)
			for _, e := range list {
				offsets = append(offsets, e.Pos.Offset)
			}
		}
		return offsets
	}},
	{"gaur", func(name string, src []byte) (offsets []int) {
		if _, err := parseFile(token.NewFileSet(), name, src); err != nil {
			var list yyErrorList
			errors.As(err, &list)
			for _, e := range list {
				offsets = append(offsets, e.Offset)
			}
		}
		return offsets
	}},
}

func parsingEntrants() (entrants []entrant) {
	for _, p := range parsers {
		entrants = append(entrants, entrant{p.name, func(s source) {
			if len(p.parse(s.name, s.bytes)) > 0 {
				log.Fatalf("%s rejects %s", p.name, s.name)
			}
		}})
	}
	return entrants
}
