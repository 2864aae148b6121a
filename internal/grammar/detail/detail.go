// Package detail holds what package spec knows of a grammar beyond its public API.
package detail

import (
	"github.com/gaur-yacc/gaur/internal/basic/hidden"
	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
	"github.com/gaur-yacc/gaur/internal/grammar/tree"
	"github.com/gaur-yacc/gaur/internal/grammar/written"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/internal/text/spelling"
)

// A Grammar belongs to a spec.Grammar.
type Grammar struct {
	File    *source.File
	Written written.Grammar
	Recipes []recipe.Recipe // by rule
	Scope   declared.Scope
	Backend string // %define parse.backend, or ""

	Bytes, Reader, Complete bool           // %bytes, api.reader and api.complete
	Helpful                 bool           // parse.error helpful
	Contextual              map[int32]bool // by spec.SymbolID
	Described               [][]Place      // for each of Settings.Descriptions, where its symbol stands

	Tree     *tree.Model  // or nil, without %tree
	Public   bool         // api.public
	Exported []string     // the names that it and %tree declare
	Comments map[int]bool // by rule of the lexer: it is a %comment

	// SameTypes holds the pairs of types that the grammar needs to be one, where only the compiler can tell.
	SameTypes []TypePair
}

// A Place is that before a symbol of a rule, as in an LR item.
type Place struct{ Rule, Dot int32 }

// A TypePair is two spellings, and the line that has the second.
type TypePair struct {
	A, B string
	Line int
}

// Of returns the details of a *spec.Grammar.
func Of(g hidden.Carrier[Grammar]) *Grammar { return hidden.Of(g) }

// A Text belongs to a spec.Reading.
type Text struct {
	Tree *syntax.File

	// Index builds one when it is first called. Only an editor needs it.
	Index func() *index.Index

	// OtherLanguage reports that the grammar has no package clause, and shows signs that its code is not Go.
	OtherLanguage bool
}

// TextOf returns the details of a *spec.Reading.
func TextOf(r hidden.Carrier[Text]) *Text { return hidden.Of(r) }

// HintOf returns the name that a *spec.Diagnostic suggests in the place of a misspelt one, or "".
func HintOf(d hidden.Carrier[spelling.Hint]) spelling.Hint { return *hidden.Of(d) }
