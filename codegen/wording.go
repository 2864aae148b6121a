package codegen

import (
	"maps"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/tables"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// This file holds the tables by which exact errors speak of tokens. runtime/wording.go describes them.

func (g *generator) wordingTables() []jen.Code {
	return []jen.Code{
		g.tokenFlags("yyQuoted", func(t spec.Symbol) bool { return t.AliasIsSpelling }),
		jen.Var().Add(g.id("yyDescriptions")).Op("=").Index(jen.Op("...")).Add(g.id("yyDescription")).Custom(onePerLine, g.descriptions()...),
	}
}

// tokenFlags returns an array that says something of each token, by its number.
func (g *generator) tokenFlags(name string, has func(spec.Symbol) bool) jen.Code {
	var entries []jen.Code
	for id, token := range g.Symbols[:g.NumTokens] {
		if has(token) {
			entries = append(entries, jen.Lit(tables.TokenNumber(spec.SymbolID(id))).Op(":").True())
		}
	}
	return jen.Var().Add(g.id(name)).Op("=").Index(jen.Lit(g.NumTokens + 1)).Bool().Values(entries...)
}

// descriptions returns the entries of yyDescriptions, those with the most tokens first.
func (g *generator) descriptions() (entries []jen.Code) {
	if len(g.Settings.Descriptions) == 0 {
		return nil
	}
	type entry struct {
		text   string
		tokens []spec.SymbolID
	}
	var list []entry
	sets := lalr.NewSets(g.Grammar)
	for _, d := range g.Settings.Descriptions {
		first := map[spec.SymbolID]bool{}
		for _, s := range d.Symbols {
			for token := range sets.First(s).All() {
				first[token] = true
			}
		}
		delete(first, spec.Error) // no input has it
		if len(first) > 0 {
			list = append(list, entry{d.Text, slices.Sorted(maps.Keys(first))})
		}
	}
	slices.SortStableFunc(list, func(a, b entry) int { return len(b.tokens) - len(a.tokens) })
	for _, e := range list {
		entries = append(entries, jen.Values(jen.Lit(e.text), jen.Index().Int32().ValuesFunc(func(numbers *jen.Group) {
			for _, token := range e.tokens {
				numbers.Lit(tables.TokenNumber(token))
			}
		})))
	}
	return entries
}
