package spec

import (
	"go/ast"
	"go/token"
	"slices"
)

// A resultFlow follows $$ through the syntax tree of an action.
type resultFlow struct {
	results []Ref // each $$, in order
	base    int   // the position of the action's first byte
}

// setsResult reports whether body assigns $$ on every path to its end, and
// before anything reads it. Where that is not plain to see, it says no.
func setsResult(body *ast.BlockStmt, refs []Ref, base int) bool {
	f := resultFlow{base: base}
	for _, ref := range refs {
		if ref.Kind == ResultValue {
			if len(f.results) > 0 && !sameTag(ref.Tag, f.results[0].Tag) {
				return false
			}
			f.results = append(f.results, ref)
		}
	}
	return len(f.results) > 0 && f.sets(body.List)
}

// sets reports whether statements set $$, or end the parse, before they read it.
func (f resultFlow) sets(statements []ast.Stmt) bool {
	for _, s := range statements {
		if _, returns := s.(*ast.ReturnStmt); returns && !f.mentions(s) {
			return true
		}
		if f.mentions(s) {
			return f.statementSets(s)
		}
		if jumps(s) {
			return false
		}
	}
	return false
}

func (f resultFlow) statementSets(s ast.Stmt) bool {
	switch s := s.(type) {
	case *ast.AssignStmt:
		// The first and only $$ in the statement is all of an operand on its left.
		inside := f.within(s.Pos(), s.End())
		return s.Tok == token.ASSIGN && len(inside) == 1 && slices.ContainsFunc(s.Lhs, func(e ast.Expr) bool {
			return int(e.Pos())-f.base == inside[0].Start && int(e.End())-f.base == inside[0].End
		})
	case *ast.BlockStmt:
		return f.sets(s.List)
	case *ast.IfStmt:
		return len(f.within(s.Pos(), s.Body.Pos())) == 0 && s.Else != nil && f.sets(s.Body.List) && f.statementSets(s.Else)
	case *ast.SwitchStmt:
		return f.clausesSet(s, s.Body)
	case *ast.TypeSwitchStmt:
		return f.clausesSet(s, s.Body)
	}
	return false
}

func (f resultFlow) clausesSet(s ast.Stmt, body *ast.BlockStmt) bool {
	hasDefault := false
	for _, statement := range body.List {
		clause := statement.(*ast.CaseClause)
		if len(f.within(clause.Pos(), clause.Colon)) > 0 || !f.sets(clause.Body) {
			return false
		}
		hasDefault = hasDefault || clause.List == nil
	}
	return hasDefault && len(f.within(s.Pos(), body.Pos())) == 0
}

func (f resultFlow) mentions(n ast.Node) bool { return len(f.within(n.Pos(), n.End())) > 0 }

// within returns each $$ between two positions.
func (f resultFlow) within(start, end token.Pos) []Ref {
	index := func(pos token.Pos) int {
		i, _ := slices.BinarySearchFunc(f.results, int(pos)-f.base, func(r Ref, offset int) int { return r.Start - offset })
		return i
	}
	return f.results[index(start):index(end)]
}

// jumps reports whether s has a break, goto or the like anywhere in it.
func jumps(s ast.Stmt) (found bool) {
	ast.Inspect(s, func(n ast.Node) bool {
		_, isJump := n.(*ast.BranchStmt)
		found = found || isJump
		return !found
	})
	return found
}
