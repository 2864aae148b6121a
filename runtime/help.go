package runtime // if yyWithHelp

import (
	__yyfmt__ "fmt"
	__yystrings__ "strings"
)

// yyOpener is a bracket, or a keyword such as "function", that has not been closed.
type yyOpener struct {
	Token, Closer yyTerminal
	Location      yyPosition // if yyWithLocations
}

// yyTexter is what a lexer implements to have the unexpected text quoted.
type yyTexter interface {
	Text() string // of the last token
}

// A yyPair says, in yyPairs, which opener a state comes after and whose closer is still to
// come. The opener is so many entries back on the stack, where 0 is the state's own. Without
// an opener, back is how many entries to pass over to get out of the state's rule.
type yyPair struct{ opener, closer, back int32 }

// yyLongestPair bounds the search for an opener, so that many errors on a deep stack take linear time.
const yyLongestPair = 2000

// openerOf returns the innermost one on a stack, or nil, and the number of its closer.
func (m *yyMachine) openerOf(frames []yyFrame) (_ *yyOpener, closer int) {
	for at, rules := len(frames)-1, 0; at > 0 && rules < yyLongestPair; rules++ {
		pair := yyPairs[frames[at].state]
		if at -= int(pair.back); pair.opener != 0 {
			open := &yyOpener{Token: yyTerminalOf(int(pair.opener), int(yyCodeOf[pair.opener])), Closer: yyTerminalOf(int(pair.closer), int(yyCodeOf[pair.closer]))}
			open.Location = m.values[at].yyloc // if yyWithLocations
			return open, int(pair.closer)
		}
	}
	return nil, 0
}

// help words an error as parse.error helpful has it.
func (m *yyMachine) help(e *yySyntaxError, lexer yyLexer, frames []yyFrame, candidates []yyCandidate) {
	e.Text, e.Message = m.textOf(lexer), "syntax error: unexpected "+yySay(e.Token, lexer)
	for i, c := range candidates {
		candidates[i].word = yySay(yyTerminalOf(c.token, int(yyCodeOf[c.token])), lexer)
	}
	if spellings, _ := yySpellingsOf(m.token, yyAnyMode, lexer); len(spellings) == 0 && __yystrings__.TrimSpace(e.Text) != "" && m.token != yyUnknownCode {
		e.Message += " " + yyQuoteText(e.Text)
	}
	open, closer := m.openerOf(frames)
	var others []yyCandidate
	for _, c := range candidates {
		if c.token != closer {
			others = append(others, c)
		}
	}
	// The end of the input, or another closer, is most likely wrong because this one is missing.
	isCut, meant := m.token == yyEofCode || yyIsCloser[m.token], 0
	if !isCut {
		meant = yyNearest(e.Text, m.token, candidates, lexer)
	}
	switch e.Open = open; {
	case open == nil:
		e.Message += yyExpecting(candidates)
	case len(others) == len(candidates):
		if e.Message += yyExpecting(candidates); isCut && m.token != closer {
			e.Message += "; " + open.place(lexer) + " is still open"
		}
	case isCut || len(others) == 0 || meant == closer:
		e.Message += ", expecting " + yySay(open.Closer, lexer) + " to close " + open.place(lexer)
	default:
		list := yyExpecting(others)
		if len(others) > 1 && __yystrings__.Contains(list, " or ") {
			list += ","
		}
		e.Message += list + " or " + yySay(open.Closer, lexer) + " to close " + open.place(lexer)
	}
	if meant != 0 {
		spellings, _ := yySpellingsOf(meant, yyAnyMode, lexer)
		e.meant, e.hint = meant, "; did you mean '"+spellings[0].text+"'?"
		e.Message += e.hint
	}
}

// addRepairs words those of an error. A hint stands for the repair that only does what it
// says, and is taken back if the repair has found that something else does better.
func (e *yySyntaxError) addRepairs() { // if yyWithRepair
	steps := e.Repairs
	agrees := len(steps) > 1 && steps[0].Kind == yyInsert && yyTokenNumber(steps[0].Token.Code) == e.meant && steps[1].Kind == yyDelete
	if steps == nil || agrees && len(steps) == 2 {
		return
	}
	if e.Message = __yystrings__.TrimSuffix(e.Message, e.hint) + yyWordRepairs(steps); agrees {
		e.Message += e.hint
	}
}

