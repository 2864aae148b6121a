// Package source turns the bytes of a grammar file into text, and offsets in
// that text into lines and columns.
package source

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
)

// Decode returns data as UTF-8 with LF line ends and no byte-order mark.
// Bytes that are not UTF-8 stay, since they do no harm in a comment.
func Decode(data []byte) string {
	text := string(data)
	if order := utf16Order(data); order != nil {
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		text = string(utf16.Decode(units))
	}
	text = strings.TrimLeft(text, "\uFEFF")
	text = strings.TrimSuffix(text, "\x1a") // the end-of-file mark of DOS editors
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	return text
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
