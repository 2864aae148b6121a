package plan

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax/action"
)

// Escapes holds the ways in which actions may come by the address of $$ or of a
// slot of the stack. Such an address may be kept for any length of time.
type Escapes struct {
	members Members // those that an address may lead into
	Certain bool    // one is taken whatever the types are

	// Paths holds the uses that take one for some types, as runtime/escape.go wants
	// them but with spaces between the steps.
	Paths []string
}

// DependOnTypes reports whether only the generated code can tell if an address is taken.
func (e *Escapes) DependOnTypes() bool { return !e.Certain && len(e.Paths) > 0 }

func (e *Escapes) always(member string) {
	e.members.Add(member)
	e.Certain = true
}

// noteEscape takes in a use whose path begins at a yySymType.
func (c copier) noteEscape(use action.Use) {
	member, known := c.memberOf(use), 1 // the steps that are known to be fields
	if member == WholeValue {
		known = 0
	} else if member == LocationMember && len(use.Path) > 1 && c.isLocationField(use.Path[1]) {
		known = 2
	}
	inMember := use
	inMember.Path = use.Path[known:]
	switch goType := c.memberTypes[member]; {
	case !use.MayTakeAddress(known):
	case use.Captured, use.Access == action.Address && len(use.Path) == known:
		c.Escapes.always(member)
	case goType == "" || c.scope.MayTakeAddress(goType, inMember):
		c.Escapes.members.Add(member)
		c.Escapes.Paths = append(c.Escapes.Paths, strings.Join(use.Path, " ")+map[action.Access]string{action.Slice: " [:]", action.Address: " &"}[use.Access])
	}
}

// isLocationField reports whether a name is one of the integers in runtime/span.go.
// Without a %lexer, Start and End may be the user's methods.
func (p *planner) isLocationField(name string) bool {
	isLine := slices.Contains([]string{"FirstLine", "FirstColumn", "LastLine", "LastColumn"}, name)
	return p.Go.LocationType.Text == "" && (isLine || p.Lexer != nil && (name == "Start" || name == "End"))
}

// changesLocation reports whether a use of a location may change it.
func (p *planner) changesLocation(use action.Use) bool {
	if len(use.Path) > 0 && p.isLocationField(use.Path[0]) {
		return use.MayChange(1)
	}
	return use.MayChange(0)
}
