package difftest

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// This file holds the two faults of goyacc that gaur is not asked to share.

// zeroEmptyRules mends a parser from goyacc so that $$ starts at zero in an
// empty rule, as in gaur, where it would be whatever the stack last held.
func zeroEmptyRules(parser, prefix string) string {
	spell := func(code string) string { return strings.ReplaceAll(code, "yy", prefix) }
	const copyFirst = "\tyyVAL = yyS[yyp+1]\n"
	return strings.Replace(parser, spell(copyFirst), spell(copyFirst+"\tif yyp == yypt {\n\t\tyyVAL = yySymType{}\n\t}\n"), 1)
}

var emptyItem = regexp.MustCompile(`: \.    \(\d+\)\n`)

// mayLoseLookaheads reports whether g has a state with both an empty rule and a
// transition to itself. When that transition adds to the state's lookaheads,
// goyacc marks the state as to be visited again, then overwrites the mark with
// the one for an empty rule, and the new lookaheads go no further.
func mayLoseLookaheads(t *testing.T, g *testkit.Grammar) bool {
	t.Helper()
	plain := *g
	plain.Levels = nil // so that no shift is settled out of the report
	m := testkit.NewModule(t)
	m.Write("plain.y", plain.String())
	m.Run(testkit.Goyacc(t), "plain.y")
	for n, state := range strings.Split(m.Read("y.output"), "\nstate ")[1:] {
		loops := strings.Contains(state, fmt.Sprintf("  shift %d\n", n)) || strings.Contains(state, fmt.Sprintf("  goto %d\n", n))
		if loops && emptyItem.MatchString(state) {
			return true
		}
	}
	return false
}

func TestLookaheadsThatGoyaccLoses(t *testing.T) {
	g := testkit.MustParse("%token a b %% s: a s s | b | ;")
	if !mayLoseLookaheads(t, g) || mayLoseLookaheads(t, testkit.MustParse("%token a b %% s: a s s | b ;")) {
		t.Error("mayLoseLookaheads does not tell the grammar from its harmless twin")
	}
	// Bison finds a conflict on each of a and b, in each of two states.
	m := testkit.NewModule(t)
	m.Write("g.y", g.Source(testkit.Code{Prologue: "package p"}))
	for generator, want := range map[string]string{testkit.Goyacc(t): "2 shift/reduce", testkit.Gaur(t): "4 shift/reduce"} {
		if got := m.Run(generator, "g.y"); !strings.Contains(got, want) {
			t.Errorf("%s printed %q, want %s", generator, got, want)
		}
	}
}
