package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/codegen/internal/lexcode"
	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/spec"
)

// lexerNames are the variables that a lexer's action may use. Like yyerrok they are
// known under yy whatever the prefix is, and like yylex under the prefix too.
var lexerNames = []string{"yytext", "yyerr", "yycode", "yyscan", "yylval"}

// plainMethods are those of the scanner that change neither the match nor its tokens.
var plainMethods = []string{"Previous", "Rest", "Until", "Push", "Pop", "Text", "Offset", "Position", "Error", "ErrorAt", "Err"}

// lexerVariable returns which of lexerNames a name in an action is, or "". With the
// prefix de, the user's function decode is none.
func (g *generator) lexerVariable(name action.Name) string {
	rest, hasPrefix := strings.CutPrefix(name.Text, g.names.Prefix())
	switch {
	case g.isParam(name.Text), name.IsType, name.Called && len(name.Path) == 0:
	case slices.Contains(lexerNames, name.Text):
		return name.Text
	case !hasPrefix, g.isUsersName(name.Text), rest == "code" && len(name.Path) > 0:
	case slices.Contains(lexerNames, "yy"+rest):
		return "yy" + rest
	}
	return ""
}

// lexerUses holds what an action does with the lexer's variables.
type lexerUses struct {
	named          map[string]bool
	emits          bool
	advances       bool
	setsCode       bool
	setsValuedCode bool // perhaps to that of a token that needs a value
	capturesText   bool
	keepsText      bool // it is sure to have assigned $$, or yytext to a value, by the time that it calls Advance
}

func (p *lexerPlan) usesOf(a *action.Action) *lexerUses {
	u, setsLval := &lexerUses{named: map[string]bool{}}, false
	for _, key := range a.Keys {
		if variable := p.lexerVariable(action.Name{Text: key}); variable != "" {
			u.named[variable], u.capturesText = true, u.capturesText || variable == "yytext"
		}
	}
	for _, name := range a.Names {
		variable := p.lexerVariable(name)
		switch u.named[variable] = true; variable {
		case "yytext":
			u.capturesText = u.capturesText || name.Captured || name.Access == action.Address
		case "yylval":
			setsLval = setsLval || name.Certain && p.lexerVariable(action.Name{Text: a.TextOf(name.Operand)}) == "yytext"
		case "yycode":
			u.setsCode = u.setsCode || name.MayChange(0)
			u.setsValuedCode = u.setsValuedCode || name.MayChange(0) && !p.assignsPlainToken(a, name)
		case "yyscan":
			// It may do anything by a method of the user's, or by handing the scanner on.
			method := strings.Join(name.Path, ".")
			isUnknown := method == "" || len(name.Path) == 1 && name.Called && !slices.Contains(plainMethods, method)
			advances := method == "Advance" || isUnknown && method != "Emit"
			if advances && !u.advances {
				u.keepsText = setsLval || slices.ContainsFunc(a.Refs, func(ref action.Ref) bool {
					return ref.Kind == action.ResultValue && ref.Certain && ref.MayChange(0) && ref.Start < name.Start
				})
			}
			u.emits, u.advances = u.emits || method == "Emit" || isUnknown && method != "Advance", u.advances || advances
		}
	}
	return u
}

// assignsPlainToken reports whether a name is assigned the constant or the literal of a token that has no value, not even as a name.
func (p *lexerPlan) assignsPlainToken(a *action.Action, name action.Name) bool {
	word := a.TextOf(name.Operand)
	isConstant := strings.HasPrefix(word, "'") || !p.scope.Declares(word) && !p.isParam(word) && slices.ContainsFunc(a.Names, func(n action.Name) bool { return n.Span == name.Operand })
	return name.Access == action.Write && isConstant && slices.ContainsFunc(p.Symbols[:p.NumTokens], func(t spec.Symbol) bool { return t.Name == word && t.Tag.IsZero() && t.Fallback == spec.End })
}

// A lexerMethod is an action on its way to a method of the scanner.
type lexerMethod struct {
	*lexerPlan
	*action.Action
	*lexerUses
	token         spec.SymbolID
	tag           action.Tag
	before, after []string
	lastly        string // a statement that follows those, or ""

	result, text string // the Go for $$ and yytext
	givesValues  bool   // it needs runtime/scanvalues.go
	isLocal      bool   // $$ is a variable
}

