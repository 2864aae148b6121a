// Package check finds all that is wrong with a grammar. The generator, gaur check
// and the editor all use it, so that they cannot disagree.
package check

import (
	"context"
	"errors"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/audit"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Mode says how much is asked of a grammar.
type Mode uint8

// The modes.
const (
	// Study asks only for an automaton. The code may be in any language.
	Study Mode = iota

	// Generate finds all that would stop a parser from being written, and warns only
	// of mistakes in a %lexer.
	Generate

	// Review is Study, with a warning wherever Generate would find an error and for
	// likely mistakes, and with errors for conflicts that the grammar does not expect.
	Review

	// Edit is Review, but leaves conflicts that the grammar does not expect to the
	// caller. The search for their examples would hold up all other diagnostics.
	Edit
)

// A Result is as much as could be made of a grammar.
type Result struct {
	Tree        *syntax.File
	Grammar     *spec.Grammar      // as in a spec.Reading, if there is no automaton
	Automaton   *lalr.Automaton    // or nil, if errors prevent one
	Scanner     *scanner.Automaton // likewise, or if there is no %lexer
	Diagnostics spec.Diagnostics   // in the order of the file
}

// The codes of errors, beside spec's "invalid". docs/check.md lists all codes, which never change.
const (
	CodeTooLarge = "too-large"
	CodeExpect   = "expect"
	CodeConflict = "conflict"
)

// Run checks a grammar. It fails only if ctx is cancelled, or the construction is unknown.
func Run(ctx context.Context, filename string, data []byte, mode Mode, construction lalr.Construction) (*Result, error) {
	purpose := spec.ForAnalysis
	if mode == Generate {
		purpose = spec.ForGeneration
	}
	reading, err := spec.Read(ctx, filename, data, purpose)
	if err != nil {
		return nil, err
	}
	return Reading(ctx, reading, mode, construction)
}

// Reading is Run for a grammar that has been read already.
func Reading(ctx context.Context, reading *spec.Reading, mode Mode, construction lalr.Construction) (_ *Result, err error) {
	r := &Result{Tree: detail.TextOf(reading).Tree, Grammar: reading.Grammar, Diagnostics: reading.Diagnostics.Errors()}
	if len(r.Diagnostics) > 0 {
		return r, nil
	}

	if r.Grammar.Lexer != nil {
		if r.Scanner, r.Diagnostics = scanner.Build(r.Grammar); r.Scanner == nil {
			return r, nil
		}
		if r.Diagnostics = append(r.Diagnostics, lexerWarnings(r.Grammar)...); mode == Study {
			r.Diagnostics = nil
		}
	}
	r.Automaton, err = lalr.BuildContext(ctx, r.Grammar, construction)
	var tooLarge spec.Diagnostic
	switch {
	case errors.As(err, &tooLarge):
		r.add(spec.SeverityError, CodeTooLarge, tooLarge)
	case err != nil:
		return nil, err
	case mode != Study:
		r.checkAutomaton(ctx, mode)
	}
	if mode == Review || mode == Edit {
		r.Diagnostics = slices.Concat(r.Diagnostics, reading.Diagnostics, warnings(r.Grammar, r.Automaton))
	}
	r.obeyComments(mode == Review || mode == Edit)
	slices.SortStableFunc(r.Diagnostics, func(a, b spec.Diagnostic) int { return a.Pos.Compare(b.Pos) })
	return r, ctx.Err()
}

func (r *Result) checkAutomaton(ctx context.Context, mode Mode) {
	r.add(spec.SeverityError, CodeExpect, audit.UnmetExpectations(r.Automaton)...)
	_, badExamples := simulate.ErrorSites(r.Automaton)
	if mode == Generate {
		r.add(spec.SeverityError, "invalid", badExamples...)
		return
	}
	r.add(spec.SeverityWarning, "cannot-generate", badExamples...)
	r.add(spec.SeverityWarning, "hidden-conflict", r.hiddenConflicts(ctx)...)
	if mode == Review && r.Grammar.Settings.Expect == nil {
		r.add(spec.SeverityError, CodeConflict, conflicts(ctx, r.Automaton)...)
	}
}

func (r *Result) add(severity spec.Severity, code string, list ...spec.Diagnostic) {
	for _, d := range list {
		d.Severity, d.Code = severity, code
		r.Diagnostics = append(r.Diagnostics, d)
	}
}

// aboutRule returns a diagnostic that spans the text of a rule.
func aboutRule(g *spec.Grammar, id spec.RuleID, format string, args ...any) spec.Diagnostic {
	d := g.Diagnosticf(g.Rules[id].Pos, format, args...)
	if end := g.Rules[id].Origin.Span.End; end.Compare(d.End) > 0 {
		d.End = end
	}
	return d
}
