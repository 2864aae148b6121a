package fix

import (
	"cmp"
	"context"
	"fmt"
	"go/ast"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/audit"
	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A draft is one version of the grammar's text, with all that is made from it.
type draft struct {
	tree     *syntax.File
	g        *spec.Grammar
	a        *lalr.Automaton
	language *sentences.Language
	rulesOf  [][]spec.RuleID

	// flag is the construction that the command line has chosen over the grammar's, or "".
	flag lalr.Construction

	// The text that the user has, and the edits that have led from it to this one.
	original *source.File
	history  [][]source.Edit

	// isTentative reports that it lies between two steps of a fix. What its parser never
	// does may then be something that the user's does.
	isTentative bool

	// These are filled in when first needed.
	cost       int // what size returns
	written    *writtenRules
	sets       *lalr.Sets
	ruleNames  []string
	roles      map[spec.RuleID]role
	parsed     map[actionKey]*action.Action
	declared   map[string][]*ast.FuncDecl // what functions returns
	lexer      *reach
	effects    []bool              // by rule: what hasEffects returns
	rivalled   []bool              // by rule: what hasRival returns
	observed   []bool              // by symbol: its value may show
	dead       *[2]map[string]bool // the names of rules: see deadRules
	reachBelow []int               // by symbol: how many values below its phrase its actions look at
}

func newDraft(tree *syntax.File, a *lalr.Automaton) *draft {
	d := &draft{tree: tree, g: a.Grammar, a: a, language: sentences.New(a), rulesOf: analysis.RulesOf(a.Grammar), original: tree.Source, roles: map[spec.RuleID]role{}}
	if d.a.Construction != cmp.Or(lalr.Construction(d.g.Settings.Construction), lalr.LALR) {
		d.flag = d.a.Construction
	}
	return d
}

// edited returns the draft after some edits, or nil if that is no sound grammar.
func (d *draft) edited(ctx context.Context, edits []source.Edit, flag lalr.Construction) *draft {
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b source.Edit) int { return cmp.Or(a.Start-b.Start, a.End-b.End) })
	for i := 1; i < len(edits); i++ {
		if edits[i].Start < edits[i-1].End {
			return nil
		}
	}
	r, err := spec.Read(ctx, d.g.Filename, d.tree.Source.Apply(edits), spec.ForAnalysis)
	if err != nil || len(r.Diagnostics.Errors()) > 0 || len(r.Grammar.Warnings) > len(d.g.Warnings) || !sameStarts(d.g, r.Grammar) {
		return nil
	}
	// Under %tree the way that the rules are written is the package's API, and decides the shape of each tree.
	if detail.Of(d.g).Tree != nil && !slices.Equal(phrasesOf(d.tree), phrasesOf(detail.TextOf(r).Tree)) {
		return nil
	}
	a, err := lalr.BuildContext(ctx, r.Grammar, flag)
	if err != nil {
		return nil
	}
	next := newDraft(detail.TextOf(r).Tree, a)
	next.isTentative = true
	next.flag, next.original, next.history = flag, d.original, append(slices.Clip(d.history), edits)
	return next
}

// phrasesOf returns the left sides, symbols, actions and arrows of the rules, in order.
func phrasesOf(tree *syntax.File) (words []string) {
	for _, rule := range tree.Rules {
		words = append(words, rule.Head.Value)
		for _, e := range tree.Elements(rule) {
			if e.IsOperand() || e.Code().Type != 0 {
				words = append(words, tree.Text(e.Span))
			}
		}
	}
	return words
}

func sameStarts(a, b *spec.Grammar) bool {
	return slices.EqualFunc(a.Starts, b.Starts, func(x, y spec.RuleID) bool { return a.Name(a.Rules[x].RHS[0]) == b.Name(b.Rules[y].RHS[0]) })
}

// size is about the work of reading and building the draft, in a search's steps.
func (d *draft) size() int {
	const perState, perTransition, perByte = 40, 1, 2
	if d.cost == 0 {
		d.cost = perState*(len(d.a.States)+len(d.a.Conflicts)/4) + perByte*len(d.text())
		for i := range d.a.States {
			d.cost += perTransition * len(d.a.States[i].Transitions)
		}
	}
	return d.cost
}

func (d *draft) text() string { return d.tree.Source.Text }

func (d *draft) offset(p spec.Pos) int { return d.tree.Source.Offset(p.Line, p.Column) }

// line returns the line that an offset came from in the user's text.
func (d *draft) line(offset int) int {
	for _, edits := range slices.Backward(d.history) {
		for _, e := range edits { // in order, so that offset is already undone for all before e
			if offset >= e.Start {
				offset = max(offset-len(e.Text), e.Start) + e.End - e.Start
			}
		}
	}
	line, _ := d.original.Position(min(offset, len(d.original.Text)))
	return line
}

func (d *draft) firstSets() *lalr.Sets {
	if d.sets == nil {
		d.sets = lalr.NewSets(d.g)
	}
	return d.sets
}

// describeRule names a rule, and gives its line in the user's text.
func (d *draft) describeRule(id spec.RuleID) string {
	line := d.line(d.offset(d.g.Rules[id].Pos))
	if d.g.Symbols[d.g.Rules[id].LHS].IsMidRule() {
		return fmt.Sprint("the rule at line ", line)
	}
	return fmt.Sprintf("%s (line %d)", typeset.Printable(d.ruleName(id)), line)
}

