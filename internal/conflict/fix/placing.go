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
	rule  spec.RuleID
	token spec.SymbolID
	want  lalr.ActionKind
}

// A placing searches for precedence that grants wishes. It takes the tokens one by one,
// loosest first, tries each on every line and between every two, and puts it where it
// spoils the fewest wishes. It then does the same for each rule that its last token does
// not put right. Among equal places it takes the nearest to the table of operators.
type placing struct {
	*ladder
	dialects []dialect // nil if the table is of no concern

	byToken map[spec.SymbolID][]wish
	byRule  map[spec.RuleID][]wish

	tokens map[spec.SymbolID]int // to be placed, with their ranks
	rules  map[spec.RuleID]bool  // likewise
}

func newPlacing(d *draft, dialects []dialect, want func(lalr.Conflict) lalr.ActionKind) *placing {
	p := &placing{newLadder(d), dialects, map[spec.SymbolID][]wish{}, map[spec.RuleID][]wish{}, map[spec.SymbolID]int{}, map[spec.RuleID]bool{}}
	seen := map[wish]bool{}
	for _, c := range d.a.Conflicts {
		if w := (wish{c.Rule, c.Rival.Token, want(c)}); c.Rival.Kind == lalr.Shift && !seen[w] {
			seen[w], p.byToken[w.token], p.byRule[w.rule] = true, append(p.byToken[w.token], w), append(p.byRule[w.rule], w)
		}
	}
	// The author's lines have the ranks of their infix operators, or else of their prefix ones.
	for _, isInfix := range []bool{true, false} {
		for id := range spec.RuleID(len(d.g.Rules)) {
			line := p.lineOf[d.g.Rules[id].PrecToken]
			if dialects != nil && line != nil && line.rank == 0 && d.roleOf(id).isInfix() == isInfix && d.roleOf(id).word != unknownInfix {
				line.rank = p.rankOf(id)
			}
		}
	}
	return p
}

func (p *placing) rankOf(id spec.RuleID) int {
	if p.dialects == nil {
		return 0
	}
	return rankIn(p.dialects, p.roleOf(id).word)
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
	if line := p.lineOf[rule.PrecToken]; rule.PrecPos != (spec.Pos{}) && p.level(rule.PrecToken) != 0 {
		p.put(k.token, line)
	} else if i := slices.IndexFunc(rule.RHS, func(s spec.SymbolID) bool { return p.level(s) != 0 }); i >= 0 && k.right.word == unknownInfix {
		at := slices.Index(p.lines, p.lineOf[rule.RHS[i]]) + 1
		if at == len(p.lines) || p.lines[at].declaration != nil {
			p.insert(at, &rung{assoc: spec.Left})
		}
		p.put(k.token, p.lines[at])
	}
}

// write finds the levels, and adds their edits to a step.
func (p *placing) write(s *step) {
	tokens := slices.Sorted(maps.Keys(p.tokens))
	slices.SortStableFunc(tokens, func(a, b spec.SymbolID) int { return p.tokens[a] - p.tokens[b] })
	for _, token := range tokens {
		if p.lineOf[token] == nil {
			p.placeToken(token)
		}
	}
	rules := slices.Sorted(maps.Keys(p.byRule))
	slices.SortStableFunc(rules, func(a, b spec.RuleID) int { return p.rankOf(a) - p.rankOf(b) })
	for _, id := range rules {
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
		choice, isSettled := compare(lineOfRule(w.rule), p.lineOf[w.token])
		isOwnLevel := choice == lalr.Fail && p.tokens[w.token] != 0 && p.tokens[w.token] == p.rankOf(w.rule) // <= beside %nonassoc '<'
		if isSettled && choice != w.want && !isOwnLevel {
			count++
		}
	}
	return count
}

