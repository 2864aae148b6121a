// Package tree describes the types that %tree makes of a grammar. For
//
//	exp: NUMBER[value] -> Literal | exp[left] '+' exp[right] -> Sum ;
//
// they are the nodes Literal and Sum, and the interface Exp, which both implement.
package tree

import (
	"slices"
	"strings"
)

// The types that every tree has.
const (
	TokenType = "Token"
	NodeType  = "Node"
)

// A Model holds the types in the order in which the grammar first has them.
type Model struct {
	Nodes      []*Node
	Interfaces []*Interface

	// Flows holds, by Go type, those of the nonterminals that take a value of it as their own.
	Flows map[string][]string
}

// A Node is the struct of an arrow.
type Node struct {
	Name   string
	Doc    []string // lines
	Rules  []string // as they are written
	Fields []Field
	Filled []int // the index in Fields for each part that has one, of each rule in turn

	IsUnordered bool // some rule has the fields in another order
}

// A Field is one of a node.
type Field struct {
	Name, Type string
	Depth      int // 1 for a list, 2 for a list of lists
	Items      Items
}

// Items says whether a field holds nodes.
type Items uint8

// The kinds of Items.
const (
	NoNodes    Items = iota
	Nodes            // of the generated types
	UsersNodes       // of a pointer type, which may be a node, or of an interface that embeds Node
	MayBeNodes       // of any other interface, or of a type from another file
)

// An Interface is the type of a nonterminal that gives several nodes.
type Interface struct {
	Name   string
	Doc    []string
	Symbol string
}

// Node returns the one with a name, or nil.
func (m *Model) Node(name string) *Node {
	if i := slices.IndexFunc(m.Nodes, func(n *Node) bool { return n.Name == name }); i >= 0 {
		return m.Nodes[i]
	}
	return nil
}

// IsPointer reports whether a Go type is the pointer to a node.
func (m *Model) IsPointer(goType string) bool {
	return strings.HasPrefix(goType, "*") && m.Node(goType[1:]) != nil
}

// IsInterface reports whether a Go type is Node, or one of the Interfaces.
func (m *Model) IsInterface(goType string) bool {
	return goType == NodeType || slices.ContainsFunc(m.Interfaces, func(i *Interface) bool { return i.Name == goType })
}

// IsNode reports whether a Go type holds one node.
func (m *Model) IsNode(goType string) bool { return m.IsPointer(goType) || m.IsInterface(goType) }

// Implements returns the Interfaces that a type must be assignable to, which may include itself.
func (m *Model) Implements(goType string) (names []string) {
	isReached := map[string]bool{goType: true}
	for work := []string{goType}; len(work) > 0; work = work[1:] {
		for _, next := range m.Flows[work[0]] {
			if !isReached[next] {
				work, isReached[next] = append(work, next), true
			}
		}
	}
	for _, i := range m.Interfaces {
		if isReached[i.Name] {
			names = append(names, i.Name)
		}
	}
	return names
}

// Fits reports whether every node of one type is of another too.
func (m *Model) Fits(goType, other string) bool {
	return goType == other || other == NodeType && m.IsNode(goType) || slices.Contains(m.Implements(goType), other)
}

// Element returns the type of the items of a list, or of a list of lists, and how many levels that has.
func Element(goType string) (element string, depth int) {
	for ; strings.HasPrefix(goType, "[]"); depth++ {
		goType = goType[len("[]"):]
	}
	return goType, depth
}
