package simulate_test

import (
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func TestTraceFollowsErrorOK(t *testing.T) {
	const list = "%token N\n%%\nl: %empty | l s ;\ns: N ';' | '(' l ')' | "
	for _, test := range []struct {
		text, input string
		want        simulate.Result
	}{
		{list + "error { yyerrok }", "N ; ;", simulate.Looped},
		{list + "error { Errflag = 0 }", ";", simulate.Looped},
		{"%token N X\n%%\nl: N | s l ;\ns: error { yyerrok }", "X", simulate.Looped},
		{list + "error", "N ; ;", simulate.Recovered},
		{list + "error { /* yyerrok */ }", "N ; ;", simulate.Recovered},
		{list + "error { if x { yyerrok } }", "N ; ;", simulate.Recovered},
		{list + "error ';' { yyerrok }", "N N ; ;", simulate.Recovered},
		{list + "error { yyerrok; yyclearin }", "N ; ;", simulate.Recovered},
		{list + "error { yyerrok; yyclearin }", "(", simulate.Looped},
	} {
		g := fixture.Grammar(t, test.text)
		var tokens []spec.SymbolID
		for _, word := range strings.Fields(test.input) {
			token, err := g.Token(word)
			if err != nil {
				t.Fatal(err)
			}
			tokens = append(tokens, token)
		}
		if got := simulate.TraceLR(fixture.Build(t, g, lalr.LALR), 0, tokens).Result; got != test.want {
			t.Errorf("%s\non %s: got %s, want %s", test.text, test.input, got, test.want)
		}
	}
}
