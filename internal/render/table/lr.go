package table

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/jsonout"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxEntries bounds a table, which can have the square of its grammar's size.
const maxEntries = 100_000_000

func checkSize(a *lalr.Automaton) error {
	entries := 0
	for _, state := range a.States {
		entries += len(state.Transitions)
		for _, reduction := range state.Reductions {
			entries += reduction.Lookahead.Len()
		}
		if entries > maxEntries {
			return a.Grammar.Diagnosticf(a.Grammar.Rules[0].Pos,
				"the table passes the limit of %d entries; y.output has it with default reductions", maxEntries)
		}
	}
	return nil
}

// WriteLR writes the rules, and then the ACTION and GOTO table. As in textbooks,
// a reduction stands only under its lookaheads, and not wherever it is the default.
func WriteLR(out io.Writer, a *lalr.Automaton, width int) error {
	if err := checkSize(a); err != nil {
		return err
	}
	w := bufio.NewWriter(out)
	writeRules(w, a.Grammar, 0, width)
	t := &grid{g: a.Grammar, corner: "state", titled: true, entries: func(row int) (entries []entry) {
		for _, c := range cell.Row(a, lalr.StateID(row)) {
			entries = append(entries, entry{c.Token, c.String()})
		}
		for _, transition := range a.Gotos(lalr.StateID(row)) {
			entries = append(entries, entry{transition.Symbol, strconv.Itoa(int(transition.To))})
		}
		return entries
	}}
	for id := range a.States {
		t.labels = append(t.labels, strconv.Itoa(id))
	}
	t.write(w, width)

	typeset.Line(w, "")
	say := func(text string) { typeset.Hang(w, "", strings.Fields(text), width) }
	summary := a.Construction.Title() + ": " + typeset.Count(len(a.States), "state")
	if shiftReduce, reduceReduce := a.CountConflicts(); len(a.Conflicts) > 0 {
		say(fmt.Sprintf("%s, %d shift/reduce and %d reduce/reduce conflicts", summary, shiftReduce, reduceReduce))
		say("A slash parts the actions in a conflict; the parser takes the first.")
	} else {
		say(summary + ", no conflicts")
	}
	if slices.ContainsFunc(a.States, func(s lalr.State) bool { return len(s.Resolutions) > 0 }) {
		say("Precedence overruled the actions in parentheses.")
	}
	return w.Flush()
}

// WriteLRJSON writes the same table as JSON.
func WriteLRJSON(w io.Writer, a *lalr.Automaton) error {
	if err := checkSize(a); err != nil {
		return err
	}
	type row struct {
		State     int                     `json:"state"`
		Action    map[string][]string     `json:"action"`
		Overruled map[string][]string     `json:"overruled,omitempty"`
		Goto      map[string]lalr.StateID `json:"goto"`
		Default   spec.RuleID             `json:"default,omitempty"`
	}
	g, o := a.Grammar, jsonout.NewObject(w)
	shiftReduce, reduceReduce := a.CountConflicts()
	o.Field("construction", a.Construction)
	o.Field("shiftReduce", shiftReduce)
	o.Field("reduceReduce", reduceReduce)
	spell.RulesJSON(o, g)
	o.List("states", len(a.States), func(id int) any {
		r := row{id, map[string][]string{}, map[string][]string{}, map[string]lalr.StateID{}, a.States[id].Default}
		for _, c := range cell.Row(a, lalr.StateID(id)) {
			name := g.Name(c.Token)
			for _, action := range c.Actions {
				r.Action[name] = append(r.Action[name], action.String())
			}
			for _, action := range c.Overruled {
				r.Overruled[name] = append(r.Overruled[name], action.String())
			}
		}
		for _, transition := range a.Gotos(lalr.StateID(id)) {
			r.Goto[g.Name(transition.Symbol)] = transition.To
		}
		return r
	})
	return o.Close()
}
