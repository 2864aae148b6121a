package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/codegen/internal/statecode"
	"github.com/gaur-yacc/gaur/codegen/internal/tables"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// The tables back end has a case for each reduction, in one switch. The code back end
// adds the states as code, and gives each reduction a label that those jump to.

// canFuseReductions reports whether the code of the states can make the reductions too. The driver keeps
// those of a parser that has to copy yyVAL at every step, or whose actions may set yystate.
func (g *generator) canFuseReductions() bool {
	return !g.plan.Copies.NeverInPlace && !g.plan.Copies.NamesState
}

func (g *generator) fusesReductions() bool { return g.coded != nil && g.canFuseReductions() }

// sharesLocDefault reports whether both the driver and the code of the states call a yyLocDefault of the user's.
func (g *generator) sharesLocDefault() bool {
	return g.fusesReductions() && g.Settings.Locations && g.Go.LocationType.Text != ""
}

// labelDeclarations returns yyHasLabel, if the driver needs it.
func (g *generator) labelDeclarations() []jen.Code {
	if !g.sharesLocDefault() {
		return nil
	}
	labelled, _ := g.sortReductions()
	return []jen.Code{jen.Var().Add(g.id("yyHasLabel")).Op("=").Index(jen.Lit(len(g.Rules))).Bool().ValuesFunc(func(values *jen.Group) {
		for _, r := range labelled {
			values.Lit(int(r.Number)).Op(":").True()
		}
	})}
}

// sortReductions returns those that get a label, and those that get a case.
func (g *generator) sortReductions() (labelled, cases []*plan.Reduction) {
	if !g.fusesReductions() {
		return nil, g.plan.Reductions
	}
	inCode := make([]bool, len(g.Rules))
	for id := range lalr.StateID(len(g.automaton.States)) {
		for i := 0; g.coded.Has(id) && i < len(g.automaton.States[id].Reductions); i++ {
			inCode[g.automaton.States[id].Reductions[i].Rule] = true
		}
	}
	for _, r := range g.plan.Reductions {
		switch {
		case r.OnlyPassesOn && !g.plan.Copies.CapturesStack:
		case inCode[r.Number]:
			labelled = append(labelled, r)
		default:
			cases = append(cases, r)
		}
	}
	return labelled, cases
}

// stateCode returns the code of the states.
func (g *generator) stateCode(t *tables.Tables, labelled []*plan.Reduction) statecode.Code {
	config := statecode.Config{Names: g.names, Tables: t, Selection: *g.coded, MayMirror: g.plan.Copies.MayMirror(), SwapsLexer: g.plan.Copies.SwapsLexer, Carry: g.carry}
	hasLabel := make([]bool, len(g.Rules))
	var rules []statecode.Labelled
	for _, r := range labelled {
		hasLabel[r.Number], rules = true, append(rules, statecode.Labelled{Rule: r.Number, Leaves: r.Steers})
	}
	if g.fusesReductions() {
		byLength := map[int][]string{}
		config.Reduce = func(rule spec.RuleID) ([]string, bool) {
			if hasLabel[rule] {
				return nil, false
			}
			key := len(g.Rules[rule].RHS)
			if _, isKnown := byLength[key]; !isKnown {
				before, after := g.around(key, false)
				byLength[key] = append(before, after...)
			}
			return byLength[key], true
		}
	}
	return statecode.Write(g.automaton, config, rules)
}

// carry returns the statements that give the slot above the top the value of a token; see statecode.Config.
func (g *generator) carry(token spec.SymbolID) (own, common []string) {
	slot, lval := g.names.In("yyStack[yyTop+1]"), g.names.In("*yyLval")
	if g.plan.Copies.NeverInPlace {
		return []string{g.names.In("yyMirror(&yyVAL, yyLval)"), g.names.In("yyMirror(&yyStack[yyTop+1], yyLval)")}, nil
	}
	return copies(g.plan.CarriedOnlyFor(&g.Symbols[token]), slot, lval), copies(g.commonMembers(), slot, lval)
}

// commonMembers returns those that the shift of any token carries, unless it mirrors them.
func (g *generator) commonMembers() plan.Members {
	if g.plan.Copies.NeverInPlace {
		return nil
	}
	return g.plan.Copies.Common
}

