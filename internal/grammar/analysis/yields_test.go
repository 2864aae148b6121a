package analysis_test

import (
	"slices"
	"testing"

	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
)

func TestShortestYields(t *testing.T) {
	g := fixture.Grammar(t, `%token ID
%%
call: ID '(' args ')' | error ;
args: %empty | args ID ;`)
	call := g.Rules[1].LHS
	y := analysis.ShortestYields(g, 100)
	if rests := y.RestCosts(g)[1]; y.Cost[call] != 3 || y.Rule[call] != 1 || !slices.Equal(rests, []int{3, 2, 1, 1, 0}) {
		t.Errorf("call costs %d by rule %d, with rests %v", y.Cost[call], y.Rule[call], rests)
	}
	if y := analysis.ShortestYields(g, 2); y.Cost[call] != 2 || y.Rule[call] != 2 {
		t.Errorf("with a cheap error token, call costs %d by rule %d", y.Cost[call], y.Rule[call])
	}
}
