package main

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// valueSizes gives the bytes of yySymType, as goyacc declares it, in the
// project that each grammar comes from. These are the grammars to replay, with
// one of the samples standing in where there is no corpus.
var valueSizes = map[string]int{
	"jq.y": 48, "lua.y": 256, "anko.y": 528, "promql.y": 272, "php7.y": 56, "sql.y": 1096, "mysql.y": 48,
	"postgres.y": 56, "script.y": 64,
}

// smallValue is the size of a value with an integer and a pointer.
const smallValue = 16

var (
	//go:embed testdata/epilogue.txt
	epilogue string
	//go:embed testdata/nodes.txt
	nodeDeclarations string
)

// withValues returns a %union of some bytes, tags, and a small action wherever the original grammar had one.
func withValues(g *testkit.Grammar, declaration string, size int) testkit.Code {
	tags, padding := valueTags(g), ""
	if words := (size - smallValue) / 8; words > 1 { // goyacc adds one word of its own
		padding = fmt.Sprintf("\tpadding [%d]*node\n", words-1)
	}
	return testkit.Code{
		Declarations: fmt.Sprintf("%s\n%%union {\n\tn int\n\tp *node\n%s}", declaration, padding),
		Tag:          func(sym string) string { return tags[sym] },
		Action:       func(rule, n int) string { return smallAction(g, tags, rule, n) },
	}
}

// writeParser writes a package that holds the generator's parser for a grammar.
func (gen generator) writeParser(dir string, file testkit.File) error {
	g := file.Grammar
	code := withValues(g, gen.declaration, valueSizes[file.Name])
	code.Prologue, code.Epilogue = "package parser", nodeDeclarations+epilogue+"\nvar Codes = []int{"+strings.Join(g.Tokens, ", ")+"}"
	source := g.Source(code)
	if err := testkit.WriteFile(dir, "parser.y", source); err != nil {
		return err
	}
	_, err := testkit.Output(testkit.Command(dir, gen.path, "-o", "parser.go", "-v", "", "parser.y"))
	return err
}

// valueTags makes about half the nonterminals pointers, where the rules without
// actions allow it, and the other symbols integers.
func valueTags(g *testkit.Grammar) map[string]string {
	tags := map[string]string{}
	for _, token := range g.Tokens {
		tags[token] = "n"
	}
	for i, name := range g.Nonterminals() {
		tags[name] = []string{"n", "p"}[i%2]
	}
	for _, r := range g.Rules {
		if !r.Action && len(r.RHS) > 0 && tags[r.RHS[0]] != "" {
			tags[r.LHS], tags[r.RHS[0]] = "n", "n"
		}
	}
	g.DropClashingTags(tags)
	return tags
}

// smallAction adds the first and last values of a rule, and passes the sum on
// in $$. Where it cannot, the sum goes into the checksum.
func smallAction(g *testkit.Grammar, tags map[string]string, rule, n int) string {
	r := g.Rules[rule]
	var terms []string
	for i, sym := range r.RHS[:n] {
		switch tags[sym] {
		case "n":
			terms = append(terms, fmt.Sprintf("$%d", i+1))
		case "p":
			terms = append(terms, fmt.Sprintf("$%d.n", i+1))
		}
	}
	if len(terms) > 2 {
		terms = slices.Delete(terms, 1, len(terms)-1)
	}
	sum := strings.Join(append(terms, fmt.Sprint(rule)), " + ")
	switch tag := tags[r.LHS]; {
	case tag == "" || n < len(r.RHS):
		return "checksum += " + sum
	case r.LHS == g.Start:
		return "checksum += " + sum + "; $$ = " + map[string]string{"n": "checksum", "p": "&nodes[0]"}[tag]
	case tag == "p":
		return "$$ = &nodes[(" + sum + ")&63]"
	}
	return "$$ = " + sum
}
