package spec

import (
	"fmt"
	"iter"
	"slices"

	"github.com/gaur-yacc/gaur/internal/source"
	"github.com/gaur-yacc/gaur/internal/spelling"
	"github.com/gaur-yacc/gaur/internal/syntax"
)

// MaxFileSize is the size in bytes of the largest grammar that Parse reads.
const MaxFileSize = 32 << 20

// Parse reads and checks a grammar from which a parser is to be generated.
// The filename is only for messages. An error has the type [Diagnostics].
func Parse(filename string, data []byte) (*Grammar, error) {
	return read(filename, data, false)
}

// ParseForAnalysis is like [Parse] for a grammar that is only to be studied,
// such as one written for Bison. It skips the directives that have no meaning
// in Go, and does not mind what language the code is in.
func ParseForAnalysis(filename string, data []byte) (*Grammar, error) {
	return read(filename, data, true)
}

// A reader turns a syntax tree into a Grammar.
type reader struct {
	g        *Grammar
	tree     *syntax.File
	errors   Diagnostics
	symbols  *symbolTable
	members  *memberTable
	rules    []rule
	starts   []syntax.Token
	elements []syntax.Element // scratch for one rule
	heads    map[string]bool  // the left sides of all rules, once asked for

	analysis      bool // the grammar is only to be studied
	foreign       bool // and shows signs of being meant for another language
	hasClause     bool // some block of code begins with a package clause
	ownRecovering bool // some block of code declares YYRECOVERING
	tagged        bool // some symbol has a tag, so every value needs one
}

func read(filename string, data []byte, analysis bool) (*Grammar, error) {
	g := &Grammar{Filename: filename}
	if len(data) > MaxFileSize {
		return nil, Diagnostics{g.Diagnosticf(Pos{1, 1}, "the file is larger than the limit of %d MiB", MaxFileSize>>20)}
	}
	g.file = source.NewFile(source.Decode(data))
	r := &reader{g: g, analysis: analysis}
	r.tree = syntax.Parse(g.file.Text, func(offset int, message string) { r.errorf(r.posAt(offset), "%s", message) })

	r.readSettings()
	r.readGoParts()
	r.declareSymbols()
	r.readRules()
	if !r.tree.Truncated {
		r.checkDefinitions()
		r.nameEndOfInput()
		r.checkTokenCodes()
		r.number()
	}
	if len(r.errors) > 0 {
		return nil, inFileOrder(r.errors)
	}
	g.Warnings = inFileOrder(g.Warnings)
	return g, nil
}

func inFileOrder(list Diagnostics) Diagnostics {
	slices.SortStableFunc(list, func(a, b Diagnostic) int { return a.Pos.Compare(b.Pos) })
	return slices.Compact(list)
}

func (r *reader) posAt(offset int) Pos {
	line, column := r.g.file.Position(offset)
	return Pos{line, column}
}

func (r *reader) pos(t syntax.Token) Pos { return r.posAt(t.Pos.Offset) }

func (r *reader) errorf(pos Pos, format string, args ...any) {
	r.refusef(false, pos, format, args...)
}

// refusef reports what stops a parser from being generated, but is only a
// warning where tolerated.
func (r *reader) refusef(tolerated bool, pos Pos, format string, args ...any) {
	list := &r.errors
	if tolerated {
		list = (*Diagnostics)(&r.g.Warnings)
	}
	if len(*list) < syntax.MaxErrors {
		*list = append(*list, r.g.Diagnosticf(pos, format, args...))
	}
}

// mayBeBisons reports whether the grammar is only to be studied, and has not
// shown that it is meant for Go.
func (r *reader) mayBeBisons() bool { return r.analysis && !r.hasClause }

// willShow reports whether the next diagnostic is early enough to be shown.
func (r *reader) willShow() bool { return len(r.errors)+len(r.g.Warnings) < maxShown }

// hint suggests the nearest name. That takes a pass over all names, which only
// the errors that will be shown are worth.
func (r *reader) hint(name string, candidates iter.Seq[string]) string {
	if !r.willShow() {
		return ""
	}
	return spelling.Hint(name, candidates)
}

func present(t syntax.Token) bool { return t.Type != 0 }

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
