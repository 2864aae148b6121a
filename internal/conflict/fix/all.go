package fix

import (
	"context"
	"maps"
	"slices"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/lalr"
)

// A Policy says which decisions All may make. The zero Policy allows none.
type Policy struct {
	Allow Need

	// Ask, if set, is called for each Decision with a fix that Allow does not cover. It
	// returns the index of the reading to take, or -1 to leave the rules as they are.
	Ask func(*Analysis, Question) (reading int, err error)
}

// A Question is the Decision of a group or of a hidden conflict. The other is nil.
type Question struct {
	Group  *Group
	Hidden *Hidden
}

// An Outcome is what All has done to a grammar.
type Outcome struct {
	Data    []byte // the file afterwards
	Applied []Fix  // in order; the Edits of each are for the text before it

	// Left holds the groups that the new text has, with the fixes that were not made.
	Left *Analysis

	// Further is what to allow for All to make more fixes, or 0 if nothing would do.
	Further Need
}

// The budgets of All: for the fixes that it makes, and for those of what is left.
var (
	mendingEffort = effort{steps: 4_000_000, minDrafts: 24, sentences: thoroughEffort.sentences, onlyBest: true, onlyAllowed: true}
	closingEffort = effort{steps: 1_500_000, minDrafts: 12, sentences: thoroughEffort.sentences, onlyBest: true, onlyGroups: true}
)

// maxRounds bounds the analyses that All makes, beside one for each answer. Few grammars need a third.
const maxRounds = 6

// All takes the best fix of each group that the policy allows, again and again until there
// is none. The safe fixes come first, and %glr-parser last, since other fixes may make it
// needless. It leaves alone the conflicts that a grammar settles with that already. It
// fails only if ctx is cancelled, or Ask fails.
func All(ctx context.Context, r Subject, policy Policy) (*Outcome, error) {
	m := mender{ctx: ctx, Policy: policy, draft: newDraft(r.Tree, r.Automaton), declined: map[signature]bool{}}
	for _, allowed := range slices.Compact([]Need{0, policy.Allow}) {
		if err := m.mendQuickly(allowed); err != nil {
			return nil, err
		}
	}
	// The thorough search may prove an ambiguity that precedence can then settle.
	unproved := map[signature]bool{}
	for rounds := maxRounds; ; rounds-- {
		s := m.newSearch(closingEffort, policy.Allow)
		s.isFutile = func(c lalr.Conflict) bool { return unproved[m.draft.signature(c, false)] }
		left, err := analyse(s, m.draft, cause.Options{Thorough: true})
		if err != nil {
			return nil, err
		}
		unproved = m.draft.unproved(left.Groups)
		if len(m.applied) > 0 && r.Scanner != nil && len(left.Groups)+len(left.Hidden) > 0 {
			r.Scanner, _ = scanner.Build(m.draft.g) // its tokens may be in another order
		}
		left.addSpeller(r)
		made := len(m.applied)
		if rounds > 0 {
			err = m.mendLeft(left)
		}
		if err == nil && len(m.applied) == made && policy.Ask != nil {
			rounds++
			err = m.ask(left)
		}
		if err != nil {
			return nil, err
		}
		if len(m.applied) == made {
			return &Outcome{m.draft.tree.Print(), m.applied, left, left.further(policy.Allow)}, nil
		}
	}
}

// unproved returns the signatures of which no conflict has been proved an ambiguity.
func (d *draft) unproved(groups []Group) map[signature]bool {
	set := map[signature]bool{}
	for _, g := range groups {
		for _, c := range g.Conflicts {
			s := d.signature(c.Conflict, false)
			soFar, isKnown := set[s]
			set[s] = c.Cause != cause.Ambiguity && (soFar || !isKnown)
		}
	}
	return set
}

// A mender makes fixes one after another.
type mender struct {
	ctx context.Context
	Policy
	draft    *draft
	applied  []Fix
	failed   map[signature]bool // conflicts for which a pass has found nothing
	declined map[signature]bool // and those that the user has chosen to leave
}

func (m *mender) newSearch(e effort, allowed Need) *search {
	e.allowed = allowed
	return newSearch(m.ctx, e)
}

// mendQuickly makes the fixes for which the quick search for causes is enough.
func (m *mender) mendQuickly(allowed Need) error {
	s := m.newSearch(mendingEffort, allowed)
	m.failed = map[signature]bool{}
	for range maxRounds {
		report, err := cause.Explain(m.ctx, m.draft.language, cause.Options{Only: func(c lalr.Conflict) bool { return !m.failed[m.draft.signature(c, false)] }})
		if err != nil {
			return err
		}
		made := len(m.applied)
		if err = m.pass(s, m.draft, report.Groups, false); err != nil || len(m.applied) == made {
			return err
		}
	}
	return nil
}

