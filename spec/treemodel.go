package spec

import (
	"cmp"
	"fmt"
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/tree"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
)

// A modeller gathers the nodes and interfaces of a tree, and reports what is wrong with them.
type modeller struct {
	*reader
	*tree.Model

	// By Node.Field: its type, and where an alternative gives it that.
	widest  map[string]string
	firstAt map[string]Pos
}

func (r *reader) buildModel() *tree.Model {
	m := &modeller{r, &tree.Model{Flows: map[string][]string{}}, map[string]string{}, map[string]Pos{}}
	all := r.definitions()
	for _, d := range all {
		for _, a := range d.alternatives {
			m.addNode(d, a)
			if given := r.gives(a); given != "" && !slices.Contains(m.Flows[given], d.Tag.Type) {
				m.Flows[given] = append(m.Flows[given], d.Tag.Type)
			}
		}
	}
	for _, d := range all {
		if m.namesInterface(d) {
			m.Interfaces = append(m.Interfaces, &tree.Interface{Name: d.Tag.Type, Symbol: d.Name, Doc: r.commentAbove(d.alternatives[0])})
		}
	}
	// Only nodes make up an interface.
	for given := range m.Flows {
		if !m.IsNode(given) || given == tree.NodeType {
			delete(m.Flows, given)
		}
	}
	withArrows := slices.DeleteFunc(slices.Clone(r.authored), func(a *alternative) bool { return !present(a.arrow) })
	for _, a := range withArrows {
		for _, f := range m.fieldsOf(a) {
			key := syntax.Arrow(a.arrow.Value) + "." + f.Name
			if widest := m.widest[key]; widest == "" || m.Fits(widest, f.Type) && !m.Fits(f.Type, widest) {
				m.widest[key], m.firstAt[key] = f.Type, f.at
			}
		}
	}
	for _, a := range withArrows {
		m.addFields(a)
	}
	return m.Model
}

// namesInterface reports whether a nonterminal has an interface named after it. Its tag may ask for that too.
func (m *modeller) namesInterface(d definition) bool {
	name := camelCase(d.Name)
	if d.Tag.Type != name || name == tree.TokenType && !d.isInferred || !d.isInferred && (m.usersNames[name] || name == tree.NodeType) {
		return false
	}
	for given, takers := range m.Flows {
		if given != name && slices.Contains(takers, name) && (m.IsPointer(given) || d.isInferred && name != tree.TokenType) {
			return true
		}
	}
	return false
}

func (m *modeller) addNode(d definition, a *alternative) {
	name := syntax.Arrow(a.arrow.Value)
	if name == "" {
		return
	}
	node := m.Node(name)
	if node == nil {
		node = &tree.Node{Name: name}
		m.Nodes = append(m.Nodes, node)
	}
	if node.Doc == nil {
		node.Doc = m.docOfNode(d, a, name)
	}
	var words []string
	for _, p := range a.parts {
		if start, end := p.span.Start, p.span.End; p.midRule == nil {
			words = append(words, strings.Fields(m.file.Text[m.file.Offset(start.Line, start.Column):m.file.Offset(end.Line, end.Column)])...)
		}
	}
	if rule := cmp.Or(a.lhs.called, d.Name) + ": " + cmp.Or(strings.Join(words, " "), "%empty"); !slices.Contains(node.Rules, rule) {
		node.Rules = append(node.Rules, rule)
	}
}

// docOfNode returns the comment of an alternative. That above the head of a nonterminal comes before it, if that has only this node.
func (m *modeller) docOfNode(d definition, a *alternative, name string) []string {
	var above []string
	if first := d.alternatives[0]; d.Tag.Type == "*"+name && m.tree.Source.Text[first.written.Start] != ':' {
		above = m.commentAbove(first)
	}
	start := a.written.Start
	if a != d.alternatives[0] || m.tree.Source.Text[start] == ':' {
		above = append(above, m.commentAbove(a)...)
	}
	if len(a.parts) > 0 { // a comment may also stand between the colon or the bar and the symbols
		first := a.parts[0].span.Start
		above = append(above, m.lastComment(syntax.Span{Start: start, End: m.file.Offset(first.Line, first.Column)})...)
	}
	return append(above, m.commentAfter(a)...)
}

