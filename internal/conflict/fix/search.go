package fix

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/lalr"
)

// An effort is a budget. A step of it is about one move of a parser.
type effort struct {
	steps      int
	minDrafts  int  // that a search may build whatever they cost, up to largeSize
	maxStates  int  // in a grammar that is searched at all, or 0 for any
	sentences  int  // to try on one fix
	onlyGroups bool // the causes of single conflicts are of no concern
	onlyBest   bool // stop at a group's first cure that is allowed

	allowed     Need // the decisions that the user has made
	onlyAllowed bool // try nothing that needs another, and ask nothing
}

var (
	// Past maxStates, one draft and its trial would cost more than all the rest of y.output.
	quickEffort    = effort{steps: 60_000, minDrafts: 6, maxStates: 150, sentences: 120, onlyBest: true}
	thoroughEffort = effort{steps: 5_000_000, minDrafts: 12, sentences: 2000}
)

const (
	largeSize = 6_000_000 // a few times that of the largest real grammars
	maxSteps  = 3         // in one fix
	beamWidth = 5         // the drafts with conflicts left on which another step is tried
	maxFixes  = 3         // for one group, beside the other reading of a decision
)

// A search spends an effort on the groups of a grammar.
type search struct {
	ctx context.Context
	effort
	spent, drafts int

	isFutile func(lalr.Conflict) bool // or nil; see cause.ExplainGroups
}

func newSearch(ctx context.Context, e effort) *search { return &search{ctx: ctx, effort: e} }

// allows reports whether the search may make a fix without asking.
func (s *search) allows(f *Fix) bool {
	return f.Doubt == "" && f.Needs&^s.allowed == 0 && !f.IsAlternative
}

// A groupSearch looks for the fixes of one group, or of a hidden conflict.
type groupSearch struct {
	*search
	Group

	root     *draft
	own      []lalr.Conflict // none, for a hidden conflict
	cause    cause.Cause
	refused  *sentences.Sentence
	deadline int
	tried    map[string]bool      // the sets of steps, by their words
	inputs   []sentences.Sentence // what shortInputs returns
}

// An attempt is some steps, and the draft that they lead to.
type attempt struct {
	steps []step
	from  *draft // before the last step
	draft *draft
	left  []lalr.Conflict // what a further step would have to remove
}

// fixesFor searches for the fixes of a group, which is one of so many that are
// still to be searched.
func (s *search) fixesFor(d *draft, group cause.Group, waiting int) Group {
	g := &groupSearch{search: s, Group: Group{Group: group}, root: d, cause: group.Cause(), refused: group.Refused, tried: map[string]bool{}}
	g.deadline = s.spent + (s.steps-s.spent)/max(waiting/3, 1) // most groups need less than their share
	for _, c := range group.Conflicts {
		g.own = append(g.own, c.Conflict)
	}
	start := attempt{draft: d, left: g.own}
	if g.cause == cause.Unexamined || s.maxStates > 0 && len(d.a.States) > s.maxStates {
		g.Unfinished, g.Decision = true, g.byExample(-1)
		return g.Group
	}
	if g.cause == cause.Artefact {
		g.tryEach(start, d.constructions())
	}
	g.rewrite(start, g.proposals)
	if g.Advice = g.narrowerAdvice(); !g.hasCure() && g.Advice == "" {
		g.deadline = max(g.deadline, min(s.spent+3*d.size(), s.steps)) // rewriting must not starve it
		g.tryShift(start)
	}
	if !slices.ContainsFunc(g.Fixes, func(f Fix) bool { return f.Cures && f.IsSafe() }) && g.Advice == "" {
		g.offerGLR()
	}
	if g.putBestFirst(); !s.onlyAllowed {
		g.advise()
		g.decide(start)
	}
	return g.Group
}

// fixesForHidden searches for rules with which the parser needs no precedence to choose.
func (s *search) fixesForHidden(d *draft, h cause.Hidden) Hidden {
	g := &groupSearch{search: s, root: d, cause: cause.Undecided, refused: &h.Refused, tried: map[string]bool{}, deadline: s.steps}
	g.rewrite(attempt{draft: d, left: []lalr.Conflict{{State: h.State, Rule: h.Rule, Rival: lalr.Action{Token: h.Token}}}}, g.proposals)
	g.putBestFirst()
	if len(g.Fixes) > 0 && g.Fixes[0].IsDecision() {
		g.Decision = g.byRefusal(0)
	}
	return Hidden{h, g.Fixes, g.Decision}
}

