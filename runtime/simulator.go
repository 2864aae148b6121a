package runtime // if yyWithRepair

const (
	yyMapSteps = 64 // what a new entry in a map counts for, in time and in memory

	// yyIdleReductions is how many reductions that leave the stack no shorter
	// are taken for a cycle. A mistake would only cost a repair.
	yyIdleReductions = 256 + 4*yyStateCount
)

// yyGuess is a stack of states that the parser might have: a state on top of
// another stack. Equal stacks are equal values, unless they are tentative.
type yyGuess struct {
	below int32 // an index into real, or past its end one into guesses; -1 at the bottom
	state int32
}

// yySimulator parses without values or actions, on many stacks at once. They
// share what they have in common, with each other and with the real stack.
type yySimulator struct {
	real      []yyFrame
	shortcuts *yyShortcuts // of that stack
	guesses   []yyGuess
	indexes   map[yyGuess]int32
	distances map[yyGuess]int
	sets      [][]yyGuess // if yyWithGLR
	tentative bool        // new stacks will be forgotten, so they get no entry in indexes

	steps, budget int
}

func yyNewSimulator(frames []yyFrame, shortcuts *yyShortcuts, budget int) yySimulator {
	return yySimulator{real: frames, shortcuts: shortcuts, indexes: map[yyGuess]int32{}, distances: map[yyGuess]int{}, budget: budget}
}

func (s *yySimulator) exhausted() bool { return s.steps > s.budget }

func (s *yySimulator) start() yyGuess { return s.at(int32(len(s.real) - 1)) }

func (s *yySimulator) at(index int32) yyGuess {
	if int(index) < len(s.real) {
		return yyGuess{index - 1, int32(s.real[index].state)}
	}
	return s.guesses[int(index)-len(s.real)]
}

// indexOf is the inverse of at.
func (s *yySimulator) indexOf(stack yyGuess) int32 {
	index := int32(len(s.real) + len(s.guesses))
	if !s.tentative {
		if next := stack.below + 1; int(next) < len(s.real) && s.at(next) == stack {
			return next
		}
		s.steps += yyMapSteps / 4
		if known, ok := s.indexes[stack]; ok {
			return known
		}
		s.steps += yyMapSteps
		s.indexes[stack] = index
	}
	s.guesses = append(s.guesses, stack)
	return index
}

// tentatively calls f, and then forgets the stacks that it made.
func (s *yySimulator) tentatively(f func()) {
	kept := len(s.guesses)
	sets := s.sets // if yyWithGLR
	wasTentative := s.tentative
	s.tentative = true
	f()
	s.tentative, s.guesses = wasTentative, s.guesses[:kept]
	s.sets = sets // if yyWithGLR
}

// replace pops entries off the stack at an index, and pushes a nonterminal.
func (s *yySimulator) replace(index int32, pops, lhs int) yyGuess {
	s.steps += 3 + pops
	for ; pops > 0; pops-- {
		index = s.at(index).below
	}
	return yyGuess{index, int32(yyGotos[int(yyRows[s.at(index).state].gotos)+lhs])}
}

func (s *yySimulator) reduce(stack yyGuess, row *yyRow) yyGuess {
	if row.length == 0 {
		return s.replace(s.indexOf(stack), 0, int(row.lhs))
	}
	return s.replace(stack.below, int(row.length)-1, int(row.lhs))
}

// yyCycleGuard watches a run of reductions.
type yyCycleGuard struct {
	lowest int32 // a stack's index is greater than that of any below it
	idle   int
	drops  int // how often the stack has become shorter than ever
}

// allows reports whether the run, having come to a stack, may yet end.
func (g *yyCycleGuard) allows(stack yyGuess) bool {
	if g.idle++; stack.below < g.lowest {
		g.lowest, g.idle, g.drops = stack.below, 0, g.drops+1
	}
	return g.idle < yyIdleReductions
}

