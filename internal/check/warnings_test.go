package check

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// findings returns the diagnostics that have a code, each as "line:column message".
func findings(t *testing.T, text, code string) (found []string) {
	t.Helper()
	result, err := Run(t.Context(), "g.y", []byte(text), Review, "")
	if err != nil || result.Automaton == nil {
		t.Fatal(err, result.Diagnostics)
	}
	for _, w := range result.Diagnostics {
		if w.Code == code {
			found = append(found, fmt.Sprintf("%d:%d %s", w.Pos.Line, w.Pos.Column, w.Message))
		}
	}
	return found
}

func TestWarnings(t *testing.T) {
	const typed = "%union { n int }\n%token <n> N\n%type <n> e\n%%\n"
	for _, test := range []struct {
		code, text string
		want       []string // the beginning of each
	}{
		{"unused-token", "%token A B\n%left C D\n%%\ns: A %prec C ;", []string{"1:10 the token B", "2:9 the token D"}},
		{"unused-token", "%token END 0 A B\n%error B : \"no\"\n%%\ns: A ;", nil},
		{"no-constant", "%token a.b type ok\n%%\ns: a.b type ok '+' \"-\" ;", []string{"1:8 the token a.b", "1:12 the token type"}},
		{"unreachable", "%%\ns: 'x' ;\na: {} b ;\nb: 'y' | a ;", []string{"3:1 the nonterminal a", "4:1 the nonterminal b"}},
		{"unreachable", "%start s a\n%%\ns: 'x' ;\na: 'y' ;", nil},
		{"never-reduced", "%%\ns: a | b ;\na: 'x' ;\nb: 'x' ;\nc: 'x' ;", []string{"4:1 the rule (b: 'x')"}},
		{"never-reduced", "%%\ns: 'x' 'y' | 'x' {} 'y' ;", []string{"2:18 this mid-rule action"}},
		{"useless-precedence", "%left '+'\n%left '(' U\n%%\ne: e '+' e | '(' e ')' | 'x' ;", []string{"2:7 the precedence of '('"}},
		{"useless-precedence", "%left '+'\n%left U\n%%\ne: e '+' e | '-' e %prec U | 'x' ;", nil},
		{"useless-precedence", "%left U\n%%\ne: 'x' %prec U ;", []string{"1:7 the precedence of U"}},
		{"useless-precedence", "%left '+'\n%%\ne: e '+' e | 'x' %prec '+' ;", []string{"3:24 %prec '+' settles no conflict of this rule"}},
		{"useless-precedence", "%token U\n%%\ne: 'x' %prec U ;", []string{"3:14 %prec U settles no conflict, since U has no"}},
		{"useless-precedence", "%precedence '+'\n%%\ne: e '+' e | 'x' ;", []string{"1:13 the precedence of '+'"}},
		{"cycle", "%%\na: 'x'\n| o b o ;\nb: a ;\no: ;", []string{"3:1 a derives itself in a cycle (a -> b -> a)"}},
		{"cycle", "%%\na: a a | b ;\nb: b | ;", []string{"2:1 a derives", "3:1 b derives"}},
		{"cycle", "%%\na: a 'x' | o a a 'y' | 'x' ;\no: ;", nil},
		{"empty-item", "%%\nl: o | o l ;\no: 'x' | ;", []string{"2:6 l is a list of o, which can be empty"}},
		{"empty-item", "%%\ns: o+ ;\no: 'x' | ;", []string{"2:4 o+ is a list of o"}},
		{"empty-item", "%%\nl: o | l ',' o ;\no: 'x' | ;", nil},
		{"duplicate-rule", "%%\ns: 'x' { a() }\n| 'x' { b() } ;", []string{"3:1 the rule (s: 'x') is the same as that at line 2"}},
		{"duplicate-rule", "%%\ns: 'x'? 'x'? ;", []string{"2:1 the rule (s: 'x'? 'x'?) can match (s: 'x') in two ways"}},
		{"never-reduced", "%%\ns: 'x' | 'x' ;", nil},
		{"never-reduced", "%glr-parser\n%%\ns: a 'x' 'y' | b 'x' 'z' ;\na: ; b: ;", nil},
		{"unreachable-rule", "%left 'n'\n%left P\n%%\nl: | l s | l 'n' ;\ns: 'x' b %prec P ;\nb: | b 'n' ;", []string{"6:4 precedence has made the rule (b: b 'n') unreachable"}},
		{"unreachable-rule", "%left '+'\n%%\ne: e '+' e | 'x' ;\nother: 'y' ;", nil},
		{"parser-loops", "%%\nl: | l s ;\ns: 'x' ';' | error { yyerrok } ;", []string{"3:12 the parser loops on the input ';'"}},
		{"parser-loops", "%%\nl: | l s ;\ns: 'x' ';' | error ';' { yyerrok } ;", nil},
		{"parser-loops", "%define parse.repair\n%%\nl: | l s ;\ns: 'x' ';' | error { yyerrok } ;", nil},
		{"parser-loops", "%%\ns: l ;\no: 'x' | ;\nl: o l | ;", []string{"3:8 the parser loops on the empty input"}},
		{"conflict", "%%\ne: e '+' e | e '*' e | 'x' ;", []string{"2:1 ambiguity: the rule (e: e '+' e) and 1 more have 4 shift/reduce conflicts, on '+' '*'; no refused"}},
		{"conflict", "%%\ns: a 'x' 'y' | b 'x' 'z' ;\na: ; b: ;", []string{"3:6 undecided: the rule (b: %empty) has a reduce/reduce conflict with the rule at line 3, on 'x'; the parser refuses 'x' 'z'"}},
		{"conflict", "%glr-parser\n%%\ns: a 'x' 'y' | b 'x' 'z' ;\na: ; b: ;", nil},
		{"conflict", "%glr-parser\n%%\ne: e '+' e | 'x' ;", []string{"3:1 ambiguity"}},
		{"cannot-generate", "%pure-parser\n%%\ns: \"if\" { int x = 1; } ;", []string{"1:1 %pure-parser", `3:4 "if" is no token's alias`}},
		{"cannot-generate", "%error 'a' : \"x\"\n%%\ns: 'a' 'b' ;", []string{"1:1 the example of this %error has no error"}},
		{"cannot-generate", "%start a_b aB\n%%\na_b: 'a' ; aB: 'b' ;", []string{"1:12 the entry point of aB would be ParseAB"}},
		{"cannot-generate", "%%\ns: YYerror | YYUNDEF '\\33' '\\033' YYEOF ;", []string{"2:4 YYerror is", "2:14 YYUNDEF is", "2:22 '\\33' has an escape", "2:28 '\\033' has the same", "2:35 YYEOF is"}},
		{"cannot-generate", "%%\ns: { int x = 1; } { int y; } ;", []string{"2:10 this code is not Go"}},
		{"two-tokens", "%{ package p %}\n%token PLUS \"+\"\n%%\ns: PLUS ;", []string{"2:13 in a Go parser PLUS \"+\" is two tokens"}},
		{"two-tokens", "%token PLUS \"+\" EQ \"==\"\n%%\ns: PLUS EQ ;", nil},
		{"ambiguous-name", typed + "e: N | e '+' e { $$ = $e + $e } | e '-' e { $$ = $e - $e@2 } ;", []string{"5:23 $e is always the first", "5:28 $e is"}},
		{"dropped-value", typed + "e: N | e ',' N | e ';' | e '(' e? ')' ;", []string{"5:14 the value of N is dropped", "5:32 the value of e? is dropped"}},
		{"unreachable", "%rule pair(A) : A A ;\n%%\ns: 'x' ;", []string{"1:7 the %rule pair is never used"}},
		{"handler-signature", "%define parse.repair\n%%\ns: 'x' ;\n%%\nfunc (l *L) Lex(*yySymType) int\nfunc (l *L) SyntaxError(e yySyntaxError)\n" +
			"func (l *L) FillInsert(int, *yySymType)\nfunc (o *O) SyntaxError()", []string{"6:13 the parser will never", "7:13 the parser will never"}},
		{"handler-signature", "%define parse.repair\n%%\ns: 'x' ;\n%%\nfunc (l L) Lex(*exSymType) int\nfunc (l L) SyntaxError(e *exSyntaxError)", nil},
		{"cannot-generate", "%union { int a; int b; /* C */ }\n%type <a> s\n%%\ns: { $$ = $<b>0; } ;", nil},
		{"cannot-generate", "%{\npackage p\n%}\n%%\ns: { x := } ;", []string{"5:11 bad Go syntax"}},
	} {
		if got := findings(t, test.text, test.code); !slices.EqualFunc(got, test.want, strings.HasPrefix) {
			t.Errorf("%s in\n%s\ngot %q, want %q", test.code, test.text, got, test.want)
		}
	}
}

