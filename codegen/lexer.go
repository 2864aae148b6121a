package codegen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/codegen/internal/lexcode"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// A lexerPlan holds what the generator writes for a %lexer.
type lexerPlan struct {
	*generator
	automaton *scanner.Automaton
	config    lexcode.Config
	code      lexcode.Code
	err       error

	uses    map[*action.Action]*lexerUses
	methods [][]byte                          // one for each action
	calls   map[*action.Action]lexcode.Effect // of those
	blanks  map[string]*action.Action         // by type; see value

	homes        []action.Tag // the different tags of tokens, if actions may give values to others than their own
	params       []lexerParam
	nameWays     []nameWay
	declarations []jen.Code
	asksIfString bool
	lendsLval    bool
	allocates    bool // the pointers on a path
}

// planLexer returns nil for a grammar without a lexer. It needs the plan of the parser.
func (g *generator) planLexer(automaton *scanner.Automaton) (*lexerPlan, error) {
	if g.Lexer == nil {
		return nil, nil
	}
	p := &lexerPlan{generator: g, automaton: automaton, config: lexcode.Config{Names: g.names, Modes: len(g.Lexer.Modes) > 1, Reader: g.details.Reader}}
	p.uses, p.calls, p.blanks = map[*action.Action]*lexerUses{}, map[*action.Action]lexcode.Effect{}, map[string]*action.Action{}
	for a := range scanner.Actions(g.Lexer) {
		p.uses[a] = p.usesOf(a)
	}
	p.homes, p.params = p.findHomes(), p.findParams()
	switch {
	case g.Lexer.Lines:
		p.config.Locate = g.sprintf("s.yyLocate(&lval.yyloc, %s)", p.config.Span())
	case g.Settings.Locations:
		p.config.Locate = "lval.yyloc.Start, lval.yyloc.End = " + p.config.Span()
	}
	for rule := range g.Lexer.Rules {
		p.config.Effects = append(p.config.Effects, p.effect(rule))
	}
	if code := g.Lexer.AtEnd; code != nil {
		effect := p.call(action.Of(code), spec.End)
		p.config.AtEnd, p.config.Hooks = &effect, true
	}
	if p.recordsKeywords() {
		p.config.Begin = append(p.config.Begin, "lval."+keywordMember+".way = 0")
	}
	if len(g.details.Comments) > 0 {
		p.config.Begin = append(p.config.Begin, g.names.In("if s.yyIsPlainToken() {\n\t\ts.yyTokenEnd = s.yyOffset\n\t} else {\n\t\ts.yyPassToken()\n\t}"))
	}
	p.code = lexcode.Write(automaton, p.config)
	p.declarations = slices.Concat(p.declarations, p.paramDeclarations(), p.valueDeclarations(), p.nameDeclarations())
	return p, p.err
}

// effect returns what has to happen once a rule has matched.
func (p *lexerPlan) effect(index int) (e lexcode.Effect) {
	rule := &p.Lexer.Rules[index]
	switch {
	case rule.Push >= 0:
		e = lexcode.Effect{Statements: []string{p.sprintf("s.yyEnter(%d)", rule.Push)}, Calls: true}
		p.config.Modes = true
	case rule.Pop:
		e = lexcode.Effect{Statements: []string{"s.Pop()"}}
		p.config.Modes = true
	}
	if p.Symbols[rule.Token].Fallback != spec.End {
		return e.Then(p.keywordValue(index)).Then(p.madeKeyword(rule))
	}
	e = e.Then(p.value(rule.Token, rule.Action)).Then(p.madeKeyword(rule))
	mayContinue := rule.Token == spec.End && rule.Mode > 0 && p.commentsPushModes()
	if mayContinue {
		e = lexcode.Effect{Statements: []string{p.names.In("s.yyAskIfInComment()")}}.Then(e)
	}
	if isComment := p.details.Comments[index]; isComment || mayContinue {
		e = e.Then(lexcode.Effect{Statements: []string{p.sprintf("s.yyKeepComment(code, %t)", isComment)}, Calls: true})
	}
	return e
}

// commentsPushModes reports whether a %comment may enter a mode, which then matches the rest of it.
func (p *lexerPlan) commentsPushModes() bool {
	for index := range p.details.Comments {
		if rule := &p.Lexer.Rules[index]; rule.Push >= 0 || rule.Action != nil && p.uses[action.Of(rule.Action)].named["yyscan"] {
			return true
		}
	}
	return false
}

// addFeatures adds the switches of the driver that depend on the lexer, which may be nil.
func (p *lexerPlan) addFeatures(features driver.Features) {
	has := p != nil
	features[driver.Scanner] = has
	features[driver.DirectScan] = has && !p.plan.Copies.SwapsLexer
	features[driver.SharedParams] = has && slices.ContainsFunc(p.params, func(param lexerParam) bool { return param.isShared })
	features[driver.Modes] = has && p.config.Modes
	features[driver.Hooks] = has && p.config.Hooks
	features[driver.Tokens] = features[driver.Hooks] || features[driver.Queue]
	features[driver.TokenValues] = has && len(p.homes) > 0
	features[driver.SetterHook] = p.hooksSetters()
	features[driver.NameValues] = has && len(p.nameWays) > 0
	features[driver.KeywordRecords] = p.recordsKeywords()
	features[driver.TwoValues] = features[driver.KeywordRecords] || features[driver.NameCopies]
	features[driver.LentValues] = has && p.lendsLval
	features[driver.UnseenTypes] = has && p.asksIfString
	features[driver.Paths] = features[driver.Paths] || has && p.allocates
	features[driver.Reader] = has && p.details.Reader
	features[driver.Cursor] = has && p.details.Complete
	for _, feature := range driver.OfAutomaton {
		features[feature] = has && p.code.Features[feature]
	}
	features[driver.Prefixes] = features[driver.Keywords] || features[driver.Complete]
}

// members returns those that the lexer, which may be nil, adds to yySymType.
func (p *lexerPlan) members() (members []jen.Code) {
	if p.hooksSetters() {
		members = append(members, jen.Id(scannerMember).Op("*").Add(p.id("yyScanner")))
	}
	if p.recordsKeywords() {
		members = append(members, jen.Id(keywordMember).Add(p.id("yyKeywordMatch")))
	}
	return members
}

// write adds the lexer to the output: all that runtime/samplescanner.go stands in for.
func (p *lexerPlan) write(out *output) {
	var fields []jen.Code
	for _, code := range p.Lexer.State {
		fields = append(fields, quoted(trimmed(code)))
	}
	state, err := layout.Format(draft(jen.Type().Add(p.id("yyScannerState")).Struct(append(fields, p.paramFields()...)...)), draftClause, 0, p.options.GrammarPath)

	declarations := p.declarations
	if p.config.Modes {
		declarations = append(declarations, jen.Var().Add(p.id("yyModeNames")).Op("=").Index(jen.Op("...")).String().ValuesFunc(func(names *jen.Group) {
			for _, mode := range p.Lexer.Modes {
				names.Lit(mode)
			}
		}))
	}
	if len(declarations) > 0 {
		out.generated(p.render(declarations...))
	}
	out.fromGrammar(append([][]byte{state}, p.methods...), err)
	out.generated([]byte(p.code.Text), nil)
}
