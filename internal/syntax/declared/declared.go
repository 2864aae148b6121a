// Package declared says what the top-level Go code of a grammar declares, and what
// that shows about types. The package may have other files, which gaur never reads,
// so a name that is not found here may stand for anything.
package declared

import (
	"go/ast"
	"go/token"
	"go/types"
	"path"
	"strconv"
	"strings"
)

// A Scope holds the declarations of all the blocks of code. Its zero value is empty.
type Scope struct {
	// Blocks holds the code, but for a block that is too large to keep a tree of.
	Blocks []Block

	kinds        map[string]token.Token
	types        map[string]*ast.TypeSpec
	variables    map[string]string // see TypeOf
	valueMethods map[string]bool   // "T.name", for each method: whether its receiver is a copy
	mentioned    map[string]bool
	selected     map[string]bool
}

// A Block is a parsed block of code.
type Block struct {
	File *ast.File
	Base int // what to subtract from a position in File, for its offset in the grammar
}

// Add takes in the declarations of a file.
func (s *Scope) Add(file *ast.File) {
	if s.kinds == nil {
		s.kinds, s.types, s.variables = map[string]token.Token{}, map[string]*ast.TypeSpec{}, map[string]string{}
		s.valueMethods, s.mentioned, s.selected = map[string]bool{}, map[string]bool{}, map[string]bool{}
	}
	for _, d := range file.Decls {
		switch d := d.(type) {
		case *ast.FuncDecl:
			s.addFunction(d)
		case *ast.GenDecl:
			for _, spec := range d.Specs {
				s.addSpec(d.Tok, spec)
			}
		}
	}
	for n := range ast.Preorder(file) {
		switch n := n.(type) {
		case *ast.Ident:
			s.mentioned[n.Name] = true
		case *ast.SelectorExpr:
			s.selected[n.Sel.Name] = true
		}
	}
}

func (s *Scope) addFunction(f *ast.FuncDecl) {
	if f.Recv.NumFields() == 0 {
		s.kinds[f.Name.Name] = token.FUNC
		return
	}
	receiver, isPointer := strings.CutPrefix(types.ExprString(f.Recv.List[0].Type), "*")
	s.valueMethods[receiver+"."+f.Name.Name] = !isPointer
}

// HasMethod reports whether the code declares one for a type.
func (s *Scope) HasMethod(goType, name string) bool {
	_, isDeclared := s.valueMethods[goType+"."+name]
	return isDeclared
}

func (s *Scope) addSpec(kind token.Token, spec ast.Spec) {
	switch spec := spec.(type) {
	case *ast.ImportSpec:
		if spec.Name != nil {
			s.kinds[spec.Name.Name] = kind
		} else if text, err := strconv.Unquote(spec.Path.Value); err == nil {
			s.kinds[path.Base(text)] = kind
		}
	case *ast.TypeSpec:
		s.kinds[spec.Name.Name], s.types[spec.Name.Name] = kind, spec
	case *ast.ValueSpec:
		for i, name := range spec.Names {
			if s.kinds[name.Name] = kind; spec.Type != nil {
				s.variables[name.Name] = types.ExprString(spec.Type)
			} else if len(spec.Values) == len(spec.Names) {
				s.variables[name.Name] = typeOfValue(spec.Values[i])
			}
		}
	}
}

func typeOfValue(value ast.Expr) string {
	switch value := value.(type) {
	case *ast.BasicLit:
		return map[token.Token]string{token.INT: "int", token.FLOAT: "float64", token.CHAR: "rune", token.STRING: "string"}[value.Kind]
	case *ast.CompositeLit:
		return types.ExprString(value.Type)
	case *ast.UnaryExpr:
		if inner := typeOfValue(value.X); inner != "" && value.Op == token.AND {
			return "*" + inner
		}
	case *ast.CallExpr:
		if types.ExprString(value.Fun) == "regexp.MustCompile" {
			return "*regexp.Regexp"
		}
	}
	return ""
}

// TypeOf returns the type of a variable, or "" if its declaration does not show that.
func (s *Scope) TypeOf(name string) string { return s.variables[name] }

// Kind returns the keyword that declares a name, such as token.FUNC, or else token.ILLEGAL.
func (s *Scope) Kind(name string) token.Token { return s.kinds[name] }

// Declares reports whether the code declares or imports a name.
func (s *Scope) Declares(name string) bool { return s.kinds[name] != token.ILLEGAL }

// Names returns all that are declared so far.
func (s *Scope) Names() map[string]bool {
	names := map[string]bool{}
	for name := range s.kinds {
		names[name] = true
	}
	return names
}

// Mentions reports whether the code has a name anywhere.
func (s *Scope) Mentions(name string) bool { return s.mentioned[name] }

// Selects reports whether the code has x.name for some x.
func (s *Scope) Selects(name string) bool { return s.selected[name] }
