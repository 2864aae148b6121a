package glrtest

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

var seeds = flag.Int("seeds", 60, "how many random grammars to try")

// For each input the program prints its reductions, the first error, and the status.
const program = `
type yyInput struct {
	codes []int
	read  int
}

func (l *yyInput) Lex(lval *yySymType) int {
	lval.n, l.read = l.read, l.read+1
	if lval.n >= len(l.codes) {
		return 0
	}
	return l.codes[lval.n]
}

func (l *yyInput) Error(string) { fmt.Print("| error") }
%s
func init() {
	for _, codes := range [][]int{%s} {
		status := yyParse(&yyInput{codes: codes})
		fmt.Println("|", status)
	}
}`

const exactErrors = `
func (l *yyInput) SyntaxError(e *yySyntaxError) {
	fmt.Print("| error at ", e.Value.n, ":")
	for _, t := range e.Expected {
		fmt.Print(" ", t.Code)
	}
}
`

type trial struct {
	grammar      *testkit.Grammar
	glr, plain   *lalr.Automaton
	tokens       []string
	exact, mends bool
}

func build(t *testing.T, text string) *lalr.Automaton {
	t.Helper()
	g, err := spec.Parse("g.y", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	a, err := lalr.Build(g, "")
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestRandomGrammars(t *testing.T) {
	t.Parallel()
	m := testkit.NewModule(t)
	var trials []trial
	for seed, count := 0, 0; count < *seeds; seed++ {
		g := testkit.Random(seed, testkit.Shape{MaxTokens: 3, EmptyRules: seed%3 != 0, Precedence: seed%7 == 0, NoLoops: seed%7 == 0})
		g = g.Renamed(func(s string) string {
			if i := slices.Index(g.Tokens, s); i >= 0 {
				return fmt.Sprintf("'%c'", 'a'+i)
			}
			return s
		})
		for i := range g.Rules {
			g.Rules[i].Action = true
		}
		base := trial{grammar: g, plain: build(t, g.String()), exact: seed%4 < 2, mends: seed%8 == 1}
		if len(base.plain.Conflicts) == 0 {
			continue
		}
		count++
		declarations, handler := "%union { n int }\n%glr-parser", ""
		if base.exact {
			declarations, handler = declarations+"\n%define parse.error detailed", exactErrors
		}
		if base.mends {
			declarations += "\n%define parse.repair"
		}
		base.glr = build(t, g.Source(testkit.Code{Declarations: declarations}))
		var inputs []string
		deriver, rng := testkit.NewDeriver(g, seed), testkit.NewRand(seed)
		for i := range 30 {
			if base.tokens = testkit.Damage(rng, deriver.Sentence(i%8), g.Tokens, i%3/2); len(base.tokens) <= 12 {
				trials, inputs = append(trials, base), append(inputs, "{"+strings.Join(base.tokens, ", ")+"}")
			}
		}
		prefix := fmt.Sprintf("p%05d", seed)
		m.Write("g.y", g.Source(testkit.Code{
			Prologue: "package main\nimport \"fmt\"", Declarations: declarations,
			Action:   func(rule, _ int) string { return fmt.Sprintf(`fmt.Print("%d ")`, rule+1) },
			Epilogue: strings.ReplaceAll(fmt.Sprintf(program, handler, strings.Join(inputs, ", ")), "yy", prefix),
		}))
		m.Run(testkit.Gaur(t), "-v", "", "-p", prefix, "-o", prefix+".go", "g.y")
	}
	m.Write("main.go", "package main\n\nfunc main() {}\n")
	lines, beyondYacc, looping := strings.Split(m.Run(m.Build(".", "-gcflags=-N -l -dwarf=false")), "\n"), 0, 0
	for i, trial := range trials {
		problem, neededGLR := trial.judge(lines[i])
		if problem != "" {
			t.Fatalf("%s\non %s the parser prints %q\n%s", problem, trial.tokens, lines[i], trial.grammar)
		}
		if neededGLR {
			if beyondYacc++; trial.grammar.MayLoop() {
				looping++
			}
		}
	}
	t.Logf("of %d inputs %d needed another side than yacc's, %d of them in grammars with cycles or hidden left recursion", len(trials), beyondYacc, looping)
	if looping < len(trials)/100 || beyondYacc-looping < len(trials)/100 {
		t.Error("that is too few to prove anything")
	}
}

// judge says what is wrong with the output for an input, and whether that is a
// sentence which the plain parser refuses.
func (tr trial) judge(line string) (problem string, neededGLR bool) {
	parts := strings.Split(line, "|")
	reductions, accepted := parts[0], len(parts) == 2 && parts[1] == " 0"
	plain, plainAccepts := tr.reductions(tr.plain)
	searched, searchAccepts := tr.reductions(tr.glr)
	viable, isSentence := earley(tr.grammar, tr.tokens)
	isComplete := len(tr.grammar.Levels) == 0 // precedence takes sentences away
	switch {
	case isComplete && accepted != isSentence, accepted && !isSentence:
		return fmt.Sprint("Earley's algorithm says ", isSentence), false
	case plainAccepts && (!accepted || reductions != plain):
		return "the plain parser reduces " + plain, false
	case !tr.grammar.MayLoop() && (accepted != searchAccepts || accepted && reductions != searched):
		return "backtracking reduces " + searched, false
	case accepted && !tr.derives(reductions):
		return "the reductions are no derivation", false
	case !accepted && tr.mends && !strings.HasSuffix(line, "| 2"):
		return "there is no repair", false
	case !accepted && tr.exact && isComplete:
		want := fmt.Sprint(" error at ", viable, ":")
		for i, token := range tr.grammar.Tokens {
			if further, _ := earley(tr.grammar, append(slices.Clone(tr.tokens[:viable]), token)); further > viable {
				want += fmt.Sprint(" ", 'a'+i)
			}
		}
		if _, mayEnd := earley(tr.grammar, tr.tokens[:viable]); mayEnd {
			want += " 0"
		}
		if parts[1] != want && !(tr.mends && strings.HasPrefix(parts[1], want)) {
			return "the first error should be" + want, false
		}
	}
	return "", accepted && !plainAccepts
}

func (tr trial) reductions(a *lalr.Automaton) (rules string, accepted bool) {
	var input []spec.SymbolID
	for _, token := range tr.tokens {
		id, _ := a.Grammar.Token(token) // all are declared
		input = append(input, id)
	}
	if a.Grammar.Settings.GLR && tr.grammar.MayLoop() {
		return "", false // backtracking would take too long
	}
	trace := simulate.TraceLR(a, 0, input)
	for _, step := range trace.Steps {
		if step.Kind == simulate.Reduce {
			rules += fmt.Sprint(step.Rule, " ")
		}
	}
	return rules, trace.Result == simulate.Accepted
}

// derives reports whether reductions, backwards, are a rightmost derivation of the tokens.
func (tr trial) derives(reductions string) bool {
	form := []string{tr.grammar.Start}
	for _, word := range slices.Backward(strings.Fields(reductions)) {
		var number int
		fmt.Sscan(word, &number)
		rule, last := tr.grammar.Rules[number-1], len(form)-1
		for last >= 0 && form[last][0] == '\'' {
			last--
		}
		if last < 0 || form[last] != rule.LHS {
			return false
		}
		form = slices.Replace(form, last, last+1, rule.RHS...)
	}
	return slices.Equal(form, tr.tokens)
}
