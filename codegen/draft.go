package codegen

import (
	"fmt"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/spec"
)

// badGo reports code that was Go as it stood in the grammar, and is not where
// it has to go.
func (g *generator) badGo(at spec.Pos, err error) error {
	_, message, _ := strings.Cut(err.Error(), " ") // its position is one in the draft
	return g.Diagnosticf(at, "this code does not make valid Go in the parser: %s", message)
}

// draftClause begins every draft.
const draftClause = "package draft\n"

// draft returns declarations as a Go file that is not formatted yet.
func draft(declarations ...jen.Code) string {
	file := jen.NewFile("draft")
	file.NoFormat = true
	for _, d := range declarations {
		file.Add(d).Line()
	}
	var text strings.Builder
	_ = file.Render(&text) // only formatting or the writer could fail
	return text.String()
}

// render returns declarations formatted.
func (g *generator) render(declarations ...jen.Code) ([]byte, error) {
	text, err := layout.Format(draft(declarations...), draftClause, 0, "")
	if err != nil {
		return nil, fmt.Errorf("formatting generated code: %w", err)
	}
	return text, nil
}

// quoted returns the grammar's own code, for a draft.
func quoted(code spec.Code) *jen.Statement { return jen.Op(layout.Quote(code)) }

// id returns one of the driver's names.
func (g *generator) id(name string) *jen.Statement { return jen.Id(g.names.Of(name)) }

// sprintf formats Go whose format has the driver's names in it.
func (g *generator) sprintf(format string, args ...any) string {
	return fmt.Sprintf(g.names.In(format), args...)
}

// statements returns lines of Go, for a draft.
func statements(lines []string) (code []jen.Code) {
	for _, line := range lines {
		code = append(code, jen.Op(line))
	}
	return code
}

// preparations is like statements, for lines that come before quoted code and need no place of their own in the grammar.
func preparations(lines []string) (code []jen.Code) {
	for _, line := range lines {
		code = append(code, jen.Op(layout.Preparation(line)))
	}
	return code
}
