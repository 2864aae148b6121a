package codegen

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A typePlan says where the values live whose tags are Go types, and not members
// of a %union. The type of every symbol is known, so each type has a home of its own:
//
//   - A few types are members of yySymType, just as a %union would have them.
//   - Many would make every slot large. Then each type that no token has gets a
//     stack of its own, which has the same indexes as the parser's.
//   - The rest share one interface, the box, at the price of an allocation for a
//     value that is no pointer.
//
// An action may also ask for a type that the symbol was not declared with, as in
// $<*Num>1. Only the box knows what it holds, so then all types use it.
type typePlan struct {
	homes   map[string]home // by Go type
	types   []string        // in order of first appearance
	typeOf  []string        // by symbol, or ""
	dynamic bool            // all types share the box
}

// A home is where the values of one type are kept.
type home struct {
	kind homeKind
	name string // of the member or the stack
}

type homeKind uint8

const (
	inBox homeKind = iota
	inMember
	inOwnStack
)

// boxMember is the member of yySymType that is the box.
const boxMember = "yyboxed"

// maxTypeMembers is the most types that are all made members. Of more, half as many are.
const maxTypeMembers = 16

// isTyped reports whether a tag is a Go type.
func isTyped(tag spec.Tag) bool { return tag.Member == "" && tag.Type != "" }

// planTypes needs the plans of all actions.
func (g *generator) planTypes(plans []*actionPlan) *typePlan {
	t := &typePlan{homes: map[string]home{}, typeOf: g.symbolTypes()}
	add := func(goType string) {
		if _, ok := t.homes[goType]; !ok && goType != "" {
			t.homes[goType], t.types = home{inBox, boxMember}, append(t.types, goType)
		}
	}
	// A lexer sets the values of tokens, and an entry point returns that of a start
	// symbol, so both have to be in a yySymType.
	for _, goType := range t.typeOf[:g.NumTokens] {
		add(goType)
	}
	for _, rule := range g.Starts {
		add(t.typeOf[g.Rules[rule].RHS[0]])
	}
	inValue := len(t.types)
	for _, goType := range t.typeOf {
		add(goType)
	}
	if t.dynamic = g.Settings.TypeTags && g.needsDynamicTypes(plans, t.typeOf); t.dynamic {
		return t
	}

	ownsSymType := g.Settings.TypeTags || len(g.Go.Unions) > 0
	unboxed := g.worthMembers(t.types[:inValue], t.typeOf)
	for i, goType := range t.types {
		name, canBeMember := "yy"+strconv.Itoa(i+1), ownsSymType && !g.holdsSymType(goType)
		switch {
		case canBeMember && len(t.types) <= maxTypeMembers:
			t.homes[goType] = home{inMember, name}
		case i >= inValue:
			t.homes[goType] = home{inOwnStack, name}
		case canBeMember && slices.Contains(unboxed, goType):
			t.homes[goType] = home{inMember, name}
		}
	}
	return t
}

// worthMembers chooses among the types that have to be in a yySymType. Of too many,
// it takes those that the rules use most, but no pointer, which is boxed for free.
func (g *generator) worthMembers(types, typeOf []string) []string {
	if len(types) <= maxTypeMembers {
		return types
	}
	uses := map[string]int{}
	for _, rule := range g.Rules {
		for _, symbol := range rule.RHS {
			uses[typeOf[symbol]]++
		}
	}
	types = slices.DeleteFunc(slices.Clone(types), func(goType string) bool { return strings.HasPrefix(goType, "*") })
	slices.SortStableFunc(types, func(a, b string) int { return uses[b] - uses[a] })
	return types[:min(len(types), maxTypeMembers/2)]
}