// skip returns a stack further on in a long run of reductions, if there is one that is on the way of each of some tokens.
func (s *yySimulator) skip(g *yyCycleGuard, stack yyGuess, way yyWay, tokens ...int) yyGuess {
	if g.drops < 2*yyShortcutGap || int(stack.below) >= len(s.real) {
		return stack
	}
	var nearest yyRest
	for _, token := range tokens {
		if s.shortcuts.walk(s.real, int(stack.below)+1, int(stack.state), token, way); s.shortcuts.rest.depth > nearest.depth {
			nearest = s.shortcuts.rest
		}
	}
	g.drops, s.steps = 0, s.steps+len(tokens)*yyShortcutGap
	return yyGuess{int32(nearest.depth - 1), int32(nearest.state)}
}

// settle makes the reductions that need no lookahead, and reports whether they
// end. After them the stacks of tokens that play the same part, such as hundreds
// of keywords, are equal.
func (s *yySimulator) settle(stack yyGuess) (yyGuess, bool) {
	for guard := (yyCycleGuard{lowest: stack.below}); guard.allows(stack); {
		row := &yyRows[stack.state]
		if row.actions != 0 || row.rule == 0 {
			return stack, true
		}
		stack = s.skip(&guard, s.reduce(stack, row), yyUnread, yyEofCode)
	}
	return stack, false
}

// advance returns the stack after a token, and reports whether it is taken.
func (s *yySimulator) advance(stack yyGuess, token int) (yyGuess, bool) {
	s.steps += 3
	if yyWithGLR && stack.state == yySeveral {
		return s.advanceAllSides(s.sets[stack.below], token)
	}
	for guard := (yyCycleGuard{lowest: stack.below}); guard.allows(stack); {
		row := &yyRows[stack.state]
		next := yyLookUp(row, token)
		if yyWithGLR && next >= yyFirstConflictRow {
			return s.advanceAllSides([]yyGuess{stack}, token)
		}
		switch {
		case next == yyAcceptRow:
			return stack, true
		case next >= yyStateCount:
			row = &yyRows[next]
		case next >= 0:
			return s.settle(yyGuess{s.indexOf(stack), int32(next)})
		}
		if row.rule == 0 {
			break
		}
		stack = s.skip(&guard, s.reduce(stack, row), yyAllReductions, token)
	}
	return stack, false
}

// advanceAll does what advance would for each of tokens, which it overwrites.
// Those that meet a default reduction go through it together. Of those that end
// on equal stacks it may pass over all but the first.
func (s *yySimulator) advanceAll(stack yyGuess, tokens []int, taken func(token int, stack yyGuess)) {
	if yyWithGLR && stack.state == yySeveral {
		for _, one := range s.sets[stack.below] {
			s.advanceAll(one, append([]int(nil), tokens...), taken)
		}
		return
	}
	for guard := (yyCycleGuard{lowest: stack.below}); len(tokens) > 0 && guard.allows(stack) && !s.exhausted(); {
		row, index := &yyRows[stack.state], s.indexOf(stack)
		var becomes [64]int // a cache of the nonterminals that tokens have turned into at once
		s.steps += len(tokens) / 2
		rest := tokens[:0]
		for _, token := range tokens {
			next := yyLookUp(row, token)
			if next < 0 {
				rest = append(rest, token)
				continue
			}
			if next >= yyStateCount {
				if after, ok := s.advance(stack, token); ok {
					taken(token, after)
				}
				continue
			}
			if target := &yyRows[next]; target.actions == 0 && target.length == 1 {
				if becomes[target.lhs%64] == int(target.lhs) {
					continue
				}
				becomes[target.lhs%64] = int(target.lhs)
			}
			if after, ok := s.settle(yyGuess{index, int32(next)}); ok {
				taken(token, after)
			}
		}
		if row.rule == 0 {
			return
		}
		if stack, tokens = s.reduce(stack, row), rest; len(tokens) > 0 {
			stack = s.skip(&guard, stack, yyDefaults, tokens...)
		}
	}
}
