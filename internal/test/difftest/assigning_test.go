package difftest

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// gaur does not copy a member that actions always assign before they read it.
// A style with a spoiler has such members, and one kind of action that spoils
// the first. The lexer fills them all, so a copy that is missed will show.

var ownMembers = []string{"u", "v", "w"}

var spoilers = []string{
	"SEE",
	"$$ += SEE",
	"$$ = $$ + SEE",
	"if sometimes() { $$ = SEE }",
	"if !sometimes() { break }; $$ = SEE",
	"switch { case sometimes(): $$ = SEE }",
	"switch { default: if !sometimes() { break }; $$ = SEE }",
	"for sometimes() { $$ = SEE; break }",
	"_ = func() { $$ = SEE }",
	"$$ = SEE + OTHER",
	"$<n>$ = SEE",
}

func (a *author) giveOwnMembers() {
	for _, sym := range a.grammar.Nonterminals() {
		a.tags[sym] = a.pick("u", "u", "v", "w")
	}
	for i := range a.grammar.Rules {
		a.grammar.Rules[i].Action = true
	}
}

// assignment returns an action for a style with a spoiler.
func (act action) assignment() string {
	var operands []string
	for k, sym := range act.rhs {
		if tag := act.tags[sym]; tag != "" {
			operands = append(operands, place{fmt.Sprint("$", k+1), tag}.read())
		}
	}
	forms := []string{
		"$$ = SEE",
		"_, $$ = 0, SEE",
		"SEE; { $$ = 1 }; $$ += SEE",
		"if sometimes() { $$ = SEE } else if sometimes() { return 1 } else { $$ = -SEE }",
		"switch { case sometimes(): $$ = SEE; default: $$ = -SEE; break }",
	}
	if act.tags[act.lhs] == "u" && act.rng.IntN(4) > 0 {
		other := act.operand(act.rng.IntN(len(act.rhs)+1), "u")
		forms = []string{strings.ReplaceAll(act.spoiler, "OTHER", other.read())}
	}
	return strings.ReplaceAll(act.pick(forms...), "SEE", act.see(operands...))
}

func TestMembersThatAreNotCopied(t *testing.T) {
	t.Parallel()
	c, sparing := newComparison(t), 0
	for seed := *firstSeed; seed < *firstSeed+*seeds*4/9; seed++ {
		s := randomSubject(seed, style{spoiler: spoilers[seed%len(spoilers)]})
		if diff := c.add(s); diff != "" {
			continue // TestRandomGrammars looks into these
		}
		parser := c.gaur.Read("parser.txt")
		isSpared := func(member string) bool {
			return strings.Contains(s.source, "%type <"+member+">") && !strings.Contains(parser, "Lval."+member+"\n")
		}
		if !strings.Contains(parser, "Lval\n") && slices.ContainsFunc(ownMembers, isSpared) {
			sparing++
		}
	}
	t.Logf("%d of %d parsers leave out a member that they use", sparing, len(c.subjects))
	if sparing <= len(c.subjects)/3 {
		t.Error("that is too few to prove anything")
	}
	c.run()
}
