package statecode

import (
	"fmt"
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A goto that can come from more states than this is looked up in the tables.
const maxListedOrigins = 20

type reductionKey struct {
	state lalr.StateID
	rule  spec.RuleID
}

// reduction returns the block that reduces by a rule in a state.
func (w *writer) reduction(id lalr.StateID, rule spec.RuleID) *block {
	key := reductionKey{id, rule}
	if w.reductions[key] == nil {
		w.reductions[key] = w.newReduction(id, rule)
	}
	return w.reductions[key]
}

func (w *writer) newReduction(id lalr.StateID, rule spec.RuleID) *block {
	if w.Reduce == nil {
		return w.byDriver(id, rule)
	}
	b, length := &block{}, len(w.Grammar.Rules[rule].RHS)
	if length == 0 {
		b.add(w.line("if uint(yyTop+2) >= uint(len(yyStack)) {"))
		b.jump("\t", w.slow())
		b.add("}")
	}
	if statements, isPlain := w.Reduce(rule); isPlain {
		b.add(statements...)
		b.next = w.goTo(w.Grammar.Rules[rule].LHS, w.below(id, length))
	} else {
		b.next = w.outside(fmt.Sprint("yyRule", rule))
	}
	return w.shared("yyPop", b)
}

func (w *writer) byDriver(id lalr.StateID, rule spec.RuleID) *block {
	row := int(id)
	if w.Tables.Rows[id].Rule != int(rule) {
		row = w.Tables.RowOfReduction(rule)
	}
	return w.shared("yyPop", &block{lines: []string{w.line("yyHere = &yyRows[%d]", row)}, next: w.outside("yyReduce")})
}

// afterAction returns the block that follows the action of a rule. The action may have turned
// on a trace, and the driver may have led there, in the middle of a recovery.
func (w *writer) afterAction(r Labelled) *block {
	rule, lhs := r.Rule, w.Grammar.Rules[r.Rule].LHS
	leave := w.shared("yyAfter", &block{lines: []string{w.line("yyLHS = %d", int(lhs)-w.Grammar.NumTokens)}, next: w.leave()})
	if r.Leaves {
		return leave
	}
	var origins []lalr.StateID
	for _, id := range w.reducing[rule] {
		origins = append(origins, w.below(id, len(w.Grammar.Rules[rule].RHS))...)
	}
	slices.Sort(origins)
	b := &block{next: w.goTo(lhs, slices.Compact(origins))}
	b.add(w.line("if yyDebug|yyM.detour != 0 {"))
	b.jump("\t", leave)
	b.add("}")
	return w.shared("yyAfter", b)
}

type originKey struct {
	state lalr.StateID
	depth int
}

// below returns the states that can lie some entries below a state, in order.
func (w *writer) below(id lalr.StateID, depth int) []lalr.StateID {
	switch {
	case depth == 0:
		return []lalr.StateID{id}
	case depth == 1:
		return w.sources[id]
	case len(w.sources[id]) == 1:
		return w.below(w.sources[id][0], depth-1)
	}
	key := originKey{id, depth}
	if w.origins[key] == nil {
		var states []lalr.StateID
		for _, source := range w.sources[id] {
			states = append(states, w.below(source, depth-1)...)
		}
		slices.Sort(states)
		w.origins[key] = slices.Compact(states)
	}
	return w.origins[key]
}

// A gotoKey is a nonterminal and the very slice of states that it is pushed on.
type gotoKey struct {
	lhs    spec.SymbolID
	first  *lalr.StateID
	length int
}

// goTo returns the block that enters the state after a nonterminal, which lies on one of some states.
func (w *writer) goTo(lhs spec.SymbolID, origins []lalr.StateID) *block {
	lookUp := func() *block {
		step := w.line("yystate = int(yyGotos[int(yyFrames[yyTop-1].gotos)+%d])", int(lhs)-w.Grammar.NumTokens)
		return w.shared("yyGoto", &block{lines: []string{step}, next: w.jump()})
	}
	if len(origins) == 0 { // the rule is never reduced
		return lookUp()
	}
	key := gotoKey{lhs, &origins[0], len(origins)}
	if w.gotos[key] != nil {
		return w.gotos[key]
	}
	var targets []lalr.StateID
	from := map[lalr.StateID][]lalr.StateID{}
	for _, origin := range origins {
		to, _ := w.States[origin].Next(lhs)
		if from[to] == nil {
			targets = append(targets, to)
		}
		from[to] = append(from[to], origin)
	}
	slices.SortStableFunc(targets, func(a, b lalr.StateID) int { return len(from[b]) - len(from[a]) })

	b := &block{next: w.enter(targets[0])}
	if len(origins)-len(from[targets[0]]) > maxListedOrigins {
		b = &block{next: lookUp()}
	} else if len(targets) > 1 {
		b.add(w.line("switch yyFrames[yyTop-1].state {"))
		for _, to := range targets[1:] {
			b.add("case " + joinNumbers(from[to]) + ":")
			b.jump("\t", w.enter(to))
		}
		b.add("}")
	}
	w.gotos[key] = w.shared("yyGoto", b)
	return w.gotos[key]
}

// enter returns the block of a state that a nonterminal leads to.
func (w *writer) enter(id lalr.StateID) *block {
	if w.ofState[id] != nil {
		return w.ofState[id]
	}
	return w.shared("yyGoto", &block{lines: []string{w.line("yystate = %d", id)}, next: w.outside("yyTable")})
}