// call returns the effect of the action of a token's rule, which it writes as a method of the scanner.
func (p *lexerPlan) call(a *action.Action, token spec.SymbolID) lexcode.Effect {
	if effect, ok := p.calls[a]; ok {
		return effect
	}
	m := &lexerMethod{lexerPlan: p, Action: a, lexerUses: p.uses[a], token: token, tag: plan.TagOf(&p.Symbols[token])}
	m.givesValues = len(p.homes) > 0 && (m.emits || m.setsValuedCode || (m.setsCode || m.named["yylval"]) && p.hooksSetters())
	effect := lexcode.Effect{
		Calls:   true,
		Locates: p.Settings.Locations && (a.Has(action.ResultLocation) || m.named["yylval"]),
		Steers:  m.named["yycode"] || m.named["yyscan"],
	}
	p.config.Hooks = p.config.Hooks || effect.Steers || m.givesValues
	m.declareResult()
	m.declareVariables(effect.Locates)

	name, code := p.names.Of(fmt.Sprint("yyAction", len(p.methods)+1)), p.names.Of("yyCode")
	if m.named["yycode"] {
		code = "yycode"
	}
	m.finish(code)
	body := jen.Block(quoted(trimmed(spec.Code{Text: m.rewritten(), Pos: spec.Pos{Line: a.Line}})))
	if a.MayLeave {
		body = jen.Switch().Block(jen.Case(jen.True()).Block(body))
	}
	if a.Defers {
		body = jen.Func().Params().Block(body).Call() // so that the deferred calls come before the token is made
	}
	declaration := jen.Func().Params(p.id("yyScan").Op("*").Add(p.id("yyScanner"))).Id(name).
		Params(p.id("yyLval").Op("*").Add(p.id("yySymType")), p.id("yyText").String(), p.id("yyCode").Int()).Int().
		Block(slices.Concat(preparations(m.before), []jen.Code{body}, statements(m.after), []jen.Code{jen.Return(jen.Id(code))})...)
	formatted, err := layout.Format(draft(declaration), draftClause, 0, p.options.GrammarPath)
	if p.methods = append(p.methods, formatted); err != nil && p.err == nil {
		p.err = p.badGo(spec.Pos{Line: a.Line, Column: 1}, err)
	}

	effect.Statements = []string{"s." + name + "(lval, " + lexcode.Match + ", code)"}
	if effect.Steers {
		effect.Statements[0] = "code = " + effect.Statements[0]
	}
	p.calls[a] = effect
	return effect
}

// declareResult starts $$. It is the token's home in lval, unless that is the box or a pointer to it may be kept.
func (m *lexerMethod) declareResult() {
	lval, text := m.names.Of("yyLval"), m.names.Of("yyText")
	if m.result = lval + "." + m.homeOf(m.tag); m.tag.IsZero() {
		m.result = "(*" + lval + ")"
	}
	isKept := slices.ContainsFunc(m.Refs, func(ref action.Ref) bool {
		return ref.Kind == action.ResultValue && m.scope.MayTakeAddress(m.tag.Type, ref.Use) && (ref.Access != action.Read || ref.Called || ref.Captured)
	})
	if !m.tag.IsType() || m.plan.Types.HomeOf(m.tag.Type).Kind != plan.InBox && !isKept {
		if m.tag.Type != "" || m.isString(m.tag) == declared.Yes { // the rest of a path is the action's to set
			m.before = m.startValue(lval, m.tag, text)
		} else {
			m.before = m.startText(m.result, m.tag, text)
		}
		return
	}
	home := m.result
	m.result, m.isLocal, m.before = "gaur_result", true, append([]string{"var gaur_result " + m.tag.Type}, m.startText("gaur_result", m.tag, text)...)
	if !m.givesValues {
		m.after = append(m.after, home+" = gaur_result")
		return
	}
	// Emit reads the home, and the token's setter writes it.
	m.before = append(m.before,
		m.sprintf("gaur_use := func(yyHow yyWrite) *%s { if yyScan.yyUsingOwn(yyHow) { gaur_result, _ = interface{}(%s).(%[1]s) }; return &gaur_result }", m.tag.Type, home),
		m.sprintf("yyScan.yyStoreOwn = func() { %s = *gaur_use(yyNotWritten) }", home))
	m.after = append(m.after, m.names.In("yyScan.yyStoreOwn()"))
}

// declareVariables declares the lexer's variables that the action names, and tells Advance of those that it has to move.
func (m *lexerMethod) declareVariables(locates bool) {
	declare := func(name, rest string) {
		if m.named[name] {
			m.before = append(m.before, declaration(name, m.names.In(rest))...)
		}
	}
	var followers []string
	if m.text = "yytext"; m.advances && m.named["yytext"] && !m.capturesText {
		m.text = m.names.In("yyScan.yyMatch") // a variable whose address is taken would cost an allocation
		m.before = append(m.before, m.text+m.names.In(" = yyText"))
	} else {
		declare("yytext", " := yyText")
	}
	declare("yyerr", " error")
	declare("yycode", " := yyCode")
	declare("yyscan", " := yyScan")
	declare("yylval", " := yyLval")
	for _, key := range slices.Compact(slices.Sorted(slices.Values(m.Keys))) { // which are not rewritten, as each may name a field
		if variable := m.lexerVariable(action.Name{Text: key}); variable != "" && variable != key {
			m.before = append(m.before, declaration(key, " := "+variable)...)
		}
	}
	for _, param := range m.params {
		if slices.Contains(m.Keys, param.Name) {
			m.before = append(m.before, declaration(param.Name, " := "+m.paramInLexer(param.Name))...)
		}
		if m.worksOnCopy(param.Name) {
			m.after = append(m.after, m.paramInLexer(param.Name)+" = "+param.Name)
		}
	}
	if m.advances && m.named["yytext"] {
		followers = append(followers, m.sprintf("yyScan.yyAction.text = &%s", m.text))
	}
	if m.advances && !m.keepsText && m.isString(m.tag) != declared.No {
		followers = append(followers, m.sprintf("yyScan.yyAction.value, _ = interface{}(&%s).(*string)", m.result))
	}
	if m.givesValues {
		keepsOwn := m.tag.IsType() && m.isString(m.tag) == declared.Yes || m.Has(action.ResultValue)
		followers = append(followers, m.sprintf("yyScan.yyBeginValues(yyLval, yyCode, %t)", keepsOwn))
	} else if m.advances && locates {
		followers = append(followers, m.names.In("yyScan.yyAction.lval = yyLval"))
	}
	if m.before = append(m.before, followers...); len(followers) > 0 {
		m.lastly = m.names.In("yyScan.yyAction = yyAction{}")
	}
}

