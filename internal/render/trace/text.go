// Package trace prints the record of a parse, a [simulate.Trace], as text or JSON.
// It also reads back the tokens of an example, in any form that gaur prints one.
package trace

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/render/origins"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// actionWidth is the part of a line that the stack and the input leave free.
const actionWidth = 36

// maxRivals is how many of the actions not taken are named in a step's mark.
const maxRivals = 4

// WriteText writes the steps, the parse tree and the outcome. Where a line would
// pass the width, it leaves out the bottom of the stack and the end of the input.
func WriteText(out io.Writer, t *simulate.Trace, width int) error {
	w := bufio.NewWriter(out)
	stackWidth, inputWidth := columnWidths(t, max(width-actionWidth, width/2))
	line := func(stack, input, action string) {
		typeset.Line(w, typeset.Pad(stack, stackWidth)+typeset.Gap+typeset.PadLeft(input, inputWidth)+typeset.Gap+action)
	}
	line("stack", "input", "action")
	for _, step := range t.Steps {
		line(stackText(t, step, stackWidth), inputText(t, step, inputWidth), actionText(t, step)+mark(t, step))
	}
	origins.Write(w, origins.Legend(t.Grammar, rulesUsed(t)), width)
	if t.Tree != nil {
		typeset.Line(w, "")
		writeTree(w, t.Grammar, t.Tree)
	}
	typeset.Line(w, "")
	writeOutcome(t, w, width)
	return w.Flush()
}

func rulesUsed(t *simulate.Trace) (rules []spec.RuleID) {
	for _, step := range t.Steps {
		if step.Kind == simulate.Reduce || step.Kind == simulate.Expand {
			rules = append(rules, step.Rule)
		}
	}
	return rules
}

// columnWidths shares room between the stack and the input.
func columnWidths(t *simulate.Trace, room int) (stack, input int) {
	stack, input = len("stack"), len("input")
	for i, step := range t.Steps {
		stack = max(stack, typeset.Width(stackText(t, step, room)))
		if i == 0 {
			input = max(input, typeset.Width(inputText(t, step, room)))
		}
	}
	input = min(input, max(room-stack, room*2/5))
	return min(stack, room-input), input
}

// fit returns the first words that fit in a width, at least one, and an ellipsis
// for any others.
func fit(words iter.Seq[string], width int) (kept []string) {
	used := -1
	for word := range words {
		if used+1+typeset.Width(word) > width && len(kept) > 0 {
			if last := len(kept) - 1; last > 0 && used+2 > width {
				kept = kept[:last]
			}
			return append(kept, spell.Ellipsis)
		}
		kept, used = append(kept, word), used+1+typeset.Width(word)
	}
	return kept
}

func stackText(t *simulate.Trace, step simulate.Step, width int) string {
	words := fit(func(yield func(string) bool) {
		for f := step.Top; f != nil && yield(frameText(t, f)); f = f.Below {
		}
	}, width)
	slices.Reverse(words)
	return strings.Join(words, " ")
}

func frameText(t *simulate.Trace, f *simulate.Frame) string {
	switch {
	case t.Automaton == nil:
		return spell.Symbol(t.Grammar, f.Node.Symbol)
	case f.Node == nil:
		return strconv.Itoa(int(f.State))
	}
	return spell.Symbol(t.Grammar, f.Node.Symbol) + " " + strconv.Itoa(int(f.State))
}

func inputText(t *simulate.Trace, step simulate.Step, width int) string {
	return strings.Join(fit(func(yield func(string) bool) {
		for at := step.At; at < len(t.Input) && yield(tokenText(t, at)); at++ {
		}
	}, width), " ")
}

func tokenText(t *simulate.Trace, at int) string { return spell.Symbol(t.Grammar, t.Input[at]) }

func actionText(t *simulate.Trace, step simulate.Step) string {
	switch step.Kind {
	case simulate.Shift:
		return fmt.Sprint("shift ", step.To)
	case simulate.Reduce, simulate.Expand:
		return fmt.Sprintf("%s %d (%s)", step.Kind, step.Rule, spell.Rule(t.Grammar, step.Rule))
	case simulate.Match:
		return "match " + tokenText(t, step.At)
	case simulate.Fail:
		if step.Silent {
			return "syntax error, too soon after the last to be reported"
		}
		return "syntax error"
	case simulate.Pop:
		return "recover: pop " + frameText(t, step.Top)
	case simulate.ShiftError:
		return fmt.Sprint("recover: shift error, to state ", step.To)
	case simulate.Discard:
		return "recover: discard " + tokenText(t, step.At)
	case simulate.Abort:
		// Recovery gives up either as it begins, or with error shifted and no more to discard.
		if last := t.Steps[len(t.Steps)-2]; last.Kind == simulate.Fail {
			return "abort: no state on the stack shifts error"
		}
		return "abort: the input ended during recovery"
	}
	return string(step.Kind)
}

func mark(t *simulate.Trace, step simulate.Step) string {
	by, others := t.Decision(step)
	if len(others) > maxRivals {
		others = append(others[:maxRivals], spell.Ellipsis)
	}
	switch by {
	case simulate.ByPrecedence:
		return "  [precedence, over " + strings.Join(others, ", ") + "]"
	case simulate.ByConflict:
		return "  [conflict: the default, over " + strings.Join(others, ", ") + "]"
	case simulate.ByLookahead:
		return "  [conflict: by looking ahead, over " + strings.Join(others, ", ") + "]"
	case simulate.ByDefault:
		return "  [default reduction]"
	}
	return ""
}

func writeOutcome(t *simulate.Trace, w *bufio.Writer, width int) {
	g := t.Grammar
	for _, e := range t.Errors {
		place := fmt.Sprint("token ", e.At+1)
		if t.Input[e.At] == spec.End {
			place = "the end of the input"
		}
		typeset.Line(w, fmt.Sprintf("syntax error at %s: unexpected %s", place, tokenText(t, e.At)))
		switch {
		case len(e.Expected) > 0:
			typeset.Hang(w, "expected: ", spell.Symbols(g, spell.Sorted(g, slices.Values(e.Expected))), width)
		case e.Expected != nil:
			typeset.Line(w, "no token can come there")
		}
	}
	switch last := t.Steps[len(t.Steps)-1]; t.Result {
	case simulate.Accepted:
		typeset.Line(w, "accept")
	case simulate.Recovered:
		typeset.Line(w, "recovered from "+typeset.Count(len(t.Errors), "syntax error"))
	case simulate.Stopped:
		typeset.Line(w, fmt.Sprintf("stopped at the limit of %d steps", t.MaxSteps()))
	case simulate.Looped:
		name := spell.Symbol(g, g.Rules[last.Rule].LHS)
		if t.Automaton == nil {
			typeset.Line(w, fmt.Sprintf("the parser loops: %s is left-recursive, and is expanded for ever before %s", name, tokenText(t, last.At)))
		} else if last.Kind == simulate.ShiftError {
			typeset.Line(w, fmt.Sprintf("the parser loops: yyerrok ends recovery before %s is discarded, so it fails for ever", tokenText(t, last.At)))
		} else {
			typeset.Line(w, fmt.Sprintf("the parser loops: it reduces to %s for ever before %s", name, tokenText(t, last.At)))
		}
	}
}
