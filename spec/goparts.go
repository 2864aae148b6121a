package spec

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// readGoParts checks the Go code outside the rules and sorts it into GoParts.
func (r *reader) readGoParts() {
	parts := &r.g.Go
	r.members = &memberTable{types: map[string]string{"yys": "int"}, checked: map[Pos]bool{}}
	r.members.complete = slices.ContainsFunc(r.tree.Declarations, func(d *syntax.Declaration) bool { return present(d.Union) })
	var blocks, unions []syntax.Token
	for _, d := range r.tree.Declarations {
		switch {
		case present(d.Prologue):
			blocks = append(blocks, d.Prologue)
		case d.Code != nil:
			qualifiers := []string{"top", "imports", "requires", "provides"}
			if q := d.Code.Qualifier; present(q) && !slices.Contains(qualifiers, q.Value) {
				r.refusef(r.analysis, r.pos(q), "unknown %%code qualifier %s%s", q.Value, r.hint(q.Value, slices.Values(qualifiers)))
			}
			blocks = append(blocks, d.Code.Code)
		case present(d.Union):
			unions = append(unions, d.Union)
		case present(d.LocationType):
			goType, ok := canonicalType(d.LocationType.Value)
			if !ok {
				r.refusef(r.analysis, r.pos(d.LocationType), "%s is not a Go type", goType)
			}
			parts.LocationType = Code{goType, r.pos(d.LocationType)}
		}
	}
	if present(r.tree.Epilogue) {
		blocks = append(blocks, r.tree.Epilogue)
	}
	for _, block := range blocks {
		r.readBlock(block)
	}
	for _, union := range unions {
		r.readUnion(union)
	}
}

// parseGo parses code between two pieces of Go that give it a context. It
// returns the position that the first byte of code has in the tree, or else the
// first error and its offset in code.
func parseGo(before, code, after string) (file *ast.File, base int, err *scanner.Error) {
	file, failure := parser.ParseFile(token.NewFileSet(), "", upToBadToken(before+code+after), parser.SkipObjectResolution)
	var list scanner.ErrorList
	if errors.As(failure, &list) {
		// The list is sorted by line, which a line directive in the code upsets.
		err = slices.MinFunc(list, func(a, b *scanner.Error) int { return a.Pos.Offset - b.Pos.Offset })
		err.Pos.Offset = min(max(err.Pos.Offset-len(before), 0), len(code))
		return nil, 0, err
	}
	return file, int(file.FileStart) + len(before), nil
}

// upToBadToken cuts long source after its first token that is not Go. Go's parser
// would keep an error for each of millions.
func upToBadToken(source string) string {
	const long = 100_000
	if len(source) < long {
		return source
	}
	file := token.NewFileSet().AddFile("", -1, len(source))
	var s scanner.Scanner
	s.Init(file, []byte(source), nil, 0)
	for {
		sound := s.ErrorCount == 0
		if pos, kind, _ := s.Scan(); kind == token.EOF {
			return source
		} else if !sound && kind != token.SEMICOLON {
			return source[:file.Offset(pos)]
		}
	}
}

// badGo reports a syntax error in code. For analysis any language will do, but
// the error is worth a warning once a package clause has shown that Go is meant.
func (r *reader) badGo(code syntax.Token, err *scanner.Error) {
	if r.mayBeBisons() {
		return
	}
	message := syntax.ExplainGoError(code.Value, err.Pos.Offset)
	if message == "" {
		message = "bad Go syntax: " + err.Msg
	}
	r.refusef(r.analysis, r.posAt(code.Pos.Offset+err.Pos.Offset), "%s", message)
}

func (r *reader) readUnion(union syntax.Token) {
	r.g.Go.Unions = append(r.g.Go.Unions, Code{union.Value, r.pos(union)})
	if r.mayBeBisons() && endsMembersAsC(union.Value) {
		r.members.complete, r.foreign = false, true
		return
	}
	file, base, err := parseGo("package p; type _ struct {", union.Value, "\n}")
	if err != nil {
		r.badGo(union, err)
		r.members.complete, r.foreign = false, r.analysis
		return
	}
	r.addMembers(file.Decls[0].(*ast.GenDecl).Specs[0].(*ast.TypeSpec).Type.(*ast.StructType).Fields.List, union, base)
}

// endsMembersAsC reports whether the last member of a union has a semicolon.
// Nothing else tells C's "int n;" from Go's member int of the type n.
func endsMembersAsC(union string) bool {
	last := strings.LastIndexByte(union, ';')
	return last >= 0 && syntax.SkipBlank(union, last+1) == len(union)
}

// readBlock cuts a block of top-level code into its head, imports and other
// declarations, which Go wants in that order whatever the order of the blocks.
func (r *reader) readBlock(block syntax.Token) {
	parts, text := &r.g.Go, block.Value
	r.ownRecovering = r.ownRecovering || strings.Contains(text, "func YYRECOVERING")
	start := syntax.SkipBlank(text, 0)
	hasClause := text[start:syntax.NameEnd(text, start, false)] == "package"
	before := "package p;"
	if hasClause {
		before, r.hasClause = "", true
	}
	file, base, err := parseGo(before, text, "\n")
	if err != nil {
		r.badGo(block, err)
		r.foreign = r.analysis
		return
	}

	done := 0
	cut := func(end int) Code {
		piece := Code{text[done:end], r.posAt(block.Pos.Offset + done)}
		done = end
		return piece
	}
	if hasClause {
		if parts.Head.Text != "" {
			r.errorf(r.posAt(block.Pos.Offset+start), "a second package clause")
		}
		parts.Head = cut(endOfDeclaration(text, int(file.Name.End())-base))
		r.gatherLeadingComments()
	}
	imports := 0
	for imports < len(file.Decls) && isImport(file.Decls[imports]) {
		imports++
	}
	if imports > 0 {
		parts.Imports = append(parts.Imports, cut(endOfDeclaration(text, int(file.Decls[imports-1].End())-base)))
	}
	if strings.TrimSpace(text[done:]) != "" {
		parts.Declarations = append(parts.Declarations, cut(len(text)))
	}
}

// gatherLeadingComments moves blocks that hold only comments, such as a licence
// or a build constraint, in front of the package clause that follows them.
func (r *reader) gatherLeadingComments() {
	parts := &r.g.Go
	var comments strings.Builder
	for len(parts.Declarations) > 0 && syntax.SkipBlank(parts.Declarations[0].Text, 0) == len(parts.Declarations[0].Text) {
		comments.WriteString(parts.Declarations[0].Text + "\n\n")
		parts.Declarations = parts.Declarations[1:]
	}
	parts.Head.Text = comments.String() + parts.Head.Text
}

func isImport(d ast.Decl) bool {
	general, ok := d.(*ast.GenDecl)
	return ok && general.Tok == token.IMPORT
}

// endOfDeclaration extends end over the semicolon and comments on its line.
func endOfDeclaration(text string, end int) int {
	for end < len(text) && (strings.IndexByte(" \t;", text[end]) >= 0 || text[end] == '/') {
		end, _ = syntax.SkipGoText(text, end)
	}
	return end
}
