package spec

import (
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
)

// readTag interprets "<text>". A tag that is wrong is an error only once an
// action depends on it, since goyacc never looks at the others.
func (r *reader) readTag(written string, pos Pos) Tag {
	text := strings.TrimSpace(written[1 : len(written)-1])
	member, declared := r.members.byName[firstName(text)]
	rest := text[len(firstName(text)):]
	declared = declared && (rest == "" || rest[0] == '.' || rest[0] == '[')
	if declared {
		return Tag{Member: member.Field + rest, Type: r.members.byName[text].Type, Direct: true, Pos: pos}
	}
	if !r.g.Settings.TypeTags {
		return Tag{Member: text, Pos: pos}
	}
	return r.readType(text, pos)
}

// readType returns the tag that is a Go type.
func (r *reader) readType(text string, pos Pos) Tag {
	goType, ok := canonicalType(text)
	if !ok {
		r.refusef(r.analysis, pos, "<%s> is neither a Go type nor a member of the %%union", text)
	}
	return Tag{Type: goType, Pos: pos}
}

// firstName returns the Go identifier that path begins with.
func firstName(path string) string {
	name, _, _ := strings.Cut(path[:syntax.NameEnd(path, 0, false)], ".")
	return name
}

// canonicalType spells a Go type as gofmt does.
func canonicalType(text string) (string, bool) {
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "", "package p; type _ = "+text, parser.SkipObjectResolution)
	if err != nil || len(file.Decls) != 1 {
		return text, false
	}
	var b strings.Builder
	err = format.Node(&b, fset, file.Decls[0].(*ast.GenDecl).Specs[0].(*ast.TypeSpec).Type)
	return b.String(), err == nil
}

// checkMember reports a tag that an action uses and yySymType cannot satisfy.
func (r *reader) checkMember(tag Tag) {
	if tag.Member == "" || r.foreign || tag.Type != "" || r.members.checked[tag.Pos] {
		return
	}
	r.members.checked[tag.Pos] = true
	name := firstName(tag.Member)
	_, err := parser.ParseExpr("f(v." + tag.Member + ")")
	switch {
	case err != nil, !tag.Direct && r.members.complete && strings.Contains(tag.Member, ".") && !strings.Contains(tag.Member, "("):
		r.errorf(tag.Pos, "<%s> is no member of yySymType; for Go types as tags, add %%define api.value.type union%s",
			tag.Member, r.hint(name, r.memberNames))
	case !tag.Direct && r.members.complete && !strings.Contains(tag.Member, "("): // a call may be of a method
		r.errorf(tag.Pos, "the %%union has no member %s%s", name, r.hint(name, r.memberNames))
	}
}

// sameTag reports whether two tags are known to be one, however their types are spelt.
func (r *reader) sameTag(a, b Tag) bool {
	return a.Member == b.Member && (a.Type == b.Type || a.Type != "" && b.Type != "" && r.scope.Same(a.Type, b.Type) == declared.Yes)
}

// requireSameTag is like sameTag. Where only the compiler can tell, it has that check b.
func (r *reader) requireSameTag(a, b Tag) bool {
	if a.plain().IsType() && b.plain().IsType() && r.scope.Same(a.Type, b.Type) == declared.Unknown {
		details := detail.Of(r.g)
		details.SameTypes = append(details.SameTypes, detail.TypePair{A: a.Type, B: b.Type, Line: b.Pos.Line})
		return true
	}
	return r.sameTag(a, b)
}

func describeTag(tag Tag) string {
	switch {
	case tag.Member != "":
		return "<" + tag.Member + ">"
	case tag.Type != "":
		return "<" + tag.Type + ">"
	}
	return "no tag"
}
