package lexcode

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/spec"
)

// rulePieces returns what follows the match of each rule.
func (w *writer) rulePieces() (pieces []piece) {
	for _, rule := range w.winners() {
		pieces = append(pieces, w.piece(fmt.Sprint("rule", rule), func() { w.rule(rule) }))
	}
	if len(w.blocks) > 1 {
		pieces = append(pieces, w.piece("keyword", func() {
			w.line(1, "switch block {")
			for i, rule := range w.blocks {
				if i+1 < len(w.blocks) {
					w.line(1, "case %d:", i)
				} else {
					w.line(1, "default:")
				}
				w.finish(2, rule)
			}
			w.line(1, "}")
		}))
	} else if len(w.blocks) == 1 {
		pieces = append(pieces, w.piece("keyword", func() {
			w.line(1, "_ = block")
			w.finish(1, w.blocks[0])
		}))
	}
	return pieces
}

// winners returns the rules that some state accepts.
func (w *writer) winners() (rules []int) {
	for _, s := range w.automaton.States {
		rules = append(rules, s.Winners()...)
	}
	slices.Sort(rules)
	return slices.Compact(rules)
}

func (w *writer) rule(rule int) {
	if keywords := w.automaton.Keywords[rule]; len(keywords) > 0 {
		w.lookUp(rule, keywords)
	}
	w.setCode(1, rule)
	w.finish(1, rule)
}

func (w *writer) setCode(indent, rule int) {
	if code, number := w.codeAndNumber(rule); w.rules[rule].Token != spec.End {
		w.line(indent, "code, token = %d, %d", code, number)
	} else if len(w.Effects[rule].Statements) > 0 {
		w.line(indent, "code = 0")
	}
}

// finish writes the effect of a rule, once code and token are set.
func (w *writer) finish(indent, rule int) {
	w.effect(indent, w.Effects[rule])
	w.leave(indent, rule)
}

// mended is rule for a match with a mistake in it. Its action sees the text without that, as it may count on the pattern.
func (w *writer) mended(rule int) {
	effect := w.Effects[rule]
	statements := strings.ReplaceAll(strings.Join(effect.Statements, "\n\t\t"), Match, w.Names.In("s.yyMended"))
	if len(effect.Statements) > 0 {
		effect.Statements = []string{statements}
	}
	w.setCode(2, rule)
	w.effect(2, effect)
	w.leave(2, rule)
}

// leave writes the way on after the effect of a rule.
func (w *writer) leave(indent, rule int) {
	effect := w.Effects[rule]
	switch {
	case effect.Steers:
		w.steer(indent, effect)
	case w.rules[rule].Token == spec.End:
		w.jump(indent, "begin")
	case effect.Locates:
		w.jump(indent, "located")
	default:
		w.jump(indent, "found")
	}
}

// steer writes the way on after an effect that may have moved the end of the match.
// If the effect has had the location, Advance has kept that up to date.
func (w *writer) steer(indent int, e Effect) {
	if e.Locates {
		w.jump(indent, "placed")
	} else {
		w.jump(indent, "steered")
	}
}

func (w *writer) effect(indent int, e Effect) {
	if e.Calls {
		w.line(indent, "s.yyStart, s.yyOffset = %s", w.Span())
	}
	if e.Locates {
		w.line(indent, "%s", w.Locate)
	}
	for _, statement := range e.Statements {
		w.line(indent, "%s", strings.ReplaceAll(statement, Match, w.match()))
	}
}

// blockFor returns the number of the code that a keyword shares with all of the same effect.
func (w *writer) blockFor(keyword int) int {
	key := func(rule int) string { return strings.Join(w.Effects[rule].Statements, ";") }
	if i := slices.IndexFunc(w.blocks, func(rule int) bool { return key(rule) == key(keyword) }); i >= 0 {
		return i
	}
	w.blocks = append(w.blocks, keyword)
	return len(w.blocks) - 1
}

// endPieces returns the ways out of the automaton.
func (w *writer) endPieces() []piece {
	back := w.piece("back", func() {
		if len(w.facts.closesCycle) > 0 {
			w.line(1, "if end > start && i-end <= yyLongLook {")
		} else {
			w.line(1, "if end > start {")
		}
		w.line(2, "switch i = end; rule {")
		for _, rule := range slices.Sorted(maps.Keys(w.backTo)) {
			w.line(2, "case %d:", rule)
			w.jump(3, fmt.Sprint("rule", rule))
		}
		w.line(2, "}\n\t}")
	})
	slow := w.piece("slow", func() {
		w.used["rule"] = true
		w.line(1, "rule = s.yyExamine(%s)", w.offset("start"))
		w.reload(true)
		w.line(1, "switch rule {\n\tcase yyScanAgain:")
		w.jump(2, "begin")
		for _, rule := range w.winners() {
			w.line(1, "case %d:", rule)
			w.jump(2, fmt.Sprint("rule", rule))
		}
		for _, rule := range slices.Sorted(maps.Keys(w.facts.canMend)) {
			w.line(1, "case len(yyLexRules) + %d:", rule)
			w.mended(rule)
		}
		w.line(1, "}")
		w.atEnd()
	})
	found := w.piece("found", func() {
		if w.Locate != "" {
			w.line(1, "%s", w.Locate)
		}
	})
	located := w.piece("located", func() {
		w.line(1, "s.yyStart, s.yyOffset = %s", w.Span())
		if w.Hooks {
			w.line(1, "s.yyPrevious = code")
		}
		w.line(1, "return code, token")
	})
	slow.isFallenInto, found.isFallenInto, located.isFallenInto = true, true, true
	return append([]piece{back, slow, found, located}, w.hookPieces()...)
}

// hookPieces returns what follows an action that may have changed the code, moved the
// offset or emitted tokens.
func (w *writer) hookPieces() []piece {
	if !w.Hooks {
		return nil
	}
	steered := w.piece("steered", func() {
		if w.Locate != "" {
			w.reload(false)
			w.line(1, "if code == 0 && len(s.yyEmitted) == 0 {")
			w.jump(2, "begin")
			w.line(1, "}\n\t%s", w.Locate)
		}
	})
	placed := w.piece("placed", func() {
		w.reload(false)
		w.line(1, "if len(s.yyEmitted) == 0 {")
		w.line(2, "if code == 0 {")
		w.jump(3, "begin")
		w.line(2, "}\n\t\ttoken = yyTokenNumber(code)")
		w.jump(2, "located")
		w.line(1, "}\n\ts.yyQueueMatch(code, lval)")
	})
	emitted := w.piece("emitted", func() {
		w.line(1, "code = s.yyDeliver(lval)\n\ttoken = yyTokenNumber(code)")
		w.jump(1, "located")
	})
	placed.isFallenInto, w.used["emitted"] = w.used["steered"], true
	return []piece{steered, placed, emitted}
}

func (w *writer) atEnd() {
	if w.AtEnd != nil {
		atEnd := *w.AtEnd
		atEnd.Steers = true
		w.line(1, "if !s.yyEnded {")
		w.line(2, "s.yyEnded, code = true, 0")
		w.effect(2, atEnd)
		w.steer(2, atEnd)
		w.line(1, "}")
	}
	if w.Modes {
		w.line(1, "s.yyCheckModes()")
	}
	w.line(1, "code, token = 0, yyEofCode")
}
