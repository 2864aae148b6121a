package lalr

import (
	"slices"

	"github.com/gaur-yacc/gaur/spec"
)

// An Automaton is an LR automaton with its conflicts resolved.
type Automaton struct {
	Grammar      *spec.Grammar
	Construction Construction

	// States holds the states by their numbers in y.output. State i begins the
	// parse of Grammar.Starts[i].
	States []State

	// Conflicts holds those that precedence did not settle, in the order of
	// their states. Each is one that goyacc counts.
	Conflicts []Conflict

	// NeverReduced holds the rules that no state reduces, nor under %glr-parser tries to.
	NeverReduced []spec.RuleID
}

// A StateID is an index into Automaton.States.
type StateID int32

// A State is a set of items, and what the parser does there.
type State struct {
	Kernel []Item // by rule and position

	// Transitions and Reductions are what the items allow, before any conflict
	// is resolved. The first is sorted by symbol, so that shifts precede gotos,
	// and has no entry for $end. The second is in the order of the items.
	Transitions []Transition
	Reductions  []Reduction
	Accepts     bool // an item has its dot before $end

	// Actions is sorted by token. For any other token the parser reduces by
	// Default or, where that is 0, finds a syntax error.
	Actions []Action
	Default spec.RuleID

	Resolutions []Resolution // the choices that precedence made
}

// An Item is a rule of which Dot symbols have been seen. In e: e '+' • e, Dot is
// 2.
type Item struct {
	Rule spec.RuleID
	Dot  int32
}

// A Transition leads over a symbol to another state.
type Transition struct {
	Symbol spec.SymbolID
	To     StateID
}

// A Reduction is a completed item and the tokens that may follow it.
type Reduction struct {
	Rule      spec.RuleID
	Lookahead TokenSet
}

// An Action is what the parser does on seeing a token.
type Action struct {
	Token  spec.SymbolID
	Kind   ActionKind
	target int32
}

// To returns the state that a Shift enters.
func (a Action) To() StateID { return StateID(a.target) }

// Rule returns the rule of a Reduce.
func (a Action) Rule() spec.RuleID { return spec.RuleID(a.target) }

// An ActionKind is one of the four things that an LR parser can do.
type ActionKind uint8

// The kinds of action.
const (
	Fail ActionKind = iota // a syntax error
	Shift
	Reduce
	Accept
)

// A Conflict is a reduction that met another action on one token.
type Conflict struct {
	State StateID
	Rule  spec.RuleID

	// Rival is the action that held the token by then. A Reduce makes this a
	// reduce/reduce conflict, which the earlier rule wins. Otherwise it is a
	// shift/reduce conflict, and Rival wins: a Shift, an Accept, or a Fail that
	// %nonassoc put in the place of a shift.
	Rival Action
}

// A Resolution is a shift/reduce conflict that precedence settled.
type Resolution struct {
	Token  spec.SymbolID
	Rule   spec.RuleID
	Choice ActionKind // Shift, Reduce or Fail
}

// Next returns the state that a transition over symbol leads to, if there is one.
func (s *State) Next(symbol spec.SymbolID) (StateID, bool) {
	if i := s.search(symbol); i < len(s.Transitions) && s.Transitions[i].Symbol == symbol {
		return s.Transitions[i].To, true
	}
	return 0, false
}

// search returns the index of the first transition over symbol or a later one.
func (s *State) search(symbol spec.SymbolID) int {
	low, high := 0, len(s.Transitions)
	for low < high {
		if middle := (low + high) / 2; s.Transitions[middle].Symbol < symbol {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// Action returns what the parser does in s on token, the default included.
func (s *State) Action(token spec.SymbolID) Action {
	i, found := slices.BinarySearchFunc(s.Actions, token, func(a Action, t spec.SymbolID) int { return int(a.Token - t) })
	switch {
	case found:
		return s.Actions[i]
	case s.Default != 0:
		return Action{Token: token, Kind: Reduce, target: int32(s.Default)}
	}
	return Action{Token: token, Kind: Fail}
}

// Gotos returns the transitions of a state that are over nonterminals.
func (a *Automaton) Gotos(state StateID) []Transition {
	s := &a.States[state]
	return s.Transitions[s.search(spec.SymbolID(a.Grammar.NumTokens)):]
}

// shifts returns the transitions of a state that are over tokens.
func (a *Automaton) shifts(state StateID) []Transition {
	s := &a.States[state]
	return s.Transitions[:s.search(spec.SymbolID(a.Grammar.NumTokens))]
}

// CountConflicts returns the number of conflicts of each kind.
func (a *Automaton) CountConflicts() (shiftReduce, reduceReduce int) {
	for _, c := range a.Conflicts {
		if c.Rival.Kind == Reduce {
			reduceReduce++
		}
	}
	return len(a.Conflicts) - reduceReduce, reduceReduce
}
