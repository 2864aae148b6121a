package lawtest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// An arrow equals the action that it stands for. This test invents grammars with arrows, and
// works out the tree of each text. The grammar must give that with any directives, and so must
// the same grammar with the types and actions written out.

// A piece is a kind of symbol in an alternative with an arrow. "@" stands for a nonterminal.
type piece struct {
	written, goType string
	byHand          string // if it is written otherwise without %tree
	derive          func(d *arrowText, below int) string
}

var pieces = []piece{
	{"NAME", "Token", "name", func(d *arrowText, _ int) string { return d.token("x", "soft") }},
	{"NUMBER", "int", "", func(d *arrowText, _ int) string { d.token("123"); return "3" }},
	{"('+' | NAME)", "Token", "(sign | name)", func(d *arrowText, _ int) string { return d.token("+", "y") }},
	{"sign", "Token", "", func(d *arrowText, _ int) string { return d.token("+") }},
	{"'!'?", "bool", "", func(d *arrowText, _ int) string {
		return d.maybe("false", func() string { d.token("!"); return "true" })
	}},
	{"(':' NAME)?", "Token", "(':' name)?", func(d *arrowText, _ int) string {
		return d.maybe("{{0 0} }", func() string { d.token(":"); return d.token("z") })
	}},
	{"NAME*", "[]Token", "name*", func(d *arrowText, _ int) string { return d.list("", func() string { return d.token("n") }) }},
	{"@", "N@", "", (*arrowText).node},
	{"@?", "N@", "", func(d *arrowText, below int) string { return d.maybe("nil", func() string { return d.node(below) }) }},
	{"wrapped(@)", "N@", "('(' @ ')')", func(d *arrowText, below int) string {
		d.token("(")
		defer d.token(")")
		return d.node(below)
	}},
	{"separated_list(',', @)", "[]N@", "", func(d *arrowText, below int) string { return d.list(",", func() string { return d.node(below) }) }},
	{"(@ | '~')*", "[]N@", "", func(d *arrowText, below int) string {
		return d.list("", func() string { defer d.maybe("", func() string { return d.token("~") }); return d.node(below) })
	}},
}

// A shape is a node. Its rule is a keyword, and then each piece and a semicolon.
type shape struct {
	pieces []piece
	below  []int // for each, a nonterminal
}

// An arrowGrammar has two shapes for each nonterminal. The first has no nonterminal in it.
type arrowGrammar [3][2]shape

func inventArrows(rng *rand.Rand) (g arrowGrammar) {
	leaves := slices.IndexFunc(pieces, func(p piece) bool { return p.written == "@" })
	for n := range g {
		for i, from := range [][]piece{pieces[:leaves], pieces} {
			for _, p := range shuffled(rng, from)[:2+3*i] {
				g[n][i].pieces, g[n][i].below = append(g[n][i].pieces, p), append(g[n][i].below, rng.IntN(len(g)))
			}
		}
	}
	return g
}

func (g *arrowGrammar) print(byHand bool) (declarations, rules string) {
	for n, shapes := range g {
		if byHand {
			declarations += fmt.Sprintf("%%code { type N%d interface{} }\n%%nterm <N%[1]d> n%[1]d\n", n)
		}
		for i, s := range shapes {
			name, fields, values := fmt.Sprint("Node", n, "x", i), "", ""
			declarations += fmt.Sprintf("%%token K%s \"k%d%d\"\n", name, n, i)
			rules += fmt.Sprintf("n%d: \"k%[1]d%d\"", n, i)
			for j, p := range s.pieces {
				if byHand && p.byHand != "" {
					p.written = p.byHand
				}
				rules += fmt.Sprintf(" %s[f%d] ';'", strings.ReplaceAll(p.written, "@", fmt.Sprint("n", s.below[j])), j)
				fields, values = fields+fmt.Sprintf("; F%d %s", j, strings.ReplaceAll(p.goType, "@", fmt.Sprint(s.below[j]))), values+fmt.Sprint(", $f", j)
			}
			if byHand {
				declarations += fmt.Sprintf("%%code { type %s struct{ Span%s } }\n", name, fields)
				rules += fmt.Sprintf(" { $$ = &%s{Span{@$.Start, @$.End}%s} } ;\n", name, values)
			} else {
				rules += " -> " + name + " ;\n"
			}
		}
	}
	if byHand {
		return declarations + `%define api.value.type union
%lexer { %skip /#\d+/ }
%code { type Span struct{ Start, End int }; type Token struct{ Span; Text string; Code int } }
%token <string> NAME
%nterm <Token> name sign
%nterm <N0> top
`, rules + `name: NAME { $$ = Token{Span{@1.Start, @1.End}, $1, NAME} } ;
sign: '+' { $$ = Token{Span{@1.Start, @1.End}, "+", '+'} } ;
top: '^'? n0 { $$ = $2 } ;`
	}
	return declarations + "%tree\n%lexer { %comment /#\\d+/ }\n%rule wrapped(X): '(' X ')' ;\n", rules + "sign: '+' | '-' ;\ntop: '^'? n0 ;"
}

// An arrowText writes a text, and returns each value as the program prints it.
type arrowText struct {
	*arrowGrammar
	rng        *rand.Rand
	text       string
	end, depth int // the end is that of the last token
	comments   []string
}

