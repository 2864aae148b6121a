package fix

import (
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
)

func TestPurity(t *testing.T) {
	for code, want := range map[string]bool{
		"":                                    true,
		"$$ = -$1 * 2":                        true,
		"x := $1; if x > 0 { $$ += x }":       true,
		"$$ = &node{left: $1, op: A, at: @1}": true,
		"$$ = nil":                            true,
		"$$ = count":                          false,
		"$$ = len($1)":                        false,
		"$$ = $1.next":                        false,
		"$$ = $1[0]":                          false,
		"$$ = *$1":                            false,
		"$$ = &$1":                            false,
		"$$ = <-$1":                           false,
		"$$.x = 1":                            false,
		"$$ = table{count: 1}":                false,
		"$$ = foreign{key: 1}":                false,
		"$$ = []foreign{{key: 1}}":            false,
		"$$ = foreign{A: 1, $1: 2}":           true,
		"$$ = $<n>0":                          false,
		"$$ = @$":                             false,
		"count = $1":                          false,
		"yyerrok":                             false,
		"return 1":                            false,
	} {
		r := read(t, "%{\npackage p\nvar count int\ntype node struct{}\n%}\n%union { n int }\n%token <n> A\n%type <n> s\n%%\ns: A { "+code+" } ;")
		if got := !newDraft(r.Tree, r.Automaton).hasEffects(1); got != want {
			t.Errorf("%s: pure is %v", code, got)
		}
	}
}

