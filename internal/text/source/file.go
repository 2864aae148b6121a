// Package source turns the bytes of a grammar file into text, offsets in that text
// into lines and columns, and parts of it back into the file's own bytes.
package source

import (
	"sort"
	"strings"
	"sync"
)

// A File is the text of a grammar, and what it was decoded from.
type File struct {
	// Text is UTF-8 with LF line ends and no byte-order mark. Bytes that are not
	// UTF-8 stay, since they do no harm in a comment. All offsets are into Text.
	Text string

	data       []byte
	lineStarts []int
	dataOffset func() []int32 // for each offset in Text, and for its end
}

// NewFile decodes data, and keeps it.
func NewFile(data []byte) *File {
	f := &File{Text: decode(data), data: data}
	f.lineStarts = make([]int, 1, strings.Count(f.Text, "\n")+1)
	for line := range strings.Lines(f.Text) {
		if strings.HasSuffix(line, "\n") {
			f.lineStarts = append(f.lineStarts, f.lineStarts[len(f.lineStarts)-1]+len(line))
		}
	}
	f.dataOffset = sync.OnceValue(func() []int32 { return mapOffsets(data, f.Text) })
	return f
}

// Position returns the line and byte column of offset, both counted from 1.
func (f *File) Position(offset int) (line, column int) {
	line = sort.SearchInts(f.lineStarts, offset+1)
	return line, offset - f.lineStarts[line-1] + 1
}

// Offset is the inverse of Position. It takes a place outside the text for the nearest inside.
func (f *File) Offset(line, column int) int {
	if line > len(f.lineStarts) {
		return len(f.Text)
	}
	line = max(line, 1)
	return f.lineStarts[line-1] + min(max(column-1, 0), len(f.Line(line)))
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

// Bytes returns the bytes of the file that Text[start:end] was decoded from.
func (f *File) Bytes(start, end int) []byte {
	offsets := f.dataOffset()
	return f.data[offsets[start]:offsets[end]]
}

// Margins returns the bytes of the file before and after those of Text, such as
// a byte-order mark.
func (f *File) Margins() (before, after []byte) {
	offsets := f.dataOffset()
	return f.data[:offsets[0]], f.data[offsets[len(f.Text)]:]
}
