package tables

import (
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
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
	sites, mistakes := simulate.ErrorSites(a)
	if len(mistakes) > 0 {
		return nil, mistakes
	}
	var messages []Message
	for _, site := range sites {
		messages = append(messages, Message{int(site.State), TokenNumber(site.Token), site.Message})
	}
	return messages, nil
}
