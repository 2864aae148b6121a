package simulate

import (
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A parser may take this many steps, and so many more for each token. Empty
// rules can make the shortest parse exponential in the size of the grammar.
const (
	baseSteps     = 200_000
	stepsPerToken = 200
)

// maxExplained is how many syntax errors get their expected tokens, each of
// which may take a walk down the whole stack.
const maxExplained = 100

// A Trace is the record of one parse.
type Trace struct {
	Grammar   *spec.Grammar
	Automaton *lalr.Automaton // nil for the predictive parser
	Input     []spec.SymbolID // ends in $end
	Steps     []Step
	Errors    []SyntaxError // those that the parser reports
	Result    Result
	Tree      *Node // nil unless the parser came to accept
}

// A Kind is what a step does.
type Kind string

// The kinds of step.
const (
	Shift  Kind = "shift"
	Reduce Kind = "reduce"
	Accept Kind = "accept"
	Fail   Kind = "error"

	// Those of error recovery.
	Pop        Kind = "pop"
	ShiftError Kind = "shift-error"
	Discard    Kind = "discard"
	Abort      Kind = "abort"

	// Those of the predictive parser.
	Expand Kind = "expand"
	Match  Kind = "match"
)

// A Step is one move, and the stack and input that the parser had before it.
type Step struct {
	Kind   Kind
	At     int          // the index in Input of the lookahead
	Rule   spec.RuleID  // of a Reduce or an Expand
	To     lalr.StateID // the state that a shift, or the goto of a Reduce, enters
	Top    *Frame       // the stack
	Silent bool         // a Fail too soon after another to be reported

	chosen bool          // by looking ahead, under %glr-parser
	rivals []spec.RuleID // the other rules in the cell of an Expand
}

// A SyntaxError is a token that the parser could not take.
type SyntaxError struct {
	At       int
	Expected []spec.SymbolID // nil after the first maxExplained errors
}

// A Node is a part of a parse tree.
type Node struct {
	Symbol   spec.SymbolID
	Rule     spec.RuleID // of a nonterminal
	Children []*Node
}

func newTrace(g *spec.Grammar, tokens []spec.SymbolID) *Trace {
	return &Trace{Grammar: g, Input: append(tokens[:len(tokens):len(tokens)], spec.End)}
}

// MaxSteps returns the number of steps after which the parse is Stopped.
func (t *Trace) MaxSteps() int { return baseSteps + stepsPerToken*len(t.Input) }

// report records a syntax error, with each token that takes would accept there.
func (t *Trace) report(at int, takes func(token spec.SymbolID) bool) {
	e := SyntaxError{At: at}
	if len(t.Errors) < maxExplained {
		e.Expected = []spec.SymbolID{}
		for token := range spec.SymbolID(t.Grammar.NumTokens) {
			if token != spec.Error && token != spec.Unknown && takes(token) {
				e.Expected = append(e.Expected, token)
			}
		}
	}
	t.Errors = append(t.Errors, e)
}
