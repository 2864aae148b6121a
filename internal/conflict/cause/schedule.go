package cause

import (
	"math"

	"github.com/gaur-yacc/gaur/lalr"
)

// An effort is a budget in steps. A step is about one push onto a queue.
type effort struct {
	everyConflict bool                     // or else one for each group will do
	cancelled     func() bool              // or nil
	isFutile      func(lalr.Conflict) bool // or nil; see ExplainGroups

	rounds  []round
	total   int // once it is spent, no more searches begin
	lanes   int // for the examples of one conflict that has no proof
	prefix  int // for an input that drives the parser to one stack
	improve int // for a better example than the first

	// Hard limits, for thousands of conflicts or huge examples. Past half of either,
	// a conflict is examined only if no other of its rivalry has been.
	maxSteps int // for all steps, also those that charge does not count
	maxNodes int // for the nodes of the examples that are kept
}

// A round is one pass over the conflicts that are still without a proof.
type round struct {
	steps       int // for one conflict
	maxFailures int // in one family, after which the round skips the rest of it
}

const endless = math.MaxInt

func effortFor(o Options) effort {
	if !o.Thorough {
		return effort{
			rounds: []round{{2000, 1}, {2000, 3}, {12_000, 2}, {20_000, 1}},
			total:  300_000, lanes: 200_000, prefix: 1500, improve: 4000,
			maxSteps: 2_000_000, maxNodes: 1_000_000,
		}
	}
	return effort{
		everyConflict: true,
		rounds:        []round{{2000, endless}, {20_000, 4}, {200_000, 1}, {20_000, endless}, {1_000_000, 1}, {200_000, endless}},
		total:         8_000_000, lanes: 10_000_000, prefix: 4000, improve: 30_000,
		maxSteps: 100_000_000, maxNodes: 2_000_000,
	}
}

// A schedule shares an effort out among conflicts. Most proofs are found quickly,
// and most searches that find none quickly would never end. So every conflict
// gets a short search before any gets a long one.
type schedule struct {
	search   *searcher
	examiner *examiner
	effort   effort

	tasks   []task
	charged int              // the steps that count against the total
	kept    int              // the size of all examples
	met     map[rivalry]bool // some conflict of it has been examined
}

// A task is a conflict and the schedule's record of it.
type task struct {
	conflict *Conflict
	family   *family
	spent    int  // the limit of its longest search so far
	isFutile bool // it gets no second search
}

// A family is a set of conflicts that probably have the same cause: those of one
// rivalry and, in a thorough search, of one state. Its members are siblings. When
// the search fails for expr '+' expr • on one token, it will likely fail on the
// next.
type family struct {
	failures  int      // in this round
	shown     bool     // by a flawless proof, which is all that a quick search wants
	artefacts bool     // one of them is an artefact
	hint      *context // where the last costly proof was found
}

func newSchedule(search *searcher, e effort, conflicts []Conflict) *schedule {
	type key struct {
		rivalry
		state lalr.StateID
	}
	s := &schedule{search: search, examiner: &examiner{search, newUnifier(search), e}, effort: e, met: map[rivalry]bool{}}
	families := map[key]*family{}
	for i, c := range conflicts {
		k := key{rivalry: rivalryOf(c.Conflict)}
		if e.everyConflict {
			k.state = c.State
		}
		if families[k] == nil {
			families[k] = &family{}
		}
		s.tasks = append(s.tasks, task{conflict: &conflicts[i], family: families[k], isFutile: e.isFutile != nil && e.isFutile(c.Conflict)})
	}
	return s
}

