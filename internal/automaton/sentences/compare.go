package sentences

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/spec"
)

// A Comparison gathers what a change to a grammar does to some sentences. All its
// sentences and phrases are in the symbols of the grammar before the change.
type Comparison struct {
	// Lost is the shortest sentence that the change makes the parser refuse, or
	// leaves refused for good. That is one that the parser accepted and now does
	// not, or else one that it could have accepted by some side of its conflicts,
	// and now can by none. What the author's own precedence forbade is no loss.
	Lost *Sentence

	// If MayForgo is set, a sentence that the parser refused before is never Lost.
	// Forgone is then the shortest that would have been.
	MayForgo bool
	Forgone  *Sentence

	// Reread is the shortest sentence that both parsers accept, with different trees.
	Reread *Rereading

	before, after *Language
	forward, back []spec.SymbolID // the symbol of the same name in the other grammar, or $unk
	reshaped      []bool          // by symbol, before the change
}

// A Rereading is a sentence with a phrase that only the parser before a change
// finds in it, and one that only the parser after does. One of them may be nil.
type Rereading struct {
	Sentence
	Before, After *Phrase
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
	switch {
	case oldVerdict == Accepted && newVerdict == Accepted:
		if c.Reread == nil || len(s.Tokens) < len(c.Reread.Tokens) {
			c.compareTrees(s, c.before.Phrases(oldMoves), c.after.Phrases(newMoves))
		}
	case newVerdict != Refused:
	case oldVerdict == Accepted:
		c.Lost = &s
	case c.Forgone == nil || len(s.Tokens) < len(c.Forgone.Tokens):
		if _, verdict := c.after.Parse(same, simulate.AnySide); verdict == Refused {
			if _, verdict = c.before.Parse(s, simulate.AnySide); verdict == Accepted && c.MayForgo {
				c.Forgone = &s
			} else if verdict == Accepted {
				c.Lost = &s
			}
		}
	}
}

func (c *Comparison) compareTrees(s Sentence, before, after []Phrase) {
	for i := range after {
		after[i].Symbol = c.back[after[i].Symbol]
	}
	beside := func(p Phrase) bool { return c.before.g.IsToken(p.Symbol) || c.reshaped[p.Symbol] || p.From == p.To }
	before, after = slices.DeleteFunc(before, beside), slices.DeleteFunc(after, beside)
	if slices.Equal(before, after) {
		return
	}
	if r := (&Rereading{s, firstMissing(before, after), firstMissing(after, before)}); r.Before != nil || r.After != nil {
		c.Reread = r
	}
}

// firstMissing returns the first of some phrases that is not among others, or nil.
func firstMissing(phrases, others []Phrase) *Phrase {
	if i := slices.IndexFunc(phrases, func(p Phrase) bool { return !slices.Contains(others, p) }); i >= 0 {
		return &phrases[i]
	}
	return nil
}

// Accepts reports whether the parser after the change accepts a sentence.
func (c *Comparison) Accepts(s Sentence) bool {
	_, verdict := c.after.Parse(translate(s, c.forward), c.after.OwnLeave())
	return verdict == Accepted
}
