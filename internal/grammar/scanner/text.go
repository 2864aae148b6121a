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

// An Error is a place in a text where no rule matches, or where a mode begins that is never left.
type Error struct {
	Offset  int
	Message string

	// AtEnd says that the tokens are all there, and only a mode is open. Mode is then the last to be entered.
	AtEnd bool
	Mode  int
}

func (e *Error) Error() string { return e.Message }

// modes is the lexer's stack of modes, but for the first at the bottom.
type modes []push

// A push is a mode, and the offset of the match that has entered it.
type push struct{ mode, offset int }

func (m modes) current() int {
	if len(m) == 0 {
		return 0
	}
	return m[len(m)-1].mode
}

func (m modes) after(rule *spec.LexerRule, offset int) modes {
	switch {
	case rule.Push >= 0:
		return append(m, push{rule.Push, offset})
	case rule.Pop && len(m) > 0:
		return m[:len(m)-1]
	}
	return m
}

// For returns the lexer of a parser, which says whether it can take a token after some others.
// Without one, %contextual tokens match anywhere.
func (a *Automaton) For(takes func(before []spec.SymbolID, token spec.SymbolID) bool) *Automaton {
	served := *a
	served.takes = takes
	return &served
}

// Tokens returns those of a text, up to any error.
func (a *Automaton) Tokens(text string) (tokens []Token, _ *Error) {
	var before []spec.SymbolID
	var stack modes
	first := 0
	if a.SkipsMark() {
		first = len(text) - len(strings.TrimPrefix(text, "\uFEFF"))
	}
	for at := first; at < len(text); {
		start := a.Starts[stack.current()]
		if at == first || text[at-1] == '\n' {
			start = a.LineStarts[stack.current()]
		}
		index, length := a.match(start, text[at:], func(token spec.SymbolID) bool { return a.takes == nil || a.takes(before, token) })
		if index == None {
			index, length = a.match(start, text[at:], anyToken) // for the parser to report
		}
		if index == None {
			r, _ := utf8.DecodeRuneInString(text[at:])
			return tokens, &Error{Offset: at, Message: fmt.Sprintf("no rule of the lexer matches at %q", r)}
		}
		rule := &a.Grammar.Lexer.Rules[index]
		if rule.Token != spec.End {
			tokens, before = append(tokens, Token{rule.Token, at, at + length}), append(before, rule.Token)
		}
		at, stack = at+length, stack.after(rule, at)
	}
	// As in a generated lexer, a bracket that has only pushed the first mode is the parser's to judge.
	for _, open := range slices.Backward(stack) {
		if open.mode != 0 {
			message := "unexpected end of input in the " + a.Grammar.Lexer.Modes[open.mode] + " that begins here"
			return tokens, &Error{Offset: open.offset, Message: message, AtEnd: true, Mode: stack.current()}
		}
	}
	return tokens, nil
}

// SkipsMark reports whether the lexer skips a byte-order mark. Under %bytes a rule may want it.
func (a *Automaton) SkipsMark() bool {
	return !a.Bytes || a.States[a.LineStarts[0]].Next[a.Classes.Of(0xEF)] == None
}

func anyToken(spec.SymbolID) bool { return true }

// Match returns the rule that wins at the start of a text, or None, and the length of its match. No line begins there.
func (a *Automaton) Match(mode int, text string) (rule, length int) {
	return a.match(a.Starts[mode], text, anyToken)
}

// A stop is a place on the way of a match, and the class of the character that has led there.
type stop struct{ offset, state, class int }

func (a *Automaton) match(state int, text string, takes func(spec.SymbolID) bool) (rule, length int) {
	rule = None
	var way, best []stop
	for at := (stop{state: state}); at.state != None; {
		way = append(way, at)
		r, size := rune(End), 1
		if at.offset < len(text) {
			r, size = decode(text[at.offset:], a.Bytes)
		}
		class := a.Classes.Of(r)
		for _, winner := range a.States[at.state].Winners() {
			token := a.Grammar.Lexer.Rules[winner].Token
			if (r == End || !slices.Contains(a.Contexts[winner].Forbidden, class)) && (!IsContextual(a.Grammar, token) || takes(token)) {
				rule, best = winner, way
				break
			}
		}
		if r == End && !a.ReadsEnd() {
			break
		}
		at = stop{at.offset + size, int(a.States[at.state].Next[class]), class}
	}
	if rule == None {
		return None, 0
	}
	length = a.headLength(rule, text, best)
	for _, index := range a.Keywords[rule] {
		k := &a.Grammar.Lexer.Rules[index]
		if k.Spelling == text[:length] || k.Caseless && len(k.Spelling) == length && strings.EqualFold(k.Spelling, text[:length]) {
			return index, length
		}
	}
	return rule, length
}

// ReadsEnd reports whether End has a class of its own.
func (a *Automaton) ReadsEnd() bool { return a.Classes.Starts[len(a.Classes.Starts)-1] == End }

// headLength returns where the tail of a match begins: as late as it can, but not inside a line end.
func (a *Automaton) headLength(rule int, text string, way []stop) (length int) {
	context := a.Contexts[rule]
	if context.Backwards == nil {
		return way[len(way)-1].offset
	}
	for i, back := len(way)-1, int32(0); back != None; i, back = i-1, context.Backwards[back].Next[way[i].class] {
		if context.Backwards[back].Accept != None && slices.Contains(a.States[way[i].state].HeadEnds, rule) {
			if length > 0 {
				return way[i].offset
			}
			if length = way[i].offset; context.EndsLine && strings.HasPrefix(text[length-1:], "\r\n") {
				continue
			}
		}
		if length > 0 {
			break
		}
	}
	return length
}
