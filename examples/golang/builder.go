package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/token"
)

// A builder helps the grammar's actions to make the nodes of one file. It also
// reports what the rules let through, since one rule stands for several of the
// specification's.
type builder struct {
	base    int // the position of the file's first byte
	scanner *yyScanner
	imports []*ast.ImportSpec
}

func (b *builder) pos(offset int) token.Pos { return token.Pos(b.base + offset) }

func (b *builder) report(at token.Pos, err error) { b.scanner.ErrorAt(int(at)-b.base, err) }

func (b *builder) literal(kind token.Token, text string, start, end int) *ast.BasicLit {
	literal := &ast.BasicLit{ValuePos: b.pos(start), Kind: kind, Value: text}
	setEnd(literal, b.pos(end))
	return literal
}

func (b *builder) importSpec(name *ast.Ident, path *ast.BasicLit) *ast.ImportSpec {
	spec := &ast.ImportSpec{Name: name, Path: path}
	b.imports = append(b.imports, spec)
	return spec
}

func (b *builder) fields(opening int, list []*ast.Field, closing int) *ast.FieldList {
	return &ast.FieldList{Opening: b.pos(opening), List: list, Closing: b.pos(closing)}
}

func (b *builder) block(opening int, list []ast.Stmt, closing int) *ast.BlockStmt {
	return &ast.BlockStmt{Lbrace: b.pos(opening), List: list, Rbrace: b.pos(closing)}
}

// declare gives a declaration its keyword.
func declare(keyword token.Token, at token.Pos, decl *ast.GenDecl) *ast.GenDecl {
	decl.Tok, decl.TokPos = keyword, at
	return decl
}

// function gives a signature what stands before its parameters.
func function(keyword token.Pos, typeParams *ast.FieldList, signature *ast.FuncType) *ast.FuncType {
	signature.Func, signature.TypeParams = keyword, typeParams
	return signature
}

// index returns x[indices], for which go/ast has two types.
func index(x ast.Expr, opening token.Pos, indices []ast.Expr, closing token.Pos) ast.Expr {
	if len(indices) == 1 {
		return &ast.IndexExpr{X: x, Lbrack: opening, Index: indices[0], Rbrack: closing}
	}
	return &ast.IndexListExpr{X: x, Lbrack: opening, Indices: indices, Rbrack: closing}
}

// namedLiteral gives a composite literal a type that has been read as an expression.
func (b *builder) namedLiteral(typ ast.Expr, literal *ast.CompositeLit) *ast.CompositeLit {
	name := typ
	switch generic := name.(type) {
	case *ast.IndexExpr:
		name = generic.X
	case *ast.IndexListExpr:
		name = generic.X
	}
	if qualified, ok := name.(*ast.SelectorExpr); ok {
		name = qualified.X
	}
	if _, ok := name.(*ast.Ident); !ok {
		b.report(literal.Lbrace, errors.New("syntax error: unexpected '{' after an expression that is not a type"))
	}
	literal.Type = typ
	return literal
}

// call returns the expression of a go or defer statement.
func (b *builder) call(keyword string, x ast.Expr) *ast.CallExpr {
	call, ok := x.(*ast.CallExpr)
	if !ok {
		b.report(x.Pos(), fmt.Errorf("%s needs a function call, not in parentheses", keyword))
	}
	return call
}

func (b *builder) assign(left []ast.Expr, operator token.Token, offset int, right []ast.Expr) *ast.AssignStmt {
	b.checkDefined(left, operator)
	return &ast.AssignStmt{Lhs: left, TokPos: b.pos(offset), Tok: operator, Rhs: right}
}

// checkDefined reports anything but names on the left of :=.
func (b *builder) checkDefined(left []ast.Expr, operator token.Token) {
	if operator != token.DEFINE {
		return
	}
	for _, x := range left {
		if _, ok := x.(*ast.Ident); !ok {
			b.report(x.Pos(), errors.New("only names can stand on the left of :="))
			return
		}
	}
}

func (b *builder) iterationVariables(left []ast.Expr, operator token.Token) (key, value ast.Expr) {
	b.checkDefined(left, operator)
	if len(left) > 2 {
		b.report(left[2].Pos(), errors.New("range has at most two iteration variables"))
	}
	if len(left) > 1 {
		value = left[1]
	}
	return left[0], value
}

// endStatement puts an empty statement, which may have labels, at the offset of the
// semicolon after it. If that is implicit, the offset is that of a closing brace.
func (b *builder) endStatement(statement ast.Stmt, offset int, implicit bool) ast.Stmt {
	switch s := statement.(type) {
	case nil:
		return &ast.EmptyStmt{Semicolon: b.pos(offset), Implicit: implicit}
	case *ast.LabeledStmt:
		s.Stmt = b.endStatement(s.Stmt, offset, implicit)
	}
	return statement
}

// appendLast adds the statement before a closing brace, unless there is none.
func (b *builder) appendLast(list []ast.Stmt, last ast.Stmt, closing int) []ast.Stmt {
	if last == nil {
		return list
	}
	return append(list, b.endStatement(last, closing, true))
}

// clause gives a case of a switch or a select its statements.
func clause(head ast.Stmt, body []ast.Stmt) ast.Stmt {
	switch head := head.(type) {
	case *ast.CaseClause:
		head.Body = body
	case *ast.CommClause:
		head.Body = body
	}
	return head
}
