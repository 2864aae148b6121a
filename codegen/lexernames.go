package codegen

import (
	"fmt"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/lexcode"
	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/codegen/internal/tables"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/spec"
)

// This file gives a keyword the value of a name, for when %fallback reads it as one.

// A nameWay is a case of yyNameValue: the rules of the name that may match a keyword,
// and what each does. The last effect is for when none does, unless the last rule is sure to.
type nameWay struct {
	name    spec.SymbolID
	rules   scanner.NameRules
	effects []lexcode.Effect
}

// keywordValue returns the effect that gives its value to the token of a rule, which may be read as a name.
func (p *lexerPlan) keywordValue(index int) lexcode.Effect {
	rule := &p.Lexer.Rules[index]
	name, own := p.Symbols[rule.Token].Fallback, p.value(rule.Token, rule.Action)
	ownTag, nameTag, rules := plan.TagOf(&p.Symbols[rule.Token]), plan.TagOf(&p.Symbols[name]), p.automaton.NameRules[index]
	runsAction := slices.ContainsFunc(rules.Rules, func(i int) bool { return p.Lexer.Rules[i].Action != nil })
	ownMember, _ := ownTag.SplitMember()
	nameMember, _ := nameTag.SplitMember()
	sharesHome := !nameTag.IsZero() && (p.homeOf(ownTag) == p.homeOf(nameTag) || ownMember != "" && ownMember == nameMember)
	switch {
	case !runsAction && !sharesHome:
		return p.value(name, nil).Then(own)
	case !runsAction && rule.Action == nil && ownTag == nameTag:
		return own
	}
	return p.recordKeyword(name, rules, p.config.Span()).Then(own)
}

// madeKeyword returns the effect that follows the action of a rule, if that may have made
// the token a keyword, or changed the text of one. What the action gives as a value stays.
func (p *lexerPlan) madeKeyword(rule *spec.LexerRule) (e lexcode.Effect) {
	if rule.Action == nil {
		return e
	}
	used, ownName := p.uses[action.Of(rule.Action)], p.Symbols[rule.Token].Fallback
	for _, name := range scanner.FallbackNames(p.Grammar) {
		gives := p.givesValueOf(name, rule)
		if name == ownName && (used.advances || used.setsValuedCode) {
			gives = declared.No
		} else if !used.setsValuedCode {
			continue
		}
		if gives != declared.Yes {
			record := p.recordKeyword(name, p.automaton.AllNameRules[scanner.NameInMode{Name: name, Mode: rule.Mode}], p.names.In("s.yyStart, s.yyOffset"))
			test := p.sprintf("if yyFallbacks[yyTokenNumber(code)] == %d", tables.TokenNumber(name))
			if gives == declared.Unknown {
				test += " && !" + p.askIfSame(plan.TagOf(&p.Symbols[rule.Token]), plan.TagOf(&p.Symbols[name]))
			}
			e = e.Then(lexcode.Effect{Statements: []string{test + " {", "\t" + record.Statements[0], "}"}})
		}
	}
	return e
}

// givesValueOf says whether the action of a rule may itself write a value that a name can have.
// That is Unknown if it depends on whether the rule's token has the name's type.
func (p *lexerPlan) givesValueOf(name spec.SymbolID, rule *spec.LexerRule) declared.Verdict {
	code, tag := action.Of(rule.Action), plan.TagOf(&p.Symbols[name])
	member, _ := tag.SplitMember()
	asResult := func(ref action.Ref) bool {
		return ref.Kind == action.ResultValue && (ref.Tag.IsZero() || ref.Tag == tag)
	}
	byLval := func(n action.Name) bool {
		return p.lexerVariable(n) == "yylval" && (p.handsOnLval(n) || n.Path[0] == member || n.Path[0] == "Set"+p.Symbols[name].Name)
	}
	switch own, named := p.plan.TypeOf(plan.TagOf(&p.Symbols[rule.Token])), p.plan.TypeOf(tag); {
	case name == rule.Token, slices.ContainsFunc(code.Refs, asResult), slices.ContainsFunc(code.Names, byLval):
		return declared.Yes
	case code.Has(action.ResultValue) && own != "" && named != "":
		return p.scope.Same(own, named)
	}
	return declared.No
}

