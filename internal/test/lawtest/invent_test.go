package lawtest

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// An inventor builds a program from the tokens up. It keeps the grammar LL(1), by
// putting a keyword wherever one token would not tell what comes next, so that a
// derivation is the only parse of its text. conflicts_test.go adds the exceptions.
type inventor struct {
	*program
	rng      *rand.Rand
	lastID   int
	keywords []*symbol // those that any rule may use
	operands []*symbol // the tokens with values, and the nonterminals so far
}

// maxWays keeps the expanded grammar small, and so quick to compile.
const maxWays = 8

// invent returns the program of a seed. Traits go by the seed's remainders, so that a few programs in a row have them all.
func invent(seed int) *program {
	in := &inventor{rng: testkit.NewRand(seed), program: &program{
		seed: seed,
		traits: traits{
			modern: seed%2 == 0, handLexer: seed%3 == 2, fitsUnion: seed%4 == 1,
			usesColumns: seed%5 < 2, countsTokens: seed%7%2 == 0, manyOptions: seed%7 == 3, hasConflicts: seed%4 != 3,
		},
		notMembers:     map[reflect.Type]bool{},
		notBothMembers: map[[2]reflect.Type]bool{},
		mustBeKnown:    map[reflect.Type]bool{intType: true, boolType: true},
	}}
	in.inventTokens()
	var parts []*symbol
	add := func(part *symbol) {
		parts, in.operands = append(parts, part), append(in.operands, part)
	}
	if !in.handLexer && in.oneIn(2) {
		add(in.emittedPair())
	}
	for range 7 {
		add(in.randomNonterminal())
	}
	add(in.nested())
	for i := 0; in.hasConflicts && i < 3; i++ {
		add(conflictKinds[(3*seed+i)%len(conflictKinds)](in))
	}
	if in.manyOptions {
		add(in.optionRun())
	}
	in.start = in.top(parts)

	seen := map[*symbol]bool{}
	for _, root := range []*symbol{in.start, in.name} {
		root.walk(seen, func(s *symbol) {
			if s.isToken() {
				in.tokens = append(in.tokens, s)
			} else if s.form == nonterminal {
				in.nonterminals = append(in.nonterminals, s)
			}
		})
	}
	return in.program
}

func (in *inventor) oneIn(n int) bool { return in.rng.IntN(n) == 0 }

func (in *inventor) newID() int {
	in.lastID++
	return in.lastID
}

func (in *inventor) newSymbol(f form, t reflect.Type) *symbol {
	s := &symbol{form: f, id: in.newID(), typ: t}
	if s.isToken() {
		s.outline = outline{first: []*symbol{s}, ways: 1}
	}
	return s
}

// newKeyword returns a keyword that no rule has yet. Its first letter decides which rule of a name matches it.
func (in *inventor) newKeyword() *symbol {
	s := in.newSymbol(keyword, nil)
	s.text = fmt.Sprint(pick(in.rng, []string{"c", "w"}), s.id)
	return s
}

func (in *inventor) keywordNotIn(sets ...[]*symbol) *symbol {
	taken := slices.Concat(sets...)
	for _, s := range shuffled(in.rng, in.keywords) {
		if !slices.Contains(taken, s) {
			return s
		}
	}
	return in.newKeyword()
}

// sequence joins items into a right side that begins with none of the taken tokens.
func (in *inventor) sequence(taken []*symbol, items ...*symbol) []*symbol {
	var side []*symbol
	for _, item := range items {
		if more := outlineOf(side).more; overlap(more, item.first) {
			side = append(side, in.keywordNotIn(more))
		}
		side = append(side, item)
	}
	if o := outlineOf(side); o.nullable {
		side = append(side, in.keywordNotIn(o.more))
	}
	if overlap(taken, outlineOf(side).first) {
		side = slices.Insert(side, 0, in.keywordNotIn(taken))
	}
	return side
}

// operand favours the latest nonterminals, so that most get used by another.
func (in *inventor) operand() *symbol {
	if in.oneIn(3) {
		return pick(in.rng, in.operands[len(in.operands)-2:])
	}
	return pick(in.rng, in.operands)
}

func (in *inventor) randomItem() *symbol {
	switch in.rng.IntN(10) {
	case 0:
		return pick(in.rng, in.keywords)
	case 1:
		return in.optional(pick(in.rng, in.keywords))
	case 2:
		return in.optional(in.operandOrGroup())
	case 3, 4:
		return in.list(pick(in.rng, []form{star, plus, separatedList, separatedNonemptyList, trailingList}), in.operandOrGroup())
	}
	return in.operandOrGroup()
}

func (in *inventor) operandOrGroup() *symbol {
	if !in.oneIn(5) {
		return in.operand()
	}
	first := in.operand()
	alike := slices.DeleteFunc(slices.Clone(in.operands), func(s *symbol) bool { return s.typ != first.typ })
	sides := [][]*symbol{{pick(in.rng, in.keywords), first}, {pick(in.rng, alike)}}
	if first.typ != nil && in.oneIn(3) {
		sides[0][0] = in.optional(sides[0][0])
	}
	return in.group(first.typ, sides...)
}

func (in *inventor) group(t reflect.Type, sides ...[]*symbol) *symbol {
	s := in.newSymbol(group, t)
	for _, side := range sides {
		s.addRule(&rule{items: in.sequence(s.first, side...)})
	}
	return s
}

