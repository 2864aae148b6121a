package runtime

// What follows stands in for the code that the generator would write for
// sample.y, but for the tables, which it does write: see sampletables.go.

// The features are variables here, so that tests can switch them.
var (
	yyWithVerbose   = false
	yyWithExact     = false
	yyWithDetail    = false
	yyWithRepair    = false
	yyWithPool      = true
	yyWithLocations = true
	yyWithSpans     = true
)

type yyPosition = yyLocation

type yySymType struct {
	yyloc yyPosition
	n     int
}

// yySampleStart stands in for a %initial-action.
func yySampleStart(parser *yyParserImpl) { parser.lval.n = 0 }

// yySampleCase returns the rule if it has an action, so that its case is taken.
func yySampleCase(rule int) int {
	if rule == 2 || rule >= 5 {
		return rule
	}
	return 0
}

// yySampleAction does the actions of sample.y the slow way, with copies of both
// $$ and $1. The slot of $$ is the first of rhs.
func yySampleAction(rule int, rhs []yySymType, result, first *yySymType) {
	*result, *first = rhs[0], rhs[0]
	switch rule {
	case 2:
		result.n = first.n + rhs[1].n
	case 5:
		result.n = first.n + rhs[2].n
	case 6:
		result.n = rhs[2].n - first.n
	case 7:
		result.n = rhs[1].n
	}
	rhs[0] = *result
}
