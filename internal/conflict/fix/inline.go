package fix

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxInlined is the most alternatives that are worth copying into each use.
const maxInlined = 16

// inlines proposes to inline a competing nonterminal. The parser then need not
// reduce to it, and can put off the choice until the end of the rule that uses it.
func (d *draft) inlines(p parties) (steps []step) {
	for _, symbol := range p.competing {
		if len(d.alternatives(symbol)) <= maxInlined {
			steps = append(steps, d.inline(symbol)...)
		}
	}
	return steps
}

// inlineOperators proposes to inline the op of each e: e op e and e: op e that the conflicts
// have a part in, whether as the rule or as the token. A rule has the precedence of its
// last token, and until then these have none. It tries them all at one go, and then each.
func (d *draft) inlineOperators(conflicts []lalr.Conflict) (steps []step) {
	var classes []spec.SymbolID
	addClasses := func(id spec.RuleID) {
		for _, symbol := range d.g.Rules[id].RHS {
			if d.roleOf(id).closes && d.isOperatorClass(symbol) && len(d.alternatives(symbol)) > 0 && !slices.Contains(classes, symbol) {
				classes = append(classes, symbol)
			}
		}
	}
	for _, c := range conflicts {
		if !d.roleOf(c.Rule).closes {
			continue
		}
		addClasses(c.Rule)
		for _, item := range d.a.States[c.State].Kernel {
			if len(d.g.Rules[item.Rule].RHS) == 3 && d.roleOf(item.Rule).isInfix() {
				addClasses(item.Rule)
			}
		}
	}
	add := func(symbols []spec.SymbolID) {
		s := step{kind: Inline, isForPrecedence: true}
		for _, symbol := range symbols {
			if s.reshaped = append(s.reshaped, d.g.Name(symbol)); !d.addInline(&s, symbol, d.alternatives(symbol)) {
				return
			}
		}
		s.title = "inline " + strings.Join(s.reshaped, ", ") + forPrecedence
		steps = append(steps, s)
	}
	if len(classes) > 1 {
		add(classes)
	}
	for i := range classes {
		add(classes[i : i+1])
	}
	return steps
}

const forPrecedence = ", so that the precedence of each operator applies"

// isOperatorClass reports whether every rule of a nonterminal is a token or two.
func (d *draft) isOperatorClass(symbol spec.SymbolID) bool {
	return !d.g.IsToken(symbol) && !slices.ContainsFunc(d.rulesOf[symbol], func(id spec.RuleID) bool {
		rhs := d.g.Rules[id].RHS
		return len(rhs) == 0 || len(rhs) > 2 || !d.g.IsToken(rhs[0]) || !d.g.IsToken(rhs[len(rhs)-1])
	})
}

// inline returns one step, or none if the nonterminal cannot be inlined.
func (d *draft) inline(symbol spec.SymbolID) []step {
	name, alternatives := d.g.Name(symbol), d.alternatives(symbol)
	if len(alternatives) == 0 || d.isRecursive(symbol) {
		return nil
	}
	s := step{kind: Inline, title: "inline " + name, reshaped: []string{name}}
	if !d.addInline(&s, symbol, alternatives) {
		return nil
	}
	return []step{s}
}

