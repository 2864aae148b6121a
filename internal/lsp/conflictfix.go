package lsp

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/jsonrpc"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// conflictFixes returns those of gaur fix for the conflicts of the rules in the query's range.
func (q *query) conflictFixes(r *check.Result) (actions []protocol.CodeAction, _ error) {
	// Editors ask at every move of the cursor, and each fix that is tried costs an automaton.
	if !hasUnexpectedConflicts(r) || !q.isAboutConflict(r.Automaton) {
		return nil, nil
	}
	analysis, err := q.analyse(r)
	if err != nil {
		return nil, err
	}
	for i := range analysis.Groups {
		group := &analysis.Groups[i]
		diagnostics := slices.DeleteFunc(q.conflictDiagnostics(r, &group.Group), func(d protocol.Diagnostic) bool { return !q.isAbout(d) })
		for rank, f := range group.Fixes {
			action := protocol.CodeAction{Title: f.Title, Kind: protocol.QuickFix, Diagnostics: diagnostics, Edit: q.workspaceEdit(f.Edits)}
			action.IsPreferred = q.client.CodeAction.IsPreferred && rank == 0 && f.IsSafe()
			if reading := conflicts.ReadingOf(group, rank); reading != "" {
				action.Title += ", to read " + cause.Spell(r.Grammar, group.Decision.Input) + " " + reading
			}
			if f.Needs&fix.Timing != 0 {
				action.Title += ". An action may then run at another time."
			}
			if f.Doubt != "" {
				action.Title = strings.TrimSuffix(action.Title, ".") + ". " + f.Doubt
			}
			isRepeat := slices.ContainsFunc(actions, func(a protocol.CodeAction) bool {
				return slices.Equal(a.Edit.Changes[q.uri], action.Edit.Changes[q.uri])
			})
			if len(diagnostics) > 0 && len(f.Edits) > 0 && !isRepeat {
				actions = append(actions, action)
			}
		}
	}
	return actions, nil
}

// isAboutConflict reports whether the query may be about a rule that competes: one
// that is reduced in a conflict, or that has the conflict's token in it.
func (q *query) isAboutConflict(a *lalr.Automaton) bool {
	reduced, tokens := map[spec.RuleID]bool{}, map[spec.SymbolID]bool{}
	for _, c := range a.Conflicts {
		if reduced[c.Rule] = true; c.Rival.Kind == lalr.Reduce {
			reduced[c.Rival.Rule()] = true
		} else {
			tokens[c.Rival.Token] = true
		}
	}
	for id, rule := range a.Grammar.Rules {
		mayCompete := reduced[spec.RuleID(id)] || slices.ContainsFunc(rule.RHS, func(s spec.SymbolID) bool { return tokens[s] })
		if mayCompete && q.isAbout(protocol.Diagnostic{Range: q.text().rangeOf(q.ruleSpan(rule.Origin.Span))}) {
			return true
		}
	}
	return false
}

// analyse searches for fixes. It gives up once the text has changed, after a moment
// in which a short search can still end.
func (q *query) analyse(r *check.Result) (*fix.Analysis, error) {
	const grace = 250 * time.Millisecond
	ctx, cancel := context.WithCancel(q.ctx)
	defer cancel()
	defer context.AfterFunc(q.current, func() { time.AfterFunc(grace, cancel) })()
	analysis, err := q.analyses.get(ctx, func() (*fix.Analysis, error) { return findFixes(ctx, r) })
	if err != nil {
		return nil, jsonrpc.Errorf(jsonrpc.ContentModified, "the document has changed")
	}
	return analysis, nil
}

// findFixes makes the long search of gaur explain only where the quick one leaves a
// group without a safe fix. On a large grammar the quick one can afford to try none.
func findFixes(ctx context.Context, r *check.Result) (*fix.Analysis, error) {
	options := explainOptions(r.Grammar)
	analysis, err := fix.Analyse(ctx, r.Subject(), options)
	isOpen := func(g fix.Group) bool {
		return !g.Settled && (len(g.Fixes) == 0 || !g.Fixes[0].IsSafe() || g.Unfinished)
	}
	if err != nil || options.Thorough || !slices.ContainsFunc(analysis.Groups, isOpen) {
		return analysis, err
	}
	return fix.Analyse(ctx, r.Subject(), cause.Options{Thorough: true, Only: func(lalr.Conflict) bool { return true }}) // and no hidden ones
}
