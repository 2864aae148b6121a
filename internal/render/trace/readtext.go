package trace

import (
	"errors"
	"fmt"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxAsking bounds the steps that it takes to tell where %contextual tokens can come.
const maxAsking = 10_000_000

// ReadText returns the tokens that the lexer of a parser makes of a text, as far as its
// patterns and modes decide. Its actions do not run.
func ReadText(parser *lalr.Automaton, start lalr.StateID, text string) ([]spec.SymbolID, error) {
	a, diagnostics := scanner.Build(parser.Grammar)
	if a == nil {
		return nil, diagnostics.Errors()
	}
	asker := &simulate.Asker{Automaton: parser, Start: start, MaxSteps: maxAsking}
	tokens, err := a.For(asker.Takes).Tokens(text)
	if asker.Steps > maxAsking {
		return nil, errors.New("the text is too long for a trace that follows %contextual")
	}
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
