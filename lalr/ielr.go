package lalr

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr/internal/bitset"
)

// splitStates turns an LALR automaton into that of Denny and Malloy, "The
// IELR(1) algorithm for generating minimal LR(1) parser tables for non-LR(1)
// grammars with conflict resolution" (2010).
//
// It annotates the states that bear on some inadequacy, builds the automaton
// again as canonical LR(1) does but merges states whose annotations have the
// same outcomes, and last gives the new states their LALR lookaheads.
func splitStates(a *Automaton, x *index) error {
	inadequacies := findInadequacies(a)
	if len(inadequacies) == 0 {
		return nil
	}
	s := newSplitter(annotate(newFlow(a, x), inadequacies))
	if err := s.split(); err != nil || len(s.copies) == len(s.flow.cores) {
		return err
	}
	states, err := s.renumber()
	if err != nil {
		return err
	}
	a.States = states
	if err := checkFollowBits(a); err != nil {
		return err
	}
	addLALRLookaheads(a, x)
	return nil
}

// An isocore is one of the copies of an LR(0) state. The word is Denny and
// Malloy's, for states that have the same core.
type isocore struct {
	core    StateID
	targets []StateID // by transition; nil until the copy is first expanded

	// lookaheads holds a set for each kernel item, of just those tokens that the
	// core's annotations ask about.
	lookaheads []bitset.Set
	reached    bool
	stale      bool // lookaheads has grown since targets was found
}

// A splitter finds the states of IELR(1).
type splitter struct {
	index     *index
	flow      *flow
	annotator *annotator

	copies   []isocore      // the first copy of each core has the core's number
	copiesOf [][]StateID    // by core
	relevant [][]bitset.Set // by core and kernel item: the tokens that annotations ask about

	fresh, stale []StateID    // copies to expand for the first time, and again
	arriving     []bitset.Set // scratch: the lookaheads that one transition carries
	none         []bitset.Set // the lookaheads of a core without annotations
}

func newSplitter(n *annotator) *splitter {
	s := &splitter{
		index:     n.flow.index,
		flow:      n.flow,
		annotator: n,
		copiesOf:  make([][]StateID, len(n.flow.cores)),
		relevant:  make([][]bitset.Set, len(n.flow.cores)),
	}
	widest := 0
	for id, core := range n.flow.cores {
		widest = max(widest, len(core.Kernel))
		if len(n.annotations[id]) > 0 {
			s.relevant[id] = bitset.Many(len(core.Kernel), s.index.NumTokens)
		}
		for _, a := range n.annotations[id] {
			for _, c := range a.contributions {
				if c.item != always {
					s.relevant[id][c.item].Add(int(a.token))
				}
			}
		}
	}
	s.arriving, s.none = bitset.Many(widest, s.index.NumTokens), slices.Repeat([]bitset.Set{bitset.New(s.index.NumTokens)}, widest)
	for id := range n.flow.cores {
		s.addCopy(StateID(id))
	}
	return s
}

func (s *splitter) addCopy(core StateID) StateID {
	id, lookaheads := StateID(len(s.copies)), s.none
	if s.relevant[core] != nil {
		lookaheads = bitset.Many(len(s.relevant[core]), s.index.NumTokens)
		s.annotator.steps += len(lookaheads) * len(lookaheads[0])
	}
	s.copies = append(s.copies, isocore{core: core, lookaheads: lookaheads})
	s.copiesOf[core] = append(s.copiesOf[core], id)
	return id
}

// split expands copies until no lookahead has anywhere further to go.
func (s *splitter) split() error {
	for start := range s.index.Starts {
		s.reach(StateID(start))
	}
	for next := 0; next < len(s.fresh) || len(s.stale) > 0; {
		if s.annotator.exhausted() {
			return limitError{maxIELRSteps, "steps"}
		}
		if last := len(s.stale) - 1; last >= 0 {
			id := s.stale[last]
			s.stale = s.stale[:last]
			s.expand(id)
		} else {
			s.expand(s.fresh[next])
			next++
		}
	}
	return nil
}

func (s *splitter) reach(id StateID) {
	if !s.copies[id].reached {
		s.copies[id].reached = true
		s.fresh = append(s.fresh, id)
	}
}

// expand finds a copy's successors, and hands its lookaheads on to them.
func (s *splitter) expand(id StateID) {
	from := s.copies[id]
	transitions := s.flow.cores[from.core].Transitions
	if from.targets == nil {
		from.targets = make([]StateID, len(transitions))
		for i, t := range transitions {
			from.targets[i] = t.To
		}
	}
	s.copies[id].targets, s.copies[id].stale = from.targets, false
	s.annotator.steps += len(transitions)
	for i, t := range transitions {
		if relevant := s.relevant[t.To]; relevant != nil {
			for k, item := range s.flow.cores[t.To].Kernel {
				s.flow.fill(s.arriving[k], from.core, s.flow.slotBefore(from.core, item), from.lookaheads)
				s.arriving[k].Intersect(relevant[k])
			}
			s.annotator.steps += len(relevant)
			from.targets[i] = s.compatibleCopy(from.targets[i])
			s.merge(from.targets[i])
		}
		s.reach(from.targets[i])
	}
}

// compatibleCopy returns a copy that can take s.arriving: the present target
// of the transition, or else another of its core, or else a new one.
func (s *splitter) compatibleCopy(present StateID) StateID {
	if s.isCompatible(present) {
		return present
	}
	core := s.copies[present].core
	for _, id := range s.copiesOf[core] {
		if id != present && s.isCompatible(id) {
			return id
		}
	}
	return s.addCopy(core)
}

// isCompatible reports whether merging s.arriving into a copy would change no
// action of either. It may give an action to a token that was an error, since
// that can only be a reduction, after which the token is still an error.
func (s *splitter) isCompatible(id StateID) bool {
	to := &s.copies[id]
	if !to.reached {
		return true
	}
	for _, a := range s.annotator.annotations[to.core] {
		old, added := s.outcomeWith(a, to.lookaheads), s.outcomeWith(a, s.arriving)
		if old.acts && added.acts && old != added {
			return false
		}
	}
	return true
}

func (s *splitter) outcomeWith(a annotation, lookaheads []bitset.Set) outcome {
	return s.annotator.outcome(a, func(c contribution) bool { return lookaheads[c.item].Has(int(a.token)) })
}

// merge adds s.arriving to the lookaheads of a copy.
func (s *splitter) merge(id StateID) {
	to := &s.copies[id]
	for k, set := range to.lookaheads {
		if set.Contains(s.arriving[k]) {
			continue
		}
		set.Union(s.arriving[k])
		if to.targets != nil && !to.stale {
			to.stale, s.stale = true, append(s.stale, id)
		}
	}
}

// renumber returns the copies that can still be reached, as states.
func (s *splitter) renumber() ([]State, error) {
	u := newUnfolder(s.index, s.flow.cores)
	var copyOf []StateID                      // by state
	stateOf := make([]StateID, len(s.copies)) // by copy; no transition leads to state 0
	add := func(id StateID) {
		copyOf, stateOf[id] = append(copyOf, id), u.add(s.copies[id].core)
	}
	for start := range s.index.Starts {
		add(StateID(start))
	}
	var targets []StateID
	err := u.unfold(maxStates,
		func(id StateID, _ *State) { targets = s.copies[copyOf[id]].targets },
		func(transition int) StateID {
			if stateOf[targets[transition]] == 0 {
				add(targets[transition])
			}
			return stateOf[targets[transition]]
		})
	return u.states, err
}
