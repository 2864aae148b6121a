package shorthandtest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

const fallbackProgram = `
type yyInput []int

func (l *yyInput) Error(string) {}

func (l *yyInput) Lex(*yySymType) (code int) {
	code, *l = (*l)[0], (*l)[1:]
	return code
}

func init() {
	for _, input := range []yyInput{%s} {
		fmt.Print(yyParse(&input))
	}
	fmt.Println()
}`

// Where a grammar that spells out "name: NAME | KEYWORD" has no conflict, the two accept alike.
func TestFallbackAgainstARuleForNames(t *testing.T) {
	t.Parallel()
	m, want, fellBack := testkit.NewModule(t), "", 0
	for seed, compared := 0, 0; compared < 25; seed++ {
		g := testkit.Random(seed, testkit.Shape{MaxTokens: 8, EmptyRules: true, NoLoops: true})
		g = g.Renamed(func(s string) string {
			if i := slices.Index(g.Tokens, s); i >= 0 {
				return fmt.Sprintf("'%c'", 'a'+i)
			}
			return s
		})
		name, keyword := g.Tokens[0], g.Tokens[1]
		explicit := g.Renamed(strings.NewReplacer(name, "name").Replace)
		explicit.Tokens = g.Tokens
		explicit.Rules = append(explicit.Rules, testkit.Rule{LHS: "name", RHS: []string{name}}, testkit.Rule{LHS: "name", RHS: []string{keyword}})
		oracle := mustBuild(t, explicit.String())
		// The keyword and the name must never both fit, unless the keyword is only a name there.
		if len(oracle.Conflicts) > 0 || slices.ContainsFunc(oracle.States, func(s lalr.State) bool { return isShared(oracle, s, keyword) }) {
			continue
		}
		compared++
		prefix := fmt.Sprintf("p%04d", seed)
		var inputs []string
		declarations := "%union {}\n%fallback " + name + " " + keyword + []string{"", "\n%define parse.error detailed"}[compared%2]
		withFallback, plain := mustBuild(t, g.Source(testkit.Code{Declarations: declarations})), mustBuild(t, g.String())
		deriver, rng := testkit.NewDeriver(explicit, seed), testkit.NewRand(seed)
		for i := range 60 {
			tokens := testkit.Damage(rng, deriver.Sentence(8), g.Tokens, i%2)
			inputs = append(inputs, "{"+strings.Join(append(slices.Clip(tokens), "0"), ", ")+"}")
			accepted := accepts(oracle, tokens)
			want += map[bool]string{true: "0", false: "1"}[accepted]
			if accepts(withFallback, tokens) != accepted {
				t.Errorf("seed %d: the simulated parser differs on %s\n%s", seed, tokens, g)
			}
			if accepted && !accepts(plain, tokens) {
				fellBack++
			}
		}
		want += "\n"
		m.Write("g.y", g.Source(testkit.Code{Prologue: "package main\nimport \"fmt\"", Declarations: declarations,
			Epilogue: strings.ReplaceAll(fmt.Sprintf(fallbackProgram, strings.Join(inputs, ", ")), "yy", prefix)}))
		m.Run(testkit.Gaur(t), "-p", prefix, "-o", prefix+".go", "g.y")
	}
	m.Write("main.go", "package main\n\nfunc main() {}\n")
	if got := m.Run(m.Build(".", "-gcflags=-N -l")); got != want || fellBack < 50 {
		t.Errorf("%d inputs needed the fallback; got\n%swant\n%s", fellBack, got, want)
	}
}

// isShared reports whether a state has just read the keyword both as a name and as itself.
func isShared(a *lalr.Automaton, s lalr.State, keyword string) bool {
	return len(s.Kernel) > 1 && slices.ContainsFunc(s.Kernel, func(item lalr.Item) bool { return a.Grammar.RuleString(item.Rule) == "name: "+keyword })
}

func accepts(a *lalr.Automaton, tokens []string) bool {
	var input []spec.SymbolID
	for _, token := range tokens {
		id, _ := a.Grammar.Token(token) // all are declared
		input = append(input, id)
	}
	p := simulate.NewParser(a, 0, 100_000)
	result, _ := p.FeedAll(append(input, spec.End))
	return result == simulate.Accepted
}
