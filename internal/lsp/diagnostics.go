package lsp

import (
	"context"
	"slices"
	"time"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/diagnose"
	"github.com/gaur-yacc/gaur/internal/language"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/spec"
)

// maxDiagnostics keeps a file that is no grammar from flooding the editor.
const maxDiagnostics = 2000

// The examples of conflicts can take long. Both times count from the start of a check.
const (
	// sketchAfter is when a check that has not ended is presumed to be searching for examples.
	sketchAfter = 50 * time.Millisecond

	// draftAfter is when diagnostics without examples are published. Where the examples
	// come sooner, the list does not flicker.
	draftAfter = 100 * time.Millisecond
)

// A stage is how far the diagnostics of a snapshot have come.
type stage uint8

const (
	sketched stage = iota + 1 // only the rules that have conflicts
	checked                   // all that gaur check says
	final                     // with an example on each rule that competes
)

type progress struct {
	stage stage
	list  []protocol.Diagnostic
	err   error // at the final stage only
}

// diagnose publishes the diagnostics of a snapshot: once, unless that takes long.
func (s *snapshot) diagnose(ctx context.Context, publish func([]protocol.Diagnostic)) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	reports := make(chan progress, final) // with room for each stage, so that no sender waits
	go func() {
		list, err := s.finalDiagnostics(ctx, reports)
		reports <- progress{final, list, err}
	}()
	defer time.AfterFunc(sketchAfter, func() {
		if list, _ := s.sketchConflicts(ctx); list != nil { // any error is the check's too
			reports <- progress{stage: sketched, list: list}
		}
	}).Stop()

	var best progress
	for early := time.After(draftAfter); best.stage != final; {
		select {
		case <-early:
			early = nil
		case next := <-reports:
			if next.stage < best.stage {
				continue
			}
			best = next
		}
		if best.list != nil && (early == nil || best.stage == final) {
			publish(best.list)
		}
	}
	return best.err
}

func (s *snapshot) finalDiagnostics(ctx context.Context, reports chan<- progress) (_ []protocol.Diagnostic, err error) {
	defer catch(&err)
	result, err := s.check(ctx)
	if err != nil {
		return nil, err
	}
	list := s.diagnostics(result, nil)
	if !hasUnexpectedConflicts(result) {
		return list, nil
	}
	reports <- progress{stage: checked, list: list}
	groups, _, err := diagnose.Explain(ctx, language.New(result.Automaton), explainOptions(result.Grammar))
	if err != nil {
		return nil, err
	}
	var explained []protocol.Diagnostic
	for i := range groups {
		explained = append(explained, s.conflictDiagnostics(result, &groups[i])...)
	}
	return s.diagnostics(result, explained), nil
}

func hasUnexpectedConflicts(r *check.Result) bool {
	return r.Automaton != nil && len(r.Automaton.Conflicts) > 0 && slices.ContainsFunc(r.Diagnostics, func(d spec.Diagnostic) bool {
		return d.Code == check.CodeConflict || d.Code == check.CodeExpect
	})
}

// diagnostics returns those of a check, in which any explained conflicts take the place of its own.
func (s *snapshot) diagnostics(r *check.Result, conflicts []protocol.Diagnostic) []protocol.Diagnostic {
	list := append([]protocol.Diagnostic{}, conflicts...)
	for _, d := range r.Diagnostics {
		if conflicts == nil || d.Code != check.CodeConflict {
			list = append(list, s.diagnostic(d))
		}
	}
	if len(list) > maxDiagnostics {
		slices.SortStableFunc(list, func(a, b protocol.Diagnostic) int { return a.Severity - b.Severity })
		list = list[:maxDiagnostics]
	}
	slices.SortStableFunc(list, func(a, b protocol.Diagnostic) int { return int(a.Range.Start.Line) - int(b.Range.Start.Line) })
	return list
}

func (s *snapshot) diagnostic(d spec.Diagnostic) protocol.Diagnostic {
	severity := protocol.SeverityError
	if d.Severity == spec.SeverityWarning {
		severity = protocol.SeverityWarning
	}
	return protocol.Diagnostic{Range: s.text().rangeOf(s.text().spanBetween(d.Pos, d.End)), Severity: severity, Code: d.Code, Source: "gaur", Message: d.Message}
}
