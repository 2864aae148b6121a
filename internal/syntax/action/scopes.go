package action

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

// The functions in this file are given a node as the last of a list of its ancestors.

// scopes holds, for each local name, where its declarations apply. A walk goes through
// the text in order, so a declaration that has ended is never needed again.
type scopes struct {
	byName map[string][]extent
	sites  map[*ast.Ident]bool // the names in the declarations themselves
}

type extent struct{ from, to token.Pos }

// hides reports whether a name is that of a local.
func (s *scopes) hides(name *ast.Ident) bool {
	return s.sites[name] || slices.ContainsFunc(s.byName[name.Name], func(e extent) bool { return e.from <= name.Pos() && name.Pos() < e.to })
}

// declare takes in the locals that a node declares.
func (s *scopes) declare(nodes []ast.Node, isOperand func(*ast.Ident) bool) {
	add := func(e ast.Expr, from token.Pos, block ast.Node) {
		name, ok := e.(*ast.Ident)
		if !ok || block == nil || isOperand(name) {
			return
		}
		if s.byName == nil {
			s.byName, s.sites = map[string][]extent{}, map[*ast.Ident]bool{}
		}
		open := slices.DeleteFunc(s.byName[name.Name], func(e extent) bool { return e.to <= name.Pos() })
		if !slices.ContainsFunc(open, func(outer extent) bool { return outer.from <= from }) {
			open = append(open, extent{from, block.End()})
		}
		s.byName[name.Name], s.sites[name] = open, true
	}
	addFields := func(function ast.Node, lists ...*ast.FieldList) {
		for _, list := range lists {
			for i := 0; list != nil && i < len(list.List); i++ {
				for _, name := range list.List[i].Names {
					add(name, lists[0].End(), function)
				}
			}
		}
	}
	switch n := nodes[len(nodes)-1].(type) {
	case *ast.AssignStmt:
		for i := 0; n.Tok == token.DEFINE && i < len(n.Lhs); i++ {
			add(n.Lhs[i], n.End(), blockOf(nodes))
		}
	case *ast.RangeStmt:
		if n.Tok == token.DEFINE {
			add(n.Key, n.Body.Pos(), n)
			add(n.Value, n.Body.Pos(), n)
		}
	case *ast.ValueSpec:
		for _, name := range n.Names {
			add(name, n.End(), blockOf(nodes))
		}
	case *ast.TypeSpec:
		add(n.Name, n.Pos(), blockOf(nodes))
	case *ast.FuncLit:
		addFields(n, n.Type.Params, n.Type.Results)
	case *ast.FuncDecl:
		addFields(n, n.Type.Params, n.Type.Results, n.Recv, n.Type.TypeParams)
	}
}

// blockOf returns the node at whose end a declaration ceases to apply, or nil at the top level.
func blockOf(nodes []ast.Node) ast.Node {
	for _, n := range slices.Backward(nodes) {
		switch n.(type) {
		case *ast.BlockStmt, *ast.CaseClause, *ast.CommClause, *ast.IfStmt, *ast.ForStmt, *ast.SwitchStmt, *ast.TypeSwitchStmt:
			return n
		}
	}
	return nil
}

// isMention reports whether a name is looked up in a scope. That of a field, a method or a label is not.
func isMention(nodes []ast.Node, isOperand bool) bool {
	name := nodes[len(nodes)-1]
	switch parent := nodes[len(nodes)-2].(type) {
	case *ast.SelectorExpr:
		return parent.Sel != name
	case *ast.Field:
		return parent.Type == name
	case *ast.FuncDecl:
		return parent.Recv == nil
	case *ast.KeyValueExpr:
		return parent.Key != name || isOperand || hasValuesAsKeys(nodes[len(nodes)-3])
	case *ast.LabeledStmt, *ast.BranchStmt, *ast.File, *ast.ImportSpec:
		return false
	}
	return true
}

// hasValuesAsKeys reports whether a composite literal is plainly not that of a struct.
func hasValuesAsKeys(n ast.Node) bool {
	if literal, ok := n.(*ast.CompositeLit); ok {
		switch literal.Type.(type) {
		case *ast.MapType, *ast.ArrayType:
			return true
		}
	}
	return false
}

// isType reports whether only a type can stand where a name does.
func isType(nodes []ast.Node) bool {
	last := len(nodes) - 1
	n := nodes[last]
	switch parent := nodes[last-1].(type) {
	case *ast.Field, *ast.MapType, *ast.ChanType, *ast.Ellipsis:
		return true
	case *ast.StarExpr, *ast.ParenExpr, *ast.IndexListExpr, *ast.IndexExpr:
		return isType(nodes[:last])
	case *ast.ArrayType:
		return parent.Elt == n
	case *ast.ValueSpec:
		return parent.Type == n
	case *ast.TypeSpec:
		return parent.Type == n
	case *ast.CompositeLit:
		return parent.Type == n
	case *ast.TypeAssertExpr:
		return parent.Type == n
	case *ast.CallExpr:
		function, _ := parent.Fun.(*ast.Ident)
		if function == nil || len(parent.Args) == 0 || parent.Args[0] != n {
			return false
		}
		// new takes a value too.
		name, isName := n.(*ast.Ident)
		return function.Name == "make" || function.Name == "new" && (!isName || types.Universe.Lookup(name.Name) != nil)
	case *ast.CaseClause:
		_, is := nodes[last-3].(*ast.TypeSwitchStmt)
		return is
	}
	return false
}

func declares(statement ast.Stmt) bool {
	switch s := statement.(type) {
	case *ast.AssignStmt:
		return s.Tok == token.DEFINE
	case *ast.LabeledStmt:
		return declares(s.Stmt)
	}
	_, is := statement.(*ast.DeclStmt)
	return is
}

// A Definition is a name or a reference on the left of :=, or after var.
type Definition struct {
	Span
	Statement Span // of a := that is in no other statement, or else empty
}

// Definitions returns those of the action, in order.
func (a *Action) Definitions() (found []Definition) {
	if a.Body == nil || !strings.Contains(a.Text, ":=") && !strings.Contains(a.Text, "var") {
		return nil
	}
	for node := range ast.Preorder(a.Body) {
		if s, ok := node.(*ast.ValueSpec); ok {
			for _, name := range s.Names {
				found = append(found, Definition{Span: a.SpanOf(name)})
			}
		}
		if s, ok := node.(*ast.AssignStmt); ok && s.Tok == token.DEFINE {
			var statement Span
			if slices.Contains(a.Body.List, ast.Stmt(s)) {
				statement = a.SpanOf(s)
			}
			for _, left := range s.Lhs {
				found = append(found, Definition{a.SpanOf(left), statement})
			}
		}
	}
	return found
}
