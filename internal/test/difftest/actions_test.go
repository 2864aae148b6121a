package difftest

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// No action writes carried by name: it travels only in the copy of $1 to $$.
const union = "%union {\n\tn int\n\ts string\n\tpair pair\n\tcarried int\n\tu, v, w int\n" +
	"\tarray [2]int\n\tnest nest\n\tpointer *pair\n\tface bumper\n\tnumbers numbers\n}"

var writable = []string{"n", "s", "pair.x"}

// A style says what a grammar's actions may do. A generator can choose its
// code by what the actions name, so the plainest style matters as much as any.
type style struct {
	untagged  bool // no tags at all: $$ and $1 are whole values
	internals bool // actions read yyDollar, yyVAL, yystate and the like
	control   bool // actions leave the parse, or change its recovery and lookahead
	brief     bool // one statement each, to keep a large grammar quick to compile

	// With a spoiler, nonterminals have members of their own, which all other actions assign.
	spoiler string

	// With a holder, actions take the addresses of $$ and perhaps of their operands.
	holder        *holder
	holdsOperands bool
}

// An author writes the actions of one grammar.
type author struct {
	style
	rng     *rand.Rand
	grammar *testkit.Grammar
	prefix  string
	tags    map[string]string
	written int
}

func newAuthor(g *testkit.Grammar, prefix string, s style, rng *rand.Rand) *author {
	a := &author{style: s, rng: rng, grammar: g, prefix: prefix, tags: map[string]string{}}
	if s.untagged {
		return a
	}
	for _, sym := range append(g.Nonterminals(), g.Tokens...) {
		a.tags[sym] = a.pick("n", "n", "n", "s", "pair.x", "")
	}
	if s.spoiler != "" {
		a.giveOwnMembers()
	}
	g.DropClashingTags(a.tags)
	return a
}

func (a *author) pick(from ...string) string { return from[a.rng.IntN(len(from))] }

// A place is one member of a value, as an action spells it.
type place struct{ code, member string }

func (p place) read() string {
	if p.member == "s" {
		return "number(" + p.code + ")"
	}
	return p.code
}

func (p place) write(value string) string {
	if p.member == "s" {
		value = "text(" + value + ")"
	}
	return p.code + " = " + value
}

// place spells a member of $ref, whose symbol is sym. Given no member, it
// mostly takes the symbol's own.
func (a *author) place(ref, sym, member string) place {
	if member == "" {
		if tag := a.tags[sym]; tag != "" && a.rng.IntN(5) > 0 {
			return place{"$" + ref, tag}
		}
		member = a.pick(writable...)
	}
	if a.untagged {
		return place{"$" + ref + "." + member, member}
	}
	return place{"$<" + member + ">" + ref, member}
}

// An action is being written for the place after the symbols of rhs.
type action struct {
	*author
	id  int
	lhs string
	rhs []string
}

func (a *author) action(rule, n int) string {
	a.written++
	r := a.grammar.Rules[rule]
	act := action{a, a.written, r.LHS, r.RHS[:n]}
	if a.brief {
		return act.result("").write(act.seeOperands())
	}
	if a.spoiler != "" {
		return act.assignment()
	}
	statements := []string{act.values()}
	if a.holder != nil && a.rng.IntN(2) == 0 {
		statements = append(statements, act.holding())
	}
	if a.internals && a.rng.IntN(3) == 0 {
		statements = append(statements, act.internal())
	}
	if a.control && a.rng.IntN(4) == 0 {
		statements = append(statements, "if sometimes() { "+act.drastic()+" }")
	}
	a.rng.Shuffle(len(statements), func(i, j int) { statements[i], statements[j] = statements[j], statements[i] })
	return strings.ReplaceAll(strings.Join(statements, "; "), "yy", a.prefix)
}

func (act action) result(member string) place { return act.place("$", act.lhs, member) }

func (act action) operand(k int, member string) place {
	if k == 0 {
		return act.place("0", "", member)
	}
	return act.place(fmt.Sprint(k), act.rhs[k-1], member)
}

func (act action) see(values ...string) string {
	return fmt.Sprintf("see(%d, %s)", act.id, strings.Join(values, ", "))
}

func (act action) seeOperands() string {
	var values []string
	for k := range len(act.rhs) {
		if act.rng.IntN(6) > 0 {
			values = append(values, act.operand(k+1, "").read())
		}
		if act.rng.IntN(3) == 0 {
			values = append(values, act.operand(k+1, "carried").read())
		}
	}
	return act.see(values...)
}

// values returns statements that read and write $$ and the operands.
func (act action) values() string {
	result := act.result("")
	plain := result.write(act.seeOperands())
	kind := act.rng.IntN(16)
	if act.holder != nil && (kind == 9 || kind == 11) {
		return plain // so that only the holder takes an address
	}
	switch kind {
	case 0:
		return act.seeOperands() // leaves $$ as it began
	case 1:
		return act.see(result.read(), act.result("carried").read()) + "; " + plain
	case 2:
		return plain + "; " + act.result("").write(act.see(result.read()))
	case 3:
		return act.see(act.operand(0, "").read()) + "; " + plain
	case 4:
		return "func() { " + plain + " }()"
	case 11:
		return plain + "; " + act.result("pair").code + ".grow(); " + act.see(act.result("pair.x").read())
	}
	if len(act.rhs) == 0 {
		return plain
	}
	first, other := act.operand(1, result.member), act.operand(1+act.rng.IntN(len(act.rhs)), "")
	switch kind {
	case 5, 6: // a write to $$ must not show in $1
		return plain + "; " + act.see(first.read())
	case 7: // nor the other way round
		return first.write(act.seeOperands()) + "; " + act.see(result.read(), first.read())
	case 8: // from a mid-rule action, this write shows in the later actions
		return other.write(act.seeOperands())
	case 9:
		result, first = act.result("n"), act.operand(1, "n")
		return "bump(&" + act.pick(result.code, first.code) + "); " + act.see(result.code, first.code)
	case 10:
		if act.untagged {
			return fmt.Sprintf("$$ = $%d; yySeeWhole($$, $1)", len(act.rhs))
		}
		return result.write(first.read()) // the commonest action of all: $$ = $1
	}
	return plain
}

func (act action) internal() string {
	return act.pick(
		"yySeeWhole(yyVAL)",
		"yyVAL.n++",
		"yySeeWhole(yyDollar...)",
		"yySeeWhole(yyS[yypt])",
		"yySeeWhole(yyrcvr.lval)",
		"yylex.Error(\"from an action\")",
		act.see("yystate"),
		act.see("yynt", "yypt"),
		act.see("yytoken", "yyrcvr.char", "yyrcvr.Lookahead()"),
		act.see("Errflag", "Nerrs"),
	)
}

func (act action) drastic() string {
	return act.pick("break", "break", "return 1", "return 7", "goto ret0", "goto ret1", `panic("in an action")`,
		"Errflag = 0", "Errflag = 0", "yyrcvr.char = -1; yytoken = -1", "yyrcvr.char = -1; yytoken = -1")
}
