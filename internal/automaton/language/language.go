// Package language asks which sentences a parser accepts, and how it reads them.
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
// (parse.go). [Compare] does so for the parsers before and after a change.
//
// A sentence that is found is a proof. To find none proves nothing. The random
// choices are seeded and the searches count steps, so results never vary.
package language

import (
	"math/rand/v2"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Language derives and parses the sentences of one automaton. It is not safe
// for concurrent use.
type Language struct {
	// Steps counts the work so far. A step is about one move of the parser.
	Steps int

	a *lalr.Automaton
	g *spec.Grammar

	inConflict []bool                  // by state
	actions    map[place][]cell.Action // of the cells in those states, once asked for

	// The rest serves to derive sentences, and is filled in by Prepare.
	random       *rand.Rand
	yields       *analysis.Yields
	restCosts    [][]int          // by rule and dot: the cost of what follows the dot
	rulesOf      [][]spec.RuleID  // by symbol
	predecessors [][]lalr.StateID // by state, the nearest to a start first
	completedIn  []lalr.StateID   // by rule: the nearest state that completes it, or -1
	leftCorners  [][]lalr.Item    // by symbol: the items in which it can come first
	openings     map[spec.SymbolID][]opening
	waysOut      map[place]lalr.Item
	samples      map[Choice]*samples
}

// A place is a state and a symbol that comes next there.
type place struct {
	state  lalr.StateID
	symbol spec.SymbolID
}

// New returns the language of an automaton.
func New(a *lalr.Automaton) *Language {
	l := &Language{a: a, g: a.Grammar, inConflict: make([]bool, len(a.States)), actions: map[place][]cell.Action{}}
	for _, c := range a.Conflicts {
		l.inConflict[c.State] = true
	}
	return l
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

// at returns the token at an index, or $end.
func (s Sentence) at(index int) spec.SymbolID {
	if index < len(s.Tokens) {
		return s.Tokens[index]
	}
	return spec.End
}

// A Choice is an action that a state allows on a token.
type Choice struct {
	State  lalr.StateID
	Token  spec.SymbolID
	Action cell.Action
}

// Sides returns the two choices that compete in a conflict, the rival's first.
func Sides(c lalr.Conflict) [2]Choice {
	return [2]Choice{{c.State, c.Rival.Token, cell.Of(c.Rival)}, Reduction(c.State, c.Rival.Token, c.Rule)}
}

// Reduction returns the choice to reduce by a rule.
func Reduction(state lalr.StateID, token spec.SymbolID, rule spec.RuleID) Choice {
	return Choice{state, token, cell.Action{Kind: lalr.Reduce, Target: int(rule)}}
}

// Shift returns the choice to shift a token that a state has a transition on.
func Shift(a *lalr.Automaton, state lalr.StateID, token spec.SymbolID) Choice {
	to, _ := a.States[state].Next(token)
	return Choice{state, token, cell.Action{Kind: lalr.Shift, Target: int(to)}}
}
