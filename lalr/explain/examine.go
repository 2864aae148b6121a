package explain

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxFloors is how many stacks under one proof are tried for an input.
const maxFloors = 8

// flaws ranks examples: 0 for those that a user can type and watch.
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

// A contest keeps the best of the examples that a search finds.
type contest struct {
	*examiner
	deadline int
	best     []Example
}

// enter reports whether the search should go on.
func (c *contest) enter(examples ...Example) bool {
	if c.best == nil {
		c.deadline = c.steps + c.effort.polish
	}
	if c.best == nil || flaws(examples...) < flaws(c.best...) {
		c.best = examples
	}
	return flaws(c.best...) > 0
}

// An examiner finds the cause of one conflict at a time.
type examiner struct {
	*unifier
	effort effort
}

// prove spends about limit steps on showing that a conflict is an ambiguity. It
// returns the context of a proof, or nil.
func (x *examiner) prove(c *Conflict, within *context, limit int) (proved *context) {
	token := c.Rival.Token
	found := contest{examiner: x, deadline: x.steps + limit}
	search := func(within *context, goOn bool) {
		for p := range x.proofs(c.Conflict, within, &found.deadline) {
			if e, ok := x.ambiguousExample(p, token, &found.deadline); ok {
				if proved = p.context; !found.enter(e) || !goOn {
					break
				}
			}
		}
	}
	search(within, false)
	if proved == nil {
		return nil
	}
	// A flawed example is worth more work only if the parser can come here at all.
	// Try first on the very stack by which it does.
	if flaws(found.best...) > 0 && x.effort.polish > 0 {
		if p, _ := x.drive([][]lalr.StateID{{c.State}}, token, x.effort.drive); p.driven {
			found.deadline = x.steps + x.effort.polish/2
			search(x.contextOf(p.stack), false)
			if found.deadline = x.steps + x.effort.polish; flaws(found.best...) > 0 {
				search(within, true)
			}
		}
	}
	c.Cause, c.Examples = Ambiguity, found.best
	return proved
}

func (x *examiner) ambiguousExample(p proof, token spec.SymbolID, deadline *int) (Example, bool) {
	tops := x.stacksFor(p, token, deadline)
	if len(tops) == 0 {
		return Example{}, false
	}
	before, ok := x.drive(tops, token, x.effort.drive)
	if !ok {
		return Example{}, false
	}
	unified := slices.Concat(before.stack[:len(before.stack)-p.popped], p.pushed)
	if p.read {
		token = anyToken
	}
	top := unified[len(unified)-1]
	items := x.a.States[top].Kernel
	if len(p.moves[first]) == 0 { // its side of the conflict is to accept, and still to come
		items = x.itemsBefore(top, spec.End)
	}
	ending, ok := x.finish(unified, items, token)
	if !ok {
		return Example{}, false
	}
	e, parses, ok := x.example(before, slices.Concat(p.moves[first], ending), slices.Concat(p.moves[second], ending))
	if ok {
		rival, own := difference(parses[first], parses[second])
		e.Derivations = []Derivation{{true, rival}, {false, own}}
	}
	return e, ok
}

// stacksFor returns some tops of stacks at the conflict for which a proof holds.
func (x *examiner) stacksFor(p proof, token spec.SymbolID, deadline *int) (tops [][]lalr.StateID) {
	if p.read {
		for _, f := range x.cheapestFloors(p.context, maxFloors) {
			tops = append(tops, x.stackOn(p.context, f.state))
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
		for _, f := range p.context.floors {
			layer = append(layer, x.stateAt(p.context, f, popped))
		}
		slices.Sort(layer)
		layers = append(layers, slices.Compact(layer))
	}
	for stack := range x.newLaneTracer(token, layers).stacks(top, [2][]lalr.Item{x.a.States[top].Kernel}, deadline) {
		under := stack[:len(stack)-len(layers)-1]
		tops = append(tops, slices.Concat(under, x.stackOn(p.context, stack[len(under)])))
		if len(tops) == maxFloors {
			break
		}
	}
	return tops
}

// illustrate gives a conflict an example for each side, with one prefix if it
// can. If no stack serves both sides, the conflict is an artefact.
func (x *examiner) illustrate(c *Conflict, limit int) {
	sides := [2][]lalr.Item{second: {x.completed(c.Rule)}}
	if c.Rival.Kind == lalr.Reduce {
		sides[first] = []lalr.Item{x.completed(c.Rival.Rule())}
	} else {
		sides[first] = x.itemsBefore(c.State, c.Rival.Token)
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
	found := contest{examiner: x, deadline: x.steps + limit}
	lanes := x.newLaneTracer(token, nil)
	for top := range lanes.stacks(c.State, sides, &found.deadline) {
		possible = true
		if examples = x.examplesOn(top, sides, token); examples == nil || !found.enter(examples...) {
			break
		}
	}
	return found.best, possible || lanes.gaveUp
}

func (x *examiner) examplesOn(top []lalr.StateID, sides [2][]lalr.Item, token spec.SymbolID) (examples []Example) {
	before, ok := x.drive([][]lalr.StateID{top}, token, x.effort.drive)
	if !ok {
		return nil
	}
	var trees []parse
	for side, items := range sides {
		if items == nil {
			continue
		}
		moves, ok := x.finish(before.stack, items, token)
		if !ok {
			return nil
		}
		e, parses, ok := x.example(before, moves)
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
