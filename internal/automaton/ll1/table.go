// Package ll1 builds the table of a predictive parser, and finds the causes of
// its clashes.
//
// The parser expands a nonterminal by the rule that the next token predicts. A
// token predicts a rule if it can begin the rule, or if the rule can be empty and
// the token can follow its left side. A clash is a token that predicts several.
// In
//
//	stmt: ID '=' expr | ID '(' ')' ;
//
// ID predicts both rules, and the cause is their common prefix.
package ll1

import (
	"cmp"
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Table says which rules may expand each nonterminal before each token.
type Table struct {
	Grammar *spec.Grammar
	sets    *lalr.Sets
	rows    [][]Cell // by symbol
}

// A Cell holds the rules that a token predicts. The parser takes the first.
type Cell struct {
	Token spec.SymbolID

	// Rules holds those that can begin with the token, and then those that are
	// here only because they can be empty. So an else goes to the nearest if.
	Rules   []spec.RuleID
	byFirst int // the number of the former
}

// New builds the table of g.
func New(g *spec.Grammar) *Table {
	t := &Table{Grammar: g, sets: lalr.NewSets(g), rows: make([][]Cell, len(g.Symbols))}
	rulesOf := analysis.RulesOf(g)
	for _, symbol := range analysis.Nonterminals(g) {
		t.rows[symbol] = t.buildRow(symbol, rulesOf[symbol])
	}
	return t
}

func (t *Table) buildRow(nonterminal spec.SymbolID, rules []spec.RuleID) (row []Cell) {
	cells := map[spec.SymbolID]*Cell{}
	predict := func(token spec.SymbolID, rule spec.RuleID) *Cell {
		c := cells[token]
		if c == nil {
			c = &Cell{Token: token}
			cells[token] = c
		}
		// Both kinds of rule come in increasing order.
		_, begins := slices.BinarySearch(c.Rules[:c.byFirst], rule)
		if !begins {
			c.Rules = append(c.Rules, rule)
		}
		return c
	}
	var emptiable []spec.RuleID
	for _, rule := range rules {
		corners, nullable := t.leftCorners(rule)
		for _, symbol := range corners {
			for token := range t.sets.First(symbol).All() {
				c := predict(token, rule)
				c.byFirst = len(c.Rules)
			}
		}
		if nullable {
			emptiable = append(emptiable, rule)
		}
	}
	for _, rule := range emptiable {
		for token := range t.sets.Follow(nonterminal).All() {
			predict(token, rule)
		}
	}
	for _, c := range cells {
		row = append(row, *c)
	}
	slices.SortFunc(row, func(a, b Cell) int { return cmp.Compare(a.Token, b.Token) })
	return row
}

// leftCorners returns the symbols that can come first in a rule, and whether
// the whole rule can be empty.
func (t *Table) leftCorners(rule spec.RuleID) (corners []spec.SymbolID, nullable bool) {
	rhs := t.Grammar.Rules[rule].RHS
	for i, symbol := range rhs {
		if !t.sets.Nullable(symbol) {
			return rhs[:i+1], false
		}
	}
	return rhs, true
}

// Row returns the cells of a nonterminal that have rules, in the order of their tokens.
func (t *Table) Row(nonterminal spec.SymbolID) []Cell { return t.rows[nonterminal] }

// Predict returns the rules of one cell.
func (t *Table) Predict(nonterminal, token spec.SymbolID) []spec.RuleID {
	row := t.rows[nonterminal]
	if i, found := slices.BinarySearchFunc(row, token, func(c Cell, t spec.SymbolID) int { return cmp.Compare(c.Token, t) }); found {
		return row[i].Rules
	}
	return nil
}

// Reachable reports whether a start symbol leads to a nonterminal.
func (t *Table) Reachable(nonterminal spec.SymbolID) bool {
	return t.sets.Follow(nonterminal).Len() > 0
}
