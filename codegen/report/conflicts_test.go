package report_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/codegen/report"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
	"github.com/gaur-yacc/gaur/spec"
)

func build(t *testing.T, text string, construction lalr.Construction) *lalr.Automaton {
	t.Helper()
	g, err := spec.ParseForAnalysis("/some/folder/g.y", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	a, err := lalr.Build(g, construction)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func yOutput(t *testing.T, text string, construction lalr.Construction) string {
	t.Helper()
	var b strings.Builder
	if err := report.Write(&b, build(t, text, construction)); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestAddedLinesFoolNoScript(t *testing.T) {
	added := regexp.MustCompile(`(?m)^\t?#.*`)
	grepped := regexp.MustCompile(`conflict|/reduce|red'n|state \d|shift \d|reduce \d| goto |(not|never) reduced|terminals,|grammar rules|/some/folder|\x1b`)
	for seed := range 100 {
		text := testkit.Random(seed, testkit.Shape{MaxNonterminals: 3, Precedence: true, EmptyRules: true, MidRules: true, ErrorRules: true}).String()
		lines := added.FindAllString(yOutput(t, text, []lalr.Construction{lalr.LALR, lalr.SLR, lalr.LR0}[seed%3]), -1)
		if len(lines) == 0 {
			t.Fatalf("seed %d: no line is added", seed)
		}
		for _, line := range lines {
			if grepped.MatchString(line) {
				t.Fatalf("seed %d: a script could count %q", seed, line)
			}
		}
	}
}

func TestWording(t *testing.T) {
	for _, test := range []struct {
		text string
		want []string
	}{
		{"%nonassoc '<'\n%left '+'\n%left '*'\n%%\ne: e '<' e | e '+' e | e '*' e | 'x'", []string{
			"\t# shortest input: (empty)\n",
			"\t# shortest input: 'x' '<' 'x'\n\t# precedence of rule 1 ('<') yields to '+' '*'; forbids '<'\n",
			"\t# precedence of rule 2 ('+') wins over '<' '+'; yields to '*'\n",
		}},
		{"%%\ns:" + strings.Repeat(" 'x'", 100), []string{"\t# shortest input: ..." + strings.Repeat(" 'x'", 32) + "\n"}},
		{"%left '+'\n%%\ne: e '+' e | e '*' e | 'x'", []string{"the token has no precedence", "the rule or the token lacks"}},
		{"%precedence '+'\n%%\ne: e '+' e | 'x'", []string{"the token one level"}},
		{"%%\ns: s | 'x'", []string{"Accept:  g.y:2  $accept: s • $end", "Winner:  Accepting"}},
		{"%nonassoc '<'\n%%\ns: a '<' | b '<' | 'x' '<'; a: 'x' %prec '<'; b: 'x'", []string{"Winner:  Neither"}},
		{"%left 'x'\n%%\ns: a 'x' | b 'x' | 'x' 'x'; a: 'x' %prec error; b: 'x'", []string{"But in State 4"}},
		{"%%\ns: {} 'a' 'b' | 'a' 'c'", []string{"(a mid-rule action)", "1. Undecided"}},
		{"%token 加\n%%\n式: 式 加 式 | 'x'", []string{"Reduce:  式 加 式 • 加 式\n#             └──────┘ "}},
		{"%start s e\n%%\ns: 'x'; e: e e | 'y'", []string{"(from the start symbol e)"}},
		{"%%\ns: a | b; a:" + strings.Repeat(" 'x'", 500) + "; b:" + strings.Repeat(" 'x'", 500), []string{"First:   … 'x'"}},
	} {
		got := yOutput(t, test.text, "")
		for _, want := range test.want {
			if !strings.Contains(got, want) {
				t.Errorf("no %q in\n%.3000s", want, got)
			}
		}
	}
}

func TestColourChangesNothingElse(t *testing.T) {
	a := build(t, "%token X \"\x1b[2J\"\n%%\ne: e '+' e | o e | X; o:", "")
	explained := explain.Explain(a, explain.Options{})
	var plain, coloured strings.Builder
	for b, style := range map[*strings.Builder]report.Style{&plain: {}, &coloured: {Colour: true}} {
		if err := report.WriteConflicts(b, a, explained, style); err != nil {
			t.Fatal(err)
		}
	}
	stripped := regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(coloured.String(), "")
	if stripped == coloured.String() || stripped != plain.String() || strings.Contains(stripped, "\x1b") {
		t.Errorf("plain:\n%q\ncoloured:\n%q", plain.String(), coloured.String())
	}
}
