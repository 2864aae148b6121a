package fix

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// rankOperators proposes precedence for the conflicts between operators. It first
// tries to rank all those of the same kind of expression, which belong together,
// then only those whose place is no guess, then only the plain ones among those, and
// then only the given ones.
func (d *draft) rankOperators(conflicts []lalr.Conflict) (steps []step) {
	o := newOperators(d)
	own := o.clashes(conflicts)
	if len(own) == 0 {
		return nil
	}
	operand := func(k clash) spec.SymbolID { return d.g.Rules[k.continued].RHS[0] }
	related := slices.DeleteFunc(o.clashes(d.a.Conflicts), func(k clash) bool { return operand(k) != operand(own[0]) })
	unknown := map[spec.SymbolID]bool{}
	for _, k := range related {
		unknown[k.right.unknown] = k.right.unknown != spec.End
	}
	known := slices.DeleteFunc(slices.Clone(related), func(k clash) bool { return !k.isKnown() || unknown[k.left.operator] })
	odd := o.oddOperators()
	plain := slices.DeleteFunc(slices.Clone(known), func(k clash) bool {
		return odd[k.right.operator] || slices.ContainsFunc(d.g.Rules[k.Rule].RHS, func(s spec.SymbolID) bool { return odd[s] })
	})
	for _, clashes := range [][]clash{related, known, plain, own} {
		r := ranking{operators: o, related: related, ladder: newLadder(d), marked: map[*alternative]bool{}, madeUp: map[rank]string{}}
		if s := r.plan(clashes); len(s.edits) > 0 {
			steps = append(steps, s)
		}
	}
	return steps
}

func (o *operators) clashes(conflicts []lalr.Conflict) (list []clash) {
	for _, c := range conflicts {
		if k, ok := o.asClash(c); ok {
			list = append(list, k)
		}
	}
	return list
}

// A ranking plans the precedence for some clashes.
type ranking struct {
	*operators
	related   []clash // all that the new levels may settle
	ladder    *ladder
	lineRanks []rank // by the author's line: that of its operators, or 0

	precs  step // the edits of the rules
	marked map[*alternative]bool
	madeUp map[rank]string
	used   []rank // by convention
}

func (r *ranking) plan(clashes []clash) step {
	r.rankLines()
	s := step{kind: Operators, title: "put each operator on the line of its %prec name", mayReread: true, isPartial: true}
	s.mayReduce = func(c lalr.Conflict) bool { _, ok := r.asClash(c); return ok }
	for _, k := range clashes {
		if i := r.ladder.lineOf(r.level(r.g.Rules[k.continued].PrecToken)); r.isNamed(k) && i >= 0 && !r.ladder.isRanked(k.Rival.Token) {
			r.ladder.lines[i].tokens = append(r.ladder.lines[i].tokens, k.Rival.Token)
		}
	}
	for _, k := range clashes {
		r.rankToken(k.Rival.Token, k.right.rank)
	}
	shadowed := r.shadowedPrefixes()
	for _, k := range clashes {
		r.rankRule(k.Rule, cmp.Or(shadowed[k.Rule], k.left))
		s.mayForgo = s.mayForgo || k.isKnown() && k.left.isInfix && k.right.isInfix && k.left.operator != spec.End && k.right.operator != spec.End
	}
	r.ladder.write(&s)
	s.edits, s.changes = append(s.edits, r.precs.edits...), append(s.changes, r.precs.changes...)
	if len(s.edits) > 0 {
		r.promote(&s, r.ladder.isRanked)
	}
	r.explain(&s, r.guesses())
	return s
}

// isNamed reports whether the author has ranked the rule of a clash's token by a %prec.
func (r *ranking) isNamed(k clash) bool {
	rule := &r.g.Rules[k.continued]
	return rule.PrecPos != spec.Pos{} && r.level(rule.PrecToken) != 0 && k.right.operator == k.Rival.Token
}

// guesses returns the operators that the plan has placed without a convention.
func (r *ranking) guesses() (guessed []spec.SymbolID) {
	for _, k := range r.related {
		last := r.g.Rules[k.Rule].PrecToken
		if !k.isGuess() || r.level(last) != 0 && (r.isNamed(k) || r.level(k.Rival.Token) != 0) {
			continue
		}
		isSettled := r.ladder.isRanked(k.Rival.Token) && (r.ladder.isRanked(last) || r.marked[r.alternativeOf(k.Rule)])
		for _, token := range []spec.SymbolID{k.left.unknown, k.right.unknown} {
			if isSettled && token != spec.End && !slices.Contains(guessed, token) {
				guessed = append(guessed, token)
			}
		}
	}
	return guessed
}

