package fix

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/codegen"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/spec"
)

var (
	seeds     = flag.Int("seeds", 152, "how many random grammars TestSafeFixesKeepWhatProgramsPrint makes")
	firstSeed = flag.Int("first", 0, "the first of them")
)

// motifs holds grammars with the conflicts that fixes are made for. A digit stands for
// a random symbol, the same one each time, and @ for a mid-rule action.
var motifs = []string{
	"s: 1 x 2 3 | 1 2 4 ; x: | 5",
	"s: x 1 y | 1 2 ; x: | 3 | 3 4 ; y: 4 | y 4",
	"s: x 1 2 | y 1 3 ; x: 4 ; y: 4",
	"s: x 1 2 | 4 1 3 ; x: 4 | x 5",
	"s: x 1 2 | 1 1 ; x: | x 2",
	"s: 1 x y 2 ; x: 3 | 3 4 x ; y: | 4",
	"s: x 1 2 ; x: | 1 x",
	"s: 1 @ 2 3 | 1 2 4",
	"s: @ 1 2 | @ 1 3",
	"s: 1 x 3 | 1 y 4 | 2 y 3 | 2 x 4 ; x: 5 ; y: 5",
	"s: 1 s | 1 s 2 s | 3",
	"s: 1 x ; x: | 2 | x 2",
	"s: x ; x: y | x y ; y: | 1 | 2",
	"s: 1 y* 2 ; y: 3 | 4 |",
	"s: x 1 ; x: x x | y ; y: 2",
	"s: s 1 x | s 1 x | x ; x: 2",
	"s: 1 2 1 3 | x 2 4 1 3 ; x: 1",
	"s: x | s x ; x: y ; z: 1 | y | 2 z 3 ; y: z 2 3",
	"s: 1 x 2 ; x: | y | y 3 ; y: 4 | 4 3 y",
}

// A maker writes a motif out as a program whose actions and lexer leave a log.
type maker struct {
	*rand.Rand
	hasLocations bool
	carries      bool // actions look at a second member, which only the lexer sets
	purity       int  // of ten actions, how many are pure or absent
	actions      int
}

func (m *maker) letter() string { return fmt.Sprintf("'%c'", 'a'+m.IntN(5)) }

func (m *maker) action(operands []string, isMidRule bool) string {
	m.actions++
	value, place := fmt.Sprint(m.actions), ""
	for i, operand := range operands {
		switch {
		case strings.HasSuffix(operand, "*") && m.IntN(2) == 0:
			return fmt.Sprintf("{ note(%d, $%d) }", m.actions, i+1)
		case !strings.HasSuffix(operand, "*") && m.IntN(3) > 0:
			value = fmt.Sprintf("(%s)*7 + $%d", value, i+1)
		}
		if m.hasLocations {
			place = fmt.Sprintf(", @%d, @$", i+1)
		} else if m.carries && !strings.HasSuffix(operand, "*") {
			place = fmt.Sprintf(", $<at>%d, $<at>$", i+1)
		}
	}
	switch isPure, kind := m.IntN(10) < m.purity, m.IntN(3); {
	case isPure && kind == 0 && !isMidRule && (len(operands) == 0 || !strings.HasSuffix(operands[0], "*")):
		return ""
	case isPure && kind == 1:
		return "{ $$ += " + value + " }"
	case isPure:
		return "{ $$ = " + value + " }"
	case kind == 0:
		return "{ $$ = len(events) + " + value + " }"
	case kind == 1:
		return fmt.Sprintf("{ note(%s%s) }", value, place)
	}
	return fmt.Sprintf("{ $$ = note(%s, $$%s) }", value, place)
}

func (m *maker) grammar(motif string) string {
	symbols := map[string]string{}
	for i, letter := range m.Perm(5) {
		symbols[fmt.Sprint(i+1)] = []string{fmt.Sprintf("'%c'", 'a'+letter), m.letter(), "w"}[max(m.IntN(12)-9, 0)]
	}
	var rules strings.Builder
	for rule := range strings.SplitSeq(motif+" ; w: "+m.letter()+[]string{"", " | w " + m.letter(), " " + m.letter()}[m.IntN(3)], " ; ") {
		lhs, body, _ := strings.Cut(rule, ":")
		alternatives := strings.Split(body, "|")
		if m.IntN(5) == 0 {
			alternatives = append(alternatives, []string{"1 w", "5", "w 2 s", "3 5"}[m.IntN(4)])
		}
		for i, alternative := range alternatives {
			var operands []string
			text := []string{lhs + ":", " |"}[min(i, 1)]
			for word := range strings.FieldsSeq(alternative) {
				if word == "@" && len(operands) == 0 && m.IntN(2) == 0 {
					word = " { note(0) }" // the same each time, and so without a value
					text, operands = text+word, append(operands, "*")
					continue
				}
				if word == "@" {
					word = "<n>" + m.action(operands, true)
				} else if symbols[word] != "" {
					word = symbols[word]
				}
				text, operands = text+" "+word, append(operands, word)
			}
			if len(operands) == 0 {
				text += " %empty"
			}
			if len(operands) > 0 && operands[0] == "*" {
				fmt.Fprintf(&rules, "%s { $$ = note($2) }\n", text)
			} else {
				fmt.Fprintln(&rules, text, m.action(operands, false))
			}
		}
		rules.WriteString(" ;\n")
	}
	declarations := "%type <n> top"
	for _, name := range []string{"s", "x", "y", "z", "w"} {
		if strings.Contains("\n"+rules.String(), "\n"+name+":") {
			declarations += " " + name
		}
	}
	if m.hasLocations {
		declarations += "\n%locations"
	}
	if m.IntN(5) == 0 {
		keywords := m.Perm(5)
		declarations += fmt.Sprintf("\n%%fallback '%c' '%c'", 'a'+keywords[0], 'a'+keywords[1])
	}
	top := []string{"s { note($1) }", "s { note(0) }", "s 'e' { note($1) }"}[m.IntN(3)]
	return "%union { n, at int }\n%token <n> 'a' 'b' 'c' 'd' 'e'\n" + declarations + "\n%%\ntop: " + top + " ;\n" + rules.String()
}

