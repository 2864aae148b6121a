package codegen

import (
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// formatCases returns the case clause of each reduction.
func (g *generator) formatCases(reductions []*plan.Reduction) ([][]byte, error) {
	clauses := make([][]byte, len(reductions))
	return clauses, inParallel(len(reductions), func(i int) (err error) {
		clauses[i], err = g.formatCase(reductions[i])
		return err
	})
}

func (g *generator) formatCase(r *plan.Reduction) ([]byte, error) {
	label := jen.Id("default").Op(":")
	if r.Rule != nil {
		label = jen.Id("case").Lit(int(r.Number)).Op(":").Comment(spell.Rule(g.Grammar, r.Number))
	}
	c := g.newClause(r)
	if r.Rule != nil {
		c.pop()
	}
	text, err := layout.Format(draft(jen.Func().Id("_").Params().Block(jen.Switch().Block(append([]jen.Code{label}, c.code()...)...))), "\tswitch {\n", 2, g.options.GrammarPath)
	if err != nil {
		return nil, g.badGo(c.pos(), err)
	}
	return text, nil
}

// A clause prints the steps of one reduction as Go.
type clause struct {
	*generator
	*plan.Reduction
	before    []string       // statements that prepare for all steps
	after     []string       // and that end the reduction
	stores    []string       // those that put the members of $$ on the stack
	variables map[any]string // by what they stand for
	taken     map[string]bool
	inlined   int // how many names have been made for the inlined parts

	declaresGoyaccNames bool
	isLabelled          bool // it is no case of the driver, which would have set yyResult
	isFunction          bool // likewise, and yyVAL is a pointer; see functions.go
	usesResult          bool
}

func (g *generator) newClause(r *plan.Reduction) *clause {
	return &clause{generator: g, Reduction: r, variables: map[any]string{}, taken: map[string]bool{}}
}

func (c *clause) pos() spec.Pos {
	if c.Rule != nil && c.Rule.Action != nil {
		return c.Rule.Action.Pos
	}
	return spec.Pos{Line: c.Line, Column: 1}
}

// code returns all the statements.
func (c *clause) code() []jen.Code {
	popped := len(c.before)
	if c.Result.Place != plan.InLval {
		c.copyResult()
		c.declareGoyaccNames()
	}
	// What follows the action has to come after the members are stored, since a copy of all of them would undo it.
	steps, after := c.Steps, slices.Clone(c.stores)
	if last := len(steps) - 1; last >= 0 {
		if store, ok := steps[last].(*plan.Store); ok && !store.IsEarly {
			steps, after = steps[:last], append(after, c.store(store)...)
		}
	}
	if c.Unpins {
		after = append(after, c.setInResult(plan.PinMember, "nil", false)...)
	}
	after = append(after, c.after...)
	body := c.steps(steps, len(after) > 0 || c.isLabelled || c.isFunction)
	if c.isLabelled && c.usesResult {
		c.before = slices.Insert(c.before, popped, c.names.In("yyResult = &yyStack[yyTop]"))
	} else if c.isFunction && c.usesResult {
		c.before = slices.Insert(c.before, popped, c.names.In("yyResult := &yyStack[yyTop]"))
	}
	code := slices.Concat(preparations(c.before), body, statements(after))
	if !c.hasRun() {
		code = slices.Insert(code, len(c.before), jen.Code(quoted(spec.Code{Pos: spec.Pos{Line: c.Line}}))) // which gives the lines their place
	}
	return code
}

func (c *clause) hasRun() bool { return c.anyRun(func(*plan.Run) bool { return true }) }

func (c *clause) anyRun(matches func(*plan.Run) bool) bool {
	for run := range c.Runs {
		if matches(run) {
			return true
		}
	}
	return false
}

// pop adds the statement that the driver's default case has for any rule.
func (c *clause) pop() {
	lhs := int(c.Rule.LHS) - c.NumTokens
	if len(c.Rule.RHS) == 1 {
		c.before = append(c.before, c.sprintf("yyLHS = %d", lhs))
		return
	}
	c.before = append(c.before, c.sprintf("yyTop, yyLHS = %s, %d", c.index(plan.Slot{Offset: 1 - len(c.Rule.RHS)}), lhs))
	if c.anyRun(func(run *plan.Run) bool { return run.Action.MayEndParse }) {
		c.before = append(c.before, c.names.In("_ = yyTop")) // or staticcheck finds it unused
	}
}

// copyResult copies, from $1 to yyVAL and back, the members in which the actions
// may make the two differ.
func (c *clause) copyResult() {
	if c.usesResult = c.AssignsInPlace; c.AssignsInPlace {
		return
	}
	var loaded, stored plan.Members
	raises := c.anyRun(func(run *plan.Run) bool { return run.Action.Has(action.RaiseError) })
	for _, member := range c.Distinct.Sorted() {
		if c.plan.Copies.NeverInPlace && c.plan.Copies.Mirrored.Has(member) {
			continue // the driver does it
		}
		if stored.Add(member); raises || c.Named["yyVAL"] || member == plan.WholeValue || member != c.Assigned {
			loaded.Add(member)
		}
	}
	result, slot, first := c.wholeResult(), c.names.In("*yyResult"), c.names.In("*yyResult")
	if c.Rule != nil && len(c.Rule.RHS) == 0 {
		first = c.names.Of("yyNoValue")
	}
	c.before, c.stores = append(c.before, copies(loaded, result, first)...), copies(stored, slot, result)
	if c.usesResult = len(stored) > 0; c.locationInValue() {
		c.before, c.stores = append(c.before, c.names.In("yyVAL.yyloc = yyLoc")), append(c.stores, c.names.In("yyLoc = yyVAL.yyloc"))
	}
}

// wholeResult returns yyVAL, as an operand for selector.
func (c *clause) wholeResult() string {
	if c.isFunction {
		return c.names.In("*yyVAL")
	}
	return c.names.Of("yyVAL")
}

// locationInValue reports whether an action can reach @$ as the member yyloc of
// yyVAL. Otherwise @$ is a variable of its own, which $$ = $2 leaves alone.
func (c *clause) locationInValue() bool {
	if !c.Settings.Locations || c.Result.Place == plan.InLval {
		return false
	}
	usesWhole := func(run *plan.Run) bool {
		return slices.ContainsFunc(run.Targets, func(t plan.Target) bool { return t.Value == c.Result && t.As.IsZero() })
	}
	mentionsMember := func(run *plan.Run) bool { return strings.Contains(run.Action.Text, plan.LocationMember) }
	return c.Distinct[plan.LocationMember] || c.Named["yyVAL"] && !c.anyRun(usesWhole) || c.Distinct[plan.WholeValue] && c.anyRun(mentionsMember)
}

// declareGoyaccNames declares those of goyacc's variables that the driver does
// without, if an action mentions them.
func (c *clause) declareGoyaccNames() {
	indexOf := func(n int) string { return c.index(plan.Slot{Offset: c.OffsetOf(n)}) }
	first, last, end := indexOf(0), indexOf(c.Before), indexOf(c.Before+1)
	if c.Rule == nil { // %after-reduce serves all rules
		end = c.names.In("yyTop+int(yyHere.length)")
		last = end + "-1"
	}
	declare := func(name, value string) {
		if c.Named[name] {
			c.before, c.declaresGoyaccNames = append(c.before, c.names.Of(name)+" := "+value, "_ = "+c.names.Of(name)), true
		}
	}
	declare("yyp", c.index(plan.Slot{Offset: -1}))
	declare("yypt", last)
	if dollar := c.sprintf("yyStack[%s:%s]", first, end); c.plan.Copies.CapturesStack && (c.Rule == nil || c.Rule.Action != nil) {
		c.before = append(c.before, c.sprintf("yyDollar = %s", dollar))
	} else {
		declare("yyDollar", dollar)
		declare("yyS", c.names.Of("yyStack"))
	}
}

// copies returns the statements that copy some members from one value to another.
// The values are Go operands such as v or *p.
func copies(members plan.Members, to, from string) (statements []string) {
	for _, member := range members.Sorted() {
		statements = append(statements, selector(to, member)+" = "+selector(from, member))
	}
	return statements
}

// selector returns the Go for a member of a value, or for the value if there is no member.
func selector(value, member string) string {
	if member == plan.WholeValue {
		return value
	}
	return strings.TrimPrefix(value, "*") + "." + member
}
