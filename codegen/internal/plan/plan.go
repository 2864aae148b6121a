// Package plan says, for each reduction, which actions run on which values and where
// each value lives. A back end only prints that. For the variant without x of
//
//	s: x? y { $$ = f($1, $2) }
//
// with Go types as tags, the steps are
//
//	Start   a variable for $1, as zero
//	Load    $2 from the first slot
//	Start   $$, as zero, since the action assigns it
//	Run     the action
//	Store   $$ in the first slot
//
// A slot is an entry of the parser's stack. A written rule, shorthand and %inline all
// become such steps in the same way (build.go), and those that nothing needs are then
// dropped (prune.go). The rest is decided for the parser as a whole: where the values
// of each Go type are kept (types.go), and which members of yySymType have to be
// copied (copies.go).
package plan

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/below"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Plan is that of one parser.
type Plan struct {
	Reductions           []*Reduction // of the rules that need more than a pop, in order
	Initial, AfterReduce *Reduction   // or nil

	Types  *Types
	Copies *Copies

	Choices    int  // the most that one rule leaves to be made while parsing
	SpansForms bool // some step works out the location of several slots
	SpansEmpty bool // and some such location has Parts
	SetsSpans  bool // some step writes one to them
	HasPaths   bool // some step makes the zero value of a tag such as <node.name>

	// A view is a reference that sees a value under a Go type that it is not held as.
	ChangesViews bool     // an action may change a value through one
	Converted    []string // the types that views and open values are converted to

	Spellings []string       // of all Go types that the steps name, in order of first use
	TypeLines map[string]int // a line that has each

	scope       *declared.Scope
	memberTypes map[string]string // by the members' names in Go
}

// All returns the Reductions and the hooks.
func (p *Plan) All() []*Reduction {
	return slices.DeleteFunc(append(slices.Clip(p.Reductions), p.Initial, p.AfterReduce), func(r *Reduction) bool { return r == nil })
}

// Names holds the names that depend on the parser's prefix.
type Names struct {
	// Variables maps the spelling of each of GoyaccVariables to its name there.
	Variables map[string]string

	// Holders are the parser's types that have a yySymType inside them, itself included.
	Holders []string
}

// GoyaccVariables are those whose mention in an action changes the code around it.
var GoyaccVariables = []string{"yyVAL", "yyDollar", "yyS", "yyp", "yypt", "yystate", "yyrcvr", "yylex", "yynt", "yytoken"}

// A Reduction is what happens when one rule is reduced.
type Reduction struct {
	Number spec.RuleID
	Rule   *spec.Rule // nil for %initial-action and %after-reduce
	Line   int
	Before int // the symbols that goyacc's yyDollar spans
	Steps  []Step
	Result *Value

	IsFlat         bool // it has nothing inlined
	OnlyPassesOn   bool // its action is $$ = $1, which leaves the slot as it is
	Steers         bool // an action may change the lookahead, or end a recovery
	AssignsInPlace bool // its action ends in $$ = x and has no other $$, so that can be the slot itself
	Unpins         bool // the slot of $$ may hold the pointer of a Pinned value, which has to go

	Named         map[string]bool // which of GoyaccVariables its actions mention
	Distinct      Members         // those in which $$ may come to differ from the first slot
	Assigned      string          // one of them that is assigned before anything reads it, or ""
	assignsWhole  bool            // an action may change a yySymType as a whole, or let other code do so
	CapturesStack bool            // a function literal that may run later sees a slot
}

// Runs yields the steps that run an action, those in branches too.
func (r *Reduction) Runs(yield func(*Run) bool) {
	eachStep(r.Steps, func(s Step) bool {
		run, ok := s.(*Run)
		return !ok || yield(run)
	})
}

// A planner holds what is known of the grammar as a whole.
type planner struct {
	*Plan
	*spec.Grammar
	names   Names
	recipes []recipe.Recipe
	below   below.Symbols

	reach       reach
	unassigned  []action.Tag // the members that some rule may leave as the shift or an empty rule set them
	neededLists map[spec.SymbolID]bool
}

// New returns the plan for the parser of an automaton.
func New(a *lalr.Automaton, names Names) *Plan {
	g := a.Grammar
	p := &planner{Plan: &Plan{TypeLines: map[string]int{}, scope: &detail.Of(g).Scope}, Grammar: g, names: names, recipes: detail.Of(g).Recipes, below: below.Symbols{Automaton: a}}
	p.memberTypes = map[string]string{}
	for _, member := range g.Go.Members {
		p.memberTypes[member.Field] = member.Type
	}
	p.Types = p.findTypes()
	p.reach = p.findReach()

	reductions := make([]*Reduction, 0, len(g.Rules)+2)
	for id := range spec.RuleID(len(g.Rules)) {
		if g.Rules[id].Origin.Kind != spec.StartSymbol {
			reductions = append(reductions, p.build(id))
		}
	}
	p.Initial, p.AfterReduce = p.buildHook(g.Go.InitialAction, InLval), p.buildHook(g.Go.AfterReduce, InResult)
	for _, hook := range []*Reduction{p.Initial, p.AfterReduce} {
		if hook != nil {
			reductions = append(reductions, hook)
		}
	}
	p.markUses(reductions)
	p.placeTypes()
	for _, r := range reductions {
		p.placeValues(r)
	}
	p.Copies = p.findCopies(reductions)
	p.keepNeeded(reductions)
	return p.Plan
}

// tagOf returns the tag of a symbol. A mid-rule action without one has the Go type under which it sets $$.
func (p *planner) tagOf(id spec.SymbolID) action.Tag {
	if goType := p.Types.bySymbol[id]; goType != "" {
		return action.Tag{Type: goType}
	}
	return TagOf(&p.Symbols[id])
}

// symbolAt returns a symbol that stands for all those that can be at some depth of the
// stack when a rule is reduced. That is $end, which has no tag, if their tags differ.
func (p *planner) symbolAt(rule spec.RuleID, depth int) spec.SymbolID {
	symbols := p.below.At(rule, depth)
	differs := func(s spec.SymbolID) bool {
		a, b := p.tagOf(s), p.tagOf(symbols[0])
		return a != b && !(a.IsType() && b.IsType() && p.sameType(a.Type, b.Type))
	}
	if len(symbols) == 0 || slices.ContainsFunc(symbols, differs) {
		return spec.End
	}
	return symbols[0]
}

// TagOf returns the tag that a symbol is declared with.
func TagOf(s *spec.Symbol) action.Tag {
	return action.Tag{Member: s.Tag.Member, Type: s.Tag.Type, Direct: s.Tag.Direct}
}

func (p *planner) sameType(a, b string) bool {
	return a != "" && b != "" && p.scope.Same(a, b) == declared.Yes
}
