package spec

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A composer writes the action of a rule that expansion has made. It is the written
// action, after code that gives a value to each inlined symbol. For the variant
// without x of
//
//	s: x? y { f($1, $2) }
//
// that is, with $1 now standing for y:
//
//	var gaur_dollar1_a T
//	f(gaur_dollar1_a, $1)
type composer struct {
	*expansion
	text     strings.Builder
	refs     []Ref
	before   int  // the symbols between the rule's start and the slot of its $$
	midRule  bool // the inlined actions before it have not run yet
	userCode bool // some of the text is the user's
	names    int
}

// A slot is the place of a symbol in the rule: base+n, counted from 1. The base is
// "" or, after a choice that is made while parsing, the name of a variable.
type slot struct {
	base string
	n    int
}

// A binding says where the value and the location of a written $n are.
type binding struct {
	variable string // or "", if the value is in a slot
	at       slot
	tag      Tag // under which it is in the slot

	before, last slot   // the slots that it spans are those after before, up to last
	location     string // the variable that an inlined action has for its @$, if any
}

func (b binding) isOneKnownSlot() bool {
	return b.before.base == "" && b.last == slot{n: b.before.n + 1}
}

// composeAction returns the action of the current variant, which has so many
// symbols, or nil if it needs none.
func (e *expansion) composeAction(symbols int) *Action {
	a, c := e.alternative, &composer{expansion: e}
	lhs := a.lhs.symbol
	// Without help, $$ would start as whatever comes first in the variant.
	restarts := len(a.parts) > 0 && a.parts[0].symbol.inlined && (a.Action == nil || !a.Action.SetsResult) && (!lhs.Tag.IsZero() || !e.tagged)
	passes := 0
	if restarts && (!lhs.Tag.IsZero() || !a.parts[0].symbol.isForm) {
		passes = a.passes
	}
	if !c.hasWork(a, e.nodes, restarts && !lhs.Tag.IsZero()) {
		return nil
	}
	values, end := c.bindAll(e.nodes, slot{}, a.Action, passes)
	if e.tails != nil && e.g.Settings.Locations {
		c.statement(a.Pos, Ref{Kind: ResultLocation}, " = ", binding{last: end})
	}
	switch result := (Ref{Kind: ResultValue, Tag: lhs.Tag}); {
	case passes > 0 && (values[0].variable != "" || values[0].at != slot{n: 1} || !sameTag(values[0].tag, lhs.Tag)):
		c.statement(a.Pos, result, " = ", value(values[0]))
	case passes == 0 && restarts && !lhs.Tag.IsZero():
		c.statement(a.Pos, result, " = ", value{variable: c.declare(lhs, "zero", a.Pos)})
	}
	if a.Action != nil {
		c.checkOperands(a.Action, e.nodes, values)
		c.copyAction(a.Action, values, slot{}, nil)
	}
	return c.finish(a.Pos, symbols, a.Action != nil && a.Action.SetsResult)
}

// hasWork reports whether a rule has a value to pass on or an action to run, inlined or not.
func (c *composer) hasWork(a *alternative, nodes []*node, hasValue bool) bool {
	return hasValue || a.Action != nil && (a == c.alternative || !a.Action.Supplied) || slices.ContainsFunc(nodes, func(n *node) bool {
		for i, branch := range n.branches {
			if (n.pick == inTail || n.pick == i) && c.hasWork(n.symbol.choices[i], branch, false) {
				return true
			}
		}
		return false
	})
}

// composeMidRule returns the action of a mid-rule node in the current variant.
func (e *expansion) composeMidRule(n *node, insideTail bool) *Action {
	action := n.midRule.Action
	c := &composer{expansion: e, before: n.start, midRule: true}
	looksBack := slices.ContainsFunc(action.Refs, func(ref Ref) bool { return ref.Kind == SymbolValue || ref.Kind == SymbolLocation })
	if looksBack && insideTail {
		e.errorf(action.Pos, "this action cannot look at earlier symbols: the options of its rule combine in more than %d ways; give some a rule of their own", maxVariants)
		return action
	}
	start := slot{n: n.start}
	var values []binding
	if looksBack && len(n.earlier) > 0 {
		start.n = n.earlier[0].start
		values, _ = c.bindAll(n.earlier, start, action, 0)
	}
	c.checkOperands(action, n.earlier, values)
	c.copyAction(action, values, start, nil)
	return c.finish(action.Pos, n.start, action.SetsResult)
}

// noteBranch returns the action of a tail's rule.
func (e *expansion) noteBranch(t tailRule) *Action {
	c := &composer{expansion: e}
	c.statement(t.Pos, t.start, " = ", t.branch)
	if e.g.Settings.Locations && len(t.rhs) > 0 {
		c.statement(t.Pos, Ref{Kind: ResultLocation}, " = ", Ref{Kind: SymbolLocation, Index: 1}) // the slot is still its first symbol's
	}
	return c.finish(t.Pos, len(t.rhs), false)
}

