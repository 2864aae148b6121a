package runtime // if yyWithScanner

import (
	__yyfmt__ "fmt"
	__yysort__ "sort"
	__yystrings__ "strings"
)

// yyError is an error at a place in the text.
type yyError struct {
	Offset       int // in bytes, from 0
	Line, Column int // from 1; the column counts bytes
	Message      string
	Err          error // what an action reported, or the *yySyntaxError, or nil

	text string
}

// Error returns "line:column: message".
func (e *yyError) Error() string { return __yyfmt__.Sprintf("%d:%d: %s", e.Line, e.Column, e.Message) }

// Unwrap returns Err.
func (e *yyError) Unwrap() error { return e.Err }

// Excerpt returns two lines: that of the error, and a caret under its place.
func (e *yyError) Excerpt() string {
	before, after := e.text[e.Offset-e.Column+1:e.Offset], e.text[e.Offset:]
	if end := __yystrings__.IndexAny(after, "\r\n"); end >= 0 {
		after = after[:end]
	}
	indent := __yystrings__.Map(func(r int32) int32 {
		if r == '\t' {
			return r
		}
		return ' '
	}, before)
	return before + after + "\n" + indent + "^"
}

// yyErrorList holds all the errors in a text, in order.
type yyErrorList []*yyError

// Error returns one line for each.
func (list yyErrorList) Error() string {
	lines := make([]string, len(list))
	for i, e := range list {
		lines[i] = e.Error()
	}
	return __yystrings__.Join(lines, "\n")
}

// Unwrap lets errors.Is and errors.As look at each.
func (list yyErrorList) Unwrap() []error {
	errs := make([]error, len(list))
	for i, e := range list {
		errs[i] = e
	}
	return errs
}

// Err returns the errors so far as a yyErrorList, or nil if there are none.
func (s *yyScanner) Err() error {
	if len(s.yyErrors) == 0 {
		return nil
	}
	list := append(yyErrorList(nil), s.yyErrors...)
	__yysort__.SliceStable(list, func(i, j int) bool { return list[i].Offset < list[j].Offset })
	return list
}

// Error records an error at the last token.
func (s *yyScanner) Error(message string) { s.yyReport(s.Offset(), message, nil) }

// ErrorAt records an error at an offset, such as @1.Start.
func (s *yyScanner) ErrorAt(offset int, err error) { s.yyReport(offset, err.Error(), err) }

// SyntaxError records one, unless it only follows from an error at the end of the text.
func (s *yyScanner) SyntaxError(err *yySyntaxError) { // if yyWithExact
	if s.yyCutShort && err.Token.Code == 0 {
		return
	}
	if yyWithLocations {
		s.yyReport(err.Location.Start, err.Message, err)
	} else {
		s.yyReport(s.yyStart, err.Message, err)
	}
}

func (s *yyScanner) yyReport(offset int, message string, err error) {
	if offset > len(s.yyText) {
		offset = len(s.yyText)
	} else if offset < 0 {
		offset = 0
	}
	line, column := s.Position(offset)
	s.yyErrors = append(s.yyErrors, &yyError{offset, line, column, message, err, s.yyText})
}

// yyOutcomeOf returns the error of a parse that has ended with a status.
func (s *yyScanner) yyOutcomeOf(status int) error {
	if yyWithQueue && status == 0 && s.yyIsAhead {
		// An action has accepted the text, and what the parser had read ahead is no part of it.
		for last := len(s.yyErrors) - 1; last >= 0; last-- {
			if s.yyErrors[last].Offset >= s.yyShownEnd {
				s.yyErrors = append(s.yyErrors[:last], s.yyErrors[last+1:]...)
			}
		}
	}
	if status != 0 && len(s.yyErrors) == 0 {
		s.Error("the parse was given up") // by an action
	}
	return s.Err()
}

// yyReject reports text that no rule matches, and returns where to go on. The
// automaton got as far as stuck, where only one token could still match, or 0.
func (s *yyScanner) yyReject(start, stuck, token int) int {
	first, size := s.yyDecode(start)
	switch {
	case token != 0 && stuck == len(s.yyText):
		s.yyCutShort = true
		s.yyReport(start, "incomplete "+yyTokname(token)+": unexpected end of input", nil)
	case token != 0:
		next, _ := s.yyDecode(stuck)
		s.yyReport(start, __yyfmt__.Sprintf("incomplete %s: unexpected %q", yyTokname(token), next), nil)
	case stuck > start+size:
		s.yyCutShort = stuck == len(s.yyText)
		s.yyReport(start, __yyfmt__.Sprintf("unexpected text %.20q", s.yyText[start:stuck]), nil)
	default:
		if size > 1 || first < 0x80 { // or else it has been reported as invalid
			s.yyReport(start, __yyfmt__.Sprintf("unexpected character %q", first), nil)
		}
		return start + size
	}
	return stuck
}
