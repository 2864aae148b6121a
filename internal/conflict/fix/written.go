package fix

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// An alternative is a rule as it stands in the text. Shorthand and %inline may
// make several rules of the grammar from it, or none.
type alternative struct {
	*syntax.Rule
	index int // in the file's Rules
	lhs   string

	elements []syntax.Element
	operands []syntax.Element // its symbols and groups
	words    []string         // by operand: a symbol as reports spell it, or else its text
	action   *syntax.Element  // the final one, or nil

	hasShorthand, hasMidRule bool

	rules []spec.RuleID
}

func (a *alternative) String() string { return typeset.Printable(spellRule(a.lhs, a.words)) }

// isPlain reports whether a is only symbols and perhaps a final action, so that
// $n is its nth operand.
func (a *alternative) isPlain() bool { return !a.hasShorthand && !a.hasMidRule }

func (a *alternative) isEmpty() bool { return len(a.operands) == 0 && !a.hasMidRule }

// code returns the text of the final action, without its braces.
func (a *alternative) code() string {
	if a.action == nil {
		return ""
	}
	return a.action.Code().Value
}

func (a *alternative) hasCode() bool { return strings.TrimSpace(a.code()) != "" || a.hasMidRule }

// writtenRules indexes the alternatives of a file. Those of a %rule are left out,
// and so are never edited.
type writtenRules struct {
	all     []*alternative
	byLHS   map[string][]*alternative
	symbols map[string]spec.SymbolID // by name and by alias
	uses    map[string]int           // by name: how often it stands in any right side
}

func (d *draft) rules() *writtenRules {
	if d.written != nil {
		return d.written
	}
	w := &writtenRules{byLHS: map[string][]*alternative{}, symbols: map[string]spec.SymbolID{}, uses: map[string]int{}}
	d.written = w
	for id, symbol := range d.g.Symbols {
		w.symbols[symbol.Name], w.symbols[symbol.String()] = spec.SymbolID(id), spec.SymbolID(id)
	}
	lhs := ""
	for i, rule := range d.tree.Rules {
		if rule.Head.Type == syntax.Head {
			lhs = rule.Head.Value
		}
		a := d.readAlternative(rule, i, lhs)
		w.all, w.byLHS[lhs] = append(w.all, a), append(w.byLHS[lhs], a)
		d.countUses(a.elements)
	}
	for _, declaration := range d.tree.Declarations {
		if declaration.Template != nil {
			for _, rule := range declaration.Template.Rules {
				d.countUses(d.tree.Elements(rule))
			}
		}
	}
	for id := range spec.RuleID(len(d.g.Rules)) {
		if a := d.alternativeOf(id); a != nil && d.g.Rules[id].Origin.Kind == spec.Written {
			a.rules = append(a.rules, id)
		}
	}
	return w
}

func (d *draft) readAlternative(rule *syntax.Rule, index int, lhs string) *alternative {
	a := &alternative{Rule: rule, index: index, lhs: lhs, elements: d.tree.Elements(rule)}
	for i, e := range a.elements {
		isCode := e.Code().Type != 0
		if a.action != nil && (isCode || e.IsOperand()) {
			a.action, a.hasMidRule = nil, true
		}
		if isCode {
			a.action = &a.elements[i]
		}
		if !e.IsOperand() {
			continue
		}
		word := e.Symbol.Value
		if id, ok := d.written.symbols[word]; ok {
			word = d.g.Name(id)
		}
		if e.Group != nil || len(e.Repeats) > 0 {
			a.hasShorthand, word = true, strings.Join(strings.Fields(d.tree.Text(e.Span)), " ")
		}
		a.operands, a.words = append(a.operands, e), append(a.words, word)
	}
	return a
}

func (d *draft) countUses(elements []syntax.Element) {
	for _, e := range elements {
		if d.written.uses[e.Symbol.Value]++; e.Group != nil {
			lists, _ := d.tree.Split(e.Group)
			d.countUses(slices.Concat(lists...))
		}
	}
}

// alternativeOf returns the alternative whose text a rule was made from, or nil.
func (d *draft) alternativeOf(id spec.RuleID) *alternative {
	origin, all := d.g.Rules[id].Origin, d.rules().all
	at := d.offset(origin.Span.Start)
	i, _ := slices.BinarySearchFunc(all, at+1, func(a *alternative, end int) int { return a.End - end })
	if origin.Kind == spec.StartSymbol || i == len(all) || all[i].Start > at {
		return nil
	}
	return all[i]
}

// alternatives returns those of a nonterminal, or none if shorthand has made it.
func (d *draft) alternatives(symbol spec.SymbolID) []*alternative {
	return d.rules().byLHS[d.g.Symbols[symbol].Name]
}

// emptyAlternative returns the one alternative among some that is empty, or nil.
func emptyAlternative(list []*alternative) *alternative {
	i := slices.IndexFunc(list, (*alternative).isEmpty)
	if i < 0 || slices.ContainsFunc(list[i+1:], (*alternative).isEmpty) {
		return nil
	}
	return list[i]
}

// unusedName returns a name like stem that the text has nowhere, not even in its code.
func (d *draft) unusedName(stem string) string {
	stem = strings.NewReplacer(".", "_", "$", "_", "-", "_").Replace(stem) // it may become a Go constant
	name := stem
	for n := 2; strings.Contains(d.text(), name); n++ {
		name = fmt.Sprint(stem, n)
	}
	return name
}

// separator returns the bar or the colon before an alternative's right side.
func (d *draft) separator(a *alternative) syntax.Span {
	for leaf := range d.tree.Leaves(a.Span) {
		if text := d.tree.Text(leaf.Span); text == ":" || text == "|" {
			return leaf.Span
		}
	}
	return syntax.Span{Start: a.End, End: a.End}
}

// next returns the alternative that follows a with a bar, or nil.
func (d *draft) next(a *alternative) *alternative {
	if all := d.rules().all; a.index+1 < len(all) && all[a.index+1].Head.Type != syntax.Head {
		return all[a.index+1]
	}
	return nil
}
