package samples

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/spec"
)

// stepsPerToken bounds the texts that a search may try.
const stepsPerToken = 60

// A textWriter finds a text that a lexer reads as some tokens. It knows nothing of
// longest matches: it only tries texts, and lets the lexer judge them.
type textWriter struct {
	*scanner.Speller
	words [][]string // by token: a text for each of its rules
	gaps  []string   // what may stand between two tokens: nothing, or the text of a %skip or two

	exits [][]string // by mode: the text of each %skip that leaves it
}

func newTextWriter(lexer *scanner.Automaton) *textWriter {
	w := &textWriter{Speller: lexer.Speller(), words: make([][]string, lexer.Grammar.NumTokens), exits: make([][]string, len(lexer.Starts))}
	var entries []string
	for _, i := range actionsLast(lexer.Grammar.Lexer.Rules) {
		rule := lexer.Grammar.Lexer.Rules[i]
		w.addWord(rule.Token, w.TextOf(i))
		// The shortest text of /\s+/ is a space, which neither ends a match of .* nor satisfies ^ or $.
		for _, lineEnd := range []string{"\n", "\r\n"} {
			if winner, length := w.Match(rule.Mode, lineEnd); winner == i && length == len(lineEnd) && rule.Token == spec.End {
				w.addWord(spec.End, lineEnd)
				break
			}
		}
		switch text := w.TextOf(i); {
		case text == "" || rule.Token != spec.End:
		case rule.Push >= 0:
			entries = append(entries, text)
		case rule.Pop:
			w.exits[rule.Mode] = append(w.exits[rule.Mode], text)
		}
	}
	w.gaps = append([]string{""}, w.words[spec.End]...)
	for _, exit := range slices.Concat(w.exits...) {
		for _, entry := range entries {
			w.gaps = append(w.gaps, exit+entry) // as between two strings
		}
	}
	return w
}

func (w *textWriter) addWord(token spec.SymbolID, text string) {
	if text != "" && !slices.Contains(w.words[token], text) {
		w.words[token] = append(w.words[token], text)
	}
}

// actionsLast returns the indexes of the rules in the order in which to try them. An action
// may change the token, as one does that turns a line end into a semicolon.
func actionsLast(rules []spec.LexerRule) []int {
	var plain, others []int
	for i, rule := range rules {
		if rule.Action == nil {
			plain = append(plain, i)
		} else {
			others = append(others, i)
		}
	}
	return append(plain, others...)
}

// textless returns the tokens of the grammar's rules that no rule of the lexer matches.
func (w *textWriter) textless() (tokens []spec.SymbolID) {
	for _, rule := range w.Grammar.Rules {
		for _, symbol := range rule.RHS {
			if symbol > spec.Error && w.Grammar.IsToken(symbol) && len(w.words[symbol]) == 0 {
				tokens = append(tokens, symbol)
			}
		}
	}
	slices.Sort(tokens)
	return slices.Compact(tokens)
}

func (w *textWriter) text(tokens []spec.SymbolID) (string, bool) {
	if len(tokens) == 0 {
		return "", true
	}
	steps := stepsPerToken * len(tokens)
	if text, _, ok := w.Text(tokens, len(tokens)); ok {
		if whole, ok := w.finish(text, tokens, &steps); ok {
			return whole, true
		}
	}
	// The speller takes each token's first rule, and parts tokens only by a space.
	return w.extend("", tokens, 0, &steps)
}

// extend goes on from a text that was written for so many of the tokens.
func (w *textWriter) extend(text string, tokens []spec.SymbolID, written int, steps *int) (string, bool) {
	if written == len(tokens) {
		return w.finish(text, tokens, steps)
	}
	*steps--
	read, _ := w.Tokens(text)
	agreed := 0
	for agreed < min(len(read), written) && read[agreed].Symbol == tokens[agreed] {
		agreed++
	}
	if agreed < written-1 { // how the last one is read may depend on what follows it
		return "", false
	}
	for _, word := range w.words[tokens[written]] {
		for _, gap := range w.gaps {
			if *steps <= 0 {
				return "", false
			}
			if whole, ok := w.extend(text+gap+word, tokens, written+1, steps); ok {
				return whole, true
			}
		}
	}
	return "", false
}

// finish checks a text that was written for all of the tokens, and leaves any modes that
// are open at its end. The generated lexer refuses a text that ends in one.
func (w *textWriter) finish(text string, tokens []spec.SymbolID, steps *int) (string, bool) {
	*steps--
	read, err := w.Tokens(text)
	if err != nil && !err.AtEnd || !slices.EqualFunc(read, tokens, func(t scanner.Token, symbol spec.SymbolID) bool { return t.Symbol == symbol }) {
		return "", false
	}
	if err == nil {
		return text, true
	}
	for _, exit := range w.exits[err.Mode] {
		if *steps <= 0 {
			break
		}
		if whole, ok := w.finish(text+exit, tokens, steps); ok {
			return whole, true
		}
	}
	return "", false
}
