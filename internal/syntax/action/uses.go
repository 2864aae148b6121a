package action

import (
	"go/ast"
	"go/token"
	"slices"
)

// A Use is what is done with a variable, and with the selectors and indexes after it.
type Use struct {
	Path   []string // names of fields or of a method, and Index
	Access Access
	Called bool // the end of the path is called

	// Captured reports that the use is in a function literal that may run after the
	// action has ended, which is any that is not called on the spot.
	Captured  bool
	InLiteral bool // it is in a function literal of any kind
	Certain   bool // its statement is under no condition, in no loop and in no literal

	// Statement is the assignment that makes a Write, or a call that stands alone. It is empty for a range clause, and in the case of a select.
	Statement Span

	// Operand is the value that = assigns, or the first argument of a call, if there is one.
	Operand Span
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

// MayTakeAddress reports whether the use takes, for some types, the address of
// what the first n steps of its path lead to, or of a part of that.
func (u Use) MayTakeAddress(n int) bool {
	mayBeMethod := u.Access == Read && len(u.Path) > n && u.Path[len(u.Path)-1] != Index
	return u.Captured || u.Access == Address || u.Access == Slice || mayBeMethod
}

// MayChange is like MayTakeAddress, and also true of a plain assignment.
func (u Use) MayChange(n int) bool { return u.Access == Write || u.MayTakeAddress(n) }

// FreeNames returns the names in a declaration or a file that are not local to it,
// with their offsets from a position. A top-level name counts as free, also where it is declared.
func FreeNames(root ast.Node, base int) (names []Name) {
	walk(root, base, func(*ast.Ident) bool { return false }, func(name Name, _ ast.Node) { names = append(names, name) })
	return names
}

// A walker goes down a syntax tree, and knows what surrounds the node that it is at.
type walker struct {
	base     int
	nodes    []ast.Node // from the root down to that one
	locals   scopes
	literals int // how many of the nodes are function literals
	captures int // how many of those may run later
	guards   int // how many of the nodes decide whether what they hold runs
}

// walk visits each free name. One that isOperand is free whatever it is spelt like.
func walk(root ast.Node, base int, isOperand func(*ast.Ident) bool, visit func(name Name, parent ast.Node)) {
	w := &walker{base: base}
	ast.Inspect(root, func(n ast.Node) bool {
		if n == nil {
			w.count(-1)
			w.nodes = w.nodes[:len(w.nodes)-1]
			return true
		}
		w.nodes = append(w.nodes, n)
		w.count(+1)
		w.locals.declare(w.nodes, isOperand)
		if name, ok := n.(*ast.Ident); ok && isMention(w.nodes, isOperand(name)) && (isOperand(name) || !w.locals.hides(name)) {
			visit(Name{name.Name, w.span(name), w.use(), isType(w.nodes)}, w.nodes[len(w.nodes)-2])
		}
		return true
	})
}

func (w *walker) span(n ast.Node) Span { return Span{int(n.Pos()) - w.base, int(n.End()) - w.base} }

// count notes that the walk enters or leaves its last node.
func (w *walker) count(change int) {
	switch w.nodes[len(w.nodes)-1].(type) {
	case *ast.FuncLit:
		if w.literals += change; mayRunLater(w.nodes) {
			w.captures += change
		}
	case *ast.IfStmt, *ast.ForStmt, *ast.RangeStmt, *ast.SwitchStmt, *ast.TypeSwitchStmt, *ast.SelectStmt:
		w.guards += change
	}
}

// mayRunLater reports whether the last of some nodes, a function literal, is not
// called at once as in func() { ... }().
func mayRunLater(nodes []ast.Node) bool {
	last := len(nodes) - 1
	if call, ok := nodes[last-1].(*ast.CallExpr); !ok || call.Fun != nodes[last] {
		return true
	}
	switch nodes[last-2].(type) {
	case *ast.GoStmt, *ast.DeferStmt:
		return true
	}
	return false
}

// use climbs from a name to the end of its selectors and indexes, and says what is done there.
func (w *walker) use() Use {
	u := Use{Captured: w.captures > 0, InLiteral: w.literals > 0, Certain: w.guards+w.literals == 0}
	for i := len(w.nodes) - 1; ; i-- {
		operand := w.nodes[i].(ast.Expr)
		switch parent := w.nodes[i-1].(type) {
		case *ast.ParenExpr:
			continue
		case *ast.SelectorExpr:
			u.Path = append(u.Path, parent.Sel.Name)
			continue
		case *ast.IndexExpr:
			if parent.X == operand {
				u.Path = append(u.Path, Index)
				continue
			}
		case *ast.SliceExpr:
			if parent.X == operand {
				u.Access = Slice
			}
		case *ast.UnaryExpr:
			if parent.Op == token.AND {
				u.Access = Address
			}
		case *ast.CallExpr:
			if u.Called = parent.Fun == operand; u.Called && len(parent.Args) > 0 {
				u.Operand = w.span(parent.Args[0])
			}
			if _, isStatement := w.nodes[i-2].(*ast.ExprStmt); u.Called && isStatement {
				u.Statement = w.span(parent)
			}
		case *ast.AssignStmt:
			if operand.End() <= parent.TokPos {
				u.Access, u.Statement = Write, w.span(parent)
			}
			if clause, ok := w.nodes[i-2].(*ast.CommClause); ok && clause.Comm == parent {
				u.Statement = Span{}
			}
			if u.Access == Write && parent.Tok == token.ASSIGN && len(parent.Lhs) == len(parent.Rhs) {
				at, _ := slices.BinarySearchFunc(parent.Lhs, operand.Pos(), func(e ast.Expr, pos token.Pos) int { return int(e.Pos() - pos) })
				u.Operand = w.span(parent.Rhs[at])
			}
		case *ast.IncDecStmt:
			u.Access, u.Statement = Write, w.span(parent)
		case *ast.RangeStmt:
			if parent.Key == operand || parent.Value == operand {
				u.Access = Write
			}
		}
		return u
	}
}
