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

// likeliest holds the characters that read best in an example, the best first.
const likeliest = "xa1X0_ yzbcdefghijklmnopqrstuvw23456789ABCDEFGHIJKLMNOPQRSTUVWYZ\"'.,+-*/=<>()[]{}:;!?#$%&@^|~`\\\n\t"

// shortestTexts returns, for each state, a shortest text that leads there.
func (a *Automaton) shortestTexts() []string {
	samples, hasSample := []rune(nil), make([]bool, a.Classes.Count)
	for _, r := range slices.Concat([]rune(likeliest), a.Classes.Starts) {
		if class := a.Classes.Of(r); !hasSample[class] && utf8.ValidRune(r) {
			samples, hasSample[class] = append(samples, r), true
		}
	}
	texts, queue := make([]string, len(a.States)), slices.Clone(a.Starts)
	for ; len(queue) > 0; queue = queue[1:] {
		for _, r := range samples {
			if next := a.States[queue[0]].Next[a.Classes.Of(r)]; next != None && texts[next] == "" {
				texts[next], queue = texts[queue[0]]+string(r), append(queue, int(next))
			}
		}
	}
	return texts
}

// Speller returns a function that gives a text which the lexer reads as some
// tokens, with a marker before the one at an index, or false if it finds none.
func (a *Automaton) Speller() func(tokens []spec.SymbolID, at int, marker string) (string, bool) {
	type key struct {
		mode  int
		token spec.SymbolID
	}
	rules, samples := a.Grammar.Lexer.Rules, map[key]int{} // the rule to use, plus 1
	texts, shortest := make([]string, len(rules)), a.shortestTexts()
	for id, s := range slices.Backward(a.States) {
		if s.Accept != None {
			texts[s.Accept] = shortest[id]
		}
	}
	for i, rule := range slices.Backward(rules) {
		if rule.Spelling != "" {
			texts[i] = rule.Spelling
		}
		if texts[i] != "" {
			samples[key{rule.Mode, rule.Token}] = i + 1
		}
	}
	return func(tokens []spec.SymbolID, at int, marker string) (string, bool) {
		var plain, marked strings.Builder
		var stack modes
		for i, token := range tokens {
			index := samples[key{stack.current(), token}] - 1
			if index < 0 || token == spec.End {
				return "", false
			}
			space := ""
			if skipped, _ := a.Match(stack.current(), " "); i > 0 && skipped != None && rules[skipped].Token == spec.End {
				space = " "
			}
			plain.WriteString(space + texts[index])
			if marked.WriteString(space); i == at {
				marked.WriteString(marker + space)
			}
			marked.WriteString(texts[index])
			stack = stack.after(&rules[index])
		}
		if at == len(tokens) {
			marked.WriteString(" " + marker)
		}
		read, err := a.Tokens(plain.String())
		return marked.String(), err == nil && slices.EqualFunc(read, tokens, func(t Token, s spec.SymbolID) bool { return t.Symbol == s })
	}
}
