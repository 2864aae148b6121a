package codegen

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/gaur-yacc/gaur/codegen/internal/plan"
)

// This file spells the places of a plan as Go. A variable is named after what the
// grammar has, so that the compiler's messages show the operand: gaur_dollar3 for $3,
// gaur_dollar_left for $left, and gaur_result for $$.

// A part is one of the variables that a value may have.
type part struct {
	value   *plan.Value
	purpose purpose
}

type purpose uint8

const (
	forType purpose = iota
	forMembers
	forSnapshot
)

// variable returns the name of the variable for something, and reports whether it is new.
func (c *clause) variable(key any, stem string, isInlined bool) (name string, isNew bool) {
	if name, ok := c.variables[key]; ok {
		return name, false
	}
	if name = "gaur_" + stem; isInlined {
		// Letters tell such names apart, since a number could pass for that of an operand.
		name += "_"
		for n := c.inlined; strings.HasSuffix(name, "_") || n > 0; n /= 26 {
			name += string(rune('a' + n%26))
		}
		c.inlined++
	}
	for c.taken[name] {
		name += "_"
	}
	c.variables[key], c.taken[name] = name, true
	return name, true
}

func (c *clause) variableOf(v *plan.Value, use purpose) (name string, isNew bool) {
	if !c.IsFlat && v.Place != plan.InResult { // the actions have names of their own for these; see aliases
		return c.variable(part{v, use}, "value"+strconv.Itoa(max(v.Number, 0)), true)
	}
	return c.variable(part{v, use}, stemOf(v), v.Place == plan.InVariable)
}

func stemOf(v *plan.Value) string {
	switch {
	case v.Place == plan.InResult:
		return "result"
	case v.Place == plan.InVariable, v.Written == "":
		return "dollar" + strconv.Itoa(max(v.Number, 0))
	}
	return writtenStem(v.Written)
}

// writtenStem returns the stem for a reference such as $3 or $<tag>left.
func writtenStem(ref string) string {
	_, written, _ := strings.Cut(ref, "$")
	if _, afterTag, ok := strings.Cut(written, ">"); ok {
		written = afterTag
	}
	switch written = strings.Trim(written, "[]"); {
	case written == "":
		return "dollar"
	case written[0] == '-':
		return "dollarMinus" + written[1:]
	case unicode.IsDigit(rune(written[0])):
		return "dollar" + written
	}
	return "dollar_" + strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return '_'
	}, written)
}

func (c *clause) count(count *plan.Count) string {
	name, _ := c.variable(count, "count", true)
	return name
}

// offset returns how far a slot is from that of $$.
func (c *clause) offset(s plan.Slot) string {
	if s.Base == nil {
		return strconv.Itoa(s.Offset)
	}
	return strings.TrimSuffix(fmt.Sprintf("%s%+d", c.count(s.Base), s.Offset), "+0")
}

// index returns that of a slot on the stack.
func (c *clause) index(s plan.Slot) string {
	switch offset := c.offset(s); {
	case offset == "0":
		return c.names.Of("yyTop")
	case s.Base == nil && s.Offset < 0:
		return c.names.Of("yyTop") + offset
	default:
		return c.names.Of("yyTop") + "+" + offset
	}
}

// slot returns the yySymType of a slot. Where an action can tell, it goes by yyDollar, as goyacc's do.
func (c *clause) slot(s plan.Slot) string {
	if c.goesByDollar(s) {
		return c.sprintf("yyDollar[%d]", s.Offset-c.OffsetOf(0))
	}
	return c.sprintf("yyStack[%s]", c.index(s))
}

func (c *clause) goesByDollar(s plan.Slot) bool {
	return s.Base == nil && c.OffsetOf(0) <= s.Offset && s.Offset <= c.OffsetOf(c.Before) && (c.Named["yyDollar"] || c.CapturesStack)
}

// members returns the yySymType of a value or, if it has none, the variable for its member.
func (c *clause) members(v *plan.Value) string {
	switch {
	case v.Place == plan.InLval:
		return c.names.In("*yyLval")
	case v.Place == plan.InResult:
		return c.wholeResult()
	case v.Place == plan.InVariable:
		name, _ := c.variableOf(v, forMembers)
		return name
	case v.Written == "" || v.Slot.Base != nil || c.goesByDollar(v.Slot):
		return c.slot(v.Slot)
	}
	// A bare offset, such as 2 for $3, would mislead in the compiler's messages.
	name, isNew := c.variableOf(v, forMembers)
	if isNew {
		c.before = append(c.before, "const "+name+" = "+c.offset(v.Slot))
	}
	return c.sprintf("yyStack[yyTop+%s]", name)
}

// member returns a member of a value, or all of it.
func (c *clause) member(v *plan.Value, member string) string {
	switch whole := c.members(v); {
	case !v.HasMembers():
		return whole
	case member == plan.WholeValue && whole[0] == '*':
		return "(" + whole + ")"
	default:
		return selector(whole, member)
	}
}

// read returns a value under its own tag.
func (c *clause) read(v *plan.Value) string {
	switch {
	case v.Tag.Member != "":
		return c.member(v, v.Tag.Member)
	case v.IsOpen && v.Tag.IsType():
		return c.conversion(v.Tag.Type, c.typedPlace(v))
	}
	return c.typedPlace(v)
}

func (c *clause) location(l *plan.Location) string {
	switch {
	case l.Place == plan.InSlot:
		return selector(c.slot(l.Last), plan.LocationMember)
	case l.Place == plan.InVariable:
		name, _ := c.variable(l, "location", true)
		return name
	case l.Place == plan.InLval:
		return c.names.In("yyLval.yyloc")
	case c.locationInValue():
		return c.names.In("yyVAL.yyloc")
	}
	return c.names.Of("yyLoc")
}
