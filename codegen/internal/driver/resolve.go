package driver

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// The words by which the driver's source speaks to the generator.
const (
	featureMarker = "// if "
	placeMarker   = "// replaced by "
	traceMarker   = "// shows in stack traces"
	featurePrefix = "yyWith"
	samplePrefix  = "yySample"
	paramsName    = "yyParams"
)

// A resolved file is what one parser needs of a file of the driver.
type resolved struct {
	text    string // its declarations, renamed but not formatted
	imports []Import
	places  []string
}

// A resolver walks the syntax tree of a file, and gathers edits to its text.
type resolver struct {
	Config
	resolved
	source  string
	file    *token.File
	markers map[int]*ast.Comment // by line, until a node on that line takes them
	edits   []edit
	err     error
}

// An edit replaces source[start:end].
type edit struct {
	start, end int
	text       string
}

func resolve(name, source string, config Config) (resolved, error) {
	r := &resolver{Config: config, source: source, markers: map[int]*ast.Comment{}}
	// A file that is left out is not worth the time to parse.
	clause, _, _ := strings.Cut(source, "\n")
	if _, feature, ok := strings.Cut(clause, featureMarker); ok {
		if on, known := config.Features[Feature(feature)]; known && !on {
			return resolved{}, nil
		}
	}
	files := token.NewFileSet()
	tree, err := parser.ParseFile(files, name, source, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return resolved{}, err
	}
	r.file = files.File(tree.Pos())
	for _, group := range tree.Comments {
		for _, c := range group.List {
			if strings.Contains(c.Text, featurePrefix) || strings.HasPrefix(c.Text, placeMarker) {
				r.markers[r.file.Line(c.Pos())] = c
			}
		}
	}
	r.applyMarker(tree.Name)
	r.replace(tree.Package, tree.Name.End(), "")
	for _, declaration := range tree.Decls {
		ast.Inspect(declaration, r.visit)
	}
	for _, line := range slices.Sorted(maps.Keys(r.markers)) {
		r.failf(r.markers[line], "this marker belongs to no field, declaration or statement")
	}
	r.text = r.apply()
	return r.resolved, r.err
}

func (r *resolver) failf(at ast.Node, format string, args ...any) {
	r.err = cmp.Or(r.err, fmt.Errorf("%s: %s", r.file.Position(at.Pos()), fmt.Sprintf(format, args...)))
}

// visit resolves a node, and reports whether its children are still to be visited.
func (r *resolver) visit(n ast.Node) bool {
	switch n.(type) {
	case ast.Stmt, ast.Decl, ast.Spec, *ast.Field:
		if _, isBlock := n.(*ast.BlockStmt); !isBlock && !r.applyMarker(n) {
			return false
		}
	}
	switch n := n.(type) {
	case *ast.GenDecl:
		if n.Tok == token.IMPORT {
			r.takeImports(n)
			return false
		}
	case *ast.IfStmt:
		return !r.resolveIf(n)
	case *ast.ValueSpec:
		if len(n.Values) == 1 && isFeature(n.Values[0]) {
			r.replace(n.Values[0].Pos(), n.Values[0].End(), strconv.FormatBool(r.has(n, r.textOf(n.Values[0]))))
			return false
		}
	case *ast.ExprStmt:
		if call, ok := n.X.(*ast.CallExpr); ok && r.Copies[r.textOf(call.Fun)] != nil && len(call.Args) == 2 {
			r.replace(n.Pos(), n.End(), strings.Join(r.Copies[r.textOf(call.Fun)](r.operand(call.Args[0]), r.operand(call.Args[1])), "\n"))
			return false
		}
	case *ast.Field:
		if len(n.Names) == 1 && n.Names[0].Name == paramsName {
			r.replaceParams(n.Pos(), n.End(), func(p Param) string { return p.Name + " " + p.Type })
			return false
		}
	case *ast.Ident:
		r.resolveName(n)
	}
	return true
}

// resolveName deals with a name that is in none of the larger forms.
func (r *resolver) resolveName(n *ast.Ident) {
	switch {
	case n.Name == paramsName && strings.HasPrefix(r.source[r.file.Offset(n.End()):], "..."):
		r.replaceParams(n.Pos(), n.End()+token.Pos(len("...")), func(p Param) string { return p.Name })
	case n.Name == paramsName, r.Copies[n.Name] != nil, isFeature(n), strings.HasPrefix(n.Name, samplePrefix):
		r.failf(n, "%s is used in a form that cannot be resolved", n.Name)
	}
}

// applyMarker obeys the comment on the first line of a node, if there is one, and
// reports whether the node stays.
func (r *resolver) applyMarker(n ast.Node) bool {
	line := r.file.Line(n.Pos())
	marker := r.markers[line]
	if marker == nil {
		return true
	}
	delete(r.markers, line)
	end := max(n.End(), marker.End())
	if place, ok := strings.CutPrefix(marker.Text, placeMarker); ok {
		r.places = append(r.places, place)
		switch place {
		case lexerMethods:
			r.replace(n.Pos(), end, r.LexerMethods)
		case sharing:
			r.replace(n.Pos(), end, r.Sharing)
		default:
			r.replace(n.Pos(), end, marker.Text)
		}
		return false
	}
	if r.has(marker, strings.TrimPrefix(marker.Text, featureMarker)) {
		r.replace(marker.Pos(), marker.End(), "")
		return true
	}
	r.replace(startWithDoc(n), end, "")
	return false
}

