package difftest

import (
	"fmt"
	"regexp"
	"testing"
)

// gaur leaves out copies and uses stacks again only where no address of a value is
// taken. A style with a holder has one way of taking one, or of seeming to. The
// driver then reads and writes through what is held at every action and token, in
// this parse and in later ones.

// A holder is a statement in which V stands for a member of $$ or of some $n.
type holder struct{ member, code string }

var holders = []holder{
	{"n", "holdInt(&V)"},
	{"n", "holdInt(& /* spaced */ (V))"},
	{"n", "hold(func() int { V += 3; return V })"},
	{"n", "defer func() { see(0, V) }()"},
	{"n", "func() { V++ }()"},
	{"pair", "holdInt(&V.x)"},
	{"pair", "V.Hold()"},
	{"pair", "V.holdQuietly()"},
	{"pair", "hold(V.Bump)"},
	{"pair", "hold(V.Peek)"},
	{"pair.x", "holdInt(&V)"},
	{"array", "holdSlice(V[:])"},
	{"array", "for i := range V { holdInt(&V[i]) }"},
	{"array", "V[1]++; see(0, V[1])"},
	{"nest", "V.Hold()"},
	{"nest", "V.pairs[1].Hold()"},
	{"nest", "holdSlice(V.array[1:])"},
	{"nest", "hold(V.pairs[0].Peek); V.x++"},
	{"pointer", "if V != nil { V.Hold(); holdInt(&V.y) }"},
	{"pointer", "p := &V; hold(func() int { return (*p).Peek() })"},
	{"face", "if V != nil { hold(V.Bump) }"},
	{"numbers", "hold(V.Grow)"},
	{"numbers", "holdSlice(V[:]); hold(V.Sum)"},
	{"", "holdInt(&yyVAL.n)"},
	{"", "holdInt(&yyS[yypt].n)"},
	{"", "all := yyDollar; holdInt(&all[len(all)-1].n)"},
	{"", "hold(func() int { return yyDollar[len(yyDollar)-1].n + yyVAL.n })"},
	{"", "yyVAL.holdWhole()"},
	{"", "holdInt(&yyrcvr.stack[2].n)"},
	{"", "holdInt(&yyrcvr.lval.n)"},
	{"", "yylex = yyRelay{yylex}"},
}

var valueName = regexp.MustCompile(`\bV\b`)

// holding returns a statement for a style with a holder.
func (act action) holding() string {
	value := act.result(act.holder.member)
	if k := act.rng.IntN(len(act.rhs) + 2); k <= len(act.rhs) && act.holdsOperands {
		value = act.operand(k, act.holder.member)
	}
	return "if sometimes() { " + valueName.ReplaceAllLiteralString(act.holder.code, value.code) + " }"
}

func TestHeldAddresses(t *testing.T) {
	t.Parallel()
	c := newComparison(t)
	for seed := *firstSeed; seed < *firstSeed+max(*seeds*2/5, 2*len(holders)); seed++ {
		round := seed / len(holders)
		st := style{holder: &holders[seed%len(holders)], holdsOperands: round%3 != 1, untagged: seed%7 == 0, control: seed%4 == 0}
		s := randomSubject(seed, st)
		s.name += fmt.Sprintf(" (%s)", st.holder.code)
		c.add(s) // TestRandomGrammars looks into those on which the generators differ
	}
	if len(c.subjects) < len(holders) {
		t.Errorf("only %d grammars were compared", len(c.subjects))
	}
	c.run()
}
