// Package pairs finds the tokens that open and close the phrases of a grammar, for error messages.
//
// Signs pair up by their looks, as '(' and ')' or "${" and '}' do. Words pair up by how
// they are used. In
//
//	stat: "while" exp "do" block "end"
//	    | "local" "function" NAME body
//	body: '(' names ')' block "end"
//
// "end" is a closer, since it ends a rule that can hold itself. Its opener is the
// first token before it that never comes without it: "while", and "function".
package pairs

import (
	"slices"
	"strings"
	"unicode"

	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/spec"
)

// A Pair is two places in the right side of a rule. The symbol at Open is the
// opener. That at Close is the closer, or a nonterminal that always ends in it.
type Pair struct {
	Open, Close int
	Closer      spec.SymbolID
}

type finder struct {
	*spec.Grammar
	isNullable func(spec.SymbolID) bool
	rulesOf    map[spec.SymbolID][]*spec.Rule
	texts      []string        // by token: how it is written, or ""
	hasPattern []bool          // by token: the lexer shows that it has many texts
	last       []spec.SymbolID // by symbol: the token that it always ends in, or spec.End

	closerByName   map[spec.SymbolID]spec.SymbolID
	isNamedBracket map[spec.SymbolID]bool
}

// Find returns the pairs of each rule.
func Find(g *spec.Grammar, isNullable func(spec.SymbolID) bool) [][]Pair {
	f := &finder{Grammar: g, isNullable: isNullable, rulesOf: map[spec.SymbolID][]*spec.Rule{}, hasPattern: make([]bool, g.NumTokens)}
	for i := range g.Rules {
		f.rulesOf[g.Rules[i].LHS] = append(f.rulesOf[g.Rules[i].LHS], &g.Rules[i])
	}
	for id := range g.NumTokens {
		f.texts = append(f.texts, spell.Text(&g.Symbols[id]))
	}
	if g.Lexer != nil {
		for _, rule := range g.Lexer.Rules {
			f.hasPattern[rule.Token] = f.texts[rule.Token] == "" && strings.ContainsAny(rule.Pattern, "*+")
		}
	}
	f.findNamedBrackets()
	f.findLastTokens()
	found := f.wordPairs()
	for i := range g.Rules {
		found[i] = append(found[i], f.signPairs(g.Rules[i].RHS)...)
	}
	return found
}

func (f *finder) findLastTokens() {
	const unknown, several = -1, spec.End
	f.last = slices.Repeat([]spec.SymbolID{unknown}, len(f.Symbols))
	for id := range spec.SymbolID(f.NumTokens) {
		f.last[id] = id
	}
	for changed := true; changed; {
		changed = false
		for _, rule := range slices.Backward(f.Rules) {
			token, known := several, f.last[rule.LHS]
			if symbols := slices.DeleteFunc(slices.Clone(rule.RHS), f.isMidRule); len(symbols) > 0 {
				token = f.last[symbols[len(symbols)-1]]
			}
			if known != unknown && known != token && token != unknown {
				token = several
			}
			if token != unknown && token != known && !slices.Contains(rule.RHS, spec.Error) {
				f.last[rule.LHS], changed = token, true
			}
		}
	}
	for id, token := range f.last {
		f.last[id] = max(token, several)
	}
}

func (f *finder) isMidRule(s spec.SymbolID) bool { return f.Symbols[s].IsMidRule() }

func (f *finder) isSign(token spec.SymbolID) bool {
	return f.texts[token] != "" && !strings.ContainsFunc(f.texts[token], unicode.IsLetter) || f.isNamedBracket[token]
}

