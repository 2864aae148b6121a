package plan

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/spec"
)

// Types says where the values live whose tags are Go types, and not members of a
// %union. The type of every symbol is known, so each type has a home of its own:
//
//   - A few types are members of yySymType, just as a %union would have them.
//   - Many would make every slot large. Then each type that no token has gets a
//     stack of its own, which has the same indexes as the parser's.
//   - The rest share one interface, the box, at the price of an allocation for a
//     value that is no pointer.
//
// Two spellings of a type share a home if the grammar shows that they are one type.
// Nothing depends on that: a value is converted on its way to another home.
type Types struct {
	// Dynamic reports that all types use the box, since an action sees a symbol as
	// another type than it was declared with, as in $<*Num>1. Only the box knows what it holds.
	Dynamic bool

	// HasExtra reports that an action may assign a member under a Go type. What does
	// not fit the member goes into ExtraMember.
	HasExtra bool

	scope    *declared.Scope
	all      []string          // one spelling of each, in order of first appearance
	inValue  int               // how many of them have to be in a yySymType
	bySymbol []string          // or ""
	keys     map[string]string // of those, to save working them out again
	homes    map[string]Home   // by key
	held     map[string]bool   // by key: the values of the type are Pinned
}

// A Home is where the values of one type are kept.
type Home struct {
	Kind HomeKind
	Name string // of the member or the stack
}

// A HomeKind is one of the three that [Types] describes.
type HomeKind uint8

// The kinds of Home.
const (
	InBox HomeKind = iota
	InMember
	InOwnStack
)

// The members that gaur adds to yySymType, where they are needed.
const (
	BoxMember      = "yyboxed"
	PinMember      = "yypinned"
	ExtraMember    = "yyextra"
	LocationMember = "yyloc"
)

// maxTypeMembers is the most types that are all made members. Of more, half as many are.
const maxTypeMembers = 16

func (p *planner) findTypes() *Types {
	t := &Types{scope: p.scope, bySymbol: make([]string, len(p.Symbols)), keys: map[string]string{}, homes: map[string]Home{}, held: map[string]bool{}}
	for id := range p.Symbols {
		if tag := TagOf(&p.Symbols[id]); tag.IsType() {
			t.bySymbol[id] = tag.Type
		}
	}
	for id, r := range p.recipes {
		if lhs := p.Rules[id].LHS; r.IsMidRule && p.Symbols[lhs].Tag.IsZero() {
			if i := slices.IndexFunc(r.Action.Refs, func(r action.Ref) bool { return r.Kind == action.ResultValue && r.Tag.IsType() }); i >= 0 {
				t.bySymbol[lhs] = r.Action.Refs[i].Tag.Type
			}
		}
	}
	add := func(goTypes ...string) {
		for _, goType := range goTypes {
			t.keys[goType] = t.key(goType)
			if _, isKnown := t.homes[t.key(goType)]; !isKnown && goType != "" {
				t.homes[t.key(goType)], t.all = Home{InBox, BoxMember}, append(t.all, goType)
			}
		}
	}
	// A lexer sets the values of tokens, and an entry point returns that of a start symbol.
	add(t.bySymbol[:p.NumTokens]...)
	for _, rule := range p.Starts {
		add(t.bySymbol[p.Rules[rule].RHS[0]])
	}
	t.inValue = len(t.all)
	add(t.bySymbol...)
	t.Dynamic = t.bySymbol[spec.Error] != "" // which has the value of any symbol
	return t
}

// placeTypes needs to know what the actions do.
func (p *planner) placeTypes() {
	t := p.Types
	if t.Dynamic {
		return
	}
	ownsSymType := p.Settings.TypeTags || len(p.Go.Unions) > 0
	unboxed := p.worthMembers(t.all[:t.inValue])
	for i, goType := range t.all {
		name, canBeMember := "yy"+strconv.Itoa(i+1), ownsSymType && !p.scope.Holds(goType, p.names.Holders)
		for p.memberTypes[name] != "" {
			name += "_"
		}
		switch {
		case canBeMember && len(t.all) <= maxTypeMembers:
			t.homes[t.key(goType)] = Home{InMember, name}
		case i >= t.inValue:
			t.homes[t.key(goType)] = Home{InOwnStack, name}
		case canBeMember && slices.Contains(unboxed, goType):
			t.homes[t.key(goType)] = Home{InMember, name}
		}
	}
}

// worthMembers chooses among the types that have to be in a yySymType. Of too many,
// it takes those that the rules use most, but no pointer, which is boxed for free.
func (p *planner) worthMembers(types []string) []string {
	if len(types) <= maxTypeMembers {
		return types
	}
	uses := map[string]int{}
	for _, rule := range p.Rules {
		for _, symbol := range rule.RHS {
			uses[p.Types.key(p.Types.bySymbol[symbol])]++
		}
	}
	types = slices.DeleteFunc(slices.Clone(types), func(goType string) bool { return strings.HasPrefix(goType, "*") })
	slices.SortStableFunc(types, func(a, b string) int { return uses[p.Types.key(b)] - uses[p.Types.key(a)] })
	return types[:min(len(types), maxTypeMembers/2)]
}

// key returns what the spellings of a type have in common.
func (t *Types) key(goType string) string {
	if key, isKnown := t.keys[goType]; isKnown {
		return key
	}
	return t.scope.Key(goType)
}

// HomeOf returns the home of a type. One that no symbol has is in the box.
func (t *Types) HomeOf(goType string) Home {
	if h, ok := t.homes[t.key(goType)]; ok {
		return h
	}
	return Home{InBox, BoxMember}
}

// With returns the types that have a kind of home.
func (t *Types) With(kind HomeKind) []string {
	return slices.DeleteFunc(slices.Clone(t.all), func(goType string) bool { return t.HomeOf(goType).Kind != kind })
}

// HasBox reports whether yySymType needs BoxMember.
func (t *Types) HasBox() bool { return t.Dynamic || len(t.With(InBox)) > 0 }

// HasPins reports whether it needs PinMember.
func (t *Types) HasPins() bool { return len(t.held) > 0 }

func (t *Types) isHeld(goType string) bool {
	return len(t.held) > 0 && (t.Dynamic || t.held[t.key(goType)])
}
