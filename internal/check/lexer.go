package check

import (
	"go/types"
	"slices"
	"strings"
	"unicode"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/spec"
)

// lexerWarnings returns the likely mistakes of a grammar with a %lexer, beside those
// that its automaton shows. No user of goyacc has one, so generation prints them too.
func lexerWarnings(g *spec.Grammar) spec.Diagnostics {
	l := &linter{Grammar: g, given: map[spec.Diagnostic]bool{}}
	l.checkValueType()
	made := TokensMadeByActions(g.Lexer)
	for _, rule := range g.Lexer.Rules {
		token := g.Symbols[rule.Token]
		isImplied := rule.Pos == token.Pos && token.Alias != "" && strings.ContainsFunc(rule.Spelling, unicode.IsLetter)
		needsValue := !token.Tag.IsZero() && token.Fallback == spec.End
		switch {
		case rule.Token == spec.End:
		case isImplied && made[token.Name]:
			l.warnf(rule.Pos, "alias-is-keyword", "%s has no rule, so the text %q matches it; if only actions make it, drop the alias and write %%describe %[2]q %[1]s",
				token.Name, rule.Spelling)
		case isImplied && needsValue && slices.Contains(wordsForTokens, rule.Spelling):
			l.warnf(rule.Pos, "alias-is-keyword", "%s has no rule, so only the text %q matches it; give it a pattern or, if it is a keyword, a rule of just its name",
				token.Name, rule.Spelling)
		case rule.Pattern != "" && rule.Action == nil && needsValue && token.Tag.Type != "" && detail.Of(g).Scope.Same(token.Tag.Type, "string") == declared.No:
			l.warnf(rule.Pos, "unset-value", "the value of %s is always zero here, since only a string is set without an action; add one that sets $$ from yytext", token.Name)
		case rule.Pattern != "" && rule.Action == nil && needsValue && !token.Tag.Direct && token.Tag.Member != "":
			l.warnf(rule.Pos, "unset-value", "no %%union declares the member %s, so the lexer does not set it; add an action that sets $$ from yytext", token.Tag.Member)
		}
	}
	for _, token := range g.Symbols[spec.Unknown+1 : g.NumTokens] {
		if types.Universe.Lookup(token.Name) != nil {
			l.warnf(token.Pos, "hides-go-name", "the constant for the token %s hides Go's own %[1]s, and if the parser needs that, other files may not see the constant; call it %s", token.Name, strings.ToUpper(token.Name))
		}
	}
	return l.warnings
}

// wordsForTokens are aliases that far more often describe a token than spell a keyword.
var wordsForTokens = []string{"name", "identifier", "number", "integer", "string"}

// TokensMadeByActions returns the names and literals that a lexer's actions emit, or
// assign to yycode, under any prefix.
func TokensMadeByActions(lexer *spec.Lexer) map[string]bool {
	made := map[string]bool{}
	for a := range scanner.Actions(lexer) {
		for _, name := range a.Names {
			emits := name.Called && slices.Equal(name.Path, []string{"Emit"})
			if emits || name.Access == action.Write && len(name.Path) == 0 && strings.HasSuffix(name.Text, "code") {
				made[a.TextOf(name.Operand)] = true
			}
		}
	}
	return made
}

// checkValueType reports tags that are members of nothing in the file.
func (l *linter) checkValueType() {
	mentionsType := func(code spec.Code) bool { return strings.Contains(code.Text, "SymType") } // under any prefix
	if l.Settings.TypeTags || len(l.Go.Unions) > 0 || slices.ContainsFunc(l.Go.Declarations, mentionsType) {
		return
	}
	if i := slices.IndexFunc(l.Symbols, func(s spec.Symbol) bool { return s.Tag.Member != "" }); i >= 0 {
		tag := l.Symbols[i].Tag
		l.warnf(tag.Pos, "no-union", "<%s> names a member of a %%union, and there is none; if it is a Go type, add %%define api.value.type union", tag.Member)
	}
}
