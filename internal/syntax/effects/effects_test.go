package effects

import (
	"fmt"
	"go/ast"
	"go/token"
	"strings"
	"testing"
)

func mustParse(t *testing.T, code string) *ast.BlockStmt {
	t.Helper()
	body, err := Parse(code)
	if err != nil {
		t.Fatalf("%s: %v", code, err)
	}
	return body
}

func TestUses(t *testing.T) {
	for code, want := range map[string]string{
		"x.a = x.b[i].c":                  "x.a= x.b.[].c",
		"f(&(x).a, a&x.b, a & &x)":        "x.a& x.b x&",
		"_ = x.a[:]; _ = s[x.n:]":         "x.a: x.n",
		"m[x.k]++; x.n--":                 "x.k x.n=",
		"for x.i, x.v = range x.l {}":     "x.i= x.v= x.l",
		"*x.p = 1; x.i.(*T).n = 2":        "x.p x.i",
		"x.a.Add(1).b = y.x // &x":        "x.a.Add",
		"_ = &T{x}; _ = &*x.p; `&x`[0]":   "x x.p",
		"func() { x++ }()":                "x=",
		"defer func() { x++ }()":          "x=!",
		"go f(x, func() { _ = x }, x)":    "x x! x",
		"f = func() { func() { x++ }() }": "x=!",
	} {
		var got []string
		Uses(mustParse(t, code), func(name string) bool { return name == "x" }, func(u Use) {
			text := strings.Join(append([]string{u.Variable}, u.Path...), ".") + []string{"", "=", ":", "&"}[u.Access]
			if u.Captured {
				text += "!"
			}
			got = append(got, text)
		})
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %s, want %s", code, got, want)
		}
	}
}

func TestControl(t *testing.T) {
	// Whether x is assigned first, whether the code may leave, and whether it always does.
	for code, want := range map[string]string{
		"x = 1":                         "true false false",
		"x = x + 1":                     "false false false",
		"x.a = 1":                       "false false false",
		"if c { x = 1 }":                "false false false",
		"if c { x = 1 } else { x = 2 }": "true false false",
		"if c { break }; x = 1":         "false true false",
		"switch { case c: return; default: x = 1 }": "true true false",
		"switch { case c: x = 1 }":                  "false false false",
		"if c { panic(0) } else { goto ret1 }":      "false true true",
	} {
		body := mustParse(t, code)
		var x []token.Pos
		for n := range ast.Preorder(body) {
			if name, ok := n.(*ast.Ident); ok && name.Name == "x" {
				x = append(x, name.Pos())
			}
		}
		if got := fmt.Sprint(AssignsFirst(body, x), MayLeave(body), AlwaysLeaves(body)); got != want {
			t.Errorf("%s: got %s, want %s", code, got, want)
		}
	}
}

func TestPiecesParseAlone(t *testing.T) {
	code := strings.Repeat("for i := 0; i < 1; i++ {\n\tx++\n}\nf(1,\n2); y++ // no end\n", 20_000)
	var whole string
	count := 0
	for offset, piece := range Pieces(code) {
		if _, err := Parse(piece); err != nil || offset != len(whole) {
			t.Fatalf("the piece at %d: %v", offset, err)
		}
		whole, count = whole+piece, count+1
	}
	if whole != code || count < 3 {
		t.Errorf("%d pieces have %d of %d bytes", count, len(whole), len(code))
	}
}
