package simulate

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// shiftsToRecover is how many tokens must be shifted after a syntax error
// before another is reported.
const shiftsToRecover = 3

// An lrTracer does what a generated parser does, error recovery included.
type lrTracer struct {
	trace   *Trace
	parser  Parser
	before  Parser // as it was when the lookahead was first seen
	at      int    // the index in trace.Input of the lookahead
	errflag int    // the shifts still needed to recover
	watch   recoveryWatch

	// Under %glr-parser.
	backtracker *Backtracker
	script      script
}

// TraceLR traces the parser of an automaton from one of its start states.
func TraceLR(a *lalr.Automaton, start lalr.StateID, tokens []spec.SymbolID) *Trace {
	t := newTrace(a.Grammar, tokens)
	t.Automaton = a
	p := NewParser(a, start, t.MaxSteps())
	r := &lrTracer{trace: t, parser: p, before: p}
	for t.Result == "" {
		r.step()
		if t.Result == "" && len(t.Steps) >= t.MaxSteps() {
			t.Result = Stopped
		}
	}
	return t
}

func (r *lrTracer) record(step Step) {
	step.Top, step.At = r.parser.Top(), r.at
	r.trace.Steps = append(r.trace.Steps, step)
}

func (r *lrTracer) step() {
	t := r.trace
	token, action, isChosen := r.next()
	switch steps := len(t.Steps); action.Kind {
	case lalr.Shift:
		r.shift(Shift, token, lalr.StateID(action.Target))
		r.at, r.errflag, t.Steps[steps].chosen = r.at+1, max(r.errflag-1, 0), isChosen
	case lalr.Reduce:
		r.reduce(spec.RuleID(action.Target))
		t.Steps[steps].chosen = isChosen
	case lalr.Accept:
		r.record(Step{Kind: Accept})
		if t.Result, t.Tree = Accepted, r.parser.Top().Node; len(t.Errors) > 0 {
			t.Result = Recovered
		}
	case lalr.Fail:
		r.fail()
	}
}

func (r *lrTracer) shift(kind Kind, token spec.SymbolID, to lalr.StateID) {
	r.record(Step{Kind: kind, To: to})
	r.parser.Shift(to)
	r.parser.Top().Node, r.before = &Node{Symbol: token}, r.parser
}

func (r *lrTracer) reduce(id spec.RuleID) {
	rule, f := &r.trace.Grammar.Rules[id], r.parser.Top()
	node := &Node{Symbol: rule.LHS, Rule: id, Children: make([]*Node, len(rule.RHS))}
	for i := range slices.Backward(rule.RHS) {
		node.Children[i], f = f.Node, f.Below
	}
	after := r.parser
	if after.Reduce(id) && r.script.until <= r.at { // a script is known to lead on
		r.trace.Result = Looped
	}
	r.record(Step{Kind: Reduce, Rule: id, To: after.Top().State})
	r.parser, after.Top().Node = after, node
	r.runAction(id)
}

func (r *lrTracer) fail() {
	switch {
	case r.errflag < shiftsToRecover:
		r.record(Step{Kind: Fail, Silent: r.errflag > 0})
		if r.errflag == 0 {
			r.trace.report(r.at, r.takes)
		}
		r.errflag = shiftsToRecover
		r.shiftError()
	case r.trace.Input[r.at] == spec.End:
		r.abort()
	default:
		r.record(Step{Kind: Discard})
		r.parser.Reset(r.parser.Top())
		r.at, r.before = r.at+1, r.parser
	}
}

// shiftError pops the stack to a state that shifts error, and shifts it.
func (r *lrTracer) shiftError() {
	handler := r.parser
	for ; handler.Action(spec.Error).Kind != lalr.Shift; handler.Reset(handler.Top().Below) {
		if handler.Top().Below == nil {
			r.abort()
			return
		}
	}
	for ; r.parser.Top() != handler.Top(); r.parser.Reset(r.parser.Top().Below) {
		r.record(Step{Kind: Pop})
	}
	r.script = script{}
	r.shift(ShiftError, spec.Error, handler.Action(spec.Error).To())
	if r.watch.loops(r.at, handler.Top()) {
		r.trace.Result = Looped
	}
}

func (r *lrTracer) abort() {
	r.record(Step{Kind: Abort})
	r.trace.Result = Rejected
}