func (s *symbol) addRule(r *rule) *rule {
	s.rules, s.outline = append(s.rules, r), s.or(outlineOf(r.items))
	return r
}

// closed returns x, or a group of x and a keyword if x can be empty or can go on with its own first token.
func (in *inventor) closed(x *symbol) *symbol {
	if !x.nullable && !overlap(x.more, x.first) {
		return x
	}
	return in.group(x.typ, []*symbol{x, in.keywordNotIn(x.more)})
}

func (in *inventor) optional(x *symbol) *symbol {
	s := in.newSymbol(option, x.typ)
	if x.typ == nil {
		s.typ = boolType
	}
	s.operand = in.closed(x)
	s.outline = s.operand.or(emptyOutline)
	return s
}

func (in *inventor) list(f form, x *symbol) *symbol {
	s := in.newSymbol(f, nil)
	if x.typ != nil {
		s.typ = reflect.SliceOf(x.typ)
		in.mustBeKnown[x.typ], in.mustBeKnown[s.typ] = true, true
	}
	s.operand = in.closed(x)
	s.outline = outline{first: s.operand.first, more: slices.Concat(s.operand.more, s.operand.first), ways: 1}
	if f >= separatedList {
		s.separator = in.keywordNotIn(s.more)
		s.more = append(s.more, s.separator)
	}
	if f != plus && f != separatedNonemptyList {
		s.outline = s.or(emptyOutline)
	}
	return s
}

// randomSide returns a right side for s, with mid-rule actions that have no code yet.
func (in *inventor) randomSide(s *symbol) []*symbol {
	for {
		var items []*symbol
		for range 1 + in.rng.IntN(3) {
			items = append(items, in.randomItem())
		}
		if in.oneIn(3) {
			items = slices.Insert(items, in.rng.IntN(len(items)+1), in.newMidRule())
			items = append(items, in.randomItem())
		}
		if side := in.sequence(s.first, items...); outlineOf(side).ways <= maxWays {
			return side
		}
	}
}

func (in *inventor) newMidRule() *symbol {
	s := in.newSymbol(midRule, nil)
	if s.outline = emptyOutline; in.oneIn(2) {
		s.typ = in.randomType()
	}
	return s
}

func (in *inventor) randomNonterminal() *symbol {
	s := in.newSymbol(nonterminal, nil)
	for range 1 + in.rng.IntN(2) {
		s.addRule(&rule{items: in.randomSide(s)})
	}
	if in.oneIn(6) && !overlap(s.first, s.more) {
		s.addRule(&rule{})
	}
	s.movable = s.ways <= maxWays/2 && !in.oneIn(4)
	if item := pick(in.rng, s.rules[0].items); item.form != midRule && in.oneIn(3) {
		s.parameter = item
	}
	if in.oneIn(10) {
		return in.finish(s, nil)
	}
	return in.finish(s, in.typeAfter(s.rules[0].items[0].typ))
}

// typeAfter returns a type for a left side. Mostly $$ can start as a $1 of type first.
func (in *inventor) typeAfter(first reflect.Type) reflect.Type {
	switch {
	case first == nil || in.oneIn(6):
		return in.randomType()
	case in.fitsUnion || in.oneIn(2):
		return first
	}
	return in.relativeOf(first)
}

// finish gives a nonterminal its type, and its rules their actions.
func (in *inventor) finish(s *symbol, t reflect.Type) *symbol {
	if s.typ = t; !s.movable {
		s.ways = 1
	}
	for _, r := range s.rules {
		in.addActions(s, r)
	}
	return s
}

// nonterminalOf returns a nonterminal with the given right sides, and no type or actions.
func (in *inventor) nonterminalOf(sides ...[]*symbol) *symbol {
	s := in.newSymbol(nonterminal, nil)
	for _, side := range sides {
		s.addRule(&rule{items: side})
	}
	return s
}

// nested returns a nonterminal in brackets, which makes the stack outgrow its first array.
func (in *inventor) nested() *symbol {
	s := in.nonterminalOf(in.sequence(nil, in.operand()))
	s.ways = 1
	s.addRule(&rule{items: []*symbol{in.newKeyword(), pick(in.rng, in.operands[:3]), in.newMidRule(), in.newKeyword(), s, in.newKeyword()}})
	return in.finish(s, in.randomType())
}

// optionRun returns a nonterminal whose options combine in 512 ways.
func (in *inventor) optionRun() *symbol {
	items := []*symbol{in.optional(in.operands[0]), in.newKeyword()}
	for i := range 8 {
		item := in.newKeyword()
		if i%3 == 1 {
			item = in.group(in.operands[i/3].typ, []*symbol{item, in.operands[i/3]})
		}
		items = append(items, in.optional(item))
	}
	s := in.nonterminalOf(items)
	s.typ, s.ways = items[0].typ, 1
	s.rules[0].action = in.newWriter(s, s.typ, items).reporting()
	return s
}

// top returns the start symbol: a list of the parts, each after a keyword.
func (in *inventor) top(parts []*symbol) *symbol {
	part := in.nonterminalOf()
	for _, p := range parts {
		items := []*symbol{in.newKeyword(), p, in.keywordNotIn(p.more)}
		part.addRule(&rule{items: items, action: in.newWriter(part, nil, items).reporting()})
	}
	part.ways = 1
	s := in.nonterminalOf([]*symbol{in.list(plus, part)})
	s.typ, s.rules[0].action = intType, in.totalAction()
	return s
}
