package lsp

import (
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// A mender makes the rest of a half-typed text readable. An action or a comment that
// is not closed yet hides all the rules after it, whose names must still be found.
// So it is closed where the next rule seems to begin, or else blanked out up to there:
//
//	sum: sum '+' term { $$ = $1 +
//	term: NUMBER
//
// is read with a } in place of the first line end. Since only bytes are replaced,
// every offset stays what it is in the real text. Diagnostics never use the result.
type mender struct {
	closed syntax.Span // from the last { that was given a } up to that
}

// mend returns the text of a tree with one mistake mended, or nil if none hides anything.
func (m *mender) mend(tree *syntax.File) []byte {
	text, start := tree.Source.Text, -1
	for _, mistake := range tree.Errors {
		for _, opener := range []string{"{", "%{", "/*", "`", "<<<<<<<", "=======", ">>>>>>>"} {
			if strings.HasPrefix(text[mistake.Offset:], opener) {
				start = max(start, mistake.Offset)
			}
		}
	}
	if !tree.Truncated || start < 0 {
		return nil
	}
	data, end := []byte(text), nextRule(text, start)
	switch {
	case m.closed.Start == start && m.closed.End > 0: // one } was not enough
		end = m.closed.End
		data[end] = '\n'
	case text[start] == '{' && end < len(text):
		data[end], m.closed = '}', syntax.Span{Start: start, End: end}
		return data
	case text[start] == '`':
		end = start + 1
	case strings.IndexByte("<=>", text[start]) >= 0:
		line, _, _ := strings.Cut(text[start:], "\n")
		end = start + len(line)
	}
	for i := start; i < end; i++ {
		if data[i] != '\n' {
			data[i] = ' '
		}
	}
	return data
}

// nextRule returns the first line end after an offset that comes before a directive,
// a bar, a semicolon, a name in the first column and its colon, or the end of the text.
func nextRule(text string, offset int) int {
	for {
		n := strings.IndexByte(text[offset:], '\n')
		if n < 0 {
			return len(text)
		}
		offset += n + 1
		name, rest := syntax.NameEnd(text, offset, true), strings.TrimLeft(text[offset:], " \t")
		if name > offset {
			rest = strings.TrimLeft(text[name:], " \t\n")
		}
		switch {
		case offset == len(text),
			name > offset && (strings.HasPrefix(rest, "[") || strings.HasPrefix(rest, ":") && !strings.HasPrefix(rest, ":=")),
			name == offset && rest != "" && strings.IndexByte("%|;", rest[0]) >= 0:
			return offset - 1
		}
	}
}
