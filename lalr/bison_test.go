package lalr_test

import (
	"encoding/xml"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A bisonState is a state in Bison's XML report.
type bisonState struct {
	Transitions []bisonAction `xml:"actions>transitions>transition"`
	Errors      []bisonAction `xml:"actions>errors>error"`
	Reductions  []bisonAction `xml:"actions>reductions>reduction"`
}

type bisonAction struct {
	Symbol  string       `xml:"symbol,attr"`
	State   lalr.StateID `xml:"state,attr"`
	Rule    string       `xml:"rule,attr"`
	Enabled bool         `xml:"enabled,attr"` // false for the loser of a conflict
}

// runBison returns Bison's states for a grammar, with every lookahead spelt out.
func runBison(t *testing.T, text, lrType string) []bisonState {
	t.Helper()
	dir := t.TempDir()
	if err := testkit.WriteFile(dir, "g.y", text); err != nil {
		t.Fatal(err)
	}
	if _, err := testkit.Output(testkit.Command(dir, testkit.Tool(t, "bison"), "-Wnone", "--xml=g.xml",
		"-Dlr.type="+lrType, "-Dlr.default-reduction=accepting", "-Dlr.keep-unreachable-state", "g.y")); err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	data, err := os.ReadFile(filepath.Join(dir, "g.xml"))
	if err != nil {
		t.Fatal(err)
	}
	var report struct {
		States []bisonState `xml:"automaton>state"`
	}
	if err := xml.Unmarshal(data, &report); err != nil {
		t.Fatal(err)
	}
	return report.States
}

// action words what a state does on a token, as describe does.
func (s bisonState) action(token string) string {
	onToken := func(a bisonAction) bool { return a.Symbol == token }
	text := ""
	if slices.ContainsFunc(s.Transitions, onToken) {
		text = "shift"
	} else if slices.ContainsFunc(s.Errors, onToken) {
		text = "error"
	}
	for _, reduction := range s.Reductions {
		if onToken(reduction) && reduction.Enabled {
			text += "reduce " + reduction.Rule
		} else if onToken(reduction) {
			text += " in conflict"
		}
	}
	return text
}

func describe(state *lalr.State, token spec.SymbolID, conflict bool) (text string) {
	_, shifts := state.Next(token)
	switch action := state.Action(token); {
	case action.Kind == lalr.Shift, action.Kind == lalr.Accept:
		text = "shift"
	case action.Kind == lalr.Fail && shifts:
		text = "error"
	case len(reducers(state, token)) > 0:
		text = fmt.Sprint("reduce ", action.Rule())
	}
	if conflict {
		text += " in conflict"
	}
	return text
}

var (
	namedToken = regexp.MustCompile(`\bT[0-9]+\b`)
	emptyRule  = regexp.MustCompile(`(?m)([:|])( %prec \S+)?( ;)?$`)
)

// inBisonStyle writes a grammar with %empty, and with aliases, which it uses in
// two places out of three.
func inBisonStyle(g *testkit.Grammar) string {
	var lines []string
	uses := 0
	for line := range strings.Lines(emptyRule.ReplaceAllString(g.String(), "$1 %empty$2$3")) {
		lines = append(lines, namedToken.ReplaceAllStringFunc(line, func(name string) string {
			alias := `"the ` + name + `"`
			if strings.HasPrefix(line, "%token") {
				return name + " " + alias
			} else if uses++; uses%3 == 0 {
				return name
			}
			return alias
		}))
	}
	return strings.Join(lines, "")
}

// Bison orders several reductions on one token in its own way, so this leaves
// those out. TestCorpusCounts holds them to goyacc's.
func TestAliasesPrecedenceAndEmptyAgainstBison(t *testing.T) {
	for seed := range 60 {
		model := testkit.Random(seed, testkit.Shape{Precedence: true, EmptyRules: true, MidRules: seed%4 == 0, ErrorRules: seed%5 == 0})
		for i := seed % 2; i < len(model.Levels); i += 2 {
			model.Levels[i].Assoc = "precedence"
		}
		text := inBisonStyle(model)
		g, theirs := parse(t, text), runBison(t, text, "lalr")
		a, symbols := build(t, g, lalr.LALR), symbolsByName(g)
		if len(theirs) != len(a.States)+1 {
			t.Errorf("%d states, and Bison has %d with the one after $end", len(a.States), len(theirs))
		}
		conflicts, seen := conflictCells(a), map[pair]bool{}
		for queue := []pair{{}}; len(queue) > 0; queue = queue[1:] {
			p := queue[0]
			state := &a.States[p.ours]
			for token := range spec.SymbolID(g.NumTokens) {
				got, want := describe(state, token, conflicts[cell{p.ours, token}]), theirs[p.theirs].action(g.Name(token))
				if got != want && len(reducers(state, token)) < 2 {
					t.Errorf("state %d on %s: %q, and Bison's state %d has %q", p.ours, g.Name(token), got, p.theirs, want)
				}
			}
			for _, transition := range theirs[p.theirs].Transitions {
				symbol, known := symbols[transition.Symbol] // mid-rule actions have other names
				if to, ok := state.Next(symbol); known && ok && !seen[pair{transition.State, to}] {
					seen[pair{transition.State, to}], queue = true, append(queue, pair{transition.State, to})
				}
			}
		}
		if t.Failed() {
			t.Fatalf("seed %d:\n%s", seed, text)
		}
	}
}

// Without precedence, Bison resolves every conflict as gaur does.
func TestIELRHasBisonsStates(t *testing.T) {
	for seed, compared := 0, 0; compared < 30; seed++ {
		if seed == 2000 {
			t.Fatalf("only %d grammars needed a split", compared)
		}
		text := testkit.Random(seed, testkit.Shape{EmptyRules: seed%2 == 0}).String()
		g := parse(t, text)
		if got := len(build(t, g, lalr.IELR).States); got > len(build(t, g, lalr.LALR).States) {
			compared++
			if want := len(runBison(t, text, "ielr")) - 1; got != want {
				t.Errorf("seed %d: %d states, want %d\n%s", seed, got, want, text)
			}
		}
	}
}