// replace tries the token that was likely meant in the place of the unexpected one. That counts
// as one edit, and comes before all others.
func (s *yySearch) replace(meant int) { // if yyWithRepair
	if stack, ok := s.advance(s.start(), meant); ok {
		s.paths = append(s.paths, yyPath{yyPlace{stack: stack}, 0, int32(meant), yyEditScore})
		s.follow(yyPath{yyPlace{stack, 1, true}, int32(len(s.paths) - 1), yyDeletion, yyEditScore})
	}
}

// yySay is yySpell for a token that a lexer may know how to write.
func yySay(t yyTerminal, lexer yyLexer) string {
	if text := yyOwnSpelling(lexer, t.Code); text != "" {
		return "'" + text + "'"
	}
	return yySpell(t)
}

// textOf returns that of the lookahead, if the lexer can tell.
func (m *yyMachine) textOf(lexer yyLexer) string {
	if yyWithQueue && m.hasText {
		return m.text
	}
	if texter, ok := lexer.(yyTexter); ok && m.token != yyEofCode {
		return texter.Text()
	}
	return ""
}

// yyQuoteText quotes a text unless it has quotes, and cuts a long one.
func yyQuoteText(text string) string {
	const most = 32
	if runes := []int32(text); len(runes) > most {
		text = string(runes[:most]) + "..."
	}
	quoted := __yyfmt__.Sprintf("%q", text)
	if inner := quoted[1 : len(quoted)-1]; text[0] == '"' && __yystrings__.Replace(__yystrings__.Replace(inner, `\\`, `\`, -1), `\"`, `"`, -1) == text {
		return text
	}
	return quoted
}

// place returns the opener and where it stands, if that is known.
func (o *yyOpener) place(lexer yyLexer) string {
	var line, column int
	line, column = o.Location.FirstLine, o.Location.FirstColumn // if yyWithLines
	if yyWithScanner && yyScannerOf(lexer) != nil {
		line, column = yyScannerOf(lexer).Position(o.Location.Start)
	}
	if line == 0 {
		return yySay(o.Token, lexer)
	}
	return __yyfmt__.Sprintf("%s at %d:%d", yySay(o.Token, lexer), line, column)
}

// yyNearest returns the candidate whose spelling the text of a token is most likely a slip for, or 0.
func yyNearest(text string, token int, candidates []yyCandidate, lexer yyLexer) (nearest int) {
	least := 0
	for _, c := range yyByLikelihood(candidates) {
		if slips := yyLikeness(text, token, c.token, lexer); slips > 0 && (nearest == 0 || slips < least) {
			nearest, least = c.token, slips
		}
	}
	return nearest
}

// yyLikeness returns 0 if the text of a token is not like the spelling of another, and otherwise less the more alike they are.
func yyLikeness(text string, token, other int, lexer yyLexer) int {
	if own, _ := yySpellingsOf(token, yyAnyMode, lexer); text == "" && len(own) > 0 {
		text = own[0].text
	}
	spellings, _ := yySpellingsOf(other, yyAnyMode, lexer)
	if len(spellings) == 0 || text == "" || len(text) > 64 {
		return 0
	}
	a, b := __yystrings__.ToLower(text), __yystrings__.ToLower(spellings[0].text)
	isWord := func(text string) bool { return text[0] == '_' || text[0] >= 0x80 || 'a' <= text[0] && text[0] <= 'z' }
	switch slips := yySlips(a, b); {
	case isWord(a) != isWord(b), text == spellings[0].text:
	case !isWord(a) && (a+a == b || a == b+b):
		return 1
	case !isWord(a) && slips == 1 && len(a)+len(b) > 3:
		return 2
	case !isWord(a):
	case slips == 0, slips == 1 && len(a)+len(b) > 4, slips == 1 && a == b[1:]+b[:1], slips == 2 && len(b) > 5:
		return 1 + slips
	}
	return 0
}

// yySlips returns how many bytes must be added, dropped, changed or swapped with a neighbour to turn one text into another.
func yySlips(a, b string) int {
	rows := make([]int, 3*(len(b)+1))
	older, old, row := rows[:len(b)+1], rows[len(b)+1:2*(len(b)+1)], rows[2*(len(b)+1):]
	for i := 0; i <= len(a); i++ {
		older, old, row = old, row, older
		for j := range row {
			if row[j] = i + j; i == 0 || j == 0 {
				continue
			}
			change, swap := old[j-1], row[j]
			if a[i-1] != b[j-1] {
				change++
			}
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				swap = older[j-2] + 1
			}
			for _, cost := range [...]int{old[j] + 1, row[j-1] + 1, change, swap} {
				if cost < row[j] {
					row[j] = cost
				}
			}
		}
	}
	return row[len(b)]
}
