package lsp

import "github.com/gaur-yacc/gaur/internal/reformat"

// formatting answers null for a text with syntax errors. They are on the screen
// already, and an error would pop up at every save.
func (q *query) formatting() (any, error) {
	if q.isMended || q.tree.Truncated {
		return nil, nil
	}
	edits, mistakes := reformat.Edits(q.ctx, q.whole)
	if len(mistakes) > 0 {
		return nil, nil
	}
	return q.text().textEdits(edits), nil
}