// pass takes some groups of a draft in turn. Once the text has changed, it has to find each
// group's conflicts again, and explain those anew.
func (m *mender) pass(s *search, first *draft, groups []cause.Group, thorough bool) error {
	for i := 0; i < len(groups) && s.spent < s.steps; i++ {
		group := groups[i]
		if d := m.draft; d != first {
			wanted := first.signatures(conflictsOf(&group), false)
			only := func(c lalr.Conflict) bool { return wanted[d.signature(c, false)] }
			if !slices.ContainsFunc(d.a.Conflicts, only) {
				continue
			}
			s.spent += d.size()
			report, err := cause.ExplainGroups(m.ctx, d.language, cause.Options{Only: only, Thorough: thorough}, nil)
			if err != nil {
				return err
			}
			group = report.Groups[0]
		}
		if group.Settled {
			continue
		}
		f := s.best(s.fixesFor(m.draft, group, len(groups)-i).Fixes)
		if f != nil && f.Kind == Operators && m.Allow&^s.allowed&Guess != 0 {
			f = nil // they are better ranked all at once
		}
		if f != nil && f.Kind != GLR {
			if m.apply(*f); f.Kind == Operators {
				clear(m.failed) // the shift of an operator can be kept only once that is ranked
			}
			continue
		}
		for _, c := range group.Conflicts {
			m.failed[m.draft.signature(c.Conflict, false)] = true
		}
	}
	return nil
}

func conflictsOf(g *cause.Group) (list []lalr.Conflict) {
	for _, c := range g.Conflicts {
		list = append(list, c.Conflict)
	}
	return list
}

// best returns the first of some fixes that may be made without asking, or nil. Of
// several rankings of operators it takes the one that settles the most.
func (s *search) best(fixes []Fix) (best *Fix) {
	for i := range fixes {
		switch f := &fixes[i]; {
		case !s.allows(f) || len(f.Edits) == 0:
		case best == nil, best.Kind == Operators && f.Kind == Operators && len(f.result.a.Conflicts) < len(best.result.a.Conflicts):
			best = f
		}
	}
	return best
}

// mendLeft makes the fixes that an analysis of the present draft has found.
func (m *mender) mendLeft(left *Analysis) error {
	s, first := m.newSearch(mendingEffort, m.Allow), m.draft
	var later []cause.Group
	var glr *Fix
	for _, g := range left.Groups {
		switch f := s.best(g.Fixes); {
		case f == nil || g.Settled:
		case f.Kind == GLR:
			if glr == nil || f.Cures && !glr.Cures {
				glr = f
			}
		case m.draft == first:
			m.apply(*f)
		default:
			later = append(later, g.Group)
		}
	}
	for _, h := range left.Hidden {
		if f := s.best(h.Fixes); f != nil && m.draft == first {
			m.apply(*f)
		}
	}
	if glr != nil && m.draft == first {
		m.apply(*glr)
	}
	return m.pass(s, first, later, true)
}

// ask puts the decisions of an analysis to the user, until one is answered with a fix.
func (m *mender) ask(left *Analysis) error {
	made := len(m.applied)
	put := func(q Question, d *Decision, fixes []Fix, own []signature) error {
		isNew := slices.ContainsFunc(own, func(s signature) bool { return !m.declined[s] })
		if len(m.applied) > made || !isNew || d == nil || d.Readings[0].Fix < 0 {
			return nil
		}
		reading, err := m.Ask(left, q)
		if err == nil && reading >= 0 && d.Readings[reading].Fix >= 0 {
			m.apply(fixes[d.Readings[reading].Fix])
			return nil
		}
		for _, s := range own {
			m.declined[s] = true
		}
		return err
	}
	asked := m.draft
	for i := range left.Groups {
		if g := &left.Groups[i]; g.SameAs == nil {
			own := slices.Collect(maps.Keys(asked.signatures(conflictsOf(&g.Group), false)))
			if err := put(Question{Group: g}, g.Decision, g.Fixes, own); err != nil {
				return err
			}
		}
	}
	for i := range left.Hidden {
		h := &left.Hidden[i]
		if err := put(Question{Hidden: h}, h.Decision, h.Fixes, []signature{asked.contest(h.State, h.Token, h.Rule, false)}); err != nil {
			return err
		}
	}
	return nil
}

func (m *mender) apply(f Fix) {
	if f.result == nil {
		f.result = m.draft.edited(m.ctx, f.Edits, m.draft.flag)
	}
	if f.result != nil {
		f.result.isTentative = false
		m.draft, m.applied = f.result, append(m.applied, f)
	}
}

// further returns what the best decision of each group needs, beyond what is allowed.
func (a *Analysis) further(allowed Need) (needs Need) {
	add := func(fixes []Fix) {
		if i := slices.IndexFunc(fixes, func(f Fix) bool { return f.IsDecision() && !f.IsAlternative }); i >= 0 {
			needs |= fixes[i].Needs
		}
	}
	for _, g := range a.Groups {
		if !g.Settled {
			add(g.Fixes)
		}
	}
	for _, h := range a.Hidden {
		add(h.Fixes)
	}
	if needs&^allowed == 0 {
		return 0
	}
	return needs | allowed
}
