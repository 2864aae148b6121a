package lexertest

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// sharedPattern returns one that both read alike. With fixed, all its texts have one length.
func sharedPattern(rng *rand.Rand, fixed bool) (pattern string) {
	for i := range 1 + rng.IntN(3) {
		pattern += []string{"a", "b", "c", "[ab]", `[bc\n]`, "[a-c]", `\n`}[rng.IntN(7)]
		if !fixed && i > 0 {
			pattern += []string{"", "+", "*", "?", "(a|bb)"}[rng.IntN(5)]
		}
	}
	return pattern
}

// Each random lexer is a mode of one program. flex finds the end of a head
// only roughly if both it and the tail vary in length, so one of them is fixed.
func TestContextAgainstFlex(t *testing.T) {
	t.Parallel()
	flex, cc := testkit.Tool(t, "flex"), testkit.Tool(t, "cc")
	var ours, theirs, conditions, input strings.Builder
	for mode := range *seeds {
		rng := testkit.NewRand(mode)
		fmt.Fprintf(&conditions, " m%d", mode)
		fmt.Fprintf(&ours, "%%skip /^%d:\\n/ %%push(m%[1]d)\n%%mode m%[1]d {\n%%skip /;\\n/ %%pop\n", mode)
		fmt.Fprintf(&theirs, "^%d:\\n BEGIN(m%[1]d);\n<m%[1]d>;\\n BEGIN(INITIAL);\n", mode)
		for rule := range 6 {
			headIsFixed := rng.IntN(2) == 0
			head, tail := []string{"", "", "^"}[rng.IntN(3)]+sharedPattern(rng, headIsFixed), sharedPattern(rng, !headIsFixed)
			contexts := [][2]string{{"", ""}, {"$", "$"}, {"(?=" + tail + ")", "/" + tail}}[rng.IntN(3)]
			if rule == 5 {
				head, contexts = `[a-c\n]`, [2]string{}
			}
			fmt.Fprintf(&ours, "%%skip /%s%s/ { println(%d, len(yytext)) }\n", head, contexts[0], rule)
			fmt.Fprintf(&theirs, "<m%d>%s%s fprintf(stderr, \"%d %%d\\n\", (int)yyleng);\n", mode, head, contexts[1], rule)
		}
		ours.WriteString("}\n")
		fmt.Fprintf(&input, "%d:\n", mode)
		for range 400 {
			input.WriteByte("aaabbc\n"[rng.IntN(7)])
		}
		input.WriteString(";\n")
	}
	m := testkit.NewModule(t)
	m.Write("input", input.String())
	m.Write("c/l.l", "%option noyywrap\n%x"+conditions.String()+"\n%%\n"+theirs.String()+"%%\nint main(void) { yyin = fopen(\"input\", \"r\"); return yylex(); }\n")
	m.Run(flex, "-w", "-o", "c/l.c", "c/l.l")
	m.Run(cc, "-o", "c/l", "c/l.c")
	m.Write("g.y", "%{\npackage main\nimport \"os\"\n%}\n%lexer {\n"+ours.String()+"}\n%%\ns: ;\n%%\n"+
		`func main() { text, _ := os.ReadFile("input"); if _, err := yyParseString(string(text)); err != nil { panic(err) } }`)
	m.Run(testkit.Gaur(t), "-v", "", "g.y")
	run := func(program string) []string {
		output, err := testkit.Command(m.Dir, program).CombinedOutput()
		if err != nil {
			t.Fatalf("%v\n%s", err, output)
		}
		return strings.Split(string(output), "\n")
	}
	got, want := run(m.Build(".", "-gcflags=-N -l")), run("c/l")
	for i := range want {
		if len(want) < 100**seeds || i >= len(got) || got[i] != want[i] {
			t.Fatalf("of %d matches, number %d is %q, and to flex %q", len(want), i, got[min(i, len(got)-1)], want[i])
		}
	}
}
