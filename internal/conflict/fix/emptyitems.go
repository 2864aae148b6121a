package fix

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/audit"
	"github.com/gaur-yacc/gaur/spec"
)

// dropEmptyItems proposes to mend a list whose items can be empty, by letting the
// list be empty in their place:
//
//	one: ID | %empty ;          becomes    one: ID ;
//	many: one | one many ;                 many: %empty | one | one many ;
//
// A further step then removes the overlap that this may leave.
func (d *draft) dropEmptyItems(p parties) (steps []step) {
	for id := range spec.RuleID(len(d.g.Rules)) {
		list := d.g.Rules[id].LHS
		item, ok := audit.EmptyItem(d.g, d.firstSets(), id)
		if ok && (slices.Contains(p.nonterminals, item) || slices.Contains(p.nonterminals, list)) && len(steps) < maxParties {
			if s, ok := d.dropEmptyItem(list, item); ok {
				steps = append(steps, s)
			}
		}
	}
	return steps
}

func (d *draft) dropEmptyItem(list, item spec.SymbolID) (s step, ok bool) {
	listName, itemName := d.g.Name(list), d.g.Name(item)
	empty := emptyAlternative(d.alternatives(item))
	if empty == nil || len(d.alternatives(item)) < 2 {
		return s, false
	}
	var users []*alternative
	var single *alternative // list: item
	for _, a := range d.alternatives(list) {
		switch {
		case slices.Equal(a.words, []string{itemName}):
			users, single = append(users, a), a
		case slices.Equal(a.words, []string{listName, itemName}), slices.Equal(a.words, []string{itemName, listName}):
			users = append(users, a)
		}
	}
	s = step{kind: EmptyItem, title: "keep the empty " + itemName + " out of the list " + listName, reshaped: []string{listName, itemName}}
	if len(users)+d.starredUses(itemName) == d.rules().uses[itemName] {
		reason := ""
		if empty.hasCode() {
			reason = "an item of " + listName + " must not be empty"
		}
		d.removeAlternative(&s, empty, reason)
		s.lifted = empty
		s.say("delete ", empty.String(), "")
	} else {
		nonempty, _, ok := d.addSplit(&s, item, empty)
		if !ok || len(users) == 0 {
			return s, false
		}
		for _, a := range users {
			d.rename(&s, a, slices.Index(a.words, itemName), nonempty)
		}
		s.say("use ", nonempty, " in the rules of "+listName)
	}
	if single != nil && !slices.ContainsFunc(d.alternatives(list), (*alternative).isEmpty) {
		s.insert(d.separator(single).End, " %empty |")
		s.say("add ", listName+": %empty", "")
		if d.isObserved(list) {
			s.doubt = "Check that the actions can take an empty " + listName + ", whose value is then zero."
		}
	}
	if d.isDead(empty) {
		return s, true
	}
	// The parser does make empty items, and the lists of any shorthand have them too.
	for id, rule := range d.g.Rules {
		if other, ok := audit.EmptyItem(d.g, d.firstSets(), spec.RuleID(id)); ok && other == item && !slices.Contains(s.regrouped, d.g.Name(rule.LHS)) {
			d.regroup(&s, rule.LHS)
		}
	}
	if slices.ContainsFunc(empty.rules, d.hasEffects) {
		s.doubt = "Check that nothing needs the action of " + empty.String() + " to run there."
	}
	if s.doubt != "" {
		s.notes = append(s.notes, "No action runs for an empty item of "+listName+" any more.")
	}
	return s, true
}

// starredUses counts the operands that are a name with a star. Such a list can be empty itself.
func (d *draft) starredUses(name string) (count int) {
	for _, a := range d.rules().all {
		for _, e := range a.operands {
			if e.Symbol.Value == name && len(e.Repeats) == 1 && e.Repeats[0].Value == "*" {
				count++
			}
		}
	}
	return count
}
