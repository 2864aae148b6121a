package codegen

import (
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/codegen/internal/statecode"
	"github.com/gaur-yacc/gaur/codegen/internal/tables"
)

// parts holds what goes into the places of the function that runs the actions.
type parts struct {
	initial, afterReduce [][]byte // each a case, or none
	cases                [][]byte

	// For the code back end.
	into, jumps, back, calls []string
	labelled, functions      [][]byte
	states                   statecode.Code
}

// backEnd returns the parts. It needs the tables only for code.
func (g *generator) backEnd(built func() (*tables.Tables, error)) (p *parts, err error) {
	p = &parts{}
	format := func(cases *[][]byte, reductions ...*plan.Reduction) {
		if err == nil && len(reductions) > 0 && reductions[0] != nil {
			*cases, err = g.formatCases(reductions)
		}
	}
	format(&p.initial, g.plan.Initial)
	format(&p.afterReduce, g.plan.AfterReduce)
	labelled, cases := g.sortReductions()
	calledFromLabels, inPlace := g.withFunctions(labelled)
	calledFromCases, cases := g.withFunctions(cases)
	format(&p.cases, cases...)
	if g.coded == nil || err != nil {
		return p, err
	}

	t, _ := built()
	p.states, p.jumps = g.stateCode(t, labelled), append(g.callsInCases(calledFromCases), g.jumpsToLabels(labelled)...)
	p.calls = g.callsUnderLabels(calledFromLabels, p.states.Exits)
	p.into = strings.Split(g.names.In("\tif yyM.detour == 0 {\n\t\tgoto yyJump\n\t}\nyyTable:"), "\n")
	if p.states.ComesBack {
		p.back = []string{g.names.In("yyReduced:")}
	}
	if p.labelled, err = g.formatLabelled(inPlace, p.states.Exits); err == nil {
		p.functions, err = g.formatFunctions()
	}
	return p, err
}

// write adds the function to the output.
func (p *parts) write(out *output, d *driver.Driver) {
	lines := func(texts ...string) {
		for _, text := range texts {
			out.around(driver.Line{Text: text + "\n"})
		}
	}
	hook := func(cases [][]byte) {
		if len(cases) > 0 {
			lines("\tswitch {")
			out.clauses(cases)
			lines("\t}")
		}
	}
	out.beginFunction()
	for _, piece := range d.Function {
		switch out.around(piece.Lines...); piece.Place {
		case driver.InitialAction:
			hook(p.initial)
		case driver.WayIntoCode:
			lines(p.into...)
		case driver.Actions:
			out.clauses(p.cases)
			lines(p.jumps...)
		case driver.AfterReduce:
			hook(p.afterReduce)
		case driver.WayBackFromCode:
			lines(p.back...)
		case driver.TheCode:
			out.around(p.states.Lines...)
			lines(p.calls...)
			out.clauses(p.labelled)
		}
	}
	out.fromGrammar(p.functions, nil)
	if p.states.Tables != "" {
		out.generated([]byte(p.states.Tables), nil)
	}
}
