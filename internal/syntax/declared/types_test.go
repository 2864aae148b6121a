package declared

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"testing"

	"github.com/gaur-yacc/gaur/internal/syntax/action"
)

const (
	seen = `package p
type (
	Text = string
	Name string
	Names = []Name
	Node interface{ Pos() int }
	Pair[K, V any] struct{ k K; v V }
	Point struct{ x int; next *Point; row [2]int; list []int }
)
func (Point) Copy()  {}
func (*Point) Move() {}`
	unseen = "package p\ntype (Far = string; Other struct{}; Face interface{})"
)

func load(t *testing.T) (*Scope, func(string) types.Type) {
	files := token.NewFileSet()
	var trees []*ast.File
	for _, text := range []string{seen, unseen} {
		tree, err := parser.ParseFile(files, "", text, 0)
		if err != nil {
			t.Fatal(err)
		}
		trees = append(trees, tree)
	}
	pkg, err := new(types.Config).Check("p", files, trees, nil)
	if err != nil {
		t.Fatal(err)
	}
	s := &Scope{}
	s.Add(trees[0])
	return s, func(text string) types.Type {
		value, err := types.Eval(files, pkg, token.NoPos, text)
		if err != nil {
			t.Fatal(err)
		}
		return value.Type
	}
}

// No verdict may contradict go/types, which sees both files.
func TestVerdictsAreSound(t *testing.T) {
	s, eval := load(t)
	var spellings []string
	for _, base := range []string{"string", "Text", "Name", "Names", "[]Name", "Far", "Other", "Face", "Node", "any", "interface{}", "(int)", "int", "byte", "uint8",
		"error", "func(a int)", "func(int)", "[2]int", "struct{}", "Pair[Text, any]", "Pair[string, interface{}]", "Pair[Far, int]"} {
		spellings = append(spellings, base, "*"+base, "map[Text]"+base)
	}
	decided := 0
	for _, a := range spellings {
		if verdict := s.IsInterface(a); verdict != Unknown && (verdict == Yes) != types.IsInterface(eval(a)) {
			t.Errorf("IsInterface(%s) is wrong", a)
		}
		for _, b := range spellings {
			verdict := s.Same(a, b)
			if verdict != Unknown {
				decided++
			}
			if verdict != Unknown && (verdict == Yes) != types.Identical(eval(a), eval(b)) || (verdict == Yes) != (s.Key(a) == s.Key(b)) {
				t.Errorf("Same(%s, %s) is wrong, or not what the keys say", a, b)
			}
		}
	}
	if all := len(spellings) * len(spellings); decided < all*3/4 {
		t.Errorf("only %d of %d pairs are decided", decided, all)
	}
}

func TestMayTakeAddress(t *testing.T) {
	s, _ := load(t)
	for _, test := range []struct {
		goType string
		path   []string
		access action.Access
		want   bool
	}{
		{"Point", []string{"x"}, action.Read, false},
		{"Point", []string{"x"}, action.Address, true},
		{"Point", []string{"next", "x"}, action.Address, false},
		{"Point", []string{"Copy"}, action.Read, false},
		{"Point", []string{"Move"}, action.Read, true},
		{"Point", []string{"row"}, action.Slice, true},
		{"Point", []string{"list"}, action.Slice, false},
		{"*Point", nil, action.Address, true},
		{"Node", []string{"Pos"}, action.Read, false},
		{"Names", []string{action.Index, "Len"}, action.Read, false},
		{"Far", []string{"x"}, action.Read, true},
	} {
		if got := s.MayTakeAddress(test.goType, action.Use{Path: test.path, Access: test.access}); got != test.want {
			t.Errorf("%v: got %v", test, got)
		}
	}
}
