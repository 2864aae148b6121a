package fix

import (
	"cmp"
	"go/token"
	"maps"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A wish says who is to win where a rule meets a token.
type wish struct {
	rule     spec.RuleID
	token    spec.SymbolID
	want     lalr.ActionKind
	arePeers bool // they have one rank, so the author's %nonassoc will do as well
}

// A placing searches for precedence that grants wishes. Each rule gets a carrier: the token, perhaps
// a made-up one, whose level it is to have. The search takes the tokens one by one, loosest first,
// tries each on every line and between every two, and puts it where it spoils the fewest wishes.
type placing struct {
	*ladder
	rankOfRule func(spec.RuleID) int // 0 if the table of operators is of no concern

	byToken map[spec.SymbolID][]wish
	byRule  map[spec.RuleID][]wish

	tokens map[spec.SymbolID]int // to be placed, with their ranks; made-up ones lie past the grammar's symbols
	rules  map[spec.RuleID]bool  // to be placed
}

func newPlacing(d *draft, rankOfRule func(spec.RuleID) int, wanted func(lalr.Conflict) (_ lalr.ActionKind, arePeers bool)) *placing {
	p := &placing{newLadder(d), rankOfRule, map[spec.SymbolID][]wish{}, map[spec.RuleID][]wish{}, map[spec.SymbolID]int{}, map[spec.RuleID]bool{}}
	seen := map[wish]bool{}
	for _, c := range d.a.Conflicts {
		want, arePeers := wanted(c)
		if w := (wish{c.Rule, c.Rival.Token, want, arePeers}); c.Rival.Kind == lalr.Shift && !seen[w] {
			seen[w], p.byToken[w.token], p.byRule[w.rule] = true, append(p.byToken[w.token], w), append(p.byRule[w.rule], w)
		}
	}
	return p
}

// include asks for a rule and a token to get levels, if they have none.
func (p *placing) include(rule spec.RuleID, token spec.SymbolID, rank int) {
	p.rules[rule], p.tokens[token] = true, cmp.Or(p.tokens[token], rank)
}

// followAuthor places an operator where the author has shown it to belong: on the line
// of its rule's %prec or, if it is unknown, just after that of another word in its rule.
func (p *placing) followAuthor(k clash) {
	rule := &p.g.Rules[k.continued]
	if p.lineOf[k.token] != nil || k.right.operator != k.token {
		return
	}
	if rule.PrecPos != (spec.Pos{}) && p.level(rule.PrecToken) != 0 {
		p.put(k.token, p.lineOf[rule.PrecToken])
	} else if i := slices.IndexFunc(rule.RHS, func(s spec.SymbolID) bool { return p.level(s) != 0 }); i >= 0 && k.right.ranks[0] == rankOf["{infix}"] {
		at := slices.Index(p.lines, p.lineOf[rule.RHS[i]]) + 1
		if at == len(p.lines) || p.lines[at].declaration != nil {
			p.insert(at, &rung{assoc: spec.Left})
		}
		p.put(k.token, p.lines[at])
	}
}

// write finds the levels, and adds their edits to a step.
func (p *placing) write(s *step) {
	rules := slices.Sorted(maps.Keys(p.byRule))
	carriers, carried := map[spec.RuleID]spec.SymbolID{}, map[spec.SymbolID][]wish{}
	for _, id := range rules {
		carriers[id] = p.carrierOf(id)
		carried[carriers[id]] = append(carried[carriers[id]], p.byRule[id]...)
	}
	for _, token := range slices.SortedFunc(maps.Keys(p.tokens), func(a, b spec.SymbolID) int { return cmp.Or(p.tokens[a]-p.tokens[b], int(a-b)) }) {
		if p.lineOf[token] != nil {
			continue
		}
		wishes := slices.Concat(p.byToken[token], carried[token])
		p.lineOf[token] = p.bestLine(p.tokens[token], p.g.IsToken(token) || p.tokens[token] != 0, func(line *rung) (spoilt int) {
			p.lineOf[token] = line
			for _, w := range wishes {
				if choice, isSettled := compare(p.lineOf[carriers[w.rule]], p.lineOf[w.token]); isSettled && choice != w.want && !(choice == lalr.Fail && w.arePeers) {
					spoilt++
				}
			}
			return spoilt
		})
		if p.g.IsToken(token) {
			p.put(token, p.lineOf[token])
		}
	}
	for _, id := range rules {
		a, line := p.unrankedAlternative(id), p.lineOf[carriers[id]]
		switch {
		case line == nil || line == p.lineOfRule(id) || p.precOf[a] != nil:
		case p.g.IsToken(carriers[id]):
			p.addPrec(a, line, p.g.Name(carriers[id]))
		default:
			line.name = cmp.Or(line.name, p.makeUpName(id, a))
			p.addPrec(a, line, line.name)
		}
	}
	p.ladder.write(s)
}

// carrierOf returns the carrier of a rule, and asks for that to be placed. It is the rule's
// operator, or its last token where that means nothing else, or one made up for a %prec.
func (p *placing) carrierOf(id spec.RuleID) spec.SymbolID {
	last, own, rank, a := p.g.Rules[id].PrecToken, p.roleOf(id), p.rankOfRule(id), p.unrankedAlternative(id)
	lastRank, isLastPlaced := p.tokens[last]
	_, isOperatorPlaced := p.tokens[own.operator]
	// A %prec on an inlined e op e would give every op the level of this one.
	mayMark := a != nil && !slices.ContainsFunc(a.rules, func(other spec.RuleID) bool { return p.rankOfRule(other) != rank })
	carrier := last
	switch {
	case !p.rules[id] && !isLastPlaced, !mayMark && (last == spec.End || last == spec.Error):
		return last
	case !mayMark, isLastPlaced && lastRank == rank:
	case own.isInfix() && own.operator != spec.End && rank != 0 && (isOperatorPlaced || p.level(own.operator) != 0):
		return own.operator
	case !p.canStandFor(last, id):
		carrier = spec.SymbolID(len(p.g.Symbols) + int(a.rules[0]))
	}
	p.tokens[carrier] = cmp.Or(p.tokens[carrier], rank)
	return carrier
}

// outcome returns what the levels so far make of a rule and a token.
func (p *placing) outcome(rule spec.RuleID, token spec.SymbolID) lalr.ActionKind {
	choice, _ := compare(p.lineOfRule(rule), p.lineOf[token])
	return choice
}

// canStandFor reports whether a token can carry the level of a rule that it ends. THEN
// can, but '-' is an infix operator too, and ')' ends all sorts of rules.
func (p *placing) canStandFor(last spec.SymbolID, id spec.RuleID) bool {
	for other := range p.byRule {
		if p.g.Rules[other].PrecToken == last && (!p.rules[other] || p.rankOfRule(other) != p.rankOfRule(id)) {
			return false
		}
	}
	word, _ := spelling(p.g, last)
	return last != spec.End && last != spec.Error && len(p.byToken[last]) == 0 && !strings.ContainsAny(word, ")]}") && (p.rankOfRule(id) != 0 || token.IsIdentifier(p.g.Symbols[last].Name))
}

// makeUpName returns a token for a %prec, such as UNARY_PREC or LOWER_THAN_ELSE. It becomes
// a Go constant, so it must not be a word that another file of the package is likely to declare.
func (p *placing) makeUpName(id spec.RuleID, a *alternative) string {
	name, rival := strings.ToUpper(a.lhs)+"_PREC", p.byRule[id][0]
	if p.rankOfRule(id) == rankOf["{prefix}"] {
		name = "UNARY_PREC"
	} else if other := p.g.Symbols[rival.token].Name; len(p.byRule[id]) == 1 && rival.want == lalr.Shift && token.IsIdentifier(other) {
		name = "LOWER_THAN_" + strings.ToUpper(other)
	}
	for name = p.unusedName(name); slices.ContainsFunc(p.lines, func(r *rung) bool { return r.name == name }); {
		name = p.unusedName(name + "_")
	}
	return name
}

// bestLine returns the line of the least cost for something of a rank, and adds that line if it
// is new. Of equal ones it takes a line that was added for that rank, then a new one, and then any other.
// Unless hasToken, the line is for a made-up name alone.
func (p *placing) bestLine(rank int, hasToken bool, cost func(*rung) int) *rung {
	isKin := func(r *rung) bool {
		return r.declaration == nil && r.rank == rank && hasToken == (r.assoc != spec.NonAssoc)
	}
	choices := slices.DeleteFunc(slices.Clone(p.lines), func(r *rung) bool { return !isKin(r) })
	assocs := []spec.Assoc{spec.Left, spec.Right}
	if !hasToken {
		assocs = []spec.Assoc{spec.NonAssoc}
	} else if groupsRight(rank) {
		slices.Reverse(assocs)
	}
	for at := range len(p.lines) + 1 {
		if rank != 0 {
			at = len(p.lines) - at // operators come loosest first, so each goes as late as it can
		}
		for _, assoc := range assocs {
			choices = append(choices, &rung{assoc: assoc, rank: rank, height: 2*at - 1})
		}
	}
	best, least := choices[0], cost(choices[0])
	for _, line := range append(choices, p.lines...) {
		if own := cost(line); own < least {
			best, least = line, own
		}
	}
	if best.height%2 != 0 {
		p.insert((best.height+1)/2, best)
	}
	return best
}
