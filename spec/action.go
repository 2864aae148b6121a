package spec

import (
	"go/ast"
	"go/token"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/effects"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
)

// statementRefs holds the names that POSIX lets an action use as statements.
// Alone on a line a name is never valid Go, so no grammar loses its meaning.
var statementRefs = map[string]RefKind{
	"yyerrok": ErrorOK, "yyclearin": ClearLookahead, "YYERROR": RaiseError, "YYACCEPT": Accept, "YYABORT": Abort,
}

// readAction finds the references in an action and checks its Go syntax.
func (r *reader) readAction(code syntax.Token, seen scope) *Action {
	action := &Action{Code: Code{code.Value, r.pos(code)}, Before: len(seen.rhs)}
	text := code.Value
	seen.code = text
	if strings.TrimSpace(text) == "" {
		return action
	}
	// Go's parser sees each reference as a name of the same length, so that
	// the columns in its errors are the grammar's.
	asGo := []byte(text)
	for i := 0; i < len(text); {
		if len(r.errors) == syntax.MaxErrors || len(r.g.Warnings) == syntax.MaxErrors && r.analysis {
			return action
		}
		if text[i] != '$' && text[i] != '@' {
			i, _ = syntax.SkipGoText(text, i)
			continue
		}
		ref, ok := r.readRef(code, i, seen)
		if ok {
			action.Refs = append(action.Refs, ref)
		}
		for ; i < ref.End; i++ {
			asGo[i] = 'x'
		}
	}
	for offset, piece := range effects.Pieces(string(asGo)) {
		file, base, err := parseGo("package p; func _() {", piece, "\n}")
		if base -= offset; err != nil {
			err.Pos.Offset += offset
			r.badGo(code, err)
			break
		}
		body := file.Decls[0].(*ast.FuncDecl).Body
		action.SetsResult = len(piece) == len(text) && setsResult(body, action.Refs, base)
		if seen.inLexer && effects.Returns(body) {
			r.errorf(action.Pos, "an action of the lexer cannot return; the rule's token is returned for it, and yycode = TOKEN changes that")
		}
		if strings.Contains(piece, "YY") || strings.Contains(piece, "yyerrok") || strings.Contains(piece, "yyclearin") {
			action.Refs = append(action.Refs, r.controlRefs(file, code, base, seen)...)
		}
		if strings.Contains(piece, ":") && len(piece) == len(text) {
			action.Refs = append(action.Refs, labelRefs(file, base)...)
		}
	}
	slices.SortFunc(action.Refs, func(a, b Ref) int { return a.Start - b.Start })
	return action
}

// setsResult computes Action.SetsResult, for a body whose text began at base.
func setsResult(body *ast.BlockStmt, refs []Ref, base int) bool {
	var mentions []token.Pos
	var tag Tag
	for _, ref := range refs {
		if ref.Kind != ResultValue {
			continue
		}
		if len(mentions) > 0 && !sameTag(ref.Tag, tag) {
			return false
		}
		mentions, tag = append(mentions, token.Pos(base+ref.Start)), ref.Tag
	}
	return effects.AssignsFirst(body, mentions)
}

// labelRefs finds the labels that an action declares, and their uses.
func labelRefs(file *ast.File, base int) (refs []Ref) {
	declared := map[string]bool{}
	var labels []*ast.Ident
	for n := range ast.Preorder(file) {
		switch n := n.(type) {
		case *ast.LabeledStmt:
			declared[n.Label.Name], labels = true, append(labels, n.Label)
		case *ast.BranchStmt:
			if n.Label != nil {
				labels = append(labels, n.Label)
			}
		}
	}
	for _, label := range labels {
		// A name of nothing but x may be a reference in disguise.
		if declared[label.Name] && label.Name != "_" && !strings.Contains(label.Name, "xx") {
			refs = append(refs, Ref{Kind: Label, Start: int(label.Pos()) - base, End: int(label.End()) - base})
		}
	}
	return refs
}

// controlRefs finds yyerrok, YYERROR and their kin.
func (r *reader) controlRefs(file *ast.File, code syntax.Token, base int, seen scope) (refs []Ref) {
	var visit func(inFunc bool) func(ast.Node) bool
	visit = func(inFunc bool) func(ast.Node) bool {
		return func(n ast.Node) bool {
			kind, ok := r.controlKind(n)
			if literal, isFunc := n.(*ast.FuncLit); isFunc {
				ast.Inspect(literal.Body, visit(true))
				return false
			} else if !ok {
				return true
			}
			ref := Ref{Kind: kind, Start: int(n.Pos()) - base, End: int(n.End()) - base}
			name, pos := code.Value[ref.Start:ref.End], r.posAt(code.Pos.Offset+ref.Start)
			switch jumps := kind == RaiseError || kind == Accept || kind == Abort; {
			case jumps && inFunc:
				r.errorf(pos, "%s leaves the action, which it cannot do from inside a function literal", name)
			case kind == RaiseError && seen.hook == "%initial-action":
				r.errorf(pos, "YYERROR has no rule to fail in %%initial-action; use YYABORT")
			}
			refs = append(refs, ref)
			return false
		}
	}
	ast.Inspect(file, visit(false))
	return refs
}

