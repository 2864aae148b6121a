package codegen

import (
	"maps"
	"slices"
	"strings"
)

// A memberSet holds members of yySymType. One that holds wholeValue holds them all.
type memberSet map[string]bool

const wholeValue = ""

func (s *memberSet) add(members ...string) {
	for _, member := range members {
		if *s == nil {
			*s = memberSet{}
		}
		(*s)[member] = true
	}
}

func (s memberSet) has(member string) bool { return s[member] || s[wholeValue] }

// sorted returns the members, or just wholeValue.
func (s memberSet) sorted() []string {
	if s[wholeValue] {
		return []string{wholeValue}
	}
	return slices.Sorted(maps.Keys(s))
}

// copies returns the statements that copy the members from one value to another.
// The values are Go operands such as v or *p.
func (s memberSet) copies(to, from string) (statements []string) {
	for _, member := range s.sorted() {
		statements = append(statements, selector(to, member)+" = "+selector(from, member))
	}
	return statements
}

// selector returns the Go for a member of a value, or for the value if there is no member.
func selector(value, member string) string {
	if member == wholeValue {
		return value
	}
	return strings.TrimPrefix(value, "*") + "." + member
}

// splitPath cuts a tag such as a.b after the member of yySymType.
func splitPath(tag string) (member, path string) {
	if i := strings.IndexAny(tag, ".["); i >= 0 {
		return tag[:i], tag[i:]
	}
	return tag, ""
}
