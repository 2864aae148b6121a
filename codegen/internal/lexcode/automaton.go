package lexcode

import (
	"fmt"
	"maps"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/pack"
	"github.com/gaur-yacc/gaur/codegen/internal/tables"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/spec"
)

// This file writes the automaton as the tables that runtime/scantables.go describes.

// A literal is the fields of a struct that are not zero.
type literal []string

func (l *literal) number(field string, value int) {
	if value != 0 {
		*l = append(*l, field+": "+strconv.Itoa(value))
	}
}

func (l *literal) flag(field string, value bool) {
	if value {
		*l = append(*l, field+": true")
	}
}

func (l *literal) list(field string, values []int) {
	if len(values) > 0 {
		*l = append(*l, field+": "+tables.Int32s(values))
	}
}

func tokenNumber(token spec.SymbolID) int {
	if token == spec.End {
		return 0
	}
	return tables.TokenNumber(token)
}

// withContexts returns the automaton's states and, after them, those that only look at what follows a match.
func (w *writer) withContexts(rules []literal) []scanner.State {
	a := w.automaton
	states := slices.Clone(a.States)
	for _, rule := range slices.Sorted(maps.Keys(a.Contexts)) {
		context, first := a.Contexts[rule], len(states)
		for _, s := range context.Backwards {
			s.Next = slices.Clone(s.Next)
			for class, next := range s.Next {
				if next != scanner.None {
					s.Next[class] += int32(first)
				}
			}
			states = append(states, s)
		}
		if context.Backwards != nil {
			rules[rule].number("backwards", first)
			rules[rule].flag("endsLine", context.EndsLine)
		} else {
			s := scanner.State{Next: slices.Repeat([]int32{scanner.None}, a.Classes.Count), Accept: scanner.None}
			for _, class := range context.Forbidden {
				s.Next[class] = int32(first)
			}
			states = append(states, s)
			rules[rule].number("forbidden", first)
		}
	}
	return states
}

func (w *writer) writeAutomaton() {
	a := w.automaton
	rules := make([]literal, len(w.rules))
	for i, rule := range w.rules {
		rules[i].number("token", tokenNumber(rule.Token))
		rules[i].flag("steers", w.Effects[i].Steers)
		rules[i].flag("canMend", w.facts.canMend[i])
		rules[i].flag("isContextual", scanner.IsContextual(a.Grammar, rule.Token))
		if len(a.Keywords[i]) > 0 {
			rules[i] = append(rules[i], "keywords: "+w.Names.Of(fmt.Sprint("yyKeywords", i))+"[:]")
		}
	}
	states := w.withContexts(rules)
	offsets := w.writeMoves(states)

	w.line(0, "\nvar yyLexStates = [...]yyLexState{")
	for id, s := range states {
		w.line(1, "{%s},", strings.Join(w.stateLiteral(id, &s, offsets[id]), ", "))
	}
	w.line(0, "}\n\nvar yyLexRules = [...]yyLexRule{")
	for _, rule := range append(rules, nil) { // an array is never empty
		w.line(1, "{%s},", strings.Join(rule, ", "))
	}
	w.line(0, "}")

	var starts []int
	for mode, start := range a.Starts {
		starts = append(starts, start, a.LineStarts[mode])
	}
	w.array("yyLexStarts", "int32", starts)
	w.line(0, "\nconst yySkipsMark = %t", a.SkipsMark())
	if a.ReadsEnd() {
		w.line(0, "\nconst yyEndClass = %d", a.Classes.Of(scanner.End))
	}
}

func (w *writer) stateLiteral(id int, s *scanner.State, moves int) (l literal) {
	l.number("moves", moves)
	l.number("accept", s.Accept)
	l.flag("isWide", slices.ContainsFunc(w.wideClasses(), func(class int) bool { return s.Next[class] != scanner.None }))
	if f := w.facts; id < len(f.within) {
		l.number("within", tokenNumber(f.within[id]))
		l.flag("isBody", f.isBody[id])
		l.flag("inText", f.inText[id])
		l.list("tentative", s.Tentative)
		l.list("headEnds", s.HeadEnds)
		var needs []int
		for _, token := range f.needs[id] {
			needs = append(needs, tokenNumber(token))
		}
		l.list("needs", needs)
		l.flag("needsOne", f.needsOne[id])
	}
	return l
}

// writeMoves returns the offset of each state's.
func (w *writer) writeMoves(states []scanner.State) []int {
	var table pack.Table
	var row []pack.Entry
	for _, s := range states {
		row = row[:0]
		for class, next := range s.Next {
			if next != scanner.None {
				row = append(row, pack.Entry{Column: int32(class), Value: next + 1})
			}
		}
		table.Add(row)
	}
	offsets, cells := table.Pack()
	classes := w.automaton.Classes.Count
	classBits, entries := bits.Len(uint(classes)), make([]int, slices.Max(offsets)+classes)
	for i, cell := range cells {
		if cell.Value != 0 {
			entries[i] = int(cell.Value-1)<<classBits | int(cell.Column+1)
		}
	}
	element := "uint32"
	if classBits+bits.Len(uint(len(states))) <= 16 {
		element = "uint16"
	}
	w.line(0, "\nconst yyClassCount, yyClassBits = %d, %d", classes, classBits)
	w.array("yyLexMoves", element, entries)
	return offsets
}
