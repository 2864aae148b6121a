package youtput

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// chunkSize is how much text is gathered for one write.
const chunkSize = 128 << 10

// A stateWriter writes the block of each state. A large grammar has half a
// million lines of them, so each piece of a line is spelt only once.
type stateWriter struct {
	a        *lalr.Automaton
	text     []byte
	prefixes []string // by symbol: the start of its line, such as "\tELSE  "
	numbers  []string // by state
	shifts   []string // by state: the whole line of a shift into it
}

func writeStates(w io.Writer, a *lalr.Automaton, inputs []cause.Input) error {
	g := a.Grammar
	s := &stateWriter{
		a:        a,
		text:     make([]byte, 0, 2*chunkSize),
		prefixes: make([]string, len(g.Symbols)),
		numbers:  make([]string, len(a.States)),
		shifts:   make([]string, len(a.States)),
	}
	for id, symbol := range g.Symbols {
		s.prefixes[id] = "\t" + symbol.String() + "  "
	}
	for id := range a.States {
		s.numbers[id] = strconv.Itoa(id)
	}
	conflicts := a.Conflicts
	for id := range lalr.StateID(len(a.States)) {
		for ; len(conflicts) > 0 && conflicts[0].State == id; conflicts = conflicts[1:] {
			s.conflict(conflicts[0])
		}
		s.state(id, inputs[id])
		if len(s.text) >= chunkSize || int(id) == len(a.States)-1 {
			if _, err := w.Write(s.text); err != nil {
				return err
			}
			s.text = s.text[:0]
		}
	}
	return nil
}

func (s *stateWriter) add(pieces ...string) {
	for _, piece := range pieces {
		s.text = append(s.text, piece...)
	}
}

// In the line about a conflict, goyacc prints these numbers as the state to shift
// to when the rival is a syntax error or acceptance.
const (
	goyaccErrorCode  = 8190
	goyaccAcceptCode = 8191
)

func (s *stateWriter) conflict(c lalr.Conflict) {
	g, token := s.a.Grammar, c.Rival.Token
	target := int(c.Rival.To())
	switch c.Rival.Kind {
	case lalr.Reduce:
		s.text = fmt.Appendf(s.text, "\n %d: reduce/reduce conflict  (red'ns %d and %d) on %s", c.State, c.Rival.Rule(), c.Rule, g.Name(token))
		return
	case lalr.Accept:
		target = goyaccAcceptCode
	case lalr.Fail:
		target = goyaccErrorCode
	}
	s.text = fmt.Appendf(s.text, "\n%d: shift/reduce conflict (shift %d(%d), red'n %d(%d)) on %s", c.State,
		target, g.Symbols[token].Precedence.Level, c.Rule, g.Symbols[g.Rules[c.Rule].PrecToken].Precedence.Level, g.Name(token))
}

func (s *stateWriter) state(id lalr.StateID, input cause.Input) {
	g, state := s.a.Grammar, &s.a.States[id]
	s.add("\nstate ", s.numbers[id], "\n")
	for _, item := range state.Kernel {
		s.item(item)
	}
	for _, reduction := range state.Reductions {
		if len(g.Rules[reduction.Rule].RHS) == 0 {
			s.item(lalr.Item{Rule: reduction.Rule})
		}
	}
	s.origins(state)
	s.input(input)
	s.resolutions(state.Resolutions)

	s.add("\n")
	for _, action := range state.Actions {
		switch prefix := s.prefixes[action.Token]; action.Kind {
		case lalr.Shift:
			line := &s.shifts[action.To()]
			if *line == "" {
				*line = prefix + "shift " + s.numbers[action.To()] + "\n"
			}
			s.text = append(s.text, *line...)
		case lalr.Reduce:
			s.reduce(prefix, action.Rule())
		case lalr.Accept:
			s.add(prefix, "accept\n")
		case lalr.Fail:
			s.add(prefix, "error\n")
		}
	}
	if state.Default != 0 {
		s.reduce("\t.  ", state.Default)
	} else {
		s.add("\t.  error\n")
	}

	s.add("\n")
	for _, t := range s.a.Gotos(id) {
		s.add(s.prefixes[t.Symbol], "goto ", s.numbers[t.To], "\n")
	}
}

func (s *stateWriter) reduce(prefix string, rule spec.RuleID) {
	s.add(prefix, "reduce ")
	s.text = strconv.AppendInt(s.text, int64(rule), 10)
	s.add(" (src line ")
	s.text = strconv.AppendInt(s.text, int64(s.a.Grammar.Rules[rule].ReportLine), 10)
	s.add(")\n")
}

func (s *stateWriter) item(item lalr.Item) {
	s.text = append(appendItem(append(s.text, '\t'), s.a.Grammar, item), '\n')
}

// maxItemContext is how many symbols an item shows on either side of its dot.
// Without a bound, the report would grow with the square of a rule's length.
const maxItemContext = 200

// appendItem spells an item as goyacc does, and not as package spell does: the
// dot replaces a space, as in "e:  e.'+' e", and a completed item ends in its
// rule's number.
func appendItem(text []byte, g *spec.Grammar, item lalr.Item) []byte {
	rule, dot := &g.Rules[item.Rule], int(item.Dot)
	text = append(append(text, g.Symbols[rule.LHS].Name...), ": "...)
	from, to := max(dot-maxItemContext, 0), min(dot+maxItemContext, len(rule.RHS))
	if from > 0 {
		text = append(text, " [...]"...)
	}
	for i := from; i <= to; i++ {
		if i == dot {
			text = append(text, '.')
		} else {
			text = append(text, ' ')
		}
		if i == to {
			break
		}
		if symbol := &g.Symbols[rule.RHS[i]]; symbol.Alias != "" {
			text = append(text, symbol.Alias...)
		} else if c := symbol.Name[0]; c == '"' || c == '\'' {
			text = append(text, strings.ReplaceAll(symbol.Name, `"`, `\"`)...)
		} else {
			text = append(text, symbol.Name...)
		}
	}
	if to < len(rule.RHS) {
		text = append(text, "[...]"...)
	} else if dot == len(rule.RHS) {
		text = append(strconv.AppendInt(append(text, "    ("...), int64(item.Rule), 10), ')')
	}
	return text
}
