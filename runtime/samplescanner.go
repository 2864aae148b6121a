package runtime

// What follows stands in for what the generator writes for the actions of a %lexer. Its automaton is in sampletables.go.

// yyScannerState holds the fields of %state, and the parameters that actions use.
type yyScannerState struct{}

// yyOwnParams gives the parameters that actions assign a place, until a parse shares its own.
func (*yyScannerState) yyOwnParams() {}

// yyHomeCount is the number of different tags that tokens have.
const yyHomeCount = 1

// yyHomeOf returns the number of a token's tag, or 0 if it has none.
func yyHomeOf(code int) int {
	if code == yyNUM {
		return 1
	}
	return 0
}

func yyCopyValue(home int, to, from *yySymType) {
	if home == 1 {
		to.n = from.n
	}
}

// yyAdopt gives a token that an action has made the value own if that fits, and else its text or zero.
func yyAdopt(code int, lval *yySymType, own interface{}, _ string) {
	if code == yyNUM {
		lval.n, _ = own.(int)
	}
}

func (s *yyScanner) yyNameValue(_ int, lval *yySymType, text string) { lval.n = len(text) }

var yyModeNames = [...]string{"initial"}

// Only generated code uses these.
var (
	_ = []any{(*yyScanner).yyDeliver, yyCompleteAt, yyCompleteFrom, yyScannerFor, (*yyScanner).yyCatch}
	_ = []any{(*yyScanner).yyQueueMatch, (*yyScanner).yyBeginValues, (*yyScanner).yySetting, (*yyScanner).yyUsingOwn, (*yyScanner).yyLend, (*yyScanner).yyReading, (*yyScanner).yyEndValues, (*yyScanner).yyKeywordAt, yySetIfString}
	_ = []any{yyHooks{yyEnded: false, yyMatch: ""}, yyKeyword{"", 0, 0, 0, false}}
)
