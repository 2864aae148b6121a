package lsp

import (
	"context"
	"path"
	"sync"

	"github.com/gaur-yacc/gaur/internal/analysis"
	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/fix"
	"github.com/gaur-yacc/gaur/internal/index"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/source"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A snapshot is one version of a document, and what has been worked out about it.
type snapshot struct {
	uri     string
	content string // as the client has it
	text    func() *text
	current context.Context // is cancelled once there is a newer version

	readings *memo[reading]
	results  *memo[check.Result]
	analyses *memo[fix.Analysis]
}

func newSnapshot(current context.Context, uri, content string) *snapshot {
	return &snapshot{
		uri: uri, content: content, current: current,
		text:     sync.OnceValue(func() *text { return newText(content) }),
		readings: newMemo[reading](), results: newMemo[check.Result](), analyses: newMemo[fix.Analysis](),
	}
}

// A reading is what can be known without an automaton, which is enough for most requests.
type reading struct {
	tree    *syntax.File
	names   *index.Index
	grammar *spec.Grammar
	mended  bool // it is not of the text as it stands; see mender
	sound   bool // the text has no errors, so an automaton can be built

	sets   func() *lalr.Sets
	yields func() *analysis.Yields
}

func newReading(tree *syntax.File, names *index.Index, g *spec.Grammar) *reading {
	const errorCost = 1000 // so that a shortest sentence does without the error token if it can
	return &reading{
		tree: tree, names: names, grammar: g,
		sets:   sync.OnceValue(func() *lalr.Sets { return lalr.NewSets(g) }),
		yields: sync.OnceValue(func() *analysis.Yields { return analysis.ShortestYields(g, errorCost) }),
	}
}

func (s *snapshot) read(ctx context.Context) (*reading, error) {
	return s.readings.get(ctx, func() (*reading, error) {
		const maxMends = 6
		var m mender
		for data := s.text().data; ; m.count++ {
			ctx, names := index.NewContext(ctx)
			read, err := spec.Read(ctx, path.Base(s.uri), data, spec.ForAnalysis)
			if err != nil {
				return nil, err
			}
			tree := read.Tree().(*syntax.File)
			if data = m.mend(tree); data == nil || m.count == maxMends {
				r := newReading(tree, names, read.Grammar)
				r.mended, r.sound = m.count > 0, m.count == 0 && len(read.Diagnostics.Errors()) == 0
				return r, nil
			}
		}
	})
}

// check runs the same check as gaur check. Its reading serves later requests too.
func (s *snapshot) check(ctx context.Context) (*check.Result, error) {
	return s.results.get(ctx, func() (*check.Result, error) {
		indexing, names := index.NewContext(ctx)
		result, err := check.Run(indexing, path.Base(s.uri), s.text().data, check.Review, "")
		if err == nil && !result.Tree.Truncated {
			_, err = s.readings.get(ctx, func() (*reading, error) {
				r := newReading(result.Tree, names, result.Grammar)
				r.sound = result.Automaton != nil
				return r, nil
			})
		}
		return result, err
	})
}

func (s *snapshot) location(span syntax.Span) protocol.Location {
	return protocol.Location{URI: s.uri, Range: s.text().rangeOf(span)}
}

func (s *snapshot) workspaceEdit(edits []source.Edit) protocol.WorkspaceEdit {
	return protocol.WorkspaceEdit{Changes: map[string][]protocol.TextEdit{s.uri: s.text().textEdits(edits)}}
}
