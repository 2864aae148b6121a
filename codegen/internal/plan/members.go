package plan

import (
	"go/token"
	"maps"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
)

// Members holds members of yySymType. One that holds WholeValue holds them all.
type Members map[string]bool

// WholeValue stands for all members.
const WholeValue = ""

// Add adds members to s.
func (s *Members) Add(members ...string) {
	for _, member := range members {
		if *s == nil {
			*s = Members{}
		}
		(*s)[member] = true
	}
}

// Has reports whether s holds a member.
func (s Members) Has(member string) bool { return s[member] || s[WholeValue] }

// Sorted returns the members, or just WholeValue.
func (s Members) Sorted() []string {
	if s[WholeValue] {
		return []string{WholeValue}
	}
	return slices.Sorted(maps.Keys(s))
}

// pathOf returns the steps of a tag that is a member: a, [] and b for <a[0].b>. They end
// at a call or a type assertion, and then the path is not plain.
func pathOf(tag action.Tag) (path []string, isPlain bool) {
	if tag.Type != "" {
		return []string{tag.Member}, true
	}
	depth := 0
	for t := range gosource.Tokens(tag.Member) {
		switch {
		case t.Kind == token.LBRACK && depth == 0:
			path, depth = append(path, action.Index), 1
		case t.Kind == token.LBRACK:
			depth++
		case t.Kind == token.RBRACK:
			depth--
		case depth > 0:
		case t.Kind == token.IDENT:
			path = append(path, t.Text)
		case t.Kind == token.LPAREN:
			return path, false
		}
	}
	return path, true
}

// useOfWhole returns what a use of a member does to the yySymType that holds it.
func useOfWhole(member action.Tag, use action.Use) action.Use {
	if member.Member == "" {
		return use
	}
	path, isPlain := pathOf(member)
	if !isPlain {
		return action.Use{Path: path, Captured: use.Captured}
	}
	use.Path = append(path, use.Path...)
	return use
}

// StepsBefore returns the members on the way to one that is a path: a and a.b for <a.b.c>.
// Any of them may be a pointer.
func StepsBefore(tag action.Tag) (members []string) {
	path, isPlain := pathOf(tag)
	for i := 1; isPlain && i < len(path) && path[i-1] != action.Index; i++ {
		members = append(members, strings.Join(path[:i], "."))
	}
	return members
}

// TypeOf returns the Go type of the values of a tag, or "". That of a path such as
// <node.name> counts only if no pointer lies on the way, which could be nil.
func (p *Plan) TypeOf(tag action.Tag) string {
	if tag.Type != "" || !tag.Direct {
		return tag.Type
	}
	path, isPlain := pathOf(tag)
	if steps, goType, _ := p.scope.Along(p.memberTypes[path[0]], path[1:]); isPlain && steps == len(path)-1 {
		return goType
	}
	return ""
}

// IsUnseenPath reports whether a tag is a path of fields into a type that the grammar does not declare.
func (p *Plan) IsUnseenPath(tag action.Tag) bool {
	path, isPlain := pathOf(tag)
	if !tag.Direct || !isPlain || slices.Contains(path, action.Index) {
		return false
	}
	steps, _, leaves := p.scope.Along(p.memberTypes[path[0]], path[1:])
	return !leaves && steps < len(path)-1
}
