package growthtest

import (
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// A scene is a grammar, and a text for it that has one part many times.
type scene struct{ name, grammar, before, repeated, after string }

const (
	names      = "%define api.value.type union\n%token <string> NAME\n%token FROM \"from\"\n%lexer { %skip /\\s+/  NAME /\\w+/ }\n"
	statements = "%%\nstmts: %empty | stmt stmts ;\nstmt: NAME ';' | '{' stmts '}'"
	recovering = statements + " | error ';' { yyerrok } ;"
	keywords   = "%fallback NAME \"from\"\n%%\ntop: list ';' | \"from\" '!' | a '?' | b '?' '?' ;\na: '.' ;\nb: '.' ;\nlist: NAME | NAME list end ;\nend: %empty ;"
)

var scenes = []scene{
	{"errors", names + recovering, "", "a a;", ""},
	{"early", names + "%define parse.error detailed\n" + recovering, "", "a a;", ""},
	{"discards", names + "%define parse.error detailed\n" + recovering, "", "a; } } } ;", ""},
	{"repair", names + "%define parse.repair\n" + statements + ";", "", "a a; b; c;", ""},
	{"closers", names + "%define parse.repair\n" + statements + ";", "", "a; b; } c;", ""},
	{"glrrepair", names + "%glr-parser\n%define parse.repair\n" + statements + " | x '(' ')' ';' | y '(' ')' '!' ;\nx: NAME ;\ny: NAME ;", "", "a ( ; b; c;", ""},
	{"fallback", names + keywords, "a ", "from ", ";"},
	{"glrfallback", names + "%glr-parser\n" + keywords, "a ", "from ", ";"},
	{"advance", "%token A B\n%lexer { A /aa?/ { if len(yytext) == 2 { yyscan.Advance(-1) } }  B /a*b/ }\n%%\ntop: %empty | top A | top B ;", "", "a", ""},
	{"tails", "%token HEAD LAST\n%lexer { HEAD /a(?=a*b)/  LAST /b/  LAST /a+(?=c+$)/ }\n%%\ntop: %empty | top HEAD | top LAST ;", "", "a", "b"},
	{"contextual", names + "%token RE\n%contextual RE \"from\"\n%lexer { RE /\\/[^;]+;/ }\n%%\ntop: list \"from\"? ;\nlist: NAME | NAME '/' list | RE | '/' list ;", "", "from / / ", "a"},
	{"escapes", "%token S\n%lexer { S /\"([^\"\\\\]|\\\\n)*\";/ }\n%%\ntop: S* ;", "", `"a\\q"; "\\q é`, ""},
	{"helpful", names + "%define parse.error helpful\n%define parse.repair\n" + statements + ";", "", "{ a a; ", ""},
	{"emit", names + "%lexer { %skip /!+/ { for range yytext { yylval.SetNAME(\"x\"); yyscan.Emit(NAME) } } }\n%%\ntop: NAME* ;", "", "!", ""},
}

const runner = `package scenes

import ("fmt"; "os"; "runtime"; "strconv"; "strings"; "testing")

func Test(t *testing.T) {
	n, _ := strconv.Atoi(os.Getenv("COPIES"))
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	switch os.Getenv("SCENE") {
%s	}
	runtime.ReadMemStats(&after)
	fmt.Println(after.TotalAlloc - before.TotalAlloc)
}
`

// build returns a program that runs any of the scenes.
func build(t testing.TB, flags ...string) string {
	m := testkit.NewModule(t)
	var cases strings.Builder
	for _, s := range scenes {
		own := strings.NewReplacer("NAME", s.name+"NAME", "FROM", s.name+"FROM")
		m.Write(s.name+".y", "%code { package scenes }\n"+own.Replace(s.grammar))
		m.Run(testkit.Gaur(t), "-l", "-v", "", "-p", s.name, "-o", s.name+".go", s.name+".y")
		fmt.Fprintf(&cases, "\tcase %q: %[1]sParseString(%q + strings.Repeat(%q, n) + %q)\n", s.name, s.before, s.repeated, s.after)
	}
	m.Write("run_test.go", fmt.Sprintf(runner, &cases))
	program := filepath.Join(m.Dir, "scenes.test")
	m.Run("go", append([]string{"test", "-c", "-vet=off", "-o", program}, flags...)...)
	return program
}

// run returns the bytes that a scene allocates.
func run(t testing.TB, program string, s scene, copies int, args ...string) (allocated int) {
	cmd := testkit.Command(filepath.Dir(program), program, args...)
	cmd.Env = append(cmd.Env, "SCENE="+s.name, "COPIES="+strconv.Itoa(copies))
	out, err := testkit.Output(cmd)
	if _, scanErr := fmt.Sscan(out, &allocated); err != nil || scanErr != nil {
		t.Fatal(err, scanErr)
	}
	return allocated
}

func TestGrowthIsLinear(t *testing.T) {
	program := build(t, "-covermode=count")
	for _, s := range scenes {
		cost := func(copies int) (steps, allocated int) {
			allocated = run(t, program, s, copies, "-test.coverprofile=profile")
			for line := range strings.Lines(testkit.ReadFile(t, filepath.Join(filepath.Dir(program), "profile"))) {
				var block string
				var statements, count int
				if n, _ := fmt.Sscan(line, &block, &statements, &count); n == 3 {
					steps += statements * count
				}
			}
			return steps, allocated
		}
		const copies, most, spare = 300, 14, 1 << 20
		steps, allocated := cost(copies)
		moreSteps, moreAllocated := cost(10 * copies)
		if steps < copies || moreSteps > most*steps || moreAllocated > most*allocated+spare {
			t.Errorf("%s: ten times the text takes %d steps and %d bytes, in the place of %d and %d", s.name, moreSteps, moreAllocated, steps, allocated)
		}
	}
}

// BenchmarkGrowth reports how many times as long ten times the text takes.
func BenchmarkGrowth(b *testing.B) {
	program := build(b)
	for _, s := range scenes {
		b.Run(s.name, func(b *testing.B) {
			elapsed := func(copies int) time.Duration {
				start := time.Now()
				run(b, program, s, copies)
				return time.Since(start)
			}
			var small, large time.Duration
			for b.Loop() {
				small, large = small+elapsed(10_000), large+elapsed(100_000)
			}
			b.ReportMetric(float64(large)/float64(small), "ratio")
		})
	}
}
