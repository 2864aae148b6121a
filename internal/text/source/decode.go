package source

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

const byteOrderMark = "\uFEFF"

// lineEnds holds those that become LF, the longest first.
var lineEnds = []string{"\r\r\n", "\r\n", "\r"}

// decode returns the Text of a file.
func decode(data []byte) string {
	text := strings.TrimLeft(toUTF8(data), byteOrderMark)
	text = strings.TrimSuffix(text, "\x1a") // the end-of-file mark of DOS editors
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer(lineEnds[0], "\n", lineEnds[1], "\n", lineEnds[2], "\n").Replace(text)
	}
	return text
}

func toUTF8(data []byte) string {
	order := utf16Order(data)
	if order == nil {
		return string(data)
	}
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// mapOffsets returns, for each offset in text, the offset in the data that it was decoded from.
func mapOffsets(data []byte, text string) []int32 {
	rest, isUTF16, at := toUTF8(data), utf16Order(data) != nil, 0
	pass := func(n int) {
		for _, b := range []byte(rest[:n]) {
			switch {
			case !isUTF16:
				at++
			case b >= 0xF0: // it begins a character that takes two units
				at += 4
			case utf8.RuneStart(b):
				at += 2
			}
		}
		rest = rest[n:]
	}
	pass(len(rest) - len(strings.TrimLeft(rest, byteOrderMark)))
	offsets := make([]int32, len(text)+1)
	for i := range len(text) {
		offsets[i] = int32(at)
		pass(max(len(lineEndAt(rest)), 1))
	}
	offsets[len(text)] = int32(at)
	return offsets
}

// lineEndAt returns the one of lineEnds that text begins with, or "".
func lineEndAt(text string) string {
	for _, end := range lineEnds {
		if strings.HasPrefix(text, end) {
			return end
		}
	}
	return ""
}

// utf16Order returns the byte order of UTF-16 data, and nil for anything else.
// Without a mark, the zero half of the first character gives it away: a grammar
// begins with ASCII.
func utf16Order(data []byte) binary.ByteOrder {
	switch {
	case len(data) < 2:
		return nil
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}), data[0] != 0 && data[1] == 0:
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}), data[0] == 0 && data[1] != 0:
		return binary.BigEndian
	}
	return nil
}