func (d *arrowText) token(texts ...string) string {
	token := d.write(pick(d.rng, texts))
	for d.end = len(d.text); d.rng.IntN(5) == 0; {
		d.comments = append(d.comments, d.write(fmt.Sprint("#", d.end)))
	}
	return token
}

func (d *arrowText) write(text string) string {
	d.text += " " + text
	return fmt.Sprintf("{{%d %d} %s}", len(d.text)-len(text), len(d.text), text)
}

func (d *arrowText) maybe(absent string, present func() string) string {
	if d.rng.IntN(2) == 0 {
		return absent
	}
	return present()
}

func (d *arrowText) list(separator string, item func() string) string {
	var items []string
	for i := range d.rng.IntN(3) {
		if i > 0 && separator != "" {
			d.token(separator)
		}
		items = append(items, item())
	}
	return fmt.Sprint(items)
}

func (d *arrowText) node(n int) string {
	i, start, values := d.rng.IntN(2), len(d.text)+1, ""
	if d.depth++; d.depth > 3 {
		i = 0
	}
	d.token(fmt.Sprintf("k%d%d", n, i))
	for j, p := range d.arrowGrammar[n][i].pieces {
		values += " " + p.derive(d, d.arrowGrammar[n][i].below[j])
		d.token(";")
	}
	d.depth--
	return fmt.Sprintf("Node%dx%d{{%d %d}%s}", n, i, start, d.end, values)
}

const arrowProgram = `%%{
package %s
import ("fmt"; "reflect"; "strings")
%%}
%%token <int> NUMBER
%%token NAME SOFT "soft"
%%fallback NAME "soft"
%%start top n0
%%lexer {
	%%skip / /
	NAME   /[a-z]+/
	NUMBER /\d+/ { $$ = len(yytext) }
}
%s
%%%%
%s
%%%%
func show(v reflect.Value) string {
	var parts []string
	switch v.Kind() {
	case reflect.Interface, reflect.Ptr:
		if v.IsNil() { return "nil" } else if v.Kind() == reflect.Interface { return show(v.Elem()) }
		return v.Type().Elem().Name() + show(v.Elem())
	case reflect.Slice:
		for i := 0; i < v.Len(); i++ { parts = append(parts, show(v.Index(i))) }
		return fmt.Sprint(parts)
	case reflect.Struct:
		for i := 0; i < v.NumField() && v.Type().Field(i).Name != "Code"; i++ { parts = append(parts, show(v.Field(i))) }
		return "{" + strings.Join(parts, " ") + "}"
	}
	return fmt.Sprint(v)
}

type wrapper struct{ *yyScanner }

func Run(text string) {
	root, err := %s
	fmt.Println(show(reflect.ValueOf(root)), err)
}
`

func TestArrowsEqualActions(t *testing.T) {
	t.Parallel()
	const plain = "yyParseString(text)"
	const public = `func() (N0, string) { t, err := Parse("", text); return t.Root, fmt.Sprint(err) + show(reflect.ValueOf(t.Comments)) }()`
	variants := []struct{ declarations, rules, call string }{
		{"", "", plain}, // by hand
		{"%define parse.backend tables\n%inline sign\n%start n1 n2", "", public},
		{"%glr-parser\n%define parse.repair\n%define parse.backend code", "", public},
		{"%define api.reader\n%locations", "\nn0: error '$' ;", "yyParseReader(strings.NewReader(text))"},
		{"%define api.entry-points\n%define parse.error simple", "", "func() (N0, error) { s := yyNewScanner(text); n, _ := yyParseTop(wrapper{s}); return n, s.Err() }()"},
	}
	m := testkit.NewModule(t)
	var imports, calls, want strings.Builder
	for seed := range 3 {
		rng := testkit.NewRand(seed)
		g := inventArrows(rng)
		for _, i := range []int{0, 1 + 2*seed%4, 1 + (2*seed+1)%4}[min(seed, 1):] {
			v, pkg := variants[i], fmt.Sprint("p", seed, "v", i)
			declarations, rules := g.print(i == 0)
			m.Write(pkg+"/g.y", fmt.Sprintf(arrowProgram, pkg, declarations+v.declarations, rules+v.rules, v.call))
			m.Run(testkit.Gaur(t), "fmt", "-w", pkg+"/g.y")
			m.Run(testkit.Gaur(t), "-v", "", "-o", pkg+"/y.go", pkg+"/g.y")
			fmt.Fprintf(&imports, "%q\n", "generated/"+pkg)
			for range 30 {
				d := &arrowText{arrowGrammar: &g, rng: rng}
				if fmt.Fprint(&want, d.node(0), " <nil>"); v.call == public {
					fmt.Fprint(&want, d.comments)
				}
				fmt.Fprintln(&want)
				fmt.Fprintf(&calls, "%s.Run(%q)\n", pkg, d.text)
			}
		}
	}
	m.Write("main.go", fmt.Sprintf("package main\nimport (\n%s)\nfunc main() {\n%s}", &imports, &calls))
	got, texts := strings.Split(m.Run(m.Build(".", "-gcflags=generated/...=-N -l")), "\n"), strings.Split(calls.String(), "\n")
	for i, line := range strings.Split(want.String(), "\n") {
		if got[i] != line {
			t.Fatalf("%s prints\n%s\nwant\n%s", texts[i], got[i], line)
		}
	}
}
