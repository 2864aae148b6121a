package cause_test

import (
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

func hidden(t *testing.T, text string) string {
	t.Helper()
	a := build(t, text, "")
	var refused []string
	for _, h := range cause.FindHidden(t.Context(), sentences.New(a)) {
		refused = append(refused, cause.Spell(a.Grammar, h.Refused))
	}
	return strings.Join(refused, " / ")
}

func TestHidden(t *testing.T) {
	for _, test := range []struct{ name, text, want string }{
		{"an index", "%nonassoc 'x'\n%left '['\n%%\ne: 'x' '[' e ']' 'o' | v ; v: 'x' | v '[' e ']' ;", "'x' '[' 'x' ']'"},
		{"the same by %prec", "%nonassoc LOW\n%left '['\n%%\ne: 'x' '[' e ']' 'o' | v ; v: 'x' %prec LOW | v '[' e ']' ;", "'x' '[' 'x' ']'"},
		{"a lost shift", "%left 'b'\n%left 'a'\n%%\ns: x 'b' 'c' | 'a' 'b' 'd' ; x: 'a' ;", "'a' 'b' 'd'"},
		{"an option", "%nonassoc LOW\n%left 'n'\n%%\ns: o 'n' 'n' | 'n' ';' ; o: %prec LOW | 'g' ;", "'n' 'n'"},
		{"a dangling else", "%right 'i' 'e'\n%%\ns: 'i' s | 'i' s 'e' s | 'x' | 'j' s 'e' 'y' ;", ""},
		{"an empty else", "%nonassoc LOW\n%nonassoc 'e'\n%%\ns: 'i' s t | 'x' ; t: %prec LOW | 'e' s ;", ""},
		{"%nonassoc", "%nonassoc '<'\n%left '+'\n%%\ne: e '<' e | e '+' e | 'x' ;", ""},
	} {
		if got := hidden(t, test.text); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestCorpusHidesNothing(t *testing.T) {
	for _, file := range testkit.Corpus(t) {
		if got := hidden(t, file.Text); got != "" {
			t.Errorf("%s: %s", file.Name, got)
		}
	}
}
