package lsp

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/spec"
)

// maxDiagnostics keeps a file that is no grammar from flooding the editor.
const maxDiagnostics = 2000

// exampleWait is how long after the start of a check its diagnostics wait for the
// examples of conflicts. Where those come in time, the list does not flicker.
const exampleWait = 100 * time.Millisecond

// diagnose publishes the diagnostics of a snapshot. If the examples of its conflicts
// take long, it publishes first without them and then again.
func (s *snapshot) diagnose(ctx context.Context, publish func([]protocol.Diagnostic)) (err error) {
	defer catch(&err)
	if ctx.Err() != nil {
		return ctx.Err()
	}
	start := time.Now()
	result, err := s.check(ctx)
	if err != nil {
		return err
	}
	if !hasUnexpectedConflicts(result) {
		publish(s.diagnostics(result, nil))
		return nil
	}

	sketch := s.diagnostics(result, s.sketchConflicts(result))
	publishSketch := sync.OnceFunc(func() { publish(sketch) })
	timer := time.AfterFunc(exampleWait-time.Since(start), publishSketch)
	report, err := cause.Explain(ctx, sentences.New(result.Automaton), explainOptions(result.Grammar))
	if !timer.Stop() {
		publishSketch() // waits for it, so that the sketch cannot come last
	}
	if err != nil {
		return err
	}
	var explained []protocol.Diagnostic
	for i := range report.Groups {
		explained = append(explained, s.conflictDiagnostics(result, &report.Groups[i])...)
	}
	publish(s.diagnostics(result, explained))
	return nil
}

// hasUnexpectedConflicts reports whether there are conflicts, and no %expect that is met.
func hasUnexpectedConflicts(r *check.Result) bool {
	isUnmet := func(d spec.Diagnostic) bool { return d.Code == check.CodeExpect }
	return r.Automaton != nil && len(r.Automaton.Conflicts) > 0 && (r.Grammar.Settings.Expect == nil || slices.ContainsFunc(r.Diagnostics, isUnmet))
}

// diagnostics returns those of a check and those for its conflicts, by line.
func (s *snapshot) diagnostics(r *check.Result, conflicts []protocol.Diagnostic) []protocol.Diagnostic {
	list := append([]protocol.Diagnostic{}, conflicts...)
	for _, d := range r.Diagnostics {
		list = append(list, s.diagnostic(d))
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