func TestUnsetValue(t *testing.T) {
	const head = "%union { n int; s string; p struct{ x int } }\n%token <n> N\n%token <s> S\n%token <p> P\n%type <n> e\n%type <p.x> x\n%%\n"
	for rule, want := range map[string]bool{
		"e: S {}":                             true,
		"e: {}":                               true,
		"e: S { println($$) }":                true,
		"e: S { _ = $$ == 1 }":                true,
		"e: S { /* $$ = 1 */ }":               true,
		"e: S { f(INTERVAL) }":                true,
		"e: S { if a { return 1 } }":          true,
		"e: S { f(func() { return }) }":       true,
		"e: S { switch { case a: YYERROR } }": true,
		"e: S { int x = 1; }":                 true,
		"e: N <s>{ f() } S { $$ = 1 }":        true,

		"e: N { f() }":                 false,
		"e: N { f() } S {}":            false,
		"e: %empty":                    false,
		"x: P { f() }":                 false,
		"e: S { a, $$ = f() }":         false,
		"e: S { if a { $$++ } }":       false,
		"e[out]: S { $out = 1 }":       false,
		"e: S { $<p>$.x = 1 }":         false,
		"e: S { scan(&$$) }":           false,
		"e: S { $$.Set(1) }":           false,
		"e: S { for $$ = range a {} }": false,
		"e: S { f(yyVAL) }":            false,
		"e: S { exprVAL.n = 1 }":       false,
		"e: S { f(); return 1 }":       false,
		"e: S { goto ret1 }":           false,
		"e: S { YYERROR }":             false,
		"e: S { panic($1) }":           false,
		"e: S { log.Fatalf($1) }":      false,
		"e: S { int x; $$ = x; }":      false,
		"e: S { int x; YYABORT; }":     false,
		"e: S { if a { YYABORT } else if b { goto ret0 } else { panic(1) } }": false,
		"e: S { switch { case a: YYACCEPT; default: return 1 } }":             false,
	} {
		other := "\nx: P {} ;"
		if rule[0] == 'x' {
			other = "\ne: N ;"
		}
		if got := findings(t, head+rule+" ;"+other, "unset-value"); len(got) > 0 != want {
			t.Errorf("%s: got %q", rule, got)
		}
	}
}

