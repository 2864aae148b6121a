package runtime // if yyWithRepair

// yyItems[yyKernels[state]:yyKernels[state+1]] holds three numbers for each
// kernel item of a state: its left side, which is 0 for $accept, the symbols
// before its dot, and the fewest tokens that the symbols after it derive.

// distance returns how many tokens a stack needs, at the least, before the input
// can end. It follows the items and not the actions, so where conflicts were
// resolved more may be needed. It counts nothing that lies deeper than a number
// of rules, or that it meets once the steps have run out.
func (s *yySimulator) distance(stack yyGuess, rules int) int {
	if known, ok := s.distances[stack]; ok || rules == 0 || s.exhausted() {
		return known
	}
	if yyWithGLR && stack.state == yySeveral {
		least := yyHorizon
		for _, one := range s.sets[stack.below] {
			if tokens := s.distance(one, rules); tokens < least {
				least = tokens
			}
		}
		return least
	}
	// Rules with one symbol before the dot change only the top of the stack, and
	// may go round in circles. Any other makes the stack shorter.
	type top struct{ state, tokens int }
	tops, least := append(make([]top, 0, 32), top{int(stack.state), 0}), yyHorizon
	for i := 0; i < len(tops); i++ {
		from := tops[i]
	kernel:
		for items := yyItems[yyKernels[from.state]:yyKernels[from.state+1]]; len(items) > 0; items = items[3:] {
			lhs, dot, tokens := int(items[0]), int(items[1]), from.tokens+int(items[2])
			if tokens >= least {
				continue
			}
			if lhs == 0 {
				least = tokens
				continue
			}
			after := s.replace(stack.below, dot-1, lhs)
			if dot > 1 {
				if tokens += s.distance(after, rules-1); tokens < least {
					least = tokens
				}
				continue
			}
			s.steps += len(tops) / 4
			for _, known := range tops {
				if known.state == int(after.state) && known.tokens <= tokens {
					continue kernel
				}
			}
			tops = append(tops, top{int(after.state), tokens})
		}
	}
	s.steps += yyMapSteps
	s.distances[stack] = least
	return least
}
