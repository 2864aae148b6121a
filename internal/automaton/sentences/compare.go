package sentences

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Comparison gathers what a change to a grammar does to some sentences. All its
// sentences and phrases are in the symbols of the grammar before the change.
type Comparison struct {
	// Each is the shortest that has been tried, or nil.
	Lost      *Sentence // the parser accepted it, and now does not
	Forbidden *Sentence // likewise, but only because a %nonassoc now applies
	RuledOut  *Sentence // it was refused, but some side of a conflict would have taken it, and now none does
	Reread    *Sentence // both parsers accept it, with different trees

	free          *Language // after, without regard to precedence
	before, after *Language
	forward, back []spec.SymbolID // the symbol of the same name in the other grammar, or $unk
	reshaped      []bool          // by symbol, before the change
}

// Compare begins a comparison of the parsers before and after a change. The
// phrases of the nonterminals named in reshaped are meant to differ, and are left
// out of the trees, as are those of a symbol that only one grammar has.
func Compare(before, after *Language, reshaped []string) *Comparison {
	c := &Comparison{before: before, after: after, forward: namesakes(before.g, after.g), back: namesakes(after.g, before.g)}
	for id, symbol := range before.g.Symbols {
		c.reshaped = append(c.reshaped, c.forward[id] == spec.Unknown || symbol.IsMidRule() || slices.Contains(reshaped, symbol.Name))
	}
	return c
}

func namesakes(from, to *spec.Grammar) []spec.SymbolID {
	ids := make(map[string]spec.SymbolID, len(to.Symbols))
	for id, symbol := range to.Symbols {
		ids[symbol.Name] = spec.SymbolID(id)
	}
	list := slices.Repeat([]spec.SymbolID{spec.Unknown}, len(from.Symbols))
	for i, symbol := range from.Symbols {
		if id, ok := ids[symbol.Name]; ok {
			list[i] = id
		}
	}
	return list
}

func translate(s Sentence, namesakes []spec.SymbolID) Sentence {
	tokens := make([]spec.SymbolID, len(s.Tokens))
	for i, token := range s.Tokens {
		tokens[i] = namesakes[token]
	}
	return Sentence{s.Start, tokens}
}

// TryNew is Try for a sentence in the symbols of the grammar after the change.
func (c *Comparison) TryNew(s Sentence) { c.Try(translate(s, c.back)) }

// Try runs both parsers on a sentence.
func (c *Comparison) Try(s Sentence) {
	if c.Lost != nil && len(c.Lost.Tokens) <= len(s.Tokens) {
		return
	}
	same := translate(s, c.forward)
	oldMoves, oldVerdict := c.before.Parse(s, c.before.OwnLeave())
	newMoves, newVerdict := c.after.Parse(same, c.after.OwnLeave())
	keep := func(shortest **Sentence) {
		if *shortest == nil || len(s.Tokens) < len((*shortest).Tokens) {
			*shortest = &s
		}
	}
	switch {
	case oldVerdict == Accepted && newVerdict == Accepted:
		if (c.Reread == nil || len(s.Tokens) < len(c.Reread.Tokens)) && c.treesDiffer(c.before.Phrases(oldMoves), c.after.Phrases(newMoves)) {
			keep(&c.Reread)
		}
	case newVerdict != Refused:
	case oldVerdict == Accepted && c.isForbidden(same):
		keep(&c.Forbidden)
	case oldVerdict == Accepted:
		keep(&c.Lost)
	case c.RuledOut == nil || len(s.Tokens) < len(c.RuledOut.Tokens):
		if _, verdict := c.after.Parse(same, simulate.AnySide); verdict == Refused {
			if _, verdict = c.before.Parse(s, simulate.AnySide); verdict == Accepted && !c.isForbidden(same) {
				keep(&c.RuledOut)
			}
		}
	}
}

// isForbidden reports whether the new parser could accept a sentence but for its %nonassoc.
func (c *Comparison) isForbidden(s Sentence) bool {
	a := c.after.a
	if c.free == nil {
		c.free = New(a)
		c.free.IgnorePrecedence()
	}
	before := c.free.Steps
	_, verdict := c.free.Parse(s, func(side simulate.Choice) bool {
		return a.States[side.State].Action(side.Token).Kind == lalr.Fail || slices.Contains(c.after.Sides(side.State, side.Token), side.Action)
	})
	c.after.Steps += c.free.Steps - before
	if verdict != Accepted {
		return false
	}
	_, verdict = c.after.Parse(s, simulate.AnySide)
	return verdict != Accepted
}

func (c *Comparison) treesDiffer(before, after []Phrase) bool {
	for i := range after {
		after[i].Symbol = c.back[after[i].Symbol]
	}
	beside := func(p Phrase) bool { return c.before.g.IsToken(p.Symbol) || c.reshaped[p.Symbol] || p.From == p.To }
	before, after = slices.DeleteFunc(before, beside), slices.DeleteFunc(after, beside)
	isMissing := func(from []Phrase) func(Phrase) bool { return func(p Phrase) bool { return !slices.Contains(from, p) } }
	return !slices.Equal(before, after) && (slices.ContainsFunc(before, isMissing(after)) || slices.ContainsFunc(after, isMissing(before)))
}

// Accepts reports whether the parser after the change accepts a sentence.
func (c *Comparison) Accepts(s Sentence) bool {
	_, verdict := c.after.Parse(translate(s, c.forward), c.after.OwnLeave())
	return verdict == Accepted
}
