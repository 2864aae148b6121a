package lexcode

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/codegen/internal/tables"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/spec"
)

// A byteSet is a set of ASCII characters. Each that a loop needs is one bit of a table.
type byteSet [utf8.RuneSelf]bool

// statePieces returns the start of each token, and then the states.
func (w *writer) statePieces() []piece {
	a := w.automaton
	var pieces []piece
	for id := range a.States {
		if !w.isFinal(id) {
			pieces = append(pieces, w.piece(fmt.Sprint("state", id), func() { w.state(id) }))
		}
	}
	begin := w.piece("begin", func() {
		if w.used["end"] && w.Hooks {
			w.line(1, "end = 0") // an action may have moved back
		}
		if len(a.Starts) == 1 {
			w.beginMode(1, a.Starts[0])
			return
		}
		w.line(1, "switch s.yyMode {")
		for mode, start := range slices.Backward(a.Starts) {
			if mode > 0 {
				w.line(1, "case %d:", mode)
			} else {
				w.line(1, "default:")
			}
			w.beginMode(2, start)
		}
		w.line(1, "}")
	})
	begin.isFallenInto = true
	return append([]piece{begin}, pieces...)
}

// beginMode passes over plain white space without a turn through the automaton.
func (w *writer) beginMode(indent, start int) {
	a := w.automaton
	for _, next := range a.States[start].Next {
		if next == scanner.None {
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
	w.line(indent, "start = i")
	w.jump(indent, fmt.Sprint("state", start))
}

// isFinal reports whether a state accepts and leads nowhere, so that it needs no code.
func (w *writer) isFinal(id int) bool {
	s := &w.automaton.States[id]
	return s.Accept != scanner.None && !slices.ContainsFunc(s.Next, func(next int32) bool { return next != scanner.None })
}

func (w *writer) loopSet(id int) (set byteSet) {
	for c := range set {
		set[c] = int(w.automaton.States[id].Next[w.automaton.Classes.Of(rune(c))]) == id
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
	if w.wide == nil {
		_, runs := w.wideRuns()
		w.wide = slices.Compact(slices.Sorted(slices.Values(runs)))
	}
	return w.wide
}

func (w *writer) state(id int) {
	s := &w.automaton.States[id]
	loops := w.loopSet(id)
	if index, isNoted := w.facts.memoIndex[id]; isNoted {
		w.line(1, "if i < s.yyHorizon {\n\t\tif s.yyRevisits(%d, i) {", index)
		w.fail(3, id)
		w.line(2, "}")
		if loops != (byteSet{}) {
			w.line(1, "} else {")
			w.loop(2, loops)
		}
		w.line(1, "}")
		loops = byteSet{}
	} else {
		w.loop(1, loops)
	}

	var targets []int32
	characters := map[int32][]string{}
	for c := range rune(utf8.RuneSelf) {
		if next := s.Next[w.automaton.Classes.Of(c)]; next != scanner.None && !loops[c] {
			if characters[next] == nil {
				targets = append(targets, next)
			}
			characters[next] = append(characters[next], strconv.QuoteRuneToASCII(c))
		}
	}
	goesWide := slices.ContainsFunc(w.wideTargets(id), func(next int32) bool { return next != scanner.None })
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
		w.line(1, "}")
	}
	if s.Accept != scanner.None {
		w.jump(1, fmt.Sprint("rule", s.Accept))
	} else {
		w.fail(1, id)
	}
}

// wideMoves writes the transitions on characters outside ASCII.
func (w *writer) wideMoves(id int) {
	targets := w.wideTargets(id)
	w.line(2, "if text[i] >= 0x80 {")
	if slices.Min(targets) == slices.Max(targets) {
		w.line(3, "_, size := s.yyDecode(i)")
		w.move(3, id, targets[0], "i += size")
	} else {
		w.used["class"] = true
		w.line(3, "switch class, size := s.yyClassAt(i); class {")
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
	if rule := states[from].Accept; rule != scanner.None && states[to].Accept == scanner.None {
		w.used["end"], w.used["rule"], w.backTo[rule] = true, true, true
		w.line(indent, "end, rule = i, %d", rule)
	}
	w.line(indent, "%s", advance)
	if w.isFinal(int(to)) {
		w.jump(indent, fmt.Sprint("rule", states[to].Accept))
	} else {
		w.jump(indent, fmt.Sprint("state", to))
	}
}

// fail writes what a state does that does not accept and cannot go on.
func (w *writer) fail(indent, id int) {
	within := 0
	if token := w.facts.within[id]; token != spec.End {
		within = tables.TokenNumber(token)
	}
	w.used["within"] = true
	w.line(indent, "within = %d", within)
	if w.facts.mayGoBack[id] {
		w.jump(indent, "back")
	} else {
		w.jump(indent, "reject")
	}
}
