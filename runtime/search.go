package runtime

import __yysort__ "sort"

// The search for a repair is CPCT+, from Diekmann and Tratt, "Don't Panic!
// Better, Fewer, Syntax Errors for LR Parsers" (2020). It tries all repairs of
// one edit, then of two, and so on. Of the cheapest that let the parser go on, it
// takes the one after which it gets furthest.
const (
	yyShiftsToGoOn = 3       // shifts in a row that show a repair to work
	yyHorizon      = 250     // tokens that may be read ahead
	yySearchSteps  = 1 << 25 // bounds time, and memory with it
	yyMapSteps     = 32      // what a new entry in a map counts for
)

// yyMove is a step of a repair: one of these two, or a token to insert.
type yyMove int32

const (
	yyShiftMove  yyMove = -1
	yyDeleteMove yyMove = -2
)

// yyPlace is where some moves leave the parser.
type yyPlace struct {
	stack  yyGuess
	index  int16 // of the next token of the input
	shifts int16 // since the last edit; -1 right after a deletion
}

// yyPath is a place and the way there.
type yyPath struct {
	yyPlace
	from int32 // the path before the last move, or -1
	move yyMove

	// score orders the paths: first by their edits, then by the insertions among
	// them that the grammar wants to avoid, then by all insertions.
	score int32
}

const (
	yyEditScore    = 1 << 20
	yyAvoidedScore = 1 << 10
)

type yySearch struct {
	yySimulator
	peek   func(index int) int
	paths  []yyPath
	scores map[yyPlace]int32 // the best for each place, so that equal paths merge
	found  []yyPath

	insertable []int // the tokens to avoid come last
	scratch    []int
}

func yyNewSearch(frames []yyFrame, peek func(int) int) *yySearch {
	// A copy, or the parser's own stack would have to live on the heap.
	return &yySearch{yySimulator: yySimulator{real: append([]yyFrame(nil), frames...)}, peek: peek}
}

// goesOn reports whether the parser can go on from here without an edit.
func (s *yySearch) goesOn() bool {
	s.reset(yyCycleSteps + len(s.real))
	stack := s.start()
	for index := 0; index < yyShiftsToGoOn; index++ {
		token := s.peek(index)
		next, ok := s.advance(stack, token)
		if !ok || token == yyEofCode {
			return ok
		}
		stack = next
	}
	return true
}

// run returns the moves of the best repair, up to its last edit, or nil.
func (s *yySearch) run(budget int) []yyMove {
	s.reset(budget)
	for _, avoid := range [...]bool{false, true} {
		for token := yyFirstCode; token < len(yyAvoided); token++ {
			if yyAvoided[token] == avoid {
				s.insertable = append(s.insertable, token)
			}
		}
	}
	s.scores = map[yyPlace]int32{}
	s.paths = []yyPath{{yyPlace: yyPlace{stack: s.start()}, from: -1}}

	// paths[first:end] all have the same number of edits.
	for first, edits := 0, 0; first < len(s.paths) && len(s.found) == 0 && edits < yyHorizon; edits++ {
		end := len(s.paths)
		for i := first; i < end && !s.exhausted(); i++ {
			s.tryDeletion(i)
		}
		for i := first; i < end && !s.exhausted(); i++ {
			s.tryInsertions(i)
		}
		first = end
	}
	if len(s.found) == 0 {
		return nil
	}
	s.budget = s.steps + yySearchSteps/16
	return s.movesOf(s.furthest())
}

func (s *yySearch) tryDeletion(from int) {
	p := s.paths[from]
	if s.peek(int(p.index)) != yyEofCode && p.index < yyHorizon {
		s.follow(yyPath{yyPlace{p.stack, p.index + 1, -1}, int32(from), yyDeleteMove, p.score + yyEditScore})
	}
}

func (s *yySearch) tryInsertions(from int) {
	p := s.paths[from]
	if p.shifts < 0 {
		return // inserting first and deleting then comes to the same
	}
	s.scratch = append(s.scratch[:0], s.insertable...)
	s.advanceAll(p.stack, s.scratch, func(token int, stack yyGuess) {
		score := p.score + yyEditScore + 1
		if yyAvoided[token] {
			score += yyAvoidedScore
		}
		s.follow(yyPath{yyPlace{stack, p.index, 0}, int32(from), yyMove(token), score})
	})
}

// follow records a path that ends in an edit, and those that shift on from it.
func (s *yySearch) follow(p yyPath) {
	for {
		if best, ok := s.scores[p.yyPlace]; ok && best <= p.score {
			s.steps += yyMapSteps / 4
			return
		}
		s.steps += yyMapSteps
		s.scores[p.yyPlace] = p.score
		s.paths = append(s.paths, p)

		token := s.peek(int(p.index))
		stack, ok := s.advance(p.stack, token)
		if !ok {
			return
		}
		p.from, p.move = int32(len(s.paths)-1), yyShiftMove
		if token == yyEofCode {
			break
		}
		if p.shifts < 0 {
			p.shifts = 0
		}
		p.yyPlace = yyPlace{stack, p.index + 1, p.shifts + 1}
		if p.shifts == yyShiftsToGoOn {
			break
		}
	}
	s.found = append(s.found, p)
}

// furthest parses on after all repairs found, token by token, and returns the
// best of those that last longest. It reads no further than tells them apart.
func (s *yySearch) furthest() yyPath {
	alive := s.found
	__yysort__.SliceStable(alive, func(i, j int) bool { return alive[i].score < alive[j].score })
	for index := 0; index < yyHorizon && len(alive) > 1; index++ {
		best, survivors, seen := alive[0], alive[:0], map[yyPlace]bool{}
		token := s.peek(index)
		for _, p := range alive {
			if int(p.index) == index {
				stack, ok := s.advance(p.stack, token)
				if !ok {
					continue
				}
				if token == yyEofCode {
					return p
				}
				p.yyPlace = yyPlace{stack: stack, index: p.index + 1}
			}
			if !seen[p.yyPlace] {
				seen[p.yyPlace] = true
				survivors = append(survivors, p)
			}
		}
		if len(survivors) == 0 {
			return best
		}
		alive = survivors
	}
	return alive[0]
}

func (s *yySearch) movesOf(p yyPath) (moves []yyMove) {
	for ; p.from >= 0; p = s.paths[p.from] {
		if p.move != yyShiftMove || moves != nil {
			moves = append([]yyMove{p.move}, moves...)
		}
	}
	return moves
}
