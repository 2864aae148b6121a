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

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// Text returns a tree's text as it is formatted, or else the syntax errors
// that forbid that. If the code is in another language than Go, it is only indented.
// The result means nothing once ctx is cancelled.
func Text(ctx context.Context, tree *syntax.File, otherLanguage bool) (string, []syntax.Error) {
	if len(tree.Errors) > 0 {
		return "", tree.Errors
	}
	parts := partsOf(tree)
	p := &printer{tree: tree, code: newCodeFormatter(tree, otherLanguage), layout: layoutOf(tree.Source.Text, parts)}
	for _, part := range parts {
		if ctx.Err() != nil {
			return "", nil
		}
		// The parser matches words by their text, and so takes an epilogue such as %empty for one.
		if last := part.words[len(part.words)-1]; last.Type == syntax.Epilogue && part.Kind != syntax.EpilogueNode {
			return "", []syntax.Error{{Offset: last.Start, Message: "what follows the second %% must be Go code"}}
		}
		p.part(part)
	}
	if len(p.code.errors) > 0 {
		return "", p.code.errors
	}
	return p.page.String(), nil
}
