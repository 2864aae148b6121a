// Package reformat formats a grammar's whole file, for gaur fmt and the language server.
package reformat

import (
	"context"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax/format"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/spec"
)

// Source formats a grammar's file, and keeps its encoding and its line ends. For a
// file with syntax errors, in the grammar or in its Go code, it returns spec.Diagnostics.
func Source(ctx context.Context, filename string, data []byte) ([]byte, error) {
	reading, err := spec.Read(ctx, filename, data, spec.ForAnalysis)
	if err != nil {
		return nil, err
	}
	if len(data) > spec.MaxFileSize {
		return nil, reading.Diagnostics
	}
	tree := detail.TextOf(reading).Tree
	edits, mistakes := Edits(ctx, reading)
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case len(mistakes) > 0:
		return nil, diagnostics(reading.Grammar, tree.Source, mistakes)
	case len(edits) == 0:
		return data, nil
	}
	return tree.Source.Apply(edits), nil
}

// Edits returns what formatting changes in a text, or else the syntax errors that
// forbid it. The result means nothing once ctx is cancelled.
func Edits(ctx context.Context, reading *spec.Reading) ([]source.Edit, []syntax.Error) {
	text := detail.TextOf(reading)
	formatted, mistakes := format.Text(ctx, text.Tree, text.OtherLanguage)
	if len(mistakes) > 0 || ctx.Err() != nil {
		return nil, mistakes
	}
	return changedLines(text.Tree.Source.Text, keepSilences(ctx, text.Tree, formatted)), nil
}

// changedLines returns one edit for the lines from the first that differs to the last.
func changedLines(old, new string) []source.Edit {
	if old == new {
		return nil
	}
	start := 0
	for start < min(len(old), len(new)) && old[start] == new[start] {
		start++
	}
	start = strings.LastIndexByte(old[:start], '\n') + 1
	kept := 0 // at the end
	for n := 1; n <= min(len(old), len(new))-start && old[len(old)-n] == new[len(new)-n]; n++ {
		if old[len(old)-n] == '\n' {
			kept = n - 1
		}
	}
	return []source.Edit{{Start: start, End: len(old) - kept, Text: new[start : len(new)-kept]}}
}

func diagnostics(g *spec.Grammar, file *source.File, mistakes []syntax.Error) (list spec.Diagnostics) {
	for _, mistake := range slices.SortedStableFunc(slices.Values(mistakes), func(a, b syntax.Error) int { return a.Offset - b.Offset }) {
		line, column := file.Position(mistake.Offset)
		list = append(list, g.Diagnosticf(spec.Pos{Line: line, Column: column}, "%s%s", mistake.Message, mistake.Hint))
	}
	return list
}
