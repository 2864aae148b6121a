package fix

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
	"github.com/gaur-yacc/gaur/spec"
)

// An actionKey finds the parsed form of an action in the text.
type actionKey struct {
	line int
	text string
}

// actions returns all written actions that some rule runs.
func (d *draft) actions() map[actionKey]*action.Action {
	if d.parsed == nil {
		d.parsed = map[actionKey]*action.Action{}
		for _, r := range detail.Of(d.g).Recipes {
			for a := range r.WrittenActions() {
				d.parsed[actionKey{a.Line, a.Text}] = a
			}
		}
	}
	return d.parsed
}

// actionOf returns the action of an element, which may be nil. For one that no rule
// runs, nothing is known but the text.
func (d *draft) actionOf(e *syntax.Element) *action.Action {
	if e == nil || e.Code().Type == 0 {
		return &action.Action{}
	}
	line, _ := d.tree.Source.Position(e.Code().Pos.Offset)
	if a := d.actions()[actionKey{line, e.Code().Value}]; a != nil {
		return a
	}
	return &action.Action{Text: e.Code().Value}
}

// isPureAlternative reports whether all the actions written in an alternative are pure.
func (d *draft) isPureAlternative(a *alternative) bool {
	return !slices.ContainsFunc(a.elements, func(e syntax.Element) bool { return !d.isPure(d.actionOf(&e)) })
}

// usesName reports whether an action of an alternative has a reference such as $name.
func (d *draft) usesName(a *alternative, name string) bool {
	return slices.ContainsFunc(a.elements, func(e syntax.Element) bool {
		code := d.actionOf(&e)
		return slices.ContainsFunc(code.Refs, func(ref action.Ref) bool {
			written, _ := syntax.SplitRef(code.TextOf(ref.Span), 0)
			return ref.Kind <= action.SymbolLocation && written.Name == name
		})
	})
}

// renumbered returns a part of an action in which each $n and @n has the number that moved gives it.
func renumbered(a *action.Action, part action.Span, moved func(n int) int) string {
	var edits []action.Edit
	for _, ref := range a.Refs {
		if !ref.Kind.IsOperand() || ref.Start < part.Start || ref.End > part.End {
			continue
		}
		if written, _ := syntax.SplitRef(a.TextOf(ref.Span), 0); written.Name == "" && written.Number > 0 {
			number := action.Span{Start: ref.Start + written.Target - part.Start, End: ref.End - part.Start}
			edits = append(edits, action.Edit{Span: number, Text: strconv.Itoa(moved(written.Number))})
		}
	}
	return action.Rewrite(a.TextOf(part), edits)
}

func whole(a *action.Action) action.Span { return action.Span{End: len(a.Text)} }

// replaceCode gives an action other code between its braces.
func replaceCode(s *step, e *syntax.Element, code string) {
	if old := e.Code(); code != old.Value {
		s.replace(syntax.Span{Start: old.Pos.Offset, End: old.Pos.Offset + len(old.Value)}, code)
	}
}

// normalForm returns a text that two parts of actions share if they differ only in
// layout and comments. The space inside a string counts.
func normalForm(a *action.Action, part action.Span) string {
	var edits []action.Edit
	for _, ref := range a.Refs {
		if ref.Kind <= action.SymbolLocation && part.Start <= ref.Start && ref.End <= part.End {
			span := action.Span{Start: ref.Start - part.Start, End: ref.End - part.Start}
			edits = append(edits, action.Edit{Span: span, Text: " ref(" + strconv.Quote(a.TextOf(ref.Span)) + ")"})
		}
	}
	if a.Body == nil { // it is not Go
		return strings.TrimSpace(a.TextOf(part))
	}
	var words []string
	for t := range gosource.Tokens(action.Rewrite(a.TextOf(part), edits)) {
		if words = append(words, t.Text); t.Text == "\n" {
			words[len(words)-1] = ";"
		}
	}
	return strings.TrimRight(strings.Join(words, " "), "; ")
}

// sameCode reports whether two elements, which may be nil, have the same action.
func (d *draft) sameCode(a, b *syntax.Element) bool {
	x, y := d.actionOf(a), d.actionOf(b)
	return normalForm(x, whole(x)) == normalForm(y, whole(y))
}

// hasCode reports whether the grammar has any action, or any value for a caller.
func (d *draft) hasCode() bool {
	for _, a := range d.actions() {
		if !a.IsBlank() {
			return true
		}
	}
	return slices.ContainsFunc(d.g.Starts, func(id spec.RuleID) bool { return d.isObserved(d.g.Rules[id].RHS[0]) })
}

// soleImport returns a name that may be the only use of an import, and that only the actions of
// one alternative have, or "". Without them the parser would not compile.
func (d *draft) soleImport(a *alternative) string {
	scope := &detail.Of(d.g).Scope
	hasDotImport := slices.ContainsFunc(scope.Blocks, func(block declared.Block) bool {
		return slices.ContainsFunc(block.File.Imports, func(i *ast.ImportSpec) bool { return i.Name != nil && i.Name.Name == "." })
	})
	isUsedElsewhere := func(name action.Name) bool {
		isUse := func(other action.Name) bool {
			return other.Text == name.Text && (len(other.Path) > 0 || len(name.Path) == 0)
		}
		return slices.ContainsFunc(scope.Blocks, func(block declared.Block) bool { return slices.ContainsFunc(action.FreeNames(block.File, 0), isUse) }) ||
			slices.ContainsFunc(d.rules().all, func(other *alternative) bool {
				return other != a && slices.ContainsFunc(other.elements, func(e syntax.Element) bool { return d.actionOf(&e).Mentions(name.Text) })
			})
	}
	for _, e := range a.elements {
		for _, name := range d.actionOf(&e).Names {
			// The name of a package need not be the end of its path, so an unknown one may be any.
			kind := scope.Kind(name.Text)
			mayBeImported := len(name.Path) > 0 || hasDotImport && types.Universe.Lookup(name.Text) == nil
			if len(d.g.Go.Imports) > 0 && mayBeImported && (kind == token.IMPORT || kind == token.ILLEGAL) && !isUsedElsewhere(name) {
				return name.Text
			}
		}
	}
	return ""
}

// parsed returns the parsed form of an action, or nil for nil.
func parsed(a *spec.Action) *action.Action {
	if a == nil {
		return nil
	}
	return action.Of(a)
}
