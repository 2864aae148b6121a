package statecode

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/tables"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A state with a few actions switches on the token. One with more first looks up the
// token's class, a small number that Go turns into a jump table. The widest look their
// action up in the tables, and share the switch that leads into the code.
const (
	maxListedTokens = 8
	maxClasses      = 48
)

func (w *writer) isShifted(state lalr.StateID) bool {
	return w.Grammar.IsToken(w.entry[state]) && len(w.sources[state]) > 0
}

// writeStates fills in ofState. The labels come first, since states jump to one another.
func (w *writer) writeStates() {
	w.ofState = make([]*block, len(w.States))
	var own []lalr.StateID
	for id := range lalr.StateID(len(w.States)) {
		if w.Has(id) && w.entry[id] != spec.Error {
			w.ofState[id] = &block{label: w.Names.Of(fmt.Sprint("yyState", id))}
			if own = append(own, id); len(w.sources[id]) > 0 {
				w.ofState[id].comment = " // after " + spell.Symbol(w.Grammar, w.entry[id])
			}
		}
	}
	// States that shift and at once reduce alike, as keywords often do, share the block of the first.
	first, others := map[string]*block{}, map[*block][]string{}
	own = slices.DeleteFunc(own, func(id lalr.StateID) bool {
		if !w.isShifted(id) || !w.onlyPops(id) {
			return false
		}
		b := w.ofState[id]
		w.shiftAndReduce(b, id)
		key := strings.Join(b.lines, "\n") + b.next.label
		if first[key] == nil {
			first[key] = b
		} else {
			w.ofState[id], others[first[key]] = first[key], append(others[first[key]], strconv.Itoa(int(id)))
		}
		return true
	})
	for b, numbers := range others {
		b.comment += ", and the states " + strings.Join(numbers, " ")
	}
	for _, id := range own {
		w.state(w.ofState[id], id)
	}
}

// onlyPops reports whether a state reads no token and reduces a rule that is not empty, so that it needs no frame.
func (w *writer) onlyPops(id lalr.StateID) bool {
	row := &w.Tables.Rows[id]
	return row.Actions == 0 && row.Length > 0
}

func (w *writer) frame(id lalr.StateID) string {
	return w.line("yyFrame{state: %d, gotos: %d}", id, w.Tables.Rows[id].Gotos)
}

// next returns the statements that shift into a frame, unless it is zero, and read a token.
func (w *writer) next(frame string) (lines []string) {
	if w.SwapsLexer {
		lines = append(lines, w.line("yyM.lexer = yylex"))
	}
	return append(lines, w.line("yyTop, yytoken = yyM.next(yyTop, %s)", frame))
}

// carry adds the first half of a shift, which gives the slot above the top its value.
func (w *writer) carry(b *block, id lalr.StateID) {
	own, common := w.Carry(w.entry[id])
	b.add(w.line("if uint(yyTop+2) >= uint(len(yyStack)) {"))
	b.jump("\t", w.slow())
	b.add("}")
	b.add(slices.Concat(own, common)...)
}

// push adds a shift that reads no token after it.
func (w *writer) push(b *block, id lalr.StateID) {
	w.carry(b, id)
	b.add(w.line("yyTop, yytoken, yyrcvr.char = yyTop+1, -1, -1"))
}

func (w *writer) shiftAndReduce(b *block, id lalr.StateID) {
	w.push(b, id)
	b.next = w.reduction(id, spec.RuleID(w.Tables.Rows[id].Rule))
}

func (w *writer) state(b *block, id lalr.StateID) {
	row := &w.Tables.Rows[id]
	if w.isShifted(id) && row.Actions != 0 {
		w.shiftAndRead(b, id)
		return
	}
	if w.isShifted(id) {
		w.push(b, id)
	}
	if !w.onlyPops(id) {
		b.add(w.line("yyFrames[yyTop] = %s", w.frame(id)))
	}
	if row.Actions == 0 {
		b.next = w.reduction(id, spec.RuleID(row.Rule))
		return
	}
	lines, read := w.next(w.line("yyFrame{}")), &block{next: w.decision(id)}
	if w.Ranks[id] < w.Busy {
		lines = w.readHere()
	}
	read.add(w.line("if yyrcvr.char < 0 {"))
	read.add(Indented(lines)...)
	read.add("}")
	b.next = w.shared("yyRead", read)
}