// rewrite tries every step, and then goes on from the most promising drafts.
func (g *groupSearch) rewrite(start attempt, proposals func(attempt) []step) {
	beam := []attempt{start}
	for range maxSteps {
		var next []attempt
		for _, from := range beam {
			if !g.hasCure() && g.canAfford(from.draft) {
				next = append(next, g.tryEach(from, proposals(from))...)
			}
		}
		slices.SortStableFunc(next, func(a, b attempt) int { return len(a.left) - len(b.left) })
		beam = next[:min(len(next), beamWidth)]
	}
}

// proposals returns the steps that may help, the smallest first.
func (g *groupSearch) proposals(from attempt) []step {
	d := from.draft
	p := d.partiesTo(from.left)
	if d == g.root && len(g.own) > 0 {
		p.addDerivations(d, g.Conflicts[g.Lead].Examples)
	}
	g.spent += len(d.g.Rules) * (4 + len(p.nonterminals))
	if g.cause == cause.Ambiguity {
		rankings := d.rankOperators(from.left)
		if g.allowed&Guess != 0 && len(rankings) > 1 && rankings[0].needs == 0 {
			rankings[0], rankings[1] = rankings[1], rankings[0]
		}
		// Steps that keep every parse cannot help, so only these are worth a try.
		return slices.Concat(d.deleteDuplicates(from.left), d.dropEmptyItems(p), d.deleteRedundant(p), d.splitEmpty(p, true),
			d.appendOneItem(p), d.inlineOperators(from.left), rankings, d.promotions(from.left))
	}
	return slices.Concat(d.shareActions(from.left), d.moveActions(from.left), d.inlines(p), d.turnLists(p), d.splitEmpty(p, false),
		d.trailingLists(p), d.splitReduced(from.left))
}

// tryShift tries precedence for the shift, which gives the longest reading. That is
// no cure but for an ambiguity: otherwise some sentence needs each side, found or not.
func (g *groupSearch) tryShift(start attempt) {
	if g.cause != cause.Ambiguity {
		if g.refused != nil && len(g.root.keepShift(g.own)) > 0 {
			g.Harmful = cmp.Or(g.Harmful, &Harm{"Precedence for the shift", *g.refused})
		}
		return
	}
	// Precedence cannot choose between two reductions, but inlining turns one of them into a shift.
	g.rewrite(start, func(from attempt) []step {
		rivals := slices.DeleteFunc(slices.Clone(from.left), func(c lalr.Conflict) bool { return c.Rival.Kind != lalr.Reduce })
		if len(rivals) == 0 {
			return from.draft.keepShift(from.left)
		}
		if g.onlyAllowed && g.allowed&Longest == 0 || slices.ContainsFunc(g.Fixes, func(f Fix) bool { return f.Cures && f.Doubt == "" }) {
			return nil
		}
		rivals = slices.DeleteFunc(rivals, func(c lalr.Conflict) bool { return !from.draft.mayBecomeShift(c) })
		return slices.Concat(from.draft.inlines(from.draft.partiesTo(rivals)), from.draft.splitReduced(rivals))
	})
}

// tryEach tries some steps after those of an attempt. It returns the attempts
// that leave conflicts, but may yet lead to a fix.
func (g *groupSearch) tryEach(from attempt, steps []step) (open []attempt) {
	for _, s := range steps {
		isContent := g.hasCure() && (g.onlyBest || len(g.Fixes) >= maxFixes)
		if isContent || g.onlyAllowed && !g.allows(&Fix{Needs: s.needs, Doubt: s.doubt}) || g.isCovered(append(slices.Clip(from.steps), s)) {
			continue
		}
		if next, isOpen := g.try(from, s); isOpen {
			open = append(open, next)
		}
	}
	return open
}

