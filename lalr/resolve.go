package lalr

import (
	"github.com/gaur-yacc/gaur/lalr/internal/bitset"
	"github.com/gaur-yacc/gaur/spec"
)

// A resolver turns the transitions and reductions of each state into actions.
type resolver struct {
	a       *Automaton
	reduced []bool // by rule
	entries int    // so far, for the limit

	// Scratch for one state.
	row         []Action   // by token
	taken       bitset.Set // the tokens that have an action in row
	tokenCounts []int      // by rule: the tokens on which it is reduced
}

func resolve(a *Automaton) error {
	g := a.Grammar
	r := &resolver{
		a:           a,
		reduced:     make([]bool, len(g.Rules)),
		row:         make([]Action, g.NumTokens),
		taken:       bitset.New(g.NumTokens),
		tokenCounts: make([]int, len(g.Rules)),
	}
	tooMany := limitError{maxEntries, "actions and conflicts"}
	if leastContests(a) > maxEntries {
		return tooMany // before gigabytes are spent on listing them
	}
	for id := range a.States {
		r.resolveState(StateID(id))
		if r.entries += len(a.States[id].Actions); r.entries > maxEntries {
			return tooMany
		}
	}
	for _, rule := range g.Starts {
		r.reduced[rule] = true
	}
	for _, c := range a.Conflicts {
		if g.Settings.GLR && c.Rival.Kind != Fail { // the parser tries the loser too
			if r.reduced[c.Rule] = true; c.Rival.Kind == Reduce {
				r.reduced[c.Rival.Rule()] = true
			}
		}
	}
	for rule, reduced := range r.reduced {
		if !reduced {
			a.NeverReduced = append(a.NeverReduced, spec.RuleID(rule))
		}
	}
	return nil
}

// leastContests returns a lower bound on the times that two reductions meet on a token.
func leastContests(a *Automaton) (count int) {
	taken := bitset.New(a.Grammar.NumTokens)
	for id := range a.States {
		if reductions := a.States[id].Reductions; len(reductions) > 1 {
			clear(taken)
			for _, reduction := range reductions {
				count += reduction.Lookahead.Len()
				taken.Union(reduction.Lookahead.bits)
			}
			count -= taken.Len()
		}
	}
	return count
}

func (r *resolver) resolveState(id StateID) {
	state := &r.a.States[id]
	shifts := r.a.shifts(id)

	// The two commonest kinds of state have nothing to resolve.
	switch {
	case state.Accepts:
	case len(state.Reductions) == 0:
		state.Actions = make([]Action, len(shifts))
		for i, t := range shifts {
			state.Actions[i] = Action{t.Symbol, Shift, int32(t.To)}
		}
		return
	case len(state.Reductions) == 1 && len(shifts) == 0:
		state.Default = state.Reductions[0].Rule
		r.reduced[state.Default] = true
		return
	}

	clear(r.taken)
	if state.Accepts {
		r.put(Action{Token: spec.End, Kind: Accept})
	}
	for _, t := range shifts {
		r.put(Action{t.Symbol, Shift, int32(t.To)})
	}
	// As in goyacc, each reduction meets the row as the ones before it left it.
	for _, reduction := range state.Reductions {
		if r.entries > maxEntries {
			return
		}
		for token := range reduction.Lookahead.bits.All() {
			reduce := Action{spec.SymbolID(token), Reduce, int32(reduction.Rule)}
			if r.taken.Has(token) {
				reduce = r.contest(id, reduce, r.row[token])
			}
			r.put(reduce)
		}
	}
	r.finishRow(state)
}

func (r *resolver) put(action Action) {
	r.row[action.Token] = action
	r.taken.Add(int(action.Token))
}

// contest returns the winner between a reduction and the action that already
// holds its token, and records a Resolution or a Conflict.
func (r *resolver) contest(id StateID, reduce, rival Action) Action {
	r.entries++
	winner, settled := compete(r.a.Grammar, reduce, rival)
	if settled {
		state := &r.a.States[id]
		state.Resolutions = append(state.Resolutions, Resolution{reduce.Token, reduce.Rule(), winner.Kind})
	} else {
		r.a.Conflicts = append(r.a.Conflicts, Conflict{id, reduce.Rule(), rival})
	}
	return winner
}

// compete applies yacc's rules to a reduction and its rival on one token, and
// reports whether it was precedence that decided.
func compete(g *spec.Grammar, reduce, rival Action) (winner Action, settled bool) {
	if rival.Kind == Reduce {
		if reduce.Rule() < rival.Rule() {
			return reduce, false
		}
		return rival, false
	}
	token := g.Symbols[reduce.Token].Precedence
	rule := g.Symbols[g.Rules[reduce.Rule()].PrecToken].Precedence
	switch {
	case token.Level == 0, rule.Level == 0:
		return rival, false
	case token.Level > rule.Level:
		return rival, true
	case token.Level < rule.Level, token.Assoc == spec.Left:
		return reduce, true
	case token.Assoc == spec.NonAssoc:
		return Action{Token: reduce.Token, Kind: Fail}, true
	}
	return rival, token.Assoc == spec.Right
}

// finishRow makes the reduction with the most tokens the default, or the first of
// several such, and lists the other actions.
func (r *resolver) finishRow(state *State) {
	for token := range r.taken.All() {
		if action := r.row[token]; action.Kind == Reduce {
			r.tokenCounts[action.Rule()]++
			r.reduced[action.Rule()] = true
		}
	}
	// A state that shifts error must notice the error itself, so it has no default.
	if !r.taken.Has(int(spec.Error)) || r.row[spec.Error].Kind == Reduce {
		for token := range r.taken.All() {
			if action := r.row[token]; action.Kind == Reduce && r.tokenCounts[action.Rule()] > r.tokenCounts[state.Default] {
				state.Default = action.Rule()
			}
		}
	}
	state.Actions = make([]Action, 0, r.taken.Len()-r.tokenCounts[state.Default])
	for token := range r.taken.All() {
		if action := r.row[token]; action.Kind != Reduce || action.Rule() != state.Default {
			state.Actions = append(state.Actions, action)
		}
	}
	for _, reduction := range state.Reductions {
		r.tokenCounts[reduction.Rule] = 0
	}
}
