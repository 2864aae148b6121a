package spec

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
)

// Expansion turns each alternative into plain rules.
//
// A mid-rule action becomes the empty rule of a new nonterminal. An inlined symbol
// is replaced by each of its alternatives in turn, so s: a? b? c becomes the four
// variants s: c | b c | a c | a b c. Nothing is reduced before the end of a variant,
// which is why options bring no conflicts.
//
// Twenty options would make a million variants. Where there are that many, the rest
// of the rule from each choice on gets a nonterminal instead, called a tail:
//
//	s: (a? b? c)     (a? b? c): (b? c) | a (b? c)     (b? c): c | b c
//
// A tail reaches to the end of the rule, so here too nothing is reduced before
// that. The rules of tails only note which of them was taken, and leave the values
// where they are on the stack, for the action of s to find.

// A rule is a Rule whose symbols have no numbers yet.
type rule struct {
	Rule
	lhs, precToken *symbol
	rhs            []*symbol
	recipe         recipe.Recipe
	source         *alternative // or nil, for the rule of a mid-rule action or of $accept
	inlined        []inlinedUse
}

// An inlinedUse is an inlined symbol in a rule, and the number of symbols before it.
type inlinedUse struct {
	symbol *symbol
	start  int
}

const (
	maxVariants = 128       // of one alternative, unless that is no more than its size
	maxSteps    = 4_000_000 // symbols that expansion makes, and code that it copies
	maxRules    = 500_000

	bytesPerStep = 8 // of code
)

// A node is a part of an alternative, or of an inlined one inside it. Unlike a part
// it stands in one place only, so it knows what follows it.
type node struct {
	*part
	next *node // or nil, at the end of the rule

	// For an inlined symbol, the nodes of each alternative, and the one to go to for each.
	branches [][]*node
	entries  []*node

	earlier []*node // for a mid-rule action, the nodes before it in its own alternative
	prec    *symbol // for a node without a part: the %prec of the alternative that ends here

	// In the variant being made.
	pick  int // the branch taken, or inTail
	start int // the number of symbols before it

	choice int     // for a node that begins a tail, where its rules note the branch
	shared *symbol // for a mid-rule action inside a tail
}

const inTail = -1

// An expansion makes the rules of one alternative.
type expansion struct {
	*reader
	alternative *alternative
	nodes       []*node
	size        int // of the nodes, those inside branches too
	hasForms    bool
	showsForms  bool // other than those that only make a Token

	plainOperands []recipe.Operand // without forms, the rule shares these with its mid-rule actions

	tails   map[tailKey]*symbol // or nil, if there are variants
	pending []tailRule
}

// Tails differ by the last token before them, which may give its precedence to the rule.
type tailKey struct {
	start *node
	prec  *symbol
}

type tailRule struct {
	rule
	start  *node
	branch int
}

// expandRules numbers the rules from 1.
func (r *reader) expandRules() {
	r.rules = make([]rule, 1, len(r.written)+1) // rule 0 is the first start symbol's
	for _, a := range slices.Concat(r.written, r.listRules) {
		if r.incomplete || r.ctx.Err() != nil {
			return
		}
		e := &expansion{reader: r, alternative: a}
		e.expand()
	}
}

// spend counts the work of expansion, and reports whether it may go on.
func (r *reader) spend(at Pos, steps int) bool {
	if r.steps += steps; !r.incomplete && (r.steps > maxSteps || len(r.rules) > maxRules+1) {
		r.errorf(at, "shorthand makes the grammar pass the limit of %d rules or %d symbols here; use fewer options or less %%inline", maxRules, maxSteps)
		r.incomplete = true
	}
	return !r.incomplete
}

