package shorthandtest

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// An operand is a form whose tokens no other operand has, so that a sentence can
// be made together with the values that it must give.
type operand struct {
	text string
	draw func(s *sentence) string // returns the value, as fmt prints it
}

// A sentence is a list of tokens, each with its number from 1 as its value.
type sentence struct {
	*rand.Rand
	codes []string
	log   string // what inlined actions print
}

func (s *sentence) add(token string) int {
	s.codes = append(s.codes, token)
	return len(s.codes)
}

// operandsOn returns all the forms on two tokens with values, and one without.
func operandsOn(x, y, sign string) []operand {
	list := func(least int, separator string, mayTrail bool) func(*sentence) string {
		return func(s *sentence) string {
			var values []int
			for i := range least + s.IntN(3) {
				if i > 0 && separator != "" {
					s.add(separator)
				}
				values = append(values, s.add(x))
			}
			if mayTrail && len(values) > 0 && s.IntN(2) == 0 {
				s.add(separator)
			}
			return fmt.Sprint(values)
		}
	}
	either := func(a, b func(*sentence) any) func(*sentence) string {
		return func(s *sentence) string { return fmt.Sprint([]func(*sentence) any{a, b}[s.IntN(2)](s)) }
	}
	one := func(s *sentence) any { return s.add(x) }
	signed := func(s *sentence) any { s.add(sign); return s.add(y) }
	just := func(value any) func(*sentence) any { return func(*sentence) any { return value } }
	logged := func(s *sentence) any {
		s.add(sign)
		n := s.add(y)
		s.log += fmt.Sprint("saw ", n, " ", n-1, ";")
		return -n
	}
	return []operand{
		{x, either(one, one)},
		{x + "?", either(one, just(0))},
		{sign + "?", either(func(s *sentence) any { return s.add(sign) > 0 }, just(false))},
		{"(" + x + " | " + sign + " " + y + ")", either(one, signed)},
		{"(" + sign + " " + y + "?)?", either(signed, just(0))},
		{"negated(" + x + ", " + sign + ", " + y + ")", either(one, logged)},
		{x + "*", list(0, "", false)},
		{x + "+", list(1, "", false)},
		{"separated_list(" + sign + ", " + x + ")", list(0, sign, false)},
		{"trailing_list(" + sign + ", " + x + ")", list(0, sign, true)},
		{"both(" + x + ", " + y + "?)", func(s *sentence) string { return fmt.Sprint("{", s.add(x), " ", s.add(y), "}") }},
	}
}

const valuesHead = `%%{
package main

import "fmt"
%%}
%s
%%locations
%%rule %%inline negated(A, S, B) <A> : A | S B { again: fmt.Print("saw ", $B, " ", @$.FirstColumn, ";"); if $$ = -$B; false { goto again } } ;
%%rule both(A, B) <struct{ a A; b B }> : A B { $$.a, $$.b = $1, $2 } ;
%s
%%%%
s: %s { %s; fmt.Println(@$.LastColumn) }
 | %s ;
%%%%
type yyInput struct{ codes []int; n int }

func (l *yyInput) Error(s string) { fmt.Println(s) }

func (l *yyInput) Lex(lval *yySymType) int {
	if l.n++; l.n > len(l.codes) {
		return 0
	}
	lval.yyloc = yyLocation{1, l.n, 1, l.n + 1}
	%s
	return l.codes[l.n-1]
}

func init() {
%s}
`

func TestValuesAndLocations(t *testing.T) {
	t.Parallel()
	m, want := testkit.NewModule(t), ""
	for seed := range 24 {
		rng, prefix := testkit.NewRand(seed), fmt.Sprintf("p%02d", seed)
		values, setValue, tag := "%union { n int }", "lval.n = l.n", "n"
		if seed%2 == 0 {
			values, setValue, tag = "%define api.value.type union", "lval.Set"+prefix+"X0(l.n)", "int"
		}
		// With many types, lists are on stacks of their own.
		tokens, others := "", "'!'"
		for i := range seed % 3 / 2 * 20 {
			tokens += fmt.Sprintf("%%rule wide%d(A) <[%[1]d]A> : A {} ;\n", i)
			others += fmt.Sprintf(" wide%d(%sX0)", i, prefix)
		}
		var operands []operand
		var texts, prints, parses []string
		for i := range []int{1, 3, 5, 20}[seed/2%4] {
			x, y := fmt.Sprint(prefix, "X", i), fmt.Sprint(prefix, "Y", i)
			tokens += fmt.Sprintf("%%token <%s> %s %s\n", tag, x, y)
			forms := operandsOn(x, y, fmt.Sprintf("'%c'", 'a'+i))
			operands = append(operands, forms[rng.IntN(len(forms))])
			texts, prints = append(texts, operands[i].text), append(prints, fmt.Sprintf(`fmt.Print($%d, "@", @%[1]d.FirstColumn, "-", @%[1]d.LastColumn, " ")`, i+1))
		}
		for range 20 {
			s, printed := &sentence{Rand: rng}, ""
			for _, o := range operands {
				first := len(s.codes) + 1
				printed += fmt.Sprint(o.draw(s), "@", first, "-", len(s.codes)+1, " ")
			}
			parses = append(parses, "yyParse(&yyInput{codes: []int{"+strings.Join(s.codes, ", ")+"}})\n")
			want += fmt.Sprintln(s.log + printed + fmt.Sprint(len(s.codes)+1))
		}
		text := fmt.Sprintf(valuesHead, values, tokens, strings.Join(texts, " "), strings.Join(prints, "; "), others, setValue, strings.Join(parses, ""))
		m.Write(prefix+".y", strings.NewReplacer("yyloc", "yyloc", "yy", prefix).Replace(text))
		if conflicts := m.Run(testkit.Gaur(t), "-p", prefix, "-o", prefix+".go", prefix+".y"); conflicts != "" {
			t.Errorf("seed %d: %s", seed, conflicts)
		}
	}
	m.Write("main.go", "package main\n\nfunc main() {}\n")
	m.Run("go", "vet", ".")
	got := strings.Split(m.Run(m.Build(".", "-gcflags=-N -l")), "\n")
	for i, line := range strings.Split(want, "\n") {
		if i >= len(got) || got[i] != line {
			t.Fatalf("seed %d:\ngot  %s\nwant %s", i/20, got[min(i, len(got)-1)], line)
		}
	}
}
