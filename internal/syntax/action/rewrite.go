package action

import (
	"cmp"
	"slices"
	"strings"
)

// An Edit puts other text in the place of a span, which may be empty.
type Edit struct {
	Span
	Text string
}

// Rewrite returns a text after some edits, which must not overlap. Insertions at one
// place keep their order, and come before a replacement there.
func Rewrite(text string, edits []Edit) string {
	slices.SortStableFunc(edits, func(a, b Edit) int { return cmp.Or(a.Start-b.Start, a.End-b.End) })
	var result strings.Builder
	done := 0
	for _, e := range edits {
		result.WriteString(text[done:e.Start])
		result.WriteString(e.Text)
		done = e.End
	}
	return result.String() + text[done:]
}