// explain words the conventions that the plan has followed.
func (r *ranking) explain(s *step, guessed []spec.SymbolID) {
	uses := func(ranks ...rank) bool {
		return slices.ContainsFunc(ranks, func(x rank) bool { return slices.Contains(r.used, x) })
	}
	switch {
	case len(guessed) > 0:
		s.title = "rank the operators"
		s.doubt = "The place of " + strings.Join(spell.Symbols(r.g, guessed), " ") + " is a guess: put operators that bind tighter on later lines."
	case uses(rankUnknown):
		s.title = "rank the operators"
		s.notes = append(s.notes, "Write %right for an operator that groups to the right.")
	case len(r.used) > 0 || len(r.precs.edits) > 0:
		s.title = "rank the operators as C and Go do"
	}
	if uses(rankRelation) {
		s.title = "rank the operators"
		s.notes = append(s.notes, "Comparisons are looser than the bitwise operators, as in Python and SQL.")
	} else if uses(rankBitOr, rankBitXor, rankBitAnd, rankShift) && (slices.Contains(r.lineRanks, rankSum) || uses(rankSum, rankEquality)) {
		s.notes = append(s.notes, "C and Go differ on the bitwise operators; this is C's order.")
	}
	if uses(rankPower) {
		s.notes = append(s.notes, "A power binds tighter than a sign and groups to the right, as in mathematics.")
	}
}

// rankLines finds what the author's lines are for, from the rules that take their
// precedence from them. A line with '-' is for sums, though '-' e is on it too.
func (r *ranking) rankLines() {
	r.lineRanks = make([]rank, len(r.ladder.lines))
	for _, infixOnly := range []bool{true, false} {
		for id, rule := range r.g.Rules {
			if len(r.lineRanks) == 0 || len(rule.RHS) < 2 || r.level(rule.PrecToken) == 0 && !(r.g.IsToken(rule.RHS[1]) && r.level(rule.RHS[1]) != 0) {
				continue
			}
			own := r.roleOf(spec.RuleID(id))
			token := rule.PrecToken
			if own.operator != spec.End && r.level(own.operator) != 0 {
				token = own.operator
			}
			if i := r.ladder.lineOf(r.level(token)); i >= 0 && (own.isInfix || !infixOnly) && own.rank != 0 && (r.lineRanks[i] == 0 || infixOnly && r.lineRanks[i] == rankUnknown) {
				r.lineRanks[i] = own.rank
			}
		}
	}
}

// lineFor returns the author's line for operators of a rank, or else a new one
// after the last that holds looser operators.
func (r *ranking) lineFor(wanted rank) *rung {
	r.used = append(r.used, wanted)
	place := 0
	for i, own := range r.lineRanks {
		if own == wanted && wanted != rankUnknown && r.ladder.lines[i].directive == wanted.directive() {
			return &r.ladder.lines[i]
		}
		if own != 0 && own <= wanted || wanted == rankPostfix {
			place = i + 1
		}
	}
	return r.ladder.newLine(place, int(wanted), wanted.directive())
}

func (r *ranking) rankToken(token spec.SymbolID, wanted rank) {
	if !r.ladder.isRanked(token) {
		line := r.lineFor(wanted)
		line.tokens = append(line.tokens, token)
	}
}

// rankRule gives a rule a precedence: by its last token where that means nothing
// else, and otherwise by a %prec.
func (r *ranking) rankRule(id spec.RuleID, own role) {
	rule := &r.g.Rules[id]
	last := rule.PrecToken
	switch {
	case r.level(last) != 0:
		return
	case own.isInfix && len(rule.RHS) == 4 && last == rule.RHS[2] && r.conventions.infix(last) == own.rank, // e NOT IN e
		last != spec.End && (last == own.operator || rule.PrecPos != spec.Pos{} || own.operator == spec.End && r.standsFor(last, own.rank)):
		r.rankToken(last, own.rank)
		return
	}
	a := r.unrankedAlternative(id)
	if a == nil || r.marked[a] {
		return
	}
	// A %prec on e op e would give every op the level of this one.
	if own.isInfix && slices.ContainsFunc(a.rules, func(other spec.RuleID) bool { return r.roleOf(other).rank != own.rank }) {
		if last != spec.End && r.conventions.phrase([]spec.SymbolID{last, own.operator}) == own.rank {
			r.rankToken(last, own.rank)
		}
		return
	}
	r.marked[a] = true
	if own.operator != spec.End {
		r.rankToken(own.operator, own.rank)
		r.addPrec(&r.precs, a, r.g.Name(own.operator))
		return
	}
	if r.madeUp[own.rank] == "" {
		stem := map[rank]string{rankUnary: "UNARY", rankApplication: "APPLICATION", rankAssignment: "ASSIGNMENT", rankNot: "NEGATION", rankOpen: "LOOSEST", rankScope: "SCOPE"}[own.rank]
		r.madeUp[own.rank] = r.unusedName(stem)
		line := r.lineFor(own.rank)
		line.names = append(line.names, r.madeUp[own.rank])
	}
	r.addPrec(&r.precs, a, r.madeUp[own.rank])
}

// standsFor reports whether a token can carry a rank for the prefix rules that end
// with it. '!' can, but '-' is an infix operator too, and ')' ends all sorts of rules.
func (r *ranking) standsFor(token spec.SymbolID, wanted rank) bool {
	for id, rule := range r.g.Rules {
		if !slices.Contains(rule.RHS, token) {
			continue
		}
		own := r.roleOf(spec.RuleID(id))
		if own.rank != wanted && (own.operator == token || rule.PrecToken == token && own.rank != 0) {
			return false
		}
	}
	return !isSpelt(r.g.Symbols[token], ") RPAREN") && !slices.ContainsFunc(r.a.Conflicts, func(c lalr.Conflict) bool { return c.Rival.Token == token })
}
