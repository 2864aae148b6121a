package spec

import (
	"context"
	"iter"
	"slices"
	"sync"

	"github.com/gaur-yacc/gaur/internal/basic/hidden"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/internal/text/spelling"
)

// MaxFileSize is the size in bytes of the largest grammar that Parse reads.
const MaxFileSize = 32 << 20

// Parse reads and checks a grammar from which a parser is to be generated.
// The filename is only for messages. An error has the type [Diagnostics].
func Parse(filename string, data []byte) (*Grammar, error) {
	return parse(filename, data, ForGeneration)
}

// ParseForAnalysis is like [Parse] for a grammar that is only to be studied,
// such as one written for Bison. It skips the directives that have no meaning
// in Go, and does not mind what language the code is in.
func ParseForAnalysis(filename string, data []byte) (*Grammar, error) {
	return parse(filename, data, ForAnalysis)
}

func parse(filename string, data []byte, purpose Purpose) (*Grammar, error) {
	reading, _ := Read(context.Background(), filename, data, purpose) // only cancelling it fails
	if errors := reading.Diagnostics.Errors(); len(errors) > 0 {
		return nil, errors
	}
	return reading.Grammar, nil
}

// A Purpose says what a grammar is read for.
type Purpose uint8

// The purposes, which are those of [Parse] and [ParseForAnalysis].
const (
	ForGeneration Purpose = iota
	ForAnalysis
)

// A Reading is all that could be learnt from a text, whatever is wrong with it.
type Reading struct {
	// Grammar is never nil. If there are errors it holds the symbols and rules that
	// could be read, but is unfit to build an automaton from: a nonterminal may
	// have no rules, and there may be no start symbol.
	Grammar *Grammar

	Diagnostics Diagnostics

	textDetails
}

type textDetails = hidden.Field[detail.Text]

// Tree returns the syntax tree, whose type may change in any release.
//
// Deprecated: It was only for gaur's own tools, which do without it.
func (r *Reading) Tree() any { return detail.TextOf(&r.textDetails).Tree }

// Read is like [Parse], for an editor or another tool that wants results from a
// broken grammar too. Its only error is that of a cancelled context.
func Read(ctx context.Context, filename string, data []byte, purpose Purpose) (*Reading, error) {
	g := &Grammar{Filename: filename}
	r := &reader{ctx: ctx, g: g, scope: &detail.Of(g).Scope, actions: map[*action.Action]*Action{}, analysis: purpose == ForAnalysis}
	if len(data) > MaxFileSize {
		r.errorf(Pos{1, 1}, "the file is larger than the limit of %d MiB", MaxFileSize>>20)
		reading := &Reading{Grammar: g, Diagnostics: r.errors}
		*detail.TextOf(reading) = detail.Text{Tree: &syntax.File{Source: source.NewFile(nil), Truncated: true}, Index: func() *index.Index { return &index.Index{} }}
		return reading, nil
	}
	r.file = source.NewFile(data)
	detail.Of(g).File, r.tree = r.file, syntax.Parse(ctx, r.file)
	for _, mistake := range r.tree.Errors {
		r.errorf(r.posAt(mistake.Offset), "%s%s", mistake.Message, mistake.Hint)
	}
	for _, pass := range []func(){r.readSettings, r.readGoParts, r.inferTypes, r.declareSymbols, r.readRules, r.checkTree, r.readLexer, r.expandRules, r.checkWhole, r.number} {
		if pass(); ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	g.Warnings = inFileOrder(g.Warnings)
	reading := &Reading{Grammar: g, Diagnostics: inFileOrder(slices.Concat(r.errors, g.Warnings, r.warnings))}
	*detail.TextOf(reading) = detail.Text{Tree: r.tree, Index: sync.OnceValue(r.buildIndex), OtherLanguage: r.foreign && !r.hasClause}
	return reading, nil
}

// A reader turns a syntax tree into a Grammar.
type reader struct {
	ctx      context.Context
	g        *Grammar
	tree     *syntax.File
	file     *source.File
	scope    *declared.Scope
	notes    indexNotes
	errors   Diagnostics
	warnings Diagnostics // those that do not stop generation; the others are g.Warnings
	symbols  *symbolTable
	members  *memberTable
	starts   []syntax.Token
	heads    map[string]bool // the left sides of all rules, once asked for

	written    []*alternative // those of the file and of instances, but for inlined ones
	listRules  []*alternative
	authored   []*alternative  // under %tree, those and the inlined ones that are no shorthand
	usersNames map[string]bool // what the grammar's code declares
	publicAt   Pos             // what turns api.public on
	types      *treeTypes      // or nil, without %tree
	rules      []rule          // once expanded

	actions    map[*action.Action]*Action // the public form of each
	unnumbered []operandSymbol

	lexerTokens []*symbol      // of each rule of the lexer, or nil
	wantsLines  bool           // see Lexer.Lines
	needLexer   []syntax.Token // the directives and variables that are of no use without a %lexer
	choseErrors bool           // the grammar says how errors are to be worded

	templates        map[string]*syntax.Template
	inlinedTemplates map[string]bool
	instances        []instance
	instanceDepth    int  // of the one being read
	steps            int  // of expansion
	incomplete       bool // an error has stopped expansion

	analysis  bool // the grammar is only to be studied
	foreign   bool // and shows signs of being meant for another language
	hasClause bool // some block of code begins with a package clause
	hasGo     bool // some block or %union is valid Go
	otherCode Pos  // where some code is first not
	tagged    bool // some symbol has a tag, so every value needs one
}

func inFileOrder(list Diagnostics) Diagnostics {
	slices.SortStableFunc(list, func(a, b Diagnostic) int { return a.Pos.Compare(b.Pos) })
	return slices.Compact(list)
}

func (r *reader) posAt(offset int) Pos {
	line, column := r.file.Position(offset)
	return Pos{line, column}
}

func (r *reader) pos(t syntax.Token) Pos { return r.posAt(t.Pos.Offset) }

func (r *reader) span(s syntax.Span) Span { return Span{r.posAt(s.Start), r.posAt(s.End)} }

func (r *reader) errorf(pos Pos, format string, args ...any) {
	r.refusef(false, pos, format, args...)
}

// refusef reports what stops a parser from being generated, but is only a
// warning where tolerated.
func (r *reader) refusef(tolerated bool, pos Pos, format string, args ...any) {
	if tolerated {
		r.report(&r.g.Warnings, SeverityWarning, "cannot-generate", pos, format, args...)
	} else {
		r.report(&r.errors, SeverityError, "invalid", pos, format, args...)
	}
}

// warnf reports what is legal but probably a mistake. docs/check.md lists the codes.
func (r *reader) warnf(code string, pos Pos, format string, args ...any) {
	r.report(&r.warnings, SeverityWarning, code, pos, format, args...)
}

func (r *reader) report(list *Diagnostics, severity Severity, code string, pos Pos, format string, args ...any) {
	if len(*list) < syntax.MaxErrors {
		d := r.g.Diagnosticf(pos, format, args...)
		d.Severity, d.Code = severity, code
		*list = append(*list, d)
	}
}

// willShow reports whether the next diagnostic is early enough to be shown.
func (r *reader) willShow() bool { return len(r.errors)+len(r.g.Warnings) < maxShown }

// hint suggests the nearest name. That takes a pass over all names, which only
// the errors that will be shown are worth.
func (r *reader) hint(name string, candidates iter.Seq[string]) spelling.Hint {
	if !r.willShow() {
		return ""
	}
	return spelling.Suggest(name, candidates)
}

func present(t syntax.Token) bool { return t.Type != 0 }
