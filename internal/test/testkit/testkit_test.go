package testkit

import (
	"reflect"
	"slices"
	"strings"
	"testing"
)

var everything = Shape{Precedence: true, EmptyRules: true, Actions: true, MidRules: true, ErrorRules: true}

func TestParse(t *testing.T) {
	got := MustParse(`%token A // a comment
		%left '+' B
		%%
		s: s '+' {} s %prec B {} | t ; | error '\''
		t: | A`)
	want := &Grammar{
		Tokens: []string{"A", "'+'", "B", `'\''`},
		Levels: []Level{{"left", []string{"'+'", "B"}}},
		Start:  "s",
		Rules: []Rule{
			{"s", []string{"s", "'+'", MidRule, "s"}, "B", true},
			{LHS: "s", RHS: []string{"t"}},
			{LHS: "s", RHS: []string{ErrorToken, `'\''`}},
			{LHS: "t"},
			{LHS: "t", RHS: []string{"A"}},
		},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got\n%vwant\n%v", got, want)
	}
}

func TestRandomGrammarsReadBackAndUseEveryNonterminal(t *testing.T) {
	for seed := range 300 {
		g := Random(seed, everything)
		if back := MustParse(g.String()); !reflect.DeepEqual(back, g) {
			t.Fatalf("seed %d: wrote\n%vread\n%v", seed, g, back)
		}
		d := NewDeriver(g, seed)
		d.Sentence(20)
		for _, name := range g.Nonterminals() {
			if !slices.ContainsFunc(d.targets, func(rule int) bool { return g.Rules[rule].LHS == name }) {
				t.Fatalf("seed %d: %s is useless in\n%v", seed, name, g)
			}
		}
	}
}

func TestMayLoop(t *testing.T) {
	for rules, want := range map[string]bool{
		"s: s 'a' | ;":                  false,
		"s: e 'a' s | 'b'; e: ;":        false,
		"s: s | 'a';":                   true,
		"s: t e | 'a'; t: s; e: ;":      true,
		"s: e t 'a' | 'b'; t: s; e: ;":  true,
		"s: {} s 'a' | 'b';":            true,
		"s: e t 'a' | 'b'; t: 'c'; e:;": false,
	} {
		if got := MustParse("%%\n" + rules).MayLoop(); got != want {
			t.Errorf("%s: got %v", rules, got)
		}
	}
}

func TestSentencesAreInTheLanguageAndCoverIt(t *testing.T) {
	g := MustParse("%token a b c %% s: '(' s ')' | t | error; t: a | b | u; u: c;")
	d := NewDeriver(g, 1)
	cores := map[string]bool{}
	for range g.Rules {
		s := strings.Join(d.Sentence(10), "")
		depth := strings.Count(s, "(")
		core := strings.Trim(s, "'()")
		if depth > 6 || s != strings.Repeat("'('", depth)+core+strings.Repeat("')'", depth) {
			t.Errorf("derived %s", s)
		}
		cores[core] = true
	}
	if want := map[string]bool{"a": true, "b": true, "c": true}; !reflect.DeepEqual(cores, want) {
		t.Errorf("innermost tokens are %v", cores)
	}
}

func TestOneEditChangesASentence(t *testing.T) {
	rng, sentence := NewRand(1), []string{"a", "b", "a"}
	for range 100 {
		if got := Damage(rng, sentence, []string{"a", "b"}, 1); slices.Equal(got, sentence) || len(got) < 2 || len(got) > 4 {
			t.Fatalf("got %v", got)
		}
	}
}

func TestCorpusKeepsItsReportWhenPrinted(t *testing.T) {
	goyacc, m := Goyacc(t), NewModule(t)
	report := func(text string) string {
		m.Write("g.y", text)
		m.Run(goyacc, "g.y")
		// Drop the line numbers.
		lines := strings.Split(m.Read("y.output"), "\n")
		for i := range lines {
			lines[i], _, _ = strings.Cut(lines[i], "(src line")
		}
		return strings.Join(lines, "\n")
	}
	for _, file := range Corpus(t) {
		if len(file.Grammar.Rules) < 400 && report(file.Text) != report(file.Grammar.String()) {
			t.Errorf("%s: goyacc reads the printed grammar differently", file.Name)
		}
	}
}
