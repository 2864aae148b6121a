package runtime

// yyGuess is a stack of states that the parser might have: a state on top of
// another stack. Equal stacks are equal values.
type yyGuess struct {
	below int32 // an index into real, or past its end one into guesses; -1 at the bottom
	state int32
}

// yySimulator parses without values or actions, on many stacks at once. They
// share what they have in common, with each other and with the real stack.
type yySimulator struct {
	real    []yyFrame
	guesses []yyGuess
	indexes map[yyGuess]int32

	steps, budget int
}

func (s *yySimulator) reset(budget int) {
	s.guesses, s.indexes, s.steps, s.budget = nil, map[yyGuess]int32{}, 0, budget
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
	index := stack.below + 1
	if int(index) < len(s.real) && int32(s.real[index].state) == stack.state {
		return index
	}
	index, ok := s.indexes[stack]
	if !ok {
		index = int32(len(s.real) + len(s.guesses))
		s.guesses, s.indexes[stack] = append(s.guesses, stack), index
		s.steps += yyMapSteps
	}
	s.steps += yyMapSteps / 4
	return index
}

func (s *yySimulator) reduce(stack yyGuess, row *yyRow) yyGuess {
	below := stack.below
	if row.length == 0 {
		below = s.indexOf(stack)
	}
	for n := int(row.length); n > 1; n-- {
		below = s.at(below).below
	}
	s.steps += 2 + int(row.length)
	return yyGuess{below, int32(yyGotos[int(yyRows[s.at(below).state].gotos)+int(row.lhs)])}
}

// settle makes the reductions that need no lookahead. After them the stacks of
// tokens that play the same part, such as hundreds of keywords, are equal.
func (s *yySimulator) settle(stack yyGuess) yyGuess {
	for yyRows[stack.state].actions == 0 && !s.exhausted() {
		stack = s.reduce(stack, &yyRows[stack.state])
	}
	return stack
}

// advance returns the stack after a token, and reports whether it is taken.
func (s *yySimulator) advance(stack yyGuess, token int) (yyGuess, bool) {
	for limit := s.steps + yyCycleSteps + 4*len(s.real); s.steps < limit; {
		row := &yyRows[stack.state]
		switch next := yyLookUp(row, token); {
		case next == yyAcceptRow:
			return stack, true
		case next >= yyStateCount:
			row = &yyRows[next]
		case next >= 0:
			return s.settle(yyGuess{s.indexOf(stack), int32(next)}), true
		}
		if row.rule == 0 {
			break
		}
		stack = s.reduce(stack, row)
	}
	return stack, false
}

// advanceAll does what advance would for each of tokens, which it overwrites.
// Those that meet a default reduction go through it together. Of those that end
// on equal stacks it may pass over all but the first.
func (s *yySimulator) advanceAll(stack yyGuess, tokens []int, taken func(token int, stack yyGuess)) {
	for len(tokens) > 0 && !s.exhausted() {
		row, index := &yyRows[stack.state], int32(-1)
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
			if index < 0 {
				index = s.indexOf(stack)
			}
			taken(token, s.settle(yyGuess{index, int32(next)}))
		}
		if row.rule == 0 {
			return
		}
		stack, tokens = s.reduce(stack, row), rest
	}
}
