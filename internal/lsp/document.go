package lsp

import (
	"context"
	"errors"
	"strings"
	"sync"
	"time"
	"unicode/utf16"

	"github.com/gaur-yacc/gaur/internal/lsp/internal/jsonrpc"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
)

// A document is a file that the client has open.
type document struct {
	snapshot *snapshot

	mu      sync.Mutex         // held to publish, so that nothing is published once it is stale
	cancel  context.CancelFunc // of the snapshot's check
	checked chan struct{}      // is closed once that has ended
}

func (s *server) sync(ctx context.Context, r jsonrpc.Request, apply func(context.Context, protocol.DocumentParams) error) error {
	params, err := documentParams(r)
	if err != nil {
		return err
	}
	return apply(ctx, params)
}

var errNotOpen = errors.New("the document is not open")

func (s *server) open(ctx context.Context, params protocol.DocumentParams) error {
	uri := params.TextDocument.URI
	if s.documents[uri] == nil {
		s.documents[uri] = &document{cancel: func() {}, checked: closed()}
	}
	s.update(ctx, s.documents[uri], params, params.TextDocument.Text)
	return nil
}

func (s *server) change(ctx context.Context, params protocol.DocumentParams) error {
	d := s.documents[params.TextDocument.URI]
	if d == nil {
		return errNotOpen
	}
	content := d.snapshot.content
	for _, change := range params.ContentChanges {
		content = applyChange(content, change)
	}
	s.update(ctx, d, params, content)
	return nil
}

func (s *server) close(_ context.Context, params protocol.DocumentParams) error {
	uri := params.TextDocument.URI
	if s.documents[uri] == nil {
		return errNotOpen
	}
	s.documents[uri].stopChecking()
	delete(s.documents, uri)
	s.out.Notify(publishMethod, protocol.PublishDiagnosticsParams{URI: uri, Diagnostics: []protocol.Diagnostic{}})
	return nil
}

// staleWait is how long a check waits for the stale one to give up. If more edits come
// meanwhile, it never starts.
const staleWait = 10 * time.Millisecond

// update gives a document a new text, and starts on its check.
func (s *server) update(ctx context.Context, d *document, params protocol.DocumentParams, content string) {
	d.stopChecking()
	stale, checked := d.checked, make(chan struct{})
	ctx, cancel := context.WithCancel(ctx)
	current := newSnapshot(ctx, s.client, params.TextDocument.URI, content)
	d.snapshot, d.cancel, d.checked = current, cancel, checked

	version := params.TextDocument.Version
	publish := func(list []protocol.Diagnostic) {
		d.mu.Lock()
		defer d.mu.Unlock()
		if ctx.Err() == nil {
			s.out.Notify(publishMethod, protocol.PublishDiagnosticsParams{URI: current.uri, Version: &version, Diagnostics: list})
		}
	}
	go func() {
		defer close(checked)
		select {
		case <-stale:
		case <-time.After(staleWait):
		}
		if err := current.diagnose(ctx, publish); err != nil && ctx.Err() == nil {
			s.log(err)
		}
	}()
}

const publishMethod = "textDocument/publishDiagnostics"

func (d *document) stopChecking() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.cancel()
}

func applyChange(content string, change protocol.ContentChange) string {
	if change.Range == nil {
		return change.Text
	}
	start, end := offsetInContent(content, change.Range.Start), offsetInContent(content, change.Range.End)
	return content[:min(start, end)] + change.Text + content[max(start, end):]
}

// offsetInContent finds a position in text that has the client's own line ends. As
// the protocol asks, a position past the end of a line is at that end.
func offsetInContent(content string, p protocol.Position) int {
	offset := 0
	for range p.Line {
		n := strings.IndexAny(content[offset:], "\r\n")
		if n < 0 {
			return len(content)
		}
		if offset += n + 1; strings.HasPrefix(content[offset-1:], "\r\n") {
			offset++
		}
	}
	units := uint32(0)
	for i, r := range content[offset:] {
		if units += uint32(utf16.RuneLen(r)); units > p.Character || r == '\r' || r == '\n' {
			return offset + i
		}
	}
	return len(content)
}
