package driver

import (
	"strings"
	"testing"
	"testing/fstest"
)

const (
	lexer = "package runtime\n\ntype yyLexer interface {\n\tyySampleMethods // replaced by the lexer's methods\n}\n"
	run   = `package runtime

func yyRun() {
	yySampleShare() // replaced by the sharing of parameters
	yySampleStart() // replaced by the initial action
	yySampleCode() // replaced by the way into the code
	switch {
	case yySampleCase(): // replaced by the actions
	}
	yySampleAfter() // replaced by the code after a reduction
	yySampleCode() // replaced by the way back from the code
	yySampleCode() // replaced by the code of the states
}
`
)

// fit returns the driver that has one more function, with the feature A on and B off.
func fit(body, run string) (string, error) {
	d, err := load(fstest.MapFS{
		"f.go":     {Data: []byte("package runtime\n\nfunc f(x int, yyParams ...yySampleParam) {\n" + body + "\n}\n")},
		"off.go":   {Data: []byte("package runtime // if yyWithB\n\nvar off int\n")},
		"lexer.go": {Data: []byte(lexer)},
		"run.go":   {Data: []byte(run)},
	}, Config{
		Features: Features{"yyWithA": true, "yyWithB": false},
		Params:   []Param{{"p", "*T"}},
		Copies:   map[string]func(to, from string) []string{"yyCarry": func(to, from string) []string { return []string{to + " = " + from} }},
	})
	if err != nil {
		return "", err
	}
	return strings.Join(strings.Fields(d.Core), " "), nil
}

func TestConventions(t *testing.T) {
	for body, want := range map[string]string{
		"if yyWithA {\na()\n} else {\nb()\n}":             "a()",
		"if yyWithB {\na()\n} else {\nb()\n}":             "b()",
		"if yyWithB {\na()\n} else if c {\nb()\n}":        "if c { b() }",
		"if yyWithA {\na()\n} else if c {\nb()\n}":        "a()",
		"if yyWithA && c && d {\nif yyWithB {\na()\n}\n}": "if c && d { }",
		"if yyWithB && c {\na() // if yyWithA\n}\nb()":    "b()",
		"a() // if yyWithA\nb() // if yyWithB":            "a()",
		"var on = yyWithA":                                "var on = true",
		"yyCarry(&a[0], b)\nf(1, yyParams...)":            "a[0] = *b f(1, p)",
	} {
		want = "func f(x int, p *T) { " + want + " } type yyLexer interface { }"
		if got, err := fit(body, run); got != want {
			t.Errorf("%s\ngot  %s, %v\nwant %s", body, got, err, want)
		}
	}
}

func TestUnknownFormsAreErrors(t *testing.T) {
	for _, body := range []string{
		"if yyWithC {\n}", "a() // if yyWithC", "a() // when yyWithA", "// if yyWithA\na()",
		"if !yyWithA {\n}", "if c || yyWithA {\n}", "if c {\n} else if yyWithA {\n}", "f(yyWithA)",
		"g := yyCarry", "_ = len(yyParams)", "a() // replaced by nothing", "a() // replaced by the actions",
	} {
		if got, err := fit(body, run); err == nil {
			t.Errorf("%s\ngives %s", body, got)
		}
	}
	for _, reworded := range []string{"// replaced by actions", "// the actions go here", ""} {
		if _, err := fit("", strings.Replace(run, "// replaced by the actions", reworded, 1)); err == nil {
			t.Errorf("no error for the marker %q", reworded)
		}
	}
}
