package codegen

import (
	"fmt"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/spec"
)

// An action has each value whose tag is a Go type in a variable of its own, which
// is loaded from the value's home before the action, and stored after it.

// startsResult reports whether the slot that a rule's $$ goes to holds no value of
// its type yet, so that the rule needs a case even if it has no action.
func (g *generator) startsResult(rule *spec.Rule) bool {
	switch goType := g.types.typeOf[rule.LHS]; {
	case goType == "":
		return false
	case g.types.dynamic: // an empty rule zeroes the box, and a typed $1 fills it
		return len(rule.RHS) > 0 && !isTyped(g.Symbols[rule.RHS[0]].Tag) && isTyped(g.Symbols[rule.LHS].Tag)
	default:
		return len(rule.RHS) == 0 || g.types.typeOf[rule.RHS[0]] != goType
	}
}

// typedOperand returns the variable for a $n whose tag is a Go type.
func (c *clause) typedOperand(ref spec.Ref, use refUse) string {
	goType, slot, index := ref.Tag.Type, c.slot(ref), c.indexOf(ref)
	if ref.Base != "" { // the slot is not known before the action begins
		if value := c.load(goType, slot, index); c.types.homeOf(goType).kind != inBox {
			return value
		}
		return fmt.Sprintf("func() %s { v, _ := %s; return v }()", goType, c.load(goType, slot, index))
	}
	name, isNew := c.declare(local{slot, goType}, c.Text[ref.Start:ref.End])
	if isNew {
		c.before = append(c.before, c.declareFrom(name, goType, slot, index))
		if use.mayChange {
			c.before = append(c.before, "_ = "+name)
		}
	}
	// A change matters only to a value that stays on the stack.
	if use.mayChange && c.offset(ref.Index) < 0 {
		c.putBack(name, goType, slot, index, use.assigned)
	}
	return name
}

// typedResult returns the variable for $$.
func (c *clause) typedResult(goType string, use refUse) string {
	name, isNew := c.declare(local{goType: goType}, "$$")
	if c.rule == nil { // so the types are dynamic
		slot := c.slot(spec.Ref{Kind: spec.ResultValue})
		if isNew {
			c.before = append(c.before, c.declareFrom(name, goType, slot, ""), "_ = "+name)
		}
		if use.mayChange {
			c.putBack(name, goType, slot, "", use.assigned || c.Action == c.Go.InitialAction)
		}
		return name
	}
	if !isNew {
		return name
	}

	slot, top, first := c.names.In("*yyResult"), c.index(0), ""
	if len(c.rule.RHS) > 0 {
		first = c.types.typeOf[c.rule.RHS[0]]
	}
	switch {
	case len(c.rule.RHS) == 0, c.SetsResult, first == "" && c.startsResult(c.rule):
		c.before = append(c.before, "var "+name+" "+goType)
	case first == goType || c.types.dynamic:
		c.before = append(c.before, c.declareFrom(name, goType, slot, top))
	case c.types.homeOf(first).kind == inBox:
		c.before = append(c.before, fmt.Sprintf("%s, _ := %s.(%s)", name, selector(slot, boxMember), goType))
	default: // $1 may yet be of this type, if one of the two is an interface
		c.before = append(c.before, fmt.Sprintf("%s, _ := interface{}(%s).(%s)", name, c.load(first, slot, top), goType))
	}
	c.last = append(c.last, c.store(name, goType, slot, top)...)
	if h := c.types.homeOf(goType); h.kind != inOwnStack && c.values.mayMirror() && c.values.mirrored.has(h.name) {
		c.last = append(c.last, c.store(name, goType, c.names.Of("yyVAL"), top)...)
	}
	return name
}

// load returns the Go for a value in a slot, which has an index. For the box it is a type assertion.
func (c *clause) load(goType, slot, index string) string {
	switch h := c.types.homeOf(goType); h.kind {
	case inMember:
		return selector(slot, h.name)
	case inOwnStack:
		return c.sprintf("yyTyped.%s[%s]", h.name, index)
	}
	return selector(slot, boxMember) + ".(" + goType + ")"
}

func (c *clause) declareFrom(name, goType, slot, index string) string {
	if c.types.homeOf(goType).kind == inBox {
		return name + ", _ := " + c.load(goType, slot, index)
	}
	return name + " := " + c.load(goType, slot, index)
}

// store returns the statements that put a variable's value into a slot.
func (c *clause) store(name, goType, slot, index string) []string {
	h := c.types.homeOf(goType)
	if h.kind != inOwnStack {
		return []string{selector(slot, h.name) + " = " + name}
	}
	return []string{
		c.sprintf("if uint(%s) >= uint(len(yyTyped.%s)) { yyTyped.grow%[2]s(%[1]s) }", index, h.name),
		c.load(goType, slot, index) + " = " + name,
	}
}

// putBack stores, at the end of the action, a value that it may have changed.
func (c *clause) putBack(name, goType, slot, index string, assigned bool) {
	statement := strings.Join(c.store(name, goType, slot, index), "; ")
	if c.types.dynamic && !assigned {
		// The box may hold a value of another type, which must survive a look.
		statement = c.sprintf("if _, yyFits := %s; yyFits || %s == nil { %s }", c.load(goType, slot, index), selector(slot, boxMember), statement)
	}
	if !c.putsBack[statement] {
		c.after, c.putsBack[statement] = append(c.after, statement), true
	}
}

// typedStacks returns the type that holds the stacks of the types that have their
// own, with its methods. runtime/typed.go has the rest.
func (g *generator) typedStacks() (declarations []jen.Code) {
	types := g.types.with(inOwnStack)
	if len(types) == 0 {
		return nil
	}
	method := func(name string) *jen.Statement {
		return jen.Func().Params(g.id("yyTyped").Op("*").Add(g.id("yyTypedStacks"))).Id(name)
	}
	var fields, wipes []jen.Code
	for _, goType := range types {
		name := g.types.homes[goType].name
		stack := func() *jen.Statement { return g.id("yyTyped").Dot(name) }
		zero := jen.Var().Add(g.id("yyZero")).Op(goType)
		fields = append(fields, jen.Id(name).Index().Op(goType))
		wipes = append(wipes, jen.If(jen.Len(stack()).Op(">").Lit(0)).Block(
			zero,
			jen.For(g.id("yyTop").Op(":=").Range().Add(stack())).Block(stack().Index(g.id("yyTop")).Op("=").Add(g.id("yyZero"))),
			stack().Op("=").Add(stack()).Index(jen.Empty(), jen.Lit(0)),
		))
		declarations = append(declarations, method("grow"+name).Params(g.id("yyTop").Int()).Block(
			zero,
			jen.For(jen.Len(stack()).Op("<=").Add(g.id("yyTop"))).Block(stack().Op("=").Append(stack(), g.id("yyZero"))),
		))
	}
	return append([]jen.Code{jen.Type().Add(g.id("yyTypedStacks")).Struct(fields...), method("wipe").Params().Block(wipes...)}, declarations...)
}
