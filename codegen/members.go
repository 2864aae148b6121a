package codegen

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/spec"
)

// maxCarried is the most members that are worth moving one by one.
const maxCarried = 8

// carriedMembers returns the members of yySymType that a shift has to copy from
// lval and an empty rule has to zero, or false if they must do the whole value.
//
// Most members of a large union belong to nonterminals whose actions assign them
// before anything reads them. What they held before that cannot be seen, so the
// parser need not move it. All others behave as if the whole value were copied.
func (g *generator) carriedMembers(actions []*actionPlan) (members []string, ok bool) {
	if len(g.Go.Unions) == 0 && !g.Settings.TypeTags || g.Go.LocationType.Text != "" {
		return nil, false // the user's type, or the user's yyLocDefault, is not ours to read
	}
	ok = true
	carry := func(tag spec.Tag) {
		if isBoxed(tag) {
			return
		}
		ok = ok && tag.Direct
		if member, _ := splitPath(tag.Member); ok && !slices.Contains(members, member) {
			members = append(members, member)
			ok = len(members) <= maxCarried
		}
	}

	for _, p := range actions {
		if p.seesWholeValues || driver.Mentions(p.Text, "stack") && driver.Mentions(p.Text, g.names.Of("yyrcvr")) {
			return nil, false
		}
		for _, ref := range p.Refs {
			if (ref.Kind == spec.ResultValue || ref.Kind == spec.SymbolValue) && !g.isAssigned(p, ref) {
				carry(ref.Tag)
			}
		}
	}
	for id := range g.Rules {
		rule := &g.Rules[id]
		if tag := g.Symbols[rule.LHS].Tag; !tag.IsZero() && !g.assignsResult(rule, tag) {
			carry(tag)
		}
	}
	for _, token := range g.Symbols[:g.NumTokens] {
		if !token.Tag.IsZero() {
			carry(token.Tag)
		}
	}
	for _, rule := range g.Starts {
		if tag := g.Symbols[g.Rules[rule].RHS[0]].Tag; g.Settings.EntryPoints && tag.Type == "" {
			return nil, false // the entry point returns the whole value
		}
	}
	return append(members, g.ownMembers()...), ok
}

// isAssigned reports whether ref is to a symbol's own member, which holds the
// symbol's value as long as all rules give their left sides one.
func (g *generator) isAssigned(p *actionPlan, ref spec.Ref) bool {
	if ref.Kind == spec.ResultValue {
		return ref.Tag.Direct && g.assignsResult(p.rule, ref.Tag)
	}
	// A mid-rule action's symbols are in another rule, so it is not looked into.
	return ref.Tag.Direct && 0 < ref.Index && ref.Index <= len(p.rule.RHS) &&
		g.Symbols[p.rule.RHS[ref.Index-1]].Tag.Member == ref.Tag.Member
}

// assignsResult reports whether a member of $$ gets its value from $1, whose own
// member it is, or from the action before the action reads it.
func (g *generator) assignsResult(rule *spec.Rule, tag spec.Tag) bool {
	if len(rule.RHS) > 0 && g.Symbols[rule.RHS[0]].Tag.Member == tag.Member {
		return true
	}
	if _, path := splitPath(tag.Member); rule.Action == nil || !rule.Action.SetsResult || path != "" {
		return false
	}
	result := slices.IndexFunc(rule.Action.Refs, func(r spec.Ref) bool { return r.Kind == spec.ResultValue })
	return rule.Action.Refs[result].Tag.Member == tag.Member
}

// sharedMembers returns the members in which an action's $$ and $1 could come to
// differ, or false if that may be any.
func (g *generator) sharedMembers(p *actionPlan) (members []string, ok bool) {
	for _, ref := range p.Refs {
		if isShared := ref.Kind == spec.ResultValue || ref.Kind == spec.SymbolValue && p.isFirst(ref); !isShared || isBoxed(ref.Tag) {
			continue
		}
		if !ref.Tag.Direct {
			return nil, false
		}
		if member, _ := splitPath(ref.Tag.Member); !slices.Contains(members, member) {
			members = append(members, member)
		}
	}
	return append(members, g.ownMembers()...), !p.seesWholeValues
}

// ownMembers returns the members of yySymType that features add.
func (g *generator) ownMembers() (members []string) {
	if g.Settings.TypeTags {
		members = append(members, boxMember)
	}
	if g.Settings.Locations {
		members = append(members, "yyloc")
	}
	return members
}

// splitPath cuts a tag such as a.b after the member of yySymType.
func splitPath(tag string) (member, path string) {
	if i := strings.IndexAny(tag, ".["); i >= 0 {
		return tag[:i], tag[i:]
	}
	return tag, ""
}
