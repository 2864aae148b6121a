package spec

import (
	"fmt"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// A rule is a Rule whose symbols have no numbers yet.
type rule struct {
	Rule
	lhs, precToken *symbol
	rhs            []*symbol
}

// An occurrence is a symbol as the actions of one rule see it.
type occurrence struct {
	symbol *symbol
	label  string // the name in brackets after it, or ""
}

// readRules numbers the rules from 1, and reads their actions.
func (r *reader) readRules() {
	r.rules = make([]rule, 1, len(r.tree.Rules)+1) // rule 0 is the first start symbol's
	var lhs occurrence
	for _, written := range r.tree.Rules {
		if written.Head.Type == syntax.Head {
			lhs = occurrence{r.symbolFor(written.Head), labelText(written.Label)}
			lhs.symbol.hasRules = true
			if lhs.symbol.isToken || lhs.symbol.Name == "$accept" {
				r.errorf(r.pos(written.Head), "%s is a token, so it cannot have rules", lhs.symbol.Name)
			}
			if len(r.starts) == 0 {
				r.starts = append(r.starts, written.Head)
			}
		}
		if lhs.symbol == nil {
			r.errorf(r.pos(written.Head), "the first rule must begin with a name and a colon")
			continue
		}
		r.readRule(lhs, written)
	}
	for _, d := range r.tree.Declarations {
		r.readHook(&r.g.Go.InitialAction, "%initial-action", d.InitialAction)
		r.readHook(&r.g.Go.AfterReduce, "%after-reduce", d.AfterReduce)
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

func (r *reader) readRule(lhs occurrence, written *syntax.Rule) {
	current := rule{lhs: lhs.symbol, precToken: r.symbols.tokens[End]}
	current.Pos = r.pos(written.Head)
	current.ReportLine = current.Pos.Line
	r.elements = written.AppendElements(r.elements[:0])
	seen := scope{lhs: lhs, rhs: make([]occurrence, 0, len(r.elements)), elements: r.elements, byName: &nameIndex{}}

	var pending *syntax.Element // an action, until it is known whether it is the last
	var empty syntax.Token
	precHolds := false // a token that follows does not replace the %prec
	for i := range r.elements {
		e := &r.elements[i]
		action := e.Code()
		if pending != nil && (present(e.Symbol) || present(action)) {
			seen.rhs = append(seen.rhs, r.midRuleAction(pending, &current, seen))
			current.ReportLine = r.posAt(max(e.Symbol.Pos.Offset, action.Pos.Offset)).Line
			pending, precHolds = nil, false // as in goyacc
		}
		switch {
		case present(e.Symbol):
			s := r.use(e.Symbol)
			seen.rhs = append(seen.rhs, occurrence{s, labelText(e.Label)})
			if s.isToken && !precHolds {
				current.precToken, current.PrecPos = s, Pos{}
			}
		case present(action):
			pending = e
		case present(e.Label):
			r.errorf(r.pos(e.Label), "the name %s must follow a symbol or an action", e.Label.Value)
		case present(e.Prec):
			current.precToken, current.PrecPos, precHolds = r.precToken(e.Prec), r.pos(e.Prec), true
		case e.Expect != nil:
			current.Expect = r.expect(current.Expect, e.Expect)
		case present(e.Empty):
			empty = e.Empty
		case present(e.Foreign):
			r.skipForeign(e.Foreign, e.Foreign.Value, syntax.Advice(e.Foreign.Value))
		}
	}

	current.rhs = make([]*symbol, len(seen.rhs))
	for i, o := range seen.rhs {
		current.rhs[i] = o.symbol
	}
	if present(empty) && len(current.rhs) > 0 {
		r.errorf(r.pos(empty), "%%empty in a rule that is not empty")
	}
	switch {
	case written.Broken:
	case pending != nil:
		if present(pending.Tag) {
			r.refusef(r.foreign, r.pos(pending.Tag), "only a mid-rule action takes a tag; the last action's $$ has that of %s", lhs.symbol.Name)
		}
		seen.result = lhs.symbol.Tag
		current.Action = r.readAction(pending.Code(), seen)
	case !present(empty):
		r.checkDefaultAction(&current)
	}
	r.rules = append(r.rules, current)
}

// midRuleAction makes an action into the one, empty rule of a new nonterminal.
func (r *reader) midRuleAction(e *syntax.Element, host *rule, seen scope) occurrence {
	code := e.Code()
	pos := r.posAt(code.Pos.Offset - 1)
	s := r.symbols.add(&symbol{Symbol: Symbol{Name: fmt.Sprint("$$", len(r.rules)), Pos: pos}, hasRules: true})
	seen.midRule, seen.label, seen.result = true, labelText(e.Label), host.lhs.Tag
	if present(e.Tag) {
		s.Tag = r.readTag(e.Tag.Value, r.pos(e.Tag))
		seen.result = s.Tag
	}
	r.rules = append(r.rules, rule{
		Rule:      Rule{Pos: pos, ReportLine: host.ReportLine, Action: r.readAction(code, seen), Expect: host.Expect},
		lhs:       s,
		precToken: r.symbols.tokens[End],
	})
	host.Expect = nil // as in Bison, one that comes before a mid-rule action is that action's
	return occurrence{s, seen.label}
}

// use returns the symbol that word names in a rule or as a start symbol.
func (r *reader) use(word syntax.Token) *symbol {
	s := r.symbolFor(word)
	if s.firstUse == (Pos{}) {
		s.firstUse = r.pos(word)
	}
	if s == r.symbols.tokens[End] || s == r.symbols.nonterminals[0] {
		r.errorf(r.pos(word), "%s is the generator's own symbol, and cannot be used in a rule", s.Name)
	}
	return s
}

func (r *reader) precToken(word syntax.Token) *symbol {
	t := r.symbols
	if r.tree.Skipped[word.Value] {
		return t.tokens[End]
	}
	if word.Type == syntax.Name && t.bySpelling[word.Value] == nil {
		r.refusef(r.foreign, r.pos(word), "%%prec needs a token, and %s is not declared%s", word.Value, r.hint(word.Value, t.definedNames(true)))
		return t.tokens[End]
	}
	s := r.symbolFor(word)
	if !s.isToken {
		r.errorf(r.pos(word), "%%prec needs a token, and %s is a nonterminal", s.Name)
	}
	return s
}

// checkDefaultAction reports a rule whose missing action, $$ = $1, cannot give
// the left side a value.
func (r *reader) checkDefaultAction(current *rule) {
	lhs := current.lhs
	switch {
	case lhs.Tag.IsZero():
	case len(current.rhs) == 0:
		r.refusef(r.foreign, current.Pos, "%s has the tag %s, so its empty rule needs an action, or %%empty for the zero value",
			lhs.Name, describeTag(lhs.Tag))
	case !sameTag(current.rhs[0].Tag, lhs.Tag) && !r.isUndefined(current.rhs[0]) && !current.rhs[0].untagged:
		r.refusef(r.foreign, current.Pos, "this rule needs an action: %s has %s, but its first symbol, %s, has %s",
			lhs.Name, describeTag(lhs.Tag), current.rhs[0].Name, describeTag(current.rhs[0].Tag))
	}
}