// findNamedBrackets pairs the tokens that have no spelling by their names, as LPAREN and RPAREN, or tOpenBrace and tCloseBrace.
func (f *finder) findNamedBrackets() {
	f.closerByName, f.isNamedBracket = map[spec.SymbolID]spec.SymbolID{}, map[spec.SymbolID]bool{}
	byName := map[string]spec.SymbolID{}
	for id := range spec.SymbolID(f.NumTokens) {
		if f.texts[id] == "" {
			byName[strings.ToUpper(f.Symbols[id].Name)] = id
		}
	}
	for id := range spec.SymbolID(f.NumTokens) {
		name := strings.ToUpper(f.Symbols[id].Name)
		for _, sides := range [][2]string{{"LEFT", "RIGHT"}, {"OPEN", "CLOSE"}, {"L", "R"}} {
			closer, ok := byName[strings.Replace(name, sides[0], sides[1], 1)]
			if ok && closer != id && f.texts[id] == "" && name != sides[0] {
				f.closerByName[id], f.isNamedBracket[id], f.isNamedBracket[closer] = closer, true, true
			}
		}
	}
}

// mirrors reports whether one token looks as if it closed another.
func (f *finder) mirrors(opener, closer spec.SymbolID) bool {
	if named, ok := f.closerByName[opener]; ok {
		return named == closer
	}
	open, close := f.texts[opener], f.texts[closer]
	if open == close {
		return open == "|" || open != "" && strings.Trim(open, "\"'`") == ""
	}
	return slices.ContainsFunc([]string{"()", "[]", "{}", "<>"}, func(brackets string) bool {
		return strings.Contains(open, brackets[:1]) && !strings.Contains(open, brackets[1:]) && strings.Contains(close, brackets[1:]) && !strings.Contains(close, brackets[:1])
	})
}

func (f *finder) signPairs(symbols []spec.SymbolID) (found []Pair) {
	isPaired := make([]bool, len(symbols))
	// A nonterminal counts as a closer only for an opener that no token has closed.
	for _, tokensOnly := range []bool{true, false} {
		for close, s := range symbols {
			for open := close - 1; open >= 0 && !isPaired[close] && f.IsToken(s) == tokensOnly; open-- {
				if f.IsToken(symbols[open]) && !isPaired[open] && f.mirrors(symbols[open], f.last[s]) {
					found, isPaired[open], isPaired[close] = append(found, Pair{open, close, f.last[s]}), true, true
				}
			}
		}
	}
	return found
}

func (f *finder) wordPairs() [][]Pair {
	closes, closerOf := make([]int, len(f.Rules)), map[spec.SymbolID]spec.SymbolID{}
	for i := range f.Rules {
		rule := &f.Rules[i]
		closes[i] = f.wordCloser(rule)
		for at, s := range rule.RHS {
			closer := spec.End
			if at < closes[i] {
				closer = f.last[rule.RHS[closes[i]]]
			}
			// A keyword may also stand alone as a name, or after its closer, as in "end if".
			if known, ok := closerOf[s]; len(rule.RHS) > 1 && (closes[i] == 0 || at < closes[i]) && !slices.Contains(rule.RHS, spec.Error) {
				if closerOf[s] = closer; ok && known != closer {
					closerOf[s] = spec.End
				}
			}
		}
	}
	found := make([][]Pair, len(f.Rules))
	for i, rule := range f.Rules {
		if closes[i] == 0 {
			continue
		}
		closer := f.last[rule.RHS[closes[i]]]
		open := slices.IndexFunc(rule.RHS[:closes[i]], func(s spec.SymbolID) bool { return f.IsToken(s) && !f.hasPattern[s] && closerOf[s] == closer })
		isEnd := strings.Contains(strings.ToUpper(f.Symbols[closer].Name), "END")
		if first := rule.RHS[0]; open < 0 && f.IsToken(first) && (f.texts[first] != "" || isEnd) && !f.isSign(first) && !f.hasPattern[first] {
			open = 0
		}
		if open >= 0 {
			found[i] = []Pair{{open, closes[i], closer}}
		}
	}
	f.dropTails(found)
	return found
}

// dropTails drops the pairs of a nonterminal that only ends those of other rules, as "else" block "end" does that of "if".
func (f *finder) dropTails(found [][]Pair) {
	isTail := map[spec.SymbolID]bool{}
	for i, rule := range f.Rules {
		for at, s := range rule.RHS {
			soFar, isKnown := isTail[s]
			isTail[s] = (soFar || !isKnown) && (s == rule.LHS || len(found[i]) > 0 && found[i][0].Close == at)
		}
	}
	for i, rule := range f.Rules {
		if isTail[rule.LHS] {
			found[i] = nil
		}
	}
}

