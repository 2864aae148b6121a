package runtime // if yyWithScanner

import (
	__yyfmt__ "fmt"
	__yyio__ "io"
	__yysort__ "sort"
	__yystrings__ "strings"
)

// yyError is an error at a place in the text.
type yyError struct {
	Name         string // if yyWithPublic
	Offset       int    // in bytes, from 0
	Line, Column int    // from 1; the column counts bytes
	Message      string
	Err          error // what an action reported, or the *yySyntaxError, or nil

	// The column in characters, and in the units of UTF-16, which editors count. Both are from 1.
	RuneColumn, UTF16Column int

	before, after string     // the line around the place, or enough of it
	source        *yyScanner // if yyWithReader
	kind          yyErrorKind
	endsTooSoon   bool
}

// A yyErrorKind says whether more text might cure an error.
type yyErrorKind int8

const (
	yyOfAction yyErrorKind = iota // an action has reported it
	yyOfText                      // the lexer or the parser cannot take what stands at its place
	yyOfEnd                       // or the end of the text, wherever it is reported
)

// Error returns "line:column: message", after the name of the text if that has one.
func (e *yyError) Error() string {
	if yyWithPublic && e.Name != "" {
		return __yyfmt__.Sprintf("%s:%d:%d: %s", e.Name, e.Line, e.Column, e.Message)
	}
	return __yyfmt__.Sprintf("%d:%d: %s", e.Line, e.Column, e.Message)
}

// Unwrap returns Err.
func (e *yyError) Unwrap() error { return e.Err }

// Is reports io.ErrUnexpectedEOF if all that is wrong with the text is that it ends too soon.
func (e *yyError) Is(target error) bool { return e.endsTooSoon && target == __yyio__.ErrUnexpectedEOF }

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
	endsTooSoon := s.yyEndsTooSoon()
	for _, e := range list {
		e.endsTooSoon = endsTooSoon
	}
	return list
}

// Error records an error at the last token.
func (s *yyScanner) Error(message string) { s.yyReport(yyOfAction, s.Offset(), message, nil) }

// ErrorAt records an error at an offset, such as @1.Start.
func (s *yyScanner) ErrorAt(offset int, err error) {
	kind := yyOfAction
	if yyWithExact {
		if _, ok := err.(*yySyntaxError); ok {
			kind = yyOfText
		}
	}
	s.yyReport(kind, offset, err.Error(), err)
}

// SyntaxError records one, unless it only follows from an error of the lexer.
func (s *yyScanner) SyntaxError(err *yySyntaxError) { // if yyWithExact
	var offset int
	if yyWithLocations {
		offset = err.Location.Start
	} else {
		offset = s.yyStart
	}
	if s.yyCutShort && err.Token.Code == 0 {
		return
	}
	if yyWithHelp && s.yyFollowsRejection(offset) {
		return
	}
	s.yyReport(yyOfText, offset, err.Message, err)
}

// yyClaimError notes that the last error, if it has a message, is a syntax error and not one of an action.
func (s *yyScanner) yyClaimError(message string) {
	if last := len(s.yyErrors) - 1; last >= 0 && s.yyErrors[last].Message == message {
		s.yyErrors[last].kind = yyOfText
	}
}

func (s *yyScanner) yyReport(kind yyErrorKind, offset int, message string, err error) {
	if s.yyStopped || kind == yyOfText && len(s.yyErrors) == 0 && s.yyRejectUTF16() {
		return
	}
	if offset > s.yyEnd() {
		offset = s.yyEnd()
	} else if offset < 0 {
		offset = 0
	}
	if yyWithCursor && kind == yyOfAction && s.yyOffset == s.yyEnd() {
		s.yyIsInText = true // an action has found that its token does not end
	}
	e := &yyError{Offset: offset, Message: message, Err: err, kind: kind}
	e.Name = s.yyName // if yyWithPublic
	e.Line, e.Column = s.Position(offset)
	if page := s.yyPageOf(offset); page != nil {
		count := page.yyCountLine(offset-e.Column+1, offset)
		e.RuneColumn, e.UTF16Column = count.runes+1, count.utf16+1
	}
	if yyWithReader {
		s.yyBeginQuote(e)
	} else {
		s.yyQuote(e)
	}
	s.yyErrors = append(s.yyErrors, e)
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
