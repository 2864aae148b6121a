package fix

import (
	"go/ast"
	"go/token"
	"slices"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// A list is a nonterminal with just two plain alternatives, in one of these forms:
//
//	l: item | item separator l      l: %empty | item l
//	l: item | l separator item      l: %empty | l item
//
// The item and the separator may each be several symbols, and the latter none.
type list struct {
	name            string
	base, step      *alternative
	item, separator []string
	growsRight      bool // it is right-recursive
}

func (d *draft) asList(name string) (l list, ok bool) {
	alternatives := d.rules().byLHS[name]
	if len(alternatives) != 2 || !alternatives[0].isPlain() || !alternatives[1].isPlain() {
		return l, false
	}
	l = list{name: name, base: alternatives[0], step: alternatives[1]}
	if slices.Contains(l.base.words, name) {
		l.base, l.step = l.step, l.base
	}
	words, n := l.step.words, len(l.base.words)
	if len(words) < max(n+1, 2) {
		return l, false
	}
	switch last := len(words) - 1; {
	case words[last] == name && slices.Equal(words[:n], l.base.words):
		l.item, l.separator, l.growsRight = words[:n], words[n:last], true
	case words[0] == name && slices.Equal(words[len(words)-n:], l.base.words):
		l.item, l.separator = l.base.words, words[1:len(words)-n]
	default:
		return l, false
	}
	if n == 0 {
		l.item, l.separator = l.separator, nil
	}
	return l, !slices.Contains(l.item, name) && !slices.Contains(l.separator, name)
}

// turnLists proposes to make a right-recursive list left-recursive. The parser can
// then reduce each item as it comes, without knowing whether it is the last.
func (d *draft) turnLists(p parties) (steps []step) {
	for _, symbol := range p.nonterminals {
		l, ok := d.asList(d.g.Name(symbol))
		if !ok || !l.growsRight || d.dependsOnStack(symbol) || len(l.step.rules) == 0 || d.usesOrder(l.step) {
			continue
		}
		// order lists the old places of the operands, from 0, in their new order.
		items, last := len(l.item), len(l.step.words)-1
		order := []int{last}
		for i := range last {
			order = append(order, (i+items)%last)
		}
		s := step{kind: TurnList, title: "turn the list " + l.name + " round", reshaped: []string{l.name}, regrouped: []string{l.name}}
		var words []string
		for i, from := range order {
			s.replace(l.step.operands[i].Span, d.tree.Text(l.step.operands[from].Span))
			words = append(words, l.step.words[from])
		}
		s.say("write ", typeset.Printable(spellRule(l.name, words)), " for "+l.step.String())
		moved := func(n int) int { return slices.Index(order, n-1) + 1 }
		code, appends := d.appending(l, moved)
		if a := d.actionOf(l.step.action); !appends {
			code = renumbered(a, whole(a), moved)
		}
		if l.step.action != nil {
			replaceCode(&s, l.step.action, code)
		}
		// Without actions the value is that of the first item, or else that of the empty list.
		isUnseen := !d.isObserved(symbol) && !slices.ContainsFunc(d.rulesOf[symbol], d.hasEffects)
		switch {
		case isUnseen, !l.base.hasCode() && !l.step.hasCode() && !l.base.isEmpty():
		case appends:
			s.needs, s.notes = Timing, []string{"Its action then appends each item, and runs as soon as that has been read."}
		default:
			s.doubt = "Its actions then meet the items first to last, and not last to first; check that they build the same value."
		}
		steps = append(steps, s)
	}
	return steps
}

// appending returns the action that a list needs once it has been turned, if it builds a
// slice by $$ = append([]T{item}, rest...), and begins that with []T{item} or with nothing.
func (d *draft) appending(l list, moved func(int) int) (code string, ok bool) {
	step, base := d.actionOf(l.step.action), d.actionOf(l.base.action)
	call, _ := assignedValue(step).(*ast.CallExpr)
	if call == nil || len(call.Args) != 2 || !call.Ellipsis.IsValid() || step.TextOf(step.SpanOf(call.Fun)) != "append" || step.Has(action.ResultLocation) {
		return "", false
	}
	items, isSlice := sliceItems(call.Args[0])
	rest := step.RefAt(call.Args[1].Pos())
	if !isSlice || len(items) != 1 || rest == nil || rest.Span != step.SpanOf(call.Args[1]) || rest.Index != len(l.step.words) {
		return "", false
	}
	item := step.SpanOf(items[0])
	if slices.ContainsFunc(step.Refs, func(ref action.Ref) bool {
		return item.Start <= ref.Start && ref.End <= item.End && (!ref.Kind.IsOperand() || ref.Index > len(l.item))
	}) {
		return "", false
	}
	value := assignedValue(base)
	first, isSlice := sliceItems(value)
	if l.base.isEmpty() { // which is then at the other end, and so has another location
		ok = !d.g.Settings.Locations && (base.IsBlank() || isSlice && len(first) == 0 || value != nil && base.TextOf(base.SpanOf(value)) == "nil")
	} else {
		ok = len(first) == 1 && normalForm(base, base.SpanOf(first[0])) == normalForm(step, item)
	}
	arguments := action.Span{Start: step.SpanOf(call.Args[0]).Start, End: step.SpanOf(call).End - len(")")}
	return action.Rewrite(step.Text, []action.Edit{{Span: arguments, Text: renumbered(step, rest.Span, moved) + ", " + renumbered(step, item, moved)}}), ok
}

// assignedValue returns the x of an action that is only $$ = x, or nil.
func assignedValue(a *action.Action) ast.Expr {
	if a.Body == nil || len(a.Body.List) != 1 {
		return nil
	}
	s, ok := a.Body.List[0].(*ast.AssignStmt)
	if !ok || s.Tok != token.ASSIGN || len(s.Lhs) != 1 {
		return nil
	}
	if ref := a.RefAt(s.Pos()); ref == nil || ref.Kind != action.ResultValue || ref.Span != a.SpanOf(s.Lhs[0]) {
		return nil
	}
	return s.Rhs[0]
}

// sliceItems returns those of []T{a, b}.
func sliceItems(e ast.Expr) ([]ast.Expr, bool) {
	literal, ok := e.(*ast.CompositeLit)
	if !ok {
		return nil, false
	}
	array, ok := literal.Type.(*ast.ArrayType)
	isPlain := !slices.ContainsFunc(literal.Elts, func(item ast.Expr) bool {
		inner, isLiteral := item.(*ast.CompositeLit)
		_, hasKey := item.(*ast.KeyValueExpr)
		return hasKey || isLiteral && inner.Type == nil
	})
	if !ok || array.Len != nil || !isPlain {
		return nil, false
	}
	return literal.Elts, true
}

// trailingLists proposes the shorthand for a nonterminal that spells it out:
//
//	maybe_items: %empty | items | items ',' ;
//	maybe_items: %empty | items maybe_comma ;
//
// It leaves alone rules with values or actions, which it would have to throw away.
func (d *draft) trailingLists(p parties) (steps []step) {
	for _, symbol := range p.nonterminals {
		l, ok := d.asList(d.g.Name(symbol))
		if !ok || len(l.item) != 1 || len(l.separator) != 1 {
			continue
		}
		for _, user := range d.rules().all {
			if len(user.words) != 2 || user.words[0] != l.name || user.lhs == l.name {
				continue
			}
			var replaced []string
			switch option := user.words[1]; {
			case d.isJust(user.lhs, nil, []string{l.name}, []string{l.name, l.separator[0]}):
				replaced = []string{l.name}
			case d.isJust(user.lhs, nil, user.words) && d.isJust(option, nil, l.separator):
				replaced = []string{l.name, option}
			}
			if replaced != nil && d.isJust(l.name, l.base.words, l.step.words) {
				steps = append(steps, d.useTrailingList(user.lhs, l, replaced))
			}
		}
	}
	return steps
}

// isJust reports whether a nonterminal has these right sides, side by side in the
// text, and no other, nor a value or an action.
func (d *draft) isJust(name string, sides ...[]string) bool {
	alternatives := d.rules().byLHS[name]
	id, ok := d.rules().symbols[name]
	if !ok || len(alternatives) != len(sides) || !d.g.Symbols[id].Tag.IsZero() {
		return false
	}
	for i, a := range alternatives {
		hasSide := slices.ContainsFunc(alternatives, func(other *alternative) bool { return slices.Equal(other.words, sides[i]) })
		if !hasSide || a.hasCode() || i > 0 && d.next(alternatives[i-1]) != a {
			return false
		}
	}
	return true
}

func (d *draft) useTrailingList(name string, l list, replaced []string) step {
	form := "trailing_list(" + l.separator[0] + ", " + l.item[0] + ")"
	s := step{kind: TrailingList, title: "use trailing_list for " + name, reshaped: append(replaced, name)}
	s.say("write ", typeset.Printable(name+": "+form), "")
	for _, other := range s.reshaped {
		d.regroup(&s, d.rules().symbols[other])
	}
	alternatives := d.rules().byLHS[name]
	body := syntax.Span{Start: d.separator(alternatives[0]).End, End: alternatives[len(alternatives)-1].End}
	s.replace(body, " "+d.comments(body)+form)
	for _, other := range replaced {
		own, uses := d.rules().byLHS[other], 0
		for _, a := range slices.Concat(alternatives, own) {
			uses += len(slices.DeleteFunc(slices.Clone(a.words), func(word string) bool { return word != other }))
		}
		if uses == d.rules().uses[other] {
			d.remove(&s, syntax.Span{Start: own[0].Start, End: d.endOfRule(own[0])}, "")
			s.say("delete the rules of ", other, "")
		}
	}
	return s
}

// appendOneItem proposes l: l item for l: l l, where l has one other rule, l: item,
// and perhaps an empty one.
func (d *draft) appendOneItem(p parties) (steps []step) {
	for _, symbol := range p.competing {
		name := d.g.Name(symbol)
		alternatives := slices.DeleteFunc(slices.Clone(d.alternatives(symbol)), (*alternative).isEmpty)
		if len(alternatives) != 2 {
			continue
		}
		pair, single := alternatives[0], alternatives[1]
		if len(pair.words) == 1 {
			pair, single = single, pair
		}
		if !slices.Equal(pair.words, []string{name, name}) || len(single.words) != 1 || !pair.isPlain() || !single.isPlain() || single.hasCode() {
			continue
		}
		s := step{kind: OneItem, title: "let the list " + name + " grow by one item at a time", reshaped: []string{name}}
		s.replace(d.tree.SpanOf(pair.operands[1].Symbol), d.tree.Text(d.tree.SpanOf(single.operands[0].Symbol)))
		s.say("write ", typeset.Printable(spellRule(name, []string{name, single.words[0]})), " for "+pair.String())
		if d.regroup(&s, symbol); s.doubt != "" && !slices.ContainsFunc(d.alternatives(symbol), (*alternative).isEmpty) {
			s.doubt, s.needs, s.notes = "", Guess, []string{"Its action then joins the items from the left."}
		}
		if !d.dependsOnStack(symbol) && !d.usesName(pair, name) && sameType(d.g.Symbols[symbol].Tag, d.g.Symbols[d.rules().symbols[single.words[0]]].Tag) {
			steps = append(steps, s)
		}
	}
	return steps
}

func sameType(a, b spec.Tag) bool { return a.IsZero() || a.Member == b.Member && a.Type == b.Type }