// symbolTypes returns the Go type of each symbol that has one for its tag. A
// mid-rule action without a tag has the type under which it sets $$.
func (g *generator) symbolTypes() []string {
	types := make([]string, len(g.Symbols))
	for id, s := range g.Symbols {
		if isTyped(s.Tag) {
			types[id] = s.Tag.Type
		}
	}
	for _, rule := range g.Rules {
		if lhs := g.Symbols[rule.LHS]; lhs.IsMidRule() && lhs.Tag.IsZero() && rule.Action != nil {
			if i := slices.IndexFunc(rule.Action.Refs, func(r spec.Ref) bool { return r.Kind == spec.ResultValue && isTyped(r.Tag) }); i >= 0 {
				types[rule.LHS] = rule.Action.Refs[i].Tag.Type
			}
		}
	}
	return types
}

// needsDynamicTypes reports whether some action might find, in a slot, a value of
// another type than it asks for.
func (g *generator) needsDynamicTypes(plans []*actionPlan, typeOf []string) bool {
	declared := map[spec.Tag]bool{} // a tag that is written in an action has another position
	for _, s := range g.Symbols {
		declared[s.Tag] = true
	}
	below := symbolsBelow{automaton: g.automaton}
	isDynamic := func(p *actionPlan, ref spec.Ref) bool {
		switch {
		case !isTyped(ref.Tag):
			return false
		case p.rule == nil:
			return true
		case ref.Kind == spec.ResultValue:
			return typeOf[p.rule.LHS] != ref.Tag.Type
		case declared[ref.Tag]:
			return false
		}
		return ref.Base != "" || slices.ContainsFunc(below.at(p.number, p.Before-ref.Index), func(s spec.SymbolID) bool { return typeOf[s] != ref.Tag.Type })
	}
	return typeOf[spec.Error] != "" || slices.ContainsFunc(plans, func(p *actionPlan) bool {
		// An action that assigns whole values may move any value to any symbol.
		return p.assignsWhole || slices.ContainsFunc(p.Refs, func(ref spec.Ref) bool { return isDynamic(p, ref) })
	})
}

// symbolsBelow finds the symbols that can be on the stack when a rule is reduced.
type symbolsBelow struct {
	automaton *lalr.Automaton
	reducing  map[spec.RuleID][]lalr.StateID
	sources   [][]lalr.StateID // the states that lead to each
	entry     []spec.SymbolID  // the symbol that does, or $end for a start state
}

// at returns those that can be at a depth, where the top is at 0.
func (b *symbolsBelow) at(rule spec.RuleID, depth int) (symbols []spec.SymbolID) {
	if b.reducing == nil {
		b.index()
	}
	states := b.reducing[rule]
	const maxDepth = 1000
	if depth > maxDepth {
		return []spec.SymbolID{spec.End} // which has no type
	}
	for range depth {
		var lower []lalr.StateID
		for _, state := range states {
			if b.entry[state] == spec.End {
				return []spec.SymbolID{spec.End}
			}
			lower = append(lower, b.sources[state]...)
		}
		slices.Sort(lower)
		states = slices.Compact(lower)
	}
	for _, state := range states {
		symbols = append(symbols, b.entry[state])
	}
	return symbols
}

func (b *symbolsBelow) index() {
	states := b.automaton.States
	b.reducing, b.sources, b.entry = map[spec.RuleID][]lalr.StateID{}, make([][]lalr.StateID, len(states)), make([]spec.SymbolID, len(states))
	for id := range lalr.StateID(len(states)) {
		for _, reduction := range states[id].Reductions {
			b.reducing[reduction.Rule] = append(b.reducing[reduction.Rule], id)
		}
		for _, t := range states[id].Transitions {
			b.sources[t.To], b.entry[t.To] = append(b.sources[t.To], id), t.Symbol
		}
	}
}

// homeOf returns the home of a type. One that no symbol has is in the box.
func (t *typePlan) homeOf(goType string) home {
	if h, ok := t.homes[goType]; ok {
		return h
	}
	return home{inBox, boxMember}
}

// with returns the types that have a kind of home.
func (t *typePlan) with(kind homeKind) []string {
	return slices.DeleteFunc(slices.Clone(t.types), func(goType string) bool { return t.homes[goType].kind != kind })
}

func (t *typePlan) hasBox() bool { return t.dynamic || len(t.with(inBox)) > 0 }
