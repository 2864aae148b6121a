package runtime // if yyWithTreeSource

import (
	__yysort__ "sort"
	__yystrings__ "strings"
	__yysync__ "sync"
)

// A yyComment is the place of one, and of the gap between two tokens that it lies in.
type yyComment struct{ start, end, gapStart, gapEnd int }

// isLastIn reports whether only white space follows a comment inside a span. A token that the comment's action emits lies where that does.
func (c yyComment) isLastIn(span yyTreeSpan) bool {
	return (c.gapEnd >= span.End || c.end >= span.End) && c.gapStart > span.Start
}

// yyComments holds those that the lexer has passed.
type yyComments struct {
	yyKeptComments []yyComment
	yyClosedGaps   int // how many of them have the end of their gap
	yyTokenEnd     int

	// A comment goes on while its push is still in yyPushes, at this index and from this offset, which counts from 1.
	yyCommentDepth, yyCommentFrom int // if yyWithModes
	yyIsInComment                 bool
}

// yyIsPlainToken reports that yyPassToken would only note the end of the last token, as it nearly always does.
func (s *yyScanner) yyIsPlainToken() bool {
	i := s.yyStart - s.yyBase
	return uint(i) < uint(len(s.yyText)) && s.yyText[i] > ' ' && s.yyClosedGaps == len(s.yyKeptComments) && s.yyOffset > s.yyStart
}

// yyPassToken is told that the last token is done with. One of white space, such as a line end, does not part comments from a node.
func (s *yyScanner) yyPassToken() {
	if s.yyStart < s.yyBase || s.yyOffset == s.yyStart || s.yyText[s.yyStart-s.yyBase] <= ' ' && __yystrings__.TrimSpace(s.yySlice(s.yyStart, s.yyOffset)) == "" {
		return
	}
	for s.yyTokenEnd = s.yyOffset; s.yyClosedGaps < len(s.yyKeptComments); s.yyClosedGaps++ {
		s.yyKeptComments[s.yyClosedGaps].gapEnd = s.yyStart
	}
}

// yyAskIfInComment comes before the effect of a skipping rule, which may pop the mode that a comment has pushed.
func (s *yyScanner) yyAskIfInComment() { // if yyWithModes
	s.yyIsInComment = s.yyCommentDepth < len(s.yyPushes) && s.yyPushes[s.yyCommentDepth].offset+1 == s.yyCommentFrom
}

// yyKeepComment is told of a match that is a %comment or may continue one. An action may have made it a token.
func (s *yyScanner) yyKeepComment(code int, isComment bool) {
	last, continues := len(s.yyKeptComments)-1, s.yyIsInComment
	s.yyIsInComment = false
	switch {
	case code != 0, !isComment && !continues:
		return
	case continues && s.yyKeptComments[last].end == s.yyStart:
		s.yyKeptComments[last].end = s.yyOffset
	default:
		s.yyKeptComments = append(s.yyKeptComments, yyComment{s.yyStart, s.yyOffset, s.yyTokenEnd, int(^uint(0) >> 1)})
	}
	if yyWithModes && !continues {
		for depth := len(s.yyPushes) - 1; depth >= 0 && s.yyPushes[depth].offset == s.yyStart; depth-- {
			s.yyCommentDepth, s.yyCommentFrom = depth, s.yyStart+1
		}
	}
}

// yyTreeSource holds what a tree knows of its text.
type yyTreeSource struct {
	page     yyPage
	findOnce __yysync__.Once
	comments []yyComment
}

// yyTakeSource returns that of a parse that has ended, and its comments.
func (s *yyScanner) yyTakeSource() (*yyTreeSource, []yyTreeToken) {
	s.yyPassToken()
	t := &yyTreeSource{page: yyPage{yyText: s.yySlice(0, s.yyEnd()), yyLineStart: s.yyFirst}, comments: s.yyKeptComments}
	return t, t.tokens(0, len(t.comments))
}

func (t *yyTreeSource) tokens(first, end int) (tokens []yyTreeToken) {
	if first < end {
		tokens = make([]yyTreeToken, end-first)
	}
	for i, c := range t.comments[first:end] {
		tokens[i] = yyTreeToken{yyTreeSpan: yyTreeSpan{c.start, c.end}, Text: t.page.yyText[c.start:c.end]}
	}
	return tokens
}

// Position returns the line and the column of an offset. Both count from 1, and the column counts bytes.
func (t *yyTreeSource) Position(offset int) (line, column int) {
	t.findOnce.Do(t.page.yyFindLines)
	if line = __yysort__.SearchInts(t.page.yyLineStarts, offset+1); line == 0 {
		return 1, 1
	}
	return line, offset - t.page.yyLineStarts[line-1] + 1
}

func (t *yyTreeSource) lineOf(offset int) int {
	line, _ := t.Position(offset)
	return line
}

// after returns the index of the first comment that begins at an offset or later.
func (t *yyTreeSource) after(offset int) int {
	return __yysort__.Search(len(t.comments), func(i int) bool { return t.comments[i].start >= offset })
}

// Leading returns the comments between a node and the token before it, less those on that token's line.
func (t *yyTreeSource) Leading(n yyTreeNode) []yyTreeToken {
	start := yySpanOfNode(n).Start
	end := t.after(start)
	first := end
	for ; first > 0 && t.comments[first-1].gapEnd >= start; first-- {
		if before := t.comments[first-1].gapStart; before > 0 && t.lineOf(before-1) == t.lineOf(t.comments[first-1].start) {
			break
		}
	}
	return t.tokens(first, end)
}

// Trailing returns the comments that follow a node on its last line.
func (t *yyTreeSource) Trailing(n yyTreeNode) []yyTreeToken {
	span := yySpanOfNode(n)
	for span.End > span.Start && span.End <= len(t.page.yyText) && t.page.yyText[span.End-1] <= ' ' {
		span.End-- // its last token may be a line end, with the next line's indentation
	}
	first := t.after(span.End)
	for ; first > 0 && t.comments[first-1].isLastIn(span); first-- {
		span.End = t.comments[first-1].gapStart // only such tokens come after this comment
	}
	end := first
	for span.End > span.Start && end < len(t.comments) && t.lineOf(t.comments[end].start) == t.lineOf(span.End-1) {
		end++
	}
	return t.tokens(first, end)
}