// TestNeeds checks what the best fix of a grammar's first group asks for.
func TestNeeds(t *testing.T) {
	const optional = "%%\ns: 'a' x 'b' 'c' { ACTION } | 'a' 'b' 'd' ; x: | 'e' ;"
	const early = "%%\ns: c { ACTION } ; c: 'a' x | 'a' x 'b' 'c' | 'a' x 'd' | 'a' 'b' 'd' | 'a' y 'c' | 'a' y 'a' ; x: | 'e' ; y: ;"
	const lexer = "var mode, count int\nfunc reset() { mode = 0 }\nfunc (l *lexer) Lex(*yySymType) int { return l.next() }\nfunc (*lexer) next() int { return mode }"
	sum := func(action, code string) string {
		return "%{\npackage p\n%}\n%%\ne: e '+' e { " + action + " } | 'x' ;\n%%\n" + code + "\n"
	}
	for _, test := range []struct{ name, text, want string }{
		{"an optional part", strings.Replace(optional, "ACTION", "f($3)", 1), ""},
		{"with a view of the stack", strings.Replace(optional, "ACTION", "f(exprDollar)", 1), "glr"},
		{"with a pointer into it", strings.Replace(optional, "ACTION", "f(&$3)", 1), "timing"},
		{"with yyclearin", strings.Replace(optional, "ACTION", "yyclearin", 1), "timing"},
		{"with %after-reduce", "%after-reduce { f() }\n" + optional, "timing"},
		{"an action that the lexer would overtake", "%%\ns: y 'c' | 'a' x 'b' 'd' ; y: 'a' 'b' { f() } ; x: | 'e' ;", "timing"},
		{"an operand that another rule needs whole", "%%\ns: e '-' e '!' ; e: e '-' e | 'x' ;", "guess"},
		{"sums", "%%\ne: e '+' e | e '*' e | '-' e | 'x' ;", ""},
		{"an early accept by a call", strings.Replace(early, "ACTION", "return f()", 1), "timing"},
		{"by a name", strings.Replace(early, "ACTION", "return ok", 1), "timing"},
		{"by an exit", strings.Replace(early, "ACTION", "os.Exit(0)", 1), "timing"},
		{"an early failure", strings.Replace(early, "ACTION", "if f() { return -1 }; os.Exit(2)", 1), ""},
		{"sums that may return", sum("if f() { return g() }", ""), ""},
		{"sums that report errors", sum("yylex.Error(f()); yylex.(*yyScanner).ErrorAt(0, nil)", ""), ""},
		{"sums that ask the lexer", sum("f(yylex.(*lexer).line)", ""), "timing"},
		{"sums with a variable of their own", sum("count++", lexer), ""},
		{"which another file's lexer may read", sum("count++", ""), "timing"},
		{"sums with the lexer's variable", sum("f(mode)", lexer), "timing"},
		{"through a function", sum("reset()", lexer), "timing"},
		{"through %after-reduce", "%after-reduce { reset() }\n" + sum("", lexer), "timing"},
		{"with that of a %lexer", "%lexer {\n'x' /x/ { mode++ }\n}\n" + sum("f(mode)", "var mode int"), "timing"},
		{"through a function, with the lexer in another file", sum("reset()", "var mode int\nfunc reset() { mode = 0 }"), "timing"},
		{"with another file's variable", sum("f(line)", "func (*lexer) Lex(*yySymType) int { line++; return 0 }"), "timing"},
		{"with another file's function", sum("f()", "func (*lexer) Lex(*yySymType) int { return f() }"), ""},
		{"with a pointer to the lexer", sum("f(current)", "var current *lexer\n"+lexer), "timing"},
		{"with a parameter that may be one", "%parse-param {p *parser}\n" + sum("f(p)", lexer), "timing"},
		{"with a function in a variable", sum("hook()", "var hook = func() { mode = 1 }\n"+lexer), "timing"},
		{"with one that a table of functions changes", sum("f(line)", "var line int\nfunc newline() { line++ }\nvar table = []func(){newline}\n"+lexer), "timing"},
		{"or a function that is passed on", sum("f(line)", "var line int\nfunc newline() { line++ }\nfunc init() { register(newline) }\n"+lexer), "timing"},
		{"or a function literal", sum("f(line)", "var line int\nfunc init() { register(func() { line++ }) }\n"+lexer), "timing"},
		{"or a pointer", sum("f(line)", "var line int\nfunc main() { yyParse(&lexer{&line}) }\n"+lexer), "timing"},
		{"or a reader", sum("f(line)", "var line int\nfunc (input) Read([]byte) { line++ }\n"+lexer), "timing"},
		{"with one that only main prints", sum("count++", "func show() { println(count) }\nfunc main() { yyParse(&lexer{}); show() }\n"+lexer), ""},
		{"with a slice", sum(`log = append(log, "+")`, "var log []string\n"+lexer), "timing"}, // the lexer may hold a copy of the slice
		{"with an array of their own", sum("seen[0]++", "var seen [2]int\n"+lexer), ""},
		{"or one that is sliced", sum("seen[0]++", "var seen [2]int\nfunc main() { yyParse(&lexer{seen[:]}) }\n"+lexer), "timing"},
		{"through a method of a value", sum("f().mark()", "func (*node) mark() { mode = 1 }\n"+lexer), "timing"},
		{"or one that is called unseen", sum("f()", "func (*node) String() string { return names[mode] }\n"+lexer), "timing"},
		{"which shares nothing", sum("f()", "func (*node) String() string { return names[count] }\n"+lexer), ""},
		{"with a variable that an action hands over", "%initial-action { watch(&count) }\n" + sum("f(count)", lexer), "timing"},
		{"with another package's variable", "%{\npackage p\nimport \"state\"\n%}\n%%\ne: e '+' e { f(state.Line) } | 'x' ;\n%%\nfunc (*lexer) Lex(*yySymType) int { state.Line++ }", "timing"},
		{"or its function", "%{\npackage p\nimport \"state\"\n%}\n%%\ne: e '+' e { state.Log() } | 'x' ;\n%%\nfunc (*lexer) Lex(*yySymType) int { state.Log() }", ""},
		{"that write through another file's variable", sum("current.(*lexer).mode = 1", ""), "timing"},
		{"or delete from it", sum("delete(types, 1)", ""), "timing"},
		{"with a prefix from the command line", sum("f(calclex)", ""), "timing"},
		{"with operands that ask a lexer which runs ahead", "%glr-parser\n%%\ne: e '+' e | 'x' { f(yylex) } ;", "timing"},
		{"sums that see the lookahead", sum("f(yyrcvr.Lookahead())", lexer), "timing"},
		{"or its number", sum("f(yytoken)", lexer), "timing"},
		{"or drop it", sum("yyclearin", lexer), "timing"},
		{"sums by name", "%token PLUS\n%%\ne: e PLUS e | 'x' ;", "guess"},
		{"powers", "%%\ne: e '^' e | 'x' ;", "guess"},
		{"a dangling else", "%%\ns: 'i' s | 'i' s 'e' s | 'x' ;", ""},
		{"a dangling else with a price", "%%\ns: 'i' s | 'i' s 'e' s | 'x' | 'j' s 'e' 'y' ;", "longest"},
	} {
		fixes := analysed(t, test.text, true).Groups[0].Fixes
		if len(fixes) == 0 || fixes[0].Doubt != "" || strings.Join(fixes[0].Needs.Names(), ",") != test.want {
			t.Errorf("%s: got %+v, want %q", test.name, fixes, test.want)
		}
	}
}

