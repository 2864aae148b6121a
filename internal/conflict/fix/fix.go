// Package fix finds the edits to a grammar's text that remove its conflicts.
//
// [Analyse] returns each group of conflicts with what is at stake and its fixes, for every
// report, the editor and package lalr/explain. [All] makes the best fixes one after
// another, for gaur fix.
//
// A fix is made of steps, each of which is something that an expert would try,
// such as to inline a nonterminal. No step is trusted. Its edits are made in a
// copy of the text, called a draft, which is read and built again (draft.go). If
// conflicts are left, further steps are tried on the draft (search.go). For
//
//	array: '[' maybe_items maybe_comma ']' ;
//	maybe_items: %empty | items ;
//	items: ITEM | ITEM ',' items ;
//
// turning items round only moves the conflict to maybe_items, and inlining that
// removes it. Precedence would remove it too, but loses '[' ITEM ',' ']'.
//
// A fix is then judged (judge.go). It is safe if each input that was accepted runs the
// same actions, in the same order relative to each other and to the lexer. That is proved
// on the two automata (lockstep.go), given what the actions can tell (effects.go). To rank
// operators on which languages agree is safe too (operators.go). Any other fix has a [Need],
// and is a [Decision] for the user. Sentences (samples.go) show what it changes and costs.
//
// No wording here has the words that scripts look for in y.output, since it goes there too.
package fix

