package lexcode

import (
	"maps"
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/spec"
)

// facts holds what the code and the tables of a state depend on, beside its transitions.
type facts struct {
	successors [][]int

	// isSpecial marks the states that runtime/scanslow.go has to deal with, and inCode
	// those that a match can come to without passing one.
	isSpecial, inCode []bool

	// mayGoBack marks the states in the code that do not accept, but come after one that does.
	mayGoBack []bool

	// closesCycle marks states from which the way back may be of any length, at least one on each
	// such cycle. runtime/scanmemo.go says what is done about that.
	closesCycle map[int]bool

	// within holds, by state, the one token with a pattern that the text so far can
	// become, or spec.End. An error in that text can name it.
	within []spec.SymbolID

	// runtime/scantables.go describes these.
	isBody, inText, needsOne []bool
	needs                    [][]spec.SymbolID
	canMend                  map[int]bool // by rule
}

func analyse(a *scanner.Automaton) *facts {
	f := &facts{successors: make([][]int, len(a.States))}
	for id, s := range a.States {
		for _, next := range s.Next {
			if next != scanner.None && !slices.Contains(f.successors[id], int(next)) {
				f.successors[id] = append(f.successors[id], int(next))
			}
		}
	}
	f.findNeeds(a)
	f.findBodies(a)
	f.within = tokensAhead(a, f.successors)
	for id, s := range a.States {
		_, hasContext := a.Contexts[s.Accept]
		f.isSpecial = append(f.isSpecial, hasContext || len(s.Tentative) > 0 || f.needsOne[id])
	}
	f.inCode = f.reach(slices.Concat(a.Starts, a.LineStarts), func(id int) bool { return !f.isSpecial[id] })

	// A look may be long if there is a cycle of states that are not sure to end a token, after one that may.
	var afterEnd, afterAccept []int
	for id, s := range a.States {
		if f.inCode[id] && s.Accept != scanner.None {
			afterAccept = append(afterAccept, f.successors[id]...)
		}
		if len(s.Winners())+len(s.HeadEnds) > 0 || f.needsOne[id] {
			afterEnd = append(afterEnd, f.successors[id]...)
		}
	}
	f.mayGoBack = f.reach(afterAccept, func(id int) bool { return a.States[id].Accept == scanner.None && f.inCode[id] })
	f.closesCycle = f.findCycles(f.reach(afterEnd, func(id int) bool { return a.States[id].Accept == scanner.None || f.isSpecial[id] }))
	return f
}

// reach marks the states that some lead to, themselves included, by way of those that pass a test.
func (f *facts) reach(from []int, passes func(id int) bool) []bool {
	isReached := make([]bool, len(f.successors))
	for work := slices.Clone(from); len(work) > 0; work = work[1:] {
		if id := work[0]; !isReached[id] && passes(id) {
			isReached[id], work = true, append(work, f.successors[id]...)
		}
	}
	return isReached
}

// findCycles returns a state of each cycle among some. Every cycle has an edge to a state whose search is under way.
func (f *facts) findCycles(among []bool) map[int]bool {
	closes, isSearched, underWay := map[int]bool{}, make([]bool, len(among)), make([]bool, len(among))
	var search func(id int)
	search = func(id int) {
		if underWay[id] {
			closes[id] = true
		} else if among[id] && !isSearched[id] {
			isSearched[id], underWay[id] = true, true
			for _, next := range f.successors[id] {
				search(next)
			}
			underWay[id] = false
		}
	}
	for id := range among {
		search(id)
	}
	return closes
}

// findNeeds finds the contextual tokens that each state can lead to.
func (f *facts) findNeeds(a *scanner.Automaton) {
	f.needs, f.needsOne = make([][]spec.SymbolID, len(a.States)), make([]bool, len(a.States))
	backwards, winsIn := &facts{successors: make([][]int, len(a.States))}, map[spec.SymbolID][]int{}
	for id, s := range a.States {
		for _, next := range f.successors[id] {
			backwards.successors[next] = append(backwards.successors[next], id)
		}
		for _, rule := range s.Winners() {
			token := a.Grammar.Lexer.Rules[rule].Token
			if !scanner.IsContextual(a.Grammar, token) {
				token = spec.End
			}
			winsIn[token] = append(winsIn[token], id)
		}
	}
	leadsToOther := backwards.reach(winsIn[spec.End], anyState)
	delete(winsIn, spec.End)
	for _, token := range slices.Sorted(maps.Keys(winsIn)) {
		for id, leadsThere := range backwards.reach(winsIn[token], anyState) {
			if leadsThere {
				f.needs[id], f.needsOne[id] = append(f.needs[id], token), !leadsToOther[id]
			}
		}
	}
}

func anyState(int) bool { return true }

// leastInBody is how many of the 95 printable characters of ASCII a body treats as it does a space.
const leastInBody = 64

func (f *facts) findBodies(a *scanner.Automaton) {
	f.isBody, f.canMend = make([]bool, len(a.States)), map[int]bool{}
	var afterBody []int
	for id, s := range a.States {
		alike, plain := 0, s.Next[a.Classes.Of(' ')]
		for c := ' '; c <= '~' && plain != scanner.None; c++ {
			if s.Next[a.Classes.Of(c)] == plain {
				alike++
			}
		}
		if f.isBody[id] = alike >= leastInBody; f.isBody[id] {
			afterBody = append(append(afterBody, id), f.successors[id]...)
		}
	}
	f.inText = f.reach(afterBody, func(id int) bool { return f.isBody[id] || len(a.States[id].Winners()) == 0 })

	var mayStick []int
	for id, s := range a.States {
		for class, next := range s.Next {
			isPlain := class != a.Classes.Of('\n') && !(a.ReadsEnd() && class == a.Classes.Of(scanner.End))
			if f.inText[id] && len(s.Winners()) == 0 && next == scanner.None && isPlain && !slices.Contains(a.Starts, id) {
				mayStick = append(mayStick, id)
				break
			}
		}
	}
	for id, isAfter := range f.reach(mayStick, anyState) {
		for _, rule := range a.States[id].Winners() {
			_, hasContext := a.Contexts[rule]
			if isAfter && !hasContext && a.Grammar.Symbols[a.Grammar.Lexer.Rules[rule].Token].Fallback == spec.End {
				f.canMend[rule] = true
			}
		}
	}
}

func tokensAhead(a *scanner.Automaton, successors [][]int) []spec.SymbolID {
	const unknown, several = -1, spec.End
	tokens := slices.Repeat([]spec.SymbolID{unknown}, len(a.States))
	for id, s := range a.States {
		for _, winner := range s.Winners() {
			if rule := a.Grammar.Lexer.Rules[winner]; rule.Spelling == "" && (tokens[id] == unknown || tokens[id] == rule.Token) {
				tokens[id] = rule.Token
			} else {
				tokens[id] = several
			}
		}
	}
	for changed := true; changed; {
		changed = false
		for id := range slices.Backward(a.States) {
			for _, next := range successors[id] {
				switch {
				case tokens[next] == unknown, tokens[next] == tokens[id], tokens[id] == several:
				case tokens[id] == unknown:
					tokens[id], changed = tokens[next], true
				default:
					tokens[id], changed = several, true
				}
			}
		}
	}
	for id := range tokens {
		if tokens[id] == unknown || slices.Contains(a.Starts, id) || slices.Contains(a.LineStarts, id) {
			tokens[id] = several
		}
	}
	return tokens
}
