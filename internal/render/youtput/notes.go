package youtput

import (
	"strconv"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/render/origins"
	"github.com/gaur-yacc/gaur/lalr"
)

// The lines that gaur adds to a state begin with a tab and #, as none of goyacc's does.

// origins writes the rules as they were written, for the items that shorthand has made:
//
//	# from line 7, call: NAME '(' args? ')'
func (s *stateWriter) origins(state *lalr.State) {
	for _, origin := range origins.State(s.a.Grammar, state) {
		s.add("\t# from ", origin, "\n")
	}
}

func (s *stateWriter) input(input cause.Input) {
	s.add("\t# shortest input:")
	if input.Elided {
		s.add(" ...")
	} else if len(input.Tokens) == 0 {
		s.add(" (empty)")
	}
	for _, token := range input.Tokens {
		s.add(" ", s.a.Grammar.Name(token))
	}
	s.add("\n")
}

// resolutions writes one line for each rule that precedence set against tokens:
//
//	# precedence of rule 1 ('+') wins over '+'; yields to '*'
func (s *stateWriter) resolutions(all []lalr.Resolution) {
	g := s.a.Grammar
	for len(all) > 0 {
		rule, n := all[0].Rule, 1
		for n < len(all) && all[n].Rule == rule {
			n++
		}
		s.add("\t# precedence of rule ", strconv.Itoa(int(rule)), " (", g.Name(g.Rules[rule].PrecToken), ")")
		separator := " "
		for _, outcome := range []struct {
			choice lalr.ActionKind
			verb   string
		}{{lalr.Reduce, "wins over"}, {lalr.Shift, "yields to"}, {lalr.Fail, "forbids"}} {
			for _, r := range all[:n] {
				if r.Choice != outcome.choice {
					continue
				}
				if outcome.verb != "" {
					s.add(separator, outcome.verb)
					separator, outcome.verb = "; ", ""
				}
				s.add(" ", g.Name(r.Token))
			}
		}
		s.add("\n")
		all = all[n:]
	}
}
