package fix

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/spec"
)

func read(t *testing.T, text string) Subject {
	t.Helper()
	r, err := spec.Read(t.Context(), "g.y", []byte(text), spec.ForAnalysis)
	if err != nil || len(r.Diagnostics.Errors()) > 0 {
		t.Fatalf("%v %v in\n%s", err, r.Diagnostics, text)
	}
	return Subject{Tree: detail.TextOf(r).Tree, Automaton: fixture.Build(t, r.Grammar, "")}
}

func caseText(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(testkit.Root(), "testdata", "conflicts", name+".y"))
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func fixAll(t *testing.T, text string, allow Need) *Outcome {
	t.Helper()
	o, err := All(t.Context(), read(t, text), Policy{Allow: allow})
	if err != nil {
		t.Fatal(err)
	}
	return o
}

func analysed(t *testing.T, text string, thorough bool) *Analysis {
	t.Helper()
	a, err := Analyse(t.Context(), read(t, text), cause.Options{Thorough: thorough})
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// left sums up the groups that remain: "settled", or else the cause, with a
// question mark if there is a fix for the author to decide on.
func left(o *Outcome) string {
	var words []string
	for _, g := range o.Left.Groups {
		word := g.Cause().String()
		if g.Settled {
			word = "settled"
		}
		if len(g.Fixes) > 0 {
			word += "?"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

// made sums up the fixes that have been made: the kind of each, and what it has needed.
func made(o *Outcome) string {
	var words []string
	for _, f := range o.Applied {
		words = append(words, strings.Join(append([]string{string(f.Kind)}, f.Needs.Names()...), "+"))
	}
	return strings.Join(words, " ")
}

func TestCases(t *testing.T) {
	for _, test := range []struct {
		name    string
		refuses string // by the first group
		made    string // with all decisions allowed
		left    string
		has     []string // in the text afterwards
	}{
		{"array-type", "ID '<' ID ';'", "glr+glr", "ambiguity", []string{"%glr-parser\n%%"}},
		{"binop", "", "inline", "", []string{"%inline infix\n"}},
		{"blank-before-else", "", "precedence", "", []string{"%nonassoc LOWER_THAN_NL\n%right NL\n", "line blanks %prec LOWER_THAN_NL ;"}},
		{"config", `"identifier" '=' '{' "number" '=' "number" "newline" '}' "newline"`, "inline precedence operators+guess glr+glr", "settled ambiguity",
			[]string{"%right \"=>\"\n%right '?'\n", "%right '!'\n%left '(' '[' '.'\n", "':' expr %prec '?'\n"}},
		{"dup-rule", "", "duplicate-rule", "", []string{"\n   /* the same rule as an earlier one: | sum '+' atom { subtract() } */\n"}},
		{"empty-loop", "the empty input", "empty-item", "", []string{"one: ID ;\nmany: %empty | one many ;"}},
		{"errok-loop", "", "", "", nil},
		{"lambda-head", "'(' ID ')' ARROW ID", "glr+glr", "settled", []string{"%glr-parser\n%%"}},
		{"list-three", "", "redundant-rule", "", []string{"rules: %empty | rules rule ;"}},
		{"midrule", "PROC NAME '(' ')' '{' '}'", "move-action+timing", "", []string{"PROC NAME '(' ')' { openScope() } '{' body"}},
		{"opt-inline", "MODS NAME NAME '(' ')' ';'", "inline", "", []string{"%inline generics\n"}},
		{"prec-names", "", "operators", "", []string{"%left SUM '+'\n%left PRODUCT '*'\n"}},
		{"star-prefix", "Q P", "split-empty", "", []string{"%inline ps\n", "ps: nonempty_ps | %empty ;\nnonempty_ps: ps P ;"}},
		{"trailing-comma", "'[' ITEM ',' ']'", "turn-list", "", []string{"%inline maybe_items\n", "items: ITEM | items ',' ITEM ;"}},

		{"application", "", "operators+guess", "", []string{"%right IN\n%right '.'\n%left '+'\n%left VAR LET '(' '\\\\' TERM_PREC\n"}},
		{"below-stack", "MODS NAME '(' ')'", "glr+glr", "settled", nil},
		{"c-statements", "", "precedence operators+guess", "", []string{"%right '='\n%right '?'\n%left T_OR\n%left T_AND\n%left T_EQ\n%left T_LE\n" +
			"%left '+' '-'\t/* sums */\n%left '*' '/'\n%right '!' UNARY_PREC\n%left '['\n", "stmt %prec LOWER_THAN_ELSE {}"}},
		{"calculator", "", "operators+guess", "", []string{"// every expression\n%left '+' '-'\n%left '*' '/'\n%right UNARY_PREC\n%right '^'\n%left '!'\n\n%%"}},
		{"cons", "'[' ITEM ',' ']'", "glr+glr", "settled?", nil},
		{"counted-list", "", "split-empty", "", []string{"%type <n> nonempty_rules", "nonempty_rules[rules] RULE", "/* none */", "// the first"}},
		{"declarations", "ID '=' ID ';'", "split-empty", "", nil},
		{"expected", "", "precedence", "", []string{"%expect 0 // the dangling else\n%right THEN ELSE\n"}},
		{"marker", "ID ';'", "inline+timing", "", nil},
		{"maybe-word", "", "precedence precedence", "ambiguity?", nil},
		{"merged", "SET ID ';'", "construction", "", []string{"SET\n%define lr.type ielr\n%%"}},
		{"nonassoc-class", "", "inline", "", nil},
		{"one-line", "A B", "inline", "", nil},
		{"operator-class", "", "inline+timing", "", []string{"%inline op\n%left '+' '-'\n%left '*'\n"}},
		{"pairs-of-lists", "", "one-item", "", []string{"steps: steps step | %empty ;"}},
		{"prepend", "'[' ITEM ',' ']'", "turn-list+timing", "", []string{"| items /* first */ ',' ITEM { $$ = append($1, $3) }"}},
		{"regexp", "", "operators+guess", "", []string{"%left '|'\n%left CHAR '(' RE_PREC\n%left '*' '?'\n"}},
		{"renumber", "A B C", "move-action", "", []string{"A B <n>{ $$ = 100 * $1 } C { result = $1 + $3 + $2*10 + $4 /* not $3 */ }"}},
		{"same-action", "'{' '}'", "share-action", "", []string{"block_action: %empty { open() } ;"}},
		{"shorthand", "", "precedence", "ambiguity ambiguity", nil},
		{"sql-between", "", "operators+guess", "", []string{"%left OR\n%left AND\n%right NOT\n%left BETWEEN IS '='\n%left '+'\n"}},
		{"trailing-list", "'[' ITEM ',' ']'", "turn-list", "", nil},
		{"two-names", "FOR ID ',' ID ';'", "inline", "", []string{"%inline name\n%inline expr\n"}},
		{"unknown-operators", "", "operators+guess", "", []string{"%left FOO '@'\n%left '+'\n%left '*'\n"}},
		{"empty-item-star", "", "empty-item", "", []string{"ID '=' NUM { $$ = S(\"=\", $1, $3) } ;"}},
		{"join-optional-on", "", "precedence", "", []string{"NATURAL\n%right ON USING\n"}},
		{"tiger-silenced", "", "inline", "", []string{"%inline lvalue\n", "lvalue: other_lvalue | ID\n"}},
		{"words", "REDIRECT", "precedence precedence empty-item+timing", "", nil},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			text := caseText(t, test.name)
			refuses := ""
			if a := analysed(t, text, false); len(a.Groups) > 0 && a.Groups[0].Refused != nil {
				refuses = cause.Spell(a.Automaton.Grammar, *a.Groups[0].Refused)
			}
			o := fixAll(t, text, AnyNeed)
			if refuses != test.refuses || made(o) != test.made || left(o) != test.left {
				t.Errorf("refuses %q, makes %q and leaves %q; want %q, %q and %q", refuses, made(o), left(o), test.refuses, test.made, test.left)
			}
			for _, want := range test.has {
				if !strings.Contains(string(o.Data), want) {
					t.Errorf("no %q in\n%s", want, o.Data)
				}
			}
			if again := fixAll(t, string(o.Data), AnyNeed); len(again.Applied) > 0 {
				t.Errorf("a second run makes %q", again.Applied[0].Title)
			}
			if len(read(t, text).Automaton.Grammar.Symbols) > 20 { // too many sentences to list
				return
			}
			if test.name != "nonassoc-class" { // whose %nonassoc is meant to forbid sentences
				checkLanguage(t, read(t, text), read(t, string(o.Data)), 6)
			}
			if plain := fixAll(t, text, 0); strings.Contains(made(plain), "+") || (plain.Further != 0) != strings.Contains(test.made, "+") {
				t.Errorf("with nothing allowed it makes %q, and asks for %v", made(plain), plain.Further.Names())
			}
		})
	}
}

func TestConfigParses(t *testing.T) {
	a := fixAll(t, caseText(t, "config"), AnyNeed).Left.Automaton
	g, l := a.Grammar, sentences.New(a)
	for _, test := range []struct{ value, phrase string }{
		{"IDENT == NUMBER ? NUMBER : NUMBER", "IDENT == NUMBER"},
		{"- IDENT . IDENT", "IDENT . IDENT"},
		{"( IDENT ) => IDENT + NUMBER", "IDENT + NUMBER"},
		{"[ NUMBER , ]", "NUMBER"},
		{"IDENT ( NUMBER , )", "NUMBER"},
		{"{ IDENT = NUMBER , NL }", "IDENT = NUMBER"},
		{"{ NL IDENT = NUMBER NL }", "IDENT = NUMBER"},
	} {
		words := strings.Fields("IDENT = " + test.value + " NL")
		parse, _ := l.Parse(sentences.Sentence{Tokens: tokensOf(t, g, words)}, l.OwnLeave())
		if !slices.ContainsFunc(l.Phrases(parse), func(p sentences.Phrase) bool { return strings.Join(words[p.From:p.To], " ") == test.phrase }) {
			t.Errorf("%s is not read with the phrase %s", test.value, test.phrase)
		}
	}
}

func tokensOf(t *testing.T, g *spec.Grammar, words []string) (tokens []spec.SymbolID) {
	t.Helper()
	for _, word := range words {
		token, err := g.Token(word)
		if err != nil {
			t.Fatal(err)
		}
		tokens = append(tokens, token)
	}
	return tokens
}

func TestOffers(t *testing.T) {
	for _, test := range []struct {
		name  string
		kinds []Kind
		avoid bool
		has   string // in the text after the last fix
	}{
		{"blank-before-else", []Kind{Precedence}, false, ""},
		{"array-type", []Kind{GLR, Precedence}, false, ""},
		{"nonassoc-class", []Kind{Inline}, false, ""},
		{"trailing-list", []Kind{TurnList, TrailingList}, false, "maybe: /* no comma */ trailing_list(',', ITEM) ;\n"},
		{"cons", []Kind{GLR, TurnList}, true, "| items ',' ITEM { $$ = cons($3, $1) }"},
	} {
		a := analysed(t, caseText(t, test.name), true)
		var kinds []Kind
		var text string
		for _, f := range a.Groups[0].Fixes {
			kinds, text = append(kinds, f.Kind), string(a.Source.Apply(f.Edits))
			read(t, text)
		}
		if !slices.Equal(kinds, test.kinds) || test.avoid != (a.Groups[0].Harmful != nil) || !strings.Contains(text, test.has) {
			t.Errorf("%s: offers %v, warns of %v, and gives\n%s", test.name, kinds, a.Groups[0].Harmful, text)
		}
	}
}

func TestLineEndsAndEncodingSurvive(t *testing.T) {
	const mark = "\ufeff"
	for _, name := range []string{"prepend", "counted-list", "dup-rule", "c-statements"} {
		text := caseText(t, name)
		want := mark + strings.ReplaceAll(string(fixAll(t, text, AnyNeed).Data), "\n", "\r\n")
		if got := string(fixAll(t, mark+strings.ReplaceAll(text, "\n", "\r\n"), AnyNeed).Data); got != want {
			t.Errorf("got %q\nwant %q", got, want)
		}
	}
}

func TestCancelling(t *testing.T) {
	r := read(t, caseText(t, "config"))
	ctx, cancel := context.WithCancel(t.Context())
	if _, err := Analyse(ctx, r, cause.Options{Thorough: true, Progress: func(int) { cancel() }}); err == nil {
		t.Error("Analyse goes on")
	}
	if _, err := All(ctx, r, Policy{}); err == nil {
		t.Error("All goes on")
	}
}
