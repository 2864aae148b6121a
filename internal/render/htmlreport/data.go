package htmlreport

import (
	"encoding/binary"
	"iter"
	"path/filepath"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/written"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/internal/render/origins"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A report is what assets/model.js reads. Its shape is private to the two.
type report struct {
	File         string            `json:"file"`
	Construction lalr.Construction `json:"construction"`
	Method       string            `json:"method"`
	NumTokens    int               `json:"numTokens"`
	Starts       []spec.RuleID     `json:"starts"`
	NeverReduced []spec.RuleID     `json:"neverReduced,omitempty"`
	Symbols      []symbol          `json:"symbols"`
	Rules        []rule            `json:"rules"`
	Written      *written.Grammar  `json:"written"`
	States       []state           `json:"states"`
	Groups       []group           `json:"groups,omitempty"`
	Causes       []wordedCause     `json:"causes,omitempty"`
	NotReached   string            `json:"notReached"`

	// Sets holds each distinct set of tokens or states once, as the first and last
	// members of its runs. A grammar's keywords make one run, in hundreds of sets.
	Sets       [][]int32 `json:"sets"`
	setIDs     map[string]setID
	lookaheads cell.Memo[setID]
}

// A setID is an index into report.Sets.
type setID int

type symbol struct {
	Name     string `json:"name"`
	Declared string `json:"declared,omitempty"` // the name that an alias hides
	Line     int    `json:"line,omitempty"`
	Note     string `json:"note,omitempty"` // what a nonterminal of shorthand stands for
	Level    int    `json:"level,omitempty"`
	Assoc    string `json:"assoc,omitempty"`
	Nullable bool   `json:"nullable,omitempty"`
	First    setID  `json:"first,omitempty"`
	Follow   setID  `json:"follow,omitempty"`
}

type rule struct {
	LHS  spec.SymbolID   `json:"lhs"`
	RHS  []spec.SymbolID `json:"rhs,omitempty"`
	Line int             `json:"line"`
	Prec spec.SymbolID   `json:"prec,omitempty"`
	Text string          `json:"text,omitempty"` // as it is written, if shorthand has changed that
}

type state struct {
	Kernel     [][2]int32      `json:"kernel"`
	Next       setID           `json:"next,omitempty"`       // a transition's symbol is known from its target
	Reductions [][2]int        `json:"reductions,omitempty"` // rule and lookaheads
	Default    spec.RuleID     `json:"otherwise,omitempty"`
	Accepts    bool            `json:"accepts,omitempty"`
	Contests   []contest       `json:"contests,omitempty"`
	Input      []spec.SymbolID `json:"input,omitempty"`
	Elided     bool            `json:"elided,omitempty"`
}

// A contest is a cell that several actions wanted.
type contest struct {
	Token     spec.SymbolID `json:"token"`
	Actions   string        `json:"actions"` // as in "s5 r2"
	Overruled string        `json:"overruled,omitempty"`
}

func newReport(explained *fix.Analysis) *report {
	a := explained.Automaton
	g := a.Grammar
	r := &report{
		File:         filepath.Base(g.Filename),
		Construction: a.Construction,
		Method:       a.Construction.Title(),
		NumTokens:    g.NumTokens,
		Starts:       g.Starts,
		NeverReduced: a.NeverReduced,
		Written:      &detail.Of(g).Written,
		NotReached:   conflicts.NotReached,
		Sets:         [][]int32{{}},
		setIDs:       map[string]setID{"": 0},
	}
	r.addGroups(explained)
	r.addSymbols(g)
	for _, source := range g.Rules {
		r.Rules = append(r.Rules, rule{source.LHS, source.RHS, source.Pos.Line, source.PrecToken, source.Origin.Text})
	}
	for id := range lalr.StateID(len(a.States)) {
		r.addState(a, id, explained.Inputs[id])
	}
	return r
}

func (r *report) addSymbols(g *spec.Grammar) {
	directives := [...]string{spec.Unordered: "%precedence", spec.Left: "%left", spec.Right: "%right", spec.NonAssoc: "%nonassoc"}
	sets := lalr.NewSets(g)
	for i, source := range g.Symbols {
		id, s := spec.SymbolID(i), symbol{Name: source.String(), Line: source.Pos.Line, Note: origins.Symbol(g, spec.SymbolID(i)), Level: source.Precedence.Level}
		if source.Alias != "" {
			s.Declared = source.Name
		}
		if s.Level > 0 {
			s.Assoc = directives[source.Precedence.Assoc]
		}
		if !g.IsToken(id) {
			s.Nullable, s.First, s.Follow = sets.Nullable(id), addSet(r, sets.First(id).All()), addSet(r, sets.Follow(id).All())
		}
		r.Symbols = append(r.Symbols, s)
	}
}

func (r *report) addState(a *lalr.Automaton, id lalr.StateID, input cause.Input) {
	source := &a.States[id]
	s := state{Kernel: pairs(source.Kernel), Default: source.Default, Accepts: source.Accepts, Input: input.Tokens, Elided: input.Elided}
	targets := make([]lalr.StateID, len(source.Transitions))
	for i, t := range source.Transitions {
		targets[i] = t.To
	}
	slices.Sort(targets)
	s.Next = addSet(r, slices.Values(targets))
	for _, reduction := range source.Reductions {
		set := r.lookaheads.Get(reduction.Lookahead, func() setID { return addSet(r, reduction.Lookahead.All()) })
		s.Reductions = append(s.Reductions, [2]int{int(reduction.Rule), int(set)})
	}
	for _, c := range cell.Contests(a, id) {
		s.Contests = append(s.Contests, contest{c.Token, cell.Join(c.Actions, cell.Action.String, " "), cell.Join(c.Overruled, cell.Action.String, " ")})
	}
	r.States = append(r.States, s)
}

func pairs(items []lalr.Item) [][2]int32 {
	list := make([][2]int32, len(items))
	for i, item := range items {
		list[i] = [2]int32{int32(item.Rule), item.Dot}
	}
	return list
}

// addSet returns the number of a set, whose members come in increasing order.
func addSet[T ~int32](r *report, members iter.Seq[T]) setID {
	var runs []int32
	for member := range members {
		if n, last := int32(member), len(runs)-1; last > 0 && runs[last] == n-1 {
			runs[last] = n
		} else {
			runs = append(runs, n, n)
		}
	}
	var key []byte
	for _, n := range runs {
		key = binary.LittleEndian.AppendUint32(key, uint32(n))
	}
	id, ok := r.setIDs[string(key)]
	if !ok {
		id = setID(len(r.Sets))
		r.setIDs[string(key)], r.Sets = id, append(r.Sets, runs)
	}
	return id
}
