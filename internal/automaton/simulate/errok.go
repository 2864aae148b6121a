package simulate

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// A Recovery is what the actions of a rule are sure to do to error recovery. A trace
// runs no Go code, but it follows that much.
type Recovery struct{ ErrorOK, ClearsLookahead bool }

// RecoveryOf finds yyerrok and yyclearin in a rule's actions, in either their POSIX or
// their goyacc spelling. It returns the zero Recovery where an action may end the
// parse, or may or may not clear the lookahead.
func RecoveryOf(g *spec.Grammar, rule spec.RuleID) (r Recovery) {
	inDoubt := false
	note := func(endsRecovery, clears bool, use action.Use) {
		r.ErrorOK = r.ErrorOK || endsRecovery && use.Certain
		r.ClearsLookahead = r.ClearsLookahead || clears
		inDoubt = inDoubt || clears && !use.Certain
	}
	for a := range detail.Of(g).Recipes[rule].WrittenActions() {
		inDoubt = inDoubt || a.MayEndParse
		for _, ref := range a.Refs {
			note(ref.Kind == action.ErrorOK, ref.Kind == action.ClearLookahead, ref.Use)
		}
		for _, name := range a.Names {
			isLookahead := name.Text == "yychar" || strings.HasSuffix(name.Text, "rcvr") && slices.Equal(name.Path, []string{"char"})
			note(name.Text == "Errflag" && a.TextOf(name.Operand) == "0", isLookahead && name.Access != action.Read, name.Use)
		}
	}
	if inDoubt {
		return Recovery{}
	}
	return r
}

// A recoveryWatch notices that recovery goes round in a circle.
type recoveryWatch struct {
	at       int      // the token of the last error
	handlers []*Frame // the stacks on which error was shifted before that token
	rules    map[spec.RuleID]Recovery
}

// runAction does what the action of a rule does to recovery.
func (r *lrTracer) runAction(id spec.RuleID) {
	w := &r.watch
	if len(w.handlers) == 0 {
		return // there has been no error
	}
	recovery, ok := w.rules[id]
	if !ok {
		recovery = RecoveryOf(r.trace.Grammar, id)
		w.rules[id] = recovery
	}
	if recovery.ErrorOK {
		r.errflag = 0
	}
	// Only the token of the error is sure to have been read already.
	if recovery.ClearsLookahead && r.at == w.at && r.trace.Input[r.at] != spec.End {
		r.parser.Reset(r.parser.Top())
		r.at, r.before = r.at+1, r.parser
	}
}

// loops records that error is shifted on a stack. It reports whether that has
// happened before this token already, on the same states or on a part of the
// stack that is still there and has the same state on top.
func (w *recoveryWatch) loops(at int, handler *Frame) bool {
	if w.rules == nil {
		w.rules = map[spec.RuleID]Recovery{}
	}
	if at != w.at {
		w.at, w.handlers = at, nil
	}
	repeats := slices.ContainsFunc(w.handlers, func(earlier *Frame) bool {
		f := handler
		for f.Depth > earlier.Depth && handler.State == earlier.State {
			f = f.Below
		}
		return f == earlier || sameStates(handler, earlier)
	})
	w.handlers = append(w.handlers, handler)
	return repeats
}

func sameStates(a, b *Frame) bool {
	for a != b && a.Depth == b.Depth && a.State == b.State {
		a, b = a.Below, b.Below
	}
	return a == b
}
