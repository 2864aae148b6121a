package format

import (
	"errors"
	"go/scanner"
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// A codeFormatter formats each piece of Go code inside just enough Go to give it its
// place and its indentation. Indenting it afterwards would change its raw strings.
type codeFormatter struct {
	tree          *syntax.File
	otherLanguage bool
	isFork        bool // of goyacc, with %struct, where a member of the %union may be called select
	errors        []syntax.Error
	done          map[action]string // a large grammar has the same few actions many times
}

type action struct {
	text  string
	depth int
}

func newCodeFormatter(tree *syntax.File, otherLanguage bool) *codeFormatter {
	isFork := slices.ContainsFunc(tree.Declarations, func(d *syntax.Declaration) bool {
		return d.Union != nil && d.Union.Directive.Value == "%struct"
	})
	return &codeFormatter{tree: tree, otherLanguage: otherLanguage, isFork: isFork, done: map[action]string{}}
}

// braced gives braces to the oldest form of action, which is = statement;
func braced(code string) string {
	if strings.HasPrefix(code, "{") {
		return code
	}
	return "{" + code + "}"
}

// statements returns an action with its braces, for a line that has depth tabs. As
// with the body of a function, gofmt decides whether it stays on one line.
func (f *codeFormatter) statements(w word, depth int) string {
	if f.otherLanguage {
		return indentAsWritten(braced(w.text), depth)
	}
	key := action{w.text, depth}
	if text, ok := f.done[key]; ok {
		return text
	}
	var refs []syntax.Span
	for ref := range f.tree.Refs(w.Span) {
		refs = append(refs, syntax.Span{Start: ref.Start - w.Start, End: ref.End - w.Start})
	}
	m := newMask(w.text, refs)
	code := braced(m.code)
	formatted, err := formatBraces("var _ = func() ", code, depth)
	if err != nil {
		added := strings.Index(code, m.code[:1]) // the { that = statement; has been given
		f.report(w, err, func(offset int) int { return m.writtenOffset(offset - added) })
		return braced(w.text)
	}
	f.done[key] = m.restore(formatted)
	return f.done[key]
}

// fields returns the members of a struct with their braces.
func (f *codeFormatter) fields(w word, depth int) string {
	if f.otherLanguage {
		return braced(w.text)
	}
	var keywords []syntax.Span
	if f.isFork {
		keywords = leadingKeywords(w.text)
	}
	m := newMask(w.text, keywords)
	formatted, err := formatBraces("type _ struct ", braced(m.code), depth)
	if err != nil {
		f.report(w, err, m.writtenOffset)
		return braced(w.text)
	}
	return m.restore(formatted)
}

// leadingKeywords finds the keywords that stand where the name of a field should.
func leadingKeywords(fields string) (spans []syntax.Span) {
	for i := 0; i < len(fields); i, _ = syntax.SkipGoText(fields, i) {
		if strings.IndexByte("{;,\n", fields[i]) < 0 {
			continue
		}
		start := len(fields) - len(strings.TrimLeft(fields[i+1:], " \t"))
		end := syntax.NameEnd(fields, start, false)
		if token.IsKeyword(fields[start:end]) && strings.IndexByte(" \t,", fields[min(end, len(fields)-1)]) >= 0 {
			spans = append(spans, syntax.Span{Start: start, End: end})
		}
	}
	return spans
}

// declarations returns top-level code, with the signs around it on lines of their own.
func (f *codeFormatter) declarations(w word, open, close string) string {
	code, ok := f.topLevel(w, open, close)
	switch {
	case !ok:
		return w.text
	case code == "":
		return open + "\n" + close
	}
	return open + "\n" + code + "\n" + close
}

// epilogue returns what is to follow the second %%, without a last line end.
func (f *codeFormatter) epilogue(w word) string {
	code, ok := f.topLevel(w, "%%", "")
	switch {
	case !ok:
		return strings.TrimRight(w.text[len("%%"):], " \t\n")
	case code == "":
		return ""
	}
	return "\n\n" + code
}

func (f *codeFormatter) topLevel(w word, open, close string) (_ string, ok bool) {
	if f.otherLanguage || !strings.HasPrefix(w.text, open) {
		return "", false
	}
	code, err := formatDeclarations(w.text[len(open) : len(w.text)-len(close)])
	f.report(w, err, func(offset int) int { return offset + len(open) })
	return code, err == nil
}

// report records an error of Go's syntax. Any other only means that the code stays
// as it is. inWord turns an offset in what was formatted into one in the word.
func (f *codeFormatter) report(w word, err error, inWord func(offset int) int) {
	var mistake *scanner.Error
	if !errors.As(err, &mistake) {
		return
	}
	offset := min(max(inWord(mistake.Pos.Offset), 0), len(w.text))
	message := syntax.ExplainGoError(w.text, offset)
	if message == "" {
		message = "bad Go syntax: " + mistake.Msg
	}
	f.errors = append(f.errors, syntax.Error{Offset: w.Start + offset, Message: message})
}

// indentAsWritten moves an action as a whole, so that a } on a line of its own has depth tabs.
func indentAsWritten(code string, depth int) string {
	lastLine := code[strings.LastIndexByte(code, '\n')+1:]
	if strings.TrimLeft(lastLine, " \t") != "}" || strings.Contains(code, "\\\n") || strings.ContainsAny(code, "`") || strings.Contains(code, `R"`) {
		return code // a string might go on over several lines
	}
	moved, _ := reindent(code, strings.TrimSuffix(lastLine, "}"), strings.Repeat("\t", depth))
	return moved
}
