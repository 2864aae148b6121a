// Package format lays a grammar out as docs/editors.md describes. Like gofmt, it
// settles spaces and indentation, and leaves most line ends to the author.
//
// It cuts the tree into words, each with the comments before it (words.go). The
// printer puts the words of each declaration and rule on lines (declarations.go,
// rules.go), with Go code as gofmt writes it (gocode.go). Last, the cells of
// neighbouring lines are aligned (lines.go).
//
// Only spaces change, but for optional signs: a rule keeps at most one semicolon
// and a declaration none, an action loses any = before it, and %= becomes %prec.
package format

import (
	"context"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/source"
)

// Edits returns what formatting changes in a tree's text, or else the syntax errors
// that forbid it. If the code is in another language than Go, it is only indented.
// The result means nothing once ctx is cancelled.
func Edits(ctx context.Context, tree *syntax.File, otherLanguage bool) ([]source.Edit, []syntax.Error) {
	if len(tree.Errors) > 0 {
		return nil, tree.Errors
	}
	parts := partsOf(tree)
	p := &printer{tree: tree, code: newCodeFormatter(tree, otherLanguage), layout: layoutOf(tree.Source.Text, parts)}
	for _, part := range parts {
		if ctx.Err() != nil {
			return nil, nil
		}
		// The parser matches words by their text, and so takes an epilogue such as %empty for one.
		if last := part.words[len(part.words)-1]; last.Type == syntax.Epilogue && part.Kind != syntax.EpilogueNode {
			return nil, []syntax.Error{{Offset: last.Start, Message: "what follows the second %% must be Go code"}}
		}
		p.part(part)
	}
	if len(p.code.errors) > 0 {
		return nil, p.code.errors
	}
	return changedLines(tree.Source.Text, p.page.String()), nil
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
