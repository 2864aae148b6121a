package check

import (
	"go/ast"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/text/spelling"
	"github.com/gaur-yacc/gaur/spec"
)

// A handler is a method that the parser calls if the lexer has it. One with nearly
// the right name or signature compiles, and is never called.
type handler struct {
	name, wanted string
	types        *regexp.Regexp // of its parameters and results, under any prefix
}

var (
	syntaxErrorHandler = handler{"SyntaxError", "SyntaxError(err *yySyntaxError)", regexp.MustCompile(`^\(\*\w*SyntaxError\)\(\)$`)}
	insertHandler      = handler{"FillInserted", "FillInserted(code int, lval *yySymType)", regexp.MustCompile(`^\(int,\*\w*SymType\)\(\)$`)}
)

// checkHandlers looks at the methods of the lexers that the grammar itself declares.
func (l *linter) checkHandlers() {
	var handlers []handler
	if l.Settings.DetailedErrors || l.Settings.Repair {
		handlers = append(handlers, syntaxErrorHandler)
	}
	if l.Settings.Repair {
		handlers = append(handlers, insertHandler)
	}
	if len(handlers) == 0 {
		return
	}
	methods := l.declaredMethods()
	has := func(m method, name string) bool {
		return slices.ContainsFunc(methods, func(other method) bool { return other.receiver == m.receiver && other.name == name })
	}
	for _, m := range methods {
		for _, h := range handlers {
			isNear := spelling.Nearest(m.name, slices.Values([]string{h.name})) != "" && h.types.MatchString(m.types) && !has(m, h.name)
			if (isNear || m.name == h.name && !h.types.MatchString(m.types)) && has(m, "Lex") {
				l.warnf(m.pos, "handler-signature", "the parser will never call this method; it looks for %s", h.wanted)
			}
		}
	}
}

type method struct {
	receiver, name string
	types          string // as in (int,string)(bool)
	pos            spec.Pos
}

func (l *linter) declaredMethods() (methods []method) {
	for _, f := range l.declaredFunctions() {
		if f.receiver != "" {
			methods = append(methods, method{f.receiver, f.Name.Name, typeList(f.Type.Params) + typeList(f.Type.Results), l.posAt(int(f.Name.Pos()) - f.base)})
		}
	}
	return methods
}

func typeList(fields *ast.FieldList) string {
	var list []string
	if fields != nil {
		for _, field := range fields.List {
			list = append(list, slices.Repeat([]string{types.ExprString(field.Type)}, max(len(field.Names), 1))...)
		}
	}
	return "(" + strings.Join(list, ",") + ")"
}
