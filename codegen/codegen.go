// Package codegen writes the Go parser of an automaton.
//
// The parser is one file that imports only the standard library, is formatted
// as gofmt would, and compiles with Go 1.11 and later.
package codegen

import (
	"cmp"
	"fmt"
	"go/token"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/codegen/internal/layout"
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
}

// A generator holds what all parts of one parser depend on.
type generator struct {
	*spec.Grammar
	automaton *lalr.Automaton
	options   Options
	names     driver.Names

	variables   map[string]string // goyaccVariables, by their names in this parser
	memberTypes map[string]string // by the members' names in Go
	declared    declaredFacts

	// Once the actions have been analysed.
	types  *typePlan
	values *valuePlan
}

// Generate returns the source of the parser for a, whose grammar must come from
// [spec.Parse].
func Generate(a *lalr.Automaton, options Options) ([]byte, error) {
	g := &generator{Grammar: a.Grammar, automaton: a, options: options}
	g.options.Package = cmp.Or(options.Package, "main")
	prefix := cmp.Or(options.Prefix, g.Settings.Prefix, "yy")
	if options.NoPrefix {
		prefix = ""
	}
	g.names = driver.NewNames(prefix)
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
	g.variables, g.memberTypes = map[string]string{}, map[string]string{}
	for _, name := range goyaccVariables {
		g.variables[g.names.Of(name)] = name
	}
	for _, member := range g.Go.Members {
		g.memberTypes[member.Field] = member.Type
	}
	return g.file()
}
