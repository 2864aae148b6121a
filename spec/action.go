package spec

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/text/spelling"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
)

// readAction finds the references in an action and checks its Go syntax.
func (r *reader) readAction(code syntax.Token, seen scope) *Action {
	text := code.Value
	result := &Action{Code: Code{text, r.pos(code)}, Before: len(seen.rhs)}
	a := &action.Action{Text: text, Line: result.Pos.Line}
	result.setParsed(a)
	if r.actions[a], seen.code = result, text; r.types != nil && r.types.isTrial {
		return result
	}

	var masked []action.Span
	tags := map[int]Tag{} // by the offset of each reference
	for i := 0; i < len(text); {
		if len(r.errors) == syntax.MaxErrors || len(r.g.Warnings) == syntax.MaxErrors && r.analysis {
			a.Refs = nil
			return result
		}
		if text[i] != '$' && text[i] != '@' {
			i, _ = syntax.SkipGoText(text, i)
			continue
		}
		ref, ok := r.readRef(code, i, seen)
		if masked = append(masked, action.Span{Start: i, End: ref.End}); ok {
			a.Refs, tags[i] = append(a.Refs, action.Ref{Kind: action.Kind(ref.Kind), Span: masked[len(masked)-1], Index: ref.Index, Tag: ref.Tag.plain()}), ref.Tag
		}
		i = ref.End
	}
	if err := a.Parse(masked, r.scope.Declares("YYRECOVERING")); err != nil {
		r.badGo(code, err)
	} else {
		r.checkControl(a, code, seen)
	}
	result.SetsResult = a.SetsResult
	for _, ref := range a.Refs {
		result.Refs = append(result.Refs, Ref{Kind: RefKind(ref.Kind), Start: ref.Start, End: ref.End, Index: ref.Index, Tag: tags[ref.Start]})
	}
	return result
}

// checkControl reports the ways to leave an action, or to give its result, that have no meaning where it stands.
func (r *reader) checkControl(a *action.Action, code syntax.Token, seen scope) {
	if seen.inLexer && a.Returns {
		r.errorf(r.pos(code), "an action of the lexer cannot return; the rule's token is returned for it, and yycode = TOKEN changes that")
	}
	for _, d := range a.Definitions() {
		name := a.TextOf(d.Span)
		if strings.ContainsAny(name[:1], "$@") && (seen.inLexer || d.Statement == action.Span{}) || seen.inLexer && r.isOwnVariable(name, "err", "code") {
			r.warnf("changes-a-copy", r.posAt(code.Pos.Offset+d.Start), "this declares a new variable, so the real %s does not change; use =", name)
		}
	}
	for _, ref := range a.Refs {
		switch {
		case ref.Kind.Jumps() && ref.InLiteral:
			r.errorf(r.posAt(code.Pos.Offset+ref.Start), "%s leaves the action, which it cannot do from inside a function literal", a.TextOf(ref.Span))
		case ref.Kind == action.RaiseError && seen.hook == "%initial-action":
			r.errorf(r.posAt(code.Pos.Offset+ref.Start), "YYERROR has no rule to fail in %%initial-action; use YYABORT")
		}
	}
}

func (r *reader) isOwnVariable(name string, variables ...string) bool {
	return detail.Of(r.g).Variable(name, r.g.Settings.Prefix, variables...) != ""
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
	problem, hint := "", spelling.Hint("")
	if w.Name != "" {
		problem, hint = r.resolveName(&w, pos, seen)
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
		r.notes.addRef(code, ref, w, seen)
	}
	if problem != "" {
		r.refusef(r.foreign, pos, "%s %s%s", code.Value[start:w.End], problem, hint)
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
		if !w.Result && owner != nil && owner.isShorthand() && !owner.untagged && !r.mayView(owner.Tag, ref.Tag) {
			return "is " + owner.Name + ", which has " + describeTag(owner.Tag) + "; shorthand cannot be read under another tag"
		}
	}
	if owner != nil && owner.isFlag && owner.dropped != nil && !w.Result {
		r.warnOfFlag(pos, owner)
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

// mayView reports whether a value that has a tag can be found under another.
func (r *reader) mayView(own, other Tag) bool {
	return r.sameTag(own, other) || other.Member == "" && own.Type != "" && r.scope.MayHold(own.Type, other.Type)
}

// warnOfFlag reports the use of an option that is a bool, although it holds a symbol with a value.
func (r *reader) warnOfFlag(pos Pos, option *symbol) {
	cure := "give the group a rule of its own, with an action that builds one value"
	if option.valuedKeyword != nil {
		cure = "declare " + option.valuedKeyword.String() + " without a tag, or " + cure
	}
	r.warnf("option-is-bool", pos, "this is only a bool that says whether %s is there, and the value of %s is dropped, since %s; %s",
		option.Name, option.dropped, option.whyNoValue, cure)
}
