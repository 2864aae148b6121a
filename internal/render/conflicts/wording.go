package conflicts

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// NotReached is the remark on an example whose Reached is false.
const NotReached = "the finished parser may leave this path earlier; no input was found that keeps it there"

// Title returns the heading for a cause: its name, as in JSON, with a capital.
func Title(a *lalr.Automaton, why cause.Cause) string {
	title := strings.ToUpper(why.String()[:1]) + why.String()[1:]
	if why == cause.Artefact {
		title += " of " + a.Construction.Title()
	}
	return title
}

// Cause returns the sentences that say why there is a conflict.
func Cause(a *lalr.Automaton, c *cause.Conflict) string {
	var text string
	switch c.Cause {
	case cause.Ambiguity:
		return "One input has two parses."
	case cause.Unexamined:
		return "The search ran out of steps before it came here. Run gaur explain, with --state if need be."
	case cause.Undecided:
		text = "No input with two parses was found. The parser may need more than one token of lookahead."
		if len(c.Examples) < 2 {
			text += " An example is missing, because it is too long or too hard to find."
		}
		return text
	}
	switch text = "No input leaves both sides open. "; a.Construction {
	case lalr.LR0:
		text += "LR(0) reduces without a look at the next token."
	case lalr.SLR:
		text += "SLR(1) reduces on any token that can follow the rule's left side anywhere."
	default:
		text += "Two contexts with the same items were merged, and their lookaheads with them."
	}
	if len(c.Examples) < 2 {
		text += " A side that has no example is right for no sentence."
	}
	return text
}

// groupCause is the Cause of a group's lead, and how far that holds for the rest.
func groupCause(a *lalr.Automaton, g *cause.Group) string {
	counts := map[cause.Cause]int{}
	for _, c := range g.Conflicts {
		counts[c.Cause]++
	}
	lead := &g.Conflicts[g.Lead]
	text := Cause(a, lead)
	if lead.Cause == cause.Ambiguity && counts[cause.Undecided] > 0 {
		text += fmt.Sprintf(" That is proved for %d of these choices, and undecided for %d.", counts[cause.Ambiguity], counts[cause.Undecided])
	}
	return text
}

// Stake returns the sentences that say what a group costs the user of the parser.
func Stake(g *spec.Grammar, group *fix.Group) string {
	switch {
	case group.Settled:
		return "Settled while parsing: under %glr-parser the parser tries each side, and reads ahead until the choice is clear."
	case group.Refused != nil:
		return "The parser refuses valid input, such as " + cause.Spell(g, *group.Refused)
	case g.Settings.GLR:
		return "%glr-parser cannot settle this: of two parses it takes the winner's."
	case !group.Searched:
		return "The search for valid input that the parser refuses did not come here. Run gaur explain."
	}
	return "No valid input was found that the parser refuses because of this."
}

// Harm returns the warning against a change that loses a sentence.
func Harm(g *spec.Grammar, h *fix.Harm) string {
	return h.Title + ". With that, the parser refuses " + cause.Spell(g, h.Lost)
}

// ExampleText returns an example as text for the grammar's lexer, with a dot at the
// conflict, or "" if there is none.
func ExampleText(explained *fix.Analysis, e *cause.Example) string {
	before, after, ok := explained.Speller.Text(e.Tokens, e.At)
	if !ok || len(e.Tokens) > maxTextTokens {
		return ""
	}
	return typeset.Printable(strings.Trim(strings.TrimSuffix(before, " ")+" "+spell.Dot+" "+after, " "))
}

const maxTextTokens = 200

// position returns the file and line of a rule: "calc.y:12".
func position(g *spec.Grammar, rule spec.RuleID) string {
	return fmt.Sprintf("%s:%d", typeset.Printable(filepath.Base(g.Filename)), g.Rules[rule].Pos.Line)
}

// winner says which side the parser takes, and why.
func winner(a *lalr.Automaton, g *cause.Group) string {
	lead := &g.Conflicts[g.Lead]
	var text string
	switch g.Rival {
	case lalr.Reduce:
		text = "The first rule, because it comes first in the file."
	case lalr.Accept:
		text = "Accepting, by default: the end of the input has no precedence."
	case lalr.Fail:
		text = "Neither: %nonassoc has made the token a syntax error against another rule."
	default:
		text = "The shift, by default: " + missingPrecedence(a.Grammar, g.Conflicts) + "."
	}
	final := a.States[lead.State].Action(lead.Rival.Token)
	switch {
	case final.Kind == lalr.Reduce && (g.Rival != lalr.Reduce || final.Rule() != g.Reduces[0]):
		text += fmt.Sprintf(" But in State %d the rule at %s beats both.", lead.State, position(a.Grammar, final.Rule()))
	case final.Kind == lalr.Fail && g.Rival != lalr.Fail:
		text += fmt.Sprintf(" But in State %d %%nonassoc makes the token a syntax error.", lead.State)
	}
	return text
}

// missingPrecedence says why precedence settled none of some shift/reduce conflicts.
func missingPrecedence(g *spec.Grammar, conflicts []cause.Conflict) string {
	reason := ""
	for _, conflict := range conflicts {
		rule := g.Symbols[g.Rules[conflict.Rule].PrecToken].Precedence.Level
		token := g.Symbols[conflict.Rival.Token].Precedence.Level
		own := "%precedence gives the rule and the token one level, and no associativity"
		switch {
		case rule == 0 && token == 0:
			own = "neither the rule nor the token has a precedence"
		case rule == 0:
			own = "the rule has no precedence"
		case token == 0:
			own = "the token has no precedence"
		}
		if reason != "" && reason != own {
			return "the rule or the token lacks a precedence"
		}
		reason = own
	}
	return reason
}

// side names what a derivation does at the conflict.
func side(conflict *cause.Conflict, d cause.Derivation) string {
	rule := conflict.Rule
	switch {
	case !d.Rival:
	case conflict.Rival.Kind == lalr.Reduce:
		rule = conflict.Rival.Rule()
	case conflict.Rival.Kind == lalr.Accept:
		return "Accept"
	default:
		return "Shift"
	}
	switch {
	case conflict.Rival.Kind != lalr.Reduce:
		return "Reduce"
	case rule == min(conflict.Rule, conflict.Rival.Rule()):
		return "First"
	}
	return "Second"
}
