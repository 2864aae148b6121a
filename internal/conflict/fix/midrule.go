package fix

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxMove is the most symbols that a mid-rule action is moved past.
const maxMove = 6

// A midRule is a mid-rule action in the text.
type midRule struct {
	host  *alternative
	index int // in the host's elements
}

func (m midRule) element() *syntax.Element { return &m.host.elements[m.index] }

// midRules returns the mid-rule actions among some rules.
func (d *draft) midRules(rules []spec.RuleID) (list []midRule) {
	for _, id := range rules {
		origin, host := d.g.Rules[id].Origin, d.alternativeOf(id)
		if origin.Kind != spec.MidRuleAction || host == nil {
			continue
		}
		m := midRule{host, slices.IndexFunc(host.elements, func(e syntax.Element) bool { return e.Start == d.offset(origin.Span.Start) })}
		if m.index >= 0 && !slices.Contains(list, m) && len(list) < maxParties {
			list = append(list, m)
		}
	}
	return list
}

// moveActions proposes to move a mid-rule action to the right, by as little as
// will do. The parser must know which rule it is in before it can run one.
func (d *draft) moveActions(conflicts []lalr.Conflict) (steps []step) {
	actions := d.midRules(reducedIn(conflicts))
	for by := 1; by <= maxMove; by++ {
		for _, m := range actions {
			if s, ok := d.moveAction(m, by); ok {
				steps = append(steps, s)
			}
		}
	}
	return steps
}

func (d *draft) moveAction(m midRule, by int) (s step, ok bool) {
	elements, moved := m.host.elements, m.element()
	code := d.actionOf(moved)
	if m.index+by >= len(elements) || len(m.host.rules) == 0 || d.usesOrder(m.host) {
		return s, false
	}
	place := 1 // of the action, as its $n counts
	for _, e := range elements[:m.index] {
		if e.Group != nil {
			return s, false // a group may be a symbol, or the arguments of one
		} else if e.IsOperand() || e.Code().Type != 0 {
			place++
		}
	}
	var passed []string
	for _, e := range elements[m.index+1 : m.index+by+1] {
		if e.Symbol.Type == 0 {
			return s, false
		}
		passed = append(passed, d.tree.Text(e.Span))
	}
	// At the end of the rule it would be the final action, whose $$ is the rule's own.
	rest := elements[m.index+by+1:]
	isLast := !slices.ContainsFunc(rest, func(e syntax.Element) bool { return e.IsOperand() || e.Code().Type != 0 })
	setsValue := moved.Tag.Type != 0 || moved.Label.Type != 0 || code.Has(action.ResultValue) || d.namesResult(code)
	if isLast && setsValue || code.Has(action.ResultLocation) || len(rest) > 0 && rest[0].Group != nil {
		return s, false
	}

	past := typeset.Printable(strings.Join(passed, " "))
	s = step{kind: MoveAction, title: fmt.Sprintf("move the mid-rule action at line %d past %s", d.line(moved.Start), past), reshaped: []string{m.host.lhs}}
	s.say("put the action after ", past, " in "+m.host.String())
	if s.regrouped = []string{d.classOfAction(m)}; !d.isPure(code) {
		s.needs, s.notes = Timing, []string{"The action then runs later: after " + past + " has been read."}
	}
	if slices.ContainsFunc(rest, func(e syntax.Element) bool {
		return slices.ContainsFunc(d.actionOf(&e).Refs, func(ref action.Ref) bool { return ref.Kind == action.SymbolLocation && ref.Index == place })
	}) {
		s.needs, s.notes = Timing, append(s.notes, "Its location, which a later action uses, is then the end of "+past+".")
	}
	beginsWithAction := func(id spec.RuleID) bool { // as when the options before it are absent
		rhs := d.g.Rules[id].RHS
		return len(rhs) > 0 && d.g.Symbols[rhs[0]].IsMidRule()
	}
	if (place == 1 || d.g.Settings.Locations && slices.ContainsFunc(m.host.rules, beginsWithAction)) && d.showsFirst(m.host) {
		s.doubt = "Check the value and the location of " + m.host.lhs + ", which then start as those of " + typeset.Printable(passed[0]) + " and not of the action."
	}
	if d.padded(moved.Span, "") == "" {
		d.remove(&s, moved.Span, "")
	} else {
		s.replace(moved.Span, " ") // or its neighbours might become one name
	}
	s.insert(elements[m.index+by].End, " "+d.tree.Text(moved.Span))
	for i := range rest {
		if e := &rest[i]; e.Code().Type != 0 {
			later := d.actionOf(e)
			replaceCode(&s, e, renumbered(later, whole(later), func(n int) int {
				switch {
				case n == place:
					return place + by
				case n > place && n <= place+by:
					return n - 1
				}
				return n
			}))
		}
	}
	return s, true
}

// namesResult reports whether an action has yyVAL, which is its $$.
func (d *draft) namesResult(a *action.Action) bool {
	return slices.ContainsFunc(a.Names, func(n action.Name) bool { return d.driverVariable(n.Text, "VAL") != "" })
}

// showsFirst reports whether it may matter which symbol an alternative begins with, since $$
// starts as a copy of all of $1, and @$ starts where that does.
func (d *draft) showsFirst(a *alternative) bool {
	final, lhs := d.actionOf(a.action), d.g.Rules[a.rules[0]].LHS
	if d.g.Settings.Locations || d.namesResult(final) || final.Has(action.ResultValue) && !final.SetsResult {
		return true
	}
	return d.isObserved(lhs) && !(final.SetsResult && d.g.Settings.TypeTags && len(d.g.Go.Members) == 0)
}

// shareActions proposes one empty nonterminal for mid-rule actions that compete
// though they have the same code. The parser then has nothing to choose.
func (d *draft) shareActions(conflicts []lalr.Conflict) []step {
	actions := d.midRules(reducedIn(conflicts))
	if len(actions) < 2 {
		return nil
	}
	first := actions[0].element()
	actions = slices.DeleteFunc(actions, func(m midRule) bool {
		e := m.element()
		return e.Label.Type != 0 || e.Tag.Type != 0 || !d.sameCode(e, first)
	})
	code := d.actionOf(first)
	if len(actions) < 2 || d.namesResult(code) || slices.ContainsFunc(code.Refs, func(ref action.Ref) bool { return ref.Kind <= action.SymbolLocation }) {
		return nil
	}
	host := actions[0].host
	name := d.unusedName(host.lhs + "_action")
	s := step{kind: ShareAction, title: "let the rules share their mid-rule action", reshaped: []string{name}, notes: []string{"It runs at the same point."}}
	s.formerly = map[string]string{name: d.classOfAction(actions[0])}
	for _, m := range actions {
		s.replace(m.element().Span, d.padded(m.element().Span, name))
	}
	d.addLineAfter(&s, d.endOfRule(host), name+": %empty "+d.tree.Text(first.Span)+" ;")
	s.say("move the code to a new rule, ", name+": %empty", ", and use that in its place")
	return []step{s}
}

// padded returns a name to replace some text, with a space where it would touch another.
func (d *draft) padded(span syntax.Span, name string) string {
	if !strings.ContainsAny(d.text()[span.Start-1:span.Start], " \t\n") {
		name = " " + name
	}
	if !strings.ContainsAny(d.text()[span.End:min(span.End+1, len(d.text()))], " \t\n") {
		name += " "
	}
	return name
}