func TestNotesOwnUpToWhatASafeFixChanges(t *testing.T) {
	for text, want := range map[string]string{
		"%%\ne: e '+' e { f() } | 'x' ;":                                                "before the next token is read",
		"%%\ns: 'a' x 'b' 'c' | 'a' 'b' 'd' | 'a' x error 'z' | error 'z' ; x: | 'e' ;": "may recover by another rule",
	} {
		if f := analysed(t, text, true).Groups[0].Fixes[0]; !f.IsSafe() || !strings.Contains(strings.Join(f.Notes, " "), want) {
			t.Errorf("%s: needs %v, with the notes %q", text, f.Needs.Names(), f.Notes)
		}
	}
}

func TestTitlesNameOnlyLanguagesThatHaveTheOperators(t *testing.T) {
	for rules, want := range map[string]string{
		"e '+' e | e '*' e":     "Rank the operators as C, Go, Python, Lua and SQL do",
		"e AND e | '!' e":       "Rank the operators as C and Go do",
		"e '<' e | e '+' e":     "Rank the operators as C, Go and Lua do",
		"e EQ e | e '<' e":      "Rank the operators as C does",
		"e FROB e | e FROB 'y'": "Rank the operators",
	} {
		a := analysed(t, "%token AND \"&&\" EQ \"==\" FROB\n%%\ne: 'x' | "+rules+" ;", true)
		if got := a.Groups[0].Fixes[0].Title; got != want {
			t.Errorf("%s: got %q", rules, got)
		}
	}
}

func TestTokensKeepTheirNumbers(t *testing.T) {
	const text = "%token IF ELSE\n%left OR\n%left AND\n%token X\n%%\ns: IF '(' e ')' s | IF '(' e ')' s ELSE s | e ; e: e OR e | e AND e | X ;"
	before, after := read(t, text).Automaton.Grammar, fixAll(t, text, 0).Left.Automaton
	if len(after.Conflicts) > 0 {
		t.Fatal("a conflict is left")
	}
	for _, token := range before.Symbols[:before.NumTokens] {
		if id, _ := after.Grammar.Token(token.Name); after.Grammar.Symbols[id].Code != token.Code {
			t.Errorf("%s has another number", token.Name)
		}
	}
}

func TestNamedTokensKeepTheirPlacesAfterALiteral(t *testing.T) {
	const text = "%token NUM\n%left '+'\n%token PRINT\n%left \"==\"\n%token SHOW\n%%\ns: PRINT e | SHOW e \"==\" ; e: e '+' e | e '-' e | NUM ;"
	before, after := read(t, text).Automaton.Grammar, fixAll(t, text, 0).Left.Automaton
	if len(after.Conflicts) > 0 {
		t.Fatal("a conflict is left")
	}
	for _, name := range []string{"NUM", "PRINT", "SHOW"} {
		old, _ := before.Token(name)
		if now, _ := after.Grammar.Token(name); now != old {
			t.Errorf("%s has the place %d, and had %d", name, now, old)
		}
	}
}

func TestDeletingKeepsImportsInUse(t *testing.T) {
	const text = "%{\npackage p\nimport \"os\"\n%}\n%%\ns: 'a' { FIRST } | 'a' { os.Exit(1) } ;"
	for first, want := range map[string]string{"f()": "", "os.Exit(0)": "duplicate-rule"} {
		if got := made(fixAll(t, strings.Replace(text, "FIRST", first, 1), AnyNeed)); got != want {
			t.Errorf("beside %s it makes %q", first, got)
		}
	}
}

func TestDeletingKeepsWhatParseStringReturns(t *testing.T) {
	const text = "%union { n int }\n%token TAG N\n%lexer {\nN /x/\n}\n%%\nl: N | %empty | l N ;"
	for tag, deletes := range map[string]bool{"<n>": false, "": true} {
		if got := made(fixAll(t, strings.Replace(text, "TAG", tag, 1), 0)); (got == "redundant-rule") != deletes {
			t.Errorf("with the tag %q it makes %q", tag, got)
		}
	}
}

