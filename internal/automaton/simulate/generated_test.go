package simulate

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
)

// The program around the generated parsers. For each input it prints the
// reductions, the syntax errors with their places, and the result.
const harness = `package main

import "fmt"

type lexer struct {
	codes []int
	read  int
}

func (l *lexer) next() int {
	l.read++
	if l.read > len(l.codes) {
		return 0
	}
	return l.codes[l.read-1]
}

func (l *lexer) Error(string) { fmt.Printf("error@%d ", l.read-1) }

func reduced(rule int) { fmt.Print(rule, " ") }
`

const epilogue = `type PLex struct{ *lexer }

func (l PLex) Lex(*PSymType) int { return l.next() }
`

// events returns what the harness prints if it agrees with a trace.
func events(t *Trace) string {
	var b strings.Builder
	for _, step := range t.Steps {
		switch {
		case step.Kind == Reduce:
			fmt.Fprint(&b, step.Rule, " ")
		case step.Kind == Fail && !step.Silent:
			fmt.Fprintf(&b, "error@%d ", step.At)
		}
	}
	if t.Tree != nil {
		return b.String() + "0"
	}
	return b.String() + "1"
}

// withActions returns a grammar whose every rule prints its number.
func withActions(random *testkit.Grammar, prefix string) string {
	for i := range random.Rules {
		random.Rules[i].Action = true
	}
	rule := 0
	source := random.Source(testkit.Code{
		Prologue:     "package main",
		Declarations: "%union {\n\tn int\n}",
		Epilogue:     strings.ReplaceAll(epilogue, "P", prefix),
		Action: func(int, int) string { // rules are numbered in the order of their actions
			rule++
			return fmt.Sprintf("reduced(%d)", rule)
		},
	})
	return strings.ReplaceAll(source, " T", " "+prefix+"T") // the parsers share a package
}

func TestAgreesWithGeneratedParser(t *testing.T) {
	t.Run("gaur", func(t *testing.T) {
		compareWithGenerated(t, testkit.Gaur(t), lalr.LALR, lalr.IELR, lalr.Canonical, lalr.SLR, lalr.LR0)
	})
	t.Run("goyacc", func(t *testing.T) { compareWithGenerated(t, testkit.Goyacc(t), lalr.LALR) })
}

func compareWithGenerated(t *testing.T, generator string, constructions ...lalr.Construction) {
	module := testkit.NewModule(t)
	var inputs, calls strings.Builder
	var traces []*Trace
	for seed := range 20 {
		shape := testkit.Shape{Precedence: true, EmptyRules: true, MidRules: true, ErrorRules: seed%6 > 0, NoLoops: true}
		random, prefix := testkit.Random(seed, shape), fmt.Sprintf("p%d", seed)
		module.Write(prefix+".y", withActions(random, prefix))
		args := []string{"-p", prefix, "-o", prefix + ".go", "-v", "", prefix + ".y"}
		construction := constructions[seed%len(constructions)]
		if construction != lalr.LALR {
			args = append([]string{"--lr", string(construction)}, args...)
		}
		module.Run(generator, args...)

		a := fixture.Build(t, fixture.Grammar(t, random.String()), construction)
		fmt.Fprintf(&inputs, "var %sInputs = [][]int{\n", prefix)
		for _, tokens := range sentences(t, random, a.Grammar, seed) {
			traces = append(traces, TraceLR(a, 0, tokens))
			inputs.WriteString("{")
			for _, token := range tokens {
				fmt.Fprint(&inputs, a.Grammar.Symbols[token].Code, ",")
			}
			inputs.WriteString("},\n")
		}
		inputs.WriteString("}\n")
		fmt.Fprintf(&calls, "for _, codes := range %sInputs { fmt.Println(%[1]sParse(%[1]sLex{&lexer{codes: codes}})) }\n", prefix)
	}
	module.Write("main.go", harness+inputs.String()+"func main() {\n"+calls.String()+"}\n")

	lines := strings.Split(module.Run(module.Build(".", "-gcflags=-N -l")), "\n")
	seen := map[any]bool{}
	for i, trace := range traces {
		if got := events(trace); got != lines[i] {
			t.Fatalf("input %d, %v:\ntrace:  %s\nparser: %s", i, trace.Input, got, lines[i])
		}
		for _, step := range trace.Steps {
			by, _ := trace.Decision(step)
			seen[trace.Result], seen[step.Kind], seen[by] = true, true, true
		}
	}
	for _, want := range []any{Accepted, Recovered, Rejected, Pop, Discard, ByPrecedence, ByConflict, ByDefault} {
		if !seen[want] {
			t.Errorf("no trace had %q", want)
		}
	}
}
