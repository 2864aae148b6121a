package tables

import (
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Message is the text for the syntax error of meeting a token in a state.
type Message struct {
	State, Token int
	spec.ErrorMessage
}

// Messages finds the error that the example of each %error directive runs into.
func Messages(a *lalr.Automaton) ([]Message, error) {
	g := a.Grammar
	var messages []Message
	var mistakes spec.Diagnostics
	for _, m := range g.Settings.Messages {
		state, at, problem := runExample(a, m.Example)
		if problem != "" {
			mistakes = append(mistakes, g.Diagnosticf(m.Pos, "the example of this %%error %s", problem))
			continue
		}
		messages = append(messages, Message{int(state), TokenNumber(at), m})
	}
	if len(mistakes) > 0 {
		return nil, mistakes
	}
	return messages, nil
}

// runExample parses symbols, nonterminals among them, up to the first error.
func runExample(a *lalr.Automaton, symbols []spec.SymbolID) (state lalr.StateID, at spec.SymbolID, problem string) {
	g := a.Grammar
	stack := []lalr.StateID{0}
	// A cyclic grammar can reduce for ever.
	for steps := (len(symbols) + 1) * (len(a.States) + 1000); len(symbols) > 0; steps-- {
		state, at = stack[len(stack)-1], symbols[0]
		action := a.States[state].Action(at) // for a nonterminal, the default
		next, moves := action.To(), action.Kind == lalr.Shift
		if !g.IsToken(at) {
			next, moves = a.States[state].Next(at)
		}
		switch {
		case steps == 0:
			return 0, 0, "sends the parser round a cycle"
		case moves:
			stack, symbols = append(stack, next), symbols[1:]
		case action.Kind == lalr.Reduce:
			rule := &g.Rules[action.Rule()]
			stack = stack[:len(stack)-len(rule.RHS)]
			next, _ = a.States[stack[len(stack)-1]].Next(rule.LHS)
			stack = append(stack, next)
		case action.Kind == lalr.Accept:
			return 0, 0, "is a whole sentence, with no error in it"
		case !g.IsToken(at):
			return 0, 0, "fails at the nonterminal " + g.Name(at) + "; an error is always met at a token"
		default:
			return state, at, ""
		}
	}
	return 0, 0, "has no error in it; end it with the token that is wrong, or with $end"
}
