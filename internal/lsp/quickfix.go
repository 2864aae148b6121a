package lsp

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/spec"
)

func (q *query) codeActions() (any, error) {
	actions := []protocol.CodeAction{}
	if q.client.CodeAction.Literals == nil {
		return actions, nil
	}
	if only := q.params.Context.Only; len(only) > 0 && !slices.Contains(only, protocol.QuickFix) && !slices.Contains(only, "") {
		return actions, nil
	}
	result, err := q.check(q.ctx)
	if err != nil {
		return nil, err
	}
	for _, d := range result.Diagnostics {
		if action, ok := q.spellingFix(d); ok {
			actions = append(actions, action)
		}
	}
	fixes, err := q.conflictFixes(result)
	return append(actions, fixes...), err
}

// isAbout reports whether a request for code actions touches a diagnostic, or names it.
func (q *query) isAbout(d protocol.Diagnostic) bool {
	for _, named := range q.params.Context.Diagnostics {
		if named.Range == d.Range {
			return true
		}
	}
	return touches(q.text().span(d.Range), q.within)
}

// spellingFix returns the action that puts in the name that a diagnostic suggests.
func (q *query) spellingFix(d spec.Diagnostic) (_ protocol.CodeAction, ok bool) {
	meant, span := string(detail.HintOf(&d)), q.text().spanBetween(d.Pos, d.End)
	if meant == "" || span.Start == span.End {
		return protocol.CodeAction{}, false
	}
	word := misspeltWord(q.text().Text, span.Start, meant)
	if !touches(word, q.within) && !q.isAbout(q.diagnostic(d)) {
		return protocol.CodeAction{}, false
	}
	return protocol.CodeAction{
		Title:       "Change " + q.text().Text[word.Start:word.End] + " to " + meant,
		Kind:        protocol.QuickFix,
		Diagnostics: []protocol.Diagnostic{q.diagnostic(d)},
		IsPreferred: q.client.CodeAction.IsPreferred,
		Edit:        q.workspaceEdit([]source.Edit{{Start: word.Start, End: word.End, Text: meant}}),
	}, true
}

// misspeltWord returns what a suggestion is to replace, in the text at an offset. That
// is only the name in $name, <name.field> and the like.
func misspeltWord(text string, start int, meant string) syntax.Span {
	dashes, dots := true, true
	switch c := text[start]; {
	case c == '%':
		return syntax.Span{Start: start, End: syntax.NameEnd(text, start+1, true)}
	case c == '"' && meant[0] == '"':
		end, _ := syntax.SkipGoText(text, start)
		return syntax.Span{Start: start, End: end}
	case c == '$', c == '@':
		if start++; strings.HasPrefix(text[start:], "<") {
			start += strings.IndexByte(text[start:], '>') + 1
		}
		dashes = strings.HasPrefix(text[start:], "[")
		dots = dashes || strings.Contains(meant, ".")
	case c == '<':
		dots = false
	}
	start = len(text) - len(strings.TrimLeft(text[start:], "<[{\" \t"))
	word := text[start:syntax.NameEnd(text, start, dashes)]
	if !dots {
		word, _, _ = strings.Cut(word, ".")
	}
	return syntax.Span{Start: start, End: start + len(word)}
}
