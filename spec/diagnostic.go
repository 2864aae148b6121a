package spec

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/basic/hidden"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/spelling"
)

const (
	maxShown   = 100  // diagnostics in one error text
	maxExcerpt = 160  // bytes of a source line
	maxMessage = 2000 // bytes of a message, which may quote a name or a rule of any length
)

// A Pos is a place in a grammar. Both numbers count from 1, and the column
// counts bytes, as Go's tools do. The zero Pos is no place.
type Pos struct{ Line, Column int }

// Compare orders places as the file does, for [slices.SortFunc] and the like.
func (p Pos) Compare(q Pos) int { return cmp.Or(p.Line-q.Line, p.Column-q.Column) }

// A Span is a part of a grammar's text, from Start up to End.
type Span struct{ Start, End Pos }

// A Diagnostic is a message about a place in a grammar.
type Diagnostic struct {
	Filename string
	Pos      Pos
	Message  string

	End      Pos // just after the text that it is about
	Severity Severity
	Code     string // one of those in docs/check.md, which keep their meaning

	line string // the text of the line at Pos
	hint
}

type hint = hidden.Field[spelling.Hint]

// A Severity says whether a diagnostic is a failure.
type Severity uint8

// The severities.
const (
	SeverityError Severity = iota
	SeverityWarning
)

// String returns "error" or "warning".
func (s Severity) String() string {
	if s == SeverityWarning {
		return "warning"
	}
	return "error"
}

// Diagnosticf returns an error about the word or sign at a place in g.
func (g *Grammar) Diagnosticf(pos Pos, format string, args ...any) Diagnostic {
	d := Diagnostic{Filename: g.Filename, Pos: pos, End: pos, Message: fmt.Sprintf(format, args...)}
	*hidden.Of(&d.hint) = spelling.HintAmong(args)
	if file := detail.Of(g).File; file != nil {
		d.line = file.Line(pos.Line)
	}
	if start := pos.Column - 1; 0 <= start && start < len(d.line) {
		d.End.Column = syntax.WordEnd(d.line, start) + 1
	}
	return d
}

// Error returns "file:line:col: message", and under it the source line and a caret.
func (d Diagnostic) Error() string {
	text := fmt.Sprintf("%s:%d:%d: %s", d.Filename, d.Pos.Line, d.Pos.Column, printable(abridge(d.Message)))
	if strings.TrimSpace(d.line) == "" {
		return text
	}
	at := min(max(d.Pos.Column-1, 0), len(d.line))
	before, after := d.line[:at], d.line[at:]
	if len(d.line) > maxExcerpt {
		if len(before) > maxExcerpt/2 {
			before = "..." + strings.ToValidUTF8(before[len(before)-maxExcerpt/2:], "")
		}
		if len(after) > maxExcerpt/2 {
			after = strings.ToValidUTF8(after[:maxExcerpt/2], "") + "..."
		}
	}
	indent := strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, before)
	return text + "\n\t" + printable(before+after) + "\n\t" + indent + "^"
}

// abridge leaves out the middle of a very long message.
func abridge(message string) string {
	if len(message) <= maxMessage {
		return message
	}
	return strings.ToValidUTF8(message[:maxExcerpt]+" ... "+message[len(message)-maxExcerpt:], "")
}

// printable keeps a grammar's control characters away from the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' {
			return utf8.RuneError
		}
		return r
	}, text)
}

// Diagnostics is a list in the order of the file.
type Diagnostics []Diagnostic

// Error returns the first hundred diagnostics, and counts the rest.
func (list Diagnostics) Error() string {
	var lines []string
	for _, d := range list[:min(len(list), maxShown)] {
		lines = append(lines, d.Error())
	}
	if len(list) > maxShown {
		count := fmt.Sprint(len(list) - maxShown)
		if len(list) >= syntax.MaxErrors {
			count = "at least " + count
		}
		lines = append(lines, fmt.Sprintf("%s: %s more errors are not shown", list[0].Filename, count))
	}
	return strings.Join(lines, "\n")
}

// Unwrap returns the diagnostics, so that [errors.As] finds the first.
func (list Diagnostics) Unwrap() []error {
	errs := make([]error, len(list))
	for i, d := range list {
		errs[i] = d
	}
	return errs
}

// Errors returns those that are no mere warnings.
func (list Diagnostics) Errors() Diagnostics {
	return slices.DeleteFunc(slices.Clone(list), func(d Diagnostic) bool { return d.Severity != SeverityError })
}
