package codegen

import (
	"bytes"
	"cmp"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/layout"
)

// An output is the file so far, and the first error in making it.
type output struct {
	text []byte
	err  error

	path, grammarPath string // for line directives; the second is "" for none
	startLine         int    // where the grammar names its start symbol
	inGrammar         bool   // the last directive names the grammar
}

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
func (o *output) clauses(clauses [][]byte, err error) {
	o.err = cmp.Or(o.err, err)
	for _, clause := range clauses {
		o.text = append(o.text, clause...)
	}
}

// around adds the driver's lines of the function that holds the actions.
//
// A coverage profile takes a whole function for part of the file in which it
// begins, and this one has to count as the grammar. So that its own lines do not
// pass for those of actions, they all go to one line there. Only the call of the
// lexer, which stack traces show and no block of coverage begins or ends on,
// keeps its place in the output.
func (o *output) around(code string) {
	for line := range strings.Lines(code) {
		switch statement := strings.TrimSpace(line); {
		case o.grammarPath == "", statement == "", strings.HasPrefix(statement, "//"):
		case strings.Contains(statement, ".Lex("), strings.Contains(statement, "Next("):
			o.returnToOutput()
		case strings.HasPrefix(line, "func "):
			o.text = append(o.text, "//\n"...) // as gofmt parts a doc comment from a directive
			fallthrough
		default:
			o.text = layout.AppendDirective(o.text, o.grammarPath, o.startLine)
		}
		o.text, o.inGrammar = append(o.text, line...), true
	}
}

// returnToOutput gives the next line its own number.
func (o *output) returnToOutput() {
	o.text = layout.AppendDirective(o.text, o.path, bytes.Count(o.text, []byte("\n"))+2)
}
