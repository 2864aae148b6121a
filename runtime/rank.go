package runtime // if yyWithRepair

import __yysort__ "sort"

// best chooses among the repairs found. Where the best all fail at one token, it
// leaves the fewest constructs open, which spares the next repair closing them.
func (s *yySearch) best() yyPath {
	__yysort__.SliceStable(s.found, func(i, j int) bool { return s.found[i].score < s.found[j].score })
	rivals, failed := s.furthest(s.found)
	best := rivals[0]
	for _, p := range rivals[1:] {
		if !failed || s.exhausted() || p.score/yyAvoidedScore > best.score/yyAvoidedScore {
			break
		}
		if s.distance(p.stack, yyHorizon) < s.distance(best.stack, yyHorizon) {
			best = p
		}
	}
	return best
}

// furthest parses on after some repairs, token by token, and returns those that
// last longest, and whether they then fail. It reads no further than tells them apart.
func (s *yySearch) furthest(alive []yyPath) (_ []yyPath, failed bool) {
	for index := int16(0); index < yyHorizon && len(alive) > 1 && !s.exhausted(); index++ {
		survivors, seen := alive[:0], map[yyPlace]bool{}
		for _, p := range alive {
			if p.index == index {
				ok, accepted := s.shift(&p.yyPlace)
				if accepted {
					return []yyPath{p}, false
				}
				if !ok {
					continue
				}
			}
			if s.steps += yyMapSteps / 4; !seen[p.yyPlace] {
				seen[p.yyPlace] = true
				survivors = append(survivors, p)
			}
		}
		if len(survivors) == 0 {
			return alive, true
		}
		alive = survivors
	}
	return alive, false
}