// around returns what the driver does before and after the action of a rule, for one of a known length.
// The first list ends by popping the symbols. usesLocation says that the action needs yyLoc.
func (g *generator) around(length int, usesLocation bool) (before, after []string) {
	isInline, skipsEmpty := g.offsetsOnly(), g.details.Tree != nil && length > 1 // a node begins after an empty first symbol
	first := g.names.Of("yyTop") + signed(1-length)
	spaced := strings.NewReplacer("+", " + ", "-", " - ").Replace(first) // as gofmt has it outside a call
	if g.Settings.LateErrors && length != 1 {
		before = append(before, g.names.In("if yytoken >= 0 {"), g.sprintf("\tyyM.undo.add(yyFrames, %s)", first), "}")
	}
	if length != 1 {
		before = append(before, g.sprintf("yyTop = %s", spaced))
	}
	if zeroes := copies(g.plan.Copies.Common, g.names.In("yyStack[yyTop]"), g.names.Of("yyNoValue")); length == 0 && len(zeroes) > 0 {
		if g.plan.Copies.MayMirror() { // then a pointer may show what the slot holds during the action
			zeroes = slices.Concat([]string{g.names.In("if yyInPlace {")}, statecode.Indented(zeroes), []string{"}"})
		}
		before = append(before, zeroes...)
	}
	slots := g.sprintf("yyStack[yyTop-1:yyTop%s], %d", signed(length), length)
	switch isBuiltIn := g.Go.LocationType.Text == ""; {
	case !g.Settings.Locations, length == 1 && isBuiltIn && !usesLocation:
	case !usesLocation && isBuiltIn && isInline && length > 0 && !skipsEmpty:
		after = append(after, g.sprintf("yyStack[yyTop].yyloc.End = yyStack[yyTop%s].yyloc.End", signed(length-1)))
	case isInline:
		start := g.names.In("yyStack[yyTop].yyloc.Start")
		if length == 0 {
			start = g.names.In("yyStack[yyTop-1].yyloc.End")
		}
		before = append(before, g.sprintf("yyLoc.Start, yyLoc.End = %s, yyStack[yyTop%s].yyloc.End", start, signed(length-1)))
		if skipsEmpty {
			before = append(before, g.names.In("if yyLoc.Start == yyStack[yyTop].yyloc.End {"), g.sprintf("\tyyLocDefault(&yyLoc, %s)", slots), "}")
		}
		after = append(after, g.names.In("yyStack[yyTop].yyloc = yyLoc"))
	default:
		before = append(before, g.names.In("yyLoc = yyStack[yyTop].yyloc"), g.sprintf("yyLocDefault(&yyLoc, %s)", slots))
		after = append(after, g.names.In("yyStack[yyTop].yyloc = yyLoc"))
	}
	return before, after
}

// signed returns a number as a term of a sum, or "" for 0.
func signed(n int) string {
	if n == 0 {
		return ""
	}
	return fmt.Sprintf("%+d", n)
}

func (g *generator) label(r *plan.Reduction) string {
	return g.names.Of(fmt.Sprint("yyRule", r.Number))
}

// formatLabelled returns each reduction under its label, and ending in the jump to its exit.
func (g *generator) formatLabelled(reductions []*plan.Reduction, exits map[spec.RuleID]string) ([][]byte, error) {
	blocks := make([][]byte, len(reductions))
	return blocks, inParallel(len(reductions), func(i int) (err error) {
		r := reductions[i]
		c := g.newClause(r)
		before, after := g.around(len(r.Rule.RHS), c.usesLocation())
		if c.before, c.after = before, after; r.Named["yynt"] {
			c.before = append(c.before, c.sprintf("yynt = %d", r.Number))
		}
		c.isLabelled = true
		label := jen.Id(g.label(r)).Op(":").Comment(spell.Rule(g.Grammar, r.Number))
		body := jen.Func().Id("_").Params().Block(label, jen.Block(c.code()...), jen.Goto().Id(exits[r.Number]))
		if blocks[i], err = layout.Format(draft(body), "func _() {\n", 1, g.options.GrammarPath); err != nil {
			return g.badGo(c.pos(), err)
		}
		return nil
	})
}

// usesLocation reports whether the steps may see or change @$, or change what it is worked out from.
func (c *clause) usesLocation() bool {
	return !c.IsFlat || c.Rule.Origin.Kind == spec.Shorthand && !c.hasRun() || c.Distinct.Has(plan.LocationMember) || c.namesStack() ||
		c.anyRun(func(run *plan.Run) bool {
			return slices.ContainsFunc(run.Action.Refs, func(ref action.Ref) bool {
				isPlainRead := ref.Access == action.Read && !ref.Called && !ref.Captured
				return ref.Kind == action.ResultLocation || ref.Kind == action.RaiseError || (ref.Kind == action.SymbolLocation || ref.Kind.IsValue() && ref.Tag.IsZero()) && !isPlainRead
			})
		})
}

func (c *clause) namesStack() bool {
	return c.Named["yyVAL"] || c.Named["yyDollar"] || c.Named["yyS"] || c.Named["yyrcvr"]
}

// jumpsToLabels returns the cases by which the driver reaches the labelled reductions.
func (g *generator) jumpsToLabels(reductions []*plan.Reduction) (lines []string) {
	for _, r := range reductions {
		lines = append(lines, fmt.Sprintf("\tcase %d:", r.Number), "\t\tgoto "+g.label(r))
	}
	return lines
}

// The time that Go takes to compile a function grows faster than its size. So many states keep a parser
// within about twice the time and memory of goyacc's, which grow with the rules; docs/performance.md has the figures.
const (
	leastCodedStates   = 170
	rulesPerCodedState = 16
	busyStates         = 96
)

// chooseCodedStates returns which states get code, or nil for the tables back end.
func (g *generator) chooseCodedStates() *statecode.Selection {
	s := &statecode.Selection{Coded: leastCodedStates + len(g.Rules)/rulesPerCodedState, Busy: busyStates}
	switch backend := g.details.Backend; {
	case g.plan.Copies.LendsControl: // the code of the states counts on being the only one to use those
		return nil
	case backend == "code":
		s.Coded = len(g.automaton.States)
	case backend == "tables", !g.canFuseReductions():
		return nil
	}
	if g.Lexer != nil || g.Settings.GLR || g.exactErrors() || g.hasFallback() {
		s.Busy = 0 // there is more to reading a token than a call
	}
	s.Ranks = statecode.Ranks(g.automaton)
	return s
}