// try makes one more step, and judges the attempt if that is the last. It reports whether another may follow.
func (g *groupSearch) try(from attempt, s step) (next attempt, isOpen bool) {
	if !g.canAfford(from.draft) {
		return next, false
	}
	next = attempt{steps: append(slices.Clip(from.steps), s), from: from.draft, draft: g.build(from.draft, &s)}
	if next.draft == nil {
		return next, false
	}
	byState, had := len(next.steps) == 1 && s.keepsRules(), len(g.Fixes)
	next.left = g.root.leftOver(g.own, next.draft, byState)
	if len(next.left) > 0 && !(s.isPartial && g.isProgress(next, byState)) {
		return next, !s.addsLevels && s.kind != Construction && (s.kind != Redundant || len(next.left) < len(from.left))
	}
	if g.judge(next); len(g.Fixes) > had {
		g.Fixes[had].from = &from
	}
	return next, false
}

// isProgress reports whether an attempt that leaves conflicts is worth judging.
func (g *groupSearch) isProgress(t attempt, byState bool) bool {
	before := g.root.signatures(g.root.a.Conflicts, byState)
	if slices.ContainsFunc(t.left, func(c lalr.Conflict) bool {
		return !before[t.draft.signature(c, byState)] && !t.draft.isOverlap(c) // which a shift has hidden so far
	}) {
		return false
	}
	return (len(t.left) < len(g.own) || t.steps[len(t.steps)-1].reorders) &&
		!slices.ContainsFunc(t.steps, func(s step) bool { return !s.addsLevels && !s.isForPrecedence })
}

// isCovered reports whether some steps have been tried in another order, or
// would only be a variation on a fix that has been found.
func (g *groupSearch) isCovered(steps []step) bool {
	var keys []string
	var needs Need
	isDoubtful := false
	for _, s := range steps {
		key := ""
		for _, c := range s.changes {
			key += c.Code + c.After
		}
		keys, needs, isDoubtful = append(keys, key), needs|s.needs, isDoubtful || s.doubt != ""
	}
	slices.Sort(keys)
	key := strings.Join(keys, "\n")
	if g.tried[key] {
		return true
	}
	g.tried[key] = true
	return (isDoubtful || needs&^g.allowed != 0) && g.hasCure() || slices.ContainsFunc(g.Fixes, func(f Fix) bool {
		isNoWorse := f.Doubt == "" && f.Needs&^needs == 0 || isDoubtful
		return f.Kind == steps[0].kind && isNoWorse && (f.Cures || len(steps) == 1 && steps[0].isPartial && f.Needs == needs)
	})
}

func (g *groupSearch) canAfford(d *draft) bool {
	size := d.size()
	ok := g.ctx.Err() == nil && (g.spent+size <= g.deadline || g.drafts < g.minDrafts && size <= largeSize)
	g.Unfinished = g.Unfinished || !ok && !slices.ContainsFunc(g.Fixes, func(f Fix) bool { return f.Cures && f.Doubt == "" })
	return ok
}

func (s *search) build(d *draft, change *step) *draft {
	s.spent += d.size()
	s.drafts++
	return d.edited(s.ctx, change.edits, cmp.Or(change.flag, d.flag))
}

// hasCure reports whether the group has one that needs no question.
func (g *groupSearch) hasCure() bool {
	return slices.ContainsFunc(g.Fixes, func(f Fix) bool { return f.Cures && g.allows(&f) })
}

// putBestFirst orders the fixes by what they ask of the author, and drops the worst.
func (g *groupSearch) putBestFirst() {
	const safe, decision, lookahead, longest, lastResort, byHand = 0, 2, 4, 6, 8, 10
	class := func(f Fix) (class int) {
		switch {
		case f.Doubt != "":
			class = byHand
		case f.Kind == GLR && g.lacksLookahead():
			class = lookahead
		case f.Kind == GLR:
			class = lastResort
		case f.Needs&Longest != 0:
			class = longest
		case f.Needs != 0:
			class = decision
		}
		if !f.Cures {
			class++
		}
		return class
	}
	slices.SortStableFunc(g.Fixes, func(a, b Fix) int { return class(a) - class(b) })
	if g.Fixes = g.Fixes[:min(len(g.Fixes), maxFixes)]; len(g.Fixes) > 0 && class(g.Fixes[0]) == safe {
		g.Unfinished = false
	}
}
