package codegen

import (
	"cmp"
	"fmt"
	"go/ast"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/codegen/internal/statecode"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// Go compiles a giant function slowly, on one core, and inlines next to nothing into it. So the code
// back end moves the steps of a reduction into a function of its own, where nothing can tell:
//
//	yyRule7: // sum: sum '+' term
//		yyTop = yyTop - 2
//		yyReduce7(yyStack, yyTop, &yyVAL)

// findFunctions returns the reductions that get a function.
func (g *generator) findFunctions() map[*plan.Reduction]bool {
	if !g.fusesReductions() || g.plan.Copies.CapturesStack {
		return nil
	}
	shared, sharesLocation, found := g.sharedVariables(), g.Settings.Locations && g.sharesLocation(), map[*plan.Reduction]bool{}
	for _, r := range g.plan.Reductions {
		c := g.newClause(r)
		found[r] = c.anyRun(isCostly) && !c.locationInValue() && !(sharesLocation && c.usesLocation()) && (r.IsFlat || g.plan.Choices == 0) &&
			!c.anyRun(func(run *plan.Run) bool { return needsDriver(run.Action, shared) })
	}
	return found
}

// isCostly reports whether an action has a call or a composite literal. One more call costs little beside those.
func isCostly(run *plan.Run) bool {
	if run.Action.Body == nil {
		return false
	}
	for node := range ast.Preorder(run.Action.Body) {
		switch node.(type) {
		case *ast.CallExpr, *ast.CompositeLit:
			return true
		}
	}
	return false
}

// sharedVariables returns those of the function that runs the actions for which a copy would not do.
func (g *generator) sharedVariables() []string {
	shared := []string{"Errflag", "Nerrs"}
	for _, name := range plan.GoyaccVariables {
		if name != "yylex" || g.plan.Copies.SwapsLexer {
			shared = append(shared, name, g.names.Of(name))
		}
	}
	for _, param := range g.Go.Params {
		if g.mayChange(param) {
			shared = append(shared, param.Name)
		}
	}
	return shared
}

// mayChange reports whether an action of the parser or the lexer may change a %parse-param itself.
func (g *generator) mayChange(param spec.Param) bool {
	changes := func(a *action.Action) bool {
		return slices.ContainsFunc(a.Names, func(n action.Name) bool { return n.Text == param.Name && g.scope.MayChange(param.Type.Text, n.Use) })
	}
	for _, r := range g.plan.All() {
		for run := range r.Runs {
			if changes(run.Action) {
				return true
			}
		}
	}
	return g.Lexer != nil && slices.ContainsFunc(slices.Collect(scanner.Actions(g.Lexer)), changes)
}

// needsDriver reports whether an action has to stay in the function that runs the actions.
func needsDriver(a *action.Action, shared []string) bool {
	return a.Body == nil || a.MayEndParse || a.Defers || slices.ContainsFunc(shared, func(name string) bool { return uses(a, name) }) ||
		slices.ContainsFunc(a.Refs, func(ref action.Ref) bool { return controls[ref.Kind] != "" || ref.Kind == action.RaiseError })
}

// sharesLocation reports whether some action may keep a pointer into the driver's @$, as a method of that may.
func (g *generator) sharesLocation() bool {
	const builtIn = "struct{ FirstLine, FirstColumn, LastLine, LastColumn, Start, End int }"
	return slices.ContainsFunc(g.plan.All(), func(r *plan.Reduction) bool {
		return g.newClause(r).anyRun(func(run *plan.Run) bool {
			return slices.ContainsFunc(run.Action.Refs, func(ref action.Ref) bool {
				return ref.Kind == action.ResultLocation && g.scope.MayTakeAddress(cmp.Or(g.Go.LocationType.Text, builtIn), ref.Use)
			})
		})
	})
}

// A handover is what the function of a reduction gets from the driver.
type handover struct {
	params      []jen.Code
	args        []string
	hasLocation bool // it gets @$, and returns it
}

func (c *clause) handover() (h handover) {
	pass := func(name, goType string) {
		h.params, h.args = append(h.params, jen.Id(name).Op(goType)), append(h.args, name)
	}
	passOwn := func(name, goType string) { pass(c.names.Of(name), c.names.In(goType)) }
	anyUses := func(names ...string) bool {
		return c.anyRun(func(run *plan.Run) bool {
			return slices.ContainsFunc(names, func(name string) bool { return uses(run.Action, name) })
		})
	}
	passOwn("yyStack", "[]yySymType")
	passOwn("yyTop", "int")
	if !c.AssignsInPlace {
		passOwn("yyVAL", "*yySymType")
		h.args[len(h.args)-1] = c.names.In("&yyVAL")
	}
	if anyUses("yylex", c.names.Of("yylex")) {
		passOwn("yylex", "yyLexer")
	}
	if h.hasLocation = c.Settings.Locations && c.usesLocation(); h.hasLocation {
		passOwn("yyLoc", "yyPosition")
	}
	if len(c.plan.Types.With(plan.InOwnStack)) > 0 {
		passOwn("yyTyped", "*yyTypedStacks")
	}
	for _, param := range c.Go.Params {
		if anyUses(param.Name) {
			pass(c.hiders.rename(param.Name), param.Type.Text)
		}
	}
	return h
}

func (c *clause) functionName() string { return c.names.Of(fmt.Sprint("yyReduce", c.Number)) }

// call returns the statements of a reduction that has a function.
func (c *clause) call() []string {
	h := c.handover()
	call := c.functionName() + "(" + strings.Join(h.args, ", ") + ")"
	if h.hasLocation {
		call = c.names.In("yyLoc = ") + call
	}
	return slices.Concat(c.before, []string{call}, c.after)
}

// callsInCases returns the driver's case for each of some reductions. Like the states they are plain
// text without line directives, each of which would slow the compiler down.
func (g *generator) callsInCases(reductions []*plan.Reduction) (lines []string) {
	for _, r := range reductions {
		c := g.newClause(r)
		c.pop()
		lines = append(append(lines, fmt.Sprintf("\tcase %d:", r.Number)), statecode.Indented(statecode.Indented(c.call()))...)
	}
	return lines
}

// callsUnderLabels is callsInCases for the code of the states.
func (g *generator) callsUnderLabels(reductions []*plan.Reduction, exits map[spec.RuleID]string) (lines []string) {
	for _, r := range reductions {
		c := g.newClause(r)
		c.before, c.after = g.around(len(r.Rule.RHS), c.usesLocation())
		lines = append(lines, g.label(r)+": // "+spell.Rule(g.Grammar, r.Number))
		lines = append(lines, statecode.Indented(append(c.call(), "goto "+exits[r.Number]))...)
	}
	return lines
}

// withFunctions parts some reductions into those that have a function and the others.
func (g *generator) withFunctions(reductions []*plan.Reduction) (with, without []*plan.Reduction) {
	for _, r := range reductions {
		if g.functions[r] {
			with = append(with, r)
		} else {
			without = append(without, r)
		}
	}
	return with, without
}

// formatFunctions returns those of the reductions.
func (g *generator) formatFunctions() ([][]byte, error) {
	reductions, _ := g.withFunctions(g.plan.Reductions)
	texts := make([][]byte, len(reductions))
	return texts, inParallel(len(reductions), func(i int) (err error) {
		c := g.newClause(reductions[i])
		h := c.handover()
		c.isFunction = true
		signature := jen.Func().Id(c.functionName()).Params(h.params...)
		if h.hasLocation {
			signature.Add(c.id("yyPosition"))
			// The first is for staticcheck, as the action may begin by assigning @$.
			c.before, c.after = []string{c.names.In("_ = yyLoc")}, []string{c.names.In("return yyLoc")}
		}
		// A block of coverage begins at the brace, so that has to be on the action's line.
		declaration := quoted(spec.Code{Pos: c.pos()}).Add(signature).Op("{").Comment(spell.Rule(g.Grammar, c.Number)).Line()
		for _, statement := range c.code() {
			declaration.Add(statement).Line()
		}
		if texts[i], err = layout.Format(draft(declaration.Op("}")), draftClause, 0, g.options.GrammarPath); err != nil {
			return g.badGo(c.pos(), err)
		}
		return nil
	})
}
