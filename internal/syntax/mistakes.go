package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxCurlyQuoted is how many bytes may stand between two curly quotes that are
// reported as one mistake.
const maxCurlyQuoted = 32

const notUTF8 = "this byte is not UTF-8; save the file as UTF-8"

func isCurlyQuote(r rune) bool { return '‘' <= r && r <= '‟' }

// strayCharacter explains a character that editors and word processors slip
// into a file. It returns "" for any other.
func strayCharacter(r rune) string {
	switch {
	case r == utf8.RuneError:
		return notUTF8
	case isCurlyQuote(r):
		return fmt.Sprintf(`curly quote %c; use a straight one, ' or "`, r)
	case r == '\u00A0', r == '\u202F', r == '\u2007':
		return fmt.Sprintf("no-break space (%U); replace it with a plain space", r)
	case r == '\u200B', r == '\u2060', r == '\uFEFF', unicode.IsControl(r):
		return fmt.Sprintf("invisible character (%U); remove it", r)
	case r > unicode.MaxASCII && unicode.IsSpace(r):
		return fmt.Sprintf("unusual space (%U); replace it with a plain space", r)
	}
	return ""
}

// checkEncoding reports the first byte of text[start:end] that is not UTF-8.
func (s *scanner) checkEncoding(start, end int) {
	if text := s.text[start:end]; !utf8.ValidString(text) {
		s.report(start+strings.IndexRune(text, utf8.RuneError), notUTF8)
	}
}

// wrongKindOfFile recognises text that is no grammar at all, or not yet one,
// where a single message helps more than an error for each line.
func wrongKindOfFile(text string) (offset int, message string) {
	if i := strings.IndexByte(text, 0); i >= 0 {
		return i, "NUL byte; this is a binary file, or text in an encoding other than UTF-8 and UTF-16"
	}
	if i := conflictMarker(text); i >= 0 {
		return i, "merge conflict marker; finish the merge first"
	}
	start := SkipBlank(text, 0)
	if strings.HasPrefix(text[start:], "package ") {
		if !strings.Contains(text, "\n%%") {
			return start, "this is a Go file, not a grammar; give gaur the .y file"
		}
		return start, "Go code at the top of a grammar belongs between %{ and %}"
	}
	return 0, ""
}

// conflictMarker returns where the first conflict left by version control
// begins, or -1. One inside a raw string or a comment is the author's own text.
func conflictMarker(text string) int {
	// The first marker may have been removed, and the others forgotten.
	markers := []string{"<<<<<<<", "=======\n", ">>>>>>>"}
	if !slices.ContainsFunc(markers, func(m string) bool { return strings.Contains(text, m) }) {
		return -1
	}
	for i := 0; i < len(text); i, _ = SkipGoText(text, i) {
		if (i == 0 || text[i-1] == '\n') && slices.ContainsFunc(markers, func(m string) bool { return strings.HasPrefix(text[i:], m) }) {
			return i
		}
	}
	return -1
}

// SkipBlank returns the first offset from i that is no space and in no comment.
func SkipBlank(text string, i int) int {
	for i < len(text) && (isSpace(text[i]) || isComment(text[i:])) {
		i, _ = SkipGoText(text, i)
	}
	return i
}

// lexFile returns where text shows itself to be input for lex, or -1. It is
// asked only of text that has failed as a grammar: lex has directives of its
// own, and its rules begin with a pattern and no colon.
func lexFile(text string) int {
	offset, inRules := 0, false
	for line := range strings.Lines(text) {
		first, _, _ := strings.Cut(strings.TrimRight(strings.ReplaceAll(line, "\t", " "), " \n"), " ")
		switch {
		case first == "%option", first == "%x", first == "%s", first == "%yyc", first == "%yyn":
			return offset
		case first == "%%":
			inRules = true
		case inRules && first != "" && !isComment(first):
			if strings.ContainsAny(first[:1], `["\{(^<`) || first == "." {
				return offset
			}
			return -1
		}
		offset += len(line)
	}
	return -1
}
