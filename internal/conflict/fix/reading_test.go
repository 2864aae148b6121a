package fix

import (
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
)

// TestReadings checks how the parsers of naive grammars group their input once fixed.
func TestReadings(t *testing.T) {
	for _, test := range []struct {
		name, tokens, rules string
		left                string
		readings            []string // each has one phrase in angle quotes
	}{
		{"class beside a lambda", "N ARROW", "e: N | e op e | '-' e | N ARROW e | e '.' N ; op: '+' | '-' | '*' ;", "",
			[]string{"« N - N » - N", "« N * N » + N", "N ARROW « N + N »"}},
		{"class with two words", "N OR IS NOT", "e: N | e op e ; op: '*' | OR | IS | IS NOT ;", "",
			[]string{"N OR « N * N »", "« N IS NOT N » OR N", "N IS NOT « N * N »"}},
		{"not in", "N AND NOT IN", "e: N | e AND e | NOT e | e '*' e | e NOT? IN '(' e ')' ;", "",
			[]string{"« N * N » NOT IN ( N )", "NOT « N NOT IN ( N ) »", "« NOT N » AND N"}},
		{"between", "N AND OR BETWEEN", "e: N\n | e OR e\n | e AND e // both\n | e '+' e\n | e BETWEEN e AND e // a range\n ;", "ambiguity",
			[]string{"« N BETWEEN N + N AND N + N » AND N", "« N BETWEEN N AND N » OR N", "« N + N » + N"}},
		{"between, ranked", "N\n%left OR\n%left AND\n%left BETWEEN", "e: N | e OR e | e AND e | e BETWEEN e AND e %prec BETWEEN ;", "ambiguity",
			[]string{"« N BETWEEN N AND N » AND N", "« N BETWEEN N AND N » OR N"}},
		{"python", "N IF ELSE NOT IS", "e: N | e IF e ELSE e | NOT e | e IS e | e IS NOT e | e '&' e ;", "ambiguity",
			[]string{"« N & N » IS N", "N IF N ELSE « N IF N ELSE N »", "« N IS NOT N » IS N"}},
		{"minus beside application", "N", "e: N | e e | '-' e | e '-' e | e '*' e ;", "ambiguity",
			[]string{"« N - N » - N", "N - « N * N »", "« N N » * N"}},
		{"optional semicolons", "N", "p: | p e | p e ';' ; e: N | '(' e ')' | e '(' ')' | e '+' e | e '*' e ;", "settled",
			[]string{"« N * N » + N"}},
		{"bars", "N SQRT", "e: N | e '+' e | e '^' e | SQRT e | '|' e '|' ;", "",
			[]string{"N + « N ^ N »", "« SQRT N » + N"}},
		{"joining strings", "N OR JOIN \"||\"", "e: N | e OR e | e '=' e | e JOIN e ;", "", []string{"N = « N JOIN N »"}},
		{"unknown prefix", "N FROB", "e: N | FROB e | e '+' e ;", "", []string{"« N + N » + N", "« FROB N » + N"}},
		{"one token at two levels", "N", "e: N | e '+' e | e '&' e | e '&' '&' e ;", "", []string{"« N + N » + N"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			o := fixAll(t, "%token "+test.tokens+"\n%%\n"+test.rules+"\n", AnyNeed)
			if left(o) != test.left {
				t.Errorf("leaves %q, want %q, in\n%s", left(o), test.left, o.Data)
			}
			for _, g := range o.Left.Groups {
				if len(g.Fixes) == 0 && !g.Settled && g.Advice == "" {
					t.Errorf("a group has neither a fix nor advice in\n%s", o.Data)
				}
			}
			l := sentences.New(o.Left.Automaton)
			for _, reading := range test.readings {
				words := strings.Fields(reading)
				from, to := slices.Index(words, "«"), slices.Index(words, "»")-1
				words = slices.DeleteFunc(words, func(word string) bool { return word == "«" || word == "»" })
				parse, _ := l.Parse(sentences.Sentence{Tokens: tokensOf(t, l.Automaton().Grammar, words)}, l.OwnLeave())
				if !slices.ContainsFunc(l.Phrases(parse), func(p sentences.Phrase) bool { return p.From == from && p.To == to }) {
					t.Errorf("no reading %s in\n%s", reading, o.Data)
				}
			}
		})
	}
}

func TestMovedRuleKeepsItsComment(t *testing.T) {
	o := fixAll(t, "%token N AND BETWEEN\n%%\ne: N\n | e AND e { both() } // both\n | e BETWEEN e AND e { within() } // a range\n ;\n", AnyNeed)
	want := "e: N\n | e BETWEEN e AND e %prec BETWEEN { within() } // a range\n | e AND e { both() } // both\n ;\n"
	if !strings.HasSuffix(string(o.Data), want) {
		t.Errorf("got\n%s", o.Data)
	}
}
