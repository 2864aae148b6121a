package runtime // if yyWithGLRRepair

// yyMostStacks is how many of the stacks that conflicts leave a repair looks at.
const yyMostStacks = 8

// easiestToRepair returns the top whose stack has the cheapest repair at the token
// that all have failed on, or the best one if that is no dearer.
func (m *yyMachine) easiestToRepair(lexer yyLexer, best int32) int32 {
	g := &m.chooser.graph
	if len(g.tops) == 1 || len(g.tops) > yyMostStacks {
		return best
	}
	if yyWithComplete && m.completes && m.queue[g.at-1].number == yyEofCode {
		return best
	}
	m.keepShortcuts()
	failed := int(g.at) - 1
	input := m.readAhead(lexer, m.queue[failed:len(m.queue):len(m.queue)])
	cost := func(top int32) int32 {
		stack, covered := m.putOnStack(g.stackOf(top))
		defer m.uncover(len(stack), covered)
		if repair := m.repairs.search(stack, m.shortcuts, input); repair != nil {
			return repair[len(repair)-1].score / yyDeletionScore
		}
		return 1<<31 - 1
	}
	easiest, least := best, cost(best)
	for _, top := range g.tops {
		if top == best {
			continue
		}
		if cost := cost(top); cost < least {
			easiest, least = top, cost
		}
	}
	m.queue = append(m.queue[:failed], input.queue...)
	return easiest
}

// stackOf returns the best stack of a top whose path is settled: how many of the
// parser's own entries it has, and its states above those, from the top down.
func (g *yyGraph) stackOf(node int32) (depth int, states []int32) {
	for ; !g.nodes[node].isReal; node = g.edges[g.stepsOf(g.edges[g.nodes[node].path].trail)[0]].to {
		states = append(states, g.nodes[node].state)
	}
	return int(g.nodes[node].depth), states
}

// putOnStack returns such a stack as frames. Copying a deep one at each error would take
// quadratic time, so it borrows the parser's memory if it can, and returns what it has covered.
func (m *yyMachine) putOnStack(depth int, states []int32) (stack, covered []yyFrame) {
	if end := depth + len(states); end <= len(m.deep) {
		stack, covered = m.deep[:depth], append(covered, m.deep[depth:end]...)
	} else {
		stack = append(stack, m.frames()[:depth]...)
	}
	for i := len(states) - 1; i >= 0; i-- {
		stack = append(stack, yyFrame{state: yyStateNumber(states[i]), gotos: yyRows[states[i]].gotos})
	}
	return stack, covered
}

// uncover puts back the entries before an index, without their shortcuts.
func (m *yyMachine) uncover(end int, covered []yyFrame) {
	for i, frame := range covered {
		frame.isNoted = false
		m.deep[end-len(covered)+i] = frame
	}
}

// A yyGuess whose state is yySeveral stands for the stacks in the simulator's sets[below].
const yySeveral = -1

// advanceAllSides is advance for several stacks, or for one that has met a conflict.
func (s *yySimulator) advanceAllSides(stacks []yyGuess, token int) (yyGuess, bool) {
	var after []yyGuess
	work := append([]yyGuess(nil), stacks...)
	for i := 0; i < len(work) && i < yyIdleReductions && len(after) < yyMostStacks; i++ {
		stack := work[i]
		action := yyLookUp(&yyRows[stack.state], token)
		if action == yyDefault {
			if yyRows[stack.state].rule != 0 {
				work = append(work, s.reduce(stack, &yyRows[stack.state]))
			}
			continue
		}
		sides := []yyStateNumber{yyStateNumber(action)}
		if action >= yyFirstConflictRow {
			sides = yySidesOf(action)
		}
		for _, side := range sides {
			switch {
			case side == yyAcceptRow:
				return stack, true
			case yyIsShift(int(side)):
				after = yyAddStack(after, yyGuess{s.indexOf(stack), int32(side)})
			case side != yyFailRow:
				work = append(work, s.reduce(stack, &yyRows[side]))
			}
		}
	}
	switch len(after) {
	case 0:
		return stacks[0], false
	case 1:
		return after[0], true
	}
	s.steps += yyMapSteps
	s.sets = append(s.sets, after)
	return yyGuess{int32(len(s.sets) - 1), yySeveral}, true
}

func yyAddStack(stacks []yyGuess, stack yyGuess) []yyGuess {
	for _, known := range stacks {
		if known == stack {
			return stacks
		}
	}
	return append(stacks, stack)
}