func (e *expansion) expand() {
	nodes, entry, variants := e.unroll(e.alternative, nil)
	if e.nodes = nodes; !e.hasForms {
		e.plainOperands, _ = e.operands(nodes)
	}
	switch end := e.symbols.tokens[End]; {
	case e.incomplete:
	case variants <= max(maxVariants, e.size):
		e.addVariants(entry, nil, end)
	default:
		e.tails = map[tailKey]*symbol{}
		rhs, prec, _ := e.follow(entry, nil, end, false)
		e.addRule(rhs, prec)
		e.addTailRules()
	}
}

// unroll makes the nodes of an alternative, which next follows. It returns them,
// the one to begin at, and how many variants they have.
func (e *expansion) unroll(a *alternative, next *node) (nodes []*node, entry *node, variants int) {
	if a != e.alternative && a.prec != nil {
		next = &node{prec: a.prec, next: next}
	}
	nodes, variants = make([]*node, len(a.parts)), 1
	block := make([]node, len(a.parts))
	e.size += len(a.parts) + 1
	for i := len(a.parts) - 1; i >= 0; i-- {
		n := &block[i]
		*n = node{part: &a.parts[i], next: next, earlier: nodes[:i]}
		if nodes[i], next = n, n; n.symbol.inlined {
			variants = min(variants*e.unrollChoices(n), maxSteps)
		}
	}
	return nodes, next, variants
}

func (e *expansion) unrollChoices(n *node) (variants int) {
	s := n.symbol
	e.hasForms, e.showsForms = true, e.showsForms || s.wraps == nil
	if s.unrolling {
		if !e.incomplete {
			e.errorf(n.span.Start, "%s is %%inline, so it cannot be used in its own rules, directly or through other inlined ones", s.Name)
		}
		e.incomplete = true
	}
	s.unrolling = true
	for _, choice := range s.choices {
		if !e.spend(e.alternative.Pos, 4*(len(choice.parts)+1)) {
			break
		}
		branch, entry, count := e.unroll(choice, n.next)
		n.branches, n.entries, variants = append(n.branches, branch), append(n.entries, entry), min(variants+count, maxSteps)
	}
	s.unrolling, s.unrolled = false, true
	return variants
}

// follow appends the symbols from a node on, up to the end of the rule or to a
// choice. It returns the token that has the last word on precedence so far. A
// choice becomes a tail where there are tails, and is otherwise returned.
func (e *expansion) follow(n *node, rhs []*symbol, prec *symbol, insideTail bool) (_ []*symbol, _ *symbol, choice *node) {
	for n != nil {
		if n.part == nil {
			prec, n = n.prec, n.next
			continue
		}
		n.start = len(rhs)
		switch s := n.symbol; {
		case s.inlined && len(n.entries) == 1:
			n = n.entries[0]
			continue
		case s.inlined && e.tails != nil:
			return append(rhs, e.tail(n, prec)), prec, nil
		case s.inlined:
			return rhs, prec, n
		case n.midRule != nil:
			rhs = append(rhs, e.addMidRule(n, insideTail))
		default:
			if rhs = append(rhs, s); s.isToken {
				prec = s
			}
		}
		n = n.next
	}
	return rhs, prec, nil
}

// addVariants adds a rule for each way from a node to the end.
func (e *expansion) addVariants(n *node, rhs []*symbol, prec *symbol) {
	rhs, prec, choice := e.follow(n, rhs, prec, false)
	if choice == nil {
		e.addRule(rhs, prec)
		return
	}
	for pick, entry := range choice.entries {
		if choice.pick = pick; !e.incomplete {
			e.addVariants(entry, slices.Clip(rhs), prec)
		}
	}
}

// addRule adds one of the alternative's own rules.
func (e *expansion) addRule(rhs []*symbol, prec *symbol) {
	made := e.newRule(e.alternative.lhs.symbol, rhs, prec)
	if made.recipe.Phrase = e.phrase(e.alternative, e.nodes); e.hasForms {
		made.Action = e.summarise(&made.recipe, made.Pos, len(rhs))
		made.inlined = inlinedUses(nil, e.nodes)
		e.spend(made.Pos, len(rhs))
	}
	e.rules = append(e.rules, made)
}