func (c *composer) finish(pos Pos, before int, setsResult bool) *Action {
	if !c.spend(pos, c.text.Len()/bytesPerStep) || c.text.Len() == 0 {
		return nil
	}
	return &Action{Code: Code{c.text.String(), pos}, Refs: c.refs, Before: before, SetsResult: setsResult, Supplied: !c.userCode}
}

// bindAll writes the code for the nodes that follow a slot, and returns their
// bindings and their last slot. Only the values are made that an action refers to,
// or that are passed on.
func (c *composer) bindAll(nodes []*node, at slot, action *Action, passes int) ([]binding, slot) {
	wanted := make([]bool, len(nodes)+1)
	wanted[passes] = true
	if action != nil {
		for _, ref := range action.Refs {
			if ref.Kind == SymbolValue && ref.Index > 0 {
				wanted[ref.Index] = true
			}
		}
	}
	values := make([]binding, len(nodes))
	for i, n := range nodes {
		switch next := (slot{at.base, at.n + 1}); {
		case !n.symbol.inlined:
			values[i] = binding{at: next, tag: n.symbol.Tag, before: at, last: next}
			if at.base != "" && wanted[i+1] && !n.symbol.Tag.IsZero() {
				// Only here is it known that the symbol is there at all.
				name := c.newName(n.operand())
				c.statement(n.span.Start, name, " := ", value(values[i]), "; _ = ", name)
				values[i].variable = name
			}
		case len(n.branches) == 0: // for want of rules, which is an error
			values[i] = binding{before: at, last: at}
		case n.pick == inTail:
			values[i] = c.bindChoice(n, at, wanted[i+1])
		default:
			values[i] = c.bindBranch(n, n.pick, at, wanted[i+1])
		}
		at = values[i].last
	}
	return values, at
}

// bindBranch writes the code for one alternative of an inlined symbol.
func (c *composer) bindBranch(n *node, branch int, at slot, wanted bool) binding {
	a := n.symbol.choices[branch]
	action, passes := a.Action, a.passes
	if action != nil && !action.Supplied && c.midRule && wanted {
		c.errorf(n.span.Start, "a mid-rule action cannot use the value of %s, which is inlined: its action runs at the end of the rule", n.symbol.Name)
	}
	if action != nil && (action.Supplied && !wanted || !action.Supplied && c.midRule) {
		action = nil
	}
	needsValue := wanted || action != nil && action.has(ResultValue)
	if !needsValue || action != nil && action.SetsResult {
		passes = 0
	}
	values, last := c.bindAll(n.branches[branch], at, action, passes)
	b := binding{before: at, last: last}
	switch {
	case passes > 0 && action == nil:
		b.variable, b.at, b.tag = values[passes-1].variable, values[passes-1].at, values[passes-1].tag
	case needsValue:
		if b.variable = c.declare(n.symbol, n.operand(), n.span.Start); passes > 0 {
			c.statement(a.Pos, b.variable, " = ", value(values[passes-1]))
		}
	}
	if action == nil {
		return b
	}
	if action.has(ResultLocation) {
		b.location = c.declareLocation(b, a.Pos)
	}
	c.checkOperands(action, n.branches[branch], values)
	// The switch is there for a break, and keeps the action's names to itself.
	c.statement(a.Pos, "switch { case true:")
	c.copyAction(action, values, at, &inlinedResult{b, n.symbol})
	c.statement(a.Pos, "}")
	return b
}

// bindChoice writes the code for an inlined symbol whose alternative a tail has noted.
func (c *composer) bindChoice(n *node, at slot, wanted bool) binding {
	pos := n.span.Start
	at.base = cmp.Or(at.base, "0") // no slot from here on is known beforehand
	b := binding{before: at, last: slot{base: c.newName("count")}}
	if wanted {
		b.variable = c.declare(n.symbol, n.operand(), pos)
	}
	c.statement(pos, b.last.base, " := 0; _ = ", b.last.base)
	c.statement(pos, "switch ", n, " {")
	for branch := range n.branches {
		c.statement(pos, "case ", branch, ":")
		taken := c.bindBranch(n, branch, at, wanted)
		if wanted {
			c.statement(pos, b.variable, " = ", value(taken))
		}
		c.statement(pos, b.last.base, " = ", taken.last)
	}
	c.statement(pos, "}")
	return b
}

// declare returns a new variable that holds the zero value of a symbol.
func (c *composer) declare(s *symbol, stem string, pos Pos) string {
	name := c.newName(stem)
	switch {
	case s.Tag.Type != "":
		c.statement(pos, "var ", name, " ", s.Tag.Type, "; _ = ", name)
	case s.Tag.Member != "":
		c.statement(pos, name, " := ", driverName("yyNoValue"), ".", s.Tag.Member, "; _ = ", name)
	default:
		c.statement(pos, name, " := ", driverName("yyNoValue"), "; _ = ", name)
	}
	return name
}