func (p *placing) placeToken(token spec.SymbolID) {
	// An infix rule is to have the level of its operator, and others are yet to be placed.
	anchor := func(id spec.RuleID) spec.SymbolID {
		if last := p.g.Rules[id].PrecToken; p.level(last) != 0 || last == token && p.dialects == nil {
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
	rule, own, a := &p.g.Rules[id], p.roleOf(id), p.unrankedAlternative(id)
	wishes, line := p.byRule[id], p.lineOfRule(id)
	cost := func(line *rung) int { return p.spoils(wishes, func(spec.RuleID) *rung { return line }) }
	if p.level(rule.PrecToken) != 0 || p.precOf[a] != nil || line == nil && !p.rules[id] || line != nil && cost(line) == 0 && (line.rank == p.rankOf(id) || !p.rules[id]) {
		return
	}
	// A %prec on an inlined e op e would give every op the level of this one.
	if a != nil && slices.ContainsFunc(a.rules, func(other spec.RuleID) bool { return p.rankOf(other) != p.rankOf(id) }) {
		a = nil
	}
	operator := p.lineOf[own.operator]
	switch last := rule.PrecToken; {
	case a != nil && own.isInfix() && operator != nil && cost(operator) == 0:
		p.addPrec(a, operator, p.g.Name(own.operator))
	case line == nil && last != spec.End && last != spec.Error && (a == nil || p.canStandFor(last, id)):
		p.put(last, p.bestLine(p.rankOf(id), true, cost))
	case a != nil:
		wishes = nil
		for _, other := range a.rules {
			wishes = append(wishes, p.byRule[other]...)
		}
		i := slices.IndexFunc(p.lines, func(r *rung) bool { return r.name != "" && r.rank == p.rankOf(id) && cost(r) == 0 })
		if i >= 0 {
			p.addPrec(a, p.lines[i], p.lines[i].name)
			return
		}
		line = p.bestLine(p.rankOf(id), p.dialects != nil, cost)
		line.name = cmp.Or(line.name, p.makeUpName(id, a))
		p.addPrec(a, line, line.name)
	}
}

// canStandFor reports whether a token can carry the level of a rule that it ends. THEN
// can, but '-' is an infix operator too, and ')' ends all sorts of rules.
func (p *placing) canStandFor(last spec.SymbolID, id spec.RuleID) bool {
	word, _ := spelling(p.g, last)
	if len(p.byToken[last]) > 0 || strings.ContainsAny(word, ")]}") || p.dialects == nil && !token.IsIdentifier(p.g.Symbols[last].Name) {
		return false
	}
	for other := range p.byRule {
		if p.g.Rules[other].PrecToken == last && (!p.rules[other] || p.rankOf(other) != p.rankOf(id)) {
			return false
		}
	}
	return true
}

// makeUpName returns a token for a %prec, such as UNARY_PREC or LOWER_THAN_ELSE. It becomes
// a Go constant, so it must not be a word that another file of the package is likely to declare.
func (p *placing) makeUpName(id spec.RuleID, a *alternative) string {
	stem, rival := strings.ToUpper(a.lhs)+"_PREC", p.byRule[id][0]
	switch r, name := p.roleOf(id), p.g.Symbols[rival.token].Name; {
	case p.dialects != nil && r.word == application:
		stem = "APPLICATION_PREC"
	case p.dialects != nil && r.word == openForm:
		stem = "LOOSEST_PREC"
	case p.dialects != nil && r.closes && !r.opens:
		stem = "UNARY_PREC"
	case len(p.byRule[id]) == 1 && rival.want == lalr.Shift && token.IsIdentifier(name):
		stem = "LOWER_THAN_" + strings.ToUpper(name)
	}
	name := p.unusedName(stem)
	for slices.ContainsFunc(p.lines, func(r *rung) bool { return r.name == name }) {
		name = p.unusedName(name + "_")
	}
	return name
}

// bestLine returns the line of the least cost for something of a rank, which may be 0,
// and adds that line if it is new. It prefers to share one only if mayShare.
func (p *placing) bestLine(rank int, mayShare bool, cost func(*rung) int) *rung {
	const perWish, strangeLine = 1 << 20, 1 << 10
	ideal, assoc := 0, spec.Right // the number of lines before it
	if rank > 0 && !levels()[rank-1].groupsRight {
		assoc = spec.Left
	}
	for i, line := range p.lines {
		if rank > 0 && line.rank <= rank && (line.rank != 0 || line.declaration == nil || rank == len(levels())) {
			ideal = i + 1
		}
	}
	var best *rung
	least, place := 0, 0
	try := func(line *rung, at, penalty int) {
		if total := perWish*cost(line) + penalty; best == nil || total < least {
			best, least, place = line, total, at
		}
	}
	for at := range len(p.lines) + 1 {
		distance := 1 + 2*max(at-ideal, ideal-at)
		try(&rung{assoc: assoc, rank: rank, height: 2*at - 1}, at, distance)
		try(&rung{assoc: spec.Left + spec.Right - assoc, rank: rank, height: 2*at - 1}, at, distance+1)
		if at == len(p.lines) {
			break
		}
		if line := p.lines[at]; mayShare && line.rank == rank && (rank != 0 || line.declaration == nil && line.name == "") {
			try(line, -1, 0)
		} else {
			try(line, -1, strangeLine+distance)
		}
	}
	if place >= 0 {
		if !mayShare {
			best.assoc = spec.NonAssoc // it has no token to group with
		}
		p.insert(place, best)
	}
	return best
}
