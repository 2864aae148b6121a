package sentences

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/shortest"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Limits on one sentence. With empty rules even a short one can take many steps.
const (
	maxTokens      = 1500
	maxDeriveSteps = 20_000
)

// anyToken stands for no demand on the next token.
const anyToken spec.SymbolID = -1

// A deriver makes one sentence.
type deriver struct {
	*Language
	next  spec.SymbolID // the token that must come after the point
	stock Stock

	steering *steering // or nil, to vary only by chance

	// How many more times it may turn from the shortest way, in the links around
	// the point and in the phrases.
	detours, flourishes int

	deadline int
}

func (d *deriver) vary() { d.detours, d.flourishes = d.random.IntN(6), d.random.IntN(7) }

// derive completes a chain and spells it out. It works from the point outwards,
// so that the variations fall where they matter most.
func (d *deriver) derive(chain *link) (Sentence, bool) {
	d.deadline = d.Steps + maxDeriveSteps
	root, ok := d.surround(chain)
	if !ok {
		return Sentence{}, false
	}
	var links []*link
	for k := root; k != nil; k = k.inner {
		links = append(links, k)
	}
	var reversedLeft, right []spec.SymbolID
	opened := d.next == anyToken
	for _, k := range slices.Backward(links) {
		rhs := d.g.Rules[k.item.Rule].RHS
		if opened {
			right = d.appendAll(right, rhs[k.item.Dot:])
		} else if opened = k == chain; opened { // the links inside it end in empty phrases
			right = d.appendOpening(right, rhs[k.item.Dot:])
		}
		had := len(reversedLeft)
		reversedLeft = d.appendAll(reversedLeft, rhs[:k.before()])
		slices.Reverse(reversedLeft[had:])
		d.stock = nil // it is for the innermost rule
	}
	if d.Steps >= d.deadline || len(reversedLeft)+len(right) > maxTokens {
		return Sentence{}, false
	}
	slices.Reverse(reversedLeft)
	return Sentence{slices.Index(d.g.Starts, root.item.Rule), append(reversedLeft, right...)}, true
}

func (d *deriver) appendAll(tokens, symbols []spec.SymbolID) []spec.SymbolID {
	for _, symbol := range symbols {
		tokens = d.appendPhrase(tokens, symbol)
	}
	return tokens
}

func (d *deriver) appendPhrase(tokens []spec.SymbolID, symbol spec.SymbolID) []spec.SymbolID {
	if cost := d.ways.Yields.Cost[symbol]; cost%shortest.ErrorCost > maxTokens || cost >= analysis.MaxCost {
		d.deadline = 0
	}
	switch d.Steps++; {
	case symbol == spec.End, d.Steps >= d.deadline:
		return tokens
	case d.g.IsToken(symbol):
		return append(tokens, symbol)
	}
	if phrases := d.stock[symbol]; len(phrases) > 0 && d.random.IntN(4) > 0 {
		return append(tokens, phrases[d.random.IntN(len(phrases))]...)
	}
	if s := d.steering; s != nil {
		defer func(horizon int) { s.horizon = horizon }(s.horizon)
		if rule, ok := s.ruleFor(symbol); ok {
			return d.appendAll(tokens, d.g.Rules[rule].RHS)
		}
	}
	rule := d.ways.Yields.Rule[symbol]
	if rules := d.ways.RulesOf[symbol]; len(rules) > 1 && d.flourishes > 0 && d.random.IntN(2) == 0 {
		if other := rules[d.random.IntN(len(rules))]; d.ways.RestCosts[other][0] < shortest.ErrorCost {
			rule, d.flourishes = other, d.flourishes-1
		}
	}
	return d.appendAll(tokens, d.g.Rules[rule].RHS)
}

// appendOpening is appendAll for symbols whose phrase must begin with d.next.
func (d *deriver) appendOpening(tokens, symbols []spec.SymbolID) []spec.SymbolID {
	openings := d.openingsOf(d.next)
	first := d.opener(symbols, openings)
	if symbol := symbols[first]; d.g.IsToken(symbol) {
		return d.appendAll(tokens, symbols[first:])
	}
	item := openings[symbols[first]].Item
	if d.flourishes > 0 && d.random.IntN(2) == 0 {
		rules := d.ways.RulesOf[symbols[first]]
		other := rules[d.random.IntN(len(rules))]
		if dot := d.opener(d.g.Rules[other].RHS, openings); dot >= 0 && d.ways.RestCosts[other][0] < shortest.ErrorCost {
			item, d.flourishes = lalr.Item{Rule: other, Dot: int32(dot)}, d.flourishes-1
		}
	}
	return d.appendAll(d.appendOpening(tokens, d.g.Rules[item.Rule].RHS[item.Dot:]), symbols[first+1:])
}

func (l *Language) openingsOf(token spec.SymbolID) []shortest.Opening {
	openings, steps := l.ways.Openings(token)
	l.Steps += steps
	return openings
}

// opener returns the index of the symbol that can best give some symbols their
// first token, those before it being empty, or -1 if none can.
func (l *Language) opener(symbols []spec.SymbolID, openings []shortest.Opening) int {
	best := -1
	for i, symbol := range symbols {
		if rank := openings[symbol].Rank; rank > 0 && (best < 0 || rank < openings[symbols[best]].Rank) {
			best = i
		}
		if !l.ways.Nullable(symbol) {
			break
		}
	}
	return best
}
