// Package diff prints the difference between two texts in the unified format,
// which patch and git apply read.
package diff

import (
	"bytes"
	"fmt"
	"strings"
)

// contextLines is how many unchanged lines are shown on each side of a change.
const contextLines = 3

// Unified returns the difference between two versions of the file called
// name, or nil if they are the same. The header calls the old one name.orig,
// as gofmt -d does. Lines are compared with their line ends, byte for byte.
func Unified(name string, old, new []byte) []byte {
	if bytes.Equal(old, new) {
		return nil
	}
	a, b := splitLines(old), splitLines(new)
	out := fmt.Appendf(nil, "--- %s.orig\n+++ %s\n", name, name)
	for changes := compare(a, b); len(changes) > 0; {
		n := 1
		for n < len(changes) && changes[n].oldStart-changes[n-1].oldEnd <= 2*contextLines {
			n++
		}
		out = appendHunk(out, a, b, changes[:n])
		changes = changes[n:]
	}
	return out
}

func splitLines(text []byte) []string {
	var lines []string
	for line := range strings.Lines(string(text)) {
		lines = append(lines, line)
	}
	return lines
}

// appendHunk prints changes that are near enough to share their context.
func appendHunk(out []byte, a, b []string, changes []change) []byte {
	first, last := changes[0], changes[len(changes)-1]
	before, after := min(contextLines, first.oldStart), min(contextLines, len(a)-last.oldEnd)
	out = fmt.Appendf(out, "@@ -%s +%s @@\n",
		lineRange(first.oldStart-before, last.oldEnd+after),
		lineRange(first.newStart-before, last.newEnd+after))
	at := first.oldStart - before
	for _, c := range changes {
		out = appendLines(out, ' ', a[at:c.oldStart])
		out = appendLines(out, '-', a[c.oldStart:c.oldEnd])
		out = appendLines(out, '+', b[c.newStart:c.newEnd])
		at = c.oldEnd
	}
	return appendLines(out, ' ', a[at:at+after])
}

// lineRange gives the first line, counted from 1, and the number of lines. An
// empty range is named by the line before it.
func lineRange(start, end int) string {
	if start == end {
		return fmt.Sprintf("%d,0", start)
	}
	return fmt.Sprintf("%d,%d", start+1, end-start)
}

func appendLines(out []byte, mark byte, lines []string) []byte {
	for _, line := range lines {
		out = append(append(out, mark), line...)
		if !strings.HasSuffix(line, "\n") {
			out = append(out, "\n\\ No newline at end of file\n"...)
		}
	}
	return out
}
