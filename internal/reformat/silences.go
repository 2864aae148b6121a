package reformat

import (
	"context"
	"sort"
	"strings"
	"unicode"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/source"
)

// keepSilences puts lines back as they were written, wherever formatting has changed
// what a gaur:ignore comment covers. Such a comment goes by lines, which the formatter
// splits and joins.
func keepSilences(ctx context.Context, tree *syntax.File, formatted string) string {
	silences := check.Silences(tree)
	if len(silences) == 0 || formatted == tree.Source.Text {
		return formatted
	}
	before, after := versionOf(tree), versionOf(syntax.Parse(ctx, source.NewFile([]byte(formatted))))
	moved := check.Silences(after.File)
	if len(moved) != len(silences) || len(after.words) != len(before.words) {
		return tree.Source.Text // the two cannot be compared
	}
	kept := make([]bool, len(before.words))
	for i, old := range silences {
		if before.covered(old.Scope) != after.covered(moved[i].Scope) {
			before.mark(kept, old)
			after.mark(kept, moved[i])
		}
	}

	// A piece is some words that fill whole lines in both versions.
	var b strings.Builder
	done := 0
	for first, end := 0, 1; first < len(kept); first, end = end, end+1 {
		isKept := kept[first]
		for ; end < len(kept) && !(before.beginsLine(end) && after.beginsLine(end)); end++ {
			isKept = isKept || kept[end]
		}
		if isKept {
			replaced := after.lines(first, end)
			b.WriteString(after.Source.Text[done:replaced.Start] + before.Text(before.lines(first, end)))
			done = replaced.End
		}
	}
	return b.String() + after.Source.Text[done:]
}

// A version is a text before or after formatting. Both have the same words, which are
// the tokens and comments, less the optional signs.
type version struct {
	*syntax.File
	words  []syntax.Leaf
	tokens []syntax.Leaf // the words that are no comments
}

func versionOf(tree *syntax.File) version {
	v := version{File: tree}
	for leaf := range tree.Leaves(syntax.Span{End: len(tree.Source.Text)}) {
		if leaf.Type == syntax.Space || leaf.Type == syntax.Ignored || tree.Text(leaf.Span) == ";" {
			continue
		}
		leaf.End = leaf.Start + len(strings.TrimRight(tree.Text(leaf.Span), " \t\n")) // the epilogue runs to the end of the file
		if v.words = append(v.words, leaf); leaf.Type != syntax.Comment {
			v.tokens = append(v.tokens, leaf)
		}
	}
	return v
}

// A place is an offset in terms that formatting keeps: the whole tokens before it and,
// inside Go code, the letters of that before it.
type place struct{ tokens, letters int }

func (v version) placeOf(offset int) place {
	p := place{tokens: endedBy(v.tokens, offset)}
	if p.tokens < len(v.tokens) {
		for _, r := range v.Source.Text[min(v.tokens[p.tokens].Start, offset):offset] {
			if unicode.IsLetter(r) {
				p.letters++
			}
		}
	}
	return p
}

// covered returns the ends of a scope. All scopes that hold nothing are alike.
func (v version) covered(scope syntax.Span) (ends [2]place) {
	if start, end := v.placeOf(scope.Start), v.placeOf(scope.End); start != end {
		return [2]place{start, end}
	}
	return ends
}

// endedBy counts the leaves that end at an offset or before it.
func endedBy(leaves []syntax.Leaf, offset int) int {
	return sort.Search(len(leaves), func(i int) bool { return leaves[i].End > offset })
}

// mark sets the words from a comment to the far end of its scope.
func (v version) mark(words []bool, s check.Silence) {
	end := max(s.Comment.End, s.Scope.End)
	for i := endedBy(v.words, min(s.Comment.Start, s.Scope.Start)); i < len(words) && v.words[i].Start < end; i++ {
		words[i] = true
	}
}

// beginsLine reports whether the text can be cut at the start of a word's line. An action
// cannot be parted from what is before it, since that may be the = of "= statement;".
func (v version) beginsLine(word int) bool {
	before := strings.TrimRight(v.Source.Text[:v.words[word].Start], " \t")
	return strings.HasSuffix(before, "\n") && v.words[word].Type != syntax.Code
}

// lines returns the text from the line of one word up to that of another, less the space at its end.
func (v version) lines(first, end int) (span syntax.Span) {
	text := v.Source.Text
	if first > 0 {
		span.Start = strings.LastIndexByte(text[:v.words[first].Start], '\n') + 1
	}
	if end < len(v.words) {
		text = text[:v.words[end].Start]
	}
	span.End = len(strings.TrimRight(text, " \t\n"))
	return span
}
