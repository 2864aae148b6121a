package cause

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// An examiner finds the cause of one conflict at a time.
type examiner struct {
	search  *searcher
	unifier *unifier
	effort  effort
}

// maxOrigins is how many stacks under one proof are tried for an input.
const maxOrigins = 8

// flaws scores examples, and lower is better. An example is flawed if the
// finished parser is not known to reach its conflict, or if it needs the error
// token. At 0 a user can type it and watch the conflict happen.
func flaws(examples ...Example) (count int) {
	for _, e := range examples {
		if !e.Reached {
			count += 2
		}
		for i, token := range e.Tokens {
			if token == spec.Error && i != e.At {
				count += 3
				break
			}
		}
	}
	return count
}

// bestExamples holds the least flawed examples that a search has found, and the
// count of steps at which that search stops.
type bestExamples struct {
	deadline int
	best     []Example
}

// offer keeps examples if they have fewer flaws than the best so far, and reports
// whether the search should go on. The first ones move the deadline, so that
// effort.improve steps remain to find better.
func (x *examiner) offer(found *bestExamples, examples ...Example) bool {
	if found.best == nil {
		found.deadline = x.search.steps + x.effort.improve
	}
	if found.best == nil || flaws(examples...) < flaws(found.best...) {
		found.best = examples
	}
	return flaws(found.best...) > 0
}

// prove spends about limit steps on showing that a conflict is an ambiguity, on
// stacks that fit a context. If it succeeds, it sets the Cause and Examples of c
// and returns the context of a proof. Otherwise it returns nil.
func (x *examiner) prove(c *Conflict, within *context, limit int) (proved *context) {
	token := c.Rival.Token
	found := bestExamples{deadline: x.search.steps + limit}
	look := func(within *context, goOn bool) {
		for p := range x.unifier.proofs(c.Conflict, within, &found.deadline) {
			if e, ok := x.ambiguousExample(p, token, &found.deadline); ok {
				if proved = p.context; !x.offer(&found, e) || !goOn {
					break
				}
			}
		}
	}
	look(within, false)
	if proved == nil {
		return nil
	}
	// A flawed example is worth more work only if the parser can come here at all.
	// Try first on the very stack by which it does.
	if flaws(found.best...) > 0 && x.effort.improve > 0 {
		if p, _ := x.search.findPrefix([][]lalr.StateID{{c.State}}, token, x.effort.prefix); p.reached {
			found.deadline = x.search.steps + x.effort.improve/2
			look(x.search.contextOf(p.stack), false)
			if found.deadline = x.search.steps + x.effort.improve; flaws(found.best...) > 0 {
				look(within, true)
			}
		}
	}
	c.Cause, c.Examples = Ambiguity, found.best
	return proved
}

// ambiguousExample extends a proof at both ends to a sentence with two parses.
func (x *examiner) ambiguousExample(p proof, token spec.SymbolID, deadline *int) (Example, bool) {
	tops := x.stacksFor(p, token, deadline)
	if len(tops) == 0 {
		return Example{}, false
	}
	before, ok := x.search.findPrefix(tops, token, x.effort.prefix)
	if !ok {
		return Example{}, false
	}
	unified := slices.Concat(before.stack[:len(before.stack)-p.popped], p.pushed)
	if p.read {
		token = anyToken
	}
	top := unified[len(unified)-1]
	items := x.search.a.States[top].Kernel
	if len(p.moves[first]) == 0 { // its side of the conflict is to accept, and still to come
		items = x.search.itemsBefore(top, spec.End)
	}
	ending, ok := x.search.finish(unified, items, token)
	if !ok {
		return Example{}, false
	}
	e, parses, ok := x.search.example(before, slices.Concat(p.moves[first], ending), slices.Concat(p.moves[second], ending))
	if ok {
		rival, own := difference(parses[first], parses[second])
		e.Derivations = []Derivation{{true, rival}, {false, own}}
	}
	return e, ok
}