func (m *modeller) addFields(a *alternative) {
	node, isUsed, last := m.Node(syntax.Arrow(a.arrow.Value)), map[string]bool{}, -1
	for _, f := range m.fieldsOf(a) {
		s, key := a.parts[f.number-1].symbol, node.Name+"."+f.Name
		i := slices.IndexFunc(node.Fields, func(known tree.Field) bool { return known.Name == f.Name })
		switch {
		case f.Name == "":
			m.errorf(f.at, "%s has a value, and needs a name in brackets for its field, as in %[1]s[value]", cmp.Or(strings.TrimPrefix(s.String(), "$$"), "{ ... }"))
		case !token.IsExported(f.Name) || f.Name == "Span":
			m.errorf(f.at, "a field cannot be called %s; give %s another name in brackets", f.Name, s)
		case m.scope.HasMethod(node.Name, f.Name):
			m.errorf(f.at, "a field cannot be called %s, since the grammar's code gives %s such a method; give %s another name in brackets", f.Name, node.Name, s)
		case f.Type == "":
			m.errorf(f.at, "the field %s needs a Go type, and no %%union declares that of %s", f.Name, describeTag(s.Tag))
		case isUsed[f.Name]:
			m.errorf(f.at, "this alternative has two fields called %s; give each a name of its own, as in %s[second]", f.Name, s)
		case !m.Fits(f.Type, m.widest[key]) && !m.sameTag(Tag{Type: f.Type}, Tag{Type: m.widest[key]}):
			m.errorf(f.at, "the field %s of %s has the type %s here, but %s on line %d; give one of them another name", f.Name, node.Name, f.Type, m.widest[key], m.firstAt[key].Line)
		case i < 0:
			i, node.Fields = len(node.Fields), append(node.Fields, m.describe(f.Name, m.widest[key]))
		}
		if i >= 0 && node.Fields[i].Items != tree.NoNodes {
			node.IsUnordered, last = node.IsUnordered || i < last, i
		}
		isUsed[f.Name], node.Filled = true, append(node.Filled, i)
	}
}

// describe returns a field, with what Inspect and Dump need to know of its type.
func (m *modeller) describe(name, goType string) tree.Field {
	element, depth := m.scope.Element(goType)
	f := tree.Field{Name: name, Type: goType, Depth: depth}
	switch {
	case m.IsNode(element):
		f.Items = tree.Nodes
	case m.holdsNode(element), strings.HasPrefix(element, "*") && element[1:] != tree.TokenType:
		f.Items = tree.UsersNodes
	case element != tree.TokenType && m.scope.IsInterface(element) != declared.No:
		f.Items = tree.MayBeNodes
	case element != tree.TokenType:
		_, f.Depth = tree.Element(goType)
	}
	return f
}

// commentAbove returns the lines of the comment that stands directly above an alternative.
func (r *reader) commentAbove(a *alternative) []string {
	text, start := r.file.Text, a.written.Start
	lineStart := strings.LastIndexByte(text[:start], '\n') + 1
	i, _ := slices.BinarySearchFunc(r.tree.Nodes, start, func(n syntax.Node, offset int) int { return n.Start - offset })
	if strings.TrimSpace(text[lineStart:start]) != "" || i == 0 || r.tree.Nodes[i-1].Kind != syntax.BlankNode {
		return nil
	}
	return r.lastComment(r.tree.Nodes[i-1].Span)
}

// lastComment returns the lines of the comments that have lines of their own at the end of a span.
func (r *reader) lastComment(span syntax.Span) (lines []string) {
	isOwnLine := false
	for leaf := range r.tree.Leaves(span) {
		switch breaks := strings.Count(r.tree.Text(leaf.Span), "\n"); {
		case leaf.Type == syntax.Comment && isOwnLine:
			lines = append(lines, commentLines(r.tree.Text(leaf.Span))...)
		case leaf.Type == syntax.Space && breaks > 1:
			lines, isOwnLine = nil, true
		case leaf.Type == syntax.Space:
			isOwnLine = isOwnLine || breaks > 0
		}
	}
	return lines
}

// commentAfter returns those of the comment that follows an alternative on its line.
func (r *reader) commentAfter(a *alternative) []string {
	rest := strings.TrimLeft(r.file.Text[a.written.End:], " \t;")
	if !strings.HasPrefix(rest, "//") && !strings.HasPrefix(rest, "/*") {
		return nil
	}
	end, _ := syntax.SkipGoText(rest, 0)
	return commentLines(rest[:end])
}

func commentLines(comment string) (lines []string) {
	text, isLine := strings.CutPrefix(comment, "//")
	if !isLine {
		text = strings.Trim(comment, "/* \t\n")
	}
	for _, line := range strings.Split(strings.TrimRight(text, "\n"), "\n") {
		if !isLine {
			line = strings.TrimPrefix(strings.TrimSpace(line), "*")
		}
		if line = strings.TrimPrefix(line, " "); !strings.HasPrefix(line, "gaur:") {
			lines = append(lines, strings.ToValidUTF8(line, "?"))
		}
	}
	return lines
}

