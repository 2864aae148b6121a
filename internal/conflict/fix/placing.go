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

// A placing searches for precedence that grants wishes. It takes the tokens one by one,
// loosest first, tries each on every line and between every two, and puts it where it
// spoils the fewest wishes. It then does the same for each rule that its last token does not put right.
type placing struct {
	*ladder
	rankOfRule func(spec.RuleID) int // 0 if the table of operators is of no concern

	byToken map[spec.SymbolID][]wish
	byRule  map[spec.RuleID][]wish

	tokens map[spec.SymbolID]int // to be placed, with their ranks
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
	for _, token := range slices.SortedFunc(maps.Keys(p.tokens), func(a, b spec.SymbolID) int { return cmp.Or(p.tokens[a]-p.tokens[b], int(a-b)) }) {
		if p.lineOf[token] == nil {
			p.placeToken(token)
		}
	}
	for _, id := range slices.SortedFunc(maps.Keys(p.byRule), func(a, b spec.RuleID) int { return cmp.Or(p.rankOfRule(a)-p.rankOfRule(b), int(a-b)) }) {
		p.placeRule(id)
	}
	p.ladder.write(s)
}

// outcome returns what the levels so far make of a rule and a token.
func (p *placing) outcome(rule spec.RuleID, token spec.SymbolID) lalr.ActionKind {
	choice, _ := compare(p.lineOfRule(rule), p.lineOf[token])
	return choice
}

// spoils counts the wishes that go wrong if their rules have the lines that a function gives.
func (p *placing) spoils(wishes []wish, lineOfRule func(spec.RuleID) *rung) (count int) {
	for _, w := range wishes {
		if choice, isSettled := compare(lineOfRule(w.rule), p.lineOf[w.token]); isSettled && choice != w.want && !(choice == lalr.Fail && w.arePeers) {
			count++
		}
	}
	return count
}

func (p *placing) placeToken(token spec.SymbolID) {
	// An infix rule is to have the level of its operator, and others are yet to be placed.
	anchor := func(id spec.RuleID) spec.SymbolID {
		if last := p.g.Rules[id].PrecToken; p.level(last) != 0 || last == token && p.tokens[token] == 0 {
			return last
		} else if r := p.roleOf(id); r.isInfix() {
			return r.operator
		}
		return spec.End
	}
	wishes := slices.Clone(p.byToken[token])
	for id, own := range p.byRule { // in any order, since they are only counted
		if anchor(id) == token {
			wishes = append(wishes, own...)
		}
	}
	p.put(token, p.bestLine(p.tokens[token], true, func(line *rung) int {
		p.lineOf[token] = line
		return p.spoils(wishes, func(id spec.RuleID) *rung { return p.lineOf[anchor(id)] })
	}))
}

// placeRule gives a rule a level that is right: by its last token where that means
// nothing else, and otherwise by a %prec.
func (p *placing) placeRule(id spec.RuleID) {
	last, own, rank, a := p.g.Rules[id].PrecToken, p.roleOf(id), p.rankOfRule(id), p.unrankedAlternative(id)
	wishes, line := p.byRule[id], p.lineOfRule(id)
	cost := func(line *rung) int { return p.spoils(wishes, func(spec.RuleID) *rung { return line }) }
	if p.level(last) != 0 || p.precOf[a] != nil || line == nil && !p.rules[id] || line != nil && cost(line) == 0 && (p.tokens[last] == rank || !p.rules[id]) {
		return
	}
	// A %prec on an inlined e op e would give every op the level of this one.
	if a != nil && slices.ContainsFunc(a.rules, func(other spec.RuleID) bool { return p.rankOfRule(other) != rank }) {
		a = nil
	}
	switch operator := p.lineOf[own.operator]; {
	case a != nil && own.isInfix() && operator != nil && cost(operator) == 0:
		p.addPrec(a, operator, p.g.Name(own.operator))
	case line == nil && last != spec.End && last != spec.Error && (a == nil || p.canStandFor(last, id)):
		p.tokens[last] = rank
		p.put(last, p.bestLine(rank, true, cost))
	case a != nil:
		wishes = nil
		for _, other := range a.rules {
			wishes = append(wishes, p.byRule[other]...)
		}
		if line = p.bestLine(rank, rank != 0, cost); line.name == "" {
			line.name = p.makeUpName(id, a)
		}
		p.addPrec(a, line, line.name)
	}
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
	return len(p.byToken[last]) == 0 && !strings.ContainsAny(word, ")]}") && (p.rankOfRule(id) != 0 || token.IsIdentifier(p.g.Symbols[last].Name))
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
		return r.declaration == nil && r.rank == rank && (rank != 0 || hasToken == (r.name == ""))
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
