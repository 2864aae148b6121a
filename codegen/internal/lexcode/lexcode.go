// Package lexcode writes a lexer's automaton as Go: the method yyNext, in which
// each state is a label and a switch on the next byte, and the tables that it needs.
//
// The code is written as gofmt would have it, and does not go through jennifer: for
// thousands of states that would take longer than all the rest. For the rule
// NUMBER /[0-9]+(\.[0-9]+)?/ the state after a digit is
//
//	state1:
//		for uint(i) < uint(len(text)) && yySets[text[i]]&1 != 0 { // more digits
//			i++
//		}
//		if uint(i) < uint(len(text)) {
//			switch text[i] {
//			case '.':
//				end, rule = i, 0 // where to come back to, if no digit follows
//				i++
//				goto state2
//			}
//		} else {
//			goto slow
//		}
//		goto rule0
//
// All that is unusual goes to the label slow, where runtime/scanslow.go finds the
// match again by tables.
package lexcode

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/codegen/internal/tables"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/spec"
)

// A Config says what the lexer is to do beside matching.
type Config struct {
	Names driver.Names

	// Effects holds, by rule, what happens once it has matched.
	Effects []Effect
	AtEnd   *Effect // or nil

	Begin  []string // statements that run before each token
	Locate string   // a statement that gives lval the location from start to i, or ""
	Hooks  bool     // the lexer has yyHooks
	Modes  bool
	Reader bool // the text at hand may begin at any offset
}

// Span returns the Go for the offsets of the match in the whole text, as two operands.
func (c *Config) Span() string {
	if c.Reader {
		return c.Names.In("s.yyBase+start, s.yyBase+i")
	}
	return "start, i"
}

// offset returns the Go for the offset in the whole text of an index, as the one argument of a call.
func (c *Config) offset(index string) string {
	if c.Reader {
		return c.Names.In("s.yyBase + ") + index
	}
	return index
}

// Match is the Go for the text of the match.
const Match = "text[start:i]"

// An Effect is Go statements that see the scanner s, lval, the Match, and its code.
type Effect struct {
	Statements []string
	Calls      bool // they call code that looks at s
	Locates    bool // they use the location, and may change it
	Steers     bool // which may change code, move s's offset, or emit tokens
}

// Then returns one effect after another.
func (e Effect) Then(next Effect) Effect {
	return Effect{slices.Concat(e.Statements, next.Statements), e.Calls || next.Calls, e.Locates || next.Locates, e.Steers || next.Steers}
}

// Code is the result.
type Code struct {
	Text string // formatted declarations

	Features driver.Features // those that depend on the automaton
}

// A writer writes the code of one automaton.
type writer struct {
	Config
	automaton *scanner.Automaton
	rules     []spec.LexerRule
	facts     *facts

	text   *strings.Builder // of the piece being written
	used   map[string]bool  // labels and variables
	sets   []byteSet
	wide   []int        // the classes that have characters outside ASCII
	backTo map[int]bool // the rules that a failed longer match may fall back on
	blocks []int        // a keyword for each different effect that keywords have
	tables strings.Builder
}

// Write returns the code for an automaton.
func Write(a *scanner.Automaton, config Config) Code {
	w := &writer{Config: config, automaton: a, rules: a.Grammar.Lexer.Rules, facts: analyse(a), used: map[string]bool{}, backTo: map[int]bool{}}
	// Go refuses a label that is not used, so each piece is written before its label is.
	pieces := w.statePieces()
	pieces = append(pieces, w.rulePieces()...)
	pieces = append(pieces, w.endPieces()...)

	w.text = &strings.Builder{}
	w.line(0, "func (s *yyScanner) yyNext(lval *yySymType) (code, token int) {")
	switch {
	case w.Hooks:
		w.line(1, "text, start, i := %s", w.place()) // an emitted token is of the last match
	case w.Reader:
		w.line(1, "text, i := s.yyWindow, s.yyOffset-s.yyBase\n\tvar start int")
	default:
		w.line(1, "text, i := s.yyWindow, s.yyOffset\n\tvar start int")
	}
	for _, name := range []string{"end", "rule", "block"} {
		if w.used[name] {
			w.line(1, "var %s int", name)
		}
	}
	for _, statement := range w.Begin {
		w.line(1, "%s", statement)
	}
	if w.Hooks {
		w.line(1, "if len(s.yyEmitted) > 0 {\n\t\tgoto emitted\n\t}")
	}
	for _, p := range pieces {
		if w.used[p.label] {
			w.line(0, "%s:", p.label)
		}
		if w.used[p.label] || p.isFallenInto {
			w.text.WriteString(p.text)
		}
	}
	w.line(0, "}")
	w.writeTables()
	w.writeAutomaton()
	return Code{w.text.String() + w.tables.String(), w.features()}
}

func (w *writer) features() driver.Features {
	a := w.automaton
	isContextual := slices.ContainsFunc(w.rules, func(r spec.LexerRule) bool { return scanner.IsContextual(a.Grammar, r.Token) })
	return driver.Features{
		driver.Characters: !a.Bytes,
		driver.Bytes:      a.Bytes,
		driver.Anchors:    !slices.Equal(a.Starts, a.LineStarts),
		driver.Lookahead:  len(a.Contexts) > 0,
		driver.LineEnds:   a.ReadsEnd(),
		driver.Contextual: isContextual,
		driver.Conditions: isContextual || len(a.Contexts) > 0,
		driver.Mending:    len(w.facts.canMend) > 0,
		driver.Memo:       len(w.facts.closesCycle) > 0,
		driver.Keywords:   len(a.Keywords) > 0,
	}
}

// match returns the Go for Match. One that the slow path has found may reach past the window.
func (w *writer) match() string { return w.Names.In("s.yyText[start:i]") }

// place returns the Go for text, start and i, as the scanner has them.
func (w *writer) place() string {
	if w.Reader {
		return w.Names.In("s.yyWindow, s.yyStart-s.yyBase, s.yyOffset-s.yyBase")
	}
	return w.Names.In("s.yyWindow, s.yyStart, s.yyOffset")
}

// reload writes what follows a call that may have changed the match, or the text at hand.
func (w *writer) reload(isSlow bool) {
	if w.Reader {
		w.line(1, "text, start, i = %s", w.place())
	} else if isSlow {
		w.line(1, "start, i = s.yyStart, s.yyOffset")
	} else {
		w.line(1, "i = s.yyOffset")
	}
	if w.used["end"] {
		w.line(1, "end = 0")
	}
}

// A piece is the code under one label.
type piece struct {
	label, text  string
	isFallenInto bool
}

func (w *writer) piece(label string, write func()) piece {
	w.text = &strings.Builder{}
	write()
	return piece{label: label, text: w.text.String()}
}

// line writes a line whose format has the driver's names in it.
func (w *writer) line(indent int, format string, args ...any) {
	if strings.Contains(format, "yy") {
		format = w.Names.In(format)
	}
	w.text.WriteString(strings.Repeat("\t", indent))
	fmt.Fprintf(w.text, format+"\n", args...)
}

func (w *writer) jump(indent int, label string) {
	w.used[label] = true
	w.line(indent, "goto %s", label)
}

// codeAndNumber returns how the lexer and the parser know a rule's token.
func (w *writer) codeAndNumber(rule int) (code, number int) {
	token := w.rules[rule].Token
	return w.automaton.Grammar.Symbols[token].Code, tables.TokenNumber(token)
}
