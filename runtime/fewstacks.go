package runtime // if yyWithGLR

// Most conflicts are settled within a few tokens, by a few stacks that never come
// to the same state. Following each by itself is several times quicker than
// building a graph, so that is tried first.

const yyFewStacks = 4

// A yyBranch is a stack that rests on the parser's own.
type yyBranch struct {
	state  int32
	below  int32 // an index of yyBranches.entries, or, negated, a number of real frames
	choice int32 // the last that it has made, as an index of yyBranches.choices, or 0
}

type yyChainedChoice struct {
	yyChoice
	previous int32
}

type yyBranches struct {
	entries     []yyBranch // here and in choices, the entry 0 is unused
	choices     []yyChainedChoice
	tops, after []yyBranch // before and after the token
	at, steps   int32
}

// settleQuickly notes the choices that leave one stack. It gives up where stacks
// meet or multiply, where all fail, at a keyword that may be a name, and if the lexer has questions.
func (m *yyMachine) settleQuickly(lexer yyLexer, frames []yyFrame) bool {
	if yyWithContextual && m.chooser.scanner != nil {
		return false
	}
	c, b, top := m.chooser, &m.chooser.branches, len(frames)-1
	b.entries, b.choices = append(b.entries[:0], yyBranch{}), append(b.choices[:0], yyChainedChoice{})
	b.tops, b.at = append(b.tops[:0], yyBranch{state: int32(frames[top].state), below: int32(-top)}), 0
	for token := c.token; ; token = m.peek(lexer, int(b.at)-1) {
		if yyWithFallback && yyFallbacks[token] != 0 && (b.at > 0 || c.readingIsOpen) {
			return false
		}
		if yyWithScanner && c.hasQuestion() {
			return false
		}
		if yyWithComplete && m.completes && token == yyEofCode {
			return false
		}
		b.after, b.steps = b.after[:0], 0
		for _, stack := range b.tops {
			if !b.advance(frames, stack, yyLookUp(&yyRows[stack.state], token), token) {
				return false
			}
		}
		if b.tops, b.after, b.at = b.after, b.tops, b.at+1; len(b.tops) == 1 {
			break
		} else if len(b.tops) == 0 {
			return false
		}
	}
	for i := b.tops[0].choice; i != 0; i = b.choices[i].previous {
		c.script = append(c.script, b.choices[i].yyChoice)
	}
	return true
}

// advance takes an action, and then all others up to the shift of the token, or an
// error. It reports false to give up.
func (b *yyBranches) advance(frames []yyFrame, stack yyBranch, action, token int) bool {
	for ; b.steps < yyStepsPerToken; action = yyLookUp(&yyRows[stack.state], token) {
		b.steps++
		switch {
		case action == yyDefault:
			action = int(stack.state)
		case action >= yyFirstConflictRow:
			return b.fork(frames, stack, action, token)
		case yyIsShift(action) || action == yyAcceptRow:
			return b.shift(stack, int32(action))
		}
		row := &yyRows[action]
		if row.rule == 0 {
			return true
		}
		if row.length == 0 {
			stack.below = b.store(stack)
		}
		for pops := int32(row.length) - 1; pops > 0; pops-- {
			if stack.below <= 0 {
				stack.below += pops
				break
			}
			stack.below = b.entries[stack.below].below
		}
		if stack.below > 0 {
			stack.state = int32(yyGotos[int(yyRows[b.entries[stack.below].state].gotos)+int(row.lhs)])
		} else {
			stack.state = int32(yyGoto(frames[-stack.below-1], int(row.lhs)))
		}
	}
	return false
}

func (b *yyBranches) fork(frames []yyFrame, stack yyBranch, conflict, token int) bool {
	for rank, side := range yySidesOf(conflict) {
		b.choices = append(b.choices, yyChainedChoice{yyChoice{b.at, stack.state, int32(side), int32(rank)}, stack.choice})
		if !b.advance(frames, yyBranch{stack.state, stack.below, int32(len(b.choices) - 1)}, int(side), token) {
			return false
		}
	}
	return true
}

func (b *yyBranches) shift(stack yyBranch, state int32) bool {
	for _, other := range b.after {
		if other.state == state {
			return false
		}
	}
	b.after = append(b.after, yyBranch{state, b.store(stack), stack.choice})
	return len(b.after) <= yyFewStacks
}

// store makes the top of a stack an entry that others can rest on.
func (b *yyBranches) store(stack yyBranch) int32 {
	b.entries = append(b.entries, stack)
	return int32(len(b.entries) - 1)
}
