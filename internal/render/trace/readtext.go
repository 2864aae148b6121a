package trace

import (
	"errors"
	"fmt"

	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/spec"
)

// ReadText returns the tokens that a grammar's lexer makes of a text, as far as its
// patterns and modes decide. Its actions do not run.
func ReadText(g *spec.Grammar, text string) ([]spec.SymbolID, error) {
	a, diagnostics := scanner.Build(g)
	if a == nil {
		return nil, diagnostics.Errors()
	}
	tokens, err := a.Tokens(text)
	if stray := new(scanner.Error); errors.As(err, &stray) {
		before := source.NewFile([]byte(text[:stray.Offset]))
		line, column := before.Position(len(before.Text))
		return nil, fmt.Errorf("text:%d:%d: %w", line, column, err)
	}
	symbols := make([]spec.SymbolID, len(tokens))
	for i, token := range tokens {
		symbols[i] = token.Symbol
	}
	return symbols, nil
}
