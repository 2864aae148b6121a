// Package driver fits the source of package runtime to one parser, by the
// conventions that package runtime describes.
package driver

import (
	"fmt"
	"go/format"
	"io/fs"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/runtime"
)

// A Feature is an optional part of the driver, named by its switch there.
type Feature string

// The features.
const (
	Code Feature = "yyWithCode" // states are written as code

	// Of values.
	Pool        Feature = "yyWithPool"        // grown stacks may be used again
	OneShot     Feature = "yyWithOneShot"     // and so may the parser that yyParse needs
	Reflection  Feature = "yyWithReflection"  // whether they are depends on types
	Mirror      Feature = "yyWithMirror"      // yyVAL may have to follow every step
	Closures    Feature = "yyWithClosures"    // a function literal sees yyDollar or yyS
	EarlyGoto   Feature = "yyWithEarlyGoto"   // an action sees yystate
	Choices     Feature = "yyWithChoices"     // a rule has too many options for each way to be a rule
	TypedStacks Feature = "yyWithTypedStacks" // some Go types have stacks of their own
	Views       Feature = "yyWithViews"       // an action may change a value under another type
	MemberViews Feature = "yyWithMemberViews" // and that value may be a member
	Paths       Feature = "yyWithPaths"       // the zero value of a tag such as <node.name> is needed

	// Of locations.
	Locations     Feature = "yyWithLocations"
	Spans         Feature = "yyWithSpans"         // they are of the default type
	Lines         Feature = "yyWithLines"         // which has lines and columns
	OffsetsOnly   Feature = "yyWithOffsetsOnly"   // or has not
	OwnLocDefault Feature = "yyWithOwnLocDefault" // it is the user's, and the code of the states calls it too
	LocDefault    Feature = "yyWithLocDefault"    // each reduction calls yyLocDefault
	FormSpans     Feature = "yyWithFormSpans"     // an action wants the location of a form such as x?
	EmptySpans    Feature = "yyWithEmptySpans"    // a rule has an inlined empty symbol
	SetSpans      Feature = "yyWithSetSpans"      // an inlined action may change its location

	// Of errors.
	Verbose      Feature = "yyWithVerbose"     // yyErrorVerbose starts as true
	Exact        Feature = "yyWithExact"       // they are structured, and know just what could have come
	EarlyErrors  Feature = "yyWithEarlyErrors" // since they are found before reducing
	Undo         Feature = "yyWithUndo"        // or since reductions can be undone
	Detail       Feature = "yyWithDetail"      // messages list the expected tokens
	Repair       Feature = "yyWithRepair"
	Help         Feature = "yyWithHelp" // parse.error helpful, which takes the place of Detail
	Complete     Feature = "yyWithComplete"
	Candidates   Feature = "yyWithCandidates" // Exact or Complete
	Spellings    Feature = "yyWithSpellings"  // Help or Complete
	Prefixes     Feature = "yyWithPrefixes"   // Complete or Keywords
	Descriptions Feature = "yyWithDescriptions"

	// Of looking ahead.
	Fallback    Feature = "yyWithFallback"
	Try         Feature = "yyWithTry"    // a token can be tried before anything is reduced for it
	Queue       Feature = "yyWithQueue"  // tokens may be read ahead
	Tokens      Feature = "yyWithTokens" // or may have to wait in the lexer
	GLR         Feature = "yyWithGLR"
	GLRTry      Feature = "yyWithGLRTry"      // both GLR and Try
	GLRRepair   Feature = "yyWithGLRRepair"   // both GLR and Repair
	GLRFallback Feature = "yyWithGLRFallback" // both GLR and Fallback
	GLRHold     Feature = "yyWithGLRHold"     // some state reads a token only for the sake of a conflict

	// Of a %tree.
	Tree       Feature = "yyWithTree"
	TreeSource Feature = "yyWithTreeSource" // both Tree and Scanner
	Offsets    Feature = "yyWithOffsets"    // Tree or Scanner
	Public     Feature = "yyWithPublic"

	// Of a %lexer.
	Scanner        Feature = "yyWithScanner"
	DirectScan     Feature = "yyWithDirectScan"     // the parser may call it without the interface
	SharedParams   Feature = "yyWithSharedParams"   // its actions use a %parse-param that may change
	TokenValues    Feature = "yyWithTokenValues"    // an action may give a value to another token than its own
	SetterHook     Feature = "yyWithSetterHook"     // and may do so by a setter
	NameValues     Feature = "yyWithNameValues"     // a keyword that is read as a name needs work for its value
	NameCopies     Feature = "yyWithNameCopies"     // or be kept beside the keyword's own
	KeywordRecords Feature = "yyWithKeywordRecords" // which waits until the parser reads it so
	TwoValues      Feature = "yyWithTwoValues"      // NameCopies or KeywordRecords
	LentValues     Feature = "yyWithLentValues"     // an action that emits tokens hands yylval to other code
	UnseenTypes    Feature = "yyWithUnseenTypes"    // a token's type may be an alias of string
	Modes          Feature = "yyWithModes"
	Hooks          Feature = "yyWithHooks" // its actions may do more than give a value
	Memo           Feature = "yyWithMemo"  // it may have to go back any distance
	Keywords       Feature = "yyWithKeywords"
	Characters     Feature = "yyWithCharacters" // it reads UTF-8
	Bytes          Feature = "yyWithBytes"      // or bytes
	Anchors        Feature = "yyWithAnchors"    // a pattern has a ^
	Lookahead      Feature = "yyWithLookahead"  // or asks what follows it
	LineEnds       Feature = "yyWithLineEnds"   // by a $
	Contextual     Feature = "yyWithContextual"
	Conditions     Feature = "yyWithConditions" // Lookahead or Contextual
	Mending        Feature = "yyWithMending"    // it has a token like a string, which may have a bad escape
	Reader         Feature = "yyWithReader"
	Cursor         Feature = "yyWithCursor" // both Scanner and Complete
)

