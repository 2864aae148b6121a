package simulate

import (
	"math/bits"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Frame is the top entry of a stack, and so stands for the whole stack. Stacks
// share their lower frames, which a Parser never changes.
type Frame struct {
	Below *Frame
	Depth int // the number of frames, this one included
	State lalr.StateID
	Node  *Node // set only in a Trace, and not in the bottom frame of an LR parser

	hash  uint64 // of the states of all frames but the bottom one
	gotos int    // how many gotos Below had made on one lookahead, this one included
}

func (f *Frame) push(state lalr.StateID) *Frame {
	return &Frame{Below: f, Depth: f.Depth + 1, State: state, hash: (bits.RotateLeft64(f.hash, 7) ^ uint64(state+1)) * hashFactor}
}

const hashFactor = 0x9E3779B97F4A7C15

// A Result is how a parse, or the feeding of one symbol, ended.
type Result string

// The results. Only Feed returns Shifted, and only a Trace ends in Recovered.
const (
	Shifted   Result = "shift"
	Accepted  Result = "accept"
	Recovered Result = "recovered" // it accepted after syntax errors
	Rejected  Result = "reject"
	Looped    Result = "loop"  // it would go on for ever without reading
	Stopped   Result = "limit" // it took too many steps
)

// A Parser is an LR parser in the middle of its input. A copy goes on
// independently of the original.
type Parser struct {
	automaton *lalr.Automaton
	top       *Frame
	stepsLeft int

	// To detect loops: the depth of the stack when the present lookahead was first
	// seen, and the least depth that reductions have popped it to since.
	firstDepth, leastDepth int
}

// NewParser returns a parser in a start state, whose number is an index into
// Grammar.Starts. All calls of Feed together may take maxSteps actions: with
// empty rules, even a parse that ends can be exponential in the grammar's size.
func NewParser(a *lalr.Automaton, start lalr.StateID, maxSteps int) Parser {
	p := Parser{automaton: a, stepsLeft: maxSteps}
	p.Reset(&Frame{Depth: 1, State: start})
	return p
}

// Top returns the stack.
func (p *Parser) Top() *Frame { return p.top }

// Reset replaces the stack and prepares for a new lookahead. Error recovery uses
// it to pop states, and after it discards a token.
func (p *Parser) Reset(top *Frame) { p.top, p.firstDepth, p.leastDepth = top, top.Depth, top.Depth }

// Action returns what the table says to do on a token, defaults included.
func (p *Parser) Action(token spec.SymbolID) lalr.Action {
	return p.automaton.States[p.top.State].Action(token)
}

// Shift consumes the lookahead and enters a state.
func (p *Parser) Shift(to lalr.StateID) { p.Reset(p.top.push(to)) }

// Reduce pops the right side of a rule and takes the goto on its left side. It
// reports whether the table's reductions on this lookahead are now sure never to
// end, as can happen in a cyclic grammar. There are two signs of that. A frame has
// made more gotos than its state has, so the same stack has come twice. Or the
// stack has grown by more frames than there are states, so a state leads to itself.
func (p *Parser) Reduce(id spec.RuleID) (loops bool) {
	a, rule := p.automaton, &p.automaton.Grammar.Rules[id]
	exposed, gotos := p.top, 0
	for range rule.RHS {
		exposed, gotos = exposed.Below, exposed.gotos
	}
	if exposed.Depth < p.leastDepth { // that count was for an earlier lookahead
		p.leastDepth, gotos = exposed.Depth, 0
	}
	to, _ := a.States[exposed.State].Next(rule.LHS)
	p.top = exposed.push(to)
	p.top.gotos = gotos + 1
	return p.top.gotos > len(a.Gotos(exposed.State)) || exposed.Depth-p.firstDepth >= len(a.States)
}

// Feed makes the reductions that a symbol calls for, and then shifts it. A
// nonterminal stands for a whole phrase: the parser makes default reductions
// until it has a goto on it. After Rejected, Top is where the error was found.
func (p *Parser) Feed(symbol spec.SymbolID) Result { return p.feed(p.ReadAs(symbol)) }

// Takes reports whether the parser would shift or accept a token as it is.
func (p Parser) Takes(token spec.SymbolID) bool {
	result := p.feed(token)
	return result == Shifted || result == Accepted
}

// ReadAs returns the token itself or, for a keyword that cannot come next, what
// %fallback lets it be read as, if that can.
func (p *Parser) ReadAs(token spec.SymbolID) spec.SymbolID {
	if name := p.automaton.Grammar.Symbols[token].Fallback; name != spec.End && !p.Takes(token) && p.Takes(name) {
		return name
	}
	return token
}

func (p *Parser) feed(symbol spec.SymbolID) Result {
	for p.stepsLeft > 0 {
		p.stepsLeft--
		action := p.Action(symbol)
		to, shifts := action.To(), action.Kind == lalr.Shift
		if !p.automaton.Grammar.IsToken(symbol) {
			to, shifts = p.automaton.States[p.top.State].Next(symbol)
		}
		switch {
		case shifts:
			p.Shift(to)
			return Shifted
		case action.Kind == lalr.Accept:
			return Accepted
		case action.Kind == lalr.Fail:
			return Rejected
		case p.Reduce(action.Rule()):
			return Looped
		}
	}
	return Stopped
}

// FeedAll feeds symbols for as long as they are shifted. It returns the last
// result, and how many were shifted.
func (p *Parser) FeedAll(symbols []spec.SymbolID) (_ Result, shifted int) {
	for i, symbol := range symbols {
		if result := p.Feed(symbol); result != Shifted {
			return result, i
		}
	}
	return Shifted, len(symbols)
}