func TestCyclesAgainstClosure(t *testing.T) {
	cyclic := 0
	for seed := range 500 {
		g := testkit.Random(seed, testkit.Shape{MaxTokens: 2, EmptyRules: true})
		nullable, derives := g.Nullable(), map[[2]string]bool{}
		for range g.Nonterminals() {
			for _, rule := range g.Rules {
				for i, symbol := range rule.RHS {
					if !slices.ContainsFunc(slices.Concat(rule.RHS[:i], rule.RHS[i+1:]), func(s string) bool { return !nullable[s] }) {
						for _, to := range g.Nonterminals() {
							if to == symbol || derives[[2]string{symbol, to}] {
								derives[[2]string{rule.LHS, to}] = true
							}
						}
					}
				}
			}
		}
		var named []string
		for _, w := range findings(t, g.String(), "cycle") {
			named = append(named, strings.Fields(w)[1])
		}
		for _, name := range g.Nonterminals() {
			covered := slices.ContainsFunc(named, func(n string) bool { return derives[[2]string{name, n}] && derives[[2]string{n, name}] })
			if inCycle := derives[[2]string{name, name}]; covered != inCycle || !inCycle && slices.Contains(named, name) {
				t.Fatalf("seed %d: %s is in a cycle: %v; the warnings name %v\n%s", seed, name, inCycle, named, g)
			}
		}
		cyclic += min(len(named), 1)
	}
	if cyclic < 20 {
		t.Errorf("only %d grammars had a cycle", cyclic)
	}
}

func TestLongCycleIsOneShortWarning(t *testing.T) {
	var text strings.Builder
	text.WriteString("%%\n")
	for i := range 10_000 {
		fmt.Fprintf(&text, "n%d: n%d ;\n", i, i+1)
	}
	text.WriteString("n10000: n0 | n1 | 'x' ;")
	if got := findings(t, text.String(), "cycle"); len(got) != 1 || !strings.Contains(got[0], "n7 -> ... -> n0") {
		t.Errorf("got %.300q", got)
	}
}
