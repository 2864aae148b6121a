package lsp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A competitor is a rule that takes part in a conflict.
type competitor struct {
	lalr.Item
	span    syntax.Span
	next    spec.SymbolID // the token that it would shift, unless it reduces
	reduces bool
}

// move returns what the parser would do for it, such as "reduce e: e '+' e •".
func (c competitor) move(g *spec.Grammar) string {
	verb := "shift "
	if c.reduces {
		verb = "reduce "
	}
	return verb + strings.Join(spell.Item(g, c.Item.Rule, int(c.Item.Dot)), " ")
}

// isIn reports whether it is a side of one conflict of its group.
func (c competitor) isIn(conflict *cause.Conflict) bool {
	if !c.reduces {
		return c.next == conflict.Rival.Token
	}
	return c.Rule == conflict.Rule || conflict.Rival.Kind == lalr.Reduce && c.Rule == conflict.Rival.Rule()
}

// explainOptions asks for the search that gaur check makes, so that the two agree.
func explainOptions(g *spec.Grammar) cause.Options {
	return cause.Options{Thorough: g.Settings.GLR}
}

// sketchConflicts marks the rules that are reduced in conflicts, until there are examples.
// Under %glr-parser only those can tell whether a conflict is a fault.
func (s *snapshot) sketchConflicts(r *check.Result) (list []protocol.Diagnostic) {
	marked := map[spec.Span]bool{}
	for _, c := range r.Automaton.Conflicts {
		if rule := r.Grammar.Rules[c.Rule].Origin.Span; !marked[rule] && !r.Grammar.Settings.GLR {
			message := conflictKind(c.Rival.Kind) + " conflict on " + spell.Symbol(r.Grammar, c.Rival.Token) + "; looking for an example"
			marked[rule], list = true, append(list, s.conflictDiagnostic(r.Grammar, s.ruleSpan(rule), message))
		}
	}
	return list
}

func (s *snapshot) conflictDiagnostic(g *spec.Grammar, span syntax.Span, message string) protocol.Diagnostic {
	// Under a %expect some of the conflicts are meant, and the error is on that line.
	severity := protocol.SeverityError
	if g.Settings.Expect != nil {
		severity = protocol.SeverityWarning
	}
	return protocol.Diagnostic{Range: s.text().rangeOf(span), Severity: severity, Code: check.CodeConflict, Source: "gaur", Message: message}
}

// conflictDiagnostics returns one for each rule that competes in a group.
func (s *snapshot) conflictDiagnostics(r *check.Result, group *cause.Group) (list []protocol.Diagnostic) {
	if group.Settled {
		return nil
	}
	const maxRelated = 8
	g, marked := r.Grammar, map[syntax.Span]bool{}
	competitors, headline := s.competitors(g, group), conflictHeadline(g, group)
	for _, own := range competitors {
		if marked[own.span] {
			continue
		}
		shown := conflictToShow(group, own)
		d := s.conflictDiagnostic(g, own.span, headline+"\nThe parser can "+own.move(g))
		for _, rival := range competitors {
			isRival := rival != own && (group.Rival == lalr.Reduce || rival.reduces != own.reduces)
			if isRival && rival.isIn(shown) && len(d.RelatedInformation) < maxRelated {
				d.Message += "\nor " + rival.move(g)
				d.RelatedInformation = append(d.RelatedInformation, protocol.RelatedInformation{Location: s.location(rival.span), Message: "or " + rival.move(g)})
			}
		}
		d.Message += conflictEvidence(r.Automaton, shown)
		if !s.client.PublishDiagnostics.RelatedInformation {
			d.RelatedInformation = nil
		}
		list, marked[own.span] = append(list, d), true
	}
	return list
}

// conflictToShow returns one with an example in which a competitor takes part, or else the group's lead.
func conflictToShow(group *cause.Group, own competitor) *cause.Conflict {
	lead := &group.Conflicts[group.Lead]
	for i := range group.Conflicts {
		if c := &group.Conflicts[i]; !own.isIn(lead) && own.isIn(c) && len(c.Examples) > 0 {
			return c
		}
	}
	return lead
}

func (s *snapshot) competitors(g *spec.Grammar, group *cause.Group) (list []competitor) {
	for _, id := range group.Reduces {
		rule := &g.Rules[id]
		list = append(list, competitor{Item: lalr.Item{Rule: id, Dot: int32(len(rule.RHS))}, span: s.ruleSpan(rule.Origin.Span), reduces: true})
	}
	for _, item := range group.Shifts {
		rule := &g.Rules[item.Rule]
		list = append(list, competitor{Item: item, span: s.ruleSpan(rule.Origin.Span), next: rule.RHS[item.Dot]})
	}
	return list
}

// ruleSpan returns the text of a rule without an action of several lines, which
// would be underlined all through.
func (s *snapshot) ruleSpan(rule spec.Span) syntax.Span {
	span := s.text().spanBetween(rule.Start, rule.End)
	written := s.text().Text[span.Start:span.End]
	for i := 0; i < len(written); i, _ = syntax.SkipGoText(written, i) {
		if written[i] == '{' && i > 0 && strings.Contains(written[i:], "\n") {
			span.End = span.Start + len(strings.TrimRight(written[:i], " \t\n"))
			break
		}
	}
	return span
}

// conflictHeadline returns "shift/reduce conflict on '+' '*'", say, and what is at stake.
func conflictHeadline(g *spec.Grammar, group *cause.Group) string {
	const maxTokens = 5
	var tokens []spec.SymbolID
	for _, c := range group.Conflicts {
		tokens = append(tokens, c.Rival.Token)
	}
	slices.Sort(tokens)
	return fmt.Sprintf("%s conflict on %s; %s", conflictKind(group.Rival), listOf(g, slices.Compact(tokens), maxTokens), group.Stake(g))
}

func conflictKind(rival lalr.ActionKind) string {
	if rival == lalr.Reduce {
		return "reduce/reduce"
	}
	return "shift/reduce"
}

// conflictEvidence returns the lines that give a conflict's examples and its cause.
func conflictEvidence(a *lalr.Automaton, c *cause.Conflict) (lines string) {
	for _, e := range c.Examples {
		lines += "\nExample: " + strings.Join(spell.Marked(a.Grammar, e.Tokens, e.At), " ")
		if readings, _, differ := cause.Readings(a.Grammar, &e); differ {
			lines += "\nRead as: " + readings[0] + "\nor as: " + readings[1]
		}
	}
	return lines + "\n" + conflicts.Cause(a, c)
}

// listOf spells the first few of some symbols, and counts the rest.
func listOf(g *spec.Grammar, symbols []spec.SymbolID, most int) string {
	list := strings.Join(spell.Symbols(g, symbols[:min(len(symbols), most)]), " ")
	if len(symbols) > most {
		list += fmt.Sprintf(" and %d more", len(symbols)-most)
	}
	return list
}
