package runtime

// What follows stands in for what the generator writes for a %lexer: here one that
// has the tokens of sample.y, and skips spaces.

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

const yyMemoStates = 1

var (
	yyModeNames  = [...]string{"initial", "other"}
	yyRunStarts  = [...]uint16{0x80, 0xC0}
	yyRunClasses = [...]uint8{0, 1}
)

func (s *yyScanner) yyNext(lval *yySymType) (code, token int) {
	for code == 0 && s.yyOffset < len(s.yyText) {
		s.yyStart = s.yyOffset
		switch c := s.yyText[s.yyStart]; {
		case c == ' ':
			s.yyOffset++
		case '0' <= c && c <= '9':
			code, lval.n, s.yyOffset = yyNUM, int(c-'0'), s.yyOffset+1
		case yyTokenNumber(int(c)) > yyUnknownCode:
			code, s.yyOffset = int(c), s.yyOffset+1
		default:
			s.yyOffset = s.yyReject(s.yyStart, s.yyStart, 0)
		}
	}
	if code == 0 {
		s.yyStart = s.yyOffset
		s.yyCheckModes()
	}
	s.yyLocate(&lval.yyloc, s.yyStart, s.yyOffset)
	return code, yyTokenNumber(code)
}

// Only generated code uses these.
var (
	_ = []any{(*yyScanner).yyClassAt, (*yyScanner).yyRevisits, (*yyScanner).yyDeliver, yyLongLook}
	_ = []any{(*yyScanner).yyQueueMatch, (*yyScanner).yyBeginValues, (*yyScanner).yySetting, (*yyScanner).yyUsingOwn, (*yyScanner).yyHandingOn, (*yyScanner).yyEndValues, (*yyScanner).yyKeywordAt, yySetIfString}
	_ = []any{yyMemo{yyHorizon: 0}, yyHooks{yyEnded: false, yyMatch: ""}, yyKeyword{"", 0, 0, 0, false}}
)
