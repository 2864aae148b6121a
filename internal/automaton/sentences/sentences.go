// Package sentences asks which sentences a parser accepts, and how it reads them.
//
// A parser with conflicts may refuse sentences of its own grammar. With
//
//	top: ps Q P | Q Q ;
//	ps:  %empty | ps P ;
//
// the first Q is always shifted, so Q P is refused. Whether there is such a
// sentence cannot be decided in general, so this package searches. It derives
// many sentences that need a given side of a conflict (sample.go, phrase.go), and
// runs the parser on them, with or without leave to try the other sides
// (parse.go). [Compare] does so for the parsers before and after a change. A
// [Tour] derives and parses in the same way, to reach every rule (tour.go).
//
// A sentence that is found is a proof. To find none proves nothing. The random
// choices are seeded and the searches count steps, so results never vary.
package sentences

import (
	"math/rand/v2"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/automaton/shortest"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Language derives and parses the sentences of one automaton. It is not safe
// for concurrent use.
type Language struct {
	// Backtracker parses, and its Steps count the work of deriving too.
	*simulate.Backtracker

	a *lalr.Automaton
	g *spec.Grammar

	// The rest serves to derive sentences, and is filled in by Prepare.
	ways        *shortest.Ways
	random      *rand.Rand
	completedIn []lalr.StateID // by rule: the nearest state that completes it, or -1
	waysOut     map[place]lalr.Item
	samples     map[simulate.Choice]*samples
}

// A place is a state and a symbol that comes next there.
type place struct {
	state  lalr.StateID
	symbol spec.SymbolID
}

// New returns the language of an automaton.
func New(a *lalr.Automaton) *Language {
	return &Language{Backtracker: simulate.NewBacktracker(a), a: a, g: a.Grammar}
}

// Ways returns the shortest ways through the automaton.
func (l *Language) Ways() *shortest.Ways {
	if l.ways == nil {
		l.ways = shortest.Find(l.a)
	}
	return l.ways
}

// Automaton returns the automaton that l was made from.
func (l *Language) Automaton() *lalr.Automaton { return l.a }

// A Sentence is a string of tokens that a start symbol derives.
type Sentence struct {
	Start  int             // an index into Grammar.Starts
	Tokens []spec.SymbolID // without $end
}

// NewSentence returns the sentence of a start symbol.
func NewSentence(g *spec.Grammar, start spec.SymbolID, tokens []spec.SymbolID) Sentence {
	return Sentence{slices.IndexFunc(g.Starts, func(rule spec.RuleID) bool { return g.Rules[rule].RHS[0] == start }), tokens}
}

// StartSymbol returns the symbol that derives s.
func (s Sentence) StartSymbol(g *spec.Grammar) spec.SymbolID {
	return g.Rules[g.Starts[s.Start]].RHS[0]
}

// HasError reports whether s holds the error token, which no user can type.
func (s Sentence) HasError() bool { return slices.Contains(s.Tokens, spec.Error) }

// Sides returns the two choices that compete in a conflict, the rival's first.
func Sides(c lalr.Conflict) [2]simulate.Choice {
	return [2]simulate.Choice{{State: c.State, Token: c.Rival.Token, Action: cell.Of(c.Rival)}, Reduction(c.State, c.Rival.Token, c.Rule)}
}

// Reduction returns the choice to reduce by a rule.
func Reduction(state lalr.StateID, token spec.SymbolID, rule spec.RuleID) simulate.Choice {
	return simulate.Choice{State: state, Token: token, Action: cell.Action{Kind: lalr.Reduce, Target: int(rule)}}
}

// Shift returns the choice to shift a token that a state has a transition on.
func Shift(a *lalr.Automaton, state lalr.StateID, token spec.SymbolID) simulate.Choice {
	to, _ := a.States[state].Next(token)
	return simulate.Choice{State: state, Token: token, Action: cell.Action{Kind: lalr.Shift, Target: int(to)}}
}
