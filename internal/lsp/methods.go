package lsp

import (
	"context"

	"github.com/gaur-yacc/gaur/internal/lsp/internal/jsonrpc"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/syntax"
)

// A query is a request about a snapshot.
type query struct {
	*snapshot
	*reading
	ctx    context.Context
	params protocol.DocumentParams

	at     int         // the offset of its position
	within syntax.Span // its range, or else the whole text
}

// A method is how a query is answered, and what that needs beside a document.
type method struct {
	answer func(*query) (any, error)
	needs  parameter
}

// A parameter is the name of one in the protocol.
type parameter string

const (
	noParameter       parameter = ""
	positionParameter parameter = "position"
	rangeParameter    parameter = "range"
)

var methods = map[string]method{
	"textDocument/definition":           {(*query).definition, positionParameter},
	"textDocument/declaration":          {(*query).declaration, positionParameter},
	"textDocument/references":           {(*query).references, positionParameter},
	"textDocument/documentHighlight":    {(*query).highlights, positionParameter},
	"textDocument/prepareRename":        {(*query).prepareRename, positionParameter},
	"textDocument/rename":               {(*query).rename, positionParameter},
	"textDocument/hover":                {(*query).hover, positionParameter},
	"textDocument/completion":           {(*query).completion, positionParameter},
	"textDocument/inlayHint":            {(*query).inlayHints, rangeParameter},
	"textDocument/codeAction":           {(*query).codeActions, rangeParameter},
	"textDocument/semanticTokens/range": {(*query).semanticTokens, rangeParameter},
	"textDocument/semanticTokens/full":  {(*query).semanticTokens, noParameter},
	"textDocument/documentSymbol":       {(*query).documentSymbols, noParameter},
	"textDocument/formatting":           {(*query).formatting, noParameter},
}

func capabilities(client protocol.ClientCapabilities) map[string]any {
	const incremental = 2
	var rename any = true
	if client.Rename.PrepareSupport {
		rename = map[string]bool{"prepareProvider": true}
	}
	return map[string]any{
		"positionEncoding":           "utf-16",
		"textDocumentSync":           map[string]any{"openClose": true, "change": incremental},
		"definitionProvider":         true,
		"declarationProvider":        true,
		"referencesProvider":         true,
		"documentHighlightProvider":  true,
		"renameProvider":             rename,
		"hoverProvider":              true,
		"completionProvider":         map[string]any{"triggerCharacters": []string{"%", "<", "$", "@"}},
		"inlayHintProvider":          true,
		"codeActionProvider":         client.CodeAction.Literals != nil,
		"documentSymbolProvider":     true,
		"documentFormattingProvider": true,
		"semanticTokensProvider": map[string]any{
			"legend": map[string]any{"tokenTypes": tokenTypes, "tokenModifiers": tokenModifiers},
			"full":   true,
			"range":  true,
		},
	}
}

// documentRequest queues a request, or says why it cannot be answered.
func (s *server) documentRequest(r jsonrpc.Request) error {
	m, ok := methods[r.Method]
	if !ok {
		return jsonrpc.Errorf(jsonrpc.MethodNotFound, "unknown method %s", r.Method)
	}
	params, err := documentParams(r)
	switch {
	case err != nil:
		return err
	case m.needs == positionParameter && params.Position == nil, m.needs == rangeParameter && params.Range == nil:
		return jsonrpc.Errorf(jsonrpc.InvalidParams, "%s needs a %s", r.Method, m.needs)
	}
	d := s.documents[params.TextDocument.URI]
	if d == nil { // it may have just been closed, which is no error to show the user
		s.queue.reply(r.ID, nil, nil)
		return nil
	}
	q := &query{snapshot: d.snapshot, params: params}
	s.queue.add(r.ID, func(ctx context.Context) (any, error) { return q.answer(ctx, m) })
	return nil
}

func documentParams(r jsonrpc.Request) (params protocol.DocumentParams, _ error) {
	if err := decodeParams(r, &params); err != nil {
		return params, err
	}
	if params.TextDocument.URI == "" {
		return params, jsonrpc.Errorf(jsonrpc.InvalidParams, "the URI of the document is missing")
	}
	return params, nil
}

func (q *query) answer(ctx context.Context, m method) (_ any, err error) {
	if q.reading, err = q.read(ctx); err != nil {
		return nil, err
	}
	q.ctx, q.within = ctx, syntax.Span{End: len(q.text().Text)}
	switch m.needs {
	case positionParameter:
		q.at = q.text().offset(*q.params.Position)
	case rangeParameter:
		q.within = q.text().span(*q.params.Range)
	}
	return m.answer(q)
}
