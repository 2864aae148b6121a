package runtime // if yyWithTreeSource

import (
	__yysort__ "sort"
	__yysync__ "sync"
)

// yyComments holds those that the lexer has passed.
type yyComments struct {
	yyKeptComments []yyTreeToken
	yyGaps         []yyTreeSpan // for each, from the end of the token before it to the start of the one after
	yyClosedGaps   int          // how many of them have that end
	yyTokenEnd     int
}

// yyPassToken is told that the last token is done with. One of white space, such as a line end, does not part comments from a node.
func (s *yyScanner) yyPassToken() {
	if s.yyStart < s.yyBase || s.yyOffset == s.yyStart || s.yyText[s.yyStart-s.yyBase] <= ' ' && s.yyText[s.yyOffset-1-s.yyBase] <= ' ' {
		return
	}
	for s.yyTokenEnd = s.yyOffset; s.yyClosedGaps < len(s.yyGaps); s.yyClosedGaps++ {
		s.yyGaps[s.yyClosedGaps].End = s.yyStart
	}
}

// yyKeepComment is told of a match of a %comment, unless its action has made it a token. One in a comment's own mode continues that.
func (s *yyScanner) yyKeepComment(code int, continues bool) {
	last := len(s.yyKeptComments) - 1
	switch {
	case code != 0:
	case continues && last >= 0 && s.yyKeptComments[last].End == s.yyStart:
		s.yyKeptComments[last].End = s.yyOffset
	default:
		s.yyKeptComments = append(s.yyKeptComments, yyTreeToken{yyTreeSpan: yyTreeSpan{s.yyStart, s.yyOffset}})
		s.yyGaps = append(s.yyGaps, yyTreeSpan{s.yyTokenEnd, 1<<31 - 1})
	}
}

// yyTreeSource holds what a tree knows of its text.
type yyTreeSource struct {
	page     yyPage
	findOnce __yysync__.Once
	comments []yyTreeToken
	gaps     []yyTreeSpan
}

// yyTakeSource returns that of a parse that has ended, and a copy of its comments.
func (s *yyScanner) yyTakeSource() (*yyTreeSource, []yyTreeToken) {
	s.yyPassToken()
	t := &yyTreeSource{page: yyPage{yyText: s.yySlice(0, s.yyEnd()), yyLineStart: s.yyFirst}, comments: s.yyKeptComments, gaps: s.yyGaps}
	for i := range t.comments {
		t.comments[i].Text = t.page.yyText[t.comments[i].Start:t.comments[i].End]
	}
	return t, append([]yyTreeToken(nil), t.comments...)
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
	return __yysort__.Search(len(t.comments), func(i int) bool { return t.comments[i].Start >= offset })
}

// Leading returns the comments between a node and the token before it, less those on that token's line.
func (t *yyTreeSource) Leading(n yyTreeNode) []yyTreeToken {
	start := yySpanOfNode(n).Start
	end := t.after(start)
	first := end
	for ; first > 0 && t.gaps[first-1].End >= start; first-- {
		if before := t.gaps[first-1].Start; before > 0 && t.lineOf(before-1) == t.lineOf(t.comments[first-1].Start) {
			break
		}
	}
	return append([]yyTreeToken(nil), t.comments[first:end]...)
}

// Trailing returns the comments that follow a node on its last line.
func (t *yyTreeSource) Trailing(n yyTreeNode) (comments []yyTreeToken) {
	span := yySpanOfNode(n)
	for i := t.after(span.End); span.End > span.Start && i < len(t.comments) && t.lineOf(t.comments[i].Start) == t.lineOf(span.End-1); i++ {
		comments = append(comments, t.comments[i])
	}
	return comments
}
