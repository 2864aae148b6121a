package spec

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
)

// This file records, for each rule that expansion makes, what it was made from.

// An operandSymbol is an operand whose symbol has no number yet.
type operandSymbol struct {
	operand *recipe.Operand
	symbol  *symbol
}

// phrase returns an alternative as the current variant has it.
func (e *expansion) phrase(a *alternative, nodes []*node) recipe.Phrase {
	p := recipe.Phrase{Line: a.Pos.Line, Passes: a.passes, Action: parsed(a.Action)}
	p.Operands, p.IsFlat = e.operands(nodes)
	return p
}

func parsed(a *Action) *action.Action {
	if a == nil {
		return nil
	}
	return action.Of(a)
}

// operands also reports whether they are all on the stack.
func (e *expansion) operands(nodes []*node) (operands []recipe.Operand, isFlat bool) {
	if !e.hasForms && e.plainOperands != nil {
		return e.plainOperands[:len(nodes)], true
	}
	operands, isFlat = make([]recipe.Operand, len(nodes)), true
	for i, n := range nodes {
		o := &operands[i]
		*o = recipe.Operand{Tag: n.symbol.Tag.plain(), IsShorthand: n.symbol.isShorthand(), IsChosen: n.pick == inTail, Choice: n.choice}
		if !n.symbol.inlined {
			e.unnumbered = append(e.unnumbered, operandSymbol{o, n.symbol})
			continue
		}
		isFlat = false
		for branch, inner := range n.branches {
			if o.IsChosen || branch == n.pick {
				p := e.phrase(n.symbol.choices[branch], inner)
				o.Phrases = append(o.Phrases, &p)
			}
		}
	}
	return operands, isFlat
}

// midRuleRecipe returns that of a mid-rule node in the current variant.
func (e *expansion) midRuleRecipe(n *node, insideTail bool) recipe.Recipe {
	code := n.midRule.Action
	r := recipe.Recipe{Phrase: recipe.Phrase{Line: code.Pos.Line, Action: parsed(code), IsFlat: true}, IsMidRule: true, Before: n.start, Skipped: n.start}
	if e.hasForms && e.g.Settings.Locations && e.spend(code.Pos, len(n.earlier)) {
		e.checkMidRuleLocations(code, n.earlier)
	}
	switch looksBack := r.Action.Has(action.SymbolValue) || r.Action.Has(action.SymbolLocation); {
	case looksBack && insideTail:
		e.errorf(code.Pos, "this action cannot look at earlier symbols: the options of its rule combine in more than %d ways; give some a rule of their own", maxVariants)
	case looksBack && len(n.earlier) > 0:
		r.Skipped = n.earlier[0].start
		if r.Operands, r.IsFlat = e.operands(n.earlier); e.hasForms && e.spend(code.Pos, len(n.earlier)) {
			e.checkMidRuleOperands(code, n.earlier)
		}
	}
	return r
}

// checkMidRuleOperands reports what a mid-rule action cannot do with the inlined
// symbols before it. Such a symbol has no entry on the stack to keep a value in.
func (e *expansion) checkMidRuleOperands(code *Action, earlier []*node) {
	for _, ref := range parsed(code).Refs {
		if !ref.Kind.IsOperand() || ref.Index < 1 {
			continue
		}
		n, written := earlier[ref.Index-1], code.Text[ref.Start:ref.End]
		standsAlone := ref.Statement != (action.Span{}) // a call whose result is used seldom changes anything
		mayChange := (ref.Access != action.Read || standsAlone) && e.scope.MayChange(n.symbol.Tag.Type, ref.Use)
		isCopy := false
		switch {
		case ref.Kind == action.SymbolLocation:
			isCopy = ref.Access != action.Read && n.symbol.inlined && n.symbol.wraps == nil
		case e.isOnStack(n):
		case ref.Access == action.Write && len(ref.Path) == 0:
			e.errorf(e.posOf(code, ref), "a mid-rule action cannot assign %s: later actions would not see it, as %s may have no place on the stack", written, n.symbol)
		default:
			isCopy = mayChange
		}
		if isCopy {
			e.warnf("changes-a-copy", e.posOf(code, ref), "%s is a copy here, as %s may have no place on the stack, so later actions will not see a change; give that part a rule of its own",
				written, n.symbol)
		}
	}
}

