package explain

import (
	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A fixer tries changes to a grammar, and compares the automata.
type fixer struct {
	a           *lalr.Automaton
	g           *spec.Grammar
	before      *outcome            // of a, once needed
	language    *sentences.Language // likewise
	builds      int                 // how many are left
	constructed map[lalr.Construction]*outcome
}

// Whatever the budget, an automaton up to the size of the largest real grammars'
// gets a few tries.
const (
	minBuilds = 3
	largeSize = 3_000_000
)

func newFixer(a *lalr.Automaton, budget int) *fixer {
	const perState = 20 // a state, or a conflict, costs about as much to build as so many transitions
	size := 0
	for i := range a.States {
		size += perState + len(a.States[i].Transitions)
	}
	size += perState * len(a.Conflicts)
	f := &fixer{a: a, g: a.Grammar, builds: budget / size, constructed: map[lalr.Construction]*outcome{}}
	if size <= largeSize {
		f.builds = max(f.builds, minBuilds)
	}
	return f
}

// A choice identifies a conflict or a resolution across automata. It names the
// state by a hash of its kernel, since another construction numbers and splits
// states differently.
type choice struct {
	kernel      uint64
	token       spec.SymbolID
	rule, rival spec.RuleID // rival is 0 unless both are reductions
}

// An outcome lists the choices of an automaton: the open ones, which are
// conflicts, and those that precedence resolved.
type outcome struct {
	automaton *lalr.Automaton
	kernels   []uint64 // by state
	open      map[choice]bool
	resolved  map[choice]lalr.ActionKind

	gone       int // conflicts of the original that this one lacks
	overturned int // those of them in which precedence now chooses another winner
}

func newOutcome(a *lalr.Automaton) *outcome {
	o := &outcome{automaton: a, kernels: make([]uint64, len(a.States)), open: map[choice]bool{}, resolved: map[choice]lalr.ActionKind{}}
	for id := range a.States {
		for _, item := range a.States[id].Kernel {
			o.kernels[id] = mix(mix(o.kernels[id], item.Rule), item.Dot)
		}
		for _, r := range a.States[id].Resolutions {
			o.resolved[choice{o.kernels[id], r.Token, r.Rule, 0}] = r.Choice
		}
	}
	for _, c := range a.Conflicts {
		o.open[o.choiceOf(c)] = true
	}
	return o
}

func (o *outcome) choiceOf(c lalr.Conflict) choice {
	if c.Rival.Kind == lalr.Reduce {
		return choice{o.kernels[c.State], c.Rival.Token, c.Rule, c.Rival.Rule()}
	}
	return choice{o.kernels[c.State], c.Rival.Token, c.Rule, 0}
}

// build builds an automaton and compares it with the original. It returns nil if
// the budget is spent, or the automaton is too large.
func (f *fixer) build(g *spec.Grammar, construction lalr.Construction) *outcome {
	if f.builds == 0 {
		return nil
	}
	f.builds--
	a, err := lalr.Build(g, construction)
	if err != nil {
		return nil
	}
	if f.before == nil {
		f.before = newOutcome(f.a)
	}
	after := newOutcome(a)
	for _, c := range f.a.Conflicts {
		if key := f.before.choiceOf(c); !after.open[key] {
			after.gone++
			if winner, ok := after.resolved[key]; !ok || winner != lalr.Shift {
				after.overturned++
			}
		}
	}
	return after
}

// removes reports whether none of a group's conflicts is left.
func (f *fixer) removes(after *outcome, g *Group) bool {
	for _, c := range g.Conflicts {
		if after.open[f.before.choiceOf(c.Conflict)] {
			return false
		}
	}
	return true
}

// isHarmless reports whether new precedence keeps the intended reading, and
// brings no conflict, undoes no earlier precedence, and loses no rule and no
// sentence.
func (f *fixer) isHarmless(after *outcome, g *Group, keeps lalr.ActionKind) bool {
	for _, c := range g.Conflicts {
		if after.resolved[f.before.choiceOf(c.Conflict)] != keeps {
			return false
		}
	}
	for key := range after.open {
		if !f.before.open[key] {
			return false
		}
	}
	for key, winner := range f.before.resolved {
		if now, ok := after.resolved[key]; !ok || now != winner {
			return false
		}
	}
	return len(after.automaton.NeverReduced) <= len(f.a.NeverReduced) && !f.losesSentence(after)
}

// maxSentences is about how many sentences are tried on one fix.
const maxSentences = 400

// losesSentence reports whether precedence rules out every parse of some sentence.
// To reduce before a dangling else, say, would make every else an error.
func (f *fixer) losesSentence(after *outcome) bool {
	if f.language == nil {
		f.language = sentences.New(f.a)
	}
	comparison := sentences.Compare(f.language, sentences.New(after.automaton), nil)
	stride, gone := after.gone/maxSentences+1, 0
	for _, c := range f.a.Conflicts {
		if after.open[f.before.choiceOf(c)] {
			continue
		}
		if gone++; gone%stride != 0 {
			continue
		}
		for _, side := range sentences.Sides(c) {
			for _, sentence := range f.language.Through(side, maxSentences/after.gone/2+1) {
				if comparison.Try(sentence); comparison.Lost != nil {
					return true
				}
			}
		}
	}
	return false
}
