package lsp

import (
	"context"
	"path"
	"sync"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A snapshot is one version of a document, and what has been worked out about it.
type snapshot struct {
	client  protocol.ClientCapabilities
	uri     string
	content string // as the client has it
	text    func() *text
	current context.Context // is cancelled once there is a newer version

	written, mended *memo[reading]
	results         *memo[check.Result]
	analyses        *memo[fix.Analysis]
}

func newSnapshot(current context.Context, client protocol.ClientCapabilities, uri, content string) *snapshot {
	return &snapshot{
		client: client, uri: uri, content: content, current: current,
		text:    sync.OnceValue(func() *text { return newText(content) }),
		written: newMemo[reading](), mended: newMemo[reading](),
		results: newMemo[check.Result](), analyses: newMemo[fix.Analysis](),
	}
}

// A reading is what can be known without an automaton, which is enough for most requests.
type reading struct {
	tree     *syntax.File
	names    *index.Index
	grammar  *spec.Grammar
	whole    *spec.Reading
	isMended bool // it is not of the text as it stands; see mender

	sets   func() *lalr.Sets
	yields func() *analysis.Yields
}

func newReading(ctx context.Context, uri string, data []byte) (*reading, error) {
	const errorCost = 1000 // so that a shortest sentence does without the error token if it can
	whole, err := spec.Read(ctx, path.Base(uri), data, spec.ForAnalysis)
	if err != nil {
		return nil, err
	}
	text := detail.TextOf(whole)
	return &reading{
		tree: text.Tree, names: text.Index(), grammar: whole.Grammar, whole: whole,
		sets:   sync.OnceValue(func() *lalr.Sets { return lalr.NewSets(whole.Grammar) }),
		yields: sync.OnceValue(func() *analysis.Yields { return analysis.ShortestYields(whole.Grammar, errorCost) }),
	}, nil
}

func (s *snapshot) readAsWritten(ctx context.Context) (*reading, error) {
	return s.written.get(ctx, func() (*reading, error) { return newReading(ctx, s.uri, s.text().data) })
}

// read returns the reading for requests, which sees past what is half typed.
func (s *snapshot) read(ctx context.Context) (*reading, error) {
	const maxMends = 6
	return s.mended.get(ctx, func() (*reading, error) {
		r, err := s.readAsWritten(ctx)
		var m mender
		for mends := 0; err == nil && mends < maxMends; mends++ {
			data := m.mend(r.tree)
			if data == nil {
				break
			}
			if r, err = newReading(ctx, s.uri, data); err == nil {
				r.isMended = true
			}
		}
		return r, err
	})
}

func (s *snapshot) check(ctx context.Context) (*check.Result, error) {
	return s.results.get(ctx, func() (*check.Result, error) {
		r, err := s.readAsWritten(ctx)
		if err != nil {
			return nil, err
		}
		return check.Reading(ctx, r.whole, check.Edit, "")
	})
}

func (s *snapshot) location(span syntax.Span) protocol.Location {
	return protocol.Location{URI: s.uri, Range: s.text().rangeOf(span)}
}

func (s *snapshot) workspaceEdit(edits []source.Edit) protocol.WorkspaceEdit {
	return protocol.WorkspaceEdit{Changes: map[string][]protocol.TextEdit{s.uri: s.text().textEdits(edits)}}
}