func (e *expansion) posOf(code *Action, ref action.Ref) Pos {
	return e.posAt(e.file.Offset(code.Pos.Line, code.Pos.Column) + ref.Start)
}

// checkMidRuleLocations reports a mid-rule action that would see another location if an inlined action before it had run.
func (e *expansion) checkMidRuleLocations(code *Action, earlier []*node) {
	refs := parsed(code).Refs
	i := slices.IndexFunc(refs, func(ref action.Ref) bool {
		return ref.Kind == action.ResultLocation || ref.Kind == action.SymbolLocation
	})
	for _, n := range earlier {
		if i >= 0 && setsLocation(n) {
			e.warnf("not-on-the-stack", e.posOf(code, refs[i]), "%s is inlined, so its action sets @$ only at the end of the rule, after this one has run; do not inline it", n.symbol)
		}
	}
}

func setsLocation(n *node) bool {
	return n.symbol.inlined && slices.ContainsFunc(n.symbol.choices, func(a *alternative) bool {
		return a.Action != nil && slices.ContainsFunc(parsed(a.Action).Refs, func(ref action.Ref) bool { return ref.Kind == action.ResultLocation && ref.Access != action.Read })
	})
}

// isOnStack reports whether the value of a node is that of a symbol of the current
// variant. It is an error if the value needs an action that has not run yet.
func (e *expansion) isOnStack(n *node) bool {
	if !n.symbol.inlined || len(n.branches) == 0 || n.pick == inTail {
		return true
	}
	switch a, nodes := n.symbol.choices[n.pick], n.branches[n.pick]; {
	case a.Action != nil && !a.Action.Supplied:
		e.errorf(n.span.Start, "a mid-rule action cannot use the value of %s, which is inlined: its action runs at the end of the rule", n.symbol.Name)
		return true // one error is enough
	case a.Action != nil && a.Action.has(SymbolValue):
		e.isOnStack(nodes[0])
		return false
	default:
		return a.passes > 0 && e.isOnStack(nodes[a.passes-1])
	}
}

// A summary builds the Action that the API shows for a rule with shorthand. See [Rule].
type summary struct {
	Action
	text  strings.Builder
	slots int  // the symbols of the rule so far
	lost  bool // a choice is made while parsing, so their number is not known
}

// summarise returns nil for a rule that runs no action.
func (e *expansion) summarise(r *recipe.Recipe, pos Pos, before int) *Action {
	s := &summary{Action: Action{Before: before, Supplied: true}, slots: r.Skipped}
	if s.add(&r.Phrase, r, e.actions); !e.spend(pos, s.text.Len()/bytesPerStep) || s.text.Len() == 0 {
		return nil
	}
	s.Code, s.SetsResult = Code{s.text.String(), pos}, r.Action != nil && r.Action.SetsResult
	s.setParsed(r.Action)
	return &s.Action
}

// add takes in a phrase, and returns the number of the symbol whose value it has, or 0.
func (s *summary) add(p *recipe.Phrase, rule *recipe.Recipe, public map[*action.Action]*Action) (slot int) {
	start, slots := s.slots, make([]int, len(p.Operands))
	for i, o := range p.Operands {
		if s.lost = s.lost || o.IsChosen; len(o.Phrases) == 0 && !s.lost {
			s.slots++
			slots[i] = s.slots
		}
		for _, inner := range o.Phrases {
			slots[i] = s.add(inner, rule, public)
		}
	}
	isOwn := p == &rule.Phrase
	if p.Action == nil && p.Passes > 0 {
		return slots[p.Passes-1]
	} else if p.Action == nil || !isOwn && (p.Action.Supplied || rule.IsMidRule) {
		return 0
	}
	for _, ref := range public[p.Action].Refs {
		ref.Start, ref.End = ref.Start+s.text.Len(), ref.End+s.text.Len()
		switch isOperand := ref.Kind == SymbolValue || ref.Kind == SymbolLocation; {
		case isOperand && ref.Index <= 0:
			ref.Index += start
		case isOperand && ref.Index <= len(slots) && slots[ref.Index-1] > 0:
			ref.Index = slots[ref.Index-1]
		case isOperand, !isOwn && (ref.Kind == ResultValue || ref.Kind == ResultLocation):
			continue
		}
		s.Refs = append(s.Refs, ref)
	}
	s.text.WriteString(p.Action.Text + "\n")
	s.Supplied = s.Supplied && p.Action.Supplied
	return 0
}
