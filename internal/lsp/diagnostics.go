package lsp

import (
	"context"
	"slices"
	"time"

	"github.com/gaur-yacc/gaur/internal/check"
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
	late := time.After(exampleWait)
	result, err := s.check(ctx)
	if err != nil {
		return err
	}
	if !hasUnexpectedConflicts(result) {
		publish(s.diagnostics(result, nil))
		return nil
	}

	var conflicts []conflict
	explained := make(chan error, 1)
	go func() {
		var err error
		defer func() { explained <- err }()
		defer catch(&err)
		conflicts, err = s.explain(ctx, result)
	}()
	select {
	case err = <-explained:
	case <-late:
		publish(s.diagnostics(result, nil))
		err = <-explained
	}
	publish(s.diagnostics(result, conflicts))
	return err
}

func hasUnexpectedConflicts(r *check.Result) bool {
	return r.Automaton != nil && len(r.Automaton.Conflicts) > 0 && slices.ContainsFunc(r.Diagnostics, func(d spec.Diagnostic) bool {
		return d.Code == check.CodeConflict || d.Code == check.CodeExpect
	})
}

// diagnostics returns those of a check, in which any explained conflicts take the place of its own.
func (s *snapshot) diagnostics(r *check.Result, conflicts []conflict) []protocol.Diagnostic {
	list := []protocol.Diagnostic{}
	for _, c := range conflicts {
		list = append(list, c.diagnostics...)
	}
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
