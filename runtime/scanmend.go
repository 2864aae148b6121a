package runtime // if yyWithMending

// A string with a bad escape or a control character is one mistake. To go on just after the escape would be to read the
// rest of the string as tokens, and its last quote as the start of another. So the lexer puts
// a space in the place of what is wrong. If a token then matches, that is the one that was meant.

// A yySlip is an error in such a token.
type yySlip struct {
	offset  int
	message string
}

// yyMend returns the rule of the token that was meant, or yyNone. The text for its action is in yyMended.
func (s *yyScanner) yyMend(state int) int {
	if s.yyStart < s.yyUnmendable {
		return yyNone
	}
	var slips []yySlip
	var text []byte
	var body struct{ state, offset, length int } // the last that has been passed
	look, length, offset := yyLook{rule: yyNone}, 0, s.yyStart
	for {
		if s.yyAccept(&look, state, offset) {
			length = len(text)
		}
		if yyLexStates[state].isBody && offset > s.yyStart {
			body.state, body.offset, body.length = state, offset, len(text)
		}
		if yyLexStates[state].moves == 0 || !s.yyHas(offset) {
			break
		}
		if next, size := s.yyStep(state, offset); next != yyNone {
			text = append(text, s.yySlice(offset, offset+size)...)
			state, offset = next, offset+size
			continue
		}
		if look.rule != yyNone || body.offset == 0 || s.yyEndsLine(offset) {
			break
		}
		plain := yyMove(body.state, int(yyByteClasses[' ']))
		slip := yySlip{s.yyStart, s.yyWordStuck(state, offset)}
		if first, _ := s.yyStep(body.state, body.offset); first != plain && first != yyNone {
			slip.offset = body.offset // an escape begins there
		} else if s.yyText[offset-s.yyBase] >= ' ' {
			break // which may well begin the next token
		}
		slips, text = append(slips, slip), append(text[:body.length], ' ')
		state, offset, body.offset = plain, s.yyPassSlip(plain, offset), 0
	}
	if look.rule == yyNone || !yyLexRules[look.rule].canMend {
		s.yyUnmendable = offset // or each quote of a long text might look to its end
		return yyNone
	}
	for _, slip := range slips {
		s.yyReport(yyOfText, slip.offset, slip.message, nil)
	}
	s.yyOffset, s.yyMended = look.end, string(text[:length])
	return look.rule
}

// yyPassSlip returns where a state can go on: after the character at an offset unless it takes
// that, and after any letters, digits and control characters that it does not take either.
func (s *yyScanner) yyPassSlip(state, from int) (offset int) {
	for offset = from; s.yyHas(offset) && !s.yyEndsLine(offset); {
		next, size := s.yyStep(state, offset)
		c := s.yyText[offset-s.yyBase]
		isPlain := c < ' ' || c >= 0x7F || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
		if next != yyNone || offset > from && !isPlain {
			break
		}
		offset += size
	}
	return offset
}

func (s *yyScanner) yyEndsLine(offset int) bool {
	c := s.yyText[offset-s.yyBase]
	return c == '\n' || c == '\r'
}
