package main

import (
	"encoding/json"
	"io"
	"slices"

	"github.com/gaur-yacc/gaur/spec"
)

// The form of gaur check --json, which docs/check.md describes.
type (
	checkJSON struct {
		OK          bool             `json:"ok"`
		Diagnostics []diagnosticJSON `json:"diagnostics"`
		Counts      *countsJSON      `json:"counts"`
	}
	diagnosticJSON struct {
		File     string `json:"file"`
		Line     int    `json:"line"`
		Column   int    `json:"column"`
		Severity string `json:"severity"`
		Code     string `json:"code"`
		Message  string `json:"message"`
	}
	countsJSON struct {
		Tokens       int `json:"tokens"`
		Nonterminals int `json:"nonterminals"`
		Rules        int `json:"rules"`
		States       int `json:"states"`
		ShiftReduce  int `json:"shiftReduce"`
		ReduceReduce int `json:"reduceReduce"`
	}
)

func (v *verdict) writeJSON(w io.Writer, ok bool) error {
	result := checkJSON{OK: ok, Diagnostics: []diagnosticJSON{}}
	for _, d := range v.errors {
		result.Diagnostics = append(result.Diagnostics, diagnosticJSON{v.path, d.Pos.Line, d.Pos.Column, "error", v.errorCode, d.Message})
	}
	for _, d := range v.warnings {
		result.Diagnostics = append(result.Diagnostics, diagnosticJSON{v.path, d.Pos.Line, d.Pos.Column, "warning", d.Code, d.Message})
	}
	slices.SortStableFunc(result.Diagnostics, func(a, b diagnosticJSON) int {
		return spec.Pos{Line: a.Line, Column: a.Column}.Compare(spec.Pos{Line: b.Line, Column: b.Column})
	})
	if a := v.automaton; a != nil {
		g := a.Grammar
		result.Counts = &countsJSON{Tokens: g.NumTokens, Nonterminals: len(g.Symbols) - g.NumTokens, Rules: len(g.Rules), States: len(a.States)}
		result.Counts.ShiftReduce, result.Counts.ReduceReduce = a.CountConflicts()
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(result)
}