func startWithDoc(n ast.Node) token.Pos {
	if d, ok := n.(*ast.FuncDecl); ok && d.Doc != nil {
		return d.Doc.Pos()
	}
	if d, ok := n.(*ast.GenDecl); ok && d.Doc != nil {
		return d.Doc.Pos()
	}
	return n.Pos()
}

func isFeature(e ast.Expr) bool {
	name, ok := e.(*ast.Ident)
	return ok && strings.HasPrefix(name.Name, featurePrefix)
}

func (r *resolver) has(at ast.Node, feature string) bool {
	on, known := r.Features[Feature(feature)]
	if !known {
		r.failf(at, "unknown feature %q", feature)
	}
	return on
}

// resolveIf resolves a statement whose condition begins with a feature, and
// reports whether it is one.
func (r *resolver) resolveIf(s *ast.IfStmt) bool {
	first, second := s.Cond, ast.Expr(nil) // the operands of a chain of &&
	for and, ok := first.(*ast.BinaryExpr); ok && and.Op == token.LAND; and, ok = first.(*ast.BinaryExpr) {
		first, second = and.X, and.Y
	}
	if !isFeature(first) || s.Init != nil {
		return false
	}
	if strings.HasSuffix(r.source[:r.file.Offset(s.Pos())], "else ") {
		r.failf(s, "a feature cannot be tested after else")
	}
	switch on := r.has(first, r.textOf(first)); {
	case on && second != nil:
		r.replace(first.Pos(), second.Pos(), "")
		ast.Inspect(s, func(n ast.Node) bool { return n == s || n != first && r.visit(n) })
	case on:
		r.keepOnly(s, s.Body)
	default:
		r.keepOnly(s, s.Else)
	}
	return true
}

// keepOnly replaces an if statement by one of its branches, which may be nil.
func (r *resolver) keepOnly(s *ast.IfStmt, branch ast.Stmt) {
	if branch == nil {
		r.replace(s.Pos(), s.End(), "")
		return
	}
	start, end := branch.Pos(), branch.End()
	if block, ok := branch.(*ast.BlockStmt); ok {
		start, end = block.Lbrace+1, block.Rbrace
	}
	r.replace(s.Pos(), start, "")
	r.replace(end, s.End(), "")
	ast.Inspect(branch, r.visit)
}

func (r *resolver) takeImports(declaration *ast.GenDecl) {
	for _, spec := range declaration.Specs {
		if imported := spec.(*ast.ImportSpec); imported.Name == nil {
			r.failf(spec, "an import needs a name that no user takes")
		} else {
			r.imports = append(r.imports, Import{imported.Name.Name, strings.Trim(imported.Path.Value, `"`)})
		}
	}
	r.replace(declaration.Pos(), declaration.End(), "")
}

// operand returns the value that a pointer points to: x for &x, and *p for p.
func (r *resolver) operand(pointer ast.Expr) string {
	text, isAddress := strings.CutPrefix(r.Names.In(r.textOf(pointer)), "&")
	if isAddress {
		return text
	}
	return "*" + text
}

// replaceParams replaces the last item of a list, with the comma before it.
func (r *resolver) replaceParams(start, end token.Pos, spell func(Param) string) {
	var text strings.Builder
	for _, p := range r.Params {
		text.WriteString(", " + spell(p))
	}
	r.replace(start-token.Pos(len(", ")), end, text.String())
}

func (r *resolver) textOf(n ast.Node) string {
	return r.source[r.file.Offset(n.Pos()):r.file.Offset(n.End())]
}

// replace records an edit. Where it empties whole lines, it removes them, and the
// markers on them.
func (r *resolver) replace(from, to token.Pos, text string) {
	start, end := r.file.Offset(from), r.file.Offset(to)
	maps.DeleteFunc(r.markers, func(_ int, c *ast.Comment) bool { return from <= c.Pos() && c.Pos() < to })
	before := strings.TrimRight(r.source[:start], "\t")
	if text == "" && start < end && strings.HasSuffix(before, "\n") && strings.HasPrefix(r.source[end:], "\n") {
		start, end = len(before), end+1
	}
	r.edits = append(r.edits, edit{start, end, text})
}

// apply returns the edited source. What the edits bring is not renamed, since it
// may be the user's.
func (r *resolver) apply() string {
	slices.SortStableFunc(r.edits, func(a, b edit) int { return a.start - b.start })
	var text strings.Builder
	done := 0
	for _, e := range r.edits {
		text.WriteString(r.Names.In(r.source[done:e.start]) + e.text)
		done = e.end
	}
	return text.String() + r.Names.In(r.source[done:])
}
