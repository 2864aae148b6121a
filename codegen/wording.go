package codegen

import (
	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/tables"
	"github.com/gaur-yacc/gaur/internal/basic/hidden"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/spec"
)

// This file holds the tables by which errors and completions speak of tokens.

// tokenFlags returns an array that says something of each token, by its number.
func (g *generator) tokenFlags(name string, has func(spec.SymbolID) bool) jen.Code {
	var entries []jen.Code
	for id := range spec.SymbolID(g.NumTokens) {
		if has(id) {
			entries = append(entries, jen.Lit(tables.TokenNumber(id)).Op(":").True())
		}
	}
	return jen.Var().Add(g.id(name)).Op("=").Index(jen.Lit(g.NumTokens + 1)).Bool().Values(entries...)
}

// descriptions returns yyDescriptions, if there are any; see runtime/describe.go.
func (g *generator) descriptions() []jen.Code {
	if len(g.Settings.Descriptions) == 0 {
		return nil
	}
	var entries []jen.Code
	for _, d := range tables.Descriptions(g.automaton) {
		entries = append(entries, jen.Values(jen.Lit(d.Text), jen.Op(tables.Int32s(d.Tokens)), jen.Op(tables.Int32s(d.States))))
	}
	return []jen.Code{jen.Var().Add(g.id("yyDescriptions")).Op("=").Index(jen.Op("...")).Add(g.id("yyDescription")).Custom(onePerLine, entries...)}
}

// spellings returns the contents of yySpellingStarts, and yySpellings; see runtime/spellings.go.
func (g *generator) spellings() (starts []uint64, declaration jen.Code) {
	byToken := make([][]scanner.Spelling, g.NumTokens)
	if g.Lexer != nil {
		byToken = (*hidden.Of(&g.options.builtLexer)).Spellings()
	}
	var entries []jen.Code
	starts = []uint64{0}
	for id, spellings := range byToken {
		if starts = append(starts, uint64(len(entries))); spellings == nil && spec.SymbolID(id) > spec.Unknown {
			// How a lexer of the user's reads a word is not known, and most that have many are caseless.
			spellings = []scanner.Spelling{{Text: spell.Text(&g.Symbols[id]), Mode: scanner.None, Caseless: true}}
		}
		for _, s := range spellings {
			entries = append(entries, jen.Values(jen.Lit(s.Text), jen.Lit(s.Mode), jen.Lit(s.Caseless)))
		}
	}
	return append(starts, uint64(len(entries))), jen.Var().Add(g.id("yySpellings")).Op("=").Index(jen.Op("...")).Add(g.id("yySpelling")).Custom(onePerLine, entries...)
}