// askIfSame declares a variable that tells whether two tags have one type, and returns its name.
func (p *lexerPlan) askIfSame(a, b action.Tag) string {
	name := p.names.Of(fmt.Sprint("yyIsSame", len(p.declarations)+1))
	p.declarations = append(p.declarations, jen.Op(fmt.Sprintf("var _, %s = interface{}((*%s)(nil)).(*%s)", name, p.plan.TypeOf(a), p.plan.TypeOf(b))))
	return name
}

// recordKeyword returns the effect by which the match at a span can get the value of a name, from one of some rules.
func (p *lexerPlan) recordKeyword(name spec.SymbolID, rules scanner.NameRules, span string) lexcode.Effect {
	way := slices.IndexFunc(p.nameWays, func(w nameWay) bool { return w.name == name && w.rules.Equal(rules) })
	if way < 0 {
		w := nameWay{name: name, rules: rules}
		for _, i := range rules.Rules {
			w.effects = append(w.effects, p.value(name, p.Lexer.Rules[i].Action))
		}
		if !rules.LastIsSure {
			w.effects = append(w.effects, p.value(name, nil))
		}
		way, p.nameWays = len(p.nameWays), append(p.nameWays, w)
	}
	record := p.sprintf("s.yyKeywordAt(%s, code, %d)", span, way+1)
	if p.ownsSymType() {
		return lexcode.Effect{Statements: []string{"lval." + keywordMember + " = " + record}}
	}
	// The user's yySymType has no room for the record, so the value cannot wait.
	at := p.names.Of("yyKeywordMatch")
	return lexcode.Effect{Statements: []string{fmt.Sprintf("(&[]%s{%s}[0]).readAsName(code, lval)", at, record)}, Locates: p.Settings.Locations}
}

// recordsKeywords reports whether the lexer, which may be nil, leaves the values of names to be worked out when they are needed.
func (p *lexerPlan) recordsKeywords() bool { return p != nil && len(p.nameWays) > 0 && p.ownsSymType() }

// matchesAtRunTime reports whether the rule for some keyword depends on its text, as that of a caseless one may.
func (p *lexerPlan) matchesAtRunTime() bool {
	return p != nil && slices.ContainsFunc(p.nameWays, func(w nameWay) bool { return len(w.effects) > 1 })
}

// nameDeclarations returns what runtime/scannames.go needs.
func (p *lexerPlan) nameDeclarations() (declarations []jen.Code) {
	if len(p.nameWays) == 0 {
		return nil
	}
	var cases []jen.Code
	declaredPatterns := map[int]bool{}
	for way, w := range p.nameWays {
		var tests []jen.Code
		for i, effect := range w.effects[:len(w.effects)-1] {
			pattern := p.id(fmt.Sprint("yyPattern", w.rules.Rules[i]))
			if !declaredPatterns[w.rules.Rules[i]] {
				declaredPatterns[w.rules.Rules[i]] = true
				declarations = append(declarations, jen.Var().Add(pattern).Op("=").Id(regexpImport.Name).Dot("MustCompile").Call(jen.Lit(w.rules.Patterns[i])))
			}
			tests = append(tests, jen.Case(pattern.Clone().Dot("MatchString").Call(jen.Id("text"))).Block(statements(effect.Statements)...))
		}
		body := statements(w.effects[len(w.effects)-1].Statements)
		if len(tests) > 0 {
			body = []jen.Code{jen.Switch().Block(append(tests, jen.Default().Block(body...))...)}
		}
		cases = append(cases, jen.Case(jen.Lit(way+1)).Block(append([]jen.Code{jen.Id("code").Op("=").Lit(p.Symbols[w.name].Code)}, body...)...))
	}
	return append(declarations, jen.Func().Params(jen.Id("s").Op("*").Add(p.id("yyScanner"))).Add(p.id("yyNameValue")).
		Params(jen.Id("way").Int(), jen.Id("lval").Op("*").Add(p.id("yySymType")), jen.Id("text").String()).
		Block(jen.Op("start, i, code := 0, len(text), 0"), jen.Switch(jen.Id("way")).Block(cases...), jen.Op("_, _, _ = start, i, code")))
}