// TestPlainFixLeaves has grammars that a plain fix must leave alone, each beside a like one that it mends.
func TestPlainFixLeaves(t *testing.T) {
	const twice = "%%\ns: 'a' | 'a' { PART } ;\n%%\nfunc f(path thing) int { return path.n }\n"
	for _, test := range []struct{ name, text, harmed, harmless string }{
		{"a mid-rule action that changes a value", "%union { b box }\n%token <b> 'e'\n%type <b> x\n%%\ns: 'a' x 'b' 'c' | 'a' 'b' 'd' | 'c' x { PART } 'd' ; x: %empty | 'e' ;", "$2.add()", "f($2.n)"},
		{"or hands on a method that does", "%{\npackage p\nfunc (*box) add() {}\n%}\n%union { b box }\n%token <b> 'e'\n%type <b> x\n%%\ns: 'a' x 'b' 'c' | 'a' 'b' 'd' | 'c' x { f($2.PART) } 'd' ; x: %empty | 'e' ;", "add", "n"},
		{"a value under another tag that comes through an option", "%union { n int }\n%token <n> 'e'\n%%\ns: 'a' x 'b' 'c' { f(PART) } | 'a' 'b' 'd' ; x: 'e'? ;", "$<n>2", "1"},
		{"or through a group into a $$ that is not set", "%union { n int }\n%token <n> 'e' 'g' 'b'\n%type <n> s\n%%\ns: x 'b' 'c' { PART } | 'b' 'd' ; x: %empty | ('e' | 'g') ;", "f()", "$$ = f()"},
		{"an operator before which precedence ends another phrase", "%left '-'\n%left HIGH\n%%\ns: a | a '-' e ; a: 'p' e PART ; e: e '-' e | e '*' e | 'x' ;", "%prec HIGH", "';'"},
		{"an inlined action that sets its location", "%inline w\n%%\ns: 'a' x 'b' 'c' | 'a' 'b' 'd' | 'c' w x ; w: 'a' { PART } ; x: | 'e' ;", "@$.LastColumn = 7", "f(@$)"},
		{"a location in a rule that gets too many variants", "%inline o\n%%\ns: 'a' x 'b' 'c' | 'a' 'e' 'b' 'd' | 'k' t ; t: o 'y' 'f'? 'g'? 'h'? 'i'? 'j'? PART x { f(@$) } ; o: | 'o' ; x: 'p' | 'e' ;", "'l'?", "'l'"},
		{"a location that starts at an action after an option", "%union { n int }\n%%\ns: 'k' t ; t: 'f'PART { $<n>$ = 1 } v 'c' { f($<n>2, @$) } | 'f'? 'b' 'd' ; v: 'b' | 'e' ;", "?", ""},
		{"a value that a symbol without a tag passes on", "%define api.value.type union\n%token <int> N\n%%\ns: 'k' x 'b' 'c' { f(PART) } | 'k' 'e' 'b' 'd' ; x: N | 'e' ;", "$<int>2", ""},
		{"a method that may keep a pointer to a value", "%union { b box }\n%token <b> 'v' 'w'\n%%\ns: 'k' x 'v' { $3.keep() } | 'k' 'v' 'd' ; x: | 'x' ;\n%%\ntype box struct{}\nfunc (PARTbox) keep() {}", "*", ""},
		{"a slice of an array on the stack", "%union { a [PART]int }\n%token <a> 'v'\n%%\ns: 'k' x 'v' { f($3[:]) } | 'k' 'v' 'd' ; x: | 'x' ;", "2", ""},
		{"a value that yyParseString returns", "%union { n int }\n%token N\nPART\n%%\nl: l l { $<n>$ = $<n>1 - $<n>2 } | N ;", "%lexer {\nN /x/\n}", ""},
		{"a precedence line with a tag", "%union { n int }\n%left PART '+'\n%%\ne: e '+' e | e '-' e | 'x' ;", "<n>", ""},
		{"the last location", "PART\n%%\ns: 'a' | 'a' { f(@1) } ;", "", "%locations"},
		{"a dot import", "%{\npackage p\nimport . \"strings\"\n%}\n" + twice, `ToUpper("")`, `println("")`},
		{"an import that a parameter hides", "%{\npackage p\nimport \"path\"\n%}\n" + twice, `path.Base("")`, "f(nil)"},
		{"a reduction that %glr-parser needs for a long input", "%glr-parser\n%%\ns: 'd' e | 'd' e PART t ']' ; e: e '+' e | e '[' e ']' | 'x' ;\n" +
			"t: 'x' | 'x' '+' u ; u: 'x' | 'x' '+' v ; v: 'x' | 'x' '+' w ; w: 'x' | 'x' '+' 'x' '+' 'x' '+' 'x' '+' 'x' '+' 'k' ;", "'['", "'{'"},
		{"a name that lets the lexer match a keyword", "%token ID END \"end\" WORD\n%contextual END\nPART\n%lexer {\nWORD /[a-z]+/\nID /_+/\n}\n%%\n" +
			"s: '#' x '!' ID | '#' '!' WORD | '@' END ; x: %empty | '?' ;", "%fallback ID END", ""},
		{"a stray token after which an action accepts", "%%\ns: c { PART } ; c: 'a' 'b' | 'a' 'b' 'd' | 'a' x 'b' 'c' 'e' ; x: %empty | 'e' ;", "YYACCEPT", "f()"},
		{"the depth of the stack", "%%\ns: 'a' x 'b' 'c' | 'a' 'b' 'd' | 'c' x t ; t: 'd' { f(PART) } ; x: %empty | 'e' ;", "yyp", "up"},
		{"an operator that another rule can take", "%%\ns: e | e '+' PART ; e: e '+' e | 'x' ;", "'x'", "'y'"},
	} {
		if got := made(fixAll(t, strings.Replace(test.text, "PART", test.harmed, 1), 0)); got != "" {
			t.Errorf("%s: it makes %q", test.name, got)
		}
		if made(fixAll(t, strings.Replace(test.text, "PART", test.harmless, 1), 0)) == "" {
			t.Errorf("%s: it makes nothing with %q either", test.name, test.harmless)
		}
	}
}

