package main

import (
	_ "embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// This file races gaur's parsers against Bison's in C, on ready-made tokens.

var (
	//go:embed testdata/bison/epilogue.c.txt
	cEpilogue string
	//go:embed testdata/bison/epilogue.go.txt
	goEpilogue string
)

func lacksBison() bool {
	return slices.ContainsFunc([]string{"bison", "cc"}, func(tool string) bool {
		_, err := exec.LookPath(tool)
		if err != nil {
			fmt.Fprintf(os.Stderr, "bench: no %s, so Bison's parsers are left out\n", tool)
		}
		return err != nil
	})
}

// A replayer describes a program that parses ready-made tokens.
type replayer struct {
	generator     // Bison, if it has no path
	valueSize int // in bytes; with 0 each action only adds to a sum
}

// buildReplayer compiles a replayer, and returns its path.
func (b *bench) buildReplayer(name string, g *testkit.Grammar, r replayer) (string, error) {
	original := g.Tokens
	g = g.Renamed(func(symbol string) string { // C has its own meanings for names such as NULL
		if i := slices.Index(original, symbol); i >= 0 {
			return fmt.Sprint("T", i)
		}
		return symbol
	})
	dir, codes := b.moduleDir(name), strings.Join(g.Tokens, ", ")
	code := withValues(g, r.declaration, max(r.valueSize, smallValue))
	if r.valueSize == 0 {
		code.Tag, code.Action = nil, func(rule, _ int) string { return fmt.Sprint("checksum += ", rule) }
	}
	code.Prologue = "package main\nimport (\"bufio\"; \"fmt\"; \"os\"; \"time\")"
	code.Epilogue = "var codes = []int{" + codes + "}\n" + nodeDeclarations + goEpilogue
	commands := [][]string{{r.path, "-v", "", "g.y"}, {"go", "build", "-o", "replay", "."}}
	if inGo := code.Action; r.path == "" {
		code.Prologue = "#define YYMAXDEPTH 10000000\nstruct node { long n; } nodes[64]; long checksum; int yylex(void); void yyerror(const char *);"
		code.Declarations = r.declaration + "\n%union { long n; struct node *p; }"
		code.Action = func(rule, n int) string { return strings.ReplaceAll(inGo(rule, n), ".n", "->n") + ";" }
		code.Epilogue = "static const int codes[] = {" + codes + "};\n" + cEpilogue
		commands = [][]string{{"bison", "-Wnone", "-o", "g.c", "g.y"}, {"cc", "-O2", "-o", "replay", "g.c"}}
	}
	err := testkit.WriteFile(dir, "g.y", g.Source(code))
	if err == nil {
		err = testkit.WriteFile(dir, "go.mod", testkit.GoMod)
	}
	for i := 0; i < len(commands) && err == nil; i++ {
		_, err = testkit.Output(testkit.Command(dir, commands[i][0], commands[i][1:]...))
	}
	return filepath.Join(dir, "replay"), err
}

// raceReplayers returns each program's time for a token of some sentences, which all must accept with the same checksum.
func (b *bench) raceReplayers(sentences [][]int, programs ...string) (perToken []float64, _ error) {
	var input strings.Builder
	tokens := 0
	for _, s := range sentences {
		tokens += len(s)
		fmt.Fprintln(&input, strings.Trim(fmt.Sprint(s), "[]"), -1)
	}
	if b.keep != "" {
		if err := testkit.WriteFile(filepath.Dir(programs[0]), "input.txt", input.String()); err != nil {
			return nil, err
		}
	}
	var entrants []func() (cost, error)
	checksums := map[int64]bool{}
	for _, program := range programs {
		entrants = append(entrants, func() (c cost, _ error) {
			cmd := testkit.Command(".", program)
			cmd.Stdin = strings.NewReader(input.String())
			out, err := testkit.Output(cmd)
			var failed, checksum int64
			fmt.Sscan(out, &c.Time, &failed, &checksum)
			if checksums[checksum] = true; err == nil && (failed > 0 || len(checksums) > 1) {
				err = fmt.Errorf("%s refuses %d sentences, and has the checksum %d", program, failed, checksum)
			}
			return c, err
		})
	}
	costs, err := race(b.runs, entrants...)
	for _, c := range costs {
		perToken = append(perToken, float64(c.Time/time.Nanosecond)/float64(tokens))
	}
	return perToken, err
}

func nanoseconds(n float64) string { return fmt.Sprintf("%.1f ns", n) }

// acceptedSentences returns the derived sentences that precedence does not take away.
func acceptedSentences(file testkit.File) ([][]int, error) {
	g, err := spec.Parse(file.Name, []byte(file.Text))
	if err != nil {
		return nil, err
	}
	a, err := lalr.Build(g, "")
	if err != nil {
		return nil, err
	}
	ids := make([]spec.SymbolID, len(file.Grammar.Tokens))
	for i, token := range file.Grammar.Tokens {
		ids[i], _ = g.Token(token) // it is the same grammar
	}
	return slices.DeleteFunc(sentences(file.Grammar), func(sentence []int) bool {
		p := simulate.NewParser(a, 0, 1_000_000)
		for _, token := range sentence {
			if p.Feed(ids[token]) != simulate.Shifted {
				return true
			}
		}
		return p.Feed(spec.End) != simulate.Accepted
	}), nil
}

// lambdas cannot tell (a, b) from the start of (a, b) => c before the closing parenthesis.
const lambdas = `%token ID NUM ARROW
%%
program: {} | program expr ';' {} ;
expr: sum | '(' params ')' ARROW expr {} ;
sum: term | sum '+' term {} ;
term: ID {} | NUM {} | '(' exprs ')' {} | term '[' expr ']' {} ;
exprs: expr {} | exprs ',' expr {} ;
params: param {} | params ',' param {} ;
param: ID {} | '(' params ')' {} ;`

// glr measures %glr-parser.
func (b *bench) glr() ([]table, error) {
	if lacksBison() {
		return nil, nil
	}
	g := testkit.MustParse(lambdas)
	sentence := func(text string) (tokens []int) {
		for _, word := range strings.Fields(text) {
			tokens = append(tokens, max(slices.Index(g.Tokens, word), slices.Index(g.Tokens, "'"+word+"'")))
		}
		return tokens
	}
	var programs [3]string
	for i, gen := range []generator{b.gaur.with("%glr-parser"), {declaration: "%glr-parser"}, b.gaur} {
		var err error
		if programs[i], err = b.buildReplayer(fmt.Sprint("glr", i), g, replayer{generator: gen}); err != nil {
			return nil, err
		}
	}
	t := table{
		title:   "%glr-parser beside Bison's",
		note:    "Time for each token, in a grammar where (a, b) may begin a lambda. Bison's GLR parser is C at -O2.",
		columns: []string{"input", "gaur", "Bison", "gaur's speed", "gaur without %glr-parser"},
	}
	nested := func(n int) string {
		return strings.Repeat("( ID , ", n) + "ID" + strings.Repeat(" )", n) + " ARROW NUM ; "
	}
	const chained = "( ID ) + ID ; ( ID , ID ) ARROW ID ; "
	for _, input := range []struct {
		name, text string
		entrants   int
	}{
		{"no conflict", strings.Repeat("ID + NUM [ ID + ( NUM ) ] ; ", 10_000), 3},
		{"10,000 choices in a row", strings.Repeat(chained, 5_000), 2},
		{"100,000 choices in a row", strings.Repeat(chained, 50_000), 2},
		{"10 nested choices, repeated", strings.Repeat(nested(10), 2_000), 2},
		{"100 nested choices, repeated", strings.Repeat(nested(100), 10), 2},
		{"10,000 nested choices", nested(10_000), 1}, // Bison's gives up on 3,000
		{"100,000 nested choices", nested(100_000), 1},
	} {
		times, err := b.raceReplayers([][]int{sentence(input.text)}, programs[:input.entrants]...)
		if err != nil {
			return nil, err
		}
		cells := []string{input.name, nanoseconds(times[0]), "", "", ""}
		if len(times) > 1 {
			cells[2], cells[3] = nanoseconds(times[1]), ratio(times[1], times[0])
		}
		if len(times) > 2 {
			cells[4] = nanoseconds(times[2])
		}
		t.add(cells...)
	}
	return []table{t}, nil
}