// wordCloser returns the place of the word that closes a rule, or 0.
func (f *finder) wordCloser(rule *spec.Rule) int {
	symbols := rule.RHS
	end := len(symbols) - 1
	for end > 0 && f.isNullable(symbols[end]) {
		end--
	}
	isWord := func(token spec.SymbolID) bool {
		return token > spec.Unknown && !f.isSign(token) && !f.hasPattern[token]
	}
	if end < 1 || !slices.ContainsFunc(symbols[:end], f.IsToken) {
		return 0
	}
	if !f.IsToken(symbols[end]) && isWord(f.last[symbols[end]]) && f.leadsTo(symbols[1:end+1], rule.LHS, false) {
		return end
	}
	// Otherwise it is the first of the last run of tokens.
	at := end
	for at > 0 && !f.IsToken(symbols[at]) {
		at--
	}
	isFinal := at == end
	for at > 0 && (f.IsToken(symbols[at-1]) || f.isMidRule(symbols[at-1])) {
		at--
	}
	for at > 0 && f.isMidRule(symbols[at]) {
		at++
	}
	if at < 2 || !isWord(symbols[at]) || slices.ContainsFunc(f.rulesOf[rule.LHS], func(r *spec.Rule) bool { return slices.Equal(r.RHS, symbols[:at]) }) {
		return 0
	}
	inside := slices.DeleteFunc(slices.Clone(symbols[1:at]), f.isMidRule)
	if len(inside) == 0 {
		return 0
	}
	// One with more after it, as "until" has, must follow a list of phrases like the rule's own.
	body := inside[len(inside)-1:]
	if isFinal && (f.isList(body[0]) || f.leadsTo(inside, rule.LHS, false)) || f.isList(body[0]) && f.leadsTo(body, rule.LHS, true) {
		return at
	}
	return 0
}

// leadsTo reports whether a symbol can stand in what some others derive. With bare, no token may come before it there.
func (f *finder) leadsTo(from []spec.SymbolID, target spec.SymbolID, bare bool) bool {
	return slices.Contains(f.below(from, bare), target)
}

func (f *finder) below(from []spec.SymbolID, bare bool) []spec.SymbolID {
	symbols, isListed := slices.Clone(from), map[spec.SymbolID]bool{}
	for i := 0; i < len(symbols); i++ {
		for _, rule := range f.rulesOf[symbols[i]] {
			for _, s := range rule.RHS {
				if bare && f.IsToken(s) {
					break
				} else if !isListed[s] && !f.IsToken(s) {
					symbols, isListed[s] = append(symbols, s), true
				}
			}
		}
	}
	return symbols
}

// isList reports whether a symbol is, or begins with, a sequence of phrases: one with a rule like list: list item.
func (f *finder) isList(s spec.SymbolID) bool {
	const depth = 3 // as in block: chunk; chunk: stats last; stats: stats stat
	level := []spec.SymbolID{s}
	for range depth {
		var next []spec.SymbolID
		for _, symbol := range level {
			for _, rule := range f.rulesOf[symbol] {
				n := len(rule.RHS)
				if n > 1 && (rule.RHS[0] == symbol) != (rule.RHS[n-1] == symbol) && !f.IsToken(rule.RHS[0]) && !f.hasOperators(symbol) {
					return true
				} else if n > 0 && !slices.Contains(next, rule.RHS[0]) {
					next = append(next, rule.RHS[0])
				}
			}
		}
		level = next
	}
	return false
}

// hasOperators reports whether a symbol has a rule like e: e '+' e.
func (f *finder) hasOperators(s spec.SymbolID) bool {
	return slices.ContainsFunc(f.rulesOf[s], func(r *spec.Rule) bool { return len(r.RHS) > 2 && r.RHS[0] == s && r.RHS[len(r.RHS)-1] == s })
}
