package simulate

import (
	"regexp"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/spec"
)

// A trace runs no Go code, but it follows yyerrok and yyclearin where an action
// is sure to run them, in either their POSIX or their goyacc spelling.
var (
	errorOK        = regexp.MustCompile(`\byyerrok\b|\bErrflag *= *0\b`)
	clearLookahead = regexp.MustCompile(`\byyclearin\b|(rcvr\.char|\byychar) *= *-1\b`)
	leavesAction   = regexp.MustCompile(`\b(return|goto|panic|Exit|Fatal\w*|YYERROR|YYACCEPT|YYABORT)\b`)
)

// A Recovery is what an action is sure to do to error recovery.
type Recovery struct{ ErrorOK, ClearsLookahead bool }

// RecoveryOf reads a rule's action. It returns the zero Recovery for one that may
// leave early, or may or may not clear the lookahead.
func RecoveryOf(rule *spec.Rule) Recovery {
	if rule.Action == nil || !errorOK.MatchString(rule.Action.Text) && !clearLookahead.MatchString(rule.Action.Text) {
		return Recovery{}
	}
	always, sometimes := splitByCondition(rule.Action.Text)
	if leavesAction.MatchString(always+" "+sometimes) || clearLookahead.MatchString(sometimes) {
		return Recovery{}
	}
	return Recovery{errorOK.MatchString(always), clearLookahead.MatchString(always)}
}

// splitByCondition returns the code outside the braces of any if, for, func and
// the like, and the code inside. It drops comments and strings.
func splitByCondition(code string) (always, sometimes string) {
	var outside, inside strings.Builder
	var open []bool // for each brace: whether it has more than a plain block's before it
	previous := byte(';')
	for i := 0; i < len(code); {
		end, _ := syntax.SkipGoText(code, i)
		c := code[i]
		switch {
		case end > i+1:
			c = ' '
		case c == '{':
			open = append(open, !strings.ContainsRune(";\n{", rune(previous)))
		case c == '}' && len(open) > 0:
			open = open[:len(open)-1]
		}
		if slices.Contains(open, true) {
			inside.WriteByte(c)
		} else {
			outside.WriteByte(c)
		}
		if i = end; c != ' ' && c != '\t' {
			previous = c
		}
	}
	return outside.String(), inside.String()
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
		recovery = RecoveryOf(&r.trace.Grammar.Rules[id])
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
