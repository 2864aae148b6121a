package scanner

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/spec"
)

// likeliest holds the characters that read best in an example, the best first.
const likeliest = "xa1X0_ yzbcdefghijklmnopqrstuvw23456789ABCDEFGHIJKLMNOPQRSTUVWYZ\"'.,+-*/=<>()[]{}:;!?#$%&@^|~`\\\n\t"

// Encode returns a character of the automaton as text.
func (a *Automaton) Encode(r rune) string {
	if a.Bytes {
		return string([]byte{byte(r)})
	}
	return string(r)
}

// shortestTexts returns, for each state, a shortest text that leads there.
func (a *Automaton) shortestTexts() []string {
	samples, hasSample := []rune(nil), make([]bool, a.Classes.Count)
	for _, r := range slices.Concat([]rune(likeliest), a.Classes.Starts) {
		if class := a.Classes.Of(r); !hasSample[class] && utf8.ValidRune(r) && (!a.Bytes || r <= 0xFF) {
			samples, hasSample[class] = append(samples, r), true
		}
	}
	texts, queue := make([]string, len(a.States)), slices.Concat(a.Starts, a.LineStarts)
	for ; len(queue) > 0; queue = queue[1:] {
		for _, r := range samples {
			if next := a.States[queue[0]].Next[a.Classes.Of(r)]; next != None && texts[next] == "" {
				texts[next], queue = texts[queue[0]]+a.Encode(r), append(queue, int(next))
			}
		}
	}
	return texts
}

// A Speller makes up texts for sentences, such as "x = 1 ;" for NAME '=' NUMBER ';'.
type Speller struct {
	*Automaton
	texts   []string           // a shortest for each rule
	samples map[modalToken]int // the rule to use
}

type modalToken struct {
	mode  int
	token spec.SymbolID
}

// Speller returns one for the lexer.
func (a *Automaton) Speller() *Speller {
	rules, shortest := a.Grammar.Lexer.Rules, a.shortestTexts()
	s := &Speller{a, make([]string, len(rules)), map[modalToken]int{}}
	for id, state := range slices.Backward(a.States) {
		for _, rule := range state.Winners() {
			if a.Contexts[rule].Backwards == nil {
				s.texts[rule] = shortest[id]
			}
		}
		for _, rule := range state.HeadEnds {
			s.texts[rule] = shortest[id]
		}
	}
	for i, rule := range slices.Backward(rules) {
		if rule.Spelling != "" {
			s.texts[i] = rule.Spelling
		}
		if s.texts[i] != "" && rule.Token != spec.End {
			s.samples[modalToken{rule.Mode, rule.Token}] = i
		}
	}
	return s
}

// TextOf returns a shortest text that a rule matches, or "" if it never wins.
func (s *Speller) TextOf(rule int) string { return s.texts[rule] }

// Text returns a text that the lexer reads as some tokens, cut in two before the
// token at an index. It reports false if it finds none, as it does for a token that
// only an action makes, and for a nil Speller. The text may end inside a mode.
func (s *Speller) Text(tokens []spec.SymbolID, at int) (before, after string, ok bool) {
	if s == nil || len(tokens) == 0 {
		return "", "", false
	}
	var b strings.Builder
	var stack modes
	rules := s.Grammar.Lexer.Rules
	for i, token := range tokens {
		index, ok := s.samples[modalToken{stack.current(), token}]
		if !ok {
			return "", "", false
		}
		if skipped, _ := s.Match(stack.current(), " "); i > 0 && skipped != None && rules[skipped].Token == spec.End {
			b.WriteByte(' ')
		}
		stack = stack.after(&rules[index], b.Len())
		b.WriteString(s.texts[index])
	}
	text := b.String()
	read, err := s.Tokens(text)
	if err != nil && !err.AtEnd || !slices.EqualFunc(read, tokens, func(t Token, symbol spec.SymbolID) bool { return t.Symbol == symbol }) {
		return "", "", false
	}
	if at == len(tokens) {
		return text, "", true
	}
	return text[:read[at].Start], text[read[at].Start:], true
}
