package action

import (
	"go/ast"
	"go/token"
	"slices"
)

// mentions holds the positions of a variable's name, in order.
type mentions []token.Pos

// assignedBy reports whether statements assign the variable, or return, before they read it.
// Where that is not plain to see, it says no.
func (m mentions) assignedBy(statements []ast.Stmt) bool {
	for _, s := range statements {
		_, returns := s.(*ast.ReturnStmt)
		switch {
		case len(m.between(s.Pos(), s.End())) > 0:
			return m.assignedIn(s)
		case returns:
			return true
		case jumps(s):
			return false
		}
	}
	return false
}

func (m mentions) assignedIn(s ast.Stmt) bool {
	switch s := s.(type) {
	case *ast.AssignStmt:
		// The only mention in the statement is all of an operand on its left.
		inside := m.between(s.Pos(), s.End())
		return s.Tok == token.ASSIGN && len(inside) == 1 && slices.ContainsFunc(s.Lhs, func(e ast.Expr) bool {
			name, ok := e.(*ast.Ident)
			return ok && name.Pos() == inside[0]
		})
	case *ast.BlockStmt:
		return m.assignedBy(s.List)
	case *ast.IfStmt:
		return len(m.between(s.Pos(), s.Body.Pos())) == 0 && s.Else != nil && m.assignedBy(s.Body.List) && m.assignedIn(s.Else)
	case *ast.SwitchStmt:
		return m.assignedByAllCases(s, s.Body)
	case *ast.TypeSwitchStmt:
		return m.assignedByAllCases(s, s.Body)
	}
	return false
}

func (m mentions) assignedByAllCases(s ast.Stmt, body *ast.BlockStmt) bool {
	return len(m.between(s.Pos(), body.Pos())) == 0 && allCases(body, func(c *ast.CaseClause) bool {
		return len(m.between(c.Pos(), c.Colon)) == 0 && m.assignedBy(c.Body)
	})
}

func (m mentions) between(start, end token.Pos) mentions {
	from, _ := slices.BinarySearch(m, start)
	to, _ := slices.BinarySearch(m, end)
	return m[from:to]
}
