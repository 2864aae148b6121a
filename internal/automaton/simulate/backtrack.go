package simulate

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Choice is an action that a state allows on a token.
type Choice struct {
	State  lalr.StateID
	Token  spec.SymbolID
	Action cell.Action
}

// Rule returns the rule of a choice that is a reduction.
func (c Choice) Rule() spec.RuleID { return spec.RuleID(c.Action.Target) }

// A Move is a choice that a parse has made. Its Token is what the lookahead was read as.
type Move struct {
	Choice
	At int // the index of the lookahead in the input
}

// A Leave says which of the choices that lose a conflict a parse may try as well.
// The nil Leave allows none, and so gives the plain LR parser.
type Leave func(Choice) bool

// AnySide is the Leave of a parser under %glr-parser.
func AnySide(Choice) bool { return true }

// A Backtracker tries the sides of each conflict one after another, in the order that
// yacc prefers. A generated parser under %glr-parser tries them all at once, which
// comes to the same.
type Backtracker struct {
	// Steps counts the work so far. A step is about one move of the parser.
	Steps int

	a          *lalr.Automaton
	overruled  bool   // the actions that precedence has put aside are sides too
	hasChoices []bool // by state
	sides      map[cellKey][]cell.Action
}

type cellKey struct {
	state lalr.StateID
	token spec.SymbolID
}

// NewBacktracker returns a Backtracker for an automaton.
func NewBacktracker(a *lalr.Automaton) *Backtracker {
	b := &Backtracker{a: a, hasChoices: make([]bool, len(a.States)), sides: map[cellKey][]cell.Action{}}
	for _, c := range a.Conflicts {
		b.hasChoices[c.State] = true
	}
	return b
}

// IgnorePrecedence makes a new Backtracker treat all that precedence has settled as
// conflicts. With AnySide it then finds every parse that the rules allow.
func (b *Backtracker) IgnorePrecedence() {
	b.overruled = true
	for id := range b.a.States {
		b.hasChoices[id] = b.hasChoices[id] || len(b.a.States[id].Resolutions) > 0
	}
}

// Sides returns the actions that compete for a token, or nil if none do. The winner
// comes first, then any shift, and then the reductions in the order of their rules.
func (b *Backtracker) Sides(state lalr.StateID, token spec.SymbolID) []cell.Action {
	if !b.hasChoices[state] {
		return nil
	}
	sides, ok := b.sides[cellKey{state, token}]
	if !ok {
		c := cell.At(&b.a.States[state], token)
		if sides = c.Actions; b.overruled {
			sides = append(sides, c.Overruled...)
		}
		if len(sides) < 2 {
			sides = nil
		} else {
			slices.SortFunc(sides[1:], cell.Action.Compare)
		}
		b.sides[cellKey{state, token}] = sides
	}
	return sides
}

// A Query asks how far a parser can get.
type Query struct {
	From  *Frame
	Input []spec.SymbolID // with $end, if it is to be accepted
	Leave Leave
	Begun []Move // that the parse must begin with

	// Keywords is how many tokens, from the first, %fallback may have read as names.
	Keywords int

	MaxSteps int

	// Hidden left recursion can push empty phrases without end. A search that tries
	// several sides pushes at most SpareFrames of them, and FramesPerToken for each token left.
	SpareFrames, FramesPerToken int
}

// A Way is the first parse that gets as far into the input as any does.
type Way struct {
	Moves   []Move // up to its last shift
	Shifted int    // tokens, of which an accepted $end is one
	GaveUp  bool   // the steps ran out, so that another may get further
}

// Search answers a query.
func (b *Backtracker) Search(q Query) Way {
	s := search{Backtracker: b, Query: q, deadline: b.Steps + q.MaxSteps, moves: make([]Move, 0, min(4*len(q.Input)+8, 256))}
	p := position{parser: Parser{automaton: b.a, stepsLeft: q.MaxSteps}, token: unread, shiftDepth: q.From.Depth}
	p.parser.Reset(q.From)
	for _, m := range q.Begun {
		if p.token = m.Token; !s.take(&p, m.Action) {
			return s.best
		}
	}
	if s.finish(p) && s.best.Shifted == len(q.Input) {
		return Way{Moves: s.moves, Shifted: len(q.Input)}
	}
	s.best.GaveUp = b.Steps >= s.deadline
	s.undo(0)
	return s.best
}

