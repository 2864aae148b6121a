package codegen

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/spec"
)

// A local is a variable that stands for a member or a boxed value in a slot.
type local struct {
	slot, member, goType string
	isResult             bool // $$ and $1 have one slot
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
		return c.names.Of("yyStack") + "[" + c.index(c.offset(ref.Index)) + "]"
	case c.copiesResult:
		return c.names.Of("yyVAL")
	case ref.Kind == spec.ResultValue && ref.Tag.IsZero():
		return c.names.In("yyStack[yyTop]")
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
	case ref.Kind == spec.ResultLocation && c.location != "":
		return c.location
	case ref.Kind == spec.SymbolLocation && displaced:
		return c.names.In("yyM.firstLocation")
	case c.keepsValues && c.isOwn(ref) && !displaced && !isBoxed(ref.Tag):
		return c.kept(ref)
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
	if strings.Contains(rest, "=") || strings.HasPrefix(strings.TrimSpace(rest), ",") && strings.Contains(c.Text[ref.End:], "=") {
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

// kept returns the Go for a symbol's value or location, by way of a copy of its slot.
func (c *clause) kept(ref spec.Ref) string {
	slot := c.slot(ref)
	name, isNew := c.declare(local{slot: slot}, "yyKept")
	if isNew {
		c.before = append(c.before, jen.Id(name).Op(":=").Op(slot))
		c.keepUsed(name, ref)
	}
	if ref.Kind == spec.SymbolLocation {
		return name + ".yyloc"
	}
	return selector(name, ref.Tag.Member)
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
	switch putBack := box().Op("=").Id(name); {
	case !isResult && ref.Index <= 0:
		// What lies below the rule may be of another type, and must survive a look.
		fits := c.id("yyFits")
		c.after = append(c.after, jen.If(jen.List(jen.Id("_"), fits).Op(":=").Add(box()).Assert(jen.Op(ref.Tag.Type)),
			jen.Add(fits).Op("||").Add(box()).Op("==").Nil()).Block(putBack))
	case isResult || c.offset(ref.Index) < 0:
		c.after = append(c.after, putBack)
	}
	return name
}
