package cause

import (
	stdcontext "context"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Hidden is a conflict that precedence has settled although it is no ambiguity, so
// that the parser refuses what needs the losing side. In
//
//	%nonassoc ID
//	%left '['
//	exp: ID '[' exp ']' OF exp | lvalue ;
//	lvalue: ID | lvalue '[' exp ']' ;
//
// '[' is always shifted after ID, and so ID '[' ID ']' is refused.
type Hidden struct {
	State  lalr.StateID
	Token  spec.SymbolID
	Rule   spec.RuleID
	Winner lalr.ActionKind // Shift or Reduce

	// Refused has just one parse, even without any precedence.
	Refused sentences.Sentence
}

// Choice returns what precedence has chosen, such as "'[' is shifted where (lvalue: ID) could be reduced".
func (h *Hidden) Choice(g *spec.Grammar) string {
	token, rule := spell.Symbol(g, h.Token), "("+spell.Rule(g, h.Rule)+")"
	if h.Winner == lalr.Shift {
		return token + " is shifted where " + rule + " could be reduced"
	}
	return rule + " is reduced where " + token + " could be shifted"
}

// Limits on the search for hidden conflicts.
const (
	hiddenSteps     = 400_000
	hiddenSentences = 6 // for one rule and token
	maxHidden       = 10
)

// FindHidden returns the hidden conflicts of a language, one for each rule at most.
func FindHidden(ctx stdcontext.Context, l *sentences.Language) (found []Hidden) {
	a := l.Automaton()
	rulesOf := analysis.RulesOf(a.Grammar)
	var s *hiddenSearch
	tried, blamed := map[lalr.Resolution]bool{}, map[spec.RuleID]bool{}
	for id := range lalr.StateID(len(a.States)) {
		for _, r := range a.States[id].Resolutions {
			if tried[r] || blamed[r.Rule] || r.Choice == lalr.Fail {
				continue // %nonassoc is there to refuse
			}
			if tried[r] = true; isOverOperand(a, rulesOf, id, r.Rule) {
				continue
			}
			if s == nil {
				s = newHiddenSearch(l)
			}
			if l.Steps+s.free.Steps > s.deadline || len(found) == maxHidden || ctx.Err() != nil {
				return found
			}
			if refused, ok := s.refusal(id, r); ok {
				found, blamed[r.Rule] = append(found, Hidden{id, r.Token, r.Rule, r.Choice, refused}), true
			}
		}
	}
	return found
}

// isOverOperand reports whether two operators compete in a state, as e '+' e • and
// e • '*' e do. That is what precedence is made for.
func isOverOperand(a *lalr.Automaton, rulesOf [][]spec.RuleID, state lalr.StateID, id spec.RuleID) bool {
	g, rule := a.Grammar, &a.Grammar.Rules[id]
	continues := func(item lalr.Item) bool { return item.Dot == 1 && len(g.Rules[item.Rule].RHS) > 1 }
	return len(rule.RHS) > 1 && IsOperand(g, rulesOf, rule.RHS[len(rule.RHS)-1], rule.LHS) && slices.ContainsFunc(a.States[state].Kernel, continues)
}

// IsOperand reports whether a symbol can be a whole phrase of the nonterminal lhs,
// by rules of one symbol, so that the rules of lhs nest in that place.
func IsOperand(g *spec.Grammar, rulesOf [][]spec.RuleID, symbol, lhs spec.SymbolID) bool {
	queue := []spec.SymbolID{symbol}
	for i := 0; i < len(queue) && !slices.Contains(queue[i:], lhs); i++ {
		for _, id := range rulesOf[queue[i]] {
			if rhs := g.Rules[id].RHS; len(rhs) == 1 && !g.IsToken(rhs[0]) && !slices.Contains(queue, rhs[0]) {
				queue = append(queue, rhs[0])
			}
		}
	}
	return slices.Contains(queue, lhs)
}

type hiddenSearch struct {
	*sentences.Language
	free     *sentences.Language // parses as if there were no precedence
	deadline int
}

func newHiddenSearch(l *sentences.Language) *hiddenSearch {
	free := sentences.New(l.Automaton())
	free.IgnorePrecedence()
	l.Prepare()
	return &hiddenSearch{l, free, l.Steps + hiddenSteps}
}

// refusal returns the shortest of some sentences that need the losing side of a resolution,
// if the parser refuses them all. If it accepts one, or one has two parses, then precedence
// has chosen between two readings, as it does for a dangling else.
func (s *hiddenSearch) refusal(state lalr.StateID, r lalr.Resolution) (best sentences.Sentence, found bool) {
	lost := sentences.Reduction(state, r.Token, r.Rule)
	if r.Choice == lalr.Reduce {
		lost = sentences.Shift(s.Automaton(), state, r.Token)
	}
	isLost := func(c simulate.Choice) bool { return c.Token == lost.Token && c.Action == lost.Action }
	for _, n := range []int{1, hiddenSentences} { // the first mostly shows that all is well
		for _, sentence := range s.Through(lost, n) {
			if _, verdict := s.Parse(sentence, s.OwnLeave()); verdict != sentences.Refused {
				return best, false
			}
			parses, areAll := s.free.Parses(sentence, 2)
			if len(parses) > 1 && n == 1 {
				return best, false
			}
			if len(parses) != 1 || !areAll || sentence.HasError() || found && len(best.Tokens) <= len(sentence.Tokens) {
				continue
			}
			if _, verdict := s.free.Parse(sentence, isLost); verdict == sentences.Accepted && !s.seemsMeant(r, sentence, parses[0], isLost) {
				best, found = sentence, true
			}
		}
	}
	return best, found
}

// seemsMeant reports whether the author has probably given up a sentence on purpose: by a
// %prec on the very rule, or by ranking one of many keywords that may be names. It
// is not so if the sentence is the simplest way to use the rule that has the token.
func (s *hiddenSearch) seemsMeant(r lalr.Resolution, refused sentences.Sentence, parse []simulate.Move, isLost simulate.Leave) bool {
	g := s.Automaton().Grammar
	lost := slices.IndexFunc(parse, func(m simulate.Move) bool { return isLost(m.Choice) })
	if lost < 0 {
		return true
	}
	at, reader := parse[lost].At, spec.RuleID(0)
	for i, p := range s.Phrases(parse) {
		if reader == 0 && parse[i].Action.Kind == lalr.Reduce && p.From <= at && at < p.To {
			reader = parse[i].Rule()
		}
	}
	isAimed := g.Rules[r.Rule].PrecPos != spec.Pos{} || s.isKeywordAsName(r.Rule) || s.isKeywordAsName(reader)
	return isAimed && s.acceptsUse(reader, len(refused.Tokens))
}

func (s *hiddenSearch) isKeywordAsName(id spec.RuleID) bool {
	const many = 10
	g, keywords := s.Automaton().Grammar, 0
	isKeyword := func(id spec.RuleID) bool { return len(g.Rules[id].RHS) == 1 && g.IsToken(g.Rules[id].RHS[0]) }
	for _, other := range s.Ways().RulesOf[g.Rules[id].LHS] {
		if isKeyword(other) {
			keywords++
		}
	}
	return isKeyword(id) && keywords >= many
}

// acceptsUse reports whether the parser accepts some sentence that uses a rule, up to a length.
func (s *hiddenSearch) acceptsUse(rule spec.RuleID, longest int) bool {
	const tries = 100
	stock := sentences.Stock{} // with which the first is a shortest one
	for range tries {
		sentence, ok := s.Using(rule, stock)
		if stock = nil; !ok || len(sentence.Tokens) > longest {
			continue
		}
		parse, _ := s.Parse(sentence, s.OwnLeave())
		if slices.ContainsFunc(parse, func(m simulate.Move) bool { return m.Action.Kind == lalr.Reduce && m.Rule() == rule }) {
			return true
		}
	}
	return false
}