// keepsHarness runs two parsers on each input of up to seven letters that the first accepts.
const keepsHarness = `package main

import "fmt"

var events []string
var input string
var read int

func note(values ...interface{}) int {
	events = append(events, fmt.Sprint(values...))
	if len(events) > 500 { panic("it loops") }
	return len(events)
}

func next() int {
	note("lex")
	if read++; read > len(input) { return 0 }
	return int(input[read-1])
}

func run(parse func() int, text string) (log string, status int) {
	defer func() { if recover() != nil { status = 2 } }()
	events, input, read = nil, text, 0
	status = parse()
	return fmt.Sprintf("%q", events), status
}

var accepted int

func compare(name int, before, after func() int, text string) bool {
	want, status := run(before, text)
	isOpen := read > len(text)
	if status == 0 {
		accepted++
		if got, status := run(after, text); got != want || status != 0 {
			fmt.Printf("%d: on %q it gives %d and %s for %s\n", name, text, status, got, want)
			return false
		}
	}
	for c := 'a'; c <= 'e' && isOpen && len(text) < 7; c++ {
		if !compare(name, before, after, text+string(c)) { return false }
	}
	return true
}
`

// TestSafeFixesKeepWhatProgramsPrint runs generated parsers before and after each fix that is called safe.
func TestSafeFixesKeepWhatProgramsPrint(t *testing.T) {
	t.Parallel()
	module := testkit.NewModule(t)
	var calls strings.Builder
	var texts [][2]string
	parsers, kinds, withheld := 0, map[Kind]int{}, 0
	generate := func(text string) (call string) {
		parsers++
		prefix, place := fmt.Sprintf("p%dx", parsers), ""
		if strings.Contains(text, "%locations") {
			place = "v.Ploc = PLocation{1, read * 2, 1, read*2 + 1}; "
		}
		text = strings.ReplaceAll(text, "_PREC", "_"+prefix) // the parsers share a package
		lexer := "type PLex struct{}\nfunc (PLex) Error(string) {}\nfunc (PLex) Lex(v *PSymType) int { c := next(); v.n, v.at = read, 100*read; " + place + "return c }\n"
		lexer = strings.ReplaceAll(strings.ReplaceAll(lexer, "Ploc", "yyloc"), "P", prefix)
		g, err := spec.Parse("g.y", []byte("%{\npackage main\n%}\n%define api.prefix "+prefix+"\n"+text+"%%\n"+lexer))
		if err != nil {
			t.Fatalf("%v in\n%s", err, text)
		}
		source, err := codegen.Generate(fixture.Build(t, g, ""), codegen.Options{Prefix: prefix})
		if err != nil {
			t.Fatalf("%v in\n%s", err, text)
		}
		module.Write(prefix+".go", string(source))
		return fmt.Sprintf("func() int { return %sParse(%[1]sLex{}) }", prefix)
	}
	for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
		m := maker{Rand: testkit.NewRand(seed)}
		m.hasLocations, m.purity = m.IntN(4) == 0, []int{2, 6, 9}[m.IntN(3)]
		m.carries = m.IntN(3) == 0
		text := m.grammar(motifs[seed%len(motifs)])
		r := read(t, text)
		analysis, err := analyse(newSearch(t.Context(), effort{steps: 200_000, sentences: 100}), newDraft(r.Tree, r.Automaton), cause.Options{})
		if err != nil {
			t.Fatal(err)
		}
		before := ""
		for _, g := range analysis.Groups {
			for _, f := range g.Fixes {
				if !f.IsSafe() {
					withheld++
					continue
				}
				if kinds[f.Kind]++; before == "" {
					before = generate(text)
				}
				fixed := string(analysis.Source.Apply(f.Edits))
				fmt.Fprintf(&calls, "compare(%d, %s, %s, \"\")\n", len(texts), before, generate(fixed))
				texts = append(texts, [2]string{text, fixed})
			}
		}
	}
	module.Write("main.go", keepsHarness+"func main() {\n"+calls.String()+"fmt.Println(accepted)\n}\n")
	lines := strings.Split(strings.TrimSpace(module.Run(module.Build(".", "-gcflags=-N -l"))), "\n")
	for _, line := range lines[:len(lines)-1] {
		var index int
		fmt.Sscan(strings.Replace(line, ":", "", 1), &index)
		t.Errorf("%s\nafter the fix from\n%sto\n%s", line, texts[index][0], texts[index][1])
	}
	t.Logf("%d safe fixes, by kind %v, run on %s inputs; %d fixes were not called safe", len(texts), kinds, lines[len(lines)-1], withheld)
	if len(kinds) < 7 || len(texts) < *seeds/5 || withheld < *seeds/5 {
		t.Error("too few to mean much")
	}
}