// worksOnCopy reports whether the action assigns a parameter that may be a key in one of its literals too. A key
// cannot be rewritten, since it may name a field. So all uses share a variable, unless a pointer to that could be kept.
func (m *lexerMethod) worksOnCopy(param string) bool {
	anyUse := func(is func(action.Name) bool) bool {
		return slices.ContainsFunc(m.Names, func(n action.Name) bool { return n.Text == param && is(n) })
	}
	return slices.Contains(m.Keys, param) && anyUse(func(n action.Name) bool { return n.Access == action.Write && len(n.Path) == 0 }) &&
		!anyUse(func(n action.Name) bool { return n.MayTakeAddress(0) })
}

// finish adds the statements that follow the action, which has ended with a code.
func (m *lexerMethod) finish(code string) {
	if m.named["yyerr"] {
		m.after = append(m.after, m.sprintf("if %s != nil { yyScan.ErrorAt(yyScan.yyStart, %[1]s) }", "yyerr"))
	}
	if own := m.result; m.givesValues {
		if m.plan.TypeOf(m.tag) == "" {
			own = "nil"
		}
		m.after = append(m.after, m.sprintf("yyScan.yyEndValues(%s, %s)", code, own))
	}
	if m.lastly != "" {
		m.after = append(m.after, m.lastly)
	}
}

// rewritten returns the action as Go, on the same lines.
func (m *lexerMethod) rewritten() string {
	edits := m.renames(m.Action)
	// writing returns lval, by way of a call that notes a write where that is needed.
	writing := func(tag action.Tag, use action.Use, how string) string {
		if home := m.homeNumber(tag); m.givesValues && m.emits && home > 0 && (use.Access != action.Read || use.Called) {
			return m.sprintf("yyScan.yyWriting(yyLval, %d, "+how+")", home)
		}
		return m.names.Of("yyLval")
	}
	for _, ref := range m.Refs {
		text := m.result
		switch {
		case ref.Kind == action.Label:
			continue
		case ref.Kind == action.ResultLocation:
			text = m.names.In("yyLval.yyloc")
		case ref.Tag.Member != "" && ref.Tag != m.tag:
			text = writing(ref.Tag, ref.Use, "yyByLval") + "." + ref.Tag.Member
		case m.isLocal && m.givesValues && (ref.Access != action.Read || ref.Called):
			text = m.names.In("(*gaur_use(yyAsResult))")
		case m.isLocal && m.givesValues:
			text = m.names.In("(*gaur_use(yyNotWritten))")
		case !ref.Tag.IsZero() && !m.isLocal && m.givesValues && m.emits && ref.Access == action.Read && !ref.Called:
			text = m.names.In("yyScan.yyReading(yyLval).") + m.homeOf(m.tag)
		case !ref.Tag.IsZero() && !m.isLocal:
			text = writing(m.tag, ref.Use, "yyAsResult") + "." + m.homeOf(m.tag)
		}
		edits = append(edits, action.Edit{Span: ref.Span, Text: text})
	}
	for _, name := range m.Names {
		text := m.lexerVariable(name)
		switch {
		case text == "yytext":
			text = m.text
		case text == "yylval" && m.givesValues && m.emits && name.Access == action.Read && m.handsOnLval(name):
			text, m.lendsLval = m.names.Of("yyLval"), true
			for i, home := range m.homes {
				if !home.IsType() {
					text += fmt.Sprint(", ", i+1)
				}
			}
			text = m.sprintf("yyScan.yyLend(%s)", text)
		case text == "yylval" && len(name.Path) > 0 && m.givesValues && m.emits:
			text = writing(action.Tag{Member: name.Path[0]}, name.Use, "yyByLval")
		case text == "" && m.isParam(name.Text) && !name.IsType && !m.worksOnCopy(name.Text):
			edits = slices.DeleteFunc(edits, func(e action.Edit) bool { return e.Span == name.Span })
			text = m.paramInLexer(name.Text)
		}
		if text != "" && text != name.Text {
			edits = append(edits, action.Edit{Span: name.Span, Text: text})
		}
	}
	return action.Rewrite(m.Text, edits)
}
