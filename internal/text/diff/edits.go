package diff

import (
	"strings"

	"github.com/gaur-yacc/gaur/internal/text/source"
)

// Edits returns the edits that turn one text into another. Each replaces whole lines.
func Edits(old, new string) (edits []source.Edit) {
	a, b := splitLines([]byte(old)), splitLines([]byte(new))
	starts := []int{0}
	for i, line := range a {
		starts = append(starts, starts[i]+len(line))
	}
	for _, c := range compare(a, b) {
		edits = append(edits, source.Edit{Start: starts[c.oldStart], End: starts[c.oldEnd], Text: strings.Join(b[c.newStart:c.newEnd], "")})
	}
	return edits
}
