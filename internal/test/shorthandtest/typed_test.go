package shorthandtest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// typedGrammar uses typed values in each way that has code of its own. The words in
// capitals between underscores stand for what brings more types.
const typedGrammar = `%{
package main

import (
	"fmt"
	"runtime/debug"
	"testing"
	"unsafe"
)
%}
%define api.value.type union
_DECLARATIONS_
%token <string> yyWORD
%nterm <yyPair> pair below
%nterm <[]string> words
%nterm <func() string> late
%nterm <fmt.Stringer> any
%%
top: '=' pair { yySum += $2.n }
	| '*' many
	| top_item
	;
top_item: 'b' pair below { fmt.Println($2, $3) }
	| 'm' pair { $2.n += 10; $<[2]int>$ = [2]int{$2.n, 1} } <string>{ $$ = fmt.Sprint($<[2]int>3) } pair { fmt.Println($2, $4, $5) }
	| 'c' late late { fmt.Println($2(), $3()) }
	| 'w' words ';' { fmt.Println($2) }
	| 'a' any any { fmt.Println($2, $3) }
	| 'p' '[' pair ',' yyWORD ']' { fmt.Printf("%v %q\n", $3, $5) }
	;
pair: yyWORD { $$ = yyPair{1, $1} } | '(' pair ')' { $$ = $2; $$.n++ } | '(' error ')' { $$.n-- } ;
below: %empty { $$ = $<yyPair>0; $<yyPair>0.s = "changed" } ;
late: pair { $$ = func() string { $1.n++; return $1.String() } } ;
words: %empty | words yyWORD { if $2 == "X" { break }; $$ = append($$, $2) } | words '!' { YYERROR } | error '.' {} ;
any: pair | '-' pair {} ;
many: _ALTERNATIVES_ ;
_RULES_
%%
type yyPair struct { n int; s string }

func (p yyPair) String() string { return fmt.Sprint(p.s, p.n) }

var yySum int

type yyText struct{ rest string }

func (t *yyText) Error(string) { fmt.Print("error ") }

func (t *yyText) Lex(lval *yySymType) int {
	if t.rest == "" {
		return 0
	}
	word := t.rest[:1]
	switch t.rest = t.rest[1:]; {
	case word == "#":
		_SETTER_
	case "A" <= word && word <= "Z":
		lval.SetyyWORD(word)
		return yyWORD
	}
	return int(word[0])
}

func init() {
	for _, input := range []string{"b(A)", "mA(B)", "cA((B))", "wAXB;", "wA!.C;", "aA-B", "p[(A),B]", _DAMAGED_} {
		yyParse(&yyText{input})
	}
	debug.SetGCPercent(-1) // a collection would empty the pools
	text, parser := &yyText{}, yyNewParser()
	allocations := func(input string) float64 {
		return testing.AllocsPerRun(10, func() { text.rest = input; parser.Parse(text) })
	}
	fmt.Println(allocations("=((((((((((((((((((((A))))))))))))))))))))"), allocations("*#"), yySum, unsafe.Sizeof(yySymType{}) < 500)
}
`

// TestTypedValues gives the same results wherever the types have their homes: in
// members, on stacks of their own, or in the box.
func TestTypedValues(t *testing.T) {
	t.Parallel()
	m, want := testkit.NewModule(t), ""
	for _, c := range []struct {
		prefix               string
		nonterminals, tokens int // with a type of their own
		declarations         string
	}{
		{"few", 1, 1, ""},
		{"hook", 1, 1, "%after-reduce { _ = yyVAL }"},
		{"rules", 300, 1, "%locations"},
		{"repair", 40, 1, "%define parse.repair"},
		{"tokens", 300, 300, ""},
	} {
		declarations, rules, alternatives := c.declarations+"\n", "", []string{}
		for i := range c.nonterminals {
			first := fmt.Sprint("n", i-1)
			if i < c.tokens {
				first = fmt.Sprint("yyT", i)
				declarations += fmt.Sprintf("%%token <struct{ n int; t%d string }> %s\n", i, first)
			}
			declarations += fmt.Sprintf("%%nterm <struct{ n int; n%d string }> n%[1]d\n", i)
			rules += fmt.Sprintf("n%d: %s { $$.n = $1.n } ;\n", i, first)
			if i == c.nonterminals-1 || c.tokens > 1 {
				alternatives = append(alternatives, fmt.Sprintf("n%d { yySum += $1.n }", i))
			}
		}
		damaged, outcome := `"p[(,),B]"`, `error -1 "B"`
		if c.prefix == "repair" {
			damaged, outcome = `"p[A,]"`, `error A1 ""`
		}
		text := strings.NewReplacer("_DECLARATIONS_", declarations, "_RULES_", rules, "_ALTERNATIVES_", strings.Join(alternatives, " | "), "_DAMAGED_", damaged,
			"_SETTER_", fmt.Sprintf("lval.SetyyT%d(struct{ n int; t%[1]d string }{n: 1000 + len(t.rest)}); return yyT%[1]d", c.tokens-1)).Replace(typedGrammar)
		m.Write(c.prefix+".y", strings.NewReplacer("yyVAL", c.prefix+"VAL", "yy", c.prefix).Replace(text))
		if conflicts := m.Run(testkit.Gaur(t), "-p", c.prefix, "-v", "", "-o", fmt.Sprint("p", len(want)+1000, ".go"), c.prefix+".y"); conflicts != "" {
			t.Errorf("%s: %s", c.prefix, conflicts)
		}
		boxed := 0
		if c.tokens > 16 {
			boxed = 1 // a lexer has only lval to put the value in
		}
		want += fmt.Sprintf("changed2 A2\nA11 [11 1] B2\nA2 B4\n[A B]\n[C]\nA1 <nil>\nA2 \"B\"\n%s\n0 %d 11231 true\n", outcome, boxed)
	}
	m.Write("main.go", "package main\n\nfunc main() {}\n")
	m.Run("go", "vet", ".")
	if got := m.Run(m.Build(".")); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
