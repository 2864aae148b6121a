package statecode

import (
	"fmt"

	"github.com/gaur-yacc/gaur/lalr"
)

// This file has the few blocks between the code of the states and the driver.

// slow returns the block that hands over to drive, in the state whose frame is on top.
func (w *writer) slow() *block {
	return w.named("yySlow", func(b *block) {
		b.add(w.line("yystate = int(yyFrames[yyTop].state)"), w.line("if yytoken == 0 {"), w.line("\tyytoken = yyM.token"), "}")
		b.next = w.outside("yyDrive")
	})
}

// byTables returns the block that leaves the action of the state on top to the driver's loop.
func (w *writer) byTables() *block {
	return w.named("yyAsk", func(b *block) {
		b.add(w.line("yystate = int(yyFrames[yyTop].state)"))
		b.next = w.outside("yyTable")
	})
}

func (w *writer) accept() *block {
	return w.named("yyAccept", func(b *block) {
		b.add(w.line("yyM.accepted = true"))
		b.next = w.outside("ret0")
	})
}

// leave returns the block that lets the driver finish a reduction to yyLHS, once its action has run.
func (w *writer) leave() *block {
	return w.named("yyLeave", func(b *block) {
		if w.MayMirror || w.Grammar.Settings.Locations {
			b.add(w.line("yyResult = &yyStack[yyTop]"))
		}
		if w.Grammar.Settings.Locations {
			b.add(w.line("yyLoc = yyResult.yyloc"))
		}
		b.next = w.outside("yyReduced")
	})
}

// jump returns the block that enters yystate, a state that a parse starts in or a nonterminal leads to.
func (w *writer) jump() *block {
	return w.named("yyJump", func(b *block) { w.dispatch(b, false, w.outside("yyTable")) })
}

// shiftTo returns the block that takes the action yystate, which it has code for if that is a shift.
func (w *writer) shiftTo() *block {
	return w.named("yyShiftTo", func(b *block) { w.dispatch(b, true, w.byTables()) })
}

func (w *writer) dispatch(b *block, shifted bool, otherwise *block) {
	var targets []*block
	states := map[*block][]int{}
	for id, to := range w.ofState {
		if to == nil || w.isShifted(lalr.StateID(id)) != shifted {
			continue
		}
		if states[to] == nil {
			targets = append(targets, to)
		}
		states[to] = append(states[to], id)
	}
	if b.next = otherwise; len(targets) == 0 {
		return
	}
	// Go makes a jump table only of cases that lie close together.
	subject := w.line("yystate")
	if len(targets) < len(w.States)/3 {
		for i, to := range targets {
			for _, id := range states[to] {
				w.entries = append(w.entries, fmt.Sprintf("%d: %d", id, i+1))
			}
			states[to] = []int{i + 1}
		}
		subject = w.line("yyEntries[yystate]")
	}
	b.add("switch " + subject + " {")
	for _, to := range targets {
		b.add("case " + joinNumbers(states[to]) + ":")
		b.jump("\t", to)
	}
	b.add("}")
}

// named returns the one block with a name. Its statements are written last, once every state has its block.
func (w *writer) named(name string, write func(*block)) *block {
	label := w.line(name)
	if w.byText[label] == nil {
		b := &block{label: label}
		w.byText[label], w.pending = b, append(w.pending, func() { write(b) })
	}
	return w.byText[label]
}