// addInline declares a nonterminal %inline, and says what that does to the actions
// of some of its alternatives. It reports false if an action would then go wrong.
func (d *draft) addInline(s *step, symbol spec.SymbolID, delayed []*alternative) bool {
	name, followers := d.g.Name(symbol), d.followers(symbol)
	isStart := slices.ContainsFunc(d.g.Starts, func(id spec.RuleID) bool { return d.g.Rules[id].RHS[0] == symbol })
	if isStart || d.dependsOnStack(symbol) || d.dependsOnStack(followers...) || slices.ContainsFunc(followers, d.mayChangeOperand) {
		return false
	}
	d.declare(s, "%inline "+name)
	if slices.ContainsFunc(delayed, func(a *alternative) bool { return !d.isPure(d.actionOf(a.action)) }) {
		s.needs |= Timing
		s.notes = append(s.notes, "An action of "+name+" runs later: just before that of the rule that uses it.")
	}
	if (d.meetsShorthand(symbol) || d.g.Settings.TypeTags) && d.isObserved(symbol) && d.readsOtherTags() {
		s.doubt = "Check that nothing reads the value of " + name + " under another tag than its own, since it may then pass on no other."
	}
	// An empty phrase lies at the end of the symbol before it, and so does the start of a rule that begins with it.
	mayVanish := slices.ContainsFunc(delayed, func(a *alternative) bool {
		return slices.ContainsFunc(a.rules, func(id spec.RuleID) bool { return len(d.g.Rules[id].RHS) == 0 })
	})
	if d.g.Settings.Locations && mayVanish && slices.ContainsFunc(d.g.Rules, func(r spec.Rule) bool { return len(r.RHS) > 1 && r.RHS[0] == symbol }) {
		s.needs |= Timing
		s.notes = append(s.notes, "The location of a rule that begins with an empty "+name+" may then start at its next symbol.")
	} else if mayVanish && d.inlinesLocation() {
		s.needs |= Timing
		s.notes = append(s.notes, "A rule that ends with an empty "+name+" may then end where an inlined action has put its @$.")
	}
	return true
}

// splitEmpty proposes to inline only the empty case of a list:
//
//	ps: %empty | ps P ;    becomes    %inline ps
//	                                  ps: nonempty_ps | %empty ;
//	                                  nonempty_ps: ps P ;
//
// Every action stays where it is, with its numbers. If onlyIfAmbiguous, it is
// content with a list that has a rule for one item as well as an empty one.
func (d *draft) splitEmpty(p parties, onlyIfAmbiguous bool) (steps []step) {
	for _, symbol := range p.competing {
		name := d.g.Name(symbol)
		s := step{kind: SplitEmpty, title: "split the empty case off " + name, reshaped: []string{name}}
		empty := emptyAlternative(d.alternatives(symbol))
		if empty == nil || !d.isRecursive(symbol) && (onlyIfAmbiguous || d.canInlineSafely(symbol)) {
			continue
		}
		if _, overlaps, ok := d.addSplit(&s, symbol, empty); ok && (overlaps || !onlyIfAmbiguous) {
			steps = append(steps, s)
		}
	}
	return steps
}

func (d *draft) canInlineSafely(symbol spec.SymbolID) bool {
	alternatives := d.alternatives(symbol)
	return !d.isRecursive(symbol) && len(alternatives) <= maxInlined && !slices.ContainsFunc(alternatives, func(a *alternative) bool { return !d.isPureAlternative(a) })
}

// splitReduced proposes to inline only the alternative that is reduced in a conflict, where
// the others use the nonterminal itself, or have actions that must stay in their place:
//
//	place: ID | place '[' e ']' ;    becomes    %inline place
//	                                            place: other_place | ID ;
//	                                            other_place: place '[' e ']' ;
func (d *draft) splitReduced(conflicts []lalr.Conflict) (steps []step) {
	for _, id := range reducedIn(conflicts) {
		symbol, a := d.g.Rules[id].LHS, d.alternativeOf(id)
		if a == nil || !slices.Contains(a.rules, id) || a.lhs != d.g.Name(symbol) || a.isEmpty() || a.hasMidRule || len(steps) == maxParties ||
			slices.Contains(d.g.Rules[id].RHS, symbol) || d.canInlineSafely(symbol) {
			continue
		}
		s := step{kind: Inline, title: "inline the rule " + a.String(), reshaped: []string{a.lhs}}
		if _, _, ok := d.addSplit(&s, symbol, a); ok {
			steps = append(steps, s)
		}
	}
	return steps
}

