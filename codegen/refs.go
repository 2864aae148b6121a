package codegen

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/spec"
)

// A local is a name for a slot, for the typed value in one, or for its offset.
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
	case ref.Index >= 0 && ref.Base == "" && (c.named["yyDollar"] || c.actionPlan.capturesStack):
		return c.sprintf("yyDollar[%d]", ref.Index)
	}
	return c.sprintf("yyStack[%s]", c.indexOf(ref))
}

// indexOf returns the index on the stack of a $n or @n.
func (c *clause) indexOf(ref spec.Ref) string {
	if ref.Base != "" {
		return c.index(c.offset(ref.Index)) + "+" + ref.Base
	}
	return c.index(c.offset(ref.Index))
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
	case spec.Label:
		return c.Text[ref.Start:ref.End]
	case spec.DriverName:
		return c.names.Of(c.Text[ref.Start:ref.End])
	case spec.SourceLine:
		return layout.NextLine(ref.Index)
	}

	slot, member := c.slot(ref), ref.Tag.Member
	if ref.Kind == spec.SymbolLocation || ref.Kind == spec.ResultLocation {
		member = locationMember
	}
	switch {
	case isTyped(ref.Tag) && ref.Kind == spec.ResultValue:
		return c.typedResult(ref.Tag.Type, c.uses[i])
	case isTyped(ref.Tag):
		return c.typedOperand(ref, c.uses[i])
	case ref.Kind == spec.ResultLocation && c.Action != c.Go.InitialAction && !c.locationInValue():
		return c.names.Of("yyLoc")
	case c.keepsCopy(i):
		name, isNew := c.declare(local{slot: slot}, c.Text[ref.Start:ref.End])
		if isNew {
			c.before = append(c.before, name+" := "+slot, "_ = "+name)
		}
		return selector(name, member)
	case member == wholeValue && slot[0] == '*':
		return "(" + slot + ")"
	case ref.Kind == spec.SymbolValue && ref.Base == "" && strings.HasPrefix(slot, c.names.Of("yyStack")):
		// A bare offset, such as 2 for $3, would mislead in the compiler's messages.
		offset := strconv.Itoa(c.offset(ref.Index))
		name, isNew := c.declare(local{slot: offset}, c.Text[ref.Start:ref.End])
		if isNew {
			c.before = append(c.before, "const "+name+" = "+offset)
		}
		slot = c.sprintf("yyStack[yyTop+%s]", name)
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

// declare returns the variable for l, and reports whether it is new. It is named
// after what the grammar has, so that the compiler's messages show the operand:
// gaur_dollar3 for $3, gaur_dollar_left for $left, and gaur_result for $$.
func (c *clause) declare(l local, written string) (name string, isNew bool) {
	if name, ok := c.locals[l]; ok {
		return name, false
	}
	if _, afterTag, ok := strings.Cut(written, ">"); ok {
		written = "$" + afterTag
	}
	name = "gaur_" + notInName.ReplaceAllString(spelledOut.Replace(written), "_")
	name = operandNumber.ReplaceAllString(name, "$1")
	for c.taken[name] {
		name += "_"
	}
	c.locals[l], c.taken[name] = name, true
	return name, true
}

var (
	spelledOut    = strings.NewReplacer("$$", "result", "$-", "dollarMinus", "$", "dollar_", "@", "at_", "[", "", "]", "")
	notInName     = regexp.MustCompile(`[^\pL\p{Nd}_]`)
	operandNumber = regexp.MustCompile(`_(\d+)$`)
)
