package scanner

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/spec"
)

// This file runs the automaton, without the rules' actions, for the commands that
// take or show real text.

// A Token is a token in a text.
type Token struct {
	Symbol     spec.SymbolID
	Start, End int
}

// An Error is a place in a text where no rule matches.
type Error struct {
	Offset int
	Char   rune
}

func (e *Error) Error() string { return fmt.Sprintf("no rule of the lexer matches at %q", e.Char) }

// modes is the lexer's stack of modes, but for the first at the bottom.
type modes []int

func (m modes) current() int {
	if len(m) == 0 {
		return 0
	}
	return m[len(m)-1]
}

func (m modes) after(rule *spec.LexerRule) modes {
	switch {
	case rule.Push >= 0:
		return append(slices.Clip(m), rule.Push)
	case rule.Pop && len(m) > 0:
		return m[:len(m)-1]
	}
	return m
}

// Tokens returns those of a text, up to any *Error.
func (a *Automaton) Tokens(text string) (tokens []Token, err error) {
	var stack modes
	for at := len(text) - len(strings.TrimPrefix(text, "\uFEFF")); at < len(text); {
		index, length := a.Match(stack.current(), text[at:])
		if index == None {
			r, _ := utf8.DecodeRuneInString(text[at:])
			return tokens, &Error{at, r}
		}
		rule := &a.Grammar.Lexer.Rules[index]
		if rule.Token != spec.End {
			tokens = append(tokens, Token{rule.Token, at, at + length})
		}
		at, stack = at+length, stack.after(rule)
	}
	return tokens, nil
}

// Match returns the rule that wins at the start of a text, or None, and the length of its match.
func (a *Automaton) Match(mode int, text string) (rule, length int) {
	rule = None
	for at, state := 0, int32(a.Starts[mode]); at < len(text); {
		r, size := utf8.DecodeRuneInString(text[at:])
		if at, state = at+size, a.States[state].Next[a.Classes.Of(r)]; state == None {
			break
		}
		if accept := a.States[state].Accept; accept != None {
			rule, length = accept, at
		}
	}
	for _, index := range a.Keywords[rule] {
		k := &a.Grammar.Lexer.Rules[index]
		if k.Spelling == text[:length] || k.Caseless && len(k.Spelling) == length && strings.EqualFold(k.Spelling, text[:length]) {
			return index, length
		}
	}
	return rule, length
}
