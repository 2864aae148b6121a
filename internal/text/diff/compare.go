package diff

import "slices"

// A change replaces the old lines [oldStart, oldEnd) by the new lines
// [newStart, newEnd). Either range may be empty.
type change struct{ oldStart, oldEnd, newStart, newEnd int }

// maxDistance bounds the insertions and deletions that one search considers,
// since its memory grows with their square. Texts that differ by more are
// compared piece by piece, which is still correct but may not be shortest.
const maxDistance = 1024

// compare returns the changes that turn a into b, in order, with at least one
// common line between any two.
func compare(a, b []string) []change {
	var changes []change
	for x, y := 0, 0; x < len(a) || y < len(b); {
		steps, usedA, usedB := search(a[x:], b[y:])
		for _, s := range steps {
			c := change{x + s.oldStart, x + s.oldEnd, y + s.newStart, y + s.newEnd}
			if n := len(changes) - 1; n >= 0 && changes[n].oldEnd == c.oldStart && changes[n].newEnd == c.newStart {
				changes[n].oldEnd, changes[n].newEnd = c.oldEnd, c.newEnd
			} else {
				changes = append(changes, c)
			}
		}
		x, y = x+usedA, y+usedB
	}
	return changes
}

// search is the algorithm of Myers, "An O(ND) Difference Algorithm and Its
// Variations". It returns the one-line changes that turn a[:usedA] into
// b[:usedB], which are all of a and b unless maxDistance is reached.
func search(a, b []string) (steps []change, usedA, usedB int) {
	// furthest[d][i] is how many lines of a can be passed with d changes of
	// which i are deletions, or -1 if no such path stays within the texts.
	var furthest [][]int
	// from returns where the last change of that path leaves it in a.
	from := func(d, i int) (x int, deletes bool) {
		x = -1
		if i < d && furthest[d-1][i] >= 0 && furthest[d-1][i]+d-2*i <= len(b) {
			x = furthest[d-1][i]
		}
		if i > 0 && furthest[d-1][i-1] >= max(x, 0) && furthest[d-1][i-1] < len(a) {
			return furthest[d-1][i-1] + 1, true
		}
		return x, false
	}
	best := 0
	for d := 0; d <= maxDistance && (usedA < len(a) || usedB < len(b)); d++ {
		row := make([]int, d+1)
		usedA, usedB = 0, 0
		for i := range row {
			x := 0
			if d > 0 {
				x, _ = from(d, i)
			}
			y := x + d - 2*i
			for x >= 0 && x < len(a) && y < len(b) && a[x] == b[y] {
				x, y = x+1, y+1
			}
			row[i] = x
			if x >= 0 && x+y >= usedA+usedB {
				best, usedA, usedB = i, x, y
			}
		}
		furthest = append(furthest, row)
	}
	for d, i := len(furthest)-1, best; d > 0; d-- {
		x, deletes := from(d, i)
		y := x + d - 2*i
		if deletes {
			steps = append(steps, change{x - 1, x, y, y})
			i--
		} else {
			steps = append(steps, change{x, x, y - 1, y})
		}
	}
	slices.Reverse(steps)
	return steps, usedA, usedB
}
