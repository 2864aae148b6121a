package samples

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// How many are named, of the rules with one reason and of the tokens without text.
const (
	maxRules  = 10
	maxTokens = 5
)

// WriteMissed lists the rules that the sentences so far have not reached, by reason.
// Unless all is set, it names only the first few of each. If there are none, it writes nothing.
func (s *Source) WriteMissed(w io.Writer, all bool) error {
	var byStatus [sentences.Unreachable + 1][]spec.RuleID
	total := 0
	for id := range spec.RuleID(len(s.g.Rules)) {
		if lhs := s.g.Rules[id].LHS; int(lhs) != s.g.NumTokens && !s.g.Symbols[lhs].IsMidRule() {
			byStatus[s.tour.Status(id)] = append(byStatus[s.tour.Status(id)], id)
			total++
		}
	}
	reached := len(byStatus[sentences.Reached])
	if reached == total {
		return nil
	}
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%s: the sentences reach %d of %s\n", s.g.Filename, reached, typeset.Count(total, "rule"))
	for status := sentences.Untried; status <= sentences.Unreachable; status++ {
		rules := byStatus[status]
		if len(rules) > 0 {
			fmt.Fprintf(out, "%d missed, since %s:\n", len(rules), s.reason(status))
		}
		for i, id := range rules {
			if i == maxRules && !all {
				fmt.Fprintf(out, "\tand %d more, which --all lists\n", len(rules)-i)
				break
			}
			pos := s.g.Rules[id].Pos
			fmt.Fprintf(out, "\t%s:%d:%d: %s\n", s.g.Filename, pos.Line, pos.Column, spell.Rule(s.g, id))
		}
	}
	return out.Flush()
}

func (s *Source) reason(status sentences.Status) string {
	switch status {
	case sentences.Untried:
		return "there are too few sentences; leave out -n"
	case sentences.NotFound:
		if s.writer != nil {
			return "the search found no text that the lexer and the parser read that way"
		}
		return "the search found no sentence that the parser reads that way"
	case sentences.NeverReduced:
		return "conflicts or precedence keep the parser from reducing them"
	case sentences.NeedsToken:
		if s.writer == nil || len(s.writer.textless()) == 0 {
			return "they need the error token"
		}
		names := spell.Symbols(s.g, s.writer.textless())
		if len(names) > maxTokens {
			names = append(names[:maxTokens], spell.Ellipsis)
		}
		return "they need the error token, or one that no rule of the lexer matches (" + strings.Join(names, " ") + "); --tokens does without the lexer"
	}
	return "the start symbol " + spell.Symbol(s.g, s.g.Rules[s.g.Starts[s.start]].RHS[0]) + " does not lead to them"
}
