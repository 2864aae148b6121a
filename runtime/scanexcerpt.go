package runtime // if yyWithScanner

import (
	__yystrings__ "strings"
	__yyunicode__ "unicode"
	__yyutf8__ "unicode/utf8"
)

const (
	yyLongLine   = 240 // the most bytes of a line that Excerpt shows whole
	yyExcerptArm = 60  // of a longer one it shows about so many on each side of the place
)

// yyQuote gives an error the text around it, and reports whether that is all that Excerpt needs.
func (s *yyScanner) yyQuote(e *yyError) (isWhole bool) {
	if e.Line == 0 {
		return true
	}
	start, end := e.Offset-e.Column+1, e.Offset+yyLongLine+1
	if e.Column > yyLongLine+1 {
		start = e.Offset - yyLongLine - 1
	}
	if isWhole = end <= s.yyEnd(); !isWhole {
		end = s.yyEnd()
	}
	e.before, e.after = s.yySlice(start, e.Offset), s.yySlice(e.Offset, end)
	if lineEnd := __yystrings__.IndexAny(e.after, "\r\n"); lineEnd >= 0 {
		e.after, isWhole = e.after[:lineEnd], true
	}
	if yyWithReader {
		e.before, e.after = string([]byte(e.before)), string([]byte(e.after)) // which lets go of the page
	}
	return isWhole
}

// Excerpt returns two lines: that of the error, and a caret under its place. Of a
// very long line it shows only what is near that.
func (e *yyError) Excerpt() string {
	if yyWithReader && e.source != nil {
		e.source.yyFinishQuote(e)
	}
	before, after := e.before, e.after
	if len(before)+len(after) > yyLongLine {
		if len(before) > yyExcerptArm {
			before = "..." + before[yyCharacterStart(before, len(before)-yyExcerptArm):]
		}
		if len(after) > yyExcerptArm {
			after = after[:yyCharacterStart(after, yyExcerptArm)] + "..."
		}
	}
	var indent []byte
	for _, r := range before {
		switch {
		case r == '\t':
			indent = append(indent, '\t')
		case __yyunicode__.In(r, __yyunicode__.Mn, __yyunicode__.Me, __yyunicode__.Cf) && r != 0xAD, 0x1160 <= r && r <= 0x11FF:
			// It joins the character before it, or does not show.
		case yyIsWide(r):
			indent = append(indent, "  "...)
		default:
			indent = append(indent, ' ')
		}
	}
	return before + after + "\n" + string(indent) + "^"
}

// yyCharacterStart returns where the character begins that has the byte at an index.
func yyCharacterStart(text string, index int) int {
	for start := index; start >= 0 && start > index-__yyutf8__.UTFMax && start < len(text); start-- {
		if __yyutf8__.RuneStart(text[start]) {
			return start
		}
	}
	return index
}

// yyWholeCharacters returns a text without any last character that has only begun.
func yyWholeCharacters(text string) string {
	if last := len(text) - 1; last >= 0 && text[last] >= __yyutf8__.RuneSelf {
		if start := yyCharacterStart(text, last); !__yyutf8__.FullRuneInString(text[start:]) {
			return text[:start]
		}
	}
	return text
}

// yyIsWide reports whether a character takes two columns of a terminal, as Unicode's East Asian Width has it.
func yyIsWide(r int32) bool {
	for i := 0; i < len(yyWideRanges) && yyWideRanges[i] <= r; i += 2 {
		if r <= yyWideRanges[i+1] {
			return true
		}
	}
	return false
}

// yyWideRanges holds pairs of a first and a last character.
var yyWideRanges = [...]int32{
	0x1100, 0x115F, 0x231A, 0x231B, 0x2329, 0x232A, 0x23E9, 0x23EC, 0x23F0, 0x23F0, 0x23F3, 0x23F3, 0x25FD, 0x25FE,
	0x2614, 0x2615, 0x2648, 0x2653, 0x267F, 0x267F, 0x2693, 0x2693, 0x26A1, 0x26A1, 0x26AA, 0x26AB, 0x26BD, 0x26BE,
	0x26C4, 0x26C5, 0x26CE, 0x26CE, 0x26D4, 0x26D4, 0x26EA, 0x26EA, 0x26F2, 0x26F3, 0x26F5, 0x26F5, 0x26FA, 0x26FA,
	0x26FD, 0x26FD, 0x2705, 0x2705, 0x270A, 0x270B, 0x2728, 0x2728, 0x274C, 0x274C, 0x274E, 0x274E, 0x2753, 0x2755,
	0x2757, 0x2757, 0x2795, 0x2797, 0x27B0, 0x27B0, 0x27BF, 0x27BF, 0x2B1B, 0x2B1C, 0x2B50, 0x2B50, 0x2B55, 0x2B55,
	0x2E80, 0x303E, 0x3041, 0x3247, 0x3250, 0x4DBF, 0x4E00, 0xA4C6, 0xA960, 0xA97C, 0xAC00, 0xD7A3, 0xF900, 0xFAD9,
	0xFE10, 0xFE19, 0xFE30, 0xFE6B, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x16FE0, 0x1B2FB, 0x1F004, 0x1F004, 0x1F0CF, 0x1F0CF,
	0x1F18E, 0x1F18E, 0x1F191, 0x1F19A, 0x1F200, 0x1F320, 0x1F32D, 0x1F335, 0x1F337, 0x1F37C, 0x1F37E, 0x1F393, 0x1F3A0, 0x1F3CA,
	0x1F3CF, 0x1F3D3, 0x1F3E0, 0x1F3F0, 0x1F3F4, 0x1F3F4, 0x1F3F8, 0x1F43E, 0x1F440, 0x1F440, 0x1F442, 0x1F4FC, 0x1F4FF, 0x1F53D,
	0x1F54B, 0x1F54E, 0x1F550, 0x1F567, 0x1F57A, 0x1F57A, 0x1F595, 0x1F596, 0x1F5A4, 0x1F5A4, 0x1F5FB, 0x1F64F, 0x1F680, 0x1F6C5,
	0x1F6CC, 0x1F6CC, 0x1F6D0, 0x1F6D2, 0x1F6D5, 0x1F6DF, 0x1F6EB, 0x1F6EC, 0x1F6F4, 0x1F6FC, 0x1F7E0, 0x1F7F0, 0x1F90C, 0x1F93A,
	0x1F93C, 0x1F945, 0x1F947, 0x1F9FF, 0x1FA70, 0x1FAF6, 0x20000, 0x3134A,
}