func (s *schedule) run(progress func(percent int)) {
	const firstShare = 20 // percent
	for n, r := range s.effort.rounds {
		for _, t := range s.tasks {
			t.family.failures = 0
		}
		for i := range s.tasks {
			if t := &s.tasks[i]; s.wants(t, r) {
				if s.effort.cancelled != nil && s.effort.cancelled() {
					return
				}
				before, size := s.search.steps, sizeOf(t.conflict.Examples)
				s.examine(t, r)
				s.kept += sizeOf(t.conflict.Examples) - size
				s.met[rivalryOf(t.conflict.Conflict)] = true
				s.charge(t, n, s.search.steps-before)
				if n == 0 {
					progress(firstShare * i / len(s.tasks))
				} else {
					progress(firstShare + min(s.charged/(s.effort.total/100), 100)*(100-firstShare)/100)
				}
			}
		}
	}
}

// sizeOf measures the memory of examples, in nodes.
func sizeOf(examples []Example) (size int) {
	const tokensPerNode = 16
	var pending []*Node
	for _, e := range examples {
		size += len(e.Tokens) / tokensPerNode
		for _, d := range e.Derivations {
			pending = append(pending, d.Tree)
		}
	}
	for ; len(pending) > 0; size++ {
		last := len(pending) - 1
		pending = append(pending[:last], pending[last].Children...)
	}
	return size
}

// charge counts steps against the total. In a thorough search the first round is
// free, and so is a short search that succeeds, so that thousands of easy
// conflicts do not use up the budget.
func (s *schedule) charge(t *task, round, steps int) {
	free := round == 0 || t.conflict.Cause == Ambiguity && t.spent <= longSearch
	if !free || !s.effort.everyConflict {
		s.charged += steps
	}
}

// wants reports whether a task gets a turn in a round.
func (s *schedule) wants(t *task, r round) bool {
	c := t.conflict
	halfSpent := s.search.steps >= s.effort.maxSteps/2 || s.kept >= s.effort.maxNodes/2
	switch {
	case s.search.steps >= s.effort.maxSteps, s.kept >= s.effort.maxNodes:
		return false
	case c.Cause == Unexamined && halfSpent && s.met[rivalryOf(c.Conflict)]:
		return false
	case c.Cause == Unexamined && s.effort.everyConflict:
		return true
	case c.Cause == Artefact, c.Cause == Ambiguity, s.charged >= s.effort.total:
		return false
	case c.Cause == Unexamined && t.family.artefacts && r != s.effort.rounds[0]:
		return true // to sort it into the right group, now that each has had a turn
	case t.family.shown, t.isFutile:
		return false
	}
	return t.spent < r.steps && t.family.failures < r.maxFailures
}

// examine gives a task its turn, and records the result in its family.
func (s *schedule) examine(t *task, r round) {
	c, construction := t.conflict, s.search.a.Construction
	// Under SLR and LR(0) most conflicts are artefacts, which no search can prove.
	if c.Cause == Unexamined && (t.family.artefacts || construction == lalr.SLR || construction == lalr.LR0) {
		s.examiner.illustrate(c, s.effort.lanes)
	}
	if s.search.steps > s.effort.total {
		s.examiner.effort.improve = 0
	}
	if t.spent = r.steps; c.Cause != Artefact {
		s.prove(t)
	}
	if c.Cause == Unexamined {
		s.examiner.illustrate(c, s.effort.lanes)
	}
	switch f := t.family; {
	case c.Cause == Artefact:
		f.artefacts = true
		if !s.effort.everyConflict {
			f.failures++
		}
	case c.Cause != Ambiguity:
		f.failures++
	case !s.effort.everyConflict:
		f.shown = f.shown || flaws(c.Examples...) == 0
		f.failures++ // if its example has a flaw, a sibling's may not
	}
}

// prove searches for a proof, first in the context where a sibling's was found.
func (s *schedule) prove(t *task) {
	if hint := t.family.hint; hint != nil && s.examiner.prove(t.conflict, hint, t.spent/4) != nil {
		return
	}
	proved := s.examiner.prove(t.conflict, s.examiner.unifier.rootAt(t.conflict.State), t.spent)
	if proved != nil && s.effort.everyConflict && t.spent > s.effort.rounds[0].steps {
		t.family.hint = proved
	}
}
