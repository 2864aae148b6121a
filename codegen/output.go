package codegen

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
)

// An output is the file so far, and the first error in making it.
type output struct {
	text []byte
	err  error

	path, grammarPath string // for line directives; the second is "" for none
	inGrammar         bool   // the last directive names the grammar

	idleLines lineRange // see around
	nextLine  int       // the one of those that the next line would get, or 0
}

// A lineRange is some lines of the grammar, the last included.
type lineRange struct{ first, last int }

// generated adds top-level code of the generator's, whose lines are its own.
func (o *output) generated(text []byte, err error) {
	o.err = cmp.Or(o.err, err)
	if len(o.text) > 0 {
		o.text = append(o.text, '\n')
	}
	if o.inGrammar && o.grammarPath != "" {
		o.returnToOutput()
		o.text = append(o.text, '\n')
	}
	o.text, o.inGrammar = append(o.text, text...), false
}

// fromGrammar adds top-level code of the grammar's.
func (o *output) fromGrammar(pieces [][]byte, err error) {
	o.err = cmp.Or(o.err, err)
	for _, piece := range pieces {
		if len(piece) > 0 {
			o.text, o.inGrammar = append(append(o.text, '\n'), piece...), true
		}
	}
}

// clauses adds the cases that hold actions.
func (o *output) clauses(clauses [][]byte) {
	for _, clause := range clauses {
		o.text, o.nextLine = append(o.text, clause...), 0
	}
}

// beginFunction comes between the doc comment of the function that holds the actions and its first line.
func (o *output) beginFunction() {
	if o.grammarPath != "" {
		o.text = append(o.text, "//\n"...) // as gofmt parts a doc comment from a directive
	}
}

// around adds the driver's lines of the function that holds the actions.
//
// A coverage profile takes a whole function for part of the file in which it begins,
// and this one has to count as the grammar. So that its own lines do not pass for those
// of actions, they take the numbers of lines that have no code there, in turn. Only the
// calls of the lexer, which no block of coverage begins or ends on, keep their own.
func (o *output) around(lines ...driver.Line) {
	for _, line := range lines {
		switch {
		case o.grammarPath == "":
		case line.ShowsInTraces:
			o.returnToOutput()
			o.nextLine = 0
		case o.nextLine == 0 || o.nextLine > o.idleLines.last && line.HasCode():
			o.text, o.nextLine = layout.AppendDirective(o.text, o.grammarPath, o.idleLines.first), o.idleLines.first+1
		default:
			o.nextLine++
		}
		o.text, o.inGrammar = append(o.text, line.Text...), true
	}
}

// idleLines returns the longest run of the grammar's lines that have no code that could be covered.
func (g *generator) idleLines() lineRange {
	var busy []lineRange
	add := func(line int, text string) { busy = append(busy, lineRange{line, line + strings.Count(text, "\n")}) }
	for _, code := range g.Go.Declarations {
		add(code.Pos.Line, code.Text)
	}
	for _, r := range g.plan.All() {
		add(r.Line, "")
		for run := range r.Runs {
			add(run.Action.Line, run.Action.Text)
		}
	}
	if g.Lexer != nil {
		for a := range scanner.Actions(g.Lexer) {
			add(a.Line, a.Text)
		}
	}
	start := g.Rules[0].Pos.Line
	add(start+1, "")
	slices.SortFunc(busy, func(a, b lineRange) int { return a.first - b.first })
	longest, free := lineRange{start, start}, 1
	for _, b := range busy {
		if b.first-1-free > longest.last-longest.first {
			longest = lineRange{free, b.first - 1}
		}
		free = max(free, b.last+1)
	}
	return longest
}

// returnToOutput gives the next line its own number.
func (o *output) returnToOutput() {
	o.text = layout.AppendDirective(o.text, o.path, bytes.Count(o.text, []byte("\n"))+2)
}
