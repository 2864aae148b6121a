package trace

import (
	"errors"
	"fmt"
	"slices"
	"strings"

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
	tokens, mistake := a.For(asker.Takes).Tokens(text)
	if asker.Steps > maxAsking {
		return nil, errors.New("the text is too long for a trace that follows %contextual")
	}
	if mistake != nil {
		before := source.NewFile([]byte(text[:mistake.Offset]))
		line, column := before.Position(len(before.Text))
		advice := ""
		if mistake.AtEnd && popsInGo(parser.Grammar) {
			advice = "; a trace runs no Go code, so if that leaves the mode, give the tokens in place of --text"
		}
		return nil, fmt.Errorf("text:%d:%d: %w%s", line, column, mistake, advice)
	}
	symbols := make([]spec.SymbolID, len(tokens))
	for i, token := range tokens {
		symbols[i] = token.Symbol
	}
	return symbols, nil
}

// popsInGo reports whether the lexer's actions, or the grammar's own functions, may leave a mode.
func popsInGo(g *spec.Grammar) bool {
	const call = ".Pop()"
	for a := range scanner.Actions(g.Lexer) {
		if strings.Contains(a.Text, call) {
			return true
		}
	}
	return slices.ContainsFunc(g.Go.Declarations, func(code spec.Code) bool { return strings.Contains(code.Text, call) })
}
