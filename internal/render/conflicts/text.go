package conflicts

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/render/origins"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Style says how Text writes.
type Style struct {
	Colour bool   // with ANSI escapes
	Every  bool   // the example of every conflict, and not only one for each group
	Margin string // begins every line
}

// Text returns the explanation of the conflicts, as whole lines: one for each
// group, and then each group in full.
func Text(explained *fix.Analysis, style Style) string {
	c := newWriter(explained, style)
	groups, total := explained.Groups, 0
	for _, g := range groups {
		total += len(g.Conflicts)
	}
	switch {
	case total > 0:
		c.line(fmt.Sprintf("Conflicts: %d, in %s. A %s marks where the parser has to choose.", total, typeset.Count(len(groups), "group"), spell.Dot))
		c.summary()
	case len(explained.Hidden) > 0:
		c.line(fmt.Sprintf("Conflicts: none but %d that precedence hides.", len(explained.Hidden)))
	default:
		c.line("Conflicts: none.")
	}
	for i := range groups {
		c.line("")
		c.group(i+1, &groups[i])
	}
	for i := range explained.Hidden {
		c.line("")
		c.hidden(&explained.Hidden[i])
	}
	return c.String()
}

func (c *conflictWriter) summary() {
	var rows [][]string
	for i := range c.explained.Groups {
		g := &c.explained.Groups[i]
		rows = append(rows, []string{fmt.Sprint("Group ", i+1), g.Cause().String(), typeset.Count(len(g.Conflicts), "choice"), position(c.g, g.Conflicts[g.Lead].Rule), g.Stake(c.g)})
	}
	widths := typeset.ColumnWidths(rows)
	for _, row := range rows {
		c.line("   " + typeset.Join(row, widths))
	}
}

// WriteNoneIn answers a question about a state that has no conflict,
// and lists those that have one, so that "none" is not taken for the whole grammar.
func WriteNoneIn(out io.Writer, a *lalr.Automaton, asked lalr.StateID, width int) error {
	var states []string
	for _, c := range a.Conflicts {
		states = append(states, strconv.Itoa(int(c.State)))
	}
	w := bufio.NewWriter(out)
	typeset.Line(w, fmt.Sprintf("Conflicts: none in state %d.", asked))
	typeset.Hang(w, "States that have some: ", slices.Compact(states), width)
	return w.Flush()
}

// A conflictWriter lays out the groups as text.
type conflictWriter struct {
	page
	explained *fix.Analysis
	a         *lalr.Automaton
	g         *spec.Grammar
	every     bool
}

func newWriter(explained *fix.Analysis, style Style) *conflictWriter {
	a := explained.Automaton
	return &conflictWriter{page: page{margin: style.Margin, coloured: style.Colour}, explained: explained, a: a, g: a.Grammar, every: style.Every}
}

// Limits on what a group lists.
const (
	maxReduces = 24
	maxShifts  = 8
	maxPlaces  = 6
)

func (c *conflictWriter) group(number int, group *fix.Group) {
	g := &group.Group
	lead := &g.Conflicts[g.Lead]
	c.line(c.paint(bold, fmt.Sprintf("%d. %s (%s)", number, Title(c.a, lead.Cause), typeset.Count(len(g.Conflicts), "choice"))))
	c.rules(g)
	c.places(g)
	if !group.Settled {
		c.prose("Winner", winner(c.a, g))
	}
	c.prose("Cause", groupCause(c.a, g))
	c.prose("Stake", Stake(c.g, group))
	c.examples(lead, len(g.Conflicts) > 1, true)
	c.otherExamples(g)
	c.remedies(group, true)
}

// item spells a rule on one line, with its dot unless that is negative.
func (c *conflictWriter) item(rule spec.RuleID, dot int) string {
	return strings.Join(c.paintDot(spell.Item(c.g, rule, dot)), " ")
}

func (c *conflictWriter) rules(g *cause.Group) {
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
			rows = append(rows, row{label, position(c.g, item.Rule), text})
			if written := origins.Text(c.g, item.Rule); written != "" && written != c.g.RuleString(item.Rule) {
				rows = append(rows, row{"", "", "  from " + written})
			}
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
		widest = max(widest, typeset.Width(r.position))
	}
	for _, r := range rows {
		c.field(r.label, typeset.Pad(c.paint(faint, r.position), widest+2)+r.text)
	}
}

// A place is some states that have conflicts on the same tokens.
type place struct {
	states []lalr.StateID
	tokens []spec.SymbolID
}

// placesOf lists where a group's conflicts are. If that would take more than
// maxPlaces lines, it returns one place with all the states and all the tokens.
func placesOf(g *cause.Group) []place {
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

func (c *conflictWriter) places(g *cause.Group) {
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
		c.words(label, append(words, spell.Symbols(c.g, p.tokens)...))
		label = ""
	}
}

// otherExamples shows the conflicts that the group's lead does not stand for: all
// of them if the style asks for that, and otherwise the first undecided one.
func (c *conflictWriter) otherExamples(g *cause.Group) {
	shown := g.Conflicts[g.Lead].Cause
	for i := range g.Conflicts {
		other := &g.Conflicts[i]
		if i != g.Lead && (c.every || other.Cause == cause.Undecided && shown != cause.Undecided) {
			c.examples(other, true, false)
			shown = cause.Undecided
		}
	}
}

// inFileOrder puts the side of the earlier of two reductions first.
func inFileOrder[Side any](conflict *cause.Conflict, sides []Side) []Side {
	if conflict.Rival.Kind == lalr.Reduce && conflict.Rival.Rule() > conflict.Rule && len(sides) == 2 {
		return []Side{sides[1], sides[0]}
	}
	return sides
}

// examples writes the sentences of a conflict. If placed, it first says in which
// state and on which token that is. If drawn, it adds the derivations.
func (c *conflictWriter) examples(conflict *cause.Conflict, placed, drawn bool) {
	if len(conflict.Examples) == 0 {
		return
	}
	c.line("")
	if placed {
		verdict := ""
		if !drawn {
			verdict = ": " + strings.ToLower(Title(c.a, conflict.Cause))
		}
		c.field("At", fmt.Sprintf("State %d, on %s%s", conflict.State, spell.Symbol(c.g, conflict.Rival.Token), verdict))
	}
	for i, e := range inFileOrder(conflict, conflict.Examples) {
		if i > 0 && drawn {
			c.line("")
		}
		c.words("Example", c.paintDot(spell.Marked(c.g, e.Tokens, e.At)))
		if text := ExampleText(c.explained, &e); text != "" {
			c.words("As text", c.paintDot(strings.Split(text, " ")))
		}
		if len(c.g.Starts) > 1 {
			c.field("", c.paint(faint, "(from the start symbol "+spell.Symbol(c.g, e.Start)+")"))
		}
		if !e.Reached {
			c.field("", c.paint(faint, "("+NotReached+")"))
		}
		for _, d := range inFileOrder(conflict, e.Derivations) {
			if drawn {
				c.line("")
				c.derivation(conflict, d)
			}
		}
	}
}
