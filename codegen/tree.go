package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/internal/grammar/tree"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
)

// docWidth is that of the comments that gaur words itself.
const docWidth = 100

// treeDeclarations returns the types of a %tree, and what runtime/sampletree.go stands in for.
func (g *generator) treeDeclarations() (declarations []jen.Code) {
	model := g.details.Tree
	if model == nil {
		return nil
	}
	members := map[string][]string{}
	var markers []jen.Code
	for _, node := range model.Nodes {
		for _, name := range model.Implements("*" + node.Name) {
			members[name] = append(members[name], "[*"+node.Name+"]")
			markers = append(markers, jen.Func().Params(jen.Op("*").Id(node.Name)).Id("is"+name).Params().Block().Line())
		}
	}
	for _, i := range model.Interfaces {
		// It has the method of each interface that it is assigned to.
		methods := []jen.Code{jen.Id(tree.NodeType)}
		for _, name := range model.Implements(i.Name) {
			methods = append(methods, jen.Id("is"+name).Params())
		}
		sentence := fmt.Sprintf("%s is a node of %s, one of %s.", i.Name, i.Symbol, strings.Join(members[i.Name], ", "))
		doc := slices.Concat(i.Doc, []string{""}, typeset.Fill(strings.Fields(sentence), docWidth))
		declarations = append(declarations, docComment(doc).Type().Id(i.Name).Interface(methods...))
	}
	for _, node := range model.Nodes {
		fields, doc := []jen.Code{jen.Id("Span")}, append(slices.Clone(node.Doc), "")
		if node.Doc == nil {
			doc = []string{node.Name + " is the node of:", ""}
		}
		for _, rule := range node.Rules {
			doc = append(doc, "\t"+rule)
		}
		for _, f := range node.Fields {
			fields = append(fields, jen.Id(f.Name).Op(f.Type))
		}
		declarations = append(declarations, docComment(doc).Type().Id(node.Name).Struct(fields...))
	}
	if len(markers) > 0 {
		declarations = append(declarations, jen.Add(markers...))
	}
	return append(declarations, g.nilTest(), g.childrenFunction(), g.fieldsFunction())
}

func docComment(lines []string) *jen.Statement {
	comment := jen.Null()
	for i, line := range lines {
		if line != "" || i > 0 {
			comment.Op(strings.TrimRight(strings.Replace("// "+line, "// \t", "//\t", 1), " \t")).Line()
		}
	}
	return comment
}

// nodeSwitch returns a switch on the type of n, with a case for each node that has statements.
func (g *generator) nodeSwitch(statementsOf func(*tree.Node) []jen.Code) jen.Code {
	var cases []jen.Code
	for _, node := range g.details.Tree.Nodes {
		if body := statementsOf(node); body != nil {
			cases = append(cases, jen.Case(jen.Op("*").Id(node.Name)).Block(body...))
		}
	}
	return jen.Switch(jen.Id("n").Op(":=").Id("n").Assert(jen.Type())).Block(append(cases, jen.Default().Block(jen.Op("_ = n")))...)
}

func (g *generator) nilTest() jen.Code {
	return jen.Func().Add(g.id("yyIsNil")).Params(jen.Id("n").Id(tree.NodeType)).Bool().Block(
		g.nodeSwitch(func(*tree.Node) []jen.Code { return []jen.Code{jen.Return(jen.Op("n == nil"))} }),
		jen.Return(jen.Op("n == nil")))
}

// eachItem returns a statement that does something with each item of a field, which may be a list of
// lists. The statement for an item gets its Go, and the indexes that lead to it.
func eachItem(f tree.Field, use func(item string, indexes []string) jen.Code) jen.Code {
	var loop func(item string, indexes []string) jen.Code
	loop = func(item string, indexes []string) jen.Code {
		if len(indexes) == f.Depth {
			return use(item, indexes)
		}
		index := fmt.Sprint("i", len(indexes)+1)
		return jen.For(jen.Id(index).Op(":=").Range().Op(item)).Block(loop(item+"["+index+"]", append(indexes, index)))
	}
	return loop("n."+f.Name, nil)
}

var appendsNode = map[tree.Items]string{
	tree.Nodes:      "nodes = append(nodes, %s)",
	tree.UsersNodes: "if child, ok := interface{}(%s).(Node); ok && %[1]s != nil {\nnodes = append(nodes, child)\n}",
	tree.MayBeNodes: "if child, ok := interface{}(%s).(Node); ok {\nnodes = append(nodes, child)\n}",
}

func (g *generator) childrenFunction() jen.Code {
	nodes := jen.Index().Id(tree.NodeType)
	return jen.Func().Add(g.id("yyAppendChildren")).Params(jen.Id("nodes").Add(nodes), jen.Id("n").Id(tree.NodeType)).Add(nodes).Block(
		g.nodeSwitch(func(node *tree.Node) (body []jen.Code) {
			for _, f := range node.Fields {
				if format := appendsNode[f.Items]; format != "" {
					body = append(body, eachItem(f, func(item string, _ []string) jen.Code { return jen.Op(fmt.Sprintf(format, item)) }))
				}
			}
			if node.IsUnordered {
				body = slices.Concat([]jen.Code{jen.Op("first := len(nodes)")}, body, []jen.Code{g.id("yyInTextOrder").Call(jen.Op("nodes[first:]"))})
			}
			return body
		}),
		jen.Return(jen.Id("nodes")))
}

func (g *generator) fieldsFunction() jen.Code {
	return jen.Func().Add(g.id("yyFieldsOf")).Params(jen.Id("n").Id(tree.NodeType)).Params(jen.Id("name").String(), jen.Id("fields").Index().Add(g.id("yyField"))).Block(
		g.nodeSwitch(func(node *tree.Node) []jen.Code {
			body := []jen.Code{jen.Id("name").Op("=").Lit(node.Name)}
			for _, f := range node.Fields {
				body = append(body, g.listField(f))
			}
			return body
		}),
		jen.If(jen.Op(`name == ""`)).Block(jen.Op("name = __yyfmt__.Sprint(n)")), // it is a node of the user's
		jen.Return(jen.Id("name"), jen.Id("fields")))
}

// listField returns the statement that appends a field to fields, unless it is empty.
func (g *generator) listField(f tree.Field) jen.Code {
	list := eachItem(f, func(item string, indexes []string) jen.Code {
		name := jen.Lit(f.Name)
		if len(indexes) > 0 {
			name = jen.Op("__yyfmt__.Sprintf").Call(jen.Lit(f.Name+strings.Repeat("[%d]", len(indexes))), jen.Op(strings.Join(indexes, ", ")))
		}
		return jen.Id("fields").Op("=").Append(jen.Id("fields"), g.id("yyField").Values(jen.Id("name").Op(":").Add(name), jen.Id("value").Op(":").Op(item)))
	})
	switch {
	case f.Depth == 0 && (f.Items == tree.Nodes || f.Items == tree.UsersNodes):
		return jen.If(jen.Op("n." + f.Name + " != nil")).Block(list)
	case f.Type == tree.TokenType:
		return jen.If(jen.Op("n." + f.Name + " != (Token{})")).Block(list)
	case f.Type == "bool":
		return jen.If(jen.Op("n." + f.Name)).Block(list)
	}
	return list
}
