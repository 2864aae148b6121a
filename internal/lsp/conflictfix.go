package lsp

import (
	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
)

func (q *query) conflictFixes(*check.Result) ([]protocol.CodeAction, error) { return nil, nil }
