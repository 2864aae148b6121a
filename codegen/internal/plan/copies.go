package plan

import (
	"maps"
	"slices"

	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// Copies says which of goyacc's copies of values a parser has to make.
//
// goyacc copies the whole value at each shift, and twice at each reduction. Take
//
//	%union { word string; list []string; tree Tree }
//	%token <word> WORD
//	%type <list> words
//	words: { $$ = nil } | words WORD { $$ = append($1, $2) } ;
//
// A shift has to copy word. It need not copy list, since every rule of words
// assigns that before anything reads it, nor tree, which nothing reads. The two
// actions copy list, and no other member, from yyVAL to the stack.
//
// All that holds only while values are reached by name. After cur = &$1, any code
// may read or write that member of that slot, at any time, and then the parser
// makes every copy of it that goyacc would.
type Copies struct {
	Carried  Members // what a shift copies from lval, and an empty rule zeroes
	Common   Members // those of them that may be read of a token with another tag
	Mirrored Members // what goes through yyVAL at every step, unless the parser works in place
	Escapes  Escapes

	NeverInPlace  bool // whatever the types are
	CapturesStack bool // so every action has to set yyDollar, as goyacc's do
	NeedsParser   bool // an action uses more of yyrcvr than the lookahead, so yyParse cannot borrow one
	SwapsLexer    bool // an action may assign yylex
	NamesState    bool // an action mentions yystate
	LendsControl  bool // Errflag, the lookahead or yynt may be used at any time, by way of a function literal or a pointer, or an action sets the lookahead
}

// MayMirror reports whether yyVAL may have to follow every step.
func (c *Copies) MayMirror() bool { return c.NeverInPlace || c.Escapes.DependOnTypes() }

// maxCarried is the most members that are worth moving one by one at each shift.
const maxCarried = 8

// maxCommon is the most that cost less to move for every token than to tell apart.
const maxCommon = 3

// A copier works out the Copies.
type copier struct {
	*planner
	*Copies
}

func (p *planner) findCopies(reductions []*Reduction) *Copies {
	c := copier{p, &Copies{}}
	c.carryUnseen()
	for _, r := range reductions {
		eachStep(r.Steps, func(step Step) bool {
			switch s := step.(type) {
			case *Start:
				c.noteStart(r, s)
			case *Run:
				c.noteRun(r, s)
			}
			return true
		})
		c.CapturesStack = c.CapturesStack || r.CapturesStack
	}
	for _, tag := range p.unassigned {
		c.Carried.Add(p.memberFor(tag)...)
	}
	c.Common = maps.Clone(c.Carried)
	for id := range spec.SymbolID(c.NumTokens) {
		c.Carried.Add(p.memberFor(c.tagOf(id))...)
	}
	if len(c.Carried) <= maxCommon && !c.Carried.Has(WholeValue) {
		c.Common = c.Carried
	}
	for _, members := range []*Members{&c.Common, &c.Carried} {
		if len(*members) > maxCarried {
			members.Add(WholeValue)
		}
	}
	c.Mirrored.Add(slices.Concat(c.Carried.Sorted(), c.Escapes.members.Sorted())...)
	if len(c.Mirrored) > max(maxCarried, len(p.Go.Members)/2) {
		c.Mirrored.Add(WholeValue)
	}
	// What %after-reduce sees of $$ and $1 is among the carried members.
	c.NeverInPlace = c.Escapes.Certain || p.Go.AfterReduce != nil
	return c.Copies
}

// memberFor returns the member of yySymType that holds the values of a tag, if there is one.
func (p *Plan) memberFor(tag action.Tag) []string {
	switch member, _ := tag.SplitMember(); {
	case tag.IsType():
		return []string{p.Types.HomeOf(tag.Type).Name}
	case tag.Direct:
		return []string{member}
	case tag.Member != "":
		return []string{WholeValue}
	}
	return nil
}

// CarriedOnlyFor returns what the shift of a token has to carry beside the Common members.
func (p *Plan) CarriedOnlyFor(token *spec.Symbol) (members Members) {
	members.Add(slices.DeleteFunc(p.memberFor(TagOf(token)), p.Copies.Common.Has)...)
	return members
}

// carryUnseen adds the members that matter whatever the actions read.
func (c copier) carryUnseen() {
	// The user's yySymType, the user's yyLocDefault and code that looks at the
	// parser's stack are not ours to read.
	if len(c.Go.Unions) == 0 && !c.Settings.TypeTags || c.Go.LocationType.Text != "" || c.scope.Selects("stack") {
		c.Carried.Add(WholeValue)
	}
	c.Carried.Add(c.memberFor(c.tagOf(spec.Error))...) // which takes the slot of any symbol
	for _, rule := range c.Starts {
		if (c.Settings.EntryPoints || c.Lexer != nil) && c.Symbols[c.Rules[rule].RHS[0]].Tag.Type == "" {
			c.Carried.Add(WholeValue) // the entry point returns it
		}
	}
	for member, isThere := range map[string]bool{BoxMember: c.Types.Dynamic, PinMember: c.Types.HasPins(), ExtraMember: c.Types.HasExtra, LocationMember: c.Settings.Locations} {
		if isThere {
			c.Carried.Add(member)
		}
	}
}

func (c copier) noteStart(r *Reduction, s *Start) {
	switch member, _ := s.To.Tag.SplitMember(); {
	case s.To.Place != InResult:
	case s.CopiesWhole, s.To.Tag.Member != "" && s.How != Keep && !s.To.Tag.Direct:
		r.Distinct.Add(WholeValue)
	case s.To.Tag.Member != "" && s.How != Keep:
		r.Distinct.Add(member)
	}
}

func (c copier) noteRun(r *Reduction, run *Run) {
	if tag, ok := assignedTag(run.Action); ok && run.Result == r.Result && tag.Direct && tag.Type != "" {
		r.Assigned = tag.Member
	}
	r.Steers = r.Steers || run.Action.Has(action.ErrorOK) || run.Action.Has(action.ClearLookahead) || run.Action.Mentions("Errflag")
	c.LendsControl = c.LendsControl || c.setsLookahead(run.Action) || slices.ContainsFunc(run.Action.Refs, func(ref action.Ref) bool {
		return ref.Captured && (ref.Kind == action.ErrorOK || ref.Kind == action.ClearLookahead)
	}) || slices.ContainsFunc(run.Action.Names, func(name action.Name) bool {
		variable := c.names.Variables[name.Text]
		return (name.Text == "Errflag" || variable == "yytoken" || variable == "yynt") && (name.Captured || name.Access == action.Address)
	})
	for i, t := range run.Targets {
		switch use := run.Action.Refs[i].Use; {
		case t.Location != nil && t.Location.Place == InSlot && !t.IsSnapshot:
			c.noteEscape(useOfWhole(action.Tag{Member: LocationMember}, use))
		case t.Value == nil, t.Value.Place == InLval, t.As.IsType() && t.Value.Tag.Member == "":
		case t.As.IsType() && t.Changes: // it may go to the member or to the extra one
			change := action.Use{Access: action.Address, Captured: use.Captured}
			if use.Access == action.Write && use.Statement != (action.Span{}) {
				change.Access = action.Write
			}
			c.noteMember(r, t, t.Value.Tag, change)
			c.noteMember(r, t, action.Tag{Member: ExtraMember}, change)
		case t.As.IsType():
			c.noteMember(r, t, t.Value.Tag, action.Use{Captured: use.Captured})
		default:
			c.noteMember(r, t, t.As, use)
		}
	}
	for _, name := range run.Action.Names {
		if variable := c.names.Variables[name.Text]; variable == "yyVAL" && run.Result.Place == InVariable {
			c.Carried.Add(c.memberOf(name.Use))
		} else if variable != "" {
			c.noteVariable(r, variable, name.Use)
		}
	}
}

// setsLookahead reports whether an action assigns yytoken or yyrcvr.char, other than to drop the lookahead.
func (c copier) setsLookahead(a *action.Action) bool {
	var dropsToken, dropsChar bool
	for _, name := range a.Names {
		variable := c.names.Variables[name.Text]
		isToken, isChar := variable == "yytoken", variable == "yyrcvr" && slices.Equal(name.Path, []string{"char"})
		if (isToken || isChar) && name.Access != action.Read {
			if a.TextOf(name.Operand) != "-1" {
				return true
			}
			dropsToken, dropsChar = dropsToken || isToken, dropsChar || isChar
		}
	}
	return dropsToken && !dropsChar
}

// noteMember takes in a reference to a member of a value, or to all of it.
func (c copier) noteMember(r *Reduction, t Target, member action.Tag, use action.Use) {
	v := t.Value
	use = useOfWhole(member, use)
	name := c.memberOf(use)
	// A symbol's own member holds its value, as long as all rules give their left sides one.
	if isOwn := member.Direct && (member == v.Tag || v == r.Result && r.Rule != nil && name == r.Assigned); !isOwn && v.HasMembers() {
		c.Carried.Add(name)
	}
	if v.Place == InVariable || t.IsSnapshot {
		return
	}
	if v.Place == InResult || v.IsFirstSlot() && use.Access == action.Write {
		r.Distinct.Add(name)
	}
	r.CapturesStack = r.CapturesStack || use.Captured && v.Place == InSlot
	c.noteEscape(use)
}

// noteVariable takes in the use of one of goyacc's variables.
func (c copier) noteVariable(r *Reduction, name string, use action.Use) {
	if r.Named == nil {
		r.Named = map[string]bool{}
	}
	r.Named[name], r.Steers = true, r.Steers || name == "yytoken" || name == "yyrcvr"
	switch name {
	case "yystate":
		c.NamesState = true
		return
	case "yylex":
		c.SwapsLexer = c.SwapsLexer || len(use.Path) == 0 && (use.Access == action.Write || use.Access == action.Address)
		return
	case "yyrcvr":
		field := ""
		if len(use.Path) > 0 {
			field = use.Path[0]
		}
		isLookahead := field == "char" || field == "Lookahead"
		c.NeedsParser = c.NeedsParser || !isLookahead || use.Captured || use.Access == action.Address
		if !isLookahead && field != "lval" {
			c.Escapes.always(WholeValue) // the stack, or what leads to it
		}
		return
	case "yyDollar", "yyS":
		r.CapturesStack = r.CapturesStack || use.Captured || use.Access == action.Address && len(use.Path) == 0
		if len(use.Path) == 0 {
			c.Escapes.always(WholeValue) // the slice itself is passed on
			return
		}
		use.Path = use.Path[1:] // the index, which may be that of $1
	case "yyVAL":
	default:
		return
	}
	member := c.memberOf(use)
	if name == "yyVAL" || use.Access == action.Write {
		r.Distinct.Add(member)
	}
	c.Carried.Add(member)
	c.noteEscape(use)
}

// memberOf returns the member of yySymType that a use stays within, or else
// WholeValue. A name that no %union declares may be a method or a promoted field.
func (p *planner) memberOf(use action.Use) string {
	if len(use.Path) == 0 {
		return WholeValue
	}
	if first := use.Path[0]; p.memberTypes[first] != "" || first == LocationMember && p.Settings.Locations || first == ExtraMember {
		return first
	}
	return WholeValue
}

// noteWholeAssignments finds the actions that may change a yySymType as a whole, and so
// move any value to any symbol.
func (p *planner) noteWholeAssignments(reductions []*Reduction) {
	for _, r := range reductions {
		for run := range r.Runs {
			for i, t := range run.Targets {
				use := run.Action.Refs[i].Use
				r.assignsWhole = r.assignsWhole || t.Value != nil && t.As.IsZero() && t.Value.Place != InLval && len(use.Path) == 0 && use.MayChange(0)
			}
			for _, name := range run.Action.Names {
				use, variable := name.Use, p.names.Variables[name.Text]
				isElement := (variable == "yyDollar" || variable == "yyS") && len(use.Path) > 0
				if isElement {
					use.Path = use.Path[1:]
				}
				r.assignsWhole = r.assignsWhole || (isElement || variable == "yyVAL") && p.memberOf(use) == WholeValue && use.MayChange(0)
			}
		}
		p.Types.Dynamic = p.Types.Dynamic || r.assignsWhole && p.Settings.TypeTags
	}
}
