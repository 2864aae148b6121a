package codegen

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/spec"
)

// A local is a variable that stands for a slot, or for the boxed value in one.
type local struct{ slot, goType string }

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
	case c.Action == c.Go.InitialAction:
		return c.names.In("*yyLval")
	case ref.Kind == spec.ResultValue, ref.Kind == spec.ResultLocation:
		return c.names.Of("yyVAL")
	case ref.Index >= 0 && (c.named["yyDollar"] || c.actionPlan.capturesStack):
		return c.sprintf("yyDollar[%d]", ref.Index)
	}
	return c.sprintf("yyStack[%s]", c.index(c.offset(ref.Index)))
}

// expand returns the Go for the reference at an index of Refs.
func (c *clause) expand(i int, ref spec.Ref) string {
	switch ref.Kind {
	case spec.ErrorOK:
		return "Errflag = 0"
	case spec.ClearLookahead:
		return c.names.In("yyrcvr.char, yytoken = -1, -1")
	case spec.RaiseError:
		return c.raise()
	case spec.Accept:
		return "goto ret0"
	case spec.Abort:
		return "goto ret1"
	case spec.Recovering:
		return "(Errflag != 0)"
	}

	slot, member := c.slot(ref), ref.Tag.Member
	if ref.Kind == spec.SymbolLocation || ref.Kind == spec.ResultLocation {
		member = locationMember
	}
	switch {
	case isBoxed(ref.Tag):
		return c.boxed(ref, c.uses[i])
	case ref.Kind == spec.ResultLocation && c.Action != c.Go.InitialAction && !c.locationInValue():
		return c.names.Of("yyLoc")
	case c.keepsCopy(i):
		name, isNew := c.declare(local{slot: slot}, "yyKept")
		if isNew {
			c.before = append(c.before, name+" := "+slot, "_ = "+name)
		}
		return selector(name, member)
	case member == wholeValue && slot[0] == '*':
		return "(" + slot + ")"
	}
	return selector(slot, member)
}

// raise returns the Go for YYERROR. The token error takes the value and the
// location that the rule had so far.
func (c *clause) raise() string {
	steps := append([]string{"Nerrs++"}, c.stores...)
	if c.Settings.Locations {
		steps = append(steps, c.names.In("yyResult.yyloc = yyLoc"))
	}
	return "{ " + strings.Join(steps, "; ") + c.names.In("; yyWhere = yyRaising; goto yyDrive }")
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

// boxed returns a typed variable for a value whose tag is a Go type. If the action
// may change it and the parser will look at it again, it is put back at the end.
func (c *clause) boxed(ref spec.Ref, use refUse) string {
	slot, isResult := c.slot(ref), ref.Kind == spec.ResultValue
	name, isNew := c.declare(local{slot, ref.Tag.Type}, "yyValue")
	box := selector(slot, boxMember)
	switch {
	case !isNew:
	case isResult && (c.Action == c.Go.InitialAction || c.rule != nil && (len(c.rule.RHS) == 0 || c.SetsResult || c.resetsResult(c.rule))):
		c.before = append(c.before, "var "+name+" "+ref.Tag.Type)
	case isResult && c.rule != nil:
		c.before = append(c.before, c.sprintf("%s, _ := yyResult.%s.(%s)", name, boxMember, ref.Tag.Type))
	default:
		c.before = append(c.before, fmt.Sprintf("%s, _ := %s.(%s)", name, box, ref.Tag.Type), "_ = "+name)
	}
	putBack := box + " = " + name
	if (!isResult || c.rule == nil) && !use.assigned {
		// The slot may hold a value of another type, which must survive a look.
		putBack = c.sprintf("if _, yyFits := %s.(%s); yyFits || %[1]s == nil { %[3]s }", box, ref.Tag.Type, putBack)
	}
	if (isResult && c.rule != nil || use.mayChange && (isResult || c.offset(ref.Index) < 0)) && !c.putsBack[putBack] {
		c.after, c.putsBack[putBack] = append(c.after, putBack), true
	}
	return name
}

// resetsResult reports whether $$ has a Go type for its tag and $1 has none, so
// that the box holds only what some earlier token left in it.
func (g *generator) resetsResult(rule *spec.Rule) bool {
	return isBoxed(g.Symbols[rule.LHS].Tag) && len(rule.RHS) > 0 && !isBoxed(g.Symbols[rule.RHS[0]].Tag)
}
