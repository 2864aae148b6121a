package check

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Limits on the search for an input on which the parser loops.
const (
	maxLoopSteps     = 2_000_000
	sentencesPerCell = 3
	wrongTokens      = 4 // tried in a state that shifts error, beside $end
)

// A loopSearch runs the parser on likely inputs. It warns only with one in hand.
type loopSearch struct {
	*linter
	a        *lalr.Automaton
	language *sentences.Language
	blamed   map[spec.RuleID]bool
}

func (l *linter) checkLoops(a *lalr.Automaton) {
	s := loopSearch{l, a, sentences.New(a), map[spec.RuleID]bool{}}
	for id := range spec.RuleID(len(l.Rules)) {
		if !l.Settings.Repair && simulate.RecoveryOf(l.Grammar, id).ErrorOK { // repair notices that it is stuck
			s.tryErrors()
			break
		}
	}
	if !l.Settings.GLR {
		s.tryReductions()
	}
}

// tryErrors makes a syntax error in each state that shifts error.
func (s *loopSearch) tryErrors() {
	for id := range lalr.StateID(len(s.a.States)) {
		state := &s.a.States[id]
		if state.Action(spec.Error).Kind != lalr.Shift || s.language.Steps > maxLoopSteps {
			continue
		}
		var wrong []spec.SymbolID
		for token := spec.Unknown + 1; s.IsToken(token) && len(wrong) < wrongTokens; token++ {
			if s.used[token] && state.Action(token).Kind == lalr.Fail {
				wrong = append(wrong, token)
			}
		}
		for _, sentence := range s.language.Through(sentences.Shift(s.a, id, spec.Error), 1) {
			prefix := slices.Clip(sentence.Tokens[:slices.Index(sentence.Tokens, spec.Error)])
			for _, token := range wrong {
				s.try(sentences.Sentence{Start: sentence.Start, Tokens: append(prefix, token)})
			}
			s.try(sentences.Sentence{Start: sentence.Start, Tokens: prefix})
		}
	}
}

// tryReductions looks where a reduction that need not shrink the stack has won
// against another action. Reductions that never end must include such a one.
func (s *loopSearch) tryReductions() {
	sets := lalr.NewSets(s.Grammar)
	mayKeepStack := func(rule int) bool {
		return len(slices.DeleteFunc(slices.Clone(s.Rules[rule].RHS), sets.Nullable)) <= 1
	}
	for id := range lalr.StateID(len(s.a.States)) {
		for _, c := range cell.Contests(s.a, id) {
			if c.Actions[0].Kind != lalr.Reduce || s.language.Steps > maxLoopSteps || !mayKeepStack(c.Actions[0].Target) {
				continue
			}
			for _, sentence := range s.language.Through(simulate.Choice{State: id, Token: c.Token, Action: c.Actions[0]}, sentencesPerCell) {
				if _, verdict := s.language.Parse(sentence, nil); verdict != sentences.Accepted && !sentence.HasError() {
					s.try(sentence)
				}
			}
		}
	}
}

func (s *loopSearch) try(input sentences.Sentence) {
	t := simulate.TraceLR(s.a, lalr.StateID(input.Start), input.Tokens)
	if s.language.Steps += 4*len(t.Steps) + len(t.Errors)*s.NumTokens; t.Result != simulate.Looped {
		return
	}
	inRecovery := t.Steps[len(t.Steps)-1].Kind == simulate.ShiftError
	for _, step := range slices.Backward(t.Steps) {
		if step.Kind != simulate.Reduce || inRecovery && !simulate.RecoveryOf(s.Grammar, step.Rule).ErrorOK {
			continue
		}
		spelt, why := cause.Spell(s.Grammar, input), "it reduces by "+ruleName(s.Grammar, step.Rule)+" for ever"
		if len(input.Tokens) > 0 {
			spelt = "the input " + spelt
		}
		if inRecovery {
			why = "yyerrok ends recovery before a token is discarded, so the same error comes for ever; put a token after error, or leave out yyerrok"
		}
		if !s.blamed[step.Rule] {
			s.warn("parser-loops", aboutRule(s.Grammar, step.Rule, "the parser loops on %s: %s", spelt, why))
		}
		s.blamed[step.Rule] = true
		return
	}
}
