// Package effects says what an action does with the parser's variables. It is
// the one place where gaur looks into the meaning of Go code, and it does so on
// the syntax tree alone, without knowing any type.
//
// Take this action, with yyVAL and yyDollar as the variables of interest:
//
//	yyVAL.list = append(yyDollar[1].list, &yyDollar[2].item)
//	onEnd(func() { yyDollar[3].token.Close() })
//
// [Uses] finds four uses in it:
//
//	variable  path             access   captured
//	yyVAL     list             Write
//	yyDollar  [] list          Read
//	yyDollar  [] item          Address
//	yyDollar  [] token Close   Read     yes
//
// Whether the last one takes an address depends on the receiver of Close, which
// the syntax does not show. Callers must assume that it does, or ask reflect.
package effects

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
)

// A Use is one mention of a variable, with the selectors and indexes after it.
type Use struct {
	Variable string
	Path     []string // names of fields or of a method, and Index
	Access   Access

	// Captured reports that the use is in a function literal that may run after
	// the action has ended, which is any that is not called on the spot.
	Captured bool
}

// Index stands in a path for [i], whatever i is.
const Index = "[]"

// An Access is what is done to the end of a path.
type Access uint8

// The kinds of access.
const (
	Read    Access = iota // x.a, and also x.a() where a is a method
	Write                 // x.a = 1, x.a++, for x.a = range
	Slice                 // x.a[i:j], which takes the address of an array
	Address               // &x.a
)

// Parse returns the syntax tree of an action's statements.
func Parse(code string) (*ast.BlockStmt, error) {
	file, err := parser.ParseFile(token.NewFileSet(), "", "package p; func _() {"+code+"\n}", parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	return file.Decls[0].(*ast.FuncDecl).Body, nil
}

// Uses calls visit for each use of a variable whose name is of interest. A local
// that hides such a variable counts as the variable, which errs on the safe side.
func Uses(body *ast.BlockStmt, ofInterest func(name string) bool, visit func(Use)) {
	var ancestors []ast.Node
	captures := 0 // how many of the ancestors are literals that may run later
	ast.Inspect(body, func(n ast.Node) bool {
		if n == nil {
			if mayRunLater(ancestors) {
				captures--
			}
			ancestors = ancestors[:len(ancestors)-1]
			return true
		}
		if ancestors = append(ancestors, n); mayRunLater(ancestors) {
			captures++
		}
		if name, ok := n.(*ast.Ident); ok && ofInterest(name.Name) && !isSelected(ancestors) {
			use := Use{Variable: name.Name, Captured: captures > 0}
			use.Path, use.Access = follow(ancestors)
			visit(use)
		}
		return true
	})
}

// The functions below are given a node as the last of a list of its ancestors.
// The first of those is the action's body, so an expression has at least two.

// isSelected reports whether a name is the b of a.b.
func isSelected(nodes []ast.Node) bool {
	selector, ok := nodes[len(nodes)-2].(*ast.SelectorExpr)
	return ok && selector.Sel == nodes[len(nodes)-1]
}

// mayRunLater reports whether a node is a function literal, other than one that
// is called at once as in func() { ... }().
func mayRunLater(nodes []ast.Node) bool {
	last := len(nodes) - 1
	if _, ok := nodes[last].(*ast.FuncLit); !ok {
		return false
	}
	if call, ok := nodes[last-1].(*ast.CallExpr); !ok || call.Fun != nodes[last] {
		return true
	}
	switch nodes[last-2].(type) {
	case *ast.GoStmt, *ast.DeferStmt:
		return true
	}
	return false
}

// follow climbs from a variable to the end of its selectors and indexes, and
// says what is done there.
func follow(nodes []ast.Node) (path []string, access Access) {
	for i := len(nodes) - 1; ; i-- {
		operand := nodes[i].(ast.Expr)
		switch parent := nodes[i-1].(type) {
		case *ast.ParenExpr:
			continue
		case *ast.SelectorExpr:
			path = append(path, parent.Sel.Name)
			continue
		case *ast.IndexExpr:
			if parent.X == operand {
				path = append(path, Index)
				continue
			}
		case *ast.SliceExpr:
			if parent.X == operand {
				return path, Slice
			}
		case *ast.UnaryExpr:
			if parent.Op == token.AND {
				return path, Address
			}
		case *ast.AssignStmt:
			if operand.End() <= parent.TokPos {
				return path, Write
			}
		case *ast.IncDecStmt:
			return path, Write
		case *ast.RangeStmt:
			if slices.Contains([]ast.Expr{parent.Key, parent.Value}, operand) {
				return path, Write
			}
		}
		return path, Read
	}
}

// MayTakeAddress reports whether the use takes, for some types, the address of
// what the first n steps of its path lead to, or of a part of that.
func (u Use) MayTakeAddress(n int) bool {
	mayBeMethod := u.Access == Read && len(u.Path) > n && u.Path[len(u.Path)-1] != Index
	return u.Captured || u.Access == Address || u.Access == Slice || mayBeMethod
}

// MayChange is like MayTakeAddress, and also true of a plain assignment.
func (u Use) MayChange(n int) bool { return u.Access == Write || u.MayTakeAddress(n) }
