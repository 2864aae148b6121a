package lsp

import (
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax/format"
)

// formatting answers null for a text with syntax errors. They are on the screen
// already, and an error would pop up at every save.
func (q *query) formatting() (any, error) {
	if q.isMended || q.tree.Truncated {
		return nil, nil
	}
	edits, mistakes := format.Edits(q.ctx, q.tree, detail.TextOf(q.whole).OtherLanguage)
	if len(mistakes) > 0 {
		return nil, nil
	}
	return q.text().textEdits(edits), nil
}
