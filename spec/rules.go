package spec

import (
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// An alternative is a rule as it is written, with its names resolved and its
// shorthand not yet expanded. expand.go turns it into plain rules.
type alternative struct {
	Rule // but for its symbols

	lhs   occurrence
	parts []part
	prec  *symbol // of its %prec, or nil

	// passes is the number, from 1, of the part whose value the left side has until
	// an action changes it, or 0 if it starts as zero.
	passes int

	// Under %tree.
	written   *syntax.Rule
	arrow     syntax.Token
	hasCode   bool
	givesZero bool // under %tree: it has no value to give
}

// A part is a symbol, a form of shorthand or a mid-rule action.
type part struct {
	occurrence
	span    Span
	midRule *Rule  // the action's own rule
	param   string // the parameter of a %rule that it is written as, or ""
}

// An occurrence is a symbol as the actions of one rule see it.
type occurrence struct {
	symbol *symbol
	label  string // the name in brackets after it, or ""
	called string // the name that it goes by without a label, if not the symbol's
}

// readRules reads the rules of the file, and those of each %rule that they use.
func (r *reader) readRules() {
	r.declareTemplates()
	r.readInlines()
	var lhs occurrence
	for _, written := range r.tree.Rules {
		if r.ctx.Err() != nil {
			return
		}
		if written.Head.Type == syntax.Head {
			lhs = r.readHead(written)
		}
		if lhs.symbol == nil {
			r.errorf(r.pos(written.Head), "the first rule must begin with a name and a colon")
			continue
		}
		r.define(r.readAlternative(lhs, written, nil))
	}
	r.readInstances()
	for _, d := range r.tree.Declarations {
		r.readHook(&r.g.Go.InitialAction, "%initial-action", d.InitialAction)
		r.readHook(&r.g.Go.AfterReduce, "%after-reduce", d.AfterReduce)
	}
}

func (r *reader) readHead(written *syntax.Rule) occurrence {
	lhs := occurrence{symbol: r.symbolFor(written.Head), label: labelText(written.Label)}
	lhs.symbol.hasRules = true
	r.infer(lhs.symbol)
	if lhs.symbol.isToken || lhs.symbol.Name == "$accept" {
		r.errorf(r.pos(written.Head), "%s is a token, so it cannot have rules", lhs.symbol.Name)
	}
	if len(r.starts) == 0 && !lhs.symbol.inlined {
		r.starts = append(r.starts, written.Head)
	}
	return lhs
}

// define gives an alternative to its left side.
func (r *reader) define(a *alternative) {
	if s := a.lhs.symbol; s.inlined {
		s.choices = append(s.choices, a)
	} else {
		r.written = append(r.written, a)
	}
}

// readHook reads the code of a directive, if there is any, as an action without a rule.
func (r *reader) readHook(action **Action, directive string, code syntax.Token) {
	if !present(code) {
		return
	}
	if *action != nil {
		r.errorf(r.pos(code), "a second %s", directive)
	}
	*action = r.readAction(code, scope{hook: directive, byName: &nameIndex{}})
}

func labelText(label syntax.Token) string {
	if !present(label) {
		return ""
	}
	return label.Value[1 : len(label.Value)-1]
}

// readAlternative reads a rule. In that of a %rule, args holds the arguments.
func (r *reader) readAlternative(lhs occurrence, written *syntax.Rule, args arguments) *alternative {
	a := &alternative{lhs: lhs, written: written}
	a.Pos, a.Origin.Span = r.pos(written.Head), r.span(written.Span)
	a.ReportLine = a.Pos.Line
	elements := r.tree.Elements(written)
	a.parts = make([]part, 0, len(elements))
	seen := scope{lhs: lhs, elements: elements, byName: &nameIndex{}}

	var pending *syntax.Element // an action, until it is known whether it is the last
	var empty syntax.Token
	precHolds := false // a token that follows does not replace the %prec
	for rest := elements; len(rest) > 0; {
		e, used := &rest[0], 1
		if pending != nil && (e.IsOperand() || present(e.Code())) {
			r.addMidRule(a, pending, seen)
			a.ReportLine = r.posAt(max(e.Start, e.Code().Pos.Offset)).Line
			pending, precHolds = nil, false // as in goyacc
		}
		switch {
		case e.IsOperand():
			var p part
			p, used = r.readOperand(rest, args)
			if a.parts = append(a.parts, p); p.symbol.bare().isToken && !precHolds {
				a.prec, a.PrecPos = nil, Pos{}
			}
		case present(e.Code()):
			pending = e
		case present(e.Prec):
			a.prec, a.PrecPos, precHolds = r.precToken(e.Prec, args), r.pos(e.Prec), true
		case e.Expect != nil:
			a.Expect = r.expect(a.Expect, e.Expect)
		case present(e.Empty):
			empty = e.Empty
		case present(e.Foreign):
			r.skipForeign(e.Foreign, e.Foreign.Value, syntax.Advice(e.Foreign.Value))
		default:
			r.misplaced(e)
		}
		rest = rest[used:]
	}

	if present(empty) && len(a.parts) > 0 {
		r.errorf(r.pos(empty), "%%empty in a rule that is not empty")
	}
	if len(a.parts) > 0 && r.sameTag(a.parts[0].symbol.Tag, lhs.symbol.Tag) {
		a.passes = 1
	}
	if a.hasCode = pending != nil || written.Broken; r.types != nil {
		r.authored = append(r.authored, a)
	}
	switch {
	case written.Broken:
	case pending != nil && syntax.Arrow(pending.Code().Value) != "":
		r.readArrow(a, pending.Code())
	case pending != nil:
		if present(pending.Tag) {
			r.refusef(r.foreign, r.pos(pending.Tag), "only a mid-rule action takes a tag; the last action's $$ has that of %s", lhs.symbol.Name)
		}
		seen.rhs, seen.result = a.parts, lhs.symbol.Tag
		a.Action = r.readAction(pending.Code(), seen)
	case r.types != nil:
		r.passOn(a)
	case !present(empty):
		r.supplyDefaultAction(a)
	}
	return a
}

// misplaced reports a label or a sign that has nothing before it to apply to.
func (r *reader) misplaced(e *syntax.Element) {
	if present(e.Label) {
		r.errorf(r.pos(e.Label), "the name %s must follow a symbol or an action", e.Label.Value)
	} else {
		r.errorf(r.posAt(e.Start), "%s must follow a symbol or a group", r.tree.Text(e.Span))
	}
}

// addMidRule adds an action that is not the last thing in its rule. It stands for
// a new nonterminal, whose name comes with the number of its rule.
func (r *reader) addMidRule(host *alternative, e *syntax.Element, seen scope) {
	code := e.Code()
	if syntax.Arrow(code.Value) != "" {
		r.errorf(r.pos(code), "an arrow stands in the place of the action at the end of an alternative, so nothing can follow it")
		return
	}
	pos := r.posAt(code.Pos.Offset - 1)
	s := r.symbols.addUnnamed(&symbol{Symbol: Symbol{Name: "$$", Pos: pos}})
	seen.rhs, seen.midRule, seen.label, seen.result = host.parts, true, labelText(e.Label), host.lhs.symbol.Tag
	if present(e.Tag) {
		s.Tag = r.readTag(e.Tag.Value, r.pos(e.Tag))
		seen.result = s.Tag
	}
	span := r.span(e.Span)
	own := &Rule{Pos: pos, ReportLine: host.ReportLine, Action: r.readAction(code, seen), Origin: Origin{Kind: MidRuleAction, Span: span}}
	own.Expect, host.Expect = host.Expect, nil // as in Bison, one that comes before a mid-rule action is that action's
	host.parts = append(host.parts, part{occurrence: occurrence{symbol: s, label: seen.label}, span: span, midRule: own})
}

// use returns the symbol that word names in a rule or as a start symbol.
func (r *reader) use(word syntax.Token) *symbol {
	s := r.symbolFor(word)
	if r.infer(s); s.firstUse == (Pos{}) {
		s.firstUse = r.pos(word)
	}
	s.usedByAlias = s.usedByAlias || word.Type == syntax.String
	if s == r.symbols.tokens[End] || s == r.symbols.nonterminals[0] {
		r.errorf(r.pos(word), "%s is the generator's own symbol, and cannot be used in a rule", s.Name)
	}
	return s
}

func (r *reader) precToken(word syntax.Token, args arguments) *symbol {
	t := r.symbols
	s := args[word.Value]
	switch {
	case s != nil:
		s = s.bare()
	case r.tree.Skipped[word.Value]:
		return t.tokens[End]
	case word.Type == syntax.Name && t.bySpelling[word.Value] == nil:
		r.refusef(r.foreign, r.pos(word), "%%prec needs a token, and %s is not declared%s", word.Value, r.hint(word.Value, t.definedNames(true)))
		return t.tokens[End]
	default:
		s = r.symbolFor(word)
	}
	if !s.isToken {
		r.errorf(r.pos(word), "%%prec needs a token, and %s is a nonterminal", s.Name)
		return t.tokens[End]
	}
	return s
}

// supplyDefaultAction makes sure that a rule without an action gives its left side
// the value of $1, or reports that it cannot.
func (r *reader) supplyDefaultAction(a *alternative) {
	lhs := a.lhs.symbol
	if lhs.Tag.IsZero() {
		return
	}
	if r.warnOfDroppedValue(a); a.passes == 1 {
		return
	}
	if len(a.parts) == 0 {
		r.refusef(r.foreign, a.Pos, "%s has the tag %s, so its empty rule needs an action, or %%empty for the zero value", lhs.Name, describeTag(lhs.Tag))
		return
	}
	switch first := a.parts[0].symbol; {
	case r.isUndefined(first) || first.untagged:
	case !first.Tag.IsZero() && (first.Tag.Member == "" || lhs.Tag.Member == ""):
		r.supplyAction(a, "$$ = $1") // the compiler will say whether Go can assign it
	default:
		r.refusef(r.foreign, a.Pos, "this rule needs an action: %s has %s, but its first symbol, %s, has %s",
			lhs.Name, describeTag(lhs.Tag), first.Name, describeTag(first.Tag))
	}
}

// warnOfDroppedValue reports a value after $1 in a rule without an action, as in a
// list whose append is forgotten.
func (r *reader) warnOfDroppedValue(a *alternative) {
	for _, p := range a.parts[min(1, len(a.parts)):] {
		if s := p.symbol; r.hasOwnValue(s) && !r.foreign {
			r.warnf("dropped-value", p.span.Start, "the value of %s is dropped, since a rule without an action passes on only $1; if that is meant, write { $$ = $1 }", s)
			return
		}
	}
}

// hasOwnValue reports whether a symbol has a value that says more than that it is there,
// which is all that the value of a sign or a keyword says.
func (r *reader) hasOwnValue(s *symbol) bool {
	switch {
	case s.Tag.IsZero() || s.isWeak():
		return false
	case r.types == nil:
		return !isQuoted(s.Name) && !r.aliasIsSpelling(s)
	}
	return !s.isToken || !r.isKeyword(s)
}

// supplyAction gives an alternative an action that the generator has written.
func (r *reader) supplyAction(a *alternative, code string) {
	r.writeAction(a, code)
	a.Action.Supplied, parsed(a.Action).Supplied = true, true
}

func (r *reader) writeAction(a *alternative, code string) {
	token := syntax.Token{Type: syntax.Code, Value: code}
	token.Pos.Offset = r.file.Offset(a.Pos.Line, a.Pos.Column)
	a.Action = r.readAction(token, scope{lhs: a.lhs, rhs: a.parts, result: a.lhs.symbol.Tag, byName: &nameIndex{}})
}

// text returns an alternative as it is written, without its actions.
func (a *alternative) text() string {
	return a.lhs.symbol.Name + ": " + partsText(a.parts)
}

func partsText(parts []part) string {
	var words []string
	for _, p := range parts {
		if p.midRule == nil {
			words = append(words, p.symbol.String())
		}
	}
	if len(words) == 0 {
		return "%empty"
	}
	return strings.Join(words, " ")
}
