package runtime // if yyWithRepair

// The search for a repair is CPCT+, from Diekmann and Tratt, "Don't Panic!
// Better, Fewer, Syntax Errors for LR Parsers" (2020). It tries all repairs of
// one edit, then of two, and so on. Of the cheapest that let the parser go on, it
// takes the one after which it gets furthest.
const (
	yyShiftsToGoOn = 3       // shifts in a row that show a repair to work
	yyHorizon      = 250     // bounds the edits of a repair, and the tokens read ahead
	yySearchSteps  = 1 << 25 // bounds time, and memory with it
)

// yyDeletion stands where an edit would otherwise name the token to insert.
const yyDeletion = 0

// yyPlace is where some edits leave the parser.
type yyPlace struct {
	stack   yyGuess
	index   int16 // of the next token of the input
	deleted bool  // the token before it has just been deleted
}

// yyPath is a place and the way there: an earlier path, an edit, and then as
// many shifts as lead to the place's index.
type yyPath struct {
	yyPlace
	from int32 // -1 for the place of the error
	edit int32

	// score orders the paths: first by their edits, then by the insertions among
	// them that the grammar wants to avoid, then by their deletions, since what the
	// user wrote is best kept, and last by how likely their first insertion is.
	score int32
}

const (
	yyEditScore     = 1 << 23
	yyAvoidedScore  = 1 << 15
	yyDeletionScore = 1 << 7
)

func (p *yyPath) edits() int { return int(p.score / yyEditScore) }

type yySearch struct {
	yySimulator
	input  *yyReadAhead
	paths  []yyPath
	scores map[yyPlace]int32 // the best for each place, so that equal paths merge
	found  []yyPath

	// waiting holds the indexes of paths, by the fewest edits that a repair
	// through them could have. This makes the search A*.
	waiting [][]int32
	edits   int // of the repairs now being looked for

	insertable []int // the tokens to avoid come last
	scratch    []int
	ranks      map[int]int32 // of the tokens that fit at the error, from the likeliest

	reading yyGuess // if yyWithContextual
}

func yyNewSearch(frames []yyFrame, shortcuts *yyShortcuts, input *yyReadAhead, budget int) *yySearch {
	s := &yySearch{yySimulator: yyNewSimulator(frames, shortcuts, budget), input: input, scores: map[yyPlace]int32{}}
	if yyWithContextual && yyScannerOf(input.lexer) != nil {
		yyScannerOf(input.lexer).yyTaker, s.reading = s, s.start()
	}
	s.insertable = make([]int, 0, len(yyAvoided))
	for _, avoid := range [...]bool{false, true} {
		for token := yyFirstCode; token < len(yyAvoided); token++ {
			if yyAvoided[token] == avoid {
				s.insertable = append(s.insertable, token)
			}
		}
	}
	return s
}

// run returns the paths that make up the best repair, one for each edit, or nil.
func (s *yySearch) run() (repair []yyPath) {
	s.ranks = map[int]int32{}
	for rank, c := range yyByLikelihood(s.shortcuts.candidates(s.real)) {
		if rank >= yyDeletionScore {
			rank = yyDeletionScore - 1
		}
		s.ranks[c.token] = int32(rank)
	}
	s.record(yyPath{yyPlace: yyPlace{stack: s.start()}, from: -1})
	for ; s.edits < len(s.waiting) && len(s.found) == 0 && !s.exhausted(); s.edits++ {
		// Each edit multiplies the paths, so most are those of the last. They are
		// tried first without being recorded, in the hope that none has to be.
		var last []int32
		for i := 0; i < len(s.waiting[s.edits]) && !s.exhausted(); i++ {
			from := s.waiting[s.edits][i]
			if p := s.paths[from]; p.edits()+1 < s.edits || s.oneEditMends(p.yyPlace) {
				s.extend(from)
			} else {
				last = append(last, from)
			}
		}
		for i := 0; i < len(last) && len(s.found) == 0 && !s.exhausted(); i++ {
			s.extend(last[i])
		}
	}
	if len(s.found) == 0 {
		return nil
	}
	s.budget = s.steps + yySearchSteps/8
	for p := s.best(); p.from >= 0; p = s.paths[p.from] {
		repair = append([]yyPath{p}, repair...)
	}
	return repair
}

// eachEdit visits the places that are one edit away.
func (s *yySearch) eachEdit(from yyPlace, visit func(edit int, to yyPlace)) {
	if from.index >= yyHorizon {
		return
	}
	if yyWithContextual {
		// The first edit that gets to a token decides how it is lexed, and most often the mistake is a missing token.
		s.eachInsertion(from, visit)
		s.deletion(from, visit)
	} else {
		s.deletion(from, visit)
		s.eachInsertion(from, visit)
	}
}

