// Package spelling finds the name that a misspelt one was meant to be.
package spelling

import (
	"iter"
	"strings"
)

// maxLength keeps the quadratic comparison away from names that nobody types.
const maxLength = 100

// Nearest returns the first of the closest candidates, or "" if none is close.
func Nearest(name string, candidates iter.Seq[string]) string {
	want := []rune(strings.ToLower(name))
	if len(want) > maxLength {
		return ""
	}
	// A third of the letters may be wrong, but never all of them.
	best, bound := "", min(max(len(want)/3, 1), len(want)-1)+1
	for candidate := range candidates {
		have := []rune(strings.ToLower(candidate))
		if candidate == name || max(len(have)-len(want), len(want)-len(have)) >= bound {
			continue
		}
		if d := distance(want, have); d < bound {
			best, bound = candidate, d
		}
	}
	return best
}

// A Hint is the name that a message suggests, or "". It prints as the end of the message.
type Hint string

// Suggest returns the nearest candidate as a Hint.
func Suggest(name string, candidates iter.Seq[string]) Hint { return Hint(Nearest(name, candidates)) }

func (h Hint) String() string {
	if h == "" {
		return ""
	}
	return "; did you mean " + string(h) + "?"
}

// HintAmong returns the Hint that is among the arguments of a message, or "".
func HintAmong(args []any) Hint {
	for _, arg := range args {
		if hint, ok := arg.(Hint); ok {
			return hint
		}
	}
	return ""
}

// distance counts the insertions, deletions, replacements and swaps of
// neighbours that turn a into b.
func distance(a, b []rune) int {
	var rows [3][2 * maxLength]int
	older, above, row := &rows[0], &rows[1], &rows[2]
	for j := range len(b) + 1 {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, above, row = above, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			replace := above[j-1]
			if a[i-1] != b[j-1] {
				replace++
			}
			row[j] = min(replace, above[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
