package findings

import (
	"encoding/json"
	"io"

	"github.com/gaur-yacc/gaur/internal/check"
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

// WriteJSON writes a result, and whether it counts as a success.
func WriteJSON(w io.Writer, r *check.Result, ok bool) error {
	result := checkJSON{OK: ok, Diagnostics: []diagnosticJSON{}}
	for _, d := range r.Diagnostics {
		result.Diagnostics = append(result.Diagnostics, diagnosticJSON{d.Filename, d.Pos.Line, d.Pos.Column, d.Severity.String(), d.Code, d.Message})
	}
	if a := r.Automaton; a != nil {
		g := a.Grammar
		result.Counts = &countsJSON{Tokens: g.NumTokens, Nonterminals: len(g.Symbols) - g.NumTokens, Rules: len(g.Rules), States: len(a.States)}
		result.Counts.ShiftReduce, result.Counts.ReduceReduce = a.CountConflicts()
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(result)
}
