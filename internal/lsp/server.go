// Package lsp is gaur's language server. docs/editors.md says what it offers.
//
// One goroutine reads the client's messages and applies edits, and never waits for
// anything else. Each edit makes a new snapshot of its document, which does not
// change. A request takes the snapshot of the moment at which it was read, so later
// edits cannot disturb it. Each snapshot is checked in the background, until a newer
// one cancels that.
//
// What names mean comes from spec, by way of an index.Index, and diagnostics come
// from check. This package only turns those into the protocol's terms.
package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"strings"
	"time"

	"github.com/gaur-yacc/gaur/internal/lsp/internal/jsonrpc"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
)

// ErrNoShutdown is the result of a session that ended without a shutdown request,
// for which the protocol wants the exit status 1.
var ErrNoShutdown = errors.New("the client left without a shutdown request")

// lastWait is how long the end of a session waits for work that is under way.
const lastWait = 2 * time.Second

type phase uint8

const (
	starting phase = iota // until the initialize request
	running
	stopping // after the shutdown request
)

// A server belongs to the goroutine that reads, but for out and queue.
type server struct {
	version   string
	out       *jsonrpc.Writer
	queue     *queue
	phase     phase
	client    protocol.ClientCapabilities
	documents map[string]*document // by URI
}

// Serve talks to one client, until that says exit or its stream ends.
func Serve(in io.Reader, out io.Writer, version string) error {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	s := &server{version: version, out: jsonrpc.NewWriter(out), documents: map[string]*document{}}
	s.queue = newQueue(ctx, s.out)
	err := s.read(ctx, jsonrpc.NewReader(in))
	s.queue.drain()
	switch {
	case err != nil && err != io.EOF:
		return err
	case s.phase != stopping:
		return ErrNoShutdown
	}
	return nil
}

func (s *server) read(ctx context.Context, in *jsonrpc.Reader) error {
	for s.out.Err() == nil {
		switch request, err := in.Read(); {
		case errors.As(err, new(*jsonrpc.Error)):
			s.queue.reply(request.ID, nil, err)
		case err != nil:
			return err
		case request.ID != "":
			s.request(request)
		case request.Method == "exit":
			return nil
		case s.phase == running:
			if err := s.notification(ctx, request); err != nil {
				s.log(fmt.Errorf("%s: %w", request.Method, err))
			}
		}
	}
	return s.out.Err()
}

func (s *server) request(r jsonrpc.Request) {
	var err error
	switch {
	case s.phase == starting && r.Method == "initialize":
		err = s.initialize(r)
	case s.phase == starting:
		err = jsonrpc.Errorf(jsonrpc.ServerNotInitialized, "the first request must be initialize")
	case s.phase == stopping:
		err = jsonrpc.Errorf(jsonrpc.InvalidRequest, "the server has been shut down")
	case r.Method == "initialize":
		err = jsonrpc.Errorf(jsonrpc.InvalidRequest, "the server has been initialized already")
	case r.Method == "shutdown":
		s.shutdown(r.ID)
	default:
		err = s.documentRequest(r)
	}
	if err != nil {
		s.queue.reply(r.ID, nil, err)
	}
}

func (s *server) initialize(r jsonrpc.Request) error {
	var params protocol.InitializeParams
	if r.Params != nil {
		if err := decodeParams(r, &params); err != nil {
			return err
		}
	}
	s.client, s.phase = params.Capabilities.TextDocument, running
	// Nothing else may be sent before this answer, so it does not go through the queue.
	s.queue.drain()
	s.out.Reply(r.ID, map[string]any{
		"capabilities": capabilities(s.client),
		"serverInfo":   map[string]string{"name": "gaur", "version": s.version},
	}, nil)
	return nil
}

// shutdown answers once all else is answered. It also gives the checks a moment to
// end, for the sake of a script that sends a whole session without waiting.
func (s *server) shutdown(id jsonrpc.ID) {
	const wait = 400 * time.Millisecond // Neovim kills a server after 500
	s.phase = stopping
	documents := s.documents
	s.queue.addLast(id, func(ctx context.Context) (any, error) {
		ctx, cancel := context.WithTimeout(ctx, wait)
		defer cancel()
		for _, d := range documents {
			select {
			case <-d.checked:
			case <-ctx.Done():
			}
			d.stopChecking()
		}
		return nil, nil
	})
}

func (s *server) notification(ctx context.Context, r jsonrpc.Request) error {
	switch r.Method {
	case "$/cancelRequest":
		var params struct{ ID jsonrpc.ID }
		err := decodeParams(r, &params)
		s.queue.cancel(params.ID)
		return err
	case "textDocument/didOpen":
		return s.sync(ctx, r, s.open)
	case "textDocument/didChange":
		return s.sync(ctx, r, s.change)
	case "textDocument/didClose":
		return s.sync(ctx, r, s.close)
	}
	return nil // the protocol has no way to refuse a notification
}

func decodeParams(r jsonrpc.Request, params any) error {
	if r.Params == nil {
		return jsonrpc.Errorf(jsonrpc.InvalidParams, "the parameters are missing")
	}
	err := json.Unmarshal(r.Params, params)
	// These two only refine an answer, and a client in Lua may send [] for an empty object.
	if mismatch := new(json.UnmarshalTypeError); errors.As(err, &mismatch) && (strings.HasPrefix(mismatch.Field, "capabilities") || mismatch.Field == "context") {
		return nil
	}
	if err != nil {
		return jsonrpc.Errorf(jsonrpc.InvalidParams, "bad parameters: %v", err)
	}
	return nil
}

// log tells the client of an error that is the answer to no request.
func (s *server) log(err error) {
	s.out.Notify("window/logMessage", map[string]any{"type": protocol.SeverityError, "message": err.Error()})
}

// catch, when deferred, turns a panic into an error. A bug that one text brings out
// should not cost the user the whole session.
func catch(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("internal error: %v\n%s", cause, debug.Stack())
	}
}
