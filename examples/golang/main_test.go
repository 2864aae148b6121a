package main

import (
	"go/token"
	"os"
	"strings"
	"testing"
)

func TestShow(t *testing.T) {
	for _, test := range []struct{ src, stdout, stderr string }{
		{
			src:    "package p\nimport \"os\"\nvar a, b int\ntype T[P any] []P\nfunc (t *T[P]) m() {}\nfunc f()\n",
			stdout: "f.go:1: package p\nf.go:2: import \"os\"\nf.go:3: var a\nf.go:3: var b\nf.go:4: type T\nf.go:5: func T.m\nf.go:6: func f\n",
		},
		{
			src: "package p\nvar a = (1\nfunc f() { go f }\n",
			stderr: "f.go:2:11: syntax error: unexpected ';', expecting an operator, '(', '.', ')', '[' or '{'; insert ')'\nvar a = (1\n          ^\n" +
				"f.go:3:15: go needs a function call, not in parentheses\nfunc f() { go f }\n              ^\n",
		},
	} {
		t.Chdir(t.TempDir())
		if err := os.WriteFile("f.go", []byte(test.src), 0o666); err != nil {
			t.Fatal(err)
		}
		var stdout, stderr strings.Builder
		if ok := show("f.go", &stdout, &stderr); ok != (test.stderr == "") || stdout.String() != test.stdout || stderr.String() != test.stderr {
			t.Errorf("%q: got %t and\n%s%s", test.src, ok, &stdout, &stderr)
		}
	}
}

func TestErrors(t *testing.T) {
	for src, want := range map[string]string{
		"func f() { if x == T{} {} }":           "2:24: syntax error",
		"func f() { g() {} }":                   "2:16: syntax error: unexpected '{' after an expression that is not a type",
		"func f() { a.b := 1 }":                 "2:12: only names",
		"func f() { for a, b, c = range x {} }": "2:22: range has at most two",
		"func f() { defer (g()) }":              "2:18: defer needs a function call",
		"func f(a, b int, c)":                   "2:19: syntax error",
		"var a = []int":                         "2:14: syntax error",
		"var a = b /*\n*/ + c":                  "3:4: syntax error",
		"var a = (b /* c\n*/)":                  "2:16: syntax error: unexpected ';'",
		"var a int; import \"b\"":               "2:12: syntax error",
		"/* open":                               "2:1: comment not terminated",
		"var a = \"b\n":                         "2:9: incomplete string",
		"var a = '\\ud800'":                     "2:10: incomplete rune",
		"// \xff":                               "2:4: invalid UTF-8",
		"// \x00":                               "2:4: unexpected character",
		"// \uFEFF":                             "2:4: unexpected character",
		"//line a.go:0\n":                       "2:1: invalid line or column",
	} {
		if _, err := parseFile(token.NewFileSet(), "f.go", []byte("package p\n"+src)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", src, err, want)
		}
	}
}
