// Package reformat formats a grammar's whole file, for gaur fmt.
package reformat

import (
	"context"
	"slices"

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
	text := detail.TextOf(reading)
	tree := text.Tree
	edits, mistakes := format.Edits(ctx, tree, text.OtherLanguage)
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

func diagnostics(g *spec.Grammar, file *source.File, mistakes []syntax.Error) (list spec.Diagnostics) {
	for _, mistake := range slices.SortedStableFunc(slices.Values(mistakes), func(a, b syntax.Error) int { return a.Offset - b.Offset }) {
		line, column := file.Position(mistake.Offset)
		list = append(list, g.Diagnosticf(spec.Pos{Line: line, Column: column}, "%s%s", mistake.Message, mistake.Hint))
	}
	return list
}
