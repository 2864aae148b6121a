package codegen

import (
	"cmp"
	"fmt"
	"runtime"
	"slices"
	"strconv"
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
	if strings.HasSuffix(lastLine, ":") || strings.HasPrefix(strings.TrimSpace(lastLine), "//") || strings.HasSuffix(lastLine, "*/") {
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
}

// A local is a variable that stands for a member or a boxed value in a slot.
type local struct {
	slot, member, goType string
	isResult             bool // $$ and $1 have one slot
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
		c.before = append(c.before, c.id("yyVAL").Op("=").Add(c.top()))
		if c.Settings.Locations && len(c.rule.RHS) > 0 {
			c.before = append(c.before, c.id("yyResult").Dot("yyloc").Op("=").Add(c.id("yyM")).Dot("firstLocation"))
		}
	}
	if c.copiesFirst {
		c.before = append(c.before, c.id("yyFirst").Op("=").Add(c.top()))
	}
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
		c.after = append(c.after, c.top().Op("=").Add(c.id("yyVAL")))
	}
	if c.rule != nil && driver.Mentions(c.Text, c.names.Of("yystate")) {
		// To goyacc's actions it is the state after the reduction, and they may change it.
		c.before = append(c.before, jen.Op(c.names.In("yystate = yyGoto(yyFrames[yyTop-1], yyLHS)")))
		c.after = append(c.after, jen.Goto().Add(c.id("yyEnter")))
	}
	return trimmed(spec.Code{Text: text.String(), Pos: c.Pos})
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
		}
	}
	declare("yyp", func() *jen.Statement { return jen.Op(c.index(-1)) })
	declare("yypt", func() *jen.Statement { return jen.Op(c.index(c.offset(c.Before))) })
	declare("yyDollar", func() *jen.Statement {
		return c.id("yyS").Index(jen.Op(c.index(c.offset(0))), jen.Op(c.index(c.offset(c.Before+1))))
	})
}

// index returns the index on the stack at an offset from $$.
func (c *clause) index(offset int) string {
	if offset == 0 {
		return c.names.Of("yyTop")
	}
	return fmt.Sprintf("%s%+d", c.names.Of("yyTop"), offset)
}

// slot returns the yySymType that holds a value or a location.
func (c *clause) slot(ref spec.Ref) string {
	switch {
	case c.rule == nil:
		return c.names.In("yyrcvr.lval")
	case ref.Kind == spec.SymbolValue, ref.Kind == spec.SymbolLocation:
		return c.names.Of("yyS") + "[" + c.index(c.offset(ref.Index)) + "]"
	case c.copiesResult:
		return c.names.Of("yyVAL")
	case ref.Kind == spec.ResultValue && ref.Tag.IsZero():
		return c.names.In("yyS[yyTop]")
	}
	return c.names.Of("yyResult")
}

// top returns the slot that $$ and $1 share.
func (c *clause) top() *jen.Statement { return jen.Op("*").Add(c.id("yyResult")) }

// expand returns the Go for a reference.
func (c *clause) expand(ref spec.Ref) string {
	switch ref.Kind {
	case spec.ErrorOK:
		return "Errflag = 0"
	case spec.ClearLookahead:
		return c.names.In("yyrcvr.char, yytoken = -1, -1")
	case spec.RaiseError:
		return c.names.In("{ Nerrs++; yyWhere = yyRaising; goto yyDrive }")
	case spec.Accept:
		return "goto ret0"
	case spec.Abort:
		return "goto ret1"
	case spec.Recovering:
		return "(Errflag != 0)"
	}

	displaced := c.isFirst(ref) && !c.copiesResult // $$ has its slot
	switch {
	case ref.Kind == spec.SymbolLocation && displaced:
		return c.names.In("yyM.firstLocation")
	case ref.Kind == spec.SymbolLocation, ref.Kind == spec.ResultLocation:
		return c.slot(ref) + ".yyloc"
	case isBoxed(ref.Tag):
		return c.boxed(ref)
	case displaced && c.copiesFirst:
		return selector(c.names.Of("yyFirst"), ref.Tag.Member)
	case displaced:
		return c.firstMember(ref)
	}
	return selector(c.slot(ref), ref.Tag.Member)
}

func selector(value, member string) string {
	if member == "" {
		return value
	}
	return value + "." + member
}

// declare returns the variable for l, and reports whether it is new.
func (c *clause) declare(l local, stem string) (name string, isNew bool) {
	name, ok := c.locals[l]
	if !ok {
		name = c.names.Of(stem)
		if len(c.locals) > 0 {
			name += "_" + strconv.Itoa(len(c.locals))
		}
		c.locals[l] = name
	}
	return name, !ok
}

// keepUsed stops the compiler and linters from refusing a variable that the action, going
// by what follows ref, may only assign.
func (c *clause) keepUsed(name string, ref spec.Ref) {
	rest, _, _ := strings.Cut(c.Text[ref.End:min(ref.End+200, len(c.Text))], "\n")
	if strings.Contains(rest, "=") || strings.TrimSpace(rest) == "," {
		c.before = append(c.before, jen.Id("_").Op("=").Id(name))
	}
}

// firstMember returns the Go for $1, by way of a copy of its member. Of a path
// the first step is copied, as it is when goyacc copies the whole.
func (c *clause) firstMember(ref spec.Ref) string {
	member, path := splitPath(ref.Tag.Member)
	name, isNew := c.declare(local{member: member}, "yyOne")
	if isNew {
		c.before = append(c.before, jen.Id(name).Op(":=").Add(c.id("yyResult")).Dot(member))
		c.keepUsed(name, ref)
	}
	return name + path
}

// boxed returns a typed variable for a value whose tag is a Go type. What the
// parser will look at again is put back when the action ends.
func (c *clause) boxed(ref spec.Ref) string {
	slot, isResult := c.slot(ref), ref.Kind == spec.ResultValue
	name, isNew := c.declare(local{slot: slot, goType: ref.Tag.Type, isResult: isResult}, "yyValue")
	if !isNew {
		return name
	}
	box := func() *jen.Statement { return jen.Op(slot).Dot(boxMember) }
	if isResult && (c.rule == nil || len(c.rule.RHS) == 0 || c.SetsResult || c.resetsResult(c.rule)) {
		c.before = append(c.before, jen.Var().Id(name).Op(ref.Tag.Type))
	} else {
		c.before = append(c.before, jen.List(jen.Id(name), jen.Id("_")).Op(":=").Add(box()).Assert(jen.Op(ref.Tag.Type)))
		c.keepUsed(name, ref)
	}
	if isResult || c.offset(ref.Index) < 0 {
		c.after = append(c.after, box().Op("=").Id(name))
	}
	return name
}
