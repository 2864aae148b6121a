// Package classes says which of LL(1), LR(0), SLR(1), LALR(1) and LR(1) a
// grammar is in. It judges the rules alone: a conflict counts against a class
// even if precedence settles it.
package classes

import (
	"fmt"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/automaton/ll1"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Verdict says whether a grammar is in a class, and why if it is not.
type Verdict struct {
	Class  string `json:"-"`
	Member bool   `json:"member"`
	Reason string `json:"reason,omitempty"`
}

// Judge returns a verdict for each class.
func Judge(g *spec.Grammar) ([]Verdict, error) {
	verdicts := []Verdict{judgeLL1(g)}
	var last conflicts
	for _, construction := range []lalr.Construction{lalr.LR0, lalr.SLR, lalr.LALR} {
		a, err := lalr.Build(g, construction)
		if err != nil {
			return nil, err
		}
		last = findConflicts(a)
		verdicts = append(verdicts, last.verdict(construction.Title()))
	}
	switch {
	case last.cells == 0:
		return append(verdicts, Verdict{Class: "LR(1)", Member: true}), nil
	case last.shiftReduce:
		// Merging states makes no shift/reduce conflict, so LR(1) has this one too.
		return append(verdicts, Verdict{Class: "LR(1)", Reason: "it has the shift/reduce conflicts of LALR(1)"}), nil
	}
	// Without precedence IELR has a conflict just if canonical LR(1), which may be
	// far larger, has one.
	a, err := lalr.Build(withoutPrecedence(g), lalr.IELR)
	if err != nil {
		return nil, err
	}
	return append(verdicts, findConflicts(a).verdict("LR(1)")), nil
}

func withoutPrecedence(g *spec.Grammar) *spec.Grammar {
	plain := *g
	plain.Symbols = slices.Clone(g.Symbols)
	for i := range plain.Symbols {
		plain.Symbols[i].Precedence = spec.Precedence{}
	}
	return &plain
}

func judgeLL1(g *spec.Grammar) Verdict {
	t := ll1.New(g)
	clashes := slices.DeleteFunc(t.Clashes(), func(c ll1.Clash) bool { return !t.Reachable(c.Nonterminal) })
	if len(clashes) == 0 {
		return Verdict{Class: "LL(1)", Member: true}
	}
	cells := 0
	for _, clash := range clashes {
		cells += len(clash.Tokens)
	}
	first := clashes[0]
	where := fmt.Sprintf("in %s on %s (%s)", spell.Symbol(g, first.Nonterminal), spell.Symbol(g, first.Tokens[0]), first.Cause)
	return Verdict{Class: "LL(1)", Reason: countAndFirst(cells, "clash", where)}
}

func countAndFirst(n int, noun, where string) string {
	if n > 1 {
		where = "the first " + where
	}
	return typeset.Count(n, noun) + ", " + where
}

// conflicts sums up the cells of a table that more than one action wanted.
type conflicts struct {
	cells, settled int
	shiftReduce    bool
	first          string
}

func findConflicts(a *lalr.Automaton) (found conflicts) {
	shiftReduce, _ := a.CountConflicts()
	found.shiftReduce = shiftReduce > 0
	for id := range lalr.StateID(len(a.States)) {
		found.shiftReduce = found.shiftReduce || len(a.States[id].Resolutions) > 0
		for _, c := range cell.Contests(a, id) {
			if found.cells++; found.cells == 1 {
				found.first = fmt.Sprintf("in state %d on %s", id, spell.Symbol(a.Grammar, c.Token))
			}
			if !c.InConflict() {
				found.settled++
			}
		}
	}
	return found
}

func (c conflicts) verdict(class string) Verdict {
	if c.cells == 0 {
		return Verdict{Class: class, Member: true}
	}
	reason := countAndFirst(c.cells, "conflicting cell", c.first)
	if c.settled > 0 {
		reason += fmt.Sprintf("; precedence settles %d", c.settled)
	}
	return Verdict{Class: class, Reason: reason}
}
