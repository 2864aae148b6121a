package testkit

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
)

// NewRand returns a generator whose numbers depend on the seed alone.
func NewRand(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 0x6761_7572)) }

// A Shape says what a random grammar may hold. The zero Shape gives small
// grammars with none of the features.
type Shape struct {
	MaxTokens       int // 6 if zero
	MaxNonterminals int // 5 if zero

	Precedence bool // %left, %right, %nonassoc and %prec
	EmptyRules bool
	Actions    bool // at the end of most rules
	MidRules   bool
	ErrorRules bool
	NoLoops    bool // only grammars for which MayLoop is false
}

// Random returns the grammar of the given shape for a seed. Every nonterminal
// is reachable, and derives a sentence without the help of an error rule.
// Tokens are T0, '+', T2, '*' and so on; nonterminals are n0 (the start), n1 ….
func Random(seed int, shape Shape) *Grammar {
	rng := NewRand(seed)
	for {
		m := maker{Shape: shape, rng: rng}
		if g := m.grammar(); !shape.NoLoops || !g.MayLoop() {
			return g
		}
	}
}

type maker struct {
	Shape
	rng                  *rand.Rand
	tokens, nonterminals []string
	ranked               []string // tokens that have a precedence
}

func (m *maker) oneIn(n int) bool { return m.rng.IntN(n) == 0 }

func pick[T any](rng *rand.Rand, from []T) T { return from[rng.IntN(len(from))] }

func (m *maker) grammar() *Grammar {
	m.nameSymbols()
	g := &Grammar{Tokens: m.tokens, Start: m.nonterminals[0]}
	if m.Precedence {
		g.Levels = m.levels()
	}
	var alternatives [][][]string
	for i := range m.nonterminals {
		// One alternative uses only later nonterminals, so all are productive.
		sides := [][]string{m.symbols(m.nonterminals[i+1:])}
		for range m.rng.IntN(4) {
			sides = append(sides, m.alternative(m.nonterminals[i]))
		}
		// An earlier nonterminal uses this one, so all are reachable.
		if i > 0 {
			side := &pick(m.rng, alternatives)[0]
			if !slices.Contains(*side, m.nonterminals[i]) {
				*side = m.insert(*side, m.nonterminals[i])
			}
		}
		alternatives = append(alternatives, sides)
	}
	for i, sides := range alternatives {
		for _, j := range m.rng.Perm(len(sides)) {
			g.Rules = append(g.Rules, m.rule(m.nonterminals[i], sides[j]))
		}
	}
	return g
}

func (m *maker) nameSymbols() {
	const literals = "+*(),-"
	most := cmp.Or(m.MaxTokens, 6)
	for i := range min(most, 2+m.rng.IntN(most)) {
		name := fmt.Sprintf("T%d", i)
		if i%2 == 1 && i/2 < len(literals) {
			name = fmt.Sprintf("'%c'", literals[i/2])
		}
		m.tokens = append(m.tokens, name)
	}
	for i := range 1 + m.rng.IntN(cmp.Or(m.MaxNonterminals, 5)) {
		m.nonterminals = append(m.nonterminals, fmt.Sprintf("n%d", i))
	}
}

func (m *maker) levels() []Level {
	var levels []Level
	for _, i := range m.rng.Perm(len(m.tokens)) {
		if m.oneIn(4) {
			continue
		}
		if len(levels) == 0 || !m.oneIn(3) {
			levels = append(levels, Level{Assoc: pick(m.rng, []string{"left", "right", "nonassoc"})})
		}
		level := &levels[len(levels)-1]
		level.Tokens = append(level.Tokens, m.tokens[i])
		m.ranked = append(m.ranked, m.tokens[i])
	}
	return levels
}

// symbols returns a short string of tokens and of the given nonterminals.
func (m *maker) symbols(nonterminals []string) []string {
	if m.EmptyRules && m.oneIn(5) {
		return nil
	}
	var side []string
	for range pick(m.rng, []int{1, 1, 2, 2, 3, 3, 4}) {
		if len(nonterminals) > 0 && m.rng.IntN(5) < 2 {
			side = append(side, pick(m.rng, nonterminals))
		} else {
			side = append(side, pick(m.rng, m.tokens))
		}
	}
	return side
}

// alternative mixes in the forms that real grammars are made of, which chance
// alone would seldom give.
func (m *maker) alternative(lhs string) []string {
	token, other := pick(m.rng, m.tokens), pick(m.rng, m.nonterminals)
	switch form := m.rng.IntN(12); {
	case form == 0:
		return []string{lhs, token, lhs}
	case form == 1:
		return []string{lhs, token, other}
	case form == 2:
		return []string{token, lhs}
	case form == 3 && other != lhs:
		return []string{other}
	case form >= 10 && m.ErrorRules:
		side := m.symbols(m.nonterminals)
		return m.insert(side[:m.rng.IntN(len(side)+1)], ErrorToken)
	}
	return m.symbols(m.nonterminals)
}

func (m *maker) insert(side []string, sym string) []string {
	return slices.Insert(side, m.rng.IntN(len(side)+1), sym)
}

func (m *maker) rule(lhs string, side []string) Rule {
	rule := Rule{LHS: lhs, Action: m.Actions && !m.oneIn(4)}
	for _, sym := range side {
		if m.MidRules && m.oneIn(12) {
			rule.RHS = append(rule.RHS, MidRule)
		}
		rule.RHS = append(rule.RHS, sym)
	}
	if len(m.ranked) > 0 && m.oneIn(6) {
		rule.Prec = pick(m.rng, m.ranked)
	}
	return rule
}
