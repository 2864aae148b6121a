package cause

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Limits on the search for a sentence with two parses.
const (
	maxSpliced     = 4  // conflicts of a group whose examples are spliced
	maxStockTokens = 12 // in a phrase for that
	splicesPerRule = 60
	maxParses      = 12 // of one sentence
)

// findAmbiguity looks for two parses where the unifier has found none. It
// tries sentences that pass through each side and, if thorough, spliced ones.
func (a *assessor) findAmbiguity(thorough bool) {
	conflicts := a.group.Conflicts
	for i := range conflicts {
		if a.Steps < a.deadline && a.proveBySamples(i, max(a.sentences/len(conflicts)/4, 1)) {
			return
		}
	}
	for i := range min(len(conflicts), maxSpliced) {
		if thorough && a.proveBySplicing(i) {
			return
		}
	}
}

func (a *assessor) proveBySamples(conflict, n int) bool {
	c := &a.group.Conflicts[conflict]
	sides := sentences.Sides(c.Conflict)
	return a.proveByShortest(conflict, slices.Concat(a.examples(c), a.Through(sides[0], n), a.Through(sides[1], n)))
}

// proveBySplicing puts the phrases of both sides' examples into one rule, for each
// rule that has room for them. That finds an ambiguity which needs the conflict
// twice. With the phrases ( a ) and ( a ) => b, the rule pair: expr "=>" expr
// gives ( a ) => ( a ) => b, in which either arrow may be the lambda's.
func (a *assessor) proveBySplicing(conflict int) bool {
	g, c := a.Automaton().Grammar, &a.group.Conflicts[conflict]
	stock := sentences.Stock{}
	for i, sentence := range a.examples(c) {
		parse, _ := a.Parse(sentence, simulate.AnySide)
		for _, p := range a.Phrases(parse) {
			tokens, at := sentence.Tokens[p.From:p.To], c.Examples[i].At
			isKnown := slices.ContainsFunc(stock[p.Symbol], func(other []spec.SymbolID) bool { return slices.Equal(other, tokens) })
			if p.From <= at && at <= p.To && len(tokens) <= maxStockTokens && !g.IsToken(p.Symbol) && !isKnown {
				stock[p.Symbol] = append(stock[p.Symbol], tokens)
			}
		}
	}
	for id, rule := range g.Rules {
		if a.Steps >= a.deadline || !slices.ContainsFunc(rule.RHS, func(s spec.SymbolID) bool { return stock[s] != nil }) {
			continue
		}
		var samples []sentences.Sentence
		for range splicesPerRule {
			if sentence, ok := a.Using(spec.RuleID(id), stock); ok {
				samples = append(samples, sentence)
			}
		}
		if a.proveByShortest(conflict, samples) {
			return true
		}
	}
	return false
}

// proveByShortest records the shortest of some sentences whose parses part at a
// conflict, and makes that conflict the lead. It reports whether there is one.
func (a *assessor) proveByShortest(conflict int, samples []sentences.Sentence) bool {
	c := &a.group.Conflicts[conflict]
	slices.SortStableFunc(samples, func(a, b sentences.Sentence) int { return len(a.Tokens) - len(b.Tokens) })
	for _, sentence := range samples {
		if a.Steps >= a.deadline {
			break
		}
		all, _ := a.Parses(sentence, maxParses)
		if parses, index := sentences.Diverge(all, c.Conflict); index >= 0 {
			c.Cause, c.Examples = Ambiguity, []Example{a.example(sentence, parses, index)}
			a.group.Lead = conflict
			return true
		}
	}
	return false
}

// confirmAmbiguities withdraws a proof that precedence spoils. The two parses of
// the unifier are the grammar's, but under %glr-parser an ambiguity fails the
// check, so the parser must really have both.
func (a *assessor) confirmAmbiguities() {
	const samples = 40
	g, lead := a.group, a.group.Lead
	for i := range g.Conflicts {
		c := &g.Conflicts[i]
		if c.Cause != Ambiguity || a.Steps >= a.deadline || a.hasBothParses(c) {
			continue
		}
		if !a.proveBySamples(i, samples) && a.Steps < a.deadline {
			c.Cause, c.Examples = Undecided, nil
		}
	}
	if g.Lead = lead; g.Cause() != Ambiguity {
		if i := slices.IndexFunc(g.Conflicts, func(c Conflict) bool { return c.Cause == Ambiguity }); i >= 0 {
			g.Lead = i
		}
	}
}

// hasBothParses reports whether precedence leaves both parses of a conflict's example.
func (a *assessor) hasBothParses(c *Conflict) bool {
	if !slices.ContainsFunc(a.Automaton().States, func(s lalr.State) bool { return len(s.Resolutions) > 0 }) {
		return true
	}
	sentence := a.examples(c)[0]
	parses, areAll := a.Parses(sentence, maxParses)
	_, index := sentences.Diverge(parses, c.Conflict)
	return index >= 0 || !areAll
}

// example turns two parses that part at an index into an example.
func (a *assessor) example(s sentences.Sentence, parses [2][]simulate.Move, index int) Example {
	g := a.Automaton().Grammar
	e := Example{Start: s.StartSymbol(g), Tokens: s.Tokens, At: parses[0][index].At}
	e.Reached = !slices.ContainsFunc(parses[0][:index], func(m simulate.Move) bool {
		taken := a.Automaton().States[m.State].Action(m.Token)
		return !g.Settings.GLR && (taken.Kind != m.Action.Kind || taken.Kind == lalr.Reduce && taken.Rule() != m.Rule())
	})
	rival, own := smallestDifference(a.tree(s, parses[0], index), a.tree(s, parses[1], index))
	e.Derivations = []Derivation{{Rival: true, Tree: rival}, {Tree: own}}
	return e
}
