package spec

import (
	"go/ast"
	"go/scanner"
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
)

// readGoParts checks the Go code outside the rules and sorts it into GoParts.
func (r *reader) readGoParts() {
	parts := &r.g.Go
	var blocks []syntax.Token
	var unions []*syntax.Union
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
		case d.Union != nil:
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
	r.readUnions(unions)
	for _, d := range r.tree.Declarations {
		for _, param := range d.Params {
			r.readParam(param)
		}
	}
}

// badGo reports a syntax error in code. For analysis any language will do, and
// each error is worth a warning only once a package clause has shown that Go is meant.
func (r *reader) badGo(code syntax.Token, err *scanner.Error) {
	if r.mayBeBisons() {
		if r.otherCode == (Pos{}) {
			r.otherCode = r.posAt(code.Pos.Offset + err.Pos.Offset)
		}
		return
	}
	message := syntax.ExplainGoError(code.Value, err.Pos.Offset)
	if message == "" {
		message = "bad Go syntax: " + err.Msg
	}
	r.refusef(r.analysis, r.posAt(code.Pos.Offset+err.Pos.Offset), "%s", message)
}

// driverNames are those that a parameter would hide from the code around the actions.
var driverNames = []string{"_", "Nerrs", "Errflag", "int", "uint", "len", "nil"}

// readParam reads the "name Type" of a %parse-param.
func (r *reader) readParam(code syntax.Token) {
	file, base, err := gosource.Parse("package p; func _(", strings.TrimRight(code.Value, " \t\n"), ")")
	var fields []*ast.Field
	if err == nil && len(file.Decls) == 1 {
		fields = file.Decls[0].(*ast.FuncDecl).Type.Params.List
	}
	if len(fields) != 1 || len(fields[0].Names) != 1 || strings.Contains(code.Value, "...") {
		r.foreign = r.foreign || r.mayBeBisons()
		r.refusef(r.analysis, r.pos(code), "a %%parse-param is one name and then its Go type, as in %%parse-param {names []string}")
		return
	}
	name, start, end := fields[0].Names[0].Name, int(fields[0].Type.Pos())-base, int(fields[0].Type.End())-base
	switch {
	case slices.ContainsFunc(r.g.Go.Params, func(p Param) bool { return p.Name == name }):
		r.refusef(r.mayBeBisons(), r.pos(code), "there is a parameter %s already", name)
	case slices.Contains(driverNames, name):
		r.refusef(r.analysis, r.pos(code), "a parameter cannot be called %s, which the parser needs for itself", name)
	default:
		r.g.Go.Params = append(r.g.Go.Params, Param{name, Code{code.Value[start:end], r.posAt(code.Pos.Offset + start)}})
	}
}

// readLexerMethods reads what is to stand in the interface yyLexer, after Lex and Error.
func (r *reader) readLexerMethods(d *syntax.Define) {
	if d.Value.Type != syntax.Code {
		r.errorf(r.pos(d.Variable), "api.lexer.methods needs braces, as in %%define api.lexer.methods {Warn(text string)}")
	} else if _, _, err := gosource.Parse("package p; type _ interface {", d.Value.Value, "\n}"); err != nil {
		r.badGo(d.Value, err)
	}
	r.g.Go.LexerMethods = Code{d.Value.Value, r.pos(d.Value)}
}

// readBlock cuts a block of top-level code into its head, imports and other
// declarations, which Go wants in that order whatever the order of the blocks.
func (r *reader) readBlock(block syntax.Token) {
	parts, text := &r.g.Go, block.Value
	start := syntax.SkipBlank(text, 0)
	hasClause := text[start:syntax.NameEnd(text, start, false)] == "package"
	before := "package p;"
	if hasClause {
		before, r.hasClause = "", true
	}
	var file *ast.File // of the first piece, which has the imports
	var base int
	for offset, piece := range gosource.Pieces(text) {
		tree, start, err := gosource.Parse(before, piece, "\n")
		if err != nil {
			err.Pos.Offset += offset
			r.badGo(block, err)
			r.foreign = r.analysis
			return
		}
		if before = "package p; var _ int;"; offset == 0 {
			file, base = tree, start
		}
		if r.scope.Add(tree); len(piece) == len(text) {
			r.scope.Blocks = append(r.scope.Blocks, declared.Block{File: tree, Base: start - block.Pos.Offset})
		}
	}
	r.hasGo = r.hasGo || len(file.Decls) > 0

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
