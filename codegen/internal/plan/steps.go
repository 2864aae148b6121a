package plan

import "github.com/gaur-yacc/gaur/internal/syntax/action"

// A Slot is an entry of the stack, counted from the one that $$ goes to. That is the
// slot of $1, or for a mid-rule action the one above its symbols.
type Slot struct {
	Base   *Count // or nil; after a choice that is made while parsing, Offset counts from here
	Offset int
}

// A Count is a variable that holds the offset of the last slot of a choice.
type Count struct{ used bool }

// A Value is what an action calls $$ or $n.
//
// One whose tag is a member lives in a yySymType: a slot, yyVAL, or a variable. One
// whose tag is a Go type lives where its Form says. It may have a yySymType as well,
// for actions that use other members of it.
type Value struct {
	Tag   action.Tag
	Place Place
	Slot  Slot // if it is InSlot
	Form  Form // if it has a Go type, or is seen as one

	Number  int    // the n of the $n that it was made for, or 0 for the result
	Written string // the first reference to it, or ""

	// IsWhole reports that a variable is a whole yySymType. Otherwise one whose tag is
	// a member has the type of that member.
	IsWhole bool

	// IsOpen reports that its Form is of the type interface{}, which can hold a value of any type.
	IsOpen bool

	Changes bool // an action may change it under a Go type

	symbol      int32 // of a slot
	usesMembers bool
	usesType    bool
	isViewed    bool // it is seen as another Go type than its own
}

// HasMembers reports whether a value has a yySymType.
func (v *Value) HasMembers() bool { return v.Place != InVariable || v.IsWhole }

// UsesMembers reports whether a step needs the member of a value, or its yySymType.
func (v *Value) UsesMembers() bool { return v.usesMembers }

// Stays reports whether the value is still on the stack after the reduction.
func (v *Value) Stays() bool { return v.Place == InSlot && v.Slot.Base == nil && v.Slot.Offset < 0 }

// IsFirstSlot reports whether the value is in the slot that $$ goes to.
func (v *Value) IsFirstSlot() bool { return v.Place == InSlot && v.Slot == Slot{} }

// A Place is where a value is.
type Place uint8

// The places.
const (
	InSlot     Place = iota
	InVariable       // it is that of an inlined symbol
	InResult         // it is the $$ of the reduction, which goyacc calls yyVAL
	InLval           // it is the $$ of %initial-action
)

// A Form is how an action reaches a value that has a Go type. Each such value is a
// variable of its own, so that a pointer to it stays good.
type Form uint8

// The forms.
const (
	Unused Form = iota
	Local       // a variable that ends with the reduction; for a slot, a copy
	AtHome      // the value's [Home] itself, since later actions have to see a change

	// Pinned is a pointer. When an action may keep the address of a value that stays on the
	// stack, as a mid-rule action can with &$1, the value moves to the heap, and the slot's
	// PinMember points to it. Until then the pointer leads to a copy.
	Pinned
)

// A Location is what an action calls @$ or @n.
type Location struct {
	Before, Last Slot        // it spans the slots after Before, up to Last
	Parts        []*Location // those of its symbols, if one is inlined and empty, so that the slots do not show them all
	Place        Place
	used         bool
}

// A Step is a *Load, *Start, *Store, *Locate, *Relocate, *Run, *Choose, *Finish or *Note.
type Step interface {
	// Line returns the line of the grammar that the step stems from.
	Line() int
}

type line int

func (l line) Line() int { return int(l) }

// A Load gives a slot's value its Form.
type Load struct {
	line
	Value *Value
}

// A Start gives a variable or the result its first value.
type Start struct {
	line
	To, From *Value // From may be nil

	Declares    bool // or else a variable exists already, as that of a choice does
	CopiesWhole bool // the yySymType of To starts as that of From; How applies after that
	How         How
	Type        string // of To, if it is known

	isOwn bool // with Keep, the member is To's own value, and not what happened to be there
}

// A How is a way to start a value.
type How uint8

// The ways. Converting x to T is any(x).(T).
const (
	Keep How = iota // it is there already
	Zero
	Copy    // by assignment
	Convert // or else zero
)

// A Store puts a result that has a Go type into its home.
type Store struct {
	line
	Value *Value

	// IsEarly reports that it comes before an action that assigns the whole of yyVAL, and has the last word.
	IsEarly bool
}

// A Locate works out a location from its slots.
type Locate struct {
	line
	Location *Location
}

// A Relocate writes a location that an inlined action has changed to the slots that it spans.
type Relocate struct {
	line
	Location *Location
}

// A Run runs an action.
type Run struct {
	line
	Action  *action.Action
	Result  *Value
	Targets []Target // of each of the action's Refs
}

// A Target is what a reference to a value or a location stands for.
type Target struct {
	Value *Value
	As    action.Tag // the value's own Tag, or another that it is seen under

	Location *Location

	// Changes reports that a reference under a Go type may change the value itself.
	Changes bool

	// IsSnapshot reports that it stands for a copy, made when the action begins. That is
	// so in a function literal for @n and $-1, which goyacc lacks.
	IsSnapshot bool
}

// IsView reports whether the reference needs a conversion, since the value is not held as the Go type that it names.
func (t *Target) IsView() bool { return t.As.IsType() && (t.Value.IsOpen || t.As != t.Value.Tag) }

// A Choose takes the branch that a Note has recorded.
type Choose struct {
	line
	Choice   int
	Count    *Count // nil if no step needs it
	Branches [][]Step
}

// A Finish ends a branch, and sets the Count of its Choose.
type Finish struct {
	line
	Count *Count
	Last  Slot
}

// A Note records the branch that a choice has taken.
type Note struct {
	line
	Choice, Branch int
}

// eachStep visits steps and those in their branches, until visit returns false.
func eachStep(steps []Step, visit func(Step) bool) bool {
	for _, s := range steps {
		if !visit(s) {
			return false
		}
		if choose, ok := s.(*Choose); ok {
			for _, branch := range choose.Branches {
				if !eachStep(branch, visit) {
					return false
				}
			}
		}
	}
	return true
}
