package errortest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// A scene is one parse with a grammar of testdata/scene. Play, there, knows the modes.
type scene struct{ name, parser, mode, text, want string }

func scenes() []scene {
	garbage, open := strings.Repeat("~", 300), strings.Repeat("(", 300) // too much for a repair
	return []scene{
		{"a reduction hides no token", "detailed", "", "1+2)", "unexpected ')', expecting '+', '<' or ';' | status 1"},
		{"nonassoc", "detailed", "", "1<2<3;", "unexpected '<', expecting '+' or ';' | status 1"},
		{"aliases", "detailed", "", "1+", "unexpected end of input, expecting number, name or '(' | status 1"},
		{"the end is expected last", "detailed", "", "~", "unexpected '~', expecting number, name, '!', '(' or end of input | status 1"},
		{"a code that is no character", "detailed", "", "(1@", "unexpected token 70000, expecting '+', '<' or ')' | status 1"},
		{"a long list", "detailed", "", "!1", "unexpected number, expecting 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H' or one of 5 other tokens | status 1"},
		{"an own message", "detailed", "", "12", "an operator is missing | status 1"},
		{"a structured error", "detailed", "structured", "(a7", "{57346 number} at 3 with 7, expected [{43 '+'} {60 '<'} {41 ')'}] | status 1"},
		{"a second start symbol", "detailed", "inner", "1;", "unexpected ';', expecting '+', '<' or end of input | value 0 | status 1"},
		{"a new name for the end", "detailedRules", "renamed", "1", "unexpected end of file, expecting ';' | status 1"},
		{"the code of the end", "detailedRules", "renamed negative structured", "1", "{0 end of file} at 2 with 1, expected [{59 ';'}] | status 1"},
		{"error rules without repair", "detailedRules", "", "[1,,2]3;", "unexpected ',', expecting NUM | skipped | 3 | status 0"},

		{"clean input", "repair", "", "1+2;", "3 at 1-4 | status 0"},
		{"each error is repaired", "repair", "", "(1+2;3+4);5;", "unexpected ';'; insert ')' | 3 at 1-5 | unexpected ')'; delete ')' | 7 at 6-9 | 5 at 11-12 | status 2"},
		{"an inserted value is zero", "repair", "", "7+(;", "unexpected ';'; insert number, insert ')' | 7 at 1-4 | status 2"},
		{"the hook", "repair", "filling", "(1+)+2;", "fill 57346 at 4 | unexpected ')'; insert number | 43 at 1-7 | status 2"},
		{"avoid-insert", "both", "", "(1+);", "unexpected ')', expecting number, name or '('; insert name | 1 at 1-5 | status 2"},
		{"edits apart", "repair", "", "1+~2~;", "unexpected '~'; delete '~', keep number, delete '~' | 3 at 1-5 | status 2"},
		{"an own message and a repair", "repair", "", "12;", "an operator is missing; insert ';' | 1 at 1-2 | 2 at 2-3 | status 2"},
		{"repair of a second start symbol", "repair", "inner", "(1+2", "unexpected end of input; insert ')' | value 3 | status 2"},
		{"a negative end", "repair", "negative", "(1", "unexpected end of input; insert ')', insert ';' | 1 at 1-3 | status 2"},
		{"little is read ahead", "repair", "reads", "1~;2;3;4;", strings.Repeat("read | ", 7) + "unexpected '~'; delete '~' | 1 at 1-2 | 2 at 4-5 | 3 at 6-7 | read | read | 4 at 8-9 | read | status 2"},
		{"200 open brackets", "repair", "inner", strings.Repeat("(", 200) + "1", "unexpected end of input; insert ')'" + strings.Repeat(", insert ')'", 199) + " | value 1 | status 2"},
		{"10,000 open brackets", "repair", "", strings.Repeat("(", 10_000), "unexpected end of input | status 1"},
		{"an error 10,000 brackets deep", "repair", "inner", strings.Repeat("(", 10_000) + "1~" + strings.Repeat(")", 10_000), "unexpected '~'; delete '~' | value 1 | status 2"},
		{"too deep", "repair", "shallow", strings.Repeat("(", 200), "input is nested too deeply | status 1"},

		{"a repair before error rules", "rules", "", "[1,,2]3;", "unexpected ','; insert NUM | 3 | status 2"},
		{"error rules before dropping", "rules", "", "[1" + garbage + "]3;", "unexpected '~' | skipped | 3 | status 2"},
		{"dropping", "rules", "", "1" + garbage + ";~;2;3;", "unexpected '~' | 1 | 2 | 3 | status 2"},
		{"dropping to the end", "rules", "", "1;" + garbage, "1 | unexpected '~' | status 2"},
		{"dropping in vain", "rules", "negative", "1" + garbage, "unexpected '~' | status 1"},
		{"yyerrok", "rules", "", "K" + garbage + ";2;", "unexpected '~' | 2 | status 2"},
		{"yyerrok at the end", "rules", "", "K" + open, "unexpected end of input | status 1"},
		{"yyclearin at the end", "rules", "negative", "C" + open, "unexpected end of input | status 1"},
		{"YYERROR", "rules", "", "{a1;", "caught | 1 | status 2"},
		{"YYERROR in a repair", "rules", "", "{", "unexpected end of input; insert NAME, insert '}' | caught | status 2"},
		{"yyclearin in a repair", "rules", "", "<1", "unexpected end of input; insert ':', insert NUM | status 1"},
		{"a cycle", "rules", "", "(1+2)3;", "unexpected '+'; delete '+', delete NUM | 3 | status 2"},
	}
}

func TestScenes(t *testing.T) {
	t.Parallel()
	m := testkit.NewModule(t)
	var imports, entries string
	for _, p := range []struct{ name, grammar, features string }{
		{"detailed", "sums.y", detailed},
		{"repair", "sums.y", repair},
		{"both", "sums.y", detailed + repair + "%avoid-insert NUM\n"},
		{"rules", "rules.y", repair},
		{"detailedRules", "rules.y", detailed},
	} {
		source := strings.Replace(testdata(t, "scene/"+p.grammar), "\n%%\n", "\n"+p.features+"%%\n", 1)
		generate(t, m, p.name+"/parser", source)
		m.Write(p.name+"/lexer.go", testdata(t, "scene/lexer.go"))
		imports += fmt.Sprintf("import %s \"generated/%[1]s\"\n", p.name)
		entries += fmt.Sprintf("%q: %[1]s.Play, ", p.name)
	}
	m.Write("main.go", "package main\nimport \"os\"\n"+imports+
		"func main() { os.Stdout.WriteString(map[string]func(string, string) string{"+entries+"}[os.Args[1]](os.Args[2], os.Args[3])) }")
	program := m.Build(".")

	for _, s := range scenes() {
		t.Run(s.name, func(t *testing.T) {
			got, err := testkit.Output(testkit.Command(m.Dir, program, s.parser, s.text, s.mode))
			if err != nil || got != s.want {
				t.Errorf("got  %.1000s (%v)\nwant %.1000s", got, err, s.want)
			}
		})
	}
}
