package simulate

import (
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// An ErrorSite is the syntax error that a %error directive gives its text to:
// that of meeting Token in State.
type ErrorSite struct {
	State   lalr.StateID
	Token   spec.SymbolID
	Message spec.ErrorMessage
}

// ErrorSites runs the example of each %error directive up to its first syntax
// error. It returns, in the order of the file, a site for each example that fails
// at a token, and a diagnostic for each of the others.
func ErrorSites(a *lalr.Automaton) (sites []ErrorSite, mistakes spec.Diagnostics) {
	g := a.Grammar
	for _, m := range g.Settings.Messages {
		p := NewParser(a, 0, (len(m.Example)+1)*(len(a.States)+1000))
		var problem string
		switch result, at := p.FeedAll(m.Example); {
		case result == Shifted:
			problem = "has no error in it; end it with the token that is wrong, or with $end"
		case result == Accepted:
			problem = "is a whole sentence, with no error in it"
		case result != Rejected:
			problem = "sends the parser round a cycle"
		case !g.IsToken(m.Example[at]):
			problem = "fails at the nonterminal " + g.Name(m.Example[at]) + "; an error is always met at a token"
		default:
			sites = append(sites, ErrorSite{p.Top().State, m.Example[at], m})
			continue
		}
		mistakes = append(mistakes, g.Diagnosticf(m.Pos, "the example of this %%error %s", problem))
	}
	return sites, mistakes
}
