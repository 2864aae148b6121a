package codegen

import (
	"go/format"
	"go/token"
	"maps"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
	"github.com/gaur-yacc/gaur/spec"
)

// Go lets a program declare its own true, len or string, and a token of that name does
// just that. If the generated code needs Go's own, one of the two has to give way:
//
//   - For a few names there is another way to say the same, and the generated code uses that.
//   - Otherwise the user's name gets another, throughout the grammar's code.

// predeclared holds those of Go's names that generated code may use.
var predeclared = []string{
	"append", "bool", "byte", "cap", "copy", "error", "false", "int", "int8", "int16", "int32", "iota", "len", "make", "nil",
	"panic", "recover", "string", "true", "uint", "uint8", "uint16", "uint32", "uint64",
}

// substitutes holds what can take the place of some of them.
var substitutes = map[string]string{"true": "(0 < 1)", "false": "(1 < 0)", "uint": "uintptr", "uint8": "byte", "uint16": "uint32", "int32": "rune"}

// hiders holds the user's names that get another. The value is the keyword that declares it.
// A constant cannot be meant where it is called, and only a type where a type has to stand.
type hiders map[string]token.Token

// findHiders returns all that hide one of the predeclared names.
func (g *generator) findHiders() hiders {
	h := hiders{}
	for _, name := range predeclared {
		switch kind := g.scope.Kind(name); {
		case g.isParam(name), kind == token.FUNC, kind == token.VAR:
			h[name] = token.VAR
		case kind == token.TYPE:
			h[name] = kind
		case kind == token.CONST, g.isToken[name]:
			h[name] = token.CONST
		}
	}
	return h
}

func (h hiders) rename(name string) string {
	if _, hides := h[name]; hides {
		return "gaur_" + name
	}
	return name
}

// renames returns the edits for the names in an action. One that gaur has written has the driver's names without the prefix.
func (g *generator) renames(a *action.Action) (edits []action.Edit) {
	if !a.Supplied && !a.IsArrow {
		return g.hiders.edits(a.Names)
	}
	for _, name := range a.Names {
		if strings.HasPrefix(name.Text, "yy") {
			edits = append(edits, action.Edit{Span: name.Span, Text: g.names.Of(name.Text)})
		}
	}
	return edits
}

// isUsers reports whether a name stands for the user's own, in the place where it is.
func (h hiders) isUsers(name action.Name) bool {
	kind, hides := h[name.Text]
	return kind == token.TYPE || hides && !name.IsType && !(kind == token.CONST && name.Called && len(name.Path) == 0)
}

func (h hiders) edits(names []action.Name) (edits []action.Edit) {
	for i := 0; len(h) > 0 && i < len(names); i++ {
		if name := names[i]; h.isUsers(name) {
			edits = append(edits, action.Edit{Span: name.Span, Text: h.rename(name.Text)})
		}
	}
	return edits
}

// inDeclarations returns the user's top-level code with the other names.
func (h hiders) inDeclarations(code spec.Code) spec.Code {
	if len(h) > 0 {
		if file, base, err := gosource.Parse("package p;", code.Text, "\n"); err == nil {
			code.Text = action.Rewrite(code.Text, h.edits(action.FreeNames(file, base)))
		}
	}
	return code
}

// fileWithHiders is file for a grammar that may hide names. It first renames them all, to see which the parser needs.
func (g *generator) fileWithHiders() ([]byte, error) {
	source, err := g.file()
	if err != nil || len(g.hiders) == 0 {
		return source, err
	}
	needed := map[string]bool{}
	for _, name := range freeNames(source) {
		needed[name.Text] = true
	}
	before := len(g.hiders)
	if maps.DeleteFunc(g.hiders, func(name string, _ token.Token) bool { return !needed[name] }); len(g.hiders) < before {
		if source, err = g.file(); err != nil {
			return nil, err
		}
	}

	replacements := map[string]string{}
	for name := range g.hiders {
		if other := substitutes[name]; other != "" && !g.isUsersName(other) && !g.isParam(name) && !g.needsGosOwn(name) {
			replacements[name], replacements[g.hiders.rename(name)] = other, name
		}
	}
	if len(replacements) == 0 {
		return source, nil
	}
	var edits []action.Edit
	for _, name := range freeNames(source) {
		if other := replacements[name.Text]; other != "" {
			edits = append(edits, action.Edit{Span: name.Span, Text: other})
		}
	}
	return format.Source([]byte(action.Rewrite(string(source), edits)))
}

// needsGosOwn reports whether the grammar's code names a type of Go's that its substitute is not the same as.
func (g *generator) needsGosOwn(name string) bool {
	if name != "uint" && name != "uint16" {
		return false
	}
	var names []action.Name
	for _, block := range g.scope.Blocks {
		names = append(names, action.FreeNames(block.File, 0)...)
	}
	for _, r := range g.plan.All() {
		for run := range r.Runs {
			names = append(names, run.Action.Names...)
		}
	}
	if g.Lexer != nil {
		for a := range scanner.Actions(g.Lexer) {
			names = append(names, a.Names...)
		}
	}
	types := slices.Clone(g.plan.Spellings)
	for _, s := range g.Symbols {
		types = append(types, s.Tag.Type)
	}
	for _, m := range g.Go.Members {
		types = append(types, m.Type)
	}
	for _, p := range g.Go.Params {
		types = append(types, p.Type.Text)
	}
	for t := range gosource.Tokens(strings.Join(types, " ")) {
		names = append(names, action.Name{Text: t.Text, IsType: true})
	}
	return slices.ContainsFunc(names, func(n action.Name) bool { return n.Text == name && !g.hiders.isUsers(n) })
}

func freeNames(source []byte) []action.Name {
	file, base, err := gosource.Parse("", string(source), "")
	if err != nil {
		return nil
	}
	return action.FreeNames(file, base)
}
