package fix

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/codegen"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/spec"
)

// harness gives a grammar a lexer. A digit is the token that a list gives for its
// place in the input, and any other character is itself.
const harness = `%%%%
var result interface{}

type lexer struct{ text string; at int }

func (l *lexer) Error(string) { result = "error" }

func (l *lexer) Lex(v *yySymType) int {
	if l.at++; l.at > len(l.text) { return 0 }
	c := l.text[l.at-1]
	if c < '0' || c > '9' { return int(c) }
	v.n = int(c - '0')
	tokens := []int{%s}
	if l.at > len(tokens) { return tokens[len(tokens)-1] }
	return tokens[l.at-1]
}

func Run(text string) interface{} {
	yyParse(&lexer{text: text})
	return result
}

func add(a, b int) int { return a + b }
func subtract(a, b int) int { return a - b }
func multiply(a, b int) int { return a * b }
func power(a, b int) int { if b == 0 { return 1 }; return a * power(a, b-1) }
func factorial(n int) int { if n == 0 { return 1 }; return n * factorial(n-1) }
`

func TestFixedParsersRun(t *testing.T) {
	m := testkit.NewModule(t)
	var imports, calls, want strings.Builder
	for i, test := range []struct {
		name, digits string
		inputs       []string // and their results
	}{
		{"calculator", "NUM", []string{"9-3-2", "4", "2*3+4", "10", "-2^2", "-4", "2^3^2", "512", "2*3!", "12", "-2+5", "3"}},
		{"operator-class", "NUM", []string{"2*3+4", "10", "9-3-2", "4"}},
		{"prepend", "ITEM", []string{"[1,2,3]", "[1 2 3]", "[1,2,]", "[1 2]", "[]", "[]", "[,]", "[]", "[1,,]", "error"}},
		{"counted-list", "CHAIN, RULE", []string{"0", "0", "0123", "123"}},
		{"renumber", "A, B, C", []string{"123", "124", "52;", "5"}},
	} {
		text := caseText(t, test.name)
		if test.digits == "NUM" {
			text = strings.Replace(text, "%%\n", "%%\ntop: e { result = $1 } ;\n", 1)
		}
		name := fmt.Sprint("p", i)
		fixed := fixAll(t, "%{\npackage "+name+"\n%}\n"+text+fmt.Sprintf(harness, test.digits), AnyNeed).Data
		g, err := spec.Parse("g.y", fixed)
		if err != nil {
			t.Fatalf("%v in\n%s", err, fixed)
		}
		source, err := codegen.Generate(fixture.Build(t, g, ""), codegen.Options{})
		if err != nil {
			t.Fatal(err)
		}
		m.Write(name+"/y.go", string(source))
		fmt.Fprintf(&imports, "import \"generated/%s\"\n", name)
		for j := 0; j < len(test.inputs); j += 2 {
			fmt.Fprintf(&calls, "fmt.Println(%q, %s.Run(%[1]q))\n", test.inputs[j], name)
			fmt.Fprintln(&want, test.inputs[j], test.inputs[j+1])
		}
	}
	m.Write("main.go", "package main\nimport \"fmt\"\n"+imports.String()+"func main() {\n"+calls.String()+"}\n")
	if got := m.Run("go", "run", "-trimpath", "."); got != want.String() {
		t.Errorf("got\n%swant\n%s", got, want.String())
	}
}
