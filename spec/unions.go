package spec

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
)

// A memberTable holds what the %union and %struct blocks declare.
type memberTable struct {
	byName  map[string]Member
	checked map[Pos]bool // the tags that checkMember has seen

	// complete reports that yySymType has no members but these: there is a
	// %union, and it embeds nothing.
	complete bool
}

// A memberName is the place where a block declares a member.
type memberName struct {
	Member
	block, offset int
	loose         bool // see readUnions
}

// readUnions reads the blocks that declare yySymType.
//
// In the forks of goyacc that have both %struct and %union, a member of the %union
// is only a name for a type, and never becomes a Go field. So it may be a keyword
// or be declared twice, and then the last declaration holds.
func (r *reader) readUnions(unions []*syntax.Union) {
	r.members = &memberTable{byName: map[string]Member{"yys": {"yys", "yys", "int"}}, checked: map[Pos]bool{}, complete: len(unions) > 0}
	isFork := slices.ContainsFunc(unions, func(u *syntax.Union) bool { return u.Directive.Value == "%struct" })
	var names []memberName
	for i, u := range unions {
		names = append(names, r.readUnion(i, u.Members, isFork && u.Directive.Value == "%union")...)
	}

	holds := map[string]int{} // the index in names of the declaration that counts
	for i, name := range names {
		earlier, isSecond := holds[name.Name]
		switch {
		case name.Name == "_":
		case !isSecond && name.Name != "yys", isSecond && name.loose && names[earlier].loose:
			holds[name.Name] = i
		case !isSecond || !name.loose || name.Type != names[earlier].Type:
			r.errorf(r.posAt(unions[name.block].Members.Pos.Offset+name.offset), "yySymType already has a member %s", name.Name)
		}
	}
	texts, done := make([]strings.Builder, len(unions)), make([]int, len(unions))
	for i, name := range names {
		if holder, ok := holds[name.Name]; !ok || holder != i {
			name.Field = "_"
		} else {
			for taken := token.IsKeyword(name.Field); taken; _, taken = holds[name.Field] {
				name.Field += "_"
			}
			r.members.byName[name.Name], r.g.Go.Members = name.Member, append(r.g.Go.Members, name.Member)
			r.notes.members = append(r.notes.members, memberName{Member: name.Member, offset: unions[name.block].Members.Pos.Offset + name.offset})
		}
		texts[name.block].WriteString(unions[name.block].Members.Value[done[name.block]:name.offset] + name.Field)
		done[name.block] = name.offset + len(name.Name)
	}
	for i, u := range unions {
		r.g.Go.Unions = append(r.g.Go.Unions, Code{texts[i].String() + u.Members.Value[done[i]:], r.pos(u.Members)})
	}
}

// readUnion returns the members that one block declares.
func (r *reader) readUnion(block int, code syntax.Token, loose bool) (names []memberName) {
	if r.mayBeBisons() && endsMembersAsC(code.Value) {
		r.members.complete, r.foreign = false, true
		return nil
	}
	asGo := code.Value
	if loose {
		asGo = hideLeadingKeywords(asGo)
	}
	file, base, err := gosource.Parse("package p; type _ struct {", asGo, "\n}")
	if err != nil {
		r.badGo(code, err)
		r.members.complete, r.foreign = false, r.analysis
		return nil
	}
	r.hasGo = true
	text := func(n ast.Node) string { return code.Value[int(n.Pos())-base : int(n.End())-base] }
	for _, field := range file.Decls[0].(*ast.GenDecl).Specs[0].(*ast.TypeSpec).Type.(*ast.StructType).Fields.List {
		r.members.complete = r.members.complete && len(field.Names) > 0
		for _, name := range field.Names {
			names = append(names, memberName{Member{text(name), text(name), text(field.Type)}, block, int(name.Pos()) - base, loose})
		}
	}
	return names
}

// hideLeadingKeywords makes a plain name, of the same length, of each keyword that
// stands where the name of a field should.
func hideLeadingKeywords(fields string) string {
	hidden, depth, atField := []byte(fields), 0, true
	for i := 0; i < len(fields); {
		if start := syntax.SkipBlank(fields, i); start > i {
			atField, i = atField || strings.Contains(fields[i:start], "\n"), start
			continue
		}
		if atField && depth == 0 && token.IsKeyword(fields[i:syntax.NameEnd(fields, i, false)]) {
			hidden[i] = 'X'
		}
		switch atField = fields[i] == ';' || fields[i] == ','; fields[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		}
		i, _ = syntax.SkipGoText(fields, i)
	}
	return string(hidden)
}

// endsMembersAsC reports whether the last member of a union has a semicolon.
// Nothing else tells C's "int n;" from Go's member int of the type n.
func endsMembersAsC(union string) bool {
	last := strings.LastIndexByte(union, ';')
	return last >= 0 && syntax.SkipBlank(union, last+1) == len(union)
}

func (r *reader) memberNames(yield func(string) bool) {
	for _, m := range r.g.Go.Members {
		if !yield(m.Name) {
			return
		}
	}
}
