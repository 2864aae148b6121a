package runtime

// What follows stands in for what the generator writes for a %tree: here one with a single kind of node.

type yySampleNode struct {
	yyTreeSpan
	Name     yyTreeToken
	Children []yyTreeNode
}

// yyIsNil reports whether a node is nil, or holds a nil pointer.
func yyIsNil(n yyTreeNode) bool {
	node, ok := n.(*yySampleNode)
	return n == nil || ok && node == nil
}

// yyAppendChildren appends the nodes in the fields of one, which may be nil.
func yyAppendChildren(nodes []yyTreeNode, n yyTreeNode) []yyTreeNode {
	first := len(nodes)
	nodes = append(nodes, n.(*yySampleNode).Children...)
	yyInTextOrder(nodes[first:])
	return nodes
}

// yyFieldsOf returns the name of a node's type, and what yyDump shows of it.
func yyFieldsOf(n yyTreeNode) (name string, fields []yyField) {
	return "Sample", []yyField{{name: "Name", value: n.(*yySampleNode).Name}}
}

// Only generated code uses these.
var _ = []any{yyTokenAt, yyInspect, yyDump, (*yyScanner).yyAskIfInComment, (*yyScanner).yyKeepComment, (*yyScanner).yyIsPlainToken, (*yyScanner).yyTakeSource}