import (
	"context"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Subject is a grammar to be fixed: its text, and what has been built from that.
type Subject struct {
	Tree      *syntax.File
	Automaton *lalr.Automaton
	Scanner   *scanner.Automaton // or nil
}

// An Analysis is all that there is to say about a grammar's conflicts.
type Analysis struct {
	Automaton *lalr.Automaton
	Source    *source.File  // which the edits apply to; nil if the text is not at hand
	Groups    []Group       // those that refuse a sentence first, then the largest
	Hidden    []Hidden      // only a thorough search of all conflicts looks for these
	Inputs    []cause.Input // by state

	// IsQuick reports that the search had a small budget, so that gaur explain may find more.
	IsQuick bool

	// Speller turns tokens into text. It is nil unless the grammar has a %lexer.
	Speller *scanner.Speller
}

// A Group is a group of conflicts with its fixes.
type Group struct {
	cause.Group

	// Fixes holds the best first. Each is for the text as it is, so make only one.
	Fixes []Fix

	// Decision is nil if there is a safe cure, or nothing to choose between.
	Decision *Decision

	// SameAs is nil, or the lead of an earlier group whose Decision settles this one too.
	SameAs *cause.Conflict

	// Harmful holds a change that would remove the conflicts, and that one may well
	// think of, but that loses a sentence.
	Harmful *Harm

	// Advice is "", or says how to rewrite by hand what no fix cures.
	Advice string

	// Unfinished reports that the budget ran out before all fixes had been tried.
	Unfinished bool
}

// A Hidden is a conflict that precedence hides, with the fixes that make the parser accept its sentence.
type Hidden struct {
	cause.Hidden
	Fixes []Fix

	// Decision is nil if there is a safe cure, or no fix that the user can choose.
	Decision *Decision
}

// Cure returns a few words on what to do, which begin with a verb.
func (h *Hidden) Cure() string {
	if len(h.Fixes) == 0 {
		return "rewrite the rules so that they begin alike, or take out the precedence and add %glr-parser"
	}
	f, how := h.Fixes[0], "as gaur explain shows"
	if f.IsSafe() {
		how = "as gaur fix does"
	} else if f.IsDecision() {
		how = "as gaur fix " + f.Needs.Flag() + " does"
	}
	return strings.ToLower(f.Title[:1]) + f.Title[1:] + ", " + how
}

// A Fix is a change that has been made to a copy of the text and seen to help.
type Fix struct {
	Kind    Kind     // that of its first step
	Title   string   // "Inline generics"
	Changes []Change // the edits in words
	Notes   []string // whole sentences, on what it does to inputs and actions

	// Edits is empty only where the fix is a flag of the command line.
	Edits []source.Edit

	// Cures is false if some of the group's conflicts are still a fault afterwards.
	Cures bool

	// Needs holds the decisions that it takes.
	Needs Need

	// Doubt is "", or a sentence on what the author must check first. Such a fix may make
	// actions build wrong values, and so is never made for the author.
	Doubt string

	// IsAlternative reports that it is there only as the second reading of a Decision.
	IsAlternative bool

	// Setting is nil unless the fix is a cure, and only precedence or a construction.
	Setting *Setting

	acceptsRefused bool     // the parser then accepts the sentence that it refuses now
	from           *attempt // before its last step
	result         *draft   // or nil, if that has not been built
}

// A Setting is a fix in the terms of package lalr/explain, whose Fix has the same fields.
type Setting struct {
	Construction lalr.Construction
	Levels
	Keeps            lalr.ActionKind
	Settles, Changes int
}

// IsSafe reports whether a plain gaur fix may make the change.
func (f Fix) IsSafe() bool { return f.Doubt == "" && f.Needs == 0 && len(f.Edits) > 0 }

// IsDecision reports whether gaur fix makes the change only if the user says so.
func (f Fix) IsDecision() bool { return f.Doubt == "" && f.Needs != 0 && len(f.Edits) > 0 }

// Caveat returns "", or a sentence on what stands between a fix and its being made.
func (f Fix) Caveat() string {
	switch {
	case !f.IsDecision():
		return f.Doubt
	case f.IsAlternative:
		return "Choose it in gaur fix -i."
	}
	return "It needs gaur fix " + f.Needs.Flag() + "."
}

// A Change is an edit in words, in three parts so that its Code can stand out.
type Change struct {
	Before string `json:"before"`
	Code   string `json:"code"`
	After  string `json:"after"`
}

// A Harm is a change that makes the parser refuse a sentence.
type Harm struct {
	Title string
	Lost  sentences.Sentence
}

// A Kind is a sort of fix. Its values appear in JSON, and keep their meaning.
type Kind string

// The kinds.
const (
	Inline       Kind = "inline"
	SplitEmpty   Kind = "split-empty"
	TurnList     Kind = "turn-list"
	TrailingList Kind = "trailing-list"
	OneItem      Kind = "one-item"
	EmptyItem    Kind = "empty-item"
	Duplicate    Kind = "duplicate-rule"
	Redundant    Kind = "redundant-rule"
	MoveAction   Kind = "move-action"
	ShareAction  Kind = "share-action"
	Operators    Kind = "operators"
	Precedence   Kind = "precedence"
	Construction Kind = "construction"
	GLR          Kind = "glr"
)

// Analyse explains the conflicts of a grammar, and looks for
// their fixes. The zero Options ask for the quick search of y.output, which also
// suits an editor; Thorough for that of gaur explain. It fails only if ctx is cancelled.
func Analyse(ctx context.Context, r Subject, o cause.Options) (*Analysis, error) {
	e := quickEffort
	if o.Thorough {
		e = thoroughEffort
	}
	analysis, err := analyse(newSearch(ctx, e), newDraft(r.Tree, r.Automaton), o)
	if err == nil {
		analysis.addSpeller(r)
	}
	return analysis, err
}

func (a *Analysis) addSpeller(r Subject) {
	if r.Scanner != nil && len(a.Groups)+len(a.Hidden) > 0 {
		a.Speller = r.Scanner.Speller()
	}
}

func analyse(s *search, d *draft, o cause.Options) (*Analysis, error) {
	const explainShare = 70 // percent
	progress := func(int) {}
	if report := o.Progress; report != nil {
		progress, o.Progress = report, func(percent int) { report(percent * explainShare / 100) }
	}
	defer progress(100)
	var report *cause.Report
	var err error
	if s.onlyGroups {
		report, err = cause.ExplainGroups(s.ctx, d.language, o, s.isFutile)
	} else {
		report, err = cause.Explain(s.ctx, d.language, o)
	}
	if err != nil {
		return nil, err
	}
	analysis := &Analysis{Automaton: d.a, Source: d.tree.Source, Inputs: report.Inputs, IsQuick: !o.Thorough}
	for i, group := range report.Groups {
		progress(explainShare + (100-explainShare)*i/len(report.Groups))
		analysis.Groups = append(analysis.Groups, s.fixesFor(d, group, len(report.Groups)-i))
	}
	analysis.joinDecisions()
	if o.Thorough && o.Only == nil {
		analysis.Hidden = findHidden(s.ctx, d)
	}
	return analysis, s.ctx.Err()
}

// hiddenEffort is for all the hidden conflicts of a grammar. gaur check spends it too.
var hiddenEffort = effort{steps: 600_000, minDrafts: 3, sentences: 400, onlyBest: true}

// FindHidden returns the conflicts that precedence hides, with their fixes.
func FindHidden(ctx context.Context, r Subject) []Hidden {
	return findHidden(ctx, newDraft(r.Tree, r.Automaton))
}

func findHidden(ctx context.Context, d *draft) (list []Hidden) {
	s := newSearch(ctx, hiddenEffort)
	for _, h := range cause.FindHidden(ctx, sentences.New(d.a)) { // a new one, so that earlier searches change nothing
		list = append(list, s.fixesForHidden(d, h))
	}
	return list
}

// OfAutomaton is Analyse for a caller that has only an automaton. It reads the grammar's
// text again. If the grammar has been changed since it was read, there are no fixes.
func OfAutomaton(a *lalr.Automaton, o cause.Options) *Analysis {
	ctx := context.Background()
	if r, ok := subjectOf(a); ok {
		analysis, _ := Analyse(ctx, r, o)
		return analysis
	}
	if o.Progress != nil {
		defer o.Progress(100)
	}
	report, _ := cause.Explain(ctx, sentences.New(a), o)
	return OfGroups(a, report.Groups, report.Inputs)
}

// OfGroups adds the fixes of a quick search to groups that have been explained already.
func OfGroups(a *lalr.Automaton, groups []cause.Group, inputs []cause.Input) *Analysis {
	analysis := &Analysis{Automaton: a, Inputs: inputs, IsQuick: true}
	s := newSearch(context.Background(), quickEffort)
	r, hasText := subjectOf(a)
	var d *draft
	if hasText {
		d, analysis.Source = newDraft(r.Tree, a), r.Tree.Source
	}
	for i, group := range groups {
		if analysis.Groups = append(analysis.Groups, Group{Group: group}); hasText {
			analysis.Groups[i] = s.fixesFor(d, group, len(groups)-i)
		}
	}
	analysis.joinDecisions()
	analysis.addSpeller(r)
	return analysis
}

// subjectOf reports whether an automaton's grammar is still what its text says.
func subjectOf(a *lalr.Automaton) (r Subject, ok bool) {
	g, file := a.Grammar, detail.Of(a.Grammar).File
	if file == nil || len(a.Conflicts) == 0 {
		return r, false
	}
	again, _ := spec.Read(context.Background(), g.Filename, file.Apply(nil), spec.ForAnalysis)
	sameRule := func(x, y spec.Rule) bool {
		return x.LHS == y.LHS && slices.Equal(x.RHS, y.RHS) && x.PrecToken == y.PrecToken && x.Origin == y.Origin
	}
	if len(again.Diagnostics.Errors()) > 0 || !slices.Equal(again.Grammar.Symbols, g.Symbols) || !slices.EqualFunc(again.Grammar.Rules, g.Rules, sameRule) {
		return r, false
	}
	if r = (Subject{Tree: detail.TextOf(again).Tree, Automaton: a}); g.Lexer != nil {
		r.Scanner, _ = scanner.Build(g)
	}
	return r, true
}