// declareModel makes the types known as if the grammar's code declared them.
func (r *reader) declareModel() {
	source := "type Span struct{ Start, End int }; type Token struct{ Span; Text string; Code int }; type Node interface{ span() Span }\n"
	for _, node := range r.types.model.Nodes {
		fields := ""
		for _, f := range node.Fields {
			fields += "; " + f.Name + " " + f.Type
		}
		if token.IsExported(node.Name) && token.IsIdentifier(node.Name) {
			source += fmt.Sprintf("type %s struct{ Span%s }\n", node.Name, fields)
		}
	}
	for _, i := range r.types.model.Interfaces {
		source += fmt.Sprintf("type %s interface{ Node; is%[1]s() }\n", i.Name)
	}
	if file, _, err := gosource.Parse("package p;", source, "\n"); err == nil {
		r.scope.Add(file)
	}
}

// checkTree must run once the rules are read. It also reports the clashes of exported names.
func (r *reader) checkTree() {
	details, owners := detail.Of(r.g), map[string]string{}
	claim := func(name, owner string, at Pos) {
		s := r.symbols.bySpelling[name]
		switch {
		case owners[name] != "":
			r.errorf(at, "%s would be called %s, and so is %s; rename it", owner, name, owners[name])
		case s != nil && s.isToken:
			r.errorf(s.Pos, "the token %s needs a constant, but %[1]s is the name of %s; rename the token", name, owner)
		case r.usersNames[name] || slices.ContainsFunc(r.g.Go.Params, func(p Param) bool { return p.Name == name }):
			r.errorf(at, "%s would be called %s, which the grammar's code declares; rename one of them", owner, name)
		}
		owners[name], details.Exported = owner, append(details.Exported, name)
	}
	if details.Public {
		for _, name := range r.publicNames() {
			claim(name, "a part of the package's API", r.publicAt)
		}
	}
	if r.types == nil {
		return
	}
	if r.g.Go.LocationType.Text != "" {
		r.errorf(r.g.Go.LocationType.Pos, "a %%tree takes its spans from locations of the type yyLocation, so it cannot go with %%loctype")
	}
	owners["Errflag"], owners["Nerrs"] = "a variable of the parser", "a variable of the parser"
	for _, name := range []string{"Span", tree.TokenType, tree.NodeType, "Inspect", "Dump", "SpanOf"} {
		claim(name, "a part of every tree", r.types.at)
	}
	if details.Tree = r.buildModel(); len(r.errors) == 0 {
		r.warnOfDrops()
	}
	for _, node := range details.Tree.Nodes {
		arrow := r.authored[slices.IndexFunc(r.authored, func(a *alternative) bool { return syntax.Arrow(a.arrow.Value) == node.Name })].arrow
		if at := r.pos(arrow); token.IsExported(node.Name) && token.IsIdentifier(node.Name) {
			claim(node.Name, fmt.Sprint("the node on line ", at.Line), at)
		} else {
			r.errorf(at, "the name of a node must be a Go name that begins with a capital letter, as %s does", cmp.Or(camelCase(node.Name), "While"))
		}
	}
	for _, i := range details.Tree.Interfaces {
		at := r.authored[slices.IndexFunc(r.authored, func(a *alternative) bool { return a.lhs.symbol.Name == i.Symbol })].Pos
		if token.IsExported(i.Name) {
			claim(i.Name, "the interface of "+i.Symbol, at)
		} else {
			r.errorf(at, "%s gives several nodes, so its name must make that of an exported interface; rename it", i.Symbol)
		}
	}
}

// publicNames returns those that api.public exports.
func (r *reader) publicNames() []string {
	details := detail.Of(r.g)
	names := []string{"Error", "ErrorList", "ErrInvalidUTF8"}
	if details.Complete {
		names = append(names, "Completion")
	}
	for i, word := range r.starts {
		stem := strings.TrimPrefix(Symbol{Name: word.Value}.EntryPoint(), "Parse")
		if i == 0 {
			stem = ""
		}
		for name, isThere := range map[string]bool{"Parse" + stem: true, stem + "Tree": r.types != nil, "Parse" + stem + "Reader": details.Reader, "Complete" + stem: details.Complete} {
			if isThere {
				names = append(names, name)
			}
		}
	}
	slices.Sort(names)
	return names
}