// A search is the work on one query.
type search struct {
	*Backtracker
	Query
	deadline int
	tried    map[uint64]bool // the positions with a choice that have been searched from

	moves []Move // on the way to the present position
	best  Way

	// The best way is moves[:reach], of which only the first so many are in best.Moves yet.
	reach, saved int
}

// A position is a stack and a place in the input.
type position struct {
	parser     Parser
	at         int
	token      spec.SymbolID // what the lookahead is read as
	shiftDepth int           // of the stack, after the last shift
}

const unread spec.SymbolID = -1

// finish goes on from p, and reports whether the search is over.
func (s *search) finish(p position) bool {
	for p.at < len(s.Input) && s.Steps < s.deadline {
		if p.token == unread {
			first, second := s.readings(&p)
			if p.token = first; second != unread {
				if made := len(s.moves); s.finish(p) {
					return true
				} else {
					s.undo(made)
				}
				p.token = second
			}
		}
		if sides := s.Sides(p.parser.top.State, p.token); s.Leave != nil && sides != nil {
			return s.tryEach(p, sides)
		}
		if !s.take(&p, cell.Of(p.parser.Action(p.token))) {
			return false
		}
	}
	return true
}

// readings returns what the lookahead may be read as on one stack. A keyword that the plain
// parser cannot take is read both ways, first as that parser reads it.
func (s *search) readings(p *position) (first, second spec.SymbolID) {
	token := s.Input[p.at]
	name := s.a.Grammar.Symbols[token].Fallback
	switch {
	case name == spec.End || p.at >= s.Keywords || p.parser.Takes(token):
		return token, unread
	case s.Leave == nil:
		return p.parser.ReadAs(token), unread
	case p.parser.Takes(name):
		return name, token
	}
	return token, name
}

func (s *search) tryEach(p position, sides []cell.Action) bool {
	if s.Steps += 2; !s.isNew(&p) {
		return false
	}
	made := len(s.moves)
	for i, side := range sides {
		if i > 0 && !s.Leave(Choice{p.parser.top.State, p.token, side}) {
			continue
		}
		if fork := p; s.take(&fork, side) && s.finish(fork) {
			return true
		}
		s.undo(made)
	}
	return false
}

// isNew notes a position, and reports whether it is worth going on from.
func (s *search) isNew(p *position) bool {
	key := p.parser.top.hash ^ (uint64(p.at)<<32|uint64(p.token))*hashFactor
	if s.tried[key] || p.parser.top.Depth-p.shiftDepth > s.SpareFrames+s.FramesPerToken*(len(s.Input)-p.at) {
		return false
	}
	if s.tried == nil {
		s.tried = map[uint64]bool{}
	}
	s.tried[key] = true
	return true
}

// take makes a move, and reports whether the parse can go on after it.
func (s *search) take(p *position, action cell.Action) bool {
	s.Steps++
	move := Move{Choice{p.parser.top.State, p.token, action}, p.at}
	switch action.Kind {
	case lalr.Fail:
		return false
	case lalr.Reduce:
		// What looks like a loop may still end, by another side of a conflict.
		if p.parser.Reduce(move.Rule()) && (s.Leave == nil || s.Sides(p.parser.top.State, p.token) == nil && !s.isNew(p)) {
			return false
		}
	case lalr.Shift:
		p.parser.Shift(lalr.StateID(action.Target))
		fallthrough
	default:
		p.at, p.token, p.shiftDepth = p.at+1, unread, p.parser.top.Depth
	}
	if s.moves = append(s.moves, move); p.at > s.best.Shifted {
		s.best.Shifted, s.reach = p.at, len(s.moves)
	}
	return true
}

// undo takes back all moves but so many, and first saves those of the best way.
func (s *search) undo(kept int) {
	if s.reach > 0 {
		s.best.Moves, s.saved, s.reach = append(s.best.Moves[:s.saved], s.moves[s.saved:s.reach]...), s.reach, 0
	}
	s.moves, s.saved = s.moves[:kept], min(s.saved, kept)
}
