package trace

import (
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
)

func TestReadTokens(t *testing.T) {
	g := fixture.Grammar(t, `%token NUMBER LE "<=" NEWLINE "end of line"
%%
s: NUMBER LE NEWLINE ',' ' ' '[' ']' '"' '\'' '\\' '\n' '<' ;`)
	const usual = `NUMBER "<=" ',' "end of line"`
	for _, c := range []struct {
		args []string
		want string
	}{
		{[]string{"NUMBER", "LE", "','", "NEWLINE"}, usual},
		{[]string{"NUMBER", "<=", "•", ",", "end of line", "$end"}, usual},
		{[]string{"NUMBER", "<=", ", end", "of", "line"}, usual},
		{[]string{"NUMBER \"<=\" •\r\n\t',' \"end of line\"\n"}, usual},
		{[]string{`["NUMBER", "\"\u003c=\"", "','", "\"end of line\""]`}, usual},
		{[]string{`{"tokens": ["NUMBER", "LE", "','", "NEWLINE"], "at": 1}`}, usual},
		{[]string{`"NUMBER", "\"<=\"", "','", "NEWLINE"`}, usual},
		{[]string{`[NUMBER,`, `"<=",`, `',',`, `"end of line"]`}, usual},
		{[]string{`[NUMBER,"<=",',',"end of line"]`}, usual},
		{[]string{`[NUMBER]`}, `NUMBER`},
		{[]string{`[ NUMBER , NUMBER ]`}, `'[' NUMBER ',' NUMBER ']'`},
		{[]string{`[]`}, ``},
		{[]string{` `, `"`, `'`, `\`, `\n`, `'\u003c'`}, `' ' '"' '\'' '\\' '\n' '<'`},
		{[]string{`' ' '"' '\'' '\\' '\n' " NUMBER "`}, `' ' '"' '\'' '\\' '\n' '"' NUMBER '"'`},
		{[]string{"", "Example:", "•"}, ``},
		{[]string{"NUMBER", "NUMBR"}, `token 2: unknown token NUMBR; did you mean NUMBER?`},
		{[]string{`["NUMBR"]`}, `token 1: unknown token NUMBR; did you mean NUMBER?`},
		{[]string{"$end", "NUMBER"}, `$end can only be the last token`},
		{[]string{"zzz"}, `token 1: unknown token zzz; the tokens are NUMBER "<=" "end of line" ',' ' ' '[' ']' '"' '\'' '\\' '\n' '<'`},
	} {
		tokens, err := ReadTokens(g, c.args)
		got := strings.Join(spell.Exact(g, tokens), " ")
		if err != nil {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%q\ngot  %s\nwant %s", c.args, got, c.want)
		}
	}
}

func TestExamplesOfConflictsCanBePasted(t *testing.T) {
	reached := 0
	for _, file := range append(testkit.Textbook(t), testkit.File{Name: "markup", Text: fixture.Markup}) {
		a := fixture.Build(t, fixture.Grammar(t, file.Text), lalr.LALR)
		for _, group := range explain.Explain(a, explain.Options{Thorough: true}).Groups {
			for _, conflict := range group.Conflicts {
				for _, example := range conflict.Examples {
					text := strings.Join(slices.Insert(spell.Exact(a.Grammar, example.Tokens), example.At, spell.Dot), " ")
					trace := simulate.TraceLR(a, 0, read(t, a.Grammar, text))
					marked := slices.ContainsFunc(trace.Steps, func(step simulate.Step) bool {
						by, _ := trace.Decision(step)
						return by == simulate.ByConflict && step.At == example.At && step.Top.State == conflict.State
					})
					if !slices.Equal(trace.Input[:len(trace.Input)-1], example.Tokens) || example.Reached && !marked {
						t.Errorf("%s: %s is read as %v, and meets its conflict: %v", file.Name, text, trace.Input, marked)
					}
					if marked {
						reached++
					}
				}
			}
		}
	}
	if reached == 0 {
		t.Error("no example met its conflict")
	}
}