func (r *reader) controlKind(n ast.Node) (RefKind, bool) {
	switch n := n.(type) {
	case *ast.ExprStmt:
		if name, ok := n.X.(*ast.Ident); ok {
			kind, ok := statementRefs[name.Name]
			return kind, ok
		}
	case *ast.CallExpr:
		name, ok := n.Fun.(*ast.Ident)
		return Recovering, ok && name.Name == "YYRECOVERING" && len(n.Args) == 0 && !r.ownRecovering
	}
	return 0, false
}

var offsetSelector = regexp.MustCompile(`^\.(Start|End)\b`)

// readRef reads the reference at an offset of an action. Its End is set even
// when it is not sound.
func (r *reader) readRef(code syntax.Token, start int, seen scope) (Ref, bool) {
	w, ok := syntax.SplitRef(code.Value, start)
	pos := r.posAt(code.Pos.Offset + start)
	if !ok {
		r.refusef(r.analysis, pos, "%c must be followed by $, a number or a name", code.Value[start])
		return Ref{End: w.End}, false
	}
	problem := ""
	if w.Name != "" {
		problem = r.resolveName(&w, pos, seen)
	} else if !w.Result && seen.hook != "" {
		problem = "is out of range: " + seen.hook + " has only $$ and @$"
	} else if !w.Result && w.Number > len(seen.rhs) {
		problem = "is out of range: there " + isOrAre(len(seen.rhs)) + " " + typeset.Count(len(seen.rhs), "symbol") + " before this action"
		if slices.ContainsFunc(seen.rhs, func(p part) bool { return p.symbol.isForm && p.symbol.Name[0] == '(' }) {
			problem += "; a group counts as one, and a parenthesis that is a token needs quotes"
		}
	}
	if after := code.Value[w.End:]; w.Location && !offsetSelector.MatchString(after[:min(len(after), len(".Start")+1)]) {
		r.wantsLines = true
	}
	ref := Ref{Start: start, End: w.End, Index: w.Number}
	if problem == "" {
		problem = r.classify(&ref, w, pos, seen)
		r.index.noteRef(code, ref, w, seen)
	}
	if problem != "" {
		r.refusef(r.foreign, pos, "%s %s", code.Value[start:w.End], problem)
	}
	return ref, problem == ""
}

func isOrAre(n int) string {
	if n == 1 {
		return "is"
	}
	return "are"
}

// classify sets the kind and tag of ref, or says what is wrong with it.
func (r *reader) classify(ref *Ref, w syntax.WrittenRef, pos Pos, seen scope) (problem string) {
	if w.Location {
		r.g.Settings.Locations = true
		if ref.Kind = SymbolLocation; w.Result {
			ref.Kind = ResultLocation
		}
		return ""
	}
	owner := seen.lhs.symbol
	if ref.Kind, ref.Tag = ResultValue, seen.result; !w.Result {
		ref.Kind, ref.Tag, owner = SymbolValue, Tag{}, nil
		if w.Number > 0 {
			owner = seen.rhs[w.Number-1].symbol
			ref.Tag = owner.Tag
		}
	}
	if w.Tag != "" {
		ref.Tag = r.readTag(w.Tag, Pos{pos.Line, pos.Column + 1})
		if !w.Result && owner != nil && owner.isShorthand() && !owner.untagged && !sameTag(ref.Tag, owner.Tag) {
			return "is " + owner.Name + ", which has " + describeTag(owner.Tag) + "; shorthand cannot be read under another tag"
		}
	}
	r.checkMember(ref.Tag)
	switch {
	case !ref.Tag.IsZero(), !r.tagged && (owner == nil || !owner.isForm || owner.whyNoValue == ""), seen.hook != "":
		return ""
	case owner == nil:
		return "lies outside the rule, so it needs a tag, as in $<member>" + strconv.Itoa(w.Number)
	case owner.IsMidRule():
		return "is a mid-rule action without a tag; write <member>{ ... } there, or $<member>" + strconv.Itoa(w.Number) + " here"
	case r.isUndefined(owner), owner.untagged:
		return "" // one error is enough
	}
	owner.untagged = !r.foreign
	switch {
	case owner.whyNoValue != "":
		return "is " + owner.Name + ", which has no value: " + owner.whyNoValue
	case owner.isForm:
		return "is " + owner.Name + ", which has no value"
	}
	advice := "give " + owner.Name + " a tag, as in %type <member> " + owner.Name
	if r.g.Settings.TypeTags && owner.isToken {
		advice = "give " + owner.Name + " a Go type, as in %token <int> " + owner.Name
	} else if r.g.Settings.TypeTags {
		advice = "give " + owner.Name + " a Go type, as in %nterm <int> " + owner.Name
	}
	if others := otherNumbers(seen); others != "" && owner.isToken && !w.Result && w.Name == "" {
		return "has no type: it is " + owner.String() + "; did you mean " + others + "? If not, " + advice
	}
	return "has no type: " + advice
}

// otherNumbers names the first few symbols that have a value.
func otherNumbers(seen scope) string {
	const most = 3
	var others []string
	for i, p := range seen.rhs {
		if !p.symbol.Tag.IsZero() && len(others) < most {
			others = append(others, "$"+strconv.Itoa(i+1)+" ("+p.symbol.String()+")")
		}
	}
	return strings.Join(others, " or ")
}
