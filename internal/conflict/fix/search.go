package fix

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/conflict/diagnose"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
)

// An effort is a budget. A step of it is about one move of a parser.
type effort struct {
	steps     int
	minDrafts int  // that a search may build whatever they cost, up to largeSize
	maxStates int  // in a grammar that is searched at all, or 0 for any
	sentences int  // to try on one fix
	onlyBest  bool // stop at a group's first safe fix
	onlySafe  bool // try no step that has a doubt
}

var (
	// Past maxStates, one draft and its trial would cost more than all the rest of y.output.
	quickEffort    = effort{steps: 25_000, maxStates: 150, sentences: 120, onlyBest: true}
	thoroughEffort = effort{steps: 5_000_000, minDrafts: 12, sentences: 2000}
)

const (
	largeSize = 6_000_000 // a few times that of the largest real grammars
	maxSteps  = 3         // in one fix
	beamWidth = 5         // the drafts with conflicts left on which another step is tried
	maxFixes  = 3         // for one group
)

// A search spends an effort on the groups of a grammar.
type search struct {
	ctx context.Context
	effort
	spent, drafts int
}

func newSearch(ctx context.Context, e effort) *search { return &search{ctx: ctx, effort: e} }

// A groupSearch looks for the fixes of one group.
type groupSearch struct {
	*search
	Group
	results []*draft // by fix: what it leaves, or nil if that has not been built

	root     *draft
	own      []lalr.Conflict
	deadline int
	tried    map[string]bool // the sets of steps, by their titles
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
func (s *search) fixesFor(d *draft, group diagnose.Group, waiting int) *groupSearch {
	g := &groupSearch{search: s, Group: Group{Group: group}, root: d, tried: map[string]bool{}}
	g.deadline = s.spent + (s.steps-s.spent)/max(waiting/3, 1) // most groups need less than their share
	for _, c := range group.Conflicts {
		g.own = append(g.own, c.Conflict)
	}
	start := attempt{draft: d, left: g.own}
	switch {
	case group.Cause() == explain.Unexamined, s.maxStates > 0 && len(d.a.States) > s.maxStates:
		g.Unfinished = true
		return g
	case s.spent+d.size() > s.steps && !g.canAfford(d):
		g.offerGLR()
		return g
	case group.Cause() == explain.Artefact:
		g.tryEach(start, d.constructions())
	}
	if !g.hasSafeCure() {
		g.rewrite(start)
	}
	if !g.hasSafeCure() {
		g.deadline = max(g.deadline, min(s.spent+3*d.size(), s.steps)) // rewriting must not starve it
		g.tryShift(start)
	}
	if !g.hasSafeCure() {
		g.offerGLR()
	}
	g.putBestFirst()
	g.adviseLayers()
	return g
}

// rewrite tries every step, and then goes on from the most promising drafts.
func (g *groupSearch) rewrite(start attempt) {
	beam := []attempt{start}
	for range maxSteps {
		var next []attempt
		for _, from := range beam {
			if !g.hasSafeCure() && g.canAfford(from.draft) {
				next = append(next, g.tryEach(from, g.proposals(from))...)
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
	if d == g.root {
		p.addDerivations(d, g.Conflicts[g.Lead].Examples)
	}
	g.spent += len(d.g.Rules) * (4 + len(p.nonterminals))
	if g.Cause() == explain.Ambiguity {
		// Steps that keep every parse cannot help, so only these are worth a try.
		return slices.Concat(d.deleteDuplicates(from.left), d.dropEmptyItems(p), d.deleteRedundant(p), d.splitEmpty(p, true),
			d.appendOneItem(p), d.inlineOperators(from.left), d.rankOperators(from.left), d.promotions(from.left))
	}
	return slices.Concat(d.shareActions(from.left), d.moveActions(from.left), d.inlines(p), d.turnLists(p), d.splitEmpty(p, false), d.trailingLists(p))
}

// tryShift tries precedence that keeps the shift. Where a sentence is known to
// need the reduction there is no need to try.
func (g *groupSearch) tryShift(start attempt) {
	steps := g.root.preferShift(g.own)
	switch {
	case len(steps) == 0:
	case g.Refused != nil && g.Unambiguous:
		g.Harmful = cmp.Or(g.Harmful, &Harm{"Precedence for the shift", *g.Refused})
	case g.Cause() == explain.Ambiguity: // otherwise some sentence needs each side, found or not
		g.tryEach(start, steps)
	}
}

// tryEach tries some steps after those of an attempt. It returns the attempts
// that leave conflicts, but may yet lead to a fix.
func (g *groupSearch) tryEach(from attempt, steps []step) (open []attempt) {
	for _, s := range steps {
		next := attempt{steps: append(slices.Clip(from.steps), s), from: from.draft}
		isContent := g.hasSafeCure() && (g.onlyBest || len(g.Fixes) >= maxFixes)
		if isContent || g.onlySafe && s.doubt != "" || g.isCovered(next.steps) || !g.canAfford(from.draft) {
			continue
		}
		if next.draft = g.build(from.draft, &s); next.draft == nil || from.draft.overturns(&s, next.draft) {
			continue
		}
		byState := len(next.steps) == 1 && s.keepsRules()
		next.left = g.root.leftOver(g.own, next.draft, byState)
		switch {
		case len(next.left) == 0, s.isPartial && g.isProgress(next, byState):
			g.judge(next)
		case !s.keepsRules() && !s.isPartial && (s.kind != Redundant || len(next.left) < len(from.left)):
			open = append(open, next)
		}
	}
	return open
}

// isProgress reports whether an attempt that leaves conflicts is worth judging.
func (g *groupSearch) isProgress(t attempt, byState bool) bool {
	// An overlap that a shift has hidden is no new conflict.
	before := g.root.signatures(g.root.a.Conflicts, byState)
	if slices.ContainsFunc(t.draft.withoutOverlaps(t.left), func(c lalr.Conflict) bool { return !before[t.draft.signature(c, byState)] }) {
		return false
	}
	if byState {
		return len(t.left) < len(g.own)
	}
	// Inlining multiplies conflicts, so only the last step has to lessen them.
	onlyOperators := !slices.ContainsFunc(t.steps, func(s step) bool { return s.kind != Operators && s.kind != Inline })
	return t.steps[len(t.steps)-1].reorders || onlyOperators && len(t.draft.a.Conflicts) < len(t.from.a.Conflicts)
}

// isCovered reports whether some steps have been tried in another order, or
// would only be a variation on a fix that has been found.
func (g *groupSearch) isCovered(steps []step) bool {
	var keys []string
	for _, s := range steps {
		key := s.title
		for _, c := range s.changes {
			key += c.Code + c.After
		}
		keys = append(keys, key)
	}
	slices.Sort(keys)
	key := strings.Join(keys, "\n")
	if g.tried[key] {
		return true
	}
	g.tried[key] = true
	isDoubtful := slices.ContainsFunc(steps, func(s step) bool { return s.doubt != "" })
	return isDoubtful && g.hasSafeCure() || slices.ContainsFunc(g.Fixes, func(f Fix) bool {
		return f.Kind == steps[0].kind && (f.Doubt == "" || isDoubtful) && (f.Cures || len(steps) == 1 && steps[0].isPartial)
	})
}

func (g *groupSearch) canAfford(d *draft) bool {
	size := d.size()
	ok := g.ctx.Err() == nil && (g.spent+size <= g.deadline || g.drafts < g.minDrafts && size <= largeSize)
	g.Unfinished = g.Unfinished || !ok && !g.hasSafeCure()
	return ok
}

func (s *search) build(d *draft, change *step) *draft {
	s.spent += d.size()
	s.drafts++
	return d.edited(s.ctx, change.edits, cmp.Or(change.flag, d.flag))
}

func (g *groupSearch) hasSafeCure() bool {
	return slices.ContainsFunc(g.Fixes, func(f Fix) bool { return f.Cures && f.Doubt == "" })
}

// putBestFirst moves the safe cures to the front, then the other safe fixes, and
// keeps the order otherwise.
func (g *groupSearch) putBestFirst() {
	var fixes []Fix
	var results []*draft
	class := func(f Fix) int {
		switch {
		case f.Doubt != "":
			return 2
		case !f.Cures:
			return 1
		}
		return 0
	}
	for wanted := range 3 {
		for i, f := range g.Fixes {
			if class(f) == wanted && len(fixes) < maxFixes {
				fixes, results = append(fixes, f), append(results, g.results[i])
			}
		}
	}
	if g.Fixes, g.results = fixes, results; g.hasSafeCure() {
		g.Unfinished = false
	}
}
