package codegen

import (
	"fmt"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// steps returns the Go for some steps. goesOn reports that more statements follow them.
func (c *clause) steps(steps []plan.Step, goesOn bool) (code []jen.Code) {
	for i, step := range steps {
		var lines []string
		switch s := step.(type) {
		case *plan.Run:
			code = append(code, c.run(s, goesOn || i < len(steps)-1)...)
		case *plan.Choose:
			code = append(code, c.choose(s)...)
		case *plan.Load:
			lines = c.load(s.Value)
		case *plan.Start:
			lines = c.start(s)
		case *plan.Store:
			lines = c.store(s)
		case *plan.Locate:
			lines = c.locate(s.Location)
		case *plan.Relocate:
			lines = []string{c.sprintf("yySetSpan(yyStack, %s, %s, %s)", c.index(s.Location.Before), c.index(s.Location.Last), c.location(s.Location))}
		case *plan.Finish:
			lines = []string{c.count(s.Count) + " = " + c.offset(s.Last)}
		case *plan.Note:
			lines = []string{c.sprintf("yyChoices[%d] = %d", s.Choice, s.Branch)}
			if c.Settings.Locations && len(c.Rule.RHS) > 0 {
				lines = append(lines, c.names.In("yyLoc = yyStack[yyTop].yyloc")) // the slot is still its first symbol's
			}
		}
		code = append(code, c.at(step.Line(), lines)...)
	}
	return code
}

// at returns generated statements that stem from a line of the grammar.
func (c *clause) at(line int, lines []string) (code []jen.Code) {
	if c.IsFlat { // so nothing in them can be the user's mistake
		return preparations(lines)
	}
	for _, text := range lines {
		code = append(code, quoted(spec.Code{Text: text, Pos: spec.Pos{Line: line}}))
	}
	return code
}

func (c *clause) choose(s *plan.Choose) (code []jen.Code) {
	if s.Count != nil {
		code = c.at(s.Line(), []string{c.count(s.Count) + " := 0"})
	}
	return append(code, jen.Switch(c.id("yyChoices").Index(jen.Lit(s.Choice))).BlockFunc(func(cases *jen.Group) {
		for branch, steps := range s.Branches {
			if len(steps) > 0 {
				cases.Case(jen.Lit(branch)).Block(c.steps(steps, true)...)
			}
		}
	}))
}

func (c *clause) locate(l *plan.Location) []string {
	span := c.sprintf("yySpan(yyStack, %s, %s)", c.index(l.Before), c.index(l.Last))
	if len(l.Parts) > 0 {
		span = c.sprintf("yySpanOf(&yyStack[%s]", c.index(l.Before))
		for _, part := range l.Parts {
			span += ", " + c.location(part)
		}
		span += ")"
	}
	if l.Place == plan.InResult {
		return []string{c.location(l) + " = " + span}
	}
	return declaration(c.location(l), " := "+span)
}

// declaration returns that of a variable which may not be read.
func declaration(name, rest string) []string {
	if !strings.HasPrefix(rest, " :=") && !strings.HasPrefix(rest, ",") {
		return []string{"var " + name + rest, "_ = " + name}
	}
	return []string{name + rest, "_ = " + name}
}

// start returns the statements of a step that gives a value its first content.
func (c *clause) start(s *plan.Start) (lines []string) {
	to := s.To
	if to.Place == plan.InResult || to.UsesMembers() {
		lines = c.startMembers(s)
	}
	if to.Form == plan.Unused {
		return lines
	}
	name, goType, from := c.typedVariable(to), c.typeName(to.Tag.Type), ""
	if s.How >= plan.Copy {
		from = c.read(s.From)
	}
	switch {
	case s.How == plan.Copy && to.IsOpen && s.From.IsOpen:
		from = c.content(c.typedPlace(s.From))
	case !to.IsOpen || goType == "":
	case s.How == plan.Convert:
		from = c.conversion(to.Tag.Type, from)
	case s.How == plan.Copy:
		from = fmt.Sprintf("[]%s{%s}[0]", goType, from) // for the sake of an assignment to that type
	default:
		from = c.conversion(to.Tag.Type)
	}
	if to.IsOpen {
		goType = "interface{}"
	}
	switch {
	case !s.Declares && from == "":
		return lines
	case !s.Declares:
		return append(lines, name+" = "+from)
	case from == "":
		return append(lines, c.declareTyped(to, " "+goType)...)
	case s.How == plan.Convert && !to.IsOpen:
		return append(lines, c.declareTyped(to, fmt.Sprintf(", _ := interface{}(%s).(%s)", from, goType))...)
	}
	return append(lines, c.declareTyped(to, " "+goType+" = "+from)...)
}

// declareTyped declares the variable of a value with a Go type.
func (c *clause) declareTyped(v *plan.Value, rest string) []string {
	lines := declaration(c.typedVariable(v), rest)
	if v.Place == plan.InResult && v.Changes || v.Place == plan.InSlot && !v.Changes && c.IsFlat {
		return lines[:1] // it is sure to be read
	}
	return lines
}

// startMembers is start for the member of a value, or for its yySymType.
func (c *clause) startMembers(s *plan.Start) (lines []string) {
	to, zero := s.To, c.names.Of("yyNoValue")
	isNew := to.Place == plan.InVariable && s.Declares
	switch {
	case isNew && !to.IsWhole && to.Tag.Member != "":
		lines = declaration(c.members(to), " := "+selector(zero, to.Tag.Member))
	case isNew && s.CopiesWhole:
		lines = declaration(c.members(to), " := "+c.members(s.From))
	case isNew:
		lines = declaration(c.members(to), " := "+zero)
	case s.CopiesWhole && to.Place == plan.InResult && c.locationInValue():
		lines = []string{c.sprintf("yyVAL, yyVAL.yyloc = %s, yyVAL.yyloc", c.members(s.From))}
	case s.CopiesWhole:
		lines = []string{c.members(to) + " = " + c.members(s.From)}
	}
	if to.Tag.Member == "" {
		return lines
	}
	own := c.member(to, to.Tag.Member)
	switch member, _ := to.Tag.SplitMember(); s.How {
	case plan.Zero:
		if !isNew || s.CopiesWhole {
			lines = append(lines, c.member(to, member)+" = "+selector(zero, member))
		}
		for _, pointer := range plan.StepsBefore(to.Tag) {
			lines = append(lines, c.sprintf("yyAllocate(&%s)", c.member(to, pointer)))
		}
	case plan.Copy:
		lines = append(lines, own+" = "+c.read(s.From))
	case plan.Convert:
		lines = append(lines, fmt.Sprintf("%s, _ = interface{}(%s).(%s)", own, c.read(s.From), c.typeName(s.Type)))
	}
	return lines
}

// run returns the Go for an action.
func (c *clause) run(run *plan.Run, goesOn bool) []jen.Code {
	r := &expander{clause: c, Run: run, assignments: map[action.Span]*viewAssignment{}}
	code := trimmed(spec.Code{Text: r.text(), Pos: spec.Pos{Line: run.Action.Line}})
	body := quoted(code)
	if v := run.Result; v.Place == plan.InVariable && v.Tag.IsType() && v.Form != plan.Unused && !run.Action.Supplied && !run.Action.IsArrow {
		r.after = append(r.after, "_ = "+c.typedVariable(v)) // for staticcheck, if the outer action does not read it
	}

	// A clause cannot end in a label, nor safely in a comment, whose indentation
	// gofmt decides by what follows. A block can.
	lastLine := strings.TrimSpace(code.Text[strings.LastIndexByte(code.Text, '\n')+1:])
	endsOpenly := strings.HasSuffix(lastLine, ":") || strings.HasPrefix(lastLine, "//") || strings.HasSuffix(lastLine, "*/")
	goesOn = goesOn || len(r.after)+len(r.aliases.names) > 0
	if endsOpenly || c.declaresGoyaccNames || goesOn && run.Action.Declares {
		body = jen.Block(body)
	}
	if goesOn && run.Action.MayLeave {
		// Inside a switch of its own, the action may break or return, and what
		// comes after it is neither skipped nor unreachable.
		body = jen.Switch().Block(jen.Case(jen.True()).Block(body))
	}
	if len(r.aliases.names) > 0 {
		body = jen.Block(append(append(c.at(run.Line(), r.aliases.declaration()), body), statements(r.aliases.stores)...)...)
	}
	return append(append(c.at(run.Line(), r.before), body), statements(r.after)...)
}

// raise returns the Go for YYERROR. The token error takes the value and the
// location that the rule had so far.
func (c *clause) raise(run *plan.Run) string {
	steps := append([]string{"Nerrs++"}, c.stores...)
	if store, ok := c.Steps[len(c.Steps)-1].(*plan.Store); ok && run.Result == c.Result && !store.IsEarly {
		steps = append(steps, c.store(store)...)
	}
	if c.Settings.Locations {
		steps = append(steps, c.names.In("yyStack[yyTop].yyloc = yyLoc"))
	}
	return "{ " + strings.Join(steps, "; ") + c.names.In("; yyM.stage = yyRaising; goto yyDrive }")
}

// controls holds the Go for the references that are the same in every action.
var controls = map[action.Kind]string{
	action.ErrorOK:        "Errflag = 0",
	action.ClearLookahead: "yyrcvr.char, yytoken = -1, -1",
	action.Accept:         "goto ret0",
	action.Abort:          "goto ret1",
	action.Recovering:     "(Errflag != 0)",
}
