package lawtest

import (
	"fmt"
	"reflect"
)

// conflictKinds make nonterminals with conflicts, which give %glr-parser and gaur fix
// something to do. Each marks its rules so that only what the plain parser accepts
// is derived, and in the way that it reads it.
var conflictKinds = []func(*inventor) *symbol{
	(*inventor).operators,
	(*inventor).danglingElse,
	(*inventor).lateChoice,
	(*inventor).keywordOnOtherSide,
	(*inventor).refusedOption,
	(*inventor).rivalMidRules,
	(*inventor).trailingComma,
}

func (in *inventor) plainToken() *symbol { return pick(in.rng, in.operands[:3]) }

// operators returns e: atom | e OP e, which groups to the right unless OP is %left.
func (in *inventor) operators() *symbol {
	s, operator := in.nonterminalOf([]*symbol{in.closed(in.operand())}), in.newKeyword()
	atomAt := 0
	if in.oneIn(2) {
		in.precedence, atomAt = append(in.precedence, "%left "+tokenName(operator)), 2
	}
	s.rules = append(s.rules, &rule{items: []*symbol{s, operator, s}, only: map[int]*rule{atomAt: s.rules[0]}})
	s.more = append(s.more, operator)
	return in.finish(s, in.typeAfter(s.rules[0].items[0].typ))
}

// danglingElse returns s: atom | IF s | IF s ELSE s.
func (in *inventor) danglingElse() *symbol {
	s, ifWord, elseWord := in.nonterminalOf([]*symbol{in.closed(in.operand())}), in.newKeyword(), in.newKeyword()
	s.addRule(&rule{items: []*symbol{ifWord, s}})
	s.addRule(&rule{items: []*symbol{ifWord, s, elseWord, s}, only: map[int]*rule{1: s.rules[0]}})
	s.more = append(s.more, elseWord)
	return in.finish(s, in.randomType())
}

// lateChoice returns s: a ':' x END1 | b ':' x END2, where a and b are one token, and a wins.
func (in *inventor) lateChoice() *symbol {
	open, token, colon, x := in.newKeyword(), in.plainToken(), in.newKeyword(), in.operand()
	a := in.finish(in.nonterminalOf([]*symbol{token}), in.typeAfter(token.typ))
	b := in.finish(in.nonterminalOf([]*symbol{token}), in.typeAfter(token.typ))
	if !in.handLexer && a.rules[0].action != nil {
		// The plain parser does not read the colon before this action, so the error is at the token.
		complain := statement{`«prefix»lex.Error("complaint")`, func(f *frame) { f.complain() }}
		a.rules[0].action.statements = append([]statement{complain}, a.rules[0].action.statements...)
	}
	s := in.nonterminalOf([]*symbol{open, a, colon, x, in.newKeyword()}, []*symbol{open, b, colon, x, in.newKeyword()})
	s.rules[1].refused = true
	return in.finish(s, in.randomType())
}

// keywordOnOtherSide returns s: NAME ':' NAME END | label ':' "as" NAME END with label: NAME.
// The shift wins, so "as" after the colon is a name.
func (in *inventor) keywordOnOtherSide() *symbol {
	open, colon, as, end := in.newKeyword(), in.newKeyword(), in.newKeyword(), in.newKeyword()
	as.soft = true
	label := in.finish(in.nonterminalOf([]*symbol{in.name}), in.name.typ)
	s := in.nonterminalOf([]*symbol{open, in.name, colon, in.name, end}, []*symbol{open, label, colon, as, in.name, end})
	s.rules[0].as, s.rules[1].refused = map[int]*symbol{3: as}, true
	return in.finish(s, in.randomType())
}

// refusedOption returns s: sign T x END1 | T END2 with sign: '-' | %empty. The empty sign loses.
func (in *inventor) refusedOption() *symbol {
	open, token := in.newKeyword(), in.plainToken()
	sign := in.finish(in.nonterminalOf([]*symbol{in.newKeyword()}, nil), in.randomType())
	sign.rules[1].refused = true
	s := in.nonterminalOf([]*symbol{open, sign, token, in.newKeyword(), in.operand(), in.newKeyword()}, []*symbol{open, token, in.newKeyword()})
	return in.finish(s, in.randomType())
}

// rivalMidRules returns s: {…} T ':' END1 | {…} T END2, of which the first wins.
func (in *inventor) rivalMidRules() *symbol {
	token, first := in.plainToken(), in.newMidRule()
	s := in.nonterminalOf([]*symbol{first, token, in.newKeyword(), in.newKeyword()}, []*symbol{in.newMidRule(), token, in.newKeyword(), in.newKeyword()})
	s.rules[1].refused = true
	return in.finish(s, in.typeAfter(first.typ))
}

// trailingComma returns s: '[' items comma ']', where items is right-recursive and takes every comma.
func (in *inventor) trailingComma() *symbol {
	token, comma := in.plainToken(), in.newKeyword()
	items := in.nonterminalOf([]*symbol{token})
	items.addRule(&rule{items: []*symbol{token, comma, items}})
	items.typ, items.ways, in.appends = reflect.SliceOf(token.typ), 1, true

	source, element := "$1", func(f *frame) reflect.Value { return f.values[1] }
	if in.oneIn(2) {
		items.typ, source = reflect.SliceOf(intType), fmt.Sprintf("«step»(%d, $1)", items.id)
		element = func(f *frame) reflect.Value { return reflect.ValueOf(f.Step(items.id, f.values[1].Interface())) }
	}
	source = in.typeName(items.typ) + "{" + source + "}"
	single := func(f *frame) reflect.Value { return reflect.Append(reflect.Zero(items.typ), element(f)) }
	items.rules[0].action = actionOf("$$ = "+source, func(f *frame) { f.values[0].Set(single(f)) })
	items.rules[1].action = actionOf("$$ = append("+source+", $3...)", func(f *frame) { f.values[0].Set(reflect.AppendSlice(single(f), f.values[3])) })

	last := in.finish(in.nonterminalOf(nil, []*symbol{comma}), nil)
	last.rules[1].refused = true
	return in.finish(in.nonterminalOf([]*symbol{in.newKeyword(), items, last, in.newKeyword()}), in.randomType())
}
