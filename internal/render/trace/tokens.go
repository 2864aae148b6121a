package trace

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

const (
	maxAliasWords = 8  // in an alias that has lost its quotes
	maxListed     = 30 // tokens in the error for a word that is like none of them
)

// ReadTokens finds the tokens in a command's arguments, or in one text. They may
// be names, aliases and literals, with or without quotes, or an example as gaur
// explain prints it: with its label and its bullet, or as JSON.
func ReadTokens(g *spec.Grammar, args []string) ([]spec.SymbolID, error) {
	r := &tokenReader{g: g, known: map[string]lookup{}}
	var words []string
	for _, arg := range args {
		if r.isToken(arg) {
			words = append(words, arg)
		} else {
			words = append(words, r.split(arg, "")...)
		}
	}
	tokens, err := r.resolve(words)
	if err == nil {
		return tokens, nil
	}
	text := strings.TrimSpace(strings.Join(args, " "))
	if e, ok := decodeJSON(text); ok {
		return r.resolve(e.Tokens)
	}
	if list, ok := r.splitList(text); ok {
		if tokens, err := r.resolve(list); err == nil {
			return tokens, nil
		}
	}
	return nil, err
}

// CutStart returns the start symbol that a pasted example names, or "", and the
// arguments without the note that names it.
func CutStart(args []string) (rest []string, start string) {
	text := strings.Join(args, " ")
	if e, ok := decodeJSON(text); ok {
		return args, e.Start
	}
	if before, note, ok := strings.Cut(text, "(from the start symbol "); ok {
		start, _, _ = strings.Cut(note, ")")
		return []string{before}, start
	}
	return args, ""
}

type tokenReader struct {
	g     *spec.Grammar
	known map[string]lookup // since Grammar.Token searches all tokens
}

type lookup struct {
	token spec.SymbolID
	err   error
}

func (r *tokenReader) find(word string) (spec.SymbolID, error) {
	found, ok := r.known[word]
	if !ok {
		found.token, found.err = r.g.Token(word)
		// A string of a JSON list may hold a name, or a literal with its own quotes.
		var inner string
		if found.err != nil && json.Unmarshal([]byte(word), &inner) == nil {
			if token, err := r.g.Token(inner); err == nil {
				found = lookup{token: token}
			}
		}
		r.known[word] = found
	}
	return found.token, found.err
}

func (r *tokenReader) isToken(word string) bool {
	_, err := r.find(word)
	return err == nil
}

// split cuts text at white space and at separators, except within a quoted token.
func (r *tokenReader) split(text, separators string) (words []string) {
	parts := func(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune(separators, c) }
	for {
		if text = strings.TrimLeftFunc(text, parts); text == "" {
			return words
		}
		end := quotedLength(text)
		if end == 0 || end < len(text) && !parts(rune(text[end])) || !r.isToken(text[:end]) {
			if end = strings.IndexFunc(text, parts); end < 0 {
				end = len(text)
			}
		}
		words, text = append(words, text[:end]), text[end:]
	}
}

// quotedLength returns the length of the quotation that text begins with, or 0.
func quotedLength(text string) int {
	if quote := text[0]; quote == '"' || quote == '\'' {
		for i := 1; i < len(text); i++ {
			switch text[i] {
			case '\\':
				i++
			case quote:
				return i + 1
			}
		}
	}
	return 0
}

// An example is one that gaur explain --json prints.
type example struct {
	Tokens []string
	Start  string
}

// decodeJSON reads an example, or only its list of tokens.
func decodeJSON(text string) (e example, ok bool) {
	if data := []byte(text); json.Unmarshal(data, &e) != nil && json.Unmarshal(data, &e.Tokens) != nil {
		return example{}, false
	}
	return e, e.Tokens != nil
}

// splitList reads a JSON list that has lost its brackets, or its quotes to the shell.
func (r *tokenReader) splitList(text string) (words []string, ok bool) {
	if inner, ok := strings.CutPrefix(text, "["); ok && strings.HasSuffix(inner, "]") {
		text = strings.TrimSuffix(inner, "]")
		words = r.split(text, ",")
		return words, isSeparated(text, words)
	}
	words = r.split(text, ",")
	return words, len(words) > 1 && isSeparated(text, words)
}

// isSeparated reports whether text has just one comma between each two words,
// so that no comma is dropped that was meant as a token.
func isSeparated(text string, words []string) bool {
	blank := strings.NewReplacer(" ", "", "\t", "", "\r", "", "\n", "")
	return blank.Replace(text) == blank.Replace(strings.Join(words, ","))
}

func (r *tokenReader) resolve(words []string) (tokens []spec.SymbolID, _ error) {
	for len(words) > 0 {
		token, n, err := r.next(words)
		switch {
		case err == nil:
			tokens = append(tokens, token)
		case words[0] != spell.Dot && words[0] != "Example:":
			return nil, fmt.Errorf("token %d: %s", len(tokens)+1, r.explain(err))
		}
		words = words[n:]
	}
	switch end := slices.Index(tokens, spec.End); {
	case end < 0:
		return tokens, nil
	case end == len(tokens)-1:
		return tokens[:end], nil
	}
	return nil, errors.New("$end can only be the last token")
}

// next returns the token that words begin with, and how many of them it takes.
func (r *tokenReader) next(words []string) (token spec.SymbolID, n int, err error) {
	if token, err = r.find(words[0]); err != nil {
		for n := 2; n <= min(len(words), maxAliasWords); n++ {
			if token, err := r.find(strings.Join(words[:n], " ")); err == nil {
				return token, n, nil
			}
		}
	}
	return token, 1, err
}

// explain adds a small grammar's tokens to an error that suggests none.
func (r *tokenReader) explain(err error) string {
	text := typeset.Printable(err.Error())
	var tokens []spec.SymbolID
	for token := spec.Unknown + 1; r.g.IsToken(token); token++ {
		tokens = append(tokens, token)
	}
	if strings.Contains(text, "did you mean") || len(tokens) == 0 || len(tokens) > maxListed {
		return text
	}
	return text + "; the tokens are " + strings.Join(spell.Symbols(r.g, tokens), " ")
}
