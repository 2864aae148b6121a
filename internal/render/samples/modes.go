package samples

import (
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/spec"
)

// openModes returns the lexer's stack of modes at the end of a text that it has read as
// some tokens. It reports false where %contextual leaves open which rule has matched.
func openModes(lexer *scanner.Automaton, text string, read []scanner.Token) (stack []int, ok bool) {
	rules, atLineStart := lexer.Grammar.Lexer.Rules, *lexer
	atLineStart.Starts = lexer.LineStarts
	stack = []int{0}
	for at := 0; at < len(text) && len(lexer.Starts) > 1; {
		matcher, mode := lexer, stack[len(stack)-1]
		if at == 0 || text[at-1] == '\n' {
			matcher = &atLineStart
		}
		index, length := matcher.Match(mode, text[at:])
		want := scanner.Token{Symbol: spec.End, Start: at, End: at + length}
		if len(read) > 0 && read[0].Start == at {
			want, read = read[0], read[1:]
		}
		// Match knows no parser, and so may prefer a %contextual token.
		if index == scanner.None || rules[index].Token != want.Symbol || at+length != want.End {
			if index = anyRuleOf(rules, mode, want.Symbol); index == scanner.None || want.Symbol == spec.End {
				return nil, false
			}
		}
		if at = want.End; rules[index].Push >= 0 {
			stack = append(stack, rules[index].Push)
		} else if rules[index].Pop && len(stack) > 1 {
			stack = stack[:len(stack)-1]
		}
	}
	return stack, true
}

// anyRuleOf returns a rule of a token in a mode, or None unless they all change the mode alike.
func anyRuleOf(rules []spec.LexerRule, mode int, token spec.SymbolID) int {
	found := scanner.None
	for i, rule := range rules {
		switch {
		case rule.Mode != mode || rule.Token != token:
		case found == scanner.None:
			found = i
		case rule.Push != rules[found].Push || rule.Pop != rules[found].Pop:
			return scanner.None
		}
	}
	return found
}
