package runtime // if yyWithScanner

import (
	__yysort__ "sort"
	__yystrings__ "strings"
)

// A yyPage is a stretch of the text. A string is one page, and a reader fills one after another.
type yyPage struct {
	yyText string
	yyBase int // the offset of its first byte

	// Of the line in which it begins.
	yyLineStart   int
	yyLinesBefore int     // if yyWithReader
	yyLineHead    yyCount // if yyWithReader

	// These are worked out when they are first needed.
	yyLineStarts []int
	yyIndexed    int // how many bytes those cover
	yyLine       int // the index there of the line that was last asked for
	yyCounts     []yyCount
}

// yyPageOf returns the page that has an offset, or nil if that has been dropped.
func (s *yyScanner) yyPageOf(offset int) *yyPage {
	if yyWithReader && offset < s.yyBase {
		if i := s.yyPageIndex(offset); i >= 0 {
			return &s.yyPages[i]
		}
		return nil
	}
	return &s.yyPage
}

// Position returns the line and the column of an offset. Both count from 1, and
// the column counts bytes.
func (s *yyScanner) Position(offset int) (line, column int) {
	p := s.yyPageOf(offset)
	if yyWithReader && p == nil {
		return 0, 0
	}
	if p.yyLineStarts == nil || p.yyIndexed < len(p.yyText) {
		p.yyFindLines()
	}
	starts := p.yyLineStarts
	if offset < starts[0] {
		return 1, 1
	}
	if offset < starts[p.yyLine] || p.yyLine+1 < len(starts) && offset >= starts[p.yyLine+1] {
		p.yyLine = __yysort__.SearchInts(starts, offset+1) - 1
	}
	line = p.yyLine + 1
	line += p.yyLinesBefore // if yyWithReader
	return line, offset - starts[p.yyLine] + 1
}

func (p *yyPage) yyFindLines() {
	rest := p.yyText[p.yyIndexed:]
	if p.yyLineStarts == nil {
		p.yyLineStarts = append(make([]int, 0, __yystrings__.Count(rest, "\n")+1), p.yyLineStart)
	}
	for end := __yystrings__.IndexByte(rest, '\n'); end >= 0; end = __yystrings__.IndexByte(rest, '\n') {
		rest = rest[end+1:]
		p.yyLineStarts = append(p.yyLineStarts, p.yyBase+len(p.yyText)-len(rest))
	}
	p.yyIndexed = len(p.yyText)
}

func (s *yyScanner) yyLocate(at *yyLocation, start, end int) { // if yyWithLines
	at.Start, at.End = start, end
	at.FirstLine, at.FirstColumn = s.Position(start)
	at.LastLine, at.LastColumn = s.Position(end)
}

// A yyCount is the length of some text in three units.
type yyCount struct{ bytes, runes, utf16 int }

// plus returns the count with the characters of a text added, up to the first that begins at a limit or later.
func (c yyCount) plus(text string, limit int) yyCount {
	for at, r := range text {
		if at >= limit {
			text = text[:at]
			break
		}
		if c.runes, c.utf16 = c.runes+1, c.utf16+1; r > 0xFFFF {
			c.utf16++
		}
	}
	c.bytes += len(text)
	return c
}

// yyCountGap is about how many bytes lie between two of yyCounts. Without
// those, many errors on one huge line would take quadratic time.
const yyCountGap = 128

// yyCountTo returns the length of the page up to an offset.
func (p *yyPage) yyCountTo(offset int) yyCount {
	if p.yyCounts == nil {
		p.yyCounts = []yyCount{{}}
	}
	length := offset - p.yyBase
	for len(p.yyCounts) < length/yyCountGap {
		last := p.yyCounts[len(p.yyCounts)-1]
		p.yyCounts = append(p.yyCounts, last.plus(p.yyText[last.bytes:], len(p.yyCounts)*yyCountGap-last.bytes))
	}
	var near yyCount
	if length >= yyCountGap {
		near = p.yyCounts[length/yyCountGap-1]
	}
	return near.plus(p.yyText[near.bytes:], length-near.bytes)
}

// yyCountLine returns the length of a line from its start up to an offset.
func (p *yyPage) yyCountLine(start, offset int) yyCount {
	if start >= p.yyBase && offset-start < yyCountGap {
		return yyCount{}.plus(p.yyText[start-p.yyBase:], offset-start)
	}
	count := p.yyCountTo(offset)
	if yyWithReader && start < p.yyBase {
		return yyCount{offset - start, count.runes + p.yyLineHead.runes, count.utf16 + p.yyLineHead.utf16}
	}
	before := p.yyCountTo(start)
	return yyCount{offset - start, count.runes - before.runes, count.utf16 - before.utf16}
}
