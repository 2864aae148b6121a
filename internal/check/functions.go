package check

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// A function is a function or a method that the grammar declares.
type function struct {
	*ast.FuncDecl
	receiver string // or ""
	base     int    // what to subtract from a position in it, for its offset in the grammar
}

func (l *linter) declaredFunctions() (functions []function) {
	for _, block := range detail.Of(l.Grammar).Scope.Blocks {
		for _, declaration := range block.File.Decls {
			if f, ok := declaration.(*ast.FuncDecl); ok {
				functions = append(functions, function{f, receiverOf(f), block.Base})
			}
		}
	}
	return functions
}

func receiverOf(f *ast.FuncDecl) string {
	if f.Recv.NumFields() != 1 {
		return ""
	}
	return strings.TrimPrefix(types.ExprString(f.Recv.List[0].Type), "*")
}

// posAt returns the place of an offset in the grammar.
func (l *linter) posAt(offset int) spec.Pos {
	line, column := detail.Of(l.Grammar).File.Position(offset)
	return spec.Pos{Line: line, Column: column}
}

// checkLoneScanners reports a function that makes a scanner and calls its Lex, with no
// parse to give it the parameters that its actions use.
func (l *linter) checkLoneScanners() {
	param := slices.IndexFunc(l.Go.Params, func(p spec.Param) bool {
		for a := range scanner.Actions(l.Lexer) {
			if a.Mentions(p.Name) {
				return true
			}
		}
		return false
	})
	for _, f := range l.declaredFunctions() {
		lexes, parses := false, false
		for n := range ast.Preorder(f.FuncDecl) {
			if name, ok := n.(*ast.Ident); ok && name != f.Name {
				lexes, parses = lexes || name.Name == "Lex", parses || strings.HasSuffix(name.Name, "Parse") || strings.HasPrefix(name.Name, "Parse")
			}
		}
		if param < 0 || !lexes || parses {
			continue
		}
		for _, name := range action.FreeNames(f.FuncDecl, f.base) {
			prefix, makes := strings.CutSuffix(strings.Replace(name.Text, "NewLexer", "NewScanner", 1), "NewScanner")
			if makes && name.Called && !detail.Of(l.Grammar).Scope.Declares(name.Text) {
				l.warnf(l.posAt(name.Start), "scanner-without-params", "the lexer's actions use the parameter %s, which only a parse hands to this scanner; call %sNewScannerWith, which takes the parameters",
					l.Go.Params[param].Name, prefix)
			}
		}
	}
}
