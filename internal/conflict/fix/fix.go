// Package fix finds the edits to a grammar's text that remove its conflicts.
//
// [Analyse] returns each group of conflicts with what is at stake and its fixes,
// for gaur explain and for an editor. [All] makes the best fixes one after
// another, for gaur fix.
//
// A fix is made of steps, each of which is something that an expert would try,
// such as to inline a nonterminal. No step is trusted. Its edits are made in a
// copy of the text, called a draft, which is read and built again (draft.go). If
// conflicts are left, further steps are tried on the draft (search.go). If none
// is, the two parsers are run on many sentences, and the fix is dropped if it
// loses one (judge.go). For
//
//	array: '[' maybe_items maybe_comma ']' ;
//	maybe_items: %empty | items ;
//	items: ITEM | ITEM ',' items ;
//
// turning items round only moves the conflict to maybe_items, and inlining that
// removes it. Precedence would remove it too, but loses '[' ITEM ',' ']'.
//
// No wording here has the words that scripts look for in y.output, since it goes there too.
package fix

import (
	"context"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/diagnose"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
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
	Source    *source.File    // which the edits apply to; nil if the text is not at hand
	Groups    []Group         // those that refuse a sentence first, then the largest
	Inputs    []explain.Input // by state

	// IsQuick reports that the search had a small budget, so that gaur explain may find more.
	IsQuick bool

	// Speller turns tokens into text. It is nil unless the grammar has a %lexer.
	Speller *scanner.Speller
}

// A Group is a group of conflicts with its fixes.
type Group struct {
	diagnose.Group

	// Fixes holds the best first. Each is for the text as it is, so make only one.
	Fixes []Fix

	// Harmful holds a change that would remove the conflicts, and that one may well
	// think of, but that loses a sentence.
	Harmful *Harm

	// Advice is "", or says how to rewrite by hand what no fix cures.
	Advice string

	// Unfinished reports that the budget ran out before all fixes had been tried.
	Unfinished bool
}

// A Fix is a change that has been made to a copy of the text and seen to help,
// and with which the parser refuses no sentence that could be found.
type Fix struct {
	Kind    Kind     // that of its first step
	Title   string   // "Inline generics"
	Changes []Change // the edits in words
	Notes   []string // whole sentences, on what it does to inputs and actions

	// Edits is empty only where the fix is a flag of the command line.
	Edits []source.Edit

	// Cures is false if some of the group's conflicts are still a fault afterwards.
	Cures bool

	// Doubt is "", or a sentence on what the author must decide or check first.
	Doubt string
}

// IsSafe reports whether gaur fix may make the change unasked.
func (f *Fix) IsSafe() bool { return f.Doubt == "" && len(f.Edits) > 0 }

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
func Analyse(ctx context.Context, r Subject, o explain.Options) (*Analysis, error) {
	e := quickEffort
	if o.Thorough {
		e = thoroughEffort
	}
	analysis, err := analyse(newSearch(ctx, e), newDraft(r.Tree, r.Automaton), o)
	if err == nil && r.Scanner != nil && len(analysis.Groups) > 0 {
		analysis.Speller = r.Scanner.Speller()
	}
	return analysis, err
}

func analyse(s *search, d *draft, o explain.Options) (*Analysis, error) {
	const explainShare = 70 // percent
	progress := func(int) {}
	if report := o.Progress; report != nil {
		progress, o.Progress = report, func(percent int) { report(percent * explainShare / 100) }
	}
	defer progress(100)
	groups, inputs, err := diagnose.Explain(s.ctx, d.language, o)
	if err != nil {
		return nil, err
	}
	analysis := &Analysis{Automaton: d.a, Source: d.tree.Source, Inputs: inputs, IsQuick: !o.Thorough}
	for i, group := range groups {
		progress(explainShare + (100-explainShare)*i/len(groups))
		analysis.Groups = append(analysis.Groups, s.fixesFor(d, group, len(groups)-i).Group)
	}
	return analysis, s.ctx.Err()
}

// WithoutText returns the groups of a report with what is at stake, for a caller
// that has no text to edit. They have no Fixes but those of package explain.
func WithoutText(a *lalr.Automaton, r *explain.Report) *Analysis {
	analysis := &Analysis{Automaton: a, Inputs: r.Inputs, IsQuick: true}
	for _, group := range diagnose.Assess(context.Background(), sentences.New(a), r.Groups, false) {
		analysis.Groups = append(analysis.Groups, Group{Group: group})
	}
	return analysis
}
