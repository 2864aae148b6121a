package fix

import (
	"context"
	"slices"

	"github.com/gaur-yacc/gaur/internal/conflict/diagnose"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
)

// An Outcome is what All has done to a grammar.
type Outcome struct {
	Data    []byte // the file afterwards
	Applied []Fix  // in order; the Edits of each are for the text before it

	// Left holds the groups that the new text has, with the fixes that were not safe.
	Left *Analysis
}

// The budgets of All: for the fixes that it makes, and for those of what is left.
var (
	mendingEffort = effort{steps: 5_000_000, minDrafts: 24, sentences: thoroughEffort.sentences, onlyBest: true, onlySafe: true}
	closingEffort = effort{steps: 1_500_000, minDrafts: 4, sentences: thoroughEffort.sentences, onlyBest: true}
)

// maxRounds bounds the analyses that All makes. Few grammars need a third.
const maxRounds = 6

// All takes the best safe fix of each group, again and again until there is none.
// It adds %glr-parser only at the end, since other fixes may make that needless,
// and leaves alone the conflicts that a grammar settles with it already. It fails
// only if ctx is cancelled.
func All(ctx context.Context, r Subject) (*Outcome, error) {
	m := mender{search: newSearch(ctx, mendingEffort), draft: newDraft(r.Tree, r.Automaton), failed: map[signature]bool{}}
	for range maxRounds {
		if made := len(m.applied); m.pass() != nil || len(m.applied) == made {
			break
		}
	}
	// The thorough search may prove an ambiguity that precedence can then settle.
	m.search = newSearch(ctx, closingEffort)
	for round := 1; ; round++ {
		left, err := analyse(m.search, m.draft, explain.Options{Thorough: true})
		if err != nil {
			return nil, err
		}
		f := firstSafe(left.Groups)
		if f == nil || round == maxRounds || !m.apply(*f, nil) {
			return &Outcome{m.draft.tree.Print(), m.applied, left}, nil
		}
		if f.Kind == GLR {
			return &Outcome{m.draft.tree.Print(), m.applied, m.underGLR(left)}, ctx.Err()
		}
	}
}

// A mender makes fixes one after another.
type mender struct {
	search  *search
	draft   *draft
	applied []Fix
	failed  map[signature]bool // conflicts for which a pass has found nothing
}

// pass takes each group in turn. Once the draft has changed, it has to find the
// group's conflicts again, and explain those anew.
func (m *mender) pass() error {
	first := m.draft
	groups, _, err := diagnose.Explain(m.search.ctx, first.language, explain.Options{Only: m.isUntried})
	for i := 0; i < len(groups) && err == nil && m.search.spent < m.search.steps; i++ {
		current := groups[i : i+1]
		if d := m.draft; d != first {
			wanted := map[signature]bool{}
			for _, c := range groups[i].Conflicts {
				wanted[first.signature(c.Conflict, false)] = true
			}
			only := func(c lalr.Conflict) bool { return wanted[d.signature(c, false)] }
			if !slices.ContainsFunc(d.a.Conflicts, only) {
				continue
			}
			m.search.spent += d.size()
			current, _, err = diagnose.Explain(m.search.ctx, d.language, explain.Options{Only: only})
		}
		if len(current) > 0 && !current[0].Settled {
			m.mend(current[0], len(groups)-i)
		}
	}
	return err
}

func (m *mender) isUntried(c lalr.Conflict) bool { return !m.failed[m.draft.signature(c, false)] }

func (m *mender) mend(group diagnose.Group, waiting int) {
	g := m.search.fixesFor(m.draft, group, waiting)
	if len(g.Fixes) > 0 && g.Fixes[0].IsSafe() && g.Fixes[0].Kind != GLR && m.apply(g.Fixes[0], g.results[0]) {
		if g.Fixes[0].Kind == Operators {
			clear(m.failed) // the shift of an operator can be kept only once that is ranked
		}
		return
	}
	for _, c := range g.own {
		m.failed[m.draft.signature(c, false)] = true
	}
}

// apply makes a fix. Its result may be nil, if that has not been built.
func (m *mender) apply(f Fix, result *draft) bool {
	if result == nil {
		result = m.draft.edited(m.search.ctx, f.Edits, m.draft.flag)
	}
	if result != nil {
		m.draft, m.applied = result, append(m.applied, f)
	}
	return result != nil
}

// firstSafe returns the fix to make next, or nil. Of the offers of %glr-parser it
// prefers one that is a cure.
func firstSafe(groups []Group) (best *Fix) {
	for _, g := range groups {
		switch {
		case len(g.Fixes) == 0 || !g.Fixes[0].IsSafe() || g.Settled:
		case g.Fixes[0].Kind != GLR:
			return &g.Fixes[0]
		case best == nil || !best.Cures && g.Fixes[0].Cures:
			best = &g.Fixes[0]
		}
	}
	return best
}

// underGLR brings an analysis up to date after %glr-parser has been added. The
// automaton is the same, so the causes need not be searched for again. The fixes
// that are left lose their edits, which were for the text without that line.
func (m *mender) underGLR(before *Analysis) *Analysis {
	var explained []explain.Group
	old := map[lalr.Conflict]Group{}
	for _, g := range before.Groups {
		explained, old[g.Conflicts[0].Conflict] = append(explained, g.Group.Group), g
	}
	after := &Analysis{Automaton: m.draft.a, Source: m.draft.tree.Source, Inputs: before.Inputs}
	for _, assessed := range diagnose.Assess(m.search.ctx, m.draft.language, explained, true) {
		g := old[assessed.Conflicts[0].Conflict]
		g.Group, g.Fixes = assessed, slices.DeleteFunc(slices.Clone(g.Fixes), func(f Fix) bool { return f.Kind == GLR })
		for i := range g.Fixes {
			g.Fixes[i].Edits = nil
		}
		after.Groups = append(after.Groups, g)
	}
	return after
}