// addSplit inlines one alternative of a nonterminal, by moving the others to a new
// one, and returns its name. It also reports whether one of them, with the
// nonterminal empty in it, was the same as another. That overlap is then gone.
func (d *draft) addSplit(s *step, symbol spec.SymbolID, lifted *alternative) (rest string, overlaps, ok bool) {
	name, alternatives := d.g.Name(symbol), d.alternatives(symbol)
	if len(alternatives) < 2 || slices.ContainsFunc(alternatives, func(a *alternative) bool { return a.Label.Type != 0 }) {
		return "", false, false
	}
	if lifted.isEmpty() {
		rest = d.unusedName("nonempty_" + name)
		s.say("move the rules of "+name+" that are not empty to a new ", rest, "")
	} else {
		rest = d.unusedName("other_" + name)
		s.say("move the other rules of "+name+" to a new ", rest, "")
	}
	s.say("add ", name+": "+rest, "")
	s.formerly, s.lifted = map[string]string{rest: name}, lifted
	owner := ""
	for _, a := range alternatives {
		previous := owner
		if owner = rest; a == lifted {
			owner = name
		}
		if a.Head.Type == syntax.Head && owner != name {
			s.replace(d.tree.SpanOf(a.Head), owner)
		} else if a.Head.Type != syntax.Head && owner != previous {
			s.replace(d.separator(a), ";\n"+owner+":")
		}
		if i := slices.Index(a.words, name); i >= 0 && lifted.isEmpty() && slices.ContainsFunc(alternatives, func(other *alternative) bool {
			return other != lifted && slices.Equal(other.words, slices.Delete(slices.Clone(a.words), i, i+1))
		}) {
			overlaps = true
			d.rename(s, a, i, rest)
			d.weighOverlap(s, symbol, lifted, a, i)
		}
	}
	s.insert(d.separator(lifted).End, " "+rest+" |")
	d.declareLike(s, rest, symbol)
	return rest, overlaps, d.addInline(s, symbol, []*alternative{lifted})
}

// weighOverlap says what it means that an operand of an alternative can no longer be empty.
// It means nothing if the parser never takes it to be so.
func (d *draft) weighOverlap(s *step, symbol spec.SymbolID, empty, a *alternative, operand int) {
	mayBeEmpty := operand > 0 || len(a.rules) != 1 || a.hasMidRule || len(a.words) < 2 || d.isTentative
	if !mayBeEmpty {
		next := d.g.Rules[a.rules[0]].RHS[1]
		mayBeEmpty = d.firstSets().Nullable(next) || d.reducesBefore(empty, next)
	}
	if mayBeEmpty {
		d.regroup(s, symbol)
	}
}

// reducesBefore reports whether the parser reduces an alternative on a token that can begin a symbol.
func (d *draft) reducesBefore(a *alternative, next spec.SymbolID) bool {
	for i := range d.a.States {
		state := &d.a.States[i]
		for _, r := range state.Reductions {
			if !slices.Contains(a.rules, r.Rule) {
				continue
			}
			for token := range r.Lookahead.All() {
				taken := state.Action(token)
				wins := taken.Kind == lalr.Reduce && taken.Rule() == r.Rule || d.g.Settings.GLR
				if wins && (token == next || !d.g.IsToken(next) && d.firstSets().First(next).Has(token)) {
					return true
				}
			}
		}
	}
	return false
}

// regroup notes that a step builds the phrases of a nonterminal by other rules than before.
// Other actions then run, on other values, which is safe only if nothing can tell.
func (d *draft) regroup(s *step, symbol spec.SymbolID) {
	s.regrouped = append(s.regrouped, d.g.Name(symbol))
	if d.isObserved(symbol) || slices.ContainsFunc(d.rulesOf[symbol], d.hasEffects) {
		s.doubt = "Check that the rules of " + d.g.Name(symbol) + " that are left do the same for such input."
	}
}