// stacksFor returns some tops of stacks at the conflict for which a proof holds.
func (x *examiner) stacksFor(p proof, token spec.SymbolID, deadline *int) (tops [][]lalr.StateID) {
	if p.read {
		for _, o := range x.search.cheapestOrigins(p.context, maxOrigins) {
			tops = append(tops, x.search.stackOn(p.context, o.state))
		}
		return tops
	}
	// The parsers agree already, but the token must be able to follow.
	top := p.pushed[len(p.pushed)-1]
	var layers [][]lalr.StateID
	for _, state := range slices.Backward(p.pushed[:len(p.pushed)-1]) {
		layers = append(layers, []lalr.StateID{state})
	}
	for popped := p.popped; popped <= len(p.context.symbols); popped++ {
		var layer []lalr.StateID
		for _, o := range p.context.origins {
			layer = append(layer, x.search.stateAt(p.context, o, popped))
		}
		slices.Sort(layer)
		layers = append(layers, slices.Compact(layer))
	}
	for stack := range x.search.newLaneTracer(token, layers).stacks(top, [2][]lalr.Item{x.search.a.States[top].Kernel}, deadline) {
		under := stack[:len(stack)-len(layers)-1]
		tops = append(tops, slices.Concat(under, x.search.stackOn(p.context, stack[len(under)])))
		if len(tops) == maxOrigins {
			break
		}
	}
	return tops
}

// illustrate gives a conflict an example for each side, with the same tokens
// before the conflict if it can. If no stack allows both sides, the conflict is
// an artefact; otherwise it is undecided.
func (x *examiner) illustrate(c *Conflict, limit int) {
	sides := [2][]lalr.Item{second: {x.search.completed(c.Rule)}}
	if c.Rival.Kind == lalr.Reduce {
		sides[first] = []lalr.Item{x.search.completed(c.Rival.Rule())}
	} else {
		sides[first] = x.search.itemsBefore(c.State, c.Rival.Token)
	}
	var possible bool
	c.Cause = Undecided
	if c.Examples, possible = x.examplesOf(c.Conflict, sides, limit); !possible {
		c.Cause = Artefact
	}
	if c.Examples == nil {
		rival, _ := x.examplesOf(c.Conflict, [2][]lalr.Item{first: sides[first]}, limit)
		own, _ := x.examplesOf(c.Conflict, [2][]lalr.Item{second: sides[second]}, limit)
		c.Examples = append(rival, own...)
	}
}

// examplesOf returns sentences with one prefix, one for each side that has
// items. It reports whether any may exist.
func (x *examiner) examplesOf(c lalr.Conflict, sides [2][]lalr.Item, limit int) (examples []Example, possible bool) {
	token := c.Rival.Token
	found := bestExamples{deadline: x.search.steps + limit}
	lanes := x.search.newLaneTracer(token, nil)
	for top := range lanes.stacks(c.State, sides, &found.deadline) {
		possible = true
		if examples = x.examplesOn(top, sides, token); examples == nil || !x.offer(&found, examples...) {
			break
		}
	}
	return found.best, possible || lanes.gaveUp
}

// examplesOn is examplesOf for the stacks that end in top.
func (x *examiner) examplesOn(top []lalr.StateID, sides [2][]lalr.Item, token spec.SymbolID) (examples []Example) {
	before, ok := x.search.findPrefix([][]lalr.StateID{top}, token, x.effort.prefix)
	if !ok {
		return nil
	}
	var trees []parse
	for side, items := range sides {
		if items == nil {
			continue
		}
		moves, ok := x.search.finish(before.stack, items, token)
		if !ok {
			return nil
		}
		e, parses, ok := x.search.example(before, moves)
		if !ok {
			return nil
		}
		e.Derivations = []Derivation{{Rival: mover(side) == first}}
		examples, trees = append(examples, e), append(trees, parses[0])
	}
	// Show as far as the token that tells two sentences apart.
	apart := 0
	if len(examples) == 2 {
		for a, b := examples[0].Tokens, examples[1].Tokens; apart < min(len(a), len(b)) && a[apart] == b[apart]; {
			apart++
		}
	}
	for i, e := range examples {
		e.Derivations[0].Tree = trees[i].focus(min(apart+1, len(e.Tokens)))
	}
	return examples
}
