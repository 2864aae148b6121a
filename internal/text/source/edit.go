package source

import (
	"slices"
	"strings"
	"unicode/utf16"
)

// An Edit replaces Text[Start:End] of a file. Its own text has LF line ends.
type Edit struct {
	Start, End int
	Text       string
}

// Apply returns the bytes of the file after some edits, which must not overlap. All
// else stays byte for byte, and the new text gets the file's encoding and the end
// of its first line.
func (f *File) Apply(edits []Edit) []byte {
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b Edit) int { return a.Start - b.Start })
	before, after := f.Margins()
	data, done := slices.Clone(before), 0
	for _, e := range edits {
		data = append(append(data, f.Bytes(done, e.Start)...), f.encode(e.Text)...)
		done = e.End
	}
	return slices.Concat(data, f.Bytes(done, len(f.Text)), after)
}

func (f *File) encode(text string) (data []byte) {
	lineEnd := f.encodeRunes("\n")
	if first := strings.IndexByte(f.Text, '\n'); first >= 0 {
		lineEnd = f.Bytes(first, first+1)
	}
	for line := range strings.Lines(text) {
		line, ends := strings.CutSuffix(line, "\n")
		if data = append(data, f.encodeRunes(line)...); ends {
			data = append(data, lineEnd...)
		}
	}
	return data
}

func (f *File) encodeRunes(text string) []byte {
	order := utf16Order(f.data)
	if order == nil {
		return []byte(text)
	}
	units := utf16.Encode([]rune(text))
	data := make([]byte, 2*len(units))
	for i, unit := range units {
		order.PutUint16(data[2*i:], unit)
	}
	return data
}
