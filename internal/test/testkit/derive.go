package testkit

import (
	"math/rand/v2"
	"slices"
)

// unusable is the length of what derives no sentence, or none of a sane size.
const unusable = 1 << 20

// A Deriver makes random sentences of a grammar. Each sentence is steered
// through the next rule of a shuffled list, as in Purdom's "A sentence
// generator for testing parsers" (1972), so as many sentences as there are
// rules use every rule. Error rules are left out. A parser may still refuse a
// sentence, where precedence or a conflict took away its derivation.
type Deriver struct {
	rng      *rand.Rand
	start    string
	rules    []Rule           // without mid-rule actions
	length   []int            // of each rule's shortest sentence
	byLHS    map[string][]int // usable rules
	shortest map[string]int   // the rule that begins a shortest sentence
	parent   map[string]use   // the last step of a way down from the start
	targets  []int
	turn     int
}

// A use is a place in a rule's right side.
type use struct{ rule, index int }

// NewDeriver returns a Deriver whose sentences depend on g and the seed alone.
func NewDeriver(g *Grammar, seed int) *Deriver {
	d := &Deriver{rng: NewRand(seed), start: g.Start, byLHS: map[string][]int{}}
	for _, r := range g.Rules {
		d.rules = append(d.rules, Rule{LHS: r.LHS, RHS: r.Symbols()})
	}
	d.findShortest(g.Tokens)
	for i, r := range d.rules {
		if d.length[i] < unusable {
			d.byLHS[r.LHS] = append(d.byLHS[r.LHS], i)
		}
	}
	d.findTargets()
	return d
}

func (d *Deriver) findShortest(tokens []string) {
	d.length, d.shortest = make([]int, len(d.rules)), map[string]int{}
	saving := map[string]int{} // unusable minus a symbol's length, so absent means unusable
	for _, token := range tokens {
		saving[token] = unusable - 1
	}
	for changed := true; changed; {
		changed = false
		for i, r := range slices.Backward(d.rules) {
			d.length[i] = 0
			for _, sym := range r.RHS {
				d.length[i] = min(unusable, d.length[i]+unusable-saving[sym])
			}
			if unusable-d.length[i] > saving[r.LHS] {
				saving[r.LHS], d.shortest[r.LHS], changed = unusable-d.length[i], i, true
			}
		}
	}
}

func (d *Deriver) findTargets() {
	d.parent = map[string]use{}
	for queue := []string{d.start}; len(queue) > 0; queue = queue[1:] {
		for _, rule := range d.byLHS[queue[0]] {
			d.targets = append(d.targets, rule)
			for i, sym := range d.rules[rule].RHS {
				if _, seen := d.parent[sym]; !seen && sym != d.start {
					d.parent[sym] = use{rule, i}
					queue = append(queue, sym)
				}
			}
		}
	}
	d.rng.Shuffle(len(d.targets), func(i, j int) { d.targets[i], d.targets[j] = d.targets[j], d.targets[i] })
}

// A pending symbol is one that has yet to be expanded.
type pending struct {
	symbol string
	path   []use // the steps that are prescribed, last first
	slack  int   // how many tokens it may add to its shortest sentence
}

// Sentence returns the tokens of the next sentence. It has at most size more
// tokens than the shortest one along the way to its rule. It panics if the
// grammar has no sentence.
func (d *Deriver) Sentence(size int) []string {
	if len(d.targets) == 0 {
		panic("testkit: " + d.start + " derives no sentence")
	}
	target := d.targets[d.turn%len(d.targets)]
	d.turn++
	path := []use{{target, -1}}
	for sym := d.rules[target].LHS; sym != d.start; sym = d.rules[d.parent[sym].rule].LHS {
		path = append(path, d.parent[sym])
	}

	sentence := []string{}
	choices := 20 * size // empty rules and cycles spend no slack, so this ends them
	for stack := []pending{{d.start, path, size}}; len(stack) > 0; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if d.byLHS[top.symbol] == nil {
			sentence = append(sentence, top.symbol)
			continue
		}
		step := use{d.shortest[top.symbol], -1}
		if last := len(top.path) - 1; last >= 0 {
			step, top.path = top.path[last], top.path[:last]
		} else if choices > 0 {
			choices--
			step.rule = d.choose(top.symbol, top.slack)
			top.slack -= d.excess(step.rule)
		}
		stack = append(stack, d.children(top, step)...)
	}
	return sentence
}

// excess is how much longer a rule is than the shortest for its left side.
func (d *Deriver) excess(rule int) int {
	return d.length[rule] - d.length[d.shortest[d.rules[rule].LHS]]
}

// choose picks a rule that fits. While there is room it favours those that
// hold nonterminals, or most sentences would end far short of their size.
func (d *Deriver) choose(lhs string, slack int) int {
	chosen, total := 0, 0
	for _, rule := range d.byLHS[lhs] {
		if d.excess(rule) > slack {
			continue
		}
		weight := 1
		if slices.ContainsFunc(d.rules[rule].RHS, func(sym string) bool { return d.byLHS[sym] != nil }) {
			weight += slack / 2
		}
		if total += weight; d.rng.IntN(total) < weight {
			chosen = rule
		}
	}
	return chosen
}

// children returns a rule's right side, last first, with the parent's slack
// dealt out among the nonterminals.
func (d *Deriver) children(parent pending, step use) []pending {
	var children []pending
	var growing []int
	for i, sym := range slices.Backward(d.rules[step.rule].RHS) {
		child := pending{symbol: sym}
		if i == step.index {
			child.path = parent.path
		}
		if d.byLHS[sym] != nil {
			growing = append(growing, len(children))
		}
		children = append(children, child)
	}
	for slack := parent.slack; slack > 0 && len(growing) > 0; {
		share := 1 + d.rng.IntN(slack)
		children[pick(d.rng, growing)].slack += share
		slack -= share
	}
	return children
}

// Damage returns a copy of sentence after n edits, each of which inserts,
// deletes or replaces one token. New tokens come from the given ones, of which
// there must be some. The result may happen to be a sentence too.
func Damage(rng *rand.Rand, sentence, tokens []string, n int) []string {
	damaged := slices.Clone(sentence)
	for range n {
		edit := rng.IntN(3)
		if edit == 0 || len(damaged) == 0 {
			damaged = slices.Insert(damaged, rng.IntN(len(damaged)+1), pick(rng, tokens))
			continue
		}
		at := rng.IntN(len(damaged))
		others := slices.DeleteFunc(slices.Clone(tokens), func(t string) bool { return t == damaged[at] })
		if edit == 1 || len(others) == 0 {
			damaged = slices.Delete(damaged, at, at+1)
		} else {
			damaged[at] = pick(rng, others)
		}
	}
	return damaged
}
