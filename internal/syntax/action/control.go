package action

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"
)

// mayLeave reports whether control might not run on to the end of body: it has
// a jump, a return, a panic, or a loop that could be endless.
func mayLeave(body *ast.BlockStmt) bool {
	return contains(body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.BranchStmt, *ast.ReturnStmt, *ast.ForStmt, *ast.SelectStmt:
			return true
		case *ast.CallExpr:
			return neverReturns(n.Fun)
		}
		return isJump(n)
	})
}

// mayEndParse reports whether body may leave for anywhere but the end of the action.
func mayEndParse(body *ast.BlockStmt) bool {
	return returns(body) || contains(body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.BranchStmt:
			return n.Tok == token.GOTO
		case *ast.CallExpr:
			return neverReturns(n.Fun)
		}
		return isJump(n)
	})
}

// isJump reports whether a node is the statement YYERROR, YYACCEPT or YYABORT.
func isJump(n ast.Node) bool {
	if statement, ok := n.(*ast.ExprStmt); ok {
		name, ok := statement.X.(*ast.Ident)
		return ok && statementKinds[name.Name].Jumps()
	}
	return false
}

// returns reports whether body has a return statement, outside any function literal.
func returns(body *ast.BlockStmt) (found bool) {
	ast.Inspect(body, func(n ast.Node) bool {
		_, isReturn := n.(*ast.ReturnStmt)
		_, isFunction := n.(*ast.FuncLit)
		found = found || isReturn
		return !isFunction
	})
	return found
}

// alwaysLeaves reports whether control never runs on to the end of a statement.
// It goes by names for the likes of os.Exit, so it is only good for warnings.
func alwaysLeaves(statement ast.Stmt) bool {
	caseLeaves := func(c *ast.CaseClause) bool { return slices.ContainsFunc(c.Body, alwaysLeaves) }
	switch s := statement.(type) {
	case *ast.ReturnStmt:
		return true
	case *ast.BranchStmt:
		return s.Tok == token.GOTO || s.Tok == token.FALLTHROUGH
	case *ast.ExprStmt:
		call, ok := s.X.(*ast.CallExpr)
		return ok && neverReturns(call.Fun) || isJump(s)
	case *ast.BlockStmt:
		return slices.ContainsFunc(s.List, alwaysLeaves)
	case *ast.LabeledStmt:
		return alwaysLeaves(s.Stmt)
	case *ast.IfStmt:
		return alwaysLeaves(s.Body) && alwaysLeaves(s.Else)
	case *ast.SwitchStmt:
		return allCases(s.Body, caseLeaves)
	case *ast.TypeSwitchStmt:
		return allCases(s.Body, caseLeaves)
	}
	return false
}

func neverReturns(function ast.Expr) bool {
	switch f := ast.Unparen(function).(type) {
	case *ast.Ident:
		return f.Name == "panic"
	case *ast.SelectorExpr:
		return f.Sel.Name == "Exit" || strings.HasPrefix(f.Sel.Name, "Fatal") || strings.HasPrefix(f.Sel.Name, "Panic")
	}
	return false
}

// allCases reports whether a switch has a default, and all its cases pass a test.
func allCases(body *ast.BlockStmt, passes func(*ast.CaseClause) bool) bool {
	hasDefault := false
	for _, statement := range body.List {
		clause := statement.(*ast.CaseClause)
		if !passes(clause) {
			return false
		}
		hasDefault = hasDefault || clause.List == nil
	}
	return hasDefault
}

// jumps reports whether s has a break, goto or the like anywhere in it.
func jumps(s ast.Stmt) bool {
	return contains(s, func(n ast.Node) bool {
		_, isBranch := n.(*ast.BranchStmt)
		return isBranch
	})
}

func contains(root ast.Node, matches func(ast.Node) bool) bool {
	for n := range ast.Preorder(root) {
		if matches(n) {
			return true
		}
	}
	return false
}
