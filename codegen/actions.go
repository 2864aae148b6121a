package codegen

import (
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/spec"
)

// formatCases returns the case clause of each action that has something to do.
func (g *generator) formatCases(plans []*actionPlan) ([][]byte, error) {
	clauses := make([][]byte, len(plans))
	return clauses, inParallel(len(plans), func(i int) (err error) {
		if p := plans[i]; !p.isBlank() || p.rule == nil || g.values.capturesStack && p.rule.Action != nil || g.startsResult(p.rule) {
			clauses[i], err = g.formatCase(p)
		}
		return err
	})
}

func (g *generator) formatCase(p *actionPlan) ([]byte, error) {
	c := &clause{generator: g, actionPlan: p, locals: map[local]string{}, putsBack: map[string]bool{}, taken: map[string]bool{}}
	code := c.code()
	// A clause cannot end in a label, nor safely in a comment, whose indentation
	// gofmt decides by what follows. A block can.
	lastLine := code.Text[strings.LastIndexByte(code.Text, '\n')+1:]
	body := quoted(code)
	if c.needsScope || strings.HasSuffix(lastLine, ":") || strings.HasPrefix(strings.TrimSpace(lastLine), "//") || strings.HasSuffix(lastLine, "*/") {
		body = jen.Block(body)
	}
	if len(c.after) > 0 && p.mayLeave {
		// Inside a switch of its own, the action may break or return, and what
		// comes after it is neither skipped nor unreachable.
		body = jen.Switch().Block(jen.Case(jen.True()).Block(body))
	}
	label := jen.Id("default").Op(":")
	if p.rule != nil {
		label = jen.Id("case").Lit(int(p.number)).Op(":").Comment(spell.Rule(g.Grammar, p.number))
	}
	lines := slices.Concat([]jen.Code{label}, statements(c.before), []jen.Code{body}, statements(c.after))
	text, err := layout.Format(draft(jen.Func().Id("_").Params().Block(jen.Switch().Block(lines...))), "\tswitch {\n", 2, g.options.GrammarPath)
	if err != nil {
		return nil, g.badGo(p.Pos, err)
	}
	return text, nil
}

// A clause is an action on its way to Go, with the statements it needs around it.
type clause struct {
	*generator
	*actionPlan
	before, after []string
	locals        map[local]string
	taken         map[string]bool // the names of the locals
	putsBack      map[string]bool // the statements of after that store a typed operand
	stores        []string        // what puts the members of $$ on the stack, after those
	last          []string        // and then a typed $$
	needsScope    bool            // before declares a name that the action may declare too
}

// code returns the action with its references replaced, on the same lines.
func (c *clause) code() spec.Code {
	if c.rule != nil {
		c.pop()
	}
	if c.Action != c.Go.InitialAction {
		c.copyResult()
		c.declareGoyaccNames()
	}
	text := replaceRefs(c.Action, c.expand)
	if c.rule != nil && c.startsResult(c.rule) {
		c.typedResult(c.types.typeOf[c.rule.LHS], refUse{})
	}
	c.after = slices.Concat(c.after, c.stores, c.last)
	return trimmed(spec.Code{Text: text, Pos: c.Pos})
}

// pop adds the statement that the driver's default case has for any rule.
func (c *clause) pop() {
	lhs := int(c.rule.LHS) - c.NumTokens
	if len(c.rule.RHS) == 1 {
		c.before = append(c.before, c.sprintf("yyLHS = %d", lhs))
		return
	}
	c.before = append(c.before, c.sprintf("yyTop, yyLHS = %s, %d", c.index(1-len(c.rule.RHS)), lhs))
	if c.mayLeave && !c.SetsResult {
		c.before = append(c.before, c.names.In("_ = yyTop")) // or staticcheck finds it unused
	}
}

// copyResult copies, from $1 to yyVAL and back, the members in which the action
// may make the two differ.
func (c *clause) copyResult() {
	var loaded, stored memberSet
	stored.add(c.distinct.sorted()...)
	raises := c.hasRef(func(r spec.Ref) bool { return r.Kind == spec.RaiseError })
	for _, member := range stored.sorted() {
		switch {
		case c.values.neverInPlace && c.values.mirrored.has(member): // the driver does it
			delete(stored, member)
			if member == wholeValue {
				stored = nil
			}
		case raises || c.named["yyVAL"] || member == wholeValue || member != assignedMember(c.Action):
			loaded.add(member)
		}
	}
	result, slot, first := c.names.Of("yyVAL"), c.names.In("*yyResult"), c.names.In("*yyResult")
	if c.rule != nil && len(c.rule.RHS) == 0 {
		first = c.names.Of("yyNoValue")
	}
	c.before = append(c.before, loaded.copies(result, first)...)
	c.stores = stored.copies(slot, result)
	if c.locationInValue() {
		c.before = append(c.before, c.names.In("yyVAL.yyloc = yyLoc"))
		c.stores = append(c.stores, c.names.In("yyLoc = yyVAL.yyloc"))
	}
}

func (c *clause) hasRef(matches func(spec.Ref) bool) bool {
	return slices.ContainsFunc(c.Refs, matches)
}

// locationInValue reports whether the action can reach @$ as the member yyloc of
// yyVAL. Otherwise @$ is a variable of its own, which $$ = $2 leaves alone.
func (c *clause) locationInValue() bool {
	if !c.Settings.Locations || c.Action == c.Go.InitialAction {
		return false
	}
	isWhole := func(ref spec.Ref) bool { return ref.Kind == spec.ResultValue && ref.Tag.IsZero() }
	return c.distinct[locationMember] || c.named["yyVAL"] && !c.hasRef(isWhole) || c.distinct[wholeValue] && strings.Contains(c.Text, locationMember)
}

// declareGoyaccNames declares those of goyacc's variables that the driver does
// without, if the action mentions them.
func (c *clause) declareGoyaccNames() {
	first, last, end := c.index(c.offset(0)), c.index(c.offset(c.Before)), c.index(c.offset(c.Before+1))
	if c.rule == nil { // %after-reduce serves all rules
		end = c.names.In("yyTop+int(yyHere.length)")
		last = end + "-1"
	}
	declare := func(name, value string) {
		if c.named[name] {
			c.before = append(c.before, c.names.Of(name)+" := "+value, "_ = "+c.names.Of(name))
			c.needsScope = true
		}
	}
	declare("yyp", c.index(-1))
	declare("yypt", last)
	if dollar := c.sprintf("yyStack[%s:%s]", first, end); c.values.capturesStack && (c.rule == nil || c.rule.Action != nil) {
		c.before = append(c.before, c.sprintf("yyDollar = %s", dollar))
	} else {
		declare("yyDollar", dollar)
		declare("yyS", c.names.Of("yyStack"))
	}
}