func (w *writer) shiftAndRead(b *block, id lalr.StateID) {
	if w.Ranks[id] >= w.Busy {
		own, _ := w.Carry(w.entry[id])
		b.add(slices.Concat(own, w.next(w.frame(id)))...)
		b.next = w.decision(id)
		return
	}
	w.carry(b, id)
	b.add(w.line("yyFrames[yyTop+1] = %s", w.frame(id)))
	b.next = w.shared("yyRead", &block{lines: append([]string{w.line("yyTop, yyrcvr.char = yyTop+1, -1")}, w.readHere()...), next: w.decision(id)})
}

// readHere returns the statements by which a busy state reads a token.
func (w *writer) readHere() []string {
	return []string{w.callOfLexer, w.line("yytoken = yyM.numberOf(yyrcvr.char)")}
}

// A way is the tokens on which a state does one thing.
type way struct {
	to     *block
	tokens []int
}

// decision returns the block that takes a state's action on yytoken. That is 0 if the driver has to take over.
func (w *writer) decision(id lalr.StateID) *block {
	slow, otherwise := w.slow(), w.slow()
	if rule := w.Tables.Rows[id].Rule; rule != 0 {
		otherwise = w.reduction(id, spec.RuleID(rule))
	}
	var ways []way
	listed := 0
	add := func(token int, to *block) {
		if to == otherwise {
			return
		}
		i := slices.IndexFunc(ways, func(known way) bool { return known.to == to })
		if i < 0 {
			i, ways = len(ways), append(ways, way{to: to})
		}
		ways[i].tokens, listed = append(ways[i].tokens, token), listed+1
	}
	add(0, slow)
	toTables := w.byTables()
	for token, row := range w.Tables.ActionsOf(id) {
		to := toTables
		if row >= len(w.States) || w.ofState[row] != nil {
			to = w.action(id, row)
		}
		if add(token, to); len(ways) > maxClasses {
			return w.lookUp(id, otherwise)
		}
	}

	b := &block{next: otherwise}
	subject := w.line("yytoken")
	if listed > maxListedTokens {
		subject = w.classify(ways)
	}
	if len(ways) > 0 {
		b.add("switch " + subject + " {")
		for _, way := range ways {
			b.add("case " + joinNumbers(way.tokens) + ":")
			b.jump("\t", way.to)
		}
		b.add("}")
	}
	return w.shared("yyOn", b)
}

// lookUp is decision for a state with very many actions.
func (w *writer) lookUp(id lalr.StateID, otherwise *block) *block {
	b := &block{next: otherwise}
	b.add(w.line("if yytoken == 0 {"))
	b.jump("\t", w.slow())
	b.add("}", w.line("if yystate = int(yyActions[%d+yytoken]); yystate&yyTokenMask == yytoken {", w.Tables.Rows[id].Actions), w.line("\tyystate >>= yyTokenBits"))
	b.jump("\t", w.shiftTo())
	b.add("}")
	return w.shared("yyOn", b)
}

// action returns the block for a row that the tables have as an action of a state, unless it shifts into one without code.
func (w *writer) action(id lalr.StateID, row int) *block {
	switch {
	case row < len(w.States):
		return w.ofState[row]
	case row == len(w.States)+1:
		return w.accept()
	case w.Tables.Rows[row].Rule == 0: // an error or a conflict
		return w.slow()
	}
	return w.reduction(id, spec.RuleID(w.Tables.Rows[row].Rule))
}

// classify replaces the tokens of each way by a class, and returns the Go for that of yytoken.
// The table begins at -1, which yytoken is if an action has set only yyrcvr.char.
func (w *writer) classify(ways []way) string {
	classes := make([]byte, 1+tables.TokenNumber(spec.SymbolID(w.Grammar.NumTokens)))
	for i := range ways {
		for _, token := range ways[i].tokens {
			classes[1+token] = 'A' + byte(i)
		}
		ways[i].tokens = []int{'A' + i}
	}
	text := strings.ReplaceAll(string(classes), "\x00", ".")
	if w.classes[text] == "" {
		w.classes[text] = w.Names.Of(fmt.Sprint("yyClasses", len(w.classes)))
		fmt.Fprintf(&w.tables, "const %s = %q\n", w.classes[text], text)
	}
	return w.classes[text] + w.line("[yytoken+1]")
}

func joinNumbers[T ~int | ~int32](numbers []T) string {
	var text []byte
	for i, n := range numbers {
		if i > 0 {
			text = append(text, ", "...)
		}
		text = strconv.AppendInt(text, int64(n), 10)
	}
	return string(text)
}