// deadRules returns the names of the rules that the parser never reduces, and of those
// that it could not reduce by any side of its conflicts.
func (d *draft) deadRules() *[2]map[string]bool {
	if d.dead == nil {
		d.dead = &[2]map[string]bool{{}, {}}
		losers, cutOff := audit.DeadRules(d.a)
		for i, rules := range [][]spec.RuleID{slices.Concat(losers, cutOff), audit.RuledOut(d.a)} {
			for _, id := range rules {
				d.dead[i][d.ruleName(id)] = true
			}
		}
	}
	return d.dead
}

// isDead reports whether the parser never reduces any rule of an alternative.
func (d *draft) isDead(a *alternative) bool {
	return !d.isTentative && len(a.rules) > 0 && !slices.ContainsFunc(a.rules, func(id spec.RuleID) bool { return !slices.Contains(d.a.NeverReduced, id) })
}

// bringsFaults reports whether a later draft has something wrong with it that d has not: a
// dead rule, a %error example without an error, a wrong %expect, or a token with another number.
func (d *draft) bringsFaults(later *draft) bool {
	for i, dead := range later.deadRules() {
		for name := range dead {
			if !d.deadRules()[i][name] {
				return true
			}
		}
	}
	for id := spec.Unknown + 1; d.g.IsToken(id); id++ {
		symbol := d.g.Symbols[id]
		if now, ok := later.rules().symbols[symbol.Name]; !ok || later.g.Symbols[now].Code != symbol.Code && d.isRead(id) {
			return true
		}
	}
	_, badBefore := simulate.ErrorSites(d.a)
	_, badAfter := simulate.ErrorSites(later.a)
	return len(badAfter) > len(badBefore) || len(audit.UnmetExpectations(later.a)) > len(audit.UnmetExpectations(d.a))
}

// changedValues returns "", or a sentence on how a later draft gives the same code other values to
// work on. An edit can do that in passing: a token takes the tag of the precedence line that it is
// put on, and the locations go with the last @ reference.
func (d *draft) changedValues(later *draft) string {
	if d.g.Settings.Locations && !later.g.Settings.Locations {
		return "Add %locations first, since the grammar then has no @ reference, and yySymType no location."
	}
	for id := spec.Unknown + 1; d.g.IsToken(id); id++ {
		old, now := d.g.Symbols[id].Tag, later.g.Symbols[later.rules().symbols[d.g.Symbols[id].Name]].Tag
		if old.Member != now.Member || old.Type != now.Type {
			return "Check that " + spell.Symbol(d.g, id) + " may have the tag of that line, since it then has a value in lists, options and groups."
		}
	}
	return ""
}

// lowerExpect returns the step that brings the grammar's %expect and %expect-rr
// down to the conflicts that are left. It never raises a count, or adds a line.
func (d *draft) lowerExpect() (s step) {
	shiftReduce, reduceReduce := d.a.CountConflicts()
	for _, declaration := range d.tree.Declarations {
		e := declaration.Expect
		if e == nil {
			continue
		}
		found := shiftReduce
		if strings.HasSuffix(e.Directive.Value, "rr") {
			found = reduceReduce
		}
		if stated, err := strconv.Atoi(e.Count.Value); err == nil && found < stated {
			s.replace(d.tree.SpanOf(e.Count), strconv.Itoa(found))
			s.say("lower the count to ", e.Directive.Value+" "+strconv.Itoa(found), "")
		}
	}
	return s
}

// A step is a proposed change to a draft.
type step struct {
	kind    Kind
	title   string // begins with a small letter
	changes []Change
	notes   []string
	edits   []source.Edit
	flag    lalr.Construction // to build with, if the step is a flag of the command line

	// What is known to stand in the way before the step has been tried.
	needs Need
	doubt string

	// reshaped names the nonterminals whose phrases the step is meant to change.
	reshaped []string

	// These tell a lockstep how the trees before and after the step go together. It finds
	// for itself the symbols that have come or gone.
	regrouped []string          // the symbols whose own nodes are arranged anew
	formerly  map[string]string // for a new nonterminal, the symbol whose rules it has
	lifted    *alternative      // that symbol's one alternative which is inlined instead

	isForPrecedence bool // it inlines operators, so that their precedence applies
	isPartial       bool // it is worth making even if it leaves conflicts
	isAlternative   bool // as in a Fix

	addsLevels bool    // it is only precedence
	reorders   bool    // but for moving rules, which numbers them anew
	keepsShift bool    // it is to settle nothing but for the shift
	levels     *Levels // or nil
}

// keepsRules reports whether the rules have the same numbers after the step.
func (s *step) keepsRules() bool { return s.addsLevels && !s.reorders || s.kind == Construction }

func (s *step) replace(span syntax.Span, text string) {
	s.edits = append(s.edits, source.Edit{Start: span.Start, End: span.End, Text: text})
}

func (s *step) insert(offset int, text string) {
	s.replace(syntax.Span{Start: offset, End: offset}, text)
}

func (s *step) say(before, code, after string) {
	s.changes = append(s.changes, Change{before, code, after})
}
