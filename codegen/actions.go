package codegen

import (
	"cmp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/spec"
)

// formatCases returns the case clause of each action, formatted on all cores.
func (g *generator) formatCases(plans []*actionPlan) ([][]byte, error) {
	clauses, errs := make([][]byte, len(plans)), make([]error, len(plans))
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(plans)) {
		workers.Add(1)
		go func() {
			defer workers.Done()
			for i := int(next.Add(1)) - 1; i < len(plans); i = int(next.Add(1)) - 1 {
				clauses[i], errs[i] = g.formatCase(plans[i])
			}
		}()
	}
	workers.Wait()
	return clauses, cmp.Or(errs...)
}

func (g *generator) formatCase(p *actionPlan) ([]byte, error) {
	c := &clause{generator: g, actionPlan: p, locals: map[local]string{}}
	code := c.code()
	// A clause cannot end in a label, nor safely in a comment, whose indentation
	// gofmt decides by what follows. A block can.
	lastLine := code.Text[strings.LastIndexByte(code.Text, '\n')+1:]
	body := quoted(code)
	if c.needsScope || strings.HasSuffix(lastLine, ":") || strings.HasPrefix(strings.TrimSpace(lastLine), "//") || strings.HasSuffix(lastLine, "*/") {
		body = jen.Block(body)
	}
	label := jen.Default()
	if p.rule != nil {
		label = jen.Case(jen.Lit(int(p.number)))
	}
	if len(c.after) > 0 && mayLeave(code.Text) {
		// Inside a switch of its own, the action may break or return, and what
		// comes after it is neither skipped nor unreachable.
		body = jen.Switch(g.id("yynt")).Block(jen.Case(jen.Lit(int(p.number))).Block(body))
	}
	function := jen.Func().Id("_").Params().Block(jen.Switch().Block(label.Block(slices.Concat(c.before, []jen.Code{body}, c.after)...)))
	text, err := layout.Format(draft(function), "\tswitch {\n", 2, g.options.GrammarPath)
	if err != nil {
		return nil, g.badGo(p.Pos, err)
	}
	return text, nil
}

// mayLeave reports whether code might not run on to its end.
func mayLeave(code string) bool {
	return slices.ContainsFunc([]string{"break", "return", "goto", "panic", "for", "select"}, func(word string) bool {
		return driver.Mentions(code, word)
	})
}

// A clause is an action on its way to Go, with the statements it needs around it.
type clause struct {
	*generator
	*actionPlan
	before, after []jen.Code
	locals        map[local]string
	location      string // the local for @$, if it has one
	needsScope    bool   // before declares a name that the action may declare too
}

// code returns the action with its references replaced, on the same lines.
func (c *clause) code() spec.Code {
	if c.rule != nil {
		c.before = append(c.before, c.pop())
		if len(c.rule.RHS) != 1 && !c.SetsResult && (mayLeave(c.Text) || strings.Contains(c.Text, "YYA")) {
			c.before = append(c.before, jen.Id("_").Op("=").Add(c.id("yyTop"))) // or staticcheck finds it unused
		}
	}
	if c.copiesResult {
		c.before = append(c.before, c.copyShared("yyVAL", "*yyResult")...)
		if c.Settings.Locations && len(c.rule.RHS) > 0 {
			c.before = append(c.before, c.id("yyResult").Dot("yyloc").Op("=").Add(c.id("yyM")).Dot("firstLocation"))
		}
	}
	if c.copiesFirst {
		c.before = append(c.before, c.id("yyFirst").Op("=").Add(c.top()))
		if c.Settings.Locations {
			c.before = append(c.before, jen.Op(c.names.In("yyFirst.yyloc = yyM.firstLocation")))
		}
	}
	c.setLocationAside()
	c.declareGoyaccNames()

	var text strings.Builder
	done := 0
	for _, ref := range c.Refs {
		text.WriteString(c.Text[done:ref.Start])
		text.WriteString(c.expand(ref))
		done = ref.End
	}
	text.WriteString(c.Text[done:])

	if c.rule != nil && c.resetsResult(c.rule) {
		c.boxed(spec.Ref{Kind: spec.ResultValue, Tag: c.Symbols[c.rule.LHS].Tag})
	}
	if c.copiesResult {
		c.after = append(c.after, c.copyShared("*yyResult", "yyVAL")...)
	}
	if c.rule != nil && driver.Mentions(c.Text, c.names.Of("yystate")) {
		// To goyacc's actions it is the state after the reduction, and they may change it.
		c.before = append(c.before, jen.Op(c.names.In("yystate = yyGoto(yyFrames[yyTop-1], yyLHS)")))
		c.after = append(c.after, jen.Goto().Add(c.id("yyEnter")))
	}
	return trimmed(spec.Code{Text: text.String(), Pos: c.Pos})
}

// copyShared returns statements that copy as much of a value as the action needs
// to keep $$ and $1 apart.
func (c *clause) copyShared(to, from string) (statements []jen.Code) {
	to, from = c.names.In(to), c.names.In(from)
	members, ok := c.sharedMembers(c.actionPlan)
	if !ok {
		return []jen.Code{jen.Op(to).Op("=").Op(from)}
	}
	for _, member := range members {
		statements = append(statements, jen.Id(strings.TrimPrefix(to, "*")).Dot(member).Op("=").Id(strings.TrimPrefix(from, "*")).Dot(member))
	}
	return statements
}

// setLocationAside keeps @$ in a local where $$ is a whole value, since $$ = $2
// must not change it. An action that names the member has it in its own hands.
func (c *clause) setLocationAside() {
	isWhole := func(ref spec.Ref) bool { return ref.Kind == spec.ResultValue && ref.Tag.IsZero() }
	if !c.Settings.Locations || !slices.ContainsFunc(c.Refs, isWhole) || driver.Mentions(c.Text, "yyloc") {
		return
	}
	member := c.expand(spec.Ref{Kind: spec.ResultLocation})
	c.location = c.names.Of("yyOwnLocation")
	c.before = append(c.before, jen.Id(c.location).Op(":=").Op(member))
	c.after = append(c.after, jen.Op(member).Op("=").Id(c.location))
}

// pop returns the statement that the driver's default case has for any rule.
func (c *clause) pop() jen.Code {
	lhs := jen.Lit(int(c.rule.LHS) - c.NumTokens)
	if len(c.rule.RHS) == 1 {
		return c.id("yyLHS").Op("=").Add(lhs)
	}
	return jen.List(c.id("yyTop"), c.id("yyLHS")).Op("=").List(jen.Op(c.index(1-len(c.rule.RHS))), lhs)
}

// declareGoyaccNames declares those of goyacc's variables that the driver does
// without, if the action mentions them.
func (c *clause) declareGoyaccNames() {
	if c.rule == nil {
		return
	}
	declare := func(name string, value func() *jen.Statement) {
		if driver.Mentions(c.Text, c.names.Of(name)) {
			c.before = append(c.before, c.id(name).Op(":=").Add(value()), jen.Id("_").Op("=").Add(c.id(name)))
			c.needsScope = true
		}
	}
	declare("yyS", func() *jen.Statement { return c.id("yyStack") })
	declare("yyp", func() *jen.Statement { return jen.Op(c.index(-1)) })
	declare("yypt", func() *jen.Statement { return jen.Op(c.index(c.offset(c.Before))) })
	declare("yyDollar", func() *jen.Statement {
		return c.id("yyStack").Index(jen.Op(c.index(c.offset(0))), jen.Op(c.index(c.offset(c.Before+1))))
	})
}
