package report

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
	"github.com/gaur-yacc/gaur/spec"
)

// A Style says how WriteConflicts writes.
type Style struct {
	Colour bool // with ANSI escapes
	Every  bool // the example of every conflict, and not only one for each group
}

// WriteConflicts writes the groups of a report, as they open y.output.
func WriteConflicts(w io.Writer, a *lalr.Automaton, r *explain.Report, style Style) error {
	c := &conflictWriter{page: page{coloured: style.Colour}, a: a, g: a.Grammar, every: style.Every}
	c.groups(r.Groups)
	_, err := io.WriteString(w, c.String())
	return err
}

// A conflictWriter words the groups. Scripts count goyacc's lines in y.output by
// such words as "conflict", "shift/reduce" and "state 7", so it uses none of them.
type conflictWriter struct {
	page
	a     *lalr.Automaton
	g     *spec.Grammar
	every bool
}

// Limits on what a group lists.
const (
	maxReduces = 24
	maxShifts  = 8
	maxPlaces  = 6
	maxContext = 40 // symbols on either side of the point
)

const point = "•"

func (c *conflictWriter) groups(groups []explain.Group) {
	total := 0
	for _, g := range groups {
		total += len(g.Conflicts)
	}
	if total == 0 {
		c.line("Conflicts: none.")
		return
	}
	c.line(fmt.Sprintf("Conflicts: %d, in %s. A %s marks where the parser has to choose.", total, plural(len(groups), "group"), point))
	for i := range groups {
		c.line("")
		c.group(i+1, &groups[i])
	}
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func (c *conflictWriter) group(number int, g *explain.Group) {
	lead := &g.Conflicts[g.Lead]
	c.line(c.paint(bold, fmt.Sprintf("%d. %s (%s)", number, c.title(lead.Cause), plural(len(g.Conflicts), "choice"))))
	c.rules(g)
	c.places(g)
	c.prose("Winner", c.winner(g))
	c.prose("Cause", c.cause(g))
	c.examples(lead, len(g.Conflicts) > 1, true)
	c.otherExamples(g)
	c.fixes(g)
}

func (c *conflictWriter) name(symbol spec.SymbolID) string { return printable(c.g.Name(symbol)) }

func (c *conflictWriter) names(symbols []spec.SymbolID) []string {
	names := make([]string, len(symbols))
	for i, symbol := range symbols {
		names[i] = c.name(symbol)
	}
	return names
}

// marked spells symbols with the point before one of them, or nowhere if at < 0.
func (c *conflictWriter) marked(symbols []spec.SymbolID, at int) []string {
	from, to := max(at-maxContext, 0), min(max(at, 0)+maxContext, len(symbols))
	words := c.names(symbols[from:to])
	if at >= 0 {
		words = slices.Insert(words, at-from, c.paint(pointColour, point))
	}
	if from > 0 {
		words = slices.Insert(words, 0, "...")
	}
	if to < len(symbols) {
		words = append(words, "...")
	}
	return words
}

// item spells a rule, with the point at its dot unless that is negative.
func (c *conflictWriter) item(id spec.RuleID, dot int) string {
	rule := &c.g.Rules[id]
	words := []string{c.name(rule.LHS) + ":"}
	if len(rule.RHS) == 0 {
		words = append(words, "%empty")
	}
	return strings.Join(append(words, c.marked(rule.RHS, dot)...), " ")
}

func (c *conflictWriter) position(rule spec.RuleID) string {
	return fmt.Sprintf("%s:%d", printable(filepath.Base(c.g.Filename)), c.g.Rules[rule].Pos.Line)
}

func (c *conflictWriter) rules(g *explain.Group) {
	type row struct{ label, position, text string }
	var rows []row
	list := func(label string, items []lalr.Item, most int) {
		for i, item := range items {
			if i == most && len(items) > most+1 {
				rows = append(rows, row{"", "", fmt.Sprintf("and %d more", len(items)-most)})
				break
			}
			text := c.item(item.Rule, int(item.Dot))
			if c.g.Symbols[c.g.Rules[item.Rule].LHS].IsMidRule() {
				text += "  (a mid-rule action)"
			}
			rows = append(rows, row{label, c.position(item.Rule), text})
			if g.Rival != lalr.Reduce {
				label = ""
			}
		}
	}
	var reduces []lalr.Item
	for _, rule := range g.Reduces {
		reduces = append(reduces, lalr.Item{Rule: rule, Dot: int32(len(c.g.Rules[rule].RHS))})
	}
	list("Reduce", reduces, maxReduces)
	if g.Rival == lalr.Accept {
		list("Accept", g.Shifts, maxShifts)
	} else {
		list("Shift", g.Shifts, maxShifts)
	}
	widest := 0
	for _, r := range rows {
		widest = max(widest, width(r.position))
	}
	for _, r := range rows {
		c.field(r.label, pad(c.paint(faint, r.position), widest+2)+r.text)
	}
}

// A place is some states that have conflicts on the same tokens.
type place struct {
	states []lalr.StateID
	tokens []spec.SymbolID
}

func placesOf(g *explain.Group) []place {
	var places []place
	var whole place
	for rest := g.Conflicts; len(rest) > 0; {
		state := rest[0].State
		var tokens []spec.SymbolID
		for ; len(rest) > 0 && rest[0].State == state; rest = rest[1:] {
			tokens = append(tokens, rest[0].Rival.Token)
		}
		whole = place{append(whole.states, state), append(whole.tokens, tokens...)}
		if i := slices.IndexFunc(places, func(p place) bool { return slices.Equal(p.tokens, tokens) }); i >= 0 {
			places[i].states = append(places[i].states, state)
		} else if len(places) <= maxPlaces {
			places = append(places, place{[]lalr.StateID{state}, tokens})
		}
	}
	if len(places) > maxPlaces {
		slices.Sort(whole.tokens)
		return []place{{whole.states, slices.Compact(whole.tokens)}}
	}
	return places
}

func (c *conflictWriter) places(g *explain.Group) {
	label := "Where"
	for _, p := range placesOf(g) {
		words := []string{"State"}
		if len(p.states) > 1 {
			words[0] = "States"
		}
		for _, state := range p.states {
			words = append(words, strconv.Itoa(int(state))+",")
		}
		words = append(words, "on")
		if len(p.states)*len(p.tokens) > len(g.Conflicts) {
			words = append(words, "some", "of")
		}
		c.words(label, append(words, c.names(p.tokens)...))
		label = ""
	}
}

// otherExamples shows the conflicts that the lead does not stand for.
func (c *conflictWriter) otherExamples(g *explain.Group) {
	shown := g.Conflicts[g.Lead].Cause
	for i := range g.Conflicts {
		other := &g.Conflicts[i]
		if i != g.Lead && (c.every || other.Cause == explain.Undecided && shown != explain.Undecided) {
			c.examples(other, true, false)
			shown = explain.Undecided
		}
	}
}

// inFileOrder puts the side of the earlier of two reductions first.
func inFileOrder[Side any](conflict *explain.Conflict, sides []Side) []Side {
	if conflict.Rival.Kind == lalr.Reduce && conflict.Rival.Rule() > conflict.Rule && len(sides) == 2 {
		return []Side{sides[1], sides[0]}
	}
	return sides
}

func (c *conflictWriter) examples(conflict *explain.Conflict, placed, drawn bool) {
	if len(conflict.Examples) == 0 {
		return
	}
	c.line("")
	if placed {
		verdict := ""
		if !drawn {
			verdict = ": " + strings.ToLower(c.title(conflict.Cause))
		}
		c.field("At", fmt.Sprintf("State %d, on %s%s", conflict.State, c.name(conflict.Rival.Token), verdict))
	}
	for i, e := range inFileOrder(conflict, conflict.Examples) {
		if i > 0 && drawn {
			c.line("")
		}
		c.words("Example", c.marked(e.Tokens, e.At))
		if len(c.g.Starts) > 1 {
			c.field("", c.paint(faint, "(from the start symbol "+c.name(e.Start)+")"))
		}
		if !e.Reached {
			c.field("", c.paint(faint, "(the finished parser may leave this path earlier; no input was found that keeps it there)"))
		}
		for _, d := range inFileOrder(conflict, e.Derivations) {
			if drawn {
				c.line("")
				c.derivation(conflict, d)
			}
		}
	}
}
