package source

import (
	"sort"
	"strings"
)

// A File is decoded text with an index of its lines.
type File struct {
	Text       string
	lineStarts []int
}

// NewFile indexes text.
func NewFile(text string) *File {
	starts := make([]int, 1, strings.Count(text, "\n")+1)
	for line := range strings.Lines(text) {
		if strings.HasSuffix(line, "\n") {
			starts = append(starts, starts[len(starts)-1]+len(line))
		}
	}
	return &File{Text: text, lineStarts: starts}
}

// Position returns the line and byte column of offset, both counted from 1.
func (f *File) Position(offset int) (line, column int) {
	line = sort.SearchInts(f.lineStarts, offset+1)
	return line, offset - f.lineStarts[line-1] + 1
}

// Line returns the text of a line without its end, or "" if there is no such line.
func (f *File) Line(line int) string {
	if line < 1 || line > len(f.lineStarts) {
		return ""
	}
	if line == len(f.lineStarts) {
		return f.Text[f.lineStarts[line-1]:]
	}
	return f.Text[f.lineStarts[line-1] : f.lineStarts[line]-1]
}
