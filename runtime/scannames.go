package runtime // if yyWithNameValues

// A yyKeywordMatch is the text of a keyword that %fallback may read as a name. It then
// needs the value that the name's rule would give it, and only then may the action of
// that rule run. The generator writes yyNameValue, which has a case for each way to get it.
type yyKeywordMatch struct {
	scanner    *yyScanner
	start, end int
	code, way  int // way is 0 for any other token
	previous   int // if yyWithHooks
}

func (s *yyScanner) yyKeywordAt(start, end, code, way int) yyKeywordMatch {
	k := yyKeywordMatch{scanner: s, start: start, end: end, code: code, way: way}
	k.previous = s.yyPrevious // if yyWithHooks
	return k
}

// readAsName gives a token the value of a name. The lexer has moved on, so the name's action cannot
// change the token, the end of the match or the mode.
func (k *yyKeywordMatch) readAsName(code int, lval *yySymType) {
	if k.way == 0 || k.code != code {
		return
	}
	s, way := k.scanner, k.way
	start, offset := s.yyStart, s.yyOffset
	s.yyStart, s.yyOffset, k.way = k.start, k.end, 0
	if yyWithLocations {
		defer func(location yyPosition) { lval.yyloc = location }(lval.yyloc)
	}
	if yyWithHooks {
		defer func(previous int, emitted []yyToken) {
			s.yyPrevious, s.yyEmitted, s.yyReadsName = previous, emitted, false
		}(s.yyPrevious, s.yyEmitted)
		s.yyPrevious, s.yyEmitted, s.yyReadsName = k.previous, nil, true
	}
	if yyWithModes {
		defer func(mode int, pushes []yyPush) { s.yyMode, s.yyPushes = mode, pushes }(s.yyMode, s.yyPushes)
		s.yyPushes = []yyPush{}
	}
	if yyWithQueue {
		defer func(isAhead bool) { s.yyIsAhead = isAhead }(s.yyIsAhead)
		s.yyIsAhead = false
	}
	s.yyNameValue(way, lval, s.yySlice(k.start, k.end))
	s.yyStart, s.yyOffset = start, offset
}
