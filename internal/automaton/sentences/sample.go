package sentences

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A link is one rule on the way from a point in a sentence up to the root of its
// tree. For IF c THEN IF c THEN x • ELSE y, with the inner IF reduced, there are two:
//
//	stmt: IF cond THEN stmt •              the innermost, with its dot at the point
//	stmt: IF cond THEN stmt • ELSE stmt    with its dot after the inner one's phrase
type link struct {
	item  lalr.Item
	state lalr.StateID // the one before the inner link's phrase, or else at the point
	inner *link
}

// before returns the number of symbols of the rule that lead to the link's state.
func (k *link) before() int32 {
	if k.inner != nil {
		return k.item.Dot - 1
	}
	return k.item.Dot
}

// samples holds the sentences that have been derived for one choice.
type samples struct {
	chains    []*link // each ends in a rule that can read the choice's token next
	sentences []Sentence
	attempts  int
	steps     int // that the search for chains was given
}

// Limits on the search for chains.
const (
	chainSteps      = 400     // for each sentence that is asked for, once a chain has been found
	maxChainSteps   = 30_000  // for all of them
	firstChainSteps = 100_000 // until one has been found
	chainsPerItem   = 3       // that end in one item, in different states
)

// Through returns up to n sentences that have a derivation which makes a choice.
// The first is among the shortest, and the others vary in their surroundings and
// their phrases. Precedence is ignored, so the parser may refuse any of them.
func (l *Language) Through(c simulate.Choice, n int) []Sentence {
	l.Prepare()
	s := l.samples[c]
	if s == nil {
		s = &samples{}
		l.samples[c] = s
	}
	if steps := min(n*chainSteps, maxChainSteps); s.steps == 0 || steps >= 4*s.steps && len(s.chains) > 0 {
		s.chains, s.steps = l.chains(c, steps), steps
	}
	for ; s.attempts < n && len(s.chains) > 0; s.attempts++ {
		d := deriver{Language: l, next: c.Token}
		// Each chain is first taken plainly, if that leaves room for variations.
		if s.attempts > 0 && (s.attempts >= len(s.chains) || s.attempts%2 == 0) {
			d.vary()
		}
		if sentence, ok := d.derive(s.chains[s.attempts%len(s.chains)]); ok {
			s.sentences = append(s.sentences, sentence)
		}
	}
	return slices.Clip(s.sentences[:min(n, len(s.sentences))])
}

// A Stock holds phrases to build sentences from, by the symbol that derives them.
type Stock map[spec.SymbolID][][]spec.SymbolID

// Using returns a sentence that uses a rule, and another on each call. Where
// stock, which may be nil, has phrases for a symbol of the rule, it mostly takes those.
func (l *Language) Using(rule spec.RuleID, stock Stock) (Sentence, bool) {
	l.Prepare()
	if l.completedIn[rule] < 0 {
		return Sentence{}, false
	}
	d := deriver{Language: l, next: anyToken, stock: stock}
	if stock == nil {
		d.vary()
	}
	return d.derive(&link{item: lalr.Item{Rule: rule, Dot: int32(len(l.g.Rules[rule].RHS))}, state: l.completedIn[rule]})
}

// chains returns ways in which the token of a choice can come next.
func (l *Language) chains(c simulate.Choice, steps int) (chains []*link) {
	switch c.Action.Kind {
	case lalr.Reduce:
		return l.chainsAfter(&link{item: lalr.Item{Rule: c.Rule(), Dot: int32(len(l.g.Rules[c.Rule()].RHS))}, state: c.State}, c.Token, steps)
	case lalr.Accept:
		for _, item := range l.a.States[c.State].Kernel {
			if l.isStartRule(item.Rule) {
				chains = append(chains, &link{item: item, state: c.State})
			}
		}
	default:
		for _, item := range l.readers(place{c.State, c.Token}) {
			chains = append(chains, &link{item: lalr.Item{Rule: item.Rule, Dot: item.Dot - 1}, state: c.State})
		}
	}
	return chains
}

// chainsAfter searches breadth first, from a completed rule through the rules
// that can end with it, for those that can read a token next. It returns first one
// chain for each such item, and then those that differ only in their states.
func (l *Language) chainsAfter(completed *link, token spec.SymbolID, steps int) []*link {
	openings, began := l.openingsOf(token), l.Steps
	seen, counts := map[place]bool{}, map[lalr.Item]int{}
	var chains [chainsPerItem][]*link
	for queue := []*link{completed}; len(queue) > 0; queue = queue[1:] {
		inner := queue[0]
		origins, walked := l.ways.Origins(inner.state, int(inner.before()))
		l.Steps += walked
		for _, origin := range origins {
			if spent := l.Steps - began; spent > firstChainSteps || spent > steps && len(counts) > 0 {
				return slices.Concat(chains[:]...)
			}
			p := place{origin, l.g.Rules[inner.item.Rule].LHS}
			if l.Steps++; seen[p] {
				continue
			}
			seen[p] = true
			readers := l.readers(p)
			l.Steps += 1 + len(readers)/16
			for _, item := range readers {
				if l.opener(l.g.Rules[item.Rule].RHS[item.Dot:], openings) >= 0 && counts[item] < chainsPerItem {
					chains[counts[item]] = append(chains[counts[item]], &link{item, origin, inner})
					counts[item]++
				}
				if l.ways.RestCosts[item.Rule][item.Dot] == 0 && !l.isStartRule(item.Rule) {
					queue = append(queue, &link{item, origin, inner})
				}
			}
		}
	}
	return slices.Concat(chains[:]...)
}

// surround adds links to a chain until it comes to a start rule.
func (d *deriver) surround(k *link) (_ *link, ok bool) {
	for length := 0; !d.isStartRule(k.item.Rule); length++ {
		if length > maxTokens {
			return nil, false
		}
		origin := k.state
		for range k.before() {
			d.Steps++
			origin = d.ways.Predecessors[origin][d.detour(len(d.ways.Predecessors[origin]))]
		}
		p := place{origin, d.g.Rules[k.item.Rule].LHS}
		item, readers := d.wayOut(p), d.readers(p)
		if longer, ok := d.steering.furtherItem(p.symbol, readers); ok {
			item = longer
		} else if i := d.detour(len(readers) + 1); i > 0 && len(readers) > 1 {
			item = readers[i-1]
		} else if i > 0 {
			d.detours++ // there was no other way
		}
		k = &link{item, origin, k}
	}
	return k, true
}

// detour picks one of n ways, of which the first is the shortest.
func (d *deriver) detour(n int) int {
	if n == 1 || d.detours == 0 || d.random.IntN(2) == 0 {
		return 0
	}
	d.detours--
	return d.random.IntN(n)
}
