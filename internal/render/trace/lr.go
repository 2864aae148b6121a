package trace

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// shiftsToRecover is how many tokens must be shifted after a syntax error
// before another is reported.
const shiftsToRecover = 3

// An lrParser does what a generated parser does, error recovery included.
type lrParser struct {
	*Trace
	top     *frame
	at      int
	errflag int // the shifts still needed to recover

	// A round is the reductions made on one lookahead.
	round      int
	roundStart *frame // the stack when the lookahead was first seen
}

// LR traces the parser of an automaton from one of its start states.
func LR(a *lalr.Automaton, start lalr.StateID, tokens []spec.SymbolID) *Trace {
	p := &lrParser{Trace: newTrace(a.Grammar, tokens), top: &frame{depth: 1, state: start}}
	p.automaton = a
	p.beginRound(p.top)
	for p.Result == "" {
		p.step()
		if p.Result == "" && len(p.Steps) >= p.maxSteps() {
			p.Result = Stopped
		}
	}
	return p.Trace
}

func (p *lrParser) beginRound(top *frame) { p.round, p.roundStart = p.round+1, top }

func (p *lrParser) record(step Step) {
	step.top, step.At = p.top, p.at
	p.Steps = append(p.Steps, step)
}

func (p *lrParser) step() {
	switch action := p.automaton.States[p.top.state].Action(p.Input[p.at]); action.Kind {
	case lalr.Shift:
		p.shift(Shift, action)
		p.at, p.errflag = p.at+1, max(p.errflag-1, 0)
	case lalr.Reduce:
		top, loops := p.reduce(p.top, action.Rule())
		p.record(Step{Kind: Reduce, Rule: action.Rule(), To: top.state})
		if p.top = top; loops {
			p.Result = Looped
		}
	case lalr.Accept:
		p.record(Step{Kind: Accept})
		if p.Result, p.Tree = Accepted, p.top.node; len(p.Errors) > 0 {
			p.Result = Recovered
		}
	case lalr.Fail:
		p.fail()
	}
}

func (p *lrParser) shift(kind Kind, action lalr.Action) {
	p.record(Step{Kind: kind, To: action.To()})
	p.top = p.top.push(&Node{Symbol: action.Token}, action.To())
	p.beginRound(p.top)
}

// reduce returns the stack after a reduction, and whether the round is now sure
// never to end. That is so when a frame has made more gotos than its state has,
// for one stack then came twice, or when the stack has grown by more frames than
// there are states, for one state then leads to itself.
func (p *lrParser) reduce(top *frame, id spec.RuleID) (_ *frame, loops bool) {
	a, rule := p.automaton, &p.Grammar.Rules[id]
	node := &Node{Symbol: rule.LHS, Rule: id, Children: make([]*Node, len(rule.RHS))}
	for i := range slices.Backward(rule.RHS) {
		node.Children[i], top = top.node, top.below
	}
	if top.round != p.round {
		top.round, top.gotos = p.round, 0
	}
	top.gotos++
	to, _ := a.States[top.state].Next(rule.LHS)
	return top.push(node, to), top.gotos > len(a.Gotos(top.state)) || top.depth-p.roundStart.depth >= len(a.States)
}

func (p *lrParser) fail() {
	switch {
	case p.errflag < shiftsToRecover:
		p.record(Step{Kind: Fail, silent: p.errflag > 0})
		if before := p.roundStart; p.errflag == 0 {
			p.report(p.at, func(token spec.SymbolID) bool { return p.takes(before, token) })
		}
		p.errflag = shiftsToRecover
		p.shiftError()
	case p.Input[p.at] == spec.End:
		p.abort()
	default:
		p.record(Step{Kind: Discard})
		p.at++
		p.beginRound(p.top)
	}
}

// shiftError pops the stack to a state that shifts error, and shifts it.
func (p *lrParser) shiftError() {
	onError := func(f *frame) lalr.Action { return p.automaton.States[f.state].Action(spec.Error) }
	handler := p.top
	for handler != nil && onError(handler).Kind != lalr.Shift {
		handler = handler.below
	}
	if handler == nil {
		p.abort()
		return
	}
	for ; p.top != handler; p.top = p.top.below {
		p.record(Step{Kind: Pop})
	}
	p.shift(ShiftError, onError(handler))
}

func (p *lrParser) abort() {
	p.record(Step{Kind: Abort})
	p.Result = Rejected
}

// takes reports whether the parser, given a stack, would come to shift or accept a token.
func (p *lrParser) takes(top *frame, token spec.SymbolID) bool {
	p.beginRound(top)
	for range p.maxSteps() {
		action, loops := p.automaton.States[top.state].Action(token), false
		if action.Kind != lalr.Reduce {
			return action.Kind != lalr.Fail
		}
		if top, loops = p.reduce(top, action.Rule()); loops {
			break
		}
	}
	return false
}