func (c *composer) declareLocation(b binding, pos Pos) string {
	name := c.newName("location")
	c.statement(pos, name, " := ", b, "; _ = ", name)
	return name
}

// operand returns the stem of the variable for a node's value, which shows in the compiler's messages.
func (n *node) operand() string { return fmt.Sprint("dollar", len(n.earlier)+1) }

// newName makes a name unique by letters, since a number could pass for that of an operand.
func (c *composer) newName(stem string) string {
	letters := ""
	for n := c.names; letters == "" || n > 0; n /= 26 {
		letters += string(rune('a' + n%26))
	}
	c.names++
	return "gaur_" + stem + "_" + letters
}

// An inlinedResult is what $$ and @$ stand for in an inlined action.
type inlinedResult struct {
	binding
	symbol *symbol
}

// copyAction writes an action whose symbols have some bindings, and follow a slot.
func (c *composer) copyAction(action *Action, values []binding, start slot, result *inlinedResult) {
	c.userCode = c.userCode || !action.Supplied
	c.copies++
	for _, ref := range action.Refs {
		if i := ref.Index - 1; ref.Kind == SymbolLocation && i >= 0 && values[i].location == "" && !values[i].isOneKnownSlot() {
			values[i].location = c.declareLocation(values[i], action.Pos)
		}
	}
	c.write(Ref{Kind: SourceLine, Index: action.Pos.Line})
	done := 0
	for _, ref := range action.Refs {
		c.write(action.Text[done:ref.Start])
		done = ref.End
		b := binding{at: slot{start.base, start.n + ref.Index}}
		if b.before, b.last = (slot{b.at.base, b.at.n - 1}), b.at; 0 < ref.Index && ref.Index <= len(values) {
			b = values[ref.Index-1]
		}
		switch {
		case ref.Kind == Label: // Go allows it once in a function
			c.write(action.Text[ref.Start:ref.End], "_gaur", c.copies)
		case ref.Kind == ResultValue && result != nil:
			if !sameTag(ref.Tag, result.symbol.Tag) {
				c.errorf(action.Pos, "%s is inlined, so its $$ has no other tag than its own", result.symbol.Name)
			}
			c.write(result.variable)
		case ref.Kind == ResultLocation && result != nil:
			c.write(result.location)
		case ref.Kind == SymbolValue:
			if b.tag.IsZero() || action.Text[ref.Start+1] == '<' {
				b.tag = ref.Tag
			}
			if b.variable != "" {
				c.write(b.variable)
			} else { // under its written text, after which the generator names its variable
				c.writeRef(Ref{Kind: SymbolValue, Index: b.at.n, Base: b.at.base, Tag: b.tag}, action.Text[ref.Start:ref.End])
			}
		case ref.Kind == SymbolLocation:
			c.write(b)
		default:
			c.writeRef(ref, action.Text[ref.Start:ref.End])
		}
	}
	c.write(action.Text[done:], "\n")
}

// These say how write is to spell a thing.
type (
	value      binding // where a binding itself is its location
	driverName string
)

// statement writes a line that counts as one of the grammar's.
func (c *composer) statement(at Pos, things ...any) {
	c.write(Ref{Kind: SourceLine, Index: at.Line})
	c.write(append(things, "\n")...)
}

func (c *composer) write(things ...any) {
	for _, thing := range things {
		switch x := thing.(type) {
		case Ref:
			c.writeRef(x, map[RefKind]string{ResultValue: "$$", ResultLocation: "@$", SymbolLocation: fmt.Sprint("@", x.Index)}[x.Kind])
		case driverName:
			c.writeRef(Ref{Kind: DriverName}, string(x))
		case *node: // the branch that its tail has noted
			c.writeRef(Ref{Kind: DriverName, Index: x.choice}, "yyChoices")
			c.write("[", x.choice, "]")
		case slot:
			c.write(strings.TrimPrefix(fmt.Sprintf("%s+%d", x.base, x.n), "+"))
		case value:
			if c.write(x.variable); x.variable == "" {
				c.writeRef(Ref{Kind: SymbolValue, Index: x.at.n, Base: x.at.base, Tag: x.tag}, fmt.Sprint("$", x.at.n))
			}
		case binding:
			c.writeLocation(x)
		default:
			fmt.Fprint(&c.text, x)
		}
	}
}

func (c *composer) writeLocation(b binding) {
	switch {
	case b.location != "":
		c.write(b.location)
	case b.isOneKnownSlot():
		c.writeRef(Ref{Kind: SymbolLocation, Index: b.last.n}, fmt.Sprint("@", b.last.n))
	default:
		c.write(driverName("yySpan"), "(", driverName("yyStack"), ", ", driverName("yyTop"), "-", c.before+1, ", ", b.before, ", ", b.last, ")")
	}
}

func (c *composer) writeRef(ref Ref, text string) {
	ref.Start = c.text.Len()
	c.text.WriteString(text)
	ref.End = c.text.Len()
	c.refs = append(c.refs, ref)
}