func (s *yySearch) deletion(from yyPlace, visit func(edit int, to yyPlace)) {
	if s.peek(from) != yyEofCode {
		visit(yyDeletion, yyPlace{from.stack, from.index + 1, true})
	}
}

func (s *yySearch) eachInsertion(from yyPlace, visit func(edit int, to yyPlace)) {
	if from.deleted {
		return // inserting first and deleting then comes to the same
	}
	s.scratch = append(s.scratch[:0], s.insertable...)
	s.advanceAll(from.stack, s.scratch, func(token int, stack yyGuess) {
		visit(token, yyPlace{stack: stack, index: from.index})
	})
}

// peek returns the number of the next token at a place.
func (s *yySearch) peek(p yyPlace) int {
	s.reading = p.stack // if yyWithContextual
	return s.input.peek(int(p.index))
}

func (s *yySearch) takes(token int) (ok bool) { // if yyWithContextual
	s.tentatively(func() { _, ok = s.take(s.reading, token) })
	return ok
}

// take is advance for a token that may be read as a name.
func (s *yySearch) take(stack yyGuess, token int) (yyGuess, bool) {
	after, ok := s.advance(stack, token)
	if yyWithFallback && !ok && yyFallbacks[token] != 0 {
		return s.advance(stack, int(yyFallbacks[token]))
	}
	return after, ok
}

// shift moves a place over the next token, and reports whether that is taken
// and whether it was the end of the input.
func (s *yySearch) shift(p *yyPlace) (ok, accepted bool) {
	token := s.peek(*p)
	if yyWithComplete && s.input.endsAtCursor && token == yyEofCode {
		return true, true
	}
	stack, ok := s.take(p.stack, token)
	if ok && token != yyEofCode {
		*p = yyPlace{stack: stack, index: p.index + 1}
	}
	return ok, ok && token == yyEofCode
}

// goesOn reports whether the parser can go on from a place without an edit.
func (s *yySearch) goesOn(p yyPlace) bool {
	for shifts := 0; shifts < yyShiftsToGoOn; shifts++ {
		if ok, accepted := s.shift(&p); !ok || accepted {
			return ok
		}
	}
	return true
}

func (s *yySearch) oneEditMends(from yyPlace) (mends bool) {
	s.tentatively(func() {
		s.eachEdit(from, func(_ int, to yyPlace) { mends = mends || s.goesOn(to) })
	})
	return mends
}

// extend records the paths that have one edit more than another.
func (s *yySearch) extend(from int32) {
	base := s.paths[from]
	if yyWithHelp && base.from < 0 && s.input.meant != 0 {
		s.replace(s.input.meant)
	}
	s.eachEdit(base.yyPlace, func(edit int, to yyPlace) {
		p := yyPath{to, from, int32(edit), base.score + yyEditScore}
		if edit == yyDeletion {
			p.score += yyDeletionScore
		} else if base.from < 0 {
			p.score += s.ranks[edit]
		}
		if yyAvoided[edit] {
			p.score += yyAvoidedScore
		}
		s.follow(p)
	})
}

// follow records a path, and each that it leads to without an edit, until it fails or is a repair.
func (s *yySearch) follow(p yyPath) {
	if !s.record(p) {
		return
	}
	for shifts := 1; ; shifts++ {
		ok, accepted := s.shift(&p.yyPlace)
		if !ok {
			return
		}
		if accepted || shifts == yyShiftsToGoOn {
			s.found = append(s.found, p)
			return
		}
		s.record(p)
	}
}

// record keeps a path for further edits, and reports whether it is the best yet
// to its place.
func (s *yySearch) record(p yyPath) bool {
	s.steps += yyMapSteps / 4
	if best, ok := s.scores[p.yyPlace]; ok && best <= p.score {
		return false
	}
	s.steps += yyMapSteps
	s.scores[p.yyPlace] = p.score
	edits := p.edits() + s.editsAhead(p.yyPlace)
	if edits < s.edits {
		edits = s.edits
	}
	if edits < yyHorizon {
		for len(s.waiting) <= edits {
			s.waiting = append(s.waiting, nil)
		}
		s.waiting[edits] = append(s.waiting[edits], int32(len(s.paths)))
		s.paths = append(s.paths, p)
	}
	return true
}

// editsAhead returns the fewest edits that a repair could have from a place on,
// given that it has any. Where too few tokens are left to show that the parser
// goes on, it has to complete a sentence.
func (s *yySearch) editsAhead(p yyPlace) int {
	if yyWithComplete && s.input.endsAtCursor {
		return 1
	}
	for left := 0; left < yyShiftsToGoOn; left++ {
		if yyWithContextual && int(p.index)+left >= len(s.input.queue) {
			break // there is no stack yet to lex that token for
		}
		if s.input.peek(int(p.index)+left) == yyEofCode {
			if missing := s.distance(p.stack, yyHorizon) - left; missing > 1 {
				return missing
			}
			break
		}
	}
	return 1
}
