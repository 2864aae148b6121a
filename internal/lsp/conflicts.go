package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/internal/render/spell"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
	"github.com/gaur-yacc/gaur/spec"
)

// A conflict is a group of them in which the same rules compete.
type conflict struct {
	group       *explain.Group
	diagnostics []protocol.Diagnostic // one on each of those rules
}

// A competitor is a rule that takes part in a conflict.
type competitor struct {
	span   syntax.Span
	shifts bool
	move   string // such as "reduce e: e '+' e •"
}

// explain finds the examples for a check's conflicts.
func (s *snapshot) explain(ctx context.Context, r *check.Result) ([]conflict, error) {
	list, err := s.conflicts.get(ctx, func() (*[]conflict, error) {
		report, err := explainUntil(ctx, r.Automaton)
		if err != nil {
			return nil, err
		}
		list := make([]conflict, len(report.Groups))
		for i := range report.Groups {
			list[i] = conflict{&report.Groups[i], s.conflictDiagnostics(r, &report.Groups[i])}
		}
		return &list, nil
	})
	if err != nil {
		return nil, err
	}
	return *list, nil
}

// explainUntil gives up soon after ctx is cancelled. The search takes no context, so
// it is left by a panic from its report of progress.
func explainUntil(ctx context.Context, a *lalr.Automaton) (_ *explain.Report, err error) {
	defer func() {
		if err != nil {
			_ = recover()
		}
	}()
	return explain.Explain(a, explain.Options{Progress: func(int) {
		if err = ctx.Err(); err != nil {
			panic(err)
		}
	}}), nil
}

func (s *snapshot) conflictDiagnostics(r *check.Result, group *explain.Group) (list []protocol.Diagnostic) {
	const maxRelated = 8
	// Under a %expect some of the conflicts are meant, and the error is on that line.
	severity := protocol.SeverityError
	if r.Grammar.Settings.Expect != nil {
		severity = protocol.SeverityWarning
	}
	competitors := s.competitors(r.Grammar, group)
	headline, evidence := conflictHeadline(r.Grammar, group), conflictEvidence(r.Automaton, &group.Conflicts[group.Lead])
	for i, own := range competitors {
		if slices.ContainsFunc(competitors[:i], func(c competitor) bool { return c.span == own.span }) {
			continue
		}
		d := protocol.Diagnostic{Range: s.text().rangeOf(own.span), Severity: severity, Code: check.CodeConflict, Source: "gaur"}
		d.Message = headline + "\nThe parser can " + own.move
		for _, rival := range competitors {
			if rival != own && len(d.RelatedInformation) < maxRelated && (group.Rival == lalr.Reduce || rival.shifts != own.shifts) {
				if d.RelatedInformation == nil {
					d.Message += "\nor " + rival.move
				}
				d.RelatedInformation = append(d.RelatedInformation, protocol.RelatedInformation{Location: s.location(rival.span), Message: "or " + rival.move})
			}
		}
		d.Message += evidence
		list = append(list, d)
	}
	return list
}

func (s *snapshot) competitors(g *spec.Grammar, group *explain.Group) (list []competitor) {
	add := func(verb string, item lalr.Item) {
		span := g.Rules[item.Rule].Origin.Span
		list = append(list, competitor{s.ruleSpan(span), verb == "shift", verb + " " + strings.Join(spell.Item(g, item), " ")})
	}
	for _, rule := range group.Reduces {
		add("reduce", lalr.Item{Rule: rule, Dot: int32(len(g.Rules[rule].RHS))})
	}
	for _, item := range group.Shifts {
		add("shift", item)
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

// conflictHeadline returns, for example, "shift/reduce conflict on '+' '*'".
func conflictHeadline(g *spec.Grammar, group *explain.Group) string {
	const maxTokens = 5
	var tokens []spec.SymbolID
	for _, c := range group.Conflicts {
		tokens = append(tokens, c.Rival.Token)
	}
	slices.Sort(tokens)
	kind := "shift/reduce"
	if group.Rival == lalr.Reduce {
		kind = "reduce/reduce"
	}
	return fmt.Sprintf("%s conflict on %s", kind, listOf(g, slices.Compact(tokens), maxTokens))
}

// conflictEvidence returns the lines that give a conflict's examples and its cause.
func conflictEvidence(a *lalr.Automaton, c *explain.Conflict) (lines string) {
	for _, e := range c.Examples {
		lines += "\nExample: " + strings.Join(spell.Marked(a.Grammar, e.Tokens, e.At), " ")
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
