package fix

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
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

// midRulesIn returns the mid-rule actions that take part in some conflicts.
func (d *draft) midRulesIn(conflicts []lalr.Conflict) (list []midRule) {
	for _, id := range reducedIn(conflicts) {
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
	actions := d.midRulesIn(conflicts)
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
	elements, action := m.host.elements, m.element()
	if m.index+by >= len(elements) || len(m.host.rules) == 0 || d.dependsOnStack(d.g.Rules[m.host.rules[0]].RHS...) {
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
	runsActions := false
	for _, e := range elements[m.index+1 : m.index+by+1] {
		id, isKnown := d.rules().symbols[e.Symbol.Value]
		if e.Symbol.Type == 0 {
			return s, false
		}
		passed = append(passed, d.tree.Text(e.Span))
		runsActions = runsActions || !isKnown && e.Symbol.Type == syntax.Name || isKnown && d.runsActions([]spec.SymbolID{id})
	}
	// At the end of the rule it would be the final action, whose $$ is the rule's own.
	rest := elements[m.index+by+1:]
	isLast := !slices.ContainsFunc(rest, func(e syntax.Element) bool { return e.IsOperand() || e.Code().Type != 0 })
	setsValue := action.Tag.Type != 0 || action.Label.Type != 0 || hasReference(action.Code().Value, func(target string) bool { return target == "$" })
	if isLast && setsValue || len(rest) > 0 && rest[0].Group != nil {
		return s, false
	}

	past := typeset.Printable(strings.Join(passed, " "))
	s = step{kind: MoveAction, title: fmt.Sprintf("move the mid-rule action at line %d past %s", d.line(action.Start), past), reshaped: []string{m.host.lhs}}
	s.say("put the action after ", past, " in "+m.host.String())
	s.notes = []string{"The action then runs later: after " + past + " has been read."}
	if runsActions {
		s.doubt = "Check that it may run after the actions for " + past + "."
	}
	if d.padded(action.Span, "") == "" {
		d.remove(&s, action.Span, "")
	} else {
		s.replace(action.Span, " ") // or its neighbours might become one name
	}
	s.insert(elements[m.index+by].End, " "+d.tree.Text(action.Span))
	for i := range rest {
		if e := &rest[i]; e.Code().Type != 0 {
			replaceCode(&s, e, renumbered(e.Code().Value, func(n int) int {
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

// shareActions proposes one empty nonterminal for mid-rule actions that compete
// though they have the same code. The parser then has nothing to choose.
func (d *draft) shareActions(conflicts []lalr.Conflict) []step {
	actions := d.midRulesIn(conflicts)
	if len(actions) < 2 {
		return nil
	}
	first := actions[0].element()
	actions = slices.DeleteFunc(actions, func(m midRule) bool {
		e := m.element()
		return e.Label.Type != 0 || e.Tag.Type != 0 || !slices.Equal(strings.Fields(e.Code().Value), strings.Fields(first.Code().Value))
	})
	if len(actions) < 2 || hasReference(first.Code().Value, func(string) bool { return true }) {
		return nil
	}
	host := actions[0].host
	name := d.unusedName(host.lhs + "_action")
	s := step{kind: ShareAction, title: "let the rules share their mid-rule action", reshaped: []string{name}, notes: []string{"It runs at the same point."}}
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
