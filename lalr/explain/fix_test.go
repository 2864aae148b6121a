package explain_test

import (
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
	"github.com/gaur-yacc/gaur/spec"
)

var thorough = explain.Options{Thorough: true}

func build(t *testing.T, text string, construction lalr.Construction) *lalr.Automaton {
	t.Helper()
	return fixture.Build(t, fixture.Grammar(t, text), construction)
}

var (
	precedenceLine = regexp.MustCompile(`^%(left|right|nonassoc|precedence) `)
	ruleEnd        = regexp.MustCompile(`( %prec \S+)?( \{\})?( ;)?$`)
)

// applyFix edits a grammar that has a rule to a line, as a user would.
func applyFix(text string, g *spec.Grammar, fix explain.Fix) string {
	lines := strings.Split(text, "\n")
	for _, rule := range fix.PrecRules {
		at := g.Rules[rule].Pos.Line - 1
		if strings.HasSuffix(lines[at], ":") && !strings.HasPrefix(lines[at+1], "\t|") && strings.HasPrefix(lines[at+1], "\t") {
			at++ // the corpus has a left side on a line of its own
		}
		end := ruleEnd.FindStringSubmatchIndex(lines[at])
		lines[at] = lines[at][:end[0]] + " %prec " + fix.Prec + lines[at][max(end[0], end[3]):]
	}
	mark := slices.Index(lines, "%%")
	lines = slices.Insert(lines, mark, fix.Highest)
	if first := slices.IndexFunc(lines, precedenceLine.MatchString); first >= 0 {
		mark = first
	}
	return strings.Join(slices.Insert(lines, mark, fix.Lowest), "\n")
}

// checkFixes makes each fix in the text, and returns how many there were.
func checkFixes(t *testing.T, text string, a *lalr.Automaton, r *explain.Report) (count int) {
	t.Helper()
	for _, g := range r.Groups {
		for _, fix := range g.Fixes {
			count++
			construction := fix.Construction
			if construction == "" {
				construction = a.Construction
			}
			fixed := build(t, applyFix(text, a.Grammar, fix), construction)
			for i, c := range g.Conflicts {
				checkSettled(t, a, fixed, c.Conflict, fix, i == g.Lead)
			}
			// Only IELR's states depend on precedence.
			if want := len(a.Conflicts) - len(g.Conflicts) - fix.Settles; fix.Construction == "" && construction != lalr.IELR && len(fixed.Conflicts) != want {
				t.Errorf("%+v leaves %d conflicts, want %d", fix, len(fixed.Conflicts), want)
			}
		}
	}
	return count
}

func checkSettled(t *testing.T, a, fixed *lalr.Automaton, c lalr.Conflict, fix explain.Fix, isLead bool) {
	t.Helper()
	alike := func(state lalr.StateID, token spec.SymbolID, rule spec.RuleID) bool {
		return rule == c.Rule && fixed.Grammar.Name(token) == a.Grammar.Name(c.Rival.Token) &&
			slices.Equal(fixed.States[state].Kernel, a.States[c.State].Kernel)
	}
	for _, left := range fixed.Conflicts {
		sameRival := (left.Rival.Kind == lalr.Reduce) == (c.Rival.Kind == lalr.Reduce) && (c.Rival.Kind != lalr.Reduce || left.Rival.Rule() == c.Rival.Rule())
		if sameRival && alike(left.State, left.Rival.Token, left.Rule) {
			t.Errorf("%+v leaves the conflict of state %d", fix, c.State)
		}
	}
	if fix.Construction != "" || !isLead {
		return
	}
	for id, state := range fixed.States {
		for _, r := range state.Resolutions {
			if alike(lalr.StateID(id), r.Token, r.Rule) && r.Choice == fix.Keeps {
				return
			}
		}
	}
	t.Errorf("%+v does not keep its reading in state %d", fix, c.State)
}

func TestFixes(t *testing.T) {
	for _, test := range []struct {
		name, text string
		want       []explain.Fix
	}{
		{"else is never cut off", "%token IF ELSE x\n%%\ns: IF s\n| IF s ELSE s\n| x", []explain.Fix{
			{Highest: "%right IF ELSE", Keeps: lalr.Shift},
		}},
		{"operators", "%%\ne: e '+' e\n| e '*' e\n| 'x'", []explain.Fix{
			{Highest: "%left '+'\n%left '*'", Keeps: lalr.Reduce},
		}},
		{"a prefix operator", "%left '+'\n%%\ne: e '+' e\n| '!' e\n| 'x'", []explain.Fix{
			{Highest: "%right '!'", Keeps: lalr.Reduce},
		}},
		{"a rule without a token", "%token O_PREC\n%%\ns: o o\no:\n| 'x'", []explain.Fix{
			{Highest: "%nonassoc O_PREC2\n%right 'x'", Prec: "O_PREC2", PrecRules: []spec.RuleID{2}, Keeps: lalr.Shift},
		}},
		{"merged states", "%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' y 'c' | 'b' x 'd'; x: 'e'; y: 'e'", []explain.Fix{{Construction: lalr.IELR}}},
		{"two reductions", "%%\ns: x | y; x: 'e'; y: 'e'", nil},
		{"a mid-rule action", "%%\ns: {} 'a' 'b' | 'a' 'c'", nil},
	} {
		t.Run(test.name, func(t *testing.T) {
			a := build(t, test.text, "")
			r := explain.Explain(a, thorough)
			checkFixes(t, test.text, a, r)
			if len(r.Groups) != 1 || !reflect.DeepEqual(r.Groups[0].Fixes, test.want) {
				t.Errorf("got %d groups, the first with %+v; want %+v", len(r.Groups), r.Groups[0].Fixes, test.want)
			}
		})
	}
}

func TestProgressOnlyGrows(t *testing.T) {
	var seen []int
	a := build(t, "%%\ne: e '+' e | e '*' e | 'x' | a 'x' 'y' | b 'x' 'z'; a: 'w'; b: 'w'", "")
	explain.Explain(a, explain.Options{Progress: func(percent int) { seen = append(seen, percent) }})
	if len(seen) < 3 || !slices.IsSorted(seen) || slices.Index(seen, 100) != len(seen)-1 {
		t.Errorf("progress went %v", seen)
	}
}

func TestRandomFixes(t *testing.T) {
	fixes := 0
	for seed := range 150 {
		text := testkit.Random(seed, testkit.Shape{MaxNonterminals: 3, Precedence: seed%2 == 0, EmptyRules: seed%3 > 0}).String()
		a := build(t, text, []lalr.Construction{lalr.LALR, lalr.LALR, lalr.SLR}[seed%3])
		if fixes += checkFixes(t, text, a, explain.Explain(a, explain.Options{})); t.Failed() {
			t.Fatalf("seed %d:\n%s", seed, text)
		}
	}
	if fixes < 40 {
		t.Errorf("only %d fixes", fixes)
	}
}

// A grammar that no longer is what its text says still gets its causes.
func TestChangedGrammarHasNoFixes(t *testing.T) {
	g := fixture.Grammar(t, "%%\ne: e '+' e | e '*' e | 'x'")
	g.Rules[2].RHS = []spec.SymbolID{g.Rules[2].LHS, g.Rules[2].LHS}
	for _, group := range explain.Explain(fixture.Build(t, g, ""), thorough).Groups {
		if cause := group.Conflicts[group.Lead].Cause; cause != explain.Ambiguity || len(group.Fixes) > 0 {
			t.Errorf("got %v and %v", cause, group.Fixes)
		}
	}
}
