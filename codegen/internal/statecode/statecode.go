// Package statecode writes an LR automaton as Go: labels and jumps inside the function
// that holds the actions. For sum: NUM | sum '+' NUM { … } it writes
//
//	yyState1: // after sum
//		yyFrames[yyTop] = yyFrame{state: 1, gotos: 0}
//		if yyrcvr.char < 0 {
//			yyTop, yytoken = yyM.next(yyTop, yyFrame{})
//		}
//		switch yytoken {
//		case 5:
//			goto yyState3
//		}
//		goto yySlow
//	yyState3: // after '+'
//		yyTop, yytoken = yyM.next(yyTop, yyFrame{state: 3, gotos: 0})
//		…
//	yyState4: // after NUM
//		…
//		yyTop, yytoken, yyrcvr.char = yyTop+1, -1, -1
//		goto yyRule2
//
// The label of a state that a token leads to shifts that token. The code takes only
// plain steps. At an error, a conflict, a full stack or a trace it jumps to yySlow,
// and the driver goes on from the same stacks. runtime/actions.go has the other half.
//
// The text is written as gofmt would have it, and does not go through jennifer: for
// thousands of states that would take longer than all the rest.
package statecode

import (
	"fmt"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/codegen/internal/tables"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Config says what the steps are to do beside moving from state to state.
type Config struct {
	Names  driver.Names
	Tables *tables.Tables

	Selection

	MayMirror  bool // the driver may have to copy yyVAL to the stack
	SwapsLexer bool // an action may assign yylex

	// Carry returns the statements that give the slot above the top the value of a token: those
	// for just that token, and those for any.
	Carry func(token spec.SymbolID) (own, common []string)

	// Reduce returns the statements of a reduction that has no action, and reports whether
	// it is one. Any other rule has a label of its own, yyRule and its number.
	// If Reduce is nil, the driver makes all reductions.
	Reduce func(rule spec.RuleID) (statements []string, isPlain bool)
}

// A Selection says which states get code. The others stay in the tables.
type Selection struct {
	Ranks []int // see [Ranks]
	Coded int   // the states with a lower rank get code
	Busy  int   // and these call the lexer themselves, which takes more code and less time
}

// Has reports whether a state gets code.
func (s *Selection) Has(id lalr.StateID) bool { return s.Ranks[id] < s.Coded }

// Code is the result.
type Code struct {
	Lines  []driver.Line
	Tables string // declarations

	// Exits holds the label that each rule with a label of its own ends in.
	Exits map[spec.RuleID]string

	ComesBack bool // it jumps to yyReduced
}

// A Labelled is a rule with a label of its own.
type Labelled struct {
	Rule   spec.RuleID
	Leaves bool // its action may change the lookahead or the recovery, so the driver has to go on from there
}

// A writer writes the code of one automaton.
type writer struct {
	Config
	*lalr.Automaton
	entry   []spec.SymbolID  // the symbol that leads to each state
	sources [][]lalr.StateID // the states that do

	blocks     []*block
	byText     map[string]*block
	ofState    []*block
	reducing   map[spec.RuleID][]lalr.StateID
	reductions map[reductionKey]*block
	gotos      map[gotoKey]*block
	origins    map[originKey][]lalr.StateID
	classes    map[string]string // the names of the tables of classes, by their content
	pending    []func()          // see named
	tables     strings.Builder
	entries    []string // see dispatch

	formats     map[string]string // see line
	callOfLexer string
}

// A block is some statements under a label, which end in a jump. Blocks of the same text are one.
type block struct {
	label     string
	comment   string
	lines     []string
	jumps     []*block // those that the lines name
	uses      int
	isOutside bool
	next      *block // where the lines run on to, or nil
}

// Write returns the code for an automaton. The driver enters it at yyJump.
func Write(a *lalr.Automaton, config Config, labelled []Labelled) Code {
	w := &writer{Config: config, Automaton: a, byText: map[string]*block{}, gotos: map[gotoKey]*block{}, origins: map[originKey][]lalr.StateID{}, classes: map[string]string{}}
	w.formats, w.reductions = map[string]string{}, map[reductionKey]*block{}
	w.callOfLexer = w.line("yyrcvr.char = yylex.Lex(yyLval)")
	w.index()
	w.writeStates()
	code, roots := Code{Exits: map[spec.RuleID]string{}, ComesBack: len(labelled) > 0}, []*block{w.jump()}
	for _, r := range labelled {
		exit := w.afterAction(r)
		code.Exits[r.Rule], roots = exit.label, append(roots, exit)
	}
	for ; len(w.pending) > 0; w.pending = w.pending[1:] {
		w.pending[0]()
	}
	if len(w.entries) > 0 {
		if w.tables.Len() > 0 {
			w.tables.WriteString("\n")
		}
		w.tables.WriteString(w.line("var yyEntries = [len(yyRows)]uint16{%s}\n", strings.Join(w.entries, ", ")))
	}
	code.Lines, code.Tables = w.layOut(roots), w.tables.String()
	return code
}

func (w *writer) index() {
	w.entry, w.sources, w.reducing = make([]spec.SymbolID, len(w.States)), make([][]lalr.StateID, len(w.States)), map[spec.RuleID][]lalr.StateID{}
	counts := make([]int, len(w.States))
	for id := range w.States {
		for _, t := range w.States[id].Transitions {
			counts[t.To]++
		}
	}
	for id, count := range counts {
		w.sources[id] = make([]lalr.StateID, 0, count)
	}
	for id := range lalr.StateID(len(w.States)) {
		for _, t := range w.States[id].Transitions {
			w.entry[t.To], w.sources[t.To] = t.Symbol, append(w.sources[t.To], id)
		}
		for _, r := range w.States[id].Reductions {
			w.reducing[r.Rule] = append(w.reducing[r.Rule], id)
		}
	}
}

// line formats a statement whose format has the driver's names in it.
func (w *writer) line(format string, args ...any) string {
	renamed, isKnown := w.formats[format]
	if !isKnown {
		renamed = w.Names.In(format)
		w.formats[format] = renamed
	}
	if len(args) == 0 {
		return renamed
	}
	return fmt.Sprintf(renamed, args...)
}

// shared returns the one block that has some content. A new one gets a label with a stem.
func (w *writer) shared(stem string, b *block) *block {
	if len(b.lines) == 0 && b.next != nil {
		return b.next
	}
	text := strings.Join(b.lines, "\n")
	if b.next != nil {
		text += "\n" + b.next.label
	}
	if w.byText[text] == nil {
		b.label = w.Names.Of(fmt.Sprint(stem, len(w.blocks)))
		w.byText[text], w.blocks = b, append(w.blocks, b)
	}
	return w.byText[text]
}

// outside returns a label that the driver or an action has.
func (w *writer) outside(name string) *block {
	label := w.line(name)
	if w.byText[label] == nil {
		w.byText[label] = &block{label: label, isOutside: true}
	}
	return w.byText[label]
}

func (b *block) add(lines ...string) { b.lines = append(b.lines, lines...) }

// jump adds a goto, with some indentation.
func (b *block) jump(indent string, to *block) {
	b.lines, b.jumps = append(b.lines, indent+"goto "+to.label), append(b.jumps, to)
}

// layOut returns the blocks that some roots lead to. One that only one other runs on to follows that, without a label.
func (w *writer) layOut(roots []*block) (lines []driver.Line) {
	add := func(text string) {
		lines = append(lines, driver.Line{Text: text + "\n", ShowsInTraces: strings.HasSuffix(text, w.callOfLexer)})
	}
	var order []*block
	labelled := map[*block]bool{}
	for work := roots; len(work) > 0; work = work[1:] {
		b := work[0]
		if b.uses++; b.uses > 1 || b.isOutside {
			continue
		}
		order, work = append(order, b), append(work, b.jumps...)
		if b.next != nil {
			work = append(work, b.next)
		}
		for _, to := range b.jumps {
			labelled[to] = true
		}
	}
	for _, b := range roots {
		labelled[b] = true
	}
	for _, b := range order {
		if !b.needsLabel(labelled) {
			continue
		}
		add(b.label + ":" + b.comment)
		for ; b != nil; b = b.next {
			for _, line := range b.lines {
				add("\t" + line)
			}
			if next := b.next; next != nil && next.needsLabel(labelled) {
				add("\tgoto " + next.label)
				break
			}
		}
	}
	return lines
}

func (b *block) needsLabel(jumpedTo map[*block]bool) bool {
	return jumpedTo[b] || b.uses > 1 || b.isOutside || b.comment != ""
}

// Indented returns statements as they stand inside braces.
func Indented(lines []string) (indented []string) {
	for _, line := range lines {
		indented = append(indented, "\t"+line)
	}
	return indented
}
