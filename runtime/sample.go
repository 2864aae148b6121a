package runtime

import "reflect"

// What follows stands in for the code that the generator would write for
// sample.y, but for the tables, which it does write: see sampletables.go.

// The features are variables here, so that tests can switch them.
var (
	yyWithVerbose, yyWithExact, yyWithEarlyErrors, yyWithUndo, yyWithDetail, yyWithRepair bool
	yyWithCode, yyWithEarlyGoto, yyWithFallback, yyWithGLR, yyWithGLRHold                 bool
	yyWithOwnLocDefault, yyWithOffsetsOnly, yyWithDirectScan, yyWithHooks, yyWithModes    bool

	yyWithLentValues, yyWithTree, yyWithPublic, yyWithHelp, yyWithBytes, yyWithAnchors, yyWithContextual, yyWithMending, yyWithKeywords bool

	yyWithReader, yyWithCharacters, yyWithLookahead, yyWithConditions, yyWithMemo = true, true, true, true, true
	yyWithComplete, yyWithCursor, yyWithCandidates, yyWithDescriptions            = true, true, true, true
	yyWithScanner, yyWithTokenValues, yyWithNameValues                            = true, true, true
	yyWithLocations, yyWithLocDefault, yyWithSpans, yyWithLines                   = true, true, true, true
	yyWithPool, yyWithOneShot, yyWithMirror, yyWithTypedStacks, yyWithQueue       = true, true, true, true, true
)

// yyNoEscape reports that no action takes the address of a value on the stack,
// or of $$. Nothing can then tell whether a stack is used again.
var yyNoEscape = !yyAnyEscapes([][]string{{"yyloc", "FirstLine"}})

// yyInPlace reports that each action copies all that it can see of $$ between
// yyVAL and the stack. Otherwise yyVAL has to mirror the value on top of the
// stack at every step, as goyacc's does.
var yyInPlace = yyNoEscape

// yyChoiceCount is the most choices that one rule leaves to be made while parsing.
const yyChoiceCount = 1

// yyFallbacks holds, by the number of a keyword, that of the token it falls back to, or 0.
var yyFallbacks [len(yyToknames) + 1]uint8

// yyTakeNameCopy gives a keyword that is read as a name the value that was set for the name. If both
// values go into one interface{}, that of the name has a copy in another member.
func yyTakeNameCopy(int, *yySymType) {}

// yyTypedStacks has a field for each Go type that has a stack of its own.
type yyTypedStacks struct{}

func (*yyTypedStacks) wipe() {}

// Only actions use these.
var _ = []any{(*yyMachine).next, yySpan, yySpanOf, yySetSpan, yyAllocate, yyAssignMember, yyAddressInMember, yyWriteBack}

// sample.y has no conflict. yySides holds the actions of each, from the index in yySideStarts.
const yyFirstConflictRow = len(yyRows)

var (
	yyReadsForConflict [yyStateCount]bool

	yySides      [1]yyStateNumber
	yySideStarts [1]uint8
)

type yyPosition = yyLocation

type yySymType struct {
	yyloc yyPosition
	n     int

	yyscanner *yyScanner // while an action of the lexer runs, for the setters
	yykeyword yyKeywordMatch
}

// yyCarry copies the members that some action could read.
func yyCarry(to, from *yySymType) { to.yyloc, to.n = from.yyloc, from.n }

// yyCarryCommon copies those of them that could be read of any token, whatever its tag.
func yyCarryCommon(to, from *yySymType) { to.yyloc = from.yyloc }

// yyHasLabel reports, by rule, whether the code of the states jumps to its reduction.
var yyHasLabel [len(yyRows)]bool

// yyFusesReductions reports that the code of the states makes reductions too, always in place.
const yyFusesReductions = true

// yyMirror copies those too, and all that a pointer might show.
func yyMirror(to, from *yySymType) { *to = *from }

// yyHasMethod reports whether the method set of t has an exported name. In a
// parser each name is a constant, or the linker would keep all methods of all types.
func yyHasMethod(t reflect.Type, name string) bool {
	_, ok := t.MethodByName(name)
	return ok
}

// These stand in for a %parse-param, the api.lexer.methods, an %initial-action
// and an %after-reduce.
type (
	yySampleParam   struct{}
	yySampleMethods interface{}
)

func yySampleShare(yyLexer)         {}
func yySampleCode()                 {}
func yySampleStart(lval *yySymType) { lval.n = 0 }
func yySampleAfter(*yySymType)      {}

// yySampleCase returns the rule if it has an action, so that its case is taken.
func yySampleCase(rule int) int {
	if rule == 2 || rule >= 5 {
		return rule
	}
	return 0
}

// yySampleAction does the actions of sample.y. The slot of $$ is the first of rhs.
func yySampleAction(rule int, rhs []yySymType, result *yySymType) {
	switch rule {
	case 2:
		result.n = rhs[0].n + rhs[1].n
	case 5:
		result.n = rhs[0].n + rhs[2].n
	case 6:
		result.n = rhs[2].n - rhs[0].n
	case 7:
		result.n = rhs[1].n
	}
	rhs[0].n = result.n
}
