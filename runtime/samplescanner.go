package runtime

// What follows stands in for what the generator writes for a %lexer: here one that
// has the tokens of sample.y, and skips spaces.

// yyScannerState holds the fields of %state, and the parameters that actions use.
type yyScannerState struct{}

func (*yyScannerState) yySetParams(int, ...yySampleParam) {}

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
	_ = []any{yyMemo{yyHorizon: 0}, yyHooks{yyEnded: false}, yyKeyword{"", 0, 0, 0, false}}
)
