package lexcode

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/spec"
)

// A byteSet is a set of bytes that are characters. Each that a loop needs is one bit of a table.
type byteSet [256]bool

// singleBytes returns how many bytes are characters by themselves.
func (w *writer) singleBytes() rune {
	if w.automaton.Bytes {
		return 256
	}
	return utf8.RuneSelf
}

// statePieces returns the start of each token, and then the states.
func (w *writer) statePieces() []piece {
	a := w.automaton
	var pieces []piece
	for id := range a.States {
		if w.facts.inCode[id] && !w.isFinal(id) {
			pieces = append(pieces, w.piece(fmt.Sprint("state", id), func() { w.state(id) }))
		}
	}
	begin := w.piece("begin", func() {
		if len(a.Starts) == 1 {
			w.beginMode(1, 0)
			return
		}
		w.line(1, "switch s.yyMode {")
		for mode := range slices.Backward(a.Starts) {
			if mode > 0 {
				w.line(1, "case %d:", mode)
			} else {
				w.line(1, "default:")
			}
			w.beginMode(2, mode)
		}
		w.line(1, "}")
	})
	begin.isFallenInto = true
	return append([]piece{begin}, pieces...)
}

func (w *writer) beginMode(indent, mode int) {
	start, lineStart := w.automaton.Starts[mode], w.automaton.LineStarts[mode]
	if start == lineStart {
		w.skipSpace(indent, start)
	}
	if w.line(indent, "start = i"); start != lineStart {
		w.line(indent, "if s.yyBeginsLine(%s) {", w.offset("i"))
		w.enter(indent+1, lineStart)
		w.line(indent, "}")
	}
	w.enter(indent, start)
}

// enter writes the jump to a state.
func (w *writer) enter(indent, id int) {
	switch {
	case w.facts.isSpecial[id]:
		w.jump(indent, "slow")
	case w.isFinal(id):
		w.jump(indent, fmt.Sprint("rule", w.automaton.States[id].Accept))
	default:
		w.jump(indent, fmt.Sprint("state", id))
	}
}

// skipSpace passes over plain white space without a turn through the automaton.
func (w *writer) skipSpace(indent, start int) {
	a := w.automaton
	for _, next := range a.States[start].Next {
		if next == scanner.None || w.facts.isSpecial[next] {
			continue
		}
		rule := a.States[next].Accept
		if rule == scanner.None || w.rules[rule].Token != spec.End || len(w.Effects[rule].Statements) > 0 || len(a.Keywords[rule]) > 0 {
			continue
		}
		// The state must loop on just the characters that lead to it, and have no other way on.
		if !slices.EqualFunc(a.States[start].Next, a.States[next].Next, func(in, on int32) bool { return in == next && on == next || in != next && on == scanner.None }) {
			continue
		}
		if !slices.Contains(w.wideTargets(int(next)), next) {
			w.loop(indent, w.loopSet(int(next)))
		}
		break
	}
}

// isFinal reports whether a state accepts and leads nowhere, so that it needs no code.
func (w *writer) isFinal(id int) bool {
	s := &w.automaton.States[id]
	return s.Accept != scanner.None && !slices.ContainsFunc(s.Next, func(next int32) bool { return next != scanner.None })
}

func (w *writer) loopSet(id int) (set byteSet) {
	for c := range w.singleBytes() {
		set[c] = int(w.automaton.States[id].Next[w.automaton.Classes.Of(c)]) == id
	}
	return set
}

func (w *writer) loop(indent int, set byteSet) {
	if set == (byteSet{}) {
		return
	}
	index := slices.Index(w.sets, set)
	if index < 0 {
		index, w.sets = len(w.sets), append(w.sets, set)
	}
	w.line(indent, "for uint(i) < uint(len(text)) && yySets[%d][text[i]]&%d != 0 {", index/8, 1<<(index%8))
	w.line(indent+1, "i++")
	w.line(indent, "}")
}

// wideTargets returns, for each class that has characters outside ASCII, where a state goes.
func (w *writer) wideTargets(id int) (targets []int32) {
	for _, class := range w.wideClasses() {
		targets = append(targets, w.automaton.States[id].Next[class])
	}
	return targets
}

func (w *writer) wideClasses() []int {
	if w.wide == nil && !w.automaton.Bytes {
		_, runs := w.wideRuns()
		w.wide = slices.Compact(slices.Sorted(slices.Values(runs)))
	}
	return w.wide
}

func (w *writer) state(id int) {
	s := &w.automaton.States[id]
	loops := w.loopSet(id)
	if w.facts.closesCycle[id] {
		w.line(1, "if %s < s.yyHorizon {", strings.ReplaceAll(w.offset("i"), " ", ""))
		w.jump(2, "slow")
		w.line(1, "}")
	}
	w.loop(1, loops)

	var targets []int32
	characters := map[int32][]string{}
	for c := range w.singleBytes() {
		if next := s.Next[w.automaton.Classes.Of(c)]; next != scanner.None && !loops[c] {
			if characters[next] == nil {
				targets = append(targets, next)
			}
			characters[next] = append(characters[next], strconv.QuoteRuneToASCII(c))
		}
	}
	goesWide := w.goesWide(id)
	if len(targets) > 0 || goesWide {
		w.line(1, "if uint(i) < uint(len(text)) {")
		if len(targets) > 0 {
			w.line(2, "switch text[i] {")
			for _, next := range targets {
				w.line(2, "case %s:", strings.Join(characters[next], ", "))
				w.move(3, id, next, "i++")
			}
			w.line(2, "}")
		}
		if goesWide {
			w.wideMoves(id)
		}
		w.line(1, "} else {")
	} else {
		w.line(1, "if uint(i) >= uint(len(text)) {")
	}
	w.jump(2, "slow")
	w.line(1, "}")
	switch {
	case s.Accept != scanner.None:
		w.jump(1, fmt.Sprint("rule", s.Accept))
	case w.facts.mayGoBack[id]:
		w.jump(1, "back")
	default:
		w.jump(1, "slow")
	}
}

func (w *writer) goesWide(id int) bool {
	return slices.ContainsFunc(w.wideTargets(id), func(next int32) bool { return next != scanner.None })
}

// wideMoves writes the transitions on characters outside ASCII.
func (w *writer) wideMoves(id int) {
	targets := w.wideTargets(id)
	w.line(2, "if text[i] >= 0x80 {")
	if slices.Min(targets) == slices.Max(targets) {
		w.line(3, "_, size := s.yyDecode(%s)", w.offset("i"))
		w.move(3, id, targets[0], "i += size")
	} else {
		w.line(3, "switch class, size := s.yyClassAt(%s); class {", w.offset("i"))
		for _, next := range slices.Compact(slices.Sorted(slices.Values(targets))) {
			var classes []string
			for i, class := range w.wideClasses() {
				if targets[i] == next {
					classes = append(classes, strconv.Itoa(class))
				}
			}
			if next != scanner.None {
				w.line(3, "case %s:", strings.Join(classes, ", "))
				w.move(4, id, next, "i += size")
			}
		}
		w.line(3, "}")
	}
	w.line(2, "}")
}

func (w *writer) move(indent, from int, to int32, advance string) {
	states := w.automaton.States
	if rule := states[from].Accept; rule != scanner.None && w.facts.mayGoBack[to] {
		w.used["end"], w.backTo[rule] = true, true
		w.line(indent, "end, rule = i, %d", rule)
	}
	if !w.facts.isSpecial[to] {
		w.line(indent, "%s", advance)
	} else if advance != "i++" {
		w.line(indent, "_ = size")
	}
	w.enter(indent, int(to))
}
