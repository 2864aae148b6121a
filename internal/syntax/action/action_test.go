package action

import (
	"fmt"
	"strings"
	"testing"
)

// parse reads code whose only references are $$.
func parse(code string) (*Action, bool) {
	a := &Action{Text: code}
	var masked []Span
	for i := 0; strings.Contains(code[i:], "$$"); i += 2 {
		i += strings.Index(code[i:], "$$")
		a.Refs, masked = append(a.Refs, Ref{Kind: ResultValue, Span: Span{i, i + 2}}), append(masked, Span{i, i + 2})
	}
	return a, a.Parse(masked, false) == nil
}

func mustParse(t *testing.T, code string) *Action {
	t.Helper()
	a, ok := parse(code)
	if !ok {
		t.Fatalf("%s is not Go", code)
	}
	return a
}

func TestUses(t *testing.T) {
	for code, want := range map[string]string{
		"x.a = x.b[i].c":                  "x.a= x.b.[].c",
		"f(&(x).a, a&x.b, a & &x)":        "x.a& x.b x&",
		"_ = x.a[:]; _ = s[x.n:]":         "x.a: x.n",
		"m[x.k]++; x.n--":                 "x.k x.n=",
		"for x.i, x.v = range x.l {}":     "x.i= x.v= x.l",
		"*x.p = 1; x.i.(*T).n = 2":        "x.p x.i",
		"x.a.Add(1).b = y.x // &x":        "x.a.Add()",
		"_ = &T{x}; _ = &*x.p; `&x`[0]":   "x x.p",
		"func() { x++ }()":                "x=",
		"defer func() { x++ }()":          "x=!",
		"go f(x, func() { _ = x }, x)":    "x x! x",
		"f = func() { func() { x++ }() }": "x=!",

		"x := x.a; x.b++":                                   "x.a",
		"if x := x.a; x.b { x.c++ }; x.d++":                 "x.a x.d=",
		"{ var x T; x.a++ }; x.b++":                         "x.b=",
		"f(func(x int) { x++ }, x)":                         "x",
		"for _, x := range x.l { x++ }; x--":                "x.l x=",
		"switch x := x.(type) { default: _ = x }":           "x",
		"x: for { break x }; _ = T{x: x.a}":                 "x.a",
		"_ = map[int]int{x: 1}; var _ []x; make(x); new(x)": "x xT xT x",
	} {
		var got []string
		for _, u := range mustParse(t, code).Names {
			text := strings.Join(append([]string{u.Text}, u.Path...), ".") + []string{"", "=", ":", "&"}[u.Access]
			for suffix, applies := range map[string]bool{"!": u.Captured, "()": u.Called, "T": u.IsType} {
				if applies {
					text += suffix
				}
			}
			if u.Text == "x" {
				got = append(got, text)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %s, want %s", code, got, want)
		}
	}
}

func TestControl(t *testing.T) {
	// Whether $$ is assigned first, and whether the code may leave, may end the parse, and always leaves.
	for code, want := range map[string]string{
		"$$ = 1":                          "true false false false",
		"$$ = $$ + 1":                     "false false false false",
		"$$.a = 1":                        "false false false false",
		"if c { $$ = 1 }":                 "false false false false",
		"if c { $$ = 1 } else { $$ = 2 }": "true false false false",
		"if c { break }; $$ = 1":          "false true false false",
		"_ = cfg.FatalCount":              "false false false false",
		"YYERROR":                         "false true true true",

		"switch { case c: return; default: $$ = 1 }": "true true true false",
		"switch { case c: $$ = 1 }":                  "false false false false",
		"if c { panic(0) } else { goto ret1 }":       "false true true true",
	} {
		a := mustParse(t, code)
		if got := fmt.Sprint(a.SetsResult, a.MayLeave, a.MayEndParse, a.AlwaysLeaves); got != want {
			t.Errorf("%s: got %s, want %s", code, got, want)
		}
	}
}

func TestRefs(t *testing.T) {
	for code, want := range map[string]string{
		"exxit: for { break exxit }; goto ret1":         "exxit exxit",
		"yyerrok; if YYRECOVERING() { yyclearin }":      "yyerrok! YYRECOVERING() yyclearin",
		"yyerrok := 1; _ = yyerrok":                     "",
		"$$ = (int)0; yyerrok; if (x)\n\tyyclearin;":    "$$ yyerrok! yyclearin",
		"char *p = 0; if (p) { free(p); } yyclearin;\n": "yyclearin!",
	} {
		a, _ := parse(code)
		var got []string
		for _, ref := range a.Refs {
			if text := a.TextOf(ref.Span); ref.Certain {
				got = append(got, text+"!")
			} else {
				got = append(got, text)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %s, want %s", code, got, want)
		}
	}
}

func TestHugeCodeIsReadInPieces(t *testing.T) {
	const copies = 20_000
	a := mustParse(t, strings.Repeat("for i := 0; i < 1; i++ {\n\t$$++\n}\nf(1,\n2); y++ // no end\n", copies))
	if a.Body != nil || len(a.Names) != 2*copies {
		t.Fatalf("it keeps a tree, or has %d names", len(a.Names))
	}
	if ref, name := a.Refs[copies-1], a.Names[2*copies-1]; a.TextOf(ref.Statement) != "$$++" || a.TextOf(name.Span) != "y" {
		t.Errorf("the last uses are at %v and %v", ref.Statement, name.Span)
	}
}
