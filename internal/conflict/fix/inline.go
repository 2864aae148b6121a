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

// inlineOperators proposes to inline the op of e: e op e, or of e: op e. A rule
// has the precedence of its last token, and until then this one has none.
func (d *draft) inlineOperators(conflicts []lalr.Conflict) (steps []step) {
	steps = d.inlineInfixClasses(conflicts)
	var done []spec.SymbolID
	for _, id := range reducedIn(conflicts) {
		rhs := d.g.Rules[id].RHS
		if len(rhs) < 2 || !d.isOperand(rhs[len(rhs)-1], d.g.Rules[id].LHS) {
			continue
		}
		for _, symbol := range rhs[:len(rhs)-1] {
			if d.isOperatorClass(symbol) && !slices.Contains(done, symbol) {
				done = append(done, symbol)
				for _, s := range d.inline(symbol) {
					s.title, s.mayReread = s.title+forPrecedence, true
					steps = append(steps, s)
				}
			}
		}
	}
	return steps
}

// inlineInfixClasses proposes to inline the op of every e: e op e that the
// conflicts have a part in, whether as the rule or as the token, at one go.
func (d *draft) inlineInfixClasses(conflicts []lalr.Conflict) []step {
	o := newOperators(d)
	s := step{kind: Inline, mayReread: true}
	for _, c := range conflicts {
		if !o.endsInOperand(c.Rule) {
			continue
		}
		for _, item := range d.a.States[c.State].Kernel {
			rhs := d.g.Rules[item.Rule].RHS
			if len(rhs) != 3 || !o.roleOf(item.Rule).isInfix || !d.isOperatorClass(rhs[1]) || slices.Contains(s.reshaped, d.g.Name(rhs[1])) {
				continue
			}
			if alternatives := d.alternatives(rhs[1]); len(alternatives) == 0 || !d.addInline(&s, rhs[1], alternatives) {
				return nil
			}
			s.reshaped = append(s.reshaped, d.g.Name(rhs[1]))
		}
	}
	if len(s.reshaped) == 0 {
		return nil
	}
	s.title = "inline " + strings.Join(s.reshaped, ", ") + forPrecedence
	return []step{s}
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
	if isStart || d.dependsOnStack(symbol) || d.dependsOnStack(followers...) {
		return false
	}
	d.declare(s, "%inline "+name)
	if !slices.ContainsFunc(delayed, (*alternative).hasCode) {
		return true
	}
	s.notes = append(s.notes, "An action of "+name+" runs later: just before that of the rule that uses it.")
	// A nonterminal that is only ever empty is there to run its action at that very point.
	isMarker := len(d.alternatives(symbol)) == 1 && delayed[0].isEmpty()
	isTimed := isMarker || slices.ContainsFunc(delayed, func(a *alternative) bool { return !onlyBuildsValue(a.code()) })
	if isTimed && d.runsActions(followers) {
		s.doubt = "Check that it may run after the actions of the symbols that follow " + name + "."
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
		if !d.isRecursive(symbol) {
			continue
		}
		if _, overlaps, ok := d.addSplit(&s, symbol); ok && (overlaps || !onlyIfAmbiguous) {
			steps = append(steps, s)
		}
	}
	return steps
}

// addSplit moves all alternatives of a nonterminal but the empty one to a new
// one, and returns its name. It also reports whether one of them, with the
// nonterminal empty in it, was the same as another. That overlap is then gone.
func (d *draft) addSplit(s *step, symbol spec.SymbolID) (nonempty string, overlaps, ok bool) {
	name, alternatives := d.g.Name(symbol), d.alternatives(symbol)
	empty := emptyAlternative(alternatives)
	if empty == nil || len(alternatives) < 2 || slices.ContainsFunc(alternatives, func(a *alternative) bool { return a.Label.Type != 0 }) {
		return "", false, false
	}
	nonempty = d.unusedName("nonempty_" + name)
	s.say("move the rules of "+name+" that are not empty to a new ", nonempty, "")
	s.say("add ", name+": "+nonempty, "")
	owner := ""
	for _, a := range alternatives {
		previous := owner
		if owner = nonempty; a == empty {
			owner = name
		}
		if a.Head.Type == syntax.Head && owner != name {
			s.replace(d.tree.SpanOf(a.Head), owner)
		} else if a.Head.Type != syntax.Head && owner != previous {
			s.replace(d.separator(a), ";\n"+owner+":")
		}
		if i := slices.Index(a.words, name); i >= 0 && slices.ContainsFunc(alternatives, func(other *alternative) bool {
			return other != empty && slices.Equal(other.words, slices.Delete(slices.Clone(a.words), i, i+1))
		}) {
			overlaps = true
			d.rename(s, a, i, nonempty)
		}
	}
	s.insert(d.separator(empty).End, " "+nonempty+" |")
	d.declareLike(s, nonempty, symbol)
	return nonempty, overlaps, d.addInline(s, symbol, []*alternative{empty})
}