// OfAutomaton holds the features that depend on a lexer's automaton.
var OfAutomaton = []Feature{Memo, Keywords, Characters, Bytes, Anchors, Lookahead, LineEnds, Contextual, Conditions, Mending}

// Features says of every feature whether a parser has it.
type Features map[Feature]bool

// A Config is what sets one driver apart from another.
type Config struct {
	Names    Names
	Features Features

	// Copies holds what returns the statements for yyCarry and its kin, given the two values as operands.
	Copies map[string]func(to, from string) []string

	Params       []Param
	LexerMethods string
	Sharing      string // the statement that hands the parameters to the lexer, or ""
}

// A Param is one more parameter of each function that parses.
type Param struct{ Name, Type string }

// A Driver is formatted Go.
type Driver struct {
	Imports []Import
	Core    string // ends in the doc comment of the function that runs the actions

	// That function, in the pieces that the grammar's code comes between.
	Function []Piece
}

// A Piece is some lines of that function, and the place that follows them, or "".
type Piece struct {
	Lines []Line
	Place string
}

// A Line is one of the function that runs the actions.
type Line struct {
	Text          string // with its line end
	ShowsInTraces bool   // it calls the user's code, and so needs its own number
}

// HasCode reports whether the line is neither empty nor a comment.
func (l Line) HasCode() bool {
	text := strings.TrimSpace(l.Text)
	return text != "" && !strings.HasPrefix(text, "//")
}

// An Import is a package that the driver uses, under a name that no user takes.
type Import struct{ Name, Path string }

// The parts of a grammar that the driver has a place for, as its markers name them.
const (
	lexerMethods = "the lexer's methods"
	sharing      = "the sharing of parameters"

	InitialAction   = "the initial action"
	WayIntoCode     = "the way into the code"
	Actions         = "the actions"
	AfterReduce     = "the code after a reduction"
	WayBackFromCode = "the way back from the code"
	TheCode         = "the code of the states"
)

// places holds those in the function that runs the actions, in order.
var places = []string{InitialAction, WayIntoCode, Actions, AfterReduce, WayBackFromCode, TheCode}

// New returns the driver of a parser. An error is a fault in package runtime.
func New(config Config) (*Driver, error) { return load(runtime.Source(), config) }

func load(source fs.FS, config Config) (*Driver, error) {
	entries, err := fs.ReadDir(source, ".")
	if err != nil {
		return nil, err
	}
	d := &Driver{}
	var texts, filled []string
	var last string // the file that holds the actions
	for _, entry := range entries {
		text, err := fs.ReadFile(source, entry.Name())
		if err != nil {
			return nil, err
		}
		// A checkout on Windows may have other line ends.
		file, err := resolve(entry.Name(), strings.ReplaceAll(string(text), "\r\n", "\n"), config)
		if err != nil {
			return nil, fmt.Errorf("the driver: %w", err)
		}
		d.Imports, filled = append(d.Imports, file.imports...), append(filled, file.places...)
		if slices.Contains(file.places, Actions) {
			last = file.text
		} else {
			texts = append(texts, file.text)
		}
	}
	slices.SortFunc(d.Imports, func(a, b Import) int { return strings.Compare(a.Path, b.Path) })
	d.Imports = slices.Compact(d.Imports)

	want := append([]string{lexerMethods, sharing}, places...)
	if !slices.Equal(slices.Sorted(slices.Values(filled)), slices.Sorted(slices.Values(want))) {
		return nil, fmt.Errorf("the driver has places for %q, and needs one for each of %q", filled, want)
	}
	return d, d.cut(strings.Join(append(texts, last), "\n"))
}

// cut formats the resolved declarations, and divides them at the places for code.
func (d *Driver) cut(declarations string) error {
	const clause = "package p\n\n"
	formatted, err := format.Source([]byte(clause + declarations))
	if err != nil {
		return fmt.Errorf("formatting the driver: %w", err)
	}
	rest := string(formatted[len(clause):])
	function := strings.LastIndex(rest, "\nfunc ") + 1
	d.Core, rest = rest[:function], rest[function:]
	for _, place := range places {
		before, after, found := strings.Cut(rest, placeMarker+place+"\n")
		if !found {
			return fmt.Errorf("the driver's place for %s is out of order, or not in its last function", place)
		}
		d.Function, rest = append(d.Function, Piece{linesOf(strings.TrimRight(before, "\t")), place}), after
	}
	d.Function = append(d.Function, Piece{Lines: linesOf(rest)})
	return nil
}

func linesOf(text string) (lines []Line) {
	for line := range strings.Lines(text) {
		statement, isMarked := strings.CutSuffix(line, traceMarker+"\n")
		if isMarked {
			line = strings.TrimRight(statement, " ") + "\n"
		}
		lines = append(lines, Line{line, isMarked})
	}
	return lines
}
