package explain

import (
	"math"
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
)

// An effort is a budget in steps. A step is about one push onto a queue.
type effort struct {
	everyConflict bool // or else one for each group will do

	rounds []round
	total  int // once it is spent, no more searches begin
	lanes  int // for the examples of one conflict that has no proof
	drive  int // for an input that drives the parser to one stack
	polish int // for a better example than the first
	builds int // for the automata that verify fixes, in transitions

	// Thousands of conflicts, or huge examples, would add up without these. Past
	// half of either, only a conflict whose rules have no example yet is examined.
	ceiling int // for all steps, free ones included
	room    int // for the nodes of the examples that are kept
}

// A round tries to prove what the earlier ones left open.
type round struct {
	steps    int // for one conflict
	patience int // the failures after which it passes over their siblings
}

func effortFor(o Options) effort {
	const endless = math.MaxInt
	if !o.Thorough {
		return effort{
			rounds: []round{{2000, 1}, {2000, 3}, {12_000, 2}, {20_000, 1}},
			total:  300_000, lanes: 200_000, drive: 1500, polish: 4000, builds: 1_000_000,
			ceiling: 2_000_000, room: 1_000_000,
		}
	}
	return effort{
		everyConflict: true,
		rounds:        []round{{2000, endless}, {20_000, 4}, {200_000, 1}, {20_000, endless}, {1_000_000, 1}, {200_000, endless}},
		total:         8_000_000, lanes: 10_000_000, drive: 4000, polish: 30_000, builds: 20_000_000,
		ceiling: 100_000_000, room: 2_000_000,
	}
}

// A schedule shares an effort out among conflicts. Most proofs are cheap, and
// most searches that are not will never end, so it goes in rounds.
type schedule struct {
	*examiner
	tasks   []task
	charged int              // the steps that count against the total
	kept    int              // the size of all examples
	met     map[rivalry]bool // some conflict of it has been examined
}

type task struct {
	*Conflict
	family *family
	spent  int // the longest search so far
}

// A family is the conflicts that share a fate, most likely: those of the same
// rules and, where every conflict counts, the same state.
type family struct {
	failures  int  // in this round
	shown     bool // by a flawless proof, which is all that a quick search wants
	artefacts bool
	hint      *context // where the last costly proof was found
}

func newSchedule(x *examiner, conflicts []Conflict) *schedule {
	type key struct {
		rivalry
		state lalr.StateID
	}
	s := &schedule{examiner: x, met: map[rivalry]bool{}}
	families := map[key]*family{}
	for i, c := range conflicts {
		k := key{rivalry: rivalryOf(c.Conflict)}
		if x.effort.everyConflict {
			k.state = c.State
		}
		if families[k] == nil {
			families[k] = &family{}
		}
		s.tasks = append(s.tasks, task{Conflict: &conflicts[i], family: families[k]})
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
				before, size := s.steps, sizeOf(t.Examples)
				s.examine(t, r)
				s.kept += sizeOf(t.Examples) - size
				s.met[rivalryOf(t.Conflict.Conflict)] = true
				s.charge(t, n, s.steps-before)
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

// charge lets every conflict that must be examined have its first round free,
// and a short search that succeeds, so that thousands do not starve one another.
func (s *schedule) charge(t *task, round, steps int) {
	free := round == 0 || t.Cause == Ambiguity && t.spent <= longSearch
	if !free || !s.effort.everyConflict {
		s.charged += steps
	}
}

func (s *schedule) wants(t *task, r round) bool {
	switch {
	case s.steps >= s.effort.ceiling, s.kept >= s.effort.room:
		return false
	case t.Cause == Unexamined && (s.steps >= s.effort.ceiling/2 || s.kept >= s.effort.room/2) && s.met[rivalryOf(t.Conflict.Conflict)]:
		return false
	case t.Cause == Unexamined && s.effort.everyConflict:
		return true
	case t.Cause == Artefact, t.Cause == Ambiguity, s.charged >= s.effort.total:
		return false
	case t.Cause == Unexamined && t.family.artefacts && r != s.effort.rounds[0]:
		return true // to sort it into the right group, now that each has had a turn
	case t.family.shown:
		return false
	}
	return t.spent < r.steps && t.family.failures < r.patience
}

func (s *schedule) examine(t *task, r round) {
	// Under SLR and LR(0) most conflicts are artefacts, which no search can prove.
	if t.Cause == Unexamined && (t.family.artefacts || slices.Contains([]lalr.Construction{lalr.SLR, lalr.LR0}, s.a.Construction)) {
		s.illustrate(t.Conflict, s.effort.lanes)
	}
	if s.steps > s.effort.total {
		s.effort.polish = 0
	}
	if t.spent = r.steps; t.Cause != Artefact {
		s.search(t)
	}
	if t.Cause == Unexamined {
		s.illustrate(t.Conflict, s.effort.lanes)
	}
	switch f := t.family; {
	case t.Cause == Artefact:
		f.artefacts = true
		if !s.effort.everyConflict {
			f.failures++
		}
	case t.Cause != Ambiguity:
		f.failures++
	case !s.effort.everyConflict:
		f.shown = f.shown || flaws(t.Examples...) == 0
		f.failures++ // if its example has a flaw, a sibling's may not
	}
}

// search tries first where a sibling's proof was found.
func (s *schedule) search(t *task) {
	if hint := t.family.hint; hint != nil && s.prove(t.Conflict, hint, t.spent/4) != nil {
		return
	}
	proved := s.prove(t.Conflict, s.rootAt(t.State), t.spent)
	if proved != nil && s.effort.everyConflict && t.spent > s.effort.rounds[0].steps {
		t.family.hint = proved
	}
}
