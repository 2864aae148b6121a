// Package codegen writes the Go parser of an automaton.
//
// The parser is one file that imports only the standard library, is formatted
// as gofmt would, and compiles with Go 1.11 and later.
package codegen

import (
	"cmp"
	"fmt"
	"go/token"
	"go/types"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/codegen/internal/statecode"
	"github.com/gaur-yacc/gaur/internal/basic/hidden"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Options holds what a grammar does not say about its parser.
type Options struct {
	// Prefix begins the parser's names. If it is "", the grammar's api.prefix
	// does, or else "yy". NoPrefix asks for none at all.
	Prefix   string
	NoPrefix bool

	// Package names the package if the grammar has no package clause. If it is
	// "" too, the package is main.
	Package string

	// GrammarPath and OutputPath are what line directives call the grammar and
	// the parser's own file: paths with slashes, relative to that file's folder.
	// Without both there are no directives.
	GrammarPath, OutputPath string

	builtLexer // the automaton of the %lexer, if the caller has it already
}

type builtLexer = hidden.Field[*scanner.Automaton]

// A generator holds what all parts of one parser depend on.
type generator struct {
	*spec.Grammar
	automaton *lalr.Automaton
	options   Options
	names     driver.Names

	details *detail.Grammar
	scope   *declared.Scope
	isToken map[string]bool // by name
	hiders  hiders
	aliases []jen.Code // by which exported types keep their names with the prefix

	plan        *plan.Plan
	coded       *statecode.Selection     // the states that get code, or nil for the tables back end
	functions   map[*plan.Reduction]bool // those that get one of their own
	hiddenTypes []string                 // see typeName
}

// Generate returns the source of the parser for a, whose grammar must come from
// [spec.Parse].
func Generate(a *lalr.Automaton, options Options) ([]byte, error) {
	g := &generator{Grammar: a.Grammar, automaton: a, options: options, details: detail.Of(a.Grammar), scope: &detail.Of(a.Grammar).Scope, isToken: map[string]bool{}}
	for _, t := range g.Symbols[spec.Unknown+1 : g.NumTokens] {
		g.isToken[t.Name] = true
	}
	g.options.Package = cmp.Or(options.Package, "main")
	prefix := cmp.Or(options.Prefix, g.Settings.Prefix, "yy")
	if options.NoPrefix {
		prefix = ""
	}
	g.names = driver.NewNames(prefix, g.isTaken)
	g.exportNames()
	if options.OutputPath == "" || !layout.FitsDirective(options.GrammarPath) || !layout.FitsDirective(options.OutputPath) {
		g.options.GrammarPath = "" // a directive cannot hold a line break
	}
	switch {
	case !token.IsIdentifier(prefix + "Parse"):
		return nil, fmt.Errorf("the prefix %q cannot begin a Go name", prefix)
	case g.Go.Head.Text == "" && !token.IsIdentifier(g.options.Package):
		return nil, fmt.Errorf("%q cannot be the name of a package", options.Package)
	}
	if err := g.checkParamNames(); err != nil {
		return nil, err
	}
	if lexer := hidden.Of(&g.options.builtLexer); g.Lexer != nil && *lexer == nil {
		var diagnostics spec.Diagnostics
		if *lexer, diagnostics = scanner.Build(g.Grammar); *lexer == nil {
			return nil, diagnostics.Errors()
		}
	}
	g.hiders = g.findHiders()
	return g.fileWithHiders()
}

// isUsersName reports whether the grammar gives a name a meaning.
func (g *generator) isUsersName(name string) bool {
	return g.scope.Declares(name) || g.isToken[name] || g.isParam(name)
}

// isTaken reports whether a public name of the parser cannot have its spelling, as
// yyError cannot with the prefix parse beside the user's parseError.
func (g *generator) isTaken(name, spelling string) bool {
	switch name {
	case "yySymType", "yylex", "yyrcvr", "yyVAL", "yyDollar":
		return slices.Contains(g.details.Exported, spelling)
	case "yyLocDefault":
		return g.Go.LocationType.Text == "" && g.isUsersName(spelling)
	case "yyS", "yyp", "yypt", "yytoken", "yystate", "yynt": // which are local, and under yy hide the user's, as in goyacc
		return spelling != name && (token.IsKeyword(spelling) || types.Universe.Lookup(spelling) != nil || g.isUsersName(spelling))
	}
	return g.isDeclared(spelling)
}

// isDeclared reports whether the grammar gives a name a meaning throughout the package.
func (g *generator) isDeclared(name string) bool {
	return g.scope.Declares(name) || g.isToken[name] || slices.Contains(g.details.Exported, name)
}

// planReductions plans the parser.
func (g *generator) planReductions() *plan.Plan {
	names := plan.Names{Variables: map[string]string{}}
	for _, name := range plan.GoyaccVariables {
		names.Variables[g.names.Of(name)] = name
	}
	for _, name := range []string{"yySymType", "yySyntaxError", "yyParserImpl"} {
		names.Holders = append(names.Holders, g.names.Of(name))
	}
	return plan.New(g.automaton, names)
}