func TestDecisions(t *testing.T) {
	for name, want := range map[string][2]string{
		"lua-not":        {`as exp("not" NAME) "==" NAME`, `as "not" exp(NAME "==" NAME)`},
		"ranks-keywords": {`as t(ID '+' ID) INNER JOIN ID`, `as ID '+' t(ID INNER JOIN ID)`},
	} {
		for reading := range want {
			var asked [][2]string
			o, err := All(t.Context(), read(t, caseText(t, name)), Policy{Ask: func(_ *Analysis, q Question) (int, error) {
				asked = append(asked, [2]string{q.Group.Decision.Readings[0].Text, q.Group.Decision.Readings[1].Text})
				return reading, nil
			}})
			if err != nil || !slices.Equal(asked, [][2]string{want}) || len(o.Left.Groups) > 0 {
				t.Errorf("%s, answered with %d: asks %q, and leaves %q (%v)", name, reading, asked, left(o), err)
			}
		}
	}
}

func TestNarrowerTarget(t *testing.T) {
	o := fixAll(t, caseText(t, "for-in"), AnyNeed)
	if g := o.Left.Groups[0]; len(o.Applied) > 0 || g.Decision == nil || !strings.Contains(g.Advice, "narrower nonterminal") {
		t.Errorf("makes %q, and advises %q", made(o), g.Advice)
	}
}

func TestReadingsAreThoseOfTheirFixes(t *testing.T) {
	const text = "%token A B C D\n%%\ns: D | A D x x { f() } | s D s | B { f() } ; x: B | y C y { f() } ; y: y A y { f() } | D C A | x ;"
	a, checked := analysed(t, text, true), 0
	for _, g := range a.Groups {
		if d := g.Decision; d != nil && d.Readings[0].Fix >= 0 && strings.Contains(d.Readings[0].Text, "(") {
			phrases, _ := g.Fixes[d.Readings[0].Fix].result.read(a.Automaton.Grammar, d.Input)
			words := strings.Fields(d.Readings[0].Text)[1:]
			from := slices.IndexFunc(words, func(word string) bool { return strings.Contains(word, "(") })
			to := slices.IndexFunc(words, func(word string) bool { return strings.Contains(word, ")") }) + 1
			if checked++; !slices.Contains(phrases, cause.Phrase{Name: words[from][:1], From: from, To: to}) {
				t.Errorf("its fix does not read the input %s", d.Readings[0].Text)
			}
		}
	}
	if checked == 0 {
		t.Error("no decision shows a reading")
	}
}

func TestLookaheadOwnsUpToContextualTokens(t *testing.T) {
	const text = "%token SHIFT \">>\"\nPART\n%lexer {\n%skip / +/\n}\n%%\ns: '#' x '!' SHIFT | '#' '!' '>' '>' ; x: %empty { f() } | '?' ;"
	for part, want := range map[string]string{"%contextual SHIFT": "may be read differently", "": "is read as before"} {
		o := fixAll(t, strings.Replace(text, "PART", part, 1), ReadAhead)
		if made(o) != "glr+glr" || !strings.Contains(strings.Join(o.Applied[0].Notes, " "), want) {
			t.Errorf("with %q it makes %+v", part, o.Applied)
		}
	}
}
