package sentences

import (
	"math/rand/v2"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/shortest"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Limits on a tour.
const (
	maxTurns        = 48  // how often one sentence may be steered towards rules that are not reached yet
	maxAttempts     = 400 // at one rule, before it is given up
	steeredAttempts = 5   // among those
	maxRepeats      = 20  // sentences in a row that are passed over for having come before
	maxSeen         = 1 << 20

	// A grammar whose parser refuses nearly everything would else take minutes.
	maxWastedSteps = 100_000_000
)

// A Tour yields random sentences that the parser accepts. Each of the first ones reaches
// new rules: its parse reduces some that no parse before it did. Such a sentence is derived
// around one of those rules, and its phrases are steered towards others. Only the parse
// counts, since conflicts and precedence may make the parser refuse it or read it otherwise.
type Tour struct {
	admit func(Sentence) bool
	coverage

	completers [][]lalr.StateID // by rule: the states that can reduce it, the nearest first
	targets    []spec.RuleID    // the rules that are still to be tried, in random order
	wasted     int              // steps that gave no sentence

	seen map[uint64]bool
	last *Sentence
}

// TourOptions say which sentences are wanted.
type TourOptions struct {
	Start   int // an index into Grammar.Starts
	Seed    uint64
	Avoided []spec.SymbolID // tokens that no sentence may have, beside the error token

	// Admit, unless it is nil, has the last word on a sentence that the parser accepts.
	Admit func(Sentence) bool
}

// NewTour returns one that has reached no rule yet.
func NewTour(a *lalr.Automaton, o TourOptions) *Tour {
	l := New(a)
	l.ways = shortest.FindFrom(a, o.Start, o.Avoided)
	l.Prepare()
	l.random = rand.New(rand.NewPCG(o.Seed, 1))
	t := &Tour{admit: o.Admit, coverage: newCoverage(l, o.Start), completers: make([][]lalr.StateID, len(l.g.Rules)), seen: map[uint64]bool{}}
	for _, id := range l.ways.Nearest {
		for _, r := range a.States[id].Reductions {
			t.completers[r.Rule] = append(t.completers[r.Rule], id)
		}
	}
	for rule, status := range t.status {
		if status == Untried {
			t.targets = append(t.targets, spec.RuleID(rule))
		}
	}
	l.random.Shuffle(len(t.targets), func(i, j int) { t.targets[i], t.targets[j] = t.targets[j], t.targets[i] })
	return t
}

// Status says whether the sentences so far have reached a rule, or why not.
func (t *Tour) Status(rule spec.RuleID) Status { return t.status[rule] }

// Further returns a sentence that reaches a new rule, or false if it finds no more.
func (t *Tour) Further() (Sentence, bool) {
	for ; len(t.targets) > 0; t.targets = t.targets[1:] {
		rule := t.targets[0]
		for attempt := 0; t.status[rule] == Untried && attempt < maxAttempts && t.wasted < maxWastedSteps; attempt++ {
			began := t.Steps
			s, ok := t.derive(rule, attempt)
			if ok && t.take(s, func(r spec.RuleID) bool { return r == rule }) {
				return s, true
			}
			t.wasted += t.Steps - began
		}
		if t.status[rule] == Untried {
			t.settle(rule, NotFound)
		}
	}
	return Sentence{}, false
}

// Next returns what Further does, and after that any sentence, a new one if it finds one
// soon. It reports false only if the tour has found no sentence at all.
func (t *Tour) Next() (Sentence, bool) {
	if s, ok := t.Further(); ok || t.last == nil {
		return s, ok
	}
	for attempt := range maxAttempts {
		s, ok := t.derive(t.reached[t.random.IntN(len(t.reached))], maxAttempts)
		if ok && (attempt >= maxRepeats || !t.seen[hash(s)]) && t.take(s, func(spec.RuleID) bool { return true }) {
			break
		}
	}
	return *t.last, true
}

// derive makes a sentence around a rule. The more a sentence holds, the likelier it is
// that something in it is refused. So each of the first attempts steers half as often as
// the one before, the next is as plain as can be, and the others vary by chance, every
// second one with a token after the rule on which it wins its conflicts.
func (t *Tour) derive(rule spec.RuleID, attempt int) (Sentence, bool) {
	d := deriver{Language: t.Language, next: anyToken}
	states := t.completers[rule]
	if len(states) == 0 {
		return Sentence{}, false
	}
	state := states[0]
	switch {
	case attempt < steeredAttempts:
		d.vary()
		d.steering = t.steer(rule, maxTurns>>attempt)
	case attempt > steeredAttempts:
		d.vary()
		if state = states[d.random.IntN(len(states))]; attempt%2 == 1 && attempt < maxAttempts {
			return t.beforeWinner(rule, state, attempt)
		}
	}
	return d.derive(&link{item: lalr.Item{Rule: rule, Dot: int32(len(d.g.Rules[rule].RHS))}, state: state})
}

// beforeWinner derives a sentence in which a state has a rule complete before a token on
// which it reduces that rule.
func (t *Tour) beforeWinner(rule spec.RuleID, id lalr.StateID, attempt int) (Sentence, bool) {
	var tokens []spec.SymbolID
	for token := range spec.SymbolID(t.g.NumTokens) {
		if action := t.a.States[id].Action(token); action.Kind == lalr.Reduce && action.Rule() == rule && t.ways.Yields.Cost[token] < shortest.ErrorCost {
			tokens = append(tokens, token)
		}
	}
	if t.Steps += t.g.NumTokens; len(tokens) == 0 {
		return Sentence{}, false
	}
	found := t.Through(Reduction(id, tokens[t.random.IntN(len(tokens))], rule), attempt/4)
	if len(found) == 0 {
		return Sentence{}, false
	}
	return found[t.random.IntN(len(found))], true
}

// take adds a sentence to the tour, if the parser accepts it by way of a rule that is wanted.
func (t *Tour) take(s Sentence, isWanted func(spec.RuleID) bool) bool {
	if slices.ContainsFunc(s.Tokens, func(token spec.SymbolID) bool { return t.ways.Yields.Cost[token] >= shortest.ErrorCost }) {
		return false
	}
	moves, verdict := t.Parse(s, t.OwnLeave())
	var reduced []spec.RuleID
	for _, m := range moves {
		if m.Action.Kind == lalr.Reduce {
			reduced = append(reduced, m.Rule())
		}
	}
	if verdict != Accepted || !slices.ContainsFunc(reduced, isWanted) || t.admit != nil && !t.admit(s) {
		return false
	}
	for _, rule := range reduced {
		t.settle(rule, Reached)
	}
	if t.last = &s; len(t.seen) < maxSeen {
		t.seen[hash(s)] = true
	}
	return true
}

// hash is FNV-1a over the tokens. A collision only makes a new sentence pass for a repeat.
func hash(s Sentence) uint64 {
	h := uint64(14695981039346656037)
	for _, token := range s.Tokens {
		h = (h ^ uint64(token)) * 1099511628211
	}
	return h
}
