package trace

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/render/spell"
	"github.com/gaur-yacc/gaur/internal/render/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// actionWidth is the part of a line that the stack and the input leave free.
const actionWidth = 36

// maxRivals is how many of the actions not taken are named in a step's mark.
const maxRivals = 4

// WriteText writes the steps, the parse tree and the outcome. Where a line would
// pass the width, it leaves out the bottom of the stack and the end of the input.
func (t *Trace) WriteText(out io.Writer, width int) error {
	w := bufio.NewWriter(out)
	stackWidth, inputWidth := t.columnWidths(max(width-actionWidth, width/2))
	line := func(stack, input, action string) {
		typeset.Line(w, typeset.Pad(stack, stackWidth)+typeset.Gap+typeset.PadLeft(input, inputWidth)+typeset.Gap+action)
	}
	line("stack", "input", "action")
	for _, step := range t.Steps {
		line(t.stackText(step, stackWidth), t.inputText(step, inputWidth), t.actionText(step)+t.mark(step))
	}
	if t.Tree != nil {
		typeset.Line(w, "")
		writeTree(w, t.Grammar, t.Tree)
	}
	typeset.Line(w, "")
	t.writeOutcome(w, width)
	return w.Flush()
}

// columnWidths shares room between the stack and the input.
func (t *Trace) columnWidths(room int) (stack, input int) {
	stack, input = len("stack"), len("input")
	for i, step := range t.Steps {
		stack = max(stack, typeset.Width(t.stackText(step, room)))
		if i == 0 {
			input = max(input, typeset.Width(t.inputText(step, room)))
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

func (t *Trace) stackText(step Step, width int) string {
	words := fit(func(yield func(string) bool) {
		for f := step.top; f != nil && yield(t.frameText(f)); f = f.below {
		}
	}, width)
	slices.Reverse(words)
	return strings.Join(words, " ")
}

func (t *Trace) frameText(f *frame) string {
	switch {
	case t.automaton == nil:
		return spell.Symbol(t.Grammar, f.node.Symbol)
	case f.node == nil:
		return strconv.Itoa(int(f.state))
	}
	return spell.Symbol(t.Grammar, f.node.Symbol) + " " + strconv.Itoa(int(f.state))
}

func (t *Trace) inputText(step Step, width int) string {
	return strings.Join(fit(func(yield func(string) bool) {
		for at := step.At; at < len(t.Input) && yield(t.tokenText(at)); at++ {
		}
	}, width), " ")
}

func (t *Trace) tokenText(at int) string { return spell.Symbol(t.Grammar, t.Input[at]) }

func (t *Trace) actionText(step Step) string {
	switch step.Kind {
	case Shift:
		return fmt.Sprint("shift ", step.To)
	case Reduce, Expand:
		return fmt.Sprintf("%s %d (%s)", step.Kind, step.Rule, spell.Rule(t.Grammar, step.Rule))
	case Match:
		return "match " + t.tokenText(step.At)
	case Fail:
		if step.silent {
			return "syntax error, too soon after the last to be reported"
		}
		return "syntax error"
	case Pop:
		return "recover: pop " + t.frameText(step.top)
	case ShiftError:
		return fmt.Sprint("recover: shift error, to state ", step.To)
	case Discard:
		return "recover: discard " + t.tokenText(step.At)
	case Abort:
		// Recovery gives up either as it begins, or with error shifted and no more to discard.
		if last := t.Steps[len(t.Steps)-2]; last.Kind == Fail {
			return "abort: no state on the stack shifts error"
		}
		return "abort: the input ended during recovery"
	}
	return string(step.Kind)
}

func (t *Trace) mark(step Step) string {
	by, others := t.decision(step)
	if len(others) > maxRivals {
		others = append(others[:maxRivals], spell.Ellipsis)
	}
	switch by {
	case byPrecedence:
		return "  [precedence, over " + strings.Join(others, ", ") + "]"
	case byConflict:
		return "  [conflict: the default, over " + strings.Join(others, ", ") + "]"
	case byDefault:
		return "  [default reduction]"
	}
	return ""
}

func (t *Trace) writeOutcome(w *bufio.Writer, width int) {
	g := t.Grammar
	for _, e := range t.Errors {
		place := fmt.Sprint("token ", e.At+1)
		if t.Input[e.At] == spec.End {
			place = "the end of the input"
		}
		typeset.Line(w, fmt.Sprintf("syntax error at %s: unexpected %s", place, t.tokenText(e.At)))
		switch {
		case len(e.Expected) > 0:
			typeset.Hang(w, "expected: ", spell.Symbols(g, spell.Sorted(g, slices.Values(e.Expected))), width)
		case e.Expected != nil:
			typeset.Line(w, "no token can come there")
		}
	}
	switch last := t.Steps[len(t.Steps)-1]; t.Result {
	case Accepted:
		typeset.Line(w, "accept")
	case Recovered:
		typeset.Line(w, "recovered from "+typeset.Count(len(t.Errors), "syntax error"))
	case Stopped:
		typeset.Line(w, fmt.Sprintf("stopped at the limit of %d steps", t.maxSteps()))
	case Looped:
		name := spell.Symbol(g, g.Rules[last.Rule].LHS)
		if t.automaton == nil {
			typeset.Line(w, fmt.Sprintf("the parser loops: %s is left-recursive, and is expanded for ever before %s", name, t.tokenText(last.At)))
		} else {
			typeset.Line(w, fmt.Sprintf("the parser loops: it reduces to %s for ever before %s", name, t.tokenText(last.At)))
		}
	}
}
