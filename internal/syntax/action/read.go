package action

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/text/gosource"
)

// A reader fills in an Action.
type reader struct {
	*Action
	operands      int  // the $ and @ references, which come first in Refs until all are sorted
	ownRecovering bool // the grammar declares a function YYRECOVERING
}

func (r *reader) operandAt(offset int) *Ref { return refAt(r.Refs[:r.operands], offset) }

// read takes in the statements of a body.
func (r *reader) read(body *ast.BlockStmt) {
	r.MayLeave = r.MayLeave || mayLeave(body)
	r.MayEndParse = r.MayEndParse || mayEndParse(body)
	r.AlwaysLeaves = r.AlwaysLeaves || alwaysLeaves(body)
	r.Declares = r.Declares || slices.ContainsFunc(body.List, declares)
	r.Returns = r.Returns || returns(body)

	for n := range ast.Preorder(body) {
		switch n := n.(type) {
		case *ast.DeferStmt:
			r.Defers = true
		case *ast.KeyValueExpr:
			if key, ok := n.Key.(*ast.Ident); ok && r.operandAt(int(key.Pos())-r.base) == nil {
				r.Keys = append(r.Keys, key.Name)
			}
		}
	}

	isOperand := func(name *ast.Ident) bool { return r.operandAt(int(name.Pos())-r.base) != nil }
	walk(body, r.base, isOperand, func(name Name, parent ast.Node) {
		kind, isControl := statementKinds[name.Text]
		_, isStatement := parent.(*ast.ExprStmt)
		switch call, isCall := parent.(*ast.CallExpr); {
		case r.operandAt(name.Start) != nil:
			r.operandAt(name.Start).Use = name.Use
		case isControl && isStatement:
			r.Refs = append(r.Refs, Ref{Kind: kind, Span: name.Span, Use: name.Use})
		case name.Text == "YYRECOVERING" && isCall && name.Called && len(call.Args) == 0 && !r.ownRecovering:
			r.Refs = append(r.Refs, Ref{Kind: Recovering, Span: r.SpanOf(call)})
		default:
			r.Names = append(r.Names, name)
		}
	})
}

func (r *reader) setsResult(body *ast.BlockStmt) bool {
	var result mentions
	var tag Tag
	for _, ref := range r.Refs[:r.operands] {
		if ref.Kind != ResultValue {
			continue
		}
		if len(result) > 0 && ref.Tag != tag {
			return false
		}
		result, tag = append(result, token.Pos(r.base+ref.Start)), ref.Tag
	}
	return len(result) > 0 && result.assignedBy(body.List)
}

// readLabels finds the labels that the action declares, and their uses.
func (r *reader) readLabels(body *ast.BlockStmt) {
	if !strings.Contains(r.Text, ":") {
		return
	}
	declared := map[string]bool{}
	var labels []*ast.Ident
	for n := range ast.Preorder(body) {
		switch n := n.(type) {
		case *ast.LabeledStmt:
			declared[n.Label.Name], labels = true, append(labels, n.Label)
		case *ast.BranchStmt:
			if n.Label != nil {
				labels = append(labels, n.Label)
			}
		}
	}
	for _, label := range labels {
		if span := r.SpanOf(label); declared[label.Name] && label.Name != "_" && r.TextOf(span) == label.Name {
			r.Refs = append(r.Refs, Ref{Kind: Label, Span: span})
		}
	}
}

// leavingWords end a parse, or may, in C and its kin.
var leavingWords = []string{"return", "goto", "throw", "exit", "abort", "YYERROR", "YYACCEPT", "YYABORT", "YYNOMEM"}

// readWords takes in code in another language, as that of a grammar for Bison may be.
// Any reference or name in it may be assigned.
func (r *reader) readWords(code string) {
	const most = 10_000 // no report needs more
	r.Refs, r.Names, r.MayLeave = r.Refs[:r.operands], nil, true
	for i := range r.Refs {
		r.Refs[i].Access = Address
	}
	depth, beginsStatement := 0, true
	for t := range gosource.Tokens(code) {
		span, use := Span{t.Offset, t.Offset + len(t.Text)}, Use{Access: Address, Certain: depth == 0 && beginsStatement}
		switch kind, isControl := statementKinds[t.Text]; {
		case len(r.Names)+len(r.Refs) > r.operands+most:
			return
		case slices.Contains(leavingWords, t.Text):
			r.MayEndParse = true
		case isControl:
			r.Refs = append(r.Refs, Ref{Kind: kind, Span: span, Use: use})
		case t.Kind == token.IDENT && r.operandAt(t.Offset) == nil:
			r.Names = append(r.Names, Name{Text: t.Text, Span: span, Use: use})
		case t.Text == "{" || t.Text == "(":
			depth++
		case t.Text == "}" || t.Text == ")":
			depth--
		}
		beginsStatement = t.Text == ";" || t.Text == "}" || t.Text == "\n" && beginsStatement
	}
}
