package shorthandtest

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A form is a symbol, or an operator on other forms.
type form struct {
	op   string // "" for a symbol, " " for a sequence, "|", "?", "*", "+", or what is called
	name string
	args []form
}

func (f form) String() string {
	var args []string
	for _, arg := range f.args {
		args = append(args, arg.String())
	}
	switch f.op {
	case "":
		return f.name
	case " ":
		return strings.Join(args, " ")
	case "|":
		return "(" + strings.Join(args, " | ") + ")"
	case "?", "*", "+":
		return args[0] + f.op
	}
	return f.op + "(" + strings.Join(args, ", ") + ")"
}

const templates = `
%rule pair(A, B) : A B ;
%rule %inline either(A, B) : A | B ;
%rule nest(L, R) : L nest(L, R)? R ;
`

func randomForm(rng *rand.Rand, symbols []string, depth int) form {
	ops := []string{"|", "?", "?", "*", "+", "separated_list", "separated_nonempty_list", "trailing_list", "pair", "either", "nest"}
	if depth == 0 || rng.IntN(3) == 0 {
		return form{name: symbols[rng.IntN(len(symbols))]}
	}
	f := form{op: ops[rng.IntN(len(ops))], args: []form{randomForm(rng, symbols, depth-1), randomForm(rng, symbols, depth-1)}}
	switch {
	case f.op == "|":
		f.args[0] = randomSequence(rng, symbols, depth-1, rng.IntN(3))
	case len(f.op) == 1:
		f.args = f.args[:1]
	}
	return f
}

func randomSequence(rng *rand.Rand, symbols []string, depth, length int) form {
	f := form{op: " "}
	for range length {
		f.args = append(f.args, randomForm(rng, symbols, depth))
	}
	return f
}

// A language holds the sentences of up to maxLength tokens, each token a letter.
type language map[string]bool

const maxLength = 5

func concat(parts ...language) language {
	all := language{"": true}
	for _, part := range parts {
		longer := language{}
		for start := range all {
			for end := range part {
				if len(start)+len(end) <= maxLength {
					longer[start+end] = true
				}
			}
		}
		all = longer
	}
	return all
}

func union(parts ...language) language {
	all := language{}
	for _, part := range parts {
		maps.Copy(all, part)
	}
	return all
}

// closure returns the least language that holds what grow makes of it.
func closure(grow func(language) language) language {
	for all := (language{}); ; {
		more := grow(all)
		if len(more) == len(all) {
			return all
		}
		all = more
	}
}

// matches gives a form the meaning that the manual does.
func (f form) matches(symbols map[string]language) language {
	var a []language
	for _, arg := range f.args {
		a = append(a, arg.matches(symbols))
	}
	repeated := func(x language) language {
		return closure(func(l language) language { return union(concat(), concat(x, l)) })
	}
	switch f.op {
	case "":
		return symbols[f.name]
	case " ", "pair":
		return concat(a...)
	case "|", "either":
		return union(a...)
	case "?":
		return union(concat(), a[0])
	case "*":
		return repeated(a[0])
	case "+":
		return concat(a[0], repeated(a[0]))
	case "nest":
		return closure(func(l language) language { return concat(a[0], union(concat(), l), a[1]) })
	}
	items := concat(a[1], repeated(concat(a[0], a[1])))
	switch f.op {
	case "separated_list":
		return union(concat(), items)
	case "trailing_list":
		return union(concat(), items, concat(items, a[0]))
	}
	return items
}

func expandedLanguage(g *spec.Grammar) language {
	languages := make([]language, len(g.Symbols))
	for id, s := range g.Symbols[:g.NumTokens] {
		languages[id] = language{s.Name: true}
	}
	for changed := true; changed; {
		changed = false
		for i := len(g.Rules) - 1; i > 0; i-- {
			rule := g.Rules[i]
			var parts []language
			for _, s := range rule.RHS {
				parts = append(parts, languages[s])
			}
			more := union(languages[rule.LHS], concat(parts...))
			languages[rule.LHS], changed = more, changed || len(more) > len(languages[rule.LHS])
		}
	}
	return languages[g.Rules[0].RHS[0]]
}

func TestExpansionKeepsTheLanguage(t *testing.T) {
	t.Parallel()
	withTails := 0
	for seed := range 150 {
		rng := testkit.NewRand(seed)
		leaf := randomSequence(rng, []string{"a", "b"}, 1, 1+rng.IntN(2))
		top := randomSequence(rng, []string{"a", "b", "s", "t"}, 2, 1+rng.IntN(3))
		if seed%5 == 0 {
			for range 8 {
				top.args = append(top.args, form{op: "?", args: []form{randomForm(rng, []string{"a", "b"}, 1)}})
			}
		}
		text := fmt.Sprintf("%%token a b\n%s%s%%%%\ns: b | %s ;\nt: a a | %s ;", []string{"", "%inline t\n"}[seed%2], templates, top, leaf)
		g := mustParse(t, text)
		symbols := map[string]language{"a": {"a": true}, "b": {"b": true}}
		symbols["t"] = union(language{"aa": true}, leaf.matches(symbols))
		want := closure(func(s language) language {
			symbols["s"] = s
			return union(language{"b": true}, top.matches(symbols))
		})
		if got := expandedLanguage(g); !maps.Equal(got, want) {
			t.Errorf("seed %d:\n%s\ngot  %v\nwant %v", seed, text, got, want)
		}
		for _, s := range g.Symbols {
			if strings.HasSuffix(s.Name, "…)") {
				withTails++
				break
			}
		}
	}
	if withTails < 10 {
		t.Errorf("only %d grammars had too many variants", withTails)
	}
}

func mustParse(t *testing.T, text string) *spec.Grammar {
	t.Helper()
	g, err := spec.Parse("g.y", []byte(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return g
}

func mustBuild(t *testing.T, text string) *lalr.Automaton {
	t.Helper()
	a, err := lalr.Build(mustParse(t, text), "")
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestShorthandBringsNoConflicts(t *testing.T) {
	var options string
	for c := 'A'; c < 'U'; c++ {
		options += fmt.Sprintf(" '%c'?", c)
	}
	for _, rules := range []string{
		"s: 'a'? 'b'? 'x' | 'c'* 'y'",
		"s: 'a'* 'x' | 'a'+ 'y' | 'x' 'x'",
		"s: '[' trailing_list(',', 'i') ']' | '[' separated_list(',', 'i') ')'",
		"s: ('a' | 'b') 'x' 'y' | 'a' 'x' 'z'",
		"s:" + options + " 'x' |" + options + " 'y' | 'T' 'z' | 'A' 'B' 'z'",
		"s: s '+'" + options + " s | 'x'",
		"s: 'p' {} 'a'? 'b'? 'x' | 'q' 'a'? {} 'x'",
	} {
		a := mustBuild(t, "%left '+' 'A' 'B' 'C' 'D' 'E' 'F' 'G' 'H' 'I' 'J' 'K' 'L' 'M' 'N' 'O' 'P' 'Q' 'R' 'S' 'T'\n%%\n"+rules)
		if len(a.Conflicts) > 0 || len(a.Grammar.Rules) > 1000 {
			t.Errorf("%s\nhas %d conflicts and %d rules", rules, len(a.Conflicts), len(a.Grammar.Rules))
		}
	}
}
