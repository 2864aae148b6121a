package rewrite

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/spec"
)

// A grammar is one being rewritten. Its symbols begin with those of the source, under
// the same numbers. No step changes the language of any symbol.
type grammar struct {
	source  *spec.Grammar
	symbols []symbol
	starts  []spec.SymbolID
	names   map[string]int // those in use, each with the last number that was put after it
	steps   int
}

// A body is the right side of a rule. Bodies may share memory, and are never changed.
type body = []spec.SymbolID

type symbol struct {
	name    string
	rules   []body
	origin  spec.SymbolID // the symbol of the source that it was made for
	written int           // the symbols that have been put into its rules

	nullable  bool          // it derives the empty string
	hasTokens bool          // it derives some other string
	nonempty  spec.SymbolID // the symbol that derives just those others, once there is one
}

func newGrammar(source *spec.Grammar) *grammar {
	g := &grammar{source: source, names: map[string]int{}}
	costs := analysis.ShortestYields(source, 1).Cost
	for id, s := range source.Symbols {
		g.symbols = append(g.symbols, symbol{name: s.String(), origin: spec.SymbolID(id), nullable: costs[id] == 0})
		g.names[s.Name] = 1
	}
	for _, rule := range source.Rules {
		switch {
		case rule.Origin.Kind == spec.StartSymbol:
			g.starts = append(g.starts, rule.RHS[0])
		case !source.Symbols[rule.LHS].IsMidRule():
			symbols := slices.DeleteFunc(slices.Clone(rule.RHS), func(s spec.SymbolID) bool { return source.Symbols[s].IsMidRule() })
			g.symbols[rule.LHS].rules = append(g.symbols[rule.LHS].rules, symbols)
		}
	}
	for _, id := range g.nonterminals() {
		if s := &g.symbols[id]; syntax.NameEnd(s.name, 0, true) < len(s.name) {
			s.name = g.newName(plainName(s.name))
		}
		g.setRules(id, g.symbols[id].rules)
	}
	g.findHasTokens()
	return g
}

// plainName makes a name for a form of shorthand: item_list for item*, and
// pair_NAME_expr for pair(NAME, expr).
func plainName(form string) string {
	const mostWords = 4
	words := strings.FieldsFunc(form, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	words = slices.DeleteFunc(words, func(word string) bool { return unicode.IsDigit([]rune(word)[0]) })
	if words = words[:min(len(words), mostWords)]; len(words) == 0 || strings.HasSuffix(form, "*") || strings.HasSuffix(form, "+") {
		words = append(words, "list")
	}
	return strings.Join(words, "_")
}

// newName returns stem or, if that is in use, stem2, stem3 and so on.
func (g *grammar) newName(stem string) string {
	name := stem
	for g.names[name] > 0 {
		g.names[stem]++
		name = stem + strconv.Itoa(g.names[stem])
	}
	g.names[name] = 1
	return name
}

// add returns a new nonterminal without rules, made for another and named after its origin.
func (g *grammar) add(parent spec.SymbolID, suffix string, nullable bool) spec.SymbolID {
	origin := g.symbols[parent].origin
	g.symbols = append(g.symbols, symbol{name: g.newName(g.symbols[origin].name + suffix), origin: origin, nullable: nullable, hasTokens: true})
	return spec.SymbolID(len(g.symbols) - 1)
}

// setRules gives a nonterminal its rules, each only once.
func (g *grammar) setRules(id spec.SymbolID, rules []body) {
	seen := map[string]bool{}
	g.symbols[id].rules = slices.DeleteFunc(slices.Clone(rules), func(b body) bool {
		key := fmt.Sprint(b)
		isRepeat := seen[key]
		seen[key] = true
		return isRepeat
	})
}

// join returns a new body for a rule of a nonterminal, and counts the work.
func (g *grammar) join(owner spec.SymbolID, pieces ...body) body {
	joined := slices.Concat(pieces...)
	g.steps += len(joined) + 1
	g.symbols[owner].written += len(joined) + 1
	return joined
}

func (g *grammar) exhausted() bool { return g.steps > maxSteps }

// nonterminals returns those that have rules.
func (g *grammar) nonterminals() (list []spec.SymbolID) {
	for id := range g.symbols {
		if len(g.symbols[id].rules) > 0 {
			list = append(list, spec.SymbolID(id))
		}
	}
	return list
}

func (g *grammar) size() int {
	size := g.source.NumTokens
	for _, s := range g.symbols {
		for _, b := range s.rules {
			size += len(b) + 1
		}
	}
	return size
}

// findHasTokens relies on what spec has checked: every nonterminal derives some string.
func (g *grammar) findHasTokens() {
	users := make([][]spec.SymbolID, len(g.symbols))
	for _, rule := range g.source.Rules {
		for _, s := range rule.RHS {
			users[s] = append(users[s], rule.LHS)
		}
	}
	var pending []spec.SymbolID
	for token := range g.source.NumTokens {
		pending = append(pending, spec.SymbolID(token))
	}
	for ; len(pending) > 0; pending = pending[1:] {
		if s := &g.symbols[pending[0]]; !s.hasTokens {
			s.hasTokens, pending = true, append(pending, users[pending[0]]...)
		}
	}
}

// unreachableFrom returns the nonterminals that some roots do not lead to.
func (g *grammar) unreachableFrom(roots []spec.SymbolID) []spec.SymbolID {
	reached := make([]bool, len(g.symbols))
	for pending := slices.Clone(roots); len(pending) > 0; pending = pending[1:] {
		if id := pending[0]; !reached[id] {
			reached[id] = true
			for _, b := range g.symbols[id].rules {
				pending = append(pending, b...)
			}
		}
	}
	return slices.DeleteFunc(g.nonterminals(), func(id spec.SymbolID) bool { return reached[id] })
}
