package main

// This file asks the plain parser what the others should have said.

const (
	shiftsToGoOn = 3
	accepted     = -1 // as a count of tokens left
)

func join(parts ...[]token) (all []token) {
	for _, part := range parts {
		all = append(all, part...)
	}
	return all
}

// firstError returns the index of the token that the plain parser refuses. That
// is len(input) for the end, and one more if it accepts.
func (g *grammar) firstError(input []token) int {
	if r := (&run{input: input, brief: true}).on(g.plain); len(r.reports) > 0 {
		return r.reports[0].at
	}
	return len(input) + 1
}

// expected tries every token after a prefix.
func (g *grammar) expected(prefix []token) (codes []int) {
	for _, code := range g.codes {
		if g.firstError(join(prefix, []token{{code: code}})) > len(prefix) {
			codes = append(codes, code)
		}
	}
	if g.firstError(prefix) > len(prefix) {
		codes = append(codes, 0)
	}
	return codes
}

// progress parses done and then rest. It returns how many tokens are left at the
// first error, and whether that is late enough for a repair to count.
func (g *grammar) progress(done, rest []token) (left int, goesOn bool) {
	shifts := g.firstError(join(done, rest)) - len(done)
	return len(rest) - shifts, shifts >= shiftsToGoOn || len(rest)-shifts == accepted
}

// bestRepair tries all repairs of so many edits, the first of them between done
// and rest. It returns the progress of the one that gets furthest.
func (g *grammar) bestRepair(done, rest []token, edits int) (left int, found bool) {
	try := func(done, rest []token) {
		note := func(l int, ok bool) {
			if ok && (!found || l < left) {
				left, found = l, true
			}
		}
		if edits == 1 {
			note(g.progress(done, rest))
			return
		}
		for kept := 0; kept < shiftsToGoOn && kept <= len(rest); kept++ {
			if longer := join(done, rest[:kept]); g.firstError(longer) >= len(longer) {
				note(g.bestRepair(longer, rest[kept:], edits-1))
			}
		}
	}
	if len(rest) > 0 {
		try(done, rest[1:])
	}
	for _, code := range g.codes {
		try(join(done, []token{{code: code}}), rest)
	}
	return left, found
}
