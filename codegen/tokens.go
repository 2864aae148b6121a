package codegen

import (
	"fmt"
	"go/token"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/spec"
)

// namedTokens returns the tokens that get a constant: the grammar's own, where
// Go can spell their names.
func (g *generator) namedTokens() (tokens []spec.Symbol) {
	for id, t := range g.Symbols[:g.NumTokens] {
		if token.IsIdentifier(t.Name) && spec.SymbolID(id) != spec.Error {
			tokens = append(tokens, t)
		}
	}
	return tokens
}

// tokenDeclarations returns the tokens' constants and names. They follow a line
// directive, which the gofmt of Go 1.24 could take for part of a comment on them.
func (g *generator) tokenDeclarations() (declarations []jen.Code) {
	var constants []string // each a declaration of its own, which scripts grep for
	for _, t := range g.namedTokens() {
		if t.Name != "init" && !g.scope.Declares(t.Name) { // Go would refuse those
			constants = append(constants, fmt.Sprintf("const %s = %d", g.hiders.rename(t.Name), t.Code))
		}
	}
	if len(constants) > 0 {
		declarations = append(declarations, jen.Op(strings.Join(constants, "\n")))
	}
	var names []jen.Code
	for _, t := range g.Symbols[:g.NumTokens] {
		name := t.String()
		if text, err := strconv.Unquote(t.Alias); err == nil {
			name = text // messages show an alias without its quotes, as Bison's do
		}
		names = append(names, jen.Lit(name))
	}
	return append(declarations, jen.Var().Add(g.id("yyToknames")).Op("=").Index(jen.Op("...")).String().Custom(onePerLine, names...))
}

var onePerLine = jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}