// inlinedUses appends those among the nodes of the variant being made, up to any tail.
func inlinedUses(uses []inlinedUse, nodes []*node) []inlinedUse {
	for _, n := range nodes {
		if !n.symbol.inlined || len(n.branches) == 0 || len(uses) > 0 && uses[len(uses)-1].start == inTail {
			continue
		}
		if uses = append(uses, inlinedUse{n.symbol, n.start}); n.pick == inTail {
			return append(uses, inlinedUse{nil, inTail})
		}
		uses = inlinedUses(uses, n.branches[n.pick])
	}
	return uses
}

func (e *expansion) newRule(lhs *symbol, rhs []*symbol, prec *symbol) rule {
	a := e.alternative
	made := rule{Rule: a.Rule, lhs: lhs, rhs: rhs, precToken: prec, source: a}
	if a.prec != nil {
		made.precToken = a.prec
	}
	if e.showsForms {
		made.Origin.Text = abridgeName(a.text())
	}
	return made
}

// addMidRule adds the empty rule of a mid-rule action, and returns its left side.
// Variants share it as far as they begin alike.
func (e *expansion) addMidRule(n *node, insideTail bool) *symbol {
	if n.shared != nil {
		return n.shared
	}
	s := n.symbol
	if s.Name != "$$" { // another variant has taken it
		s = e.symbols.addUnnamed(&symbol{Symbol: s.Symbol})
	}
	s.Name, s.hasRules = fmt.Sprint("$$", len(e.rules)), true
	made := rule{Rule: *n.midRule, lhs: s, precToken: e.symbols.tokens[End], recipe: e.midRuleRecipe(n, insideTail)}
	if e.hasForms {
		made.Action = e.summarise(&made.recipe, made.Action.Pos, n.start)
	}
	if e.rules = append(e.rules, made); insideTail {
		n.shared = s
	}
	return s
}

// tail returns the nonterminal for the rest of the rule from a choice on.
func (e *expansion) tail(n *node, prec *symbol) *symbol {
	if prec.Precedence.Level == 0 || e.alternative.prec != nil {
		prec = e.symbols.tokens[End]
	}
	if s := e.tails[tailKey{n, prec}]; s != nil {
		return s
	}
	s := e.symbols.addUnnamed(&symbol{Symbol: Symbol{Name: tailName(n), Pos: n.span.Start}, isForm: true})
	if e.tails[tailKey{n, prec}] = s; n.pick != inTail {
		n.pick, n.choice = inTail, len(e.tails)-1
	}
	for branch, entry := range n.entries {
		rhs, last, _ := e.follow(entry, nil, prec, true)
		e.pending = append(e.pending, tailRule{e.newRule(s, rhs, last), n, branch})
		if !e.spend(e.alternative.Pos, len(rhs)+1) {
			break
		}
	}
	return s
}

// tailName returns the text of the rule from a node on, in parentheses.
func tailName(n *node) string {
	const most = 4
	var words []string
	for ; n != nil && len(words) <= most; n = n.next {
		if n.part != nil && n.midRule == nil {
			words = append(words, n.symbol.String())
		}
	}
	if len(words) > most {
		words[most] = "…"
	}
	return "(" + strings.Join(words, " ") + ")"
}

// addTailRules adds the rules of the tails, which serve the action of the rule that they end.
func (e *expansion) addTailRules() {
	for _, t := range slices.Backward(e.pending) {
		t.Origin.Kind, t.Action, t.inlined = Shorthand, nil, []inlinedUse{{t.start.symbol, 0}}
		t.recipe = recipe.Recipe{Phrase: recipe.Phrase{Line: t.Pos.Line, IsFlat: true}, IsTail: true, Choice: t.start.choice, Branch: t.branch}
		e.rules = append(e.rules, t.rule)
	}
	e.spend(e.alternative.Pos, 0)
}
