package spec

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/tree"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
)

// This file writes the actions of the alternatives that have none under %tree.

// A field is a part of an alternative with an arrow.
type field struct {
	tree.Field
	number int // from 1
	at     Pos
}

// fieldsOf returns those of an alternative. The name of one may be "".
func (r *reader) fieldsOf(a *alternative) (fields []field) {
	for i, p := range a.parts {
		if r.hasOwnValue(p.symbol) || p.label != "" && !p.symbol.Tag.IsZero() {
			name := camelCase(cmp.Or(p.label, p.param, stemOf(p.symbol)))
			fields = append(fields, field{tree.Field{Name: name, Type: p.symbol.Tag.Type}, i + 1, p.span.Start})
		}
	}
	return fields
}

// stemOf returns the name of the symbol whose value a form has, or "" if there are several.
func stemOf(s *symbol) (stem string) {
	switch s = s.bare(); {
	case s.isList:
		return stemOf(s.item)
	case isQuoted(s.Name) && !s.isForm:
		return ""
	case !s.isShorthand():
		stem, _, _ = strings.Cut(s.Name, "(")
		return stem
	}
	for _, a := range s.choices {
		if a.passes > 0 {
			next := stemOf(a.parts[a.passes-1].symbol)
			if next == "" || stem != "" && next != stem {
				return ""
			}
			stem = next
		}
	}
	return stem
}

// readArrow gives an alternative the action that builds its node.
func (r *reader) readArrow(a *alternative, arrow syntax.Token) {
	if r.types == nil {
		r.errorf(r.pos(arrow), "an arrow builds a node of the tree, so it needs the directive %%tree")
		return
	}
	name := syntax.Arrow(arrow.Value)
	a.arrow = arrow
	node := r.types.model.Node(name)
	if r.types.isTrial || node == nil || !r.checkDropped(a) || !r.checkGiven(a, "*"+name, r.pos(arrow)) {
		return
	}
	literal, afterwards := "&"+name+"{Span: Span{@$.Start, @$.End}", ""
	for _, f := range r.fieldsOf(a) {
		switch i := slices.IndexFunc(node.Fields, func(known tree.Field) bool { return known.Name == f.Name }); {
		case i < 0:
		case node.Fields[i].Type != f.Type && r.isPointer(f.Type): // a nil pointer would make an interface that is not nil
			afterwards += fmt.Sprintf("; if $%d != nil { gaur_node.%s = $%[1]d }", f.number, f.Name)
		default:
			literal += fmt.Sprintf(", %s: $%d", f.Name, f.number)
		}
	}
	if afterwards == "" {
		r.writeAction(a, "$$ = "+literal+"}")
	} else {
		r.writeAction(a, "gaur_node := "+literal+"}"+afterwards+"; $$ = gaur_node")
	}
	parsed(a.Action).IsArrow = true
}

// passed returns the numbers of the parts that an alternative without an arrow would pass on.
func (r *reader) passed(a *alternative) []int {
	values := r.values(a)
	if keyword := r.keywordWithTag(a, a.lhs.symbol.Tag); len(values) == 0 && keyword > 0 {
		return []int{keyword}
	}
	return values
}

// passOn gives the left side the one value of an alternative that has neither an arrow nor an action.
func (r *reader) passOn(a *alternative) {
	lhs, values := a.lhs.symbol, r.passed(a)
	if a.passes = 0; r.types.isTrial || !r.checkDropped(a) {
		return
	}
	for i, p := range a.parts {
		if p.label != "" && len(values) == 1 && values[0] != i+1 {
			r.errorf(p.span.Start, "[%s] would be dropped, since only an alternative with an arrow has fields", p.label)
		}
	}
	isToken := lhs.Tag.Type == tree.TokenType && len(a.parts) > 0 && !r.hasError(a)
	switch {
	case len(values) > 1:
		first, second := a.parts[values[0]-1], a.parts[values[1]-1]
		cure := "add an arrow, as in -> " + cmp.Or(camelCase(lhs.Name), "Name") + "Node"
		if first.symbol == lhs && !r.types.model.IsNode(lhs.Tag.Type) || second.symbol == lhs && !r.types.model.IsNode(lhs.Tag.Type) {
			cure += ", or write a list as item+ or separated_list(',', item)"
		}
		r.errorf(second.span.Start, "the value of %s would be dropped, since an alternative without an arrow passes on only one, and %s has one too; %s", second.symbol, first.symbol, cure)
	case len(values) == 0 && !(isToken && r.isWholeToken(a, lhs)):
		if a.givesZero = true; len(a.parts) > 0 && !a.parts[0].symbol.Tag.IsZero() && lhs.Tag.Type != "" { // or $$ would start as $1
			r.supplyAction(a, "var gaur_zero "+lhs.Tag.Type+"; $$ = gaur_zero")
		}
	case isToken && len(a.parts) == 1 && a.parts[0].symbol.Tag.Type == tree.TokenType:
		a.passes = 1
	case isToken && (len(values) == 0 || len(a.parts) == 1 && a.parts[0].symbol.isToken):
		r.supplyAction(a, r.tokenAction(a.parts, "@$"))
	case !lhs.Tag.IsZero():
		p := a.parts[values[0]-1]
		switch isSame := r.sameTag(p.symbol.Tag, lhs.Tag); {
		case isSame && values[0] == 1:
			a.passes = 1
		case !isSame && !r.checkGiven(a, p.symbol.Tag.Type, p.span.Start):
		case !isSame && r.isPointer(p.symbol.Tag.Type):
			r.supplyAction(a, fmt.Sprintf("$$ = nil; if $%d != nil { $$ = $%[1]d }", values[0]))
		default:
			r.supplyAction(a, fmt.Sprint("$$ = $", values[0]))
		}
	}
}

func (r *reader) isPointer(goType string) bool {
	return strings.HasPrefix(r.scope.Unalias(goType), "*")
}

// checkDropped reports a form that has no value although there is one in it, or whether there is none.
func (r *reader) checkDropped(a *alternative) bool {
	for _, p := range a.parts {
		if s := p.symbol; lostIn(s) != nil {
			if !s.hasBadPart() {
				r.errorf(p.span.Start, "the value of %s would be dropped, since a group can pass on only one; give that part of %s a rule of its own, with an arrow", lostIn(s), s)
			}
			return false
		}
	}
	return true
}

// hasBadPart reports whether an error has been reported of a form, or of one inside it.
func (s *symbol) hasBadPart() bool {
	return s.isShorthand() && (s.untagged || s.isList && s.item.hasBadPart() || slices.ContainsFunc(s.choices, func(a *alternative) bool {
		return slices.ContainsFunc(symbolsOf(a.parts), (*symbol).hasBadPart)
	}))
}

// checkGiven reports whether the left side can take a value of a type. Only for types of the user's is that left to the compiler.
func (r *reader) checkGiven(a *alternative, goType string, at Pos) bool {
	model, lhs := r.types.model, a.lhs.symbol
	element, _ := tree.Element(goType)
	switch isOurs := model.IsNode(element) || element == tree.TokenType; {
	case model.Fits(goType, lhs.Tag.Type), goType == "", lhs.Tag.Member != "" && lhs.Tag.Type == "":
		return true
	case lhs.isInferred && !r.sameTag(Tag{Type: goType}, lhs.Tag):
		r.errorf(at, "this gives %s a value of the type %s, but another alternative gives it %s; only nodes can share a nonterminal, so add an arrow to each", lhs, goType, lhs.Tag.Type)
	case model.IsInterface(lhs.Tag.Type) && (isOurs || r.scope.IsInterface(goType) == declared.No && !strings.HasPrefix(goType, "*") && !r.scope.Declares(goType)),
		r.scope.Same(goType, lhs.Tag.Type) == declared.No && r.scope.IsInterface(lhs.Tag.Type) == declared.No && !r.isNamedSlice(goType, lhs.Tag.Type):
		r.errorf(at, "this gives %s a value of the type %s, but its tag is %s", lhs, goType, describeTag(lhs.Tag))
	default:
		return true
	}
	return false
}

// isNamedSlice reports whether a list can be assigned to a type that is declared as such a slice.
func (r *reader) isNamedSlice(list, named string) bool {
	item, depth := r.scope.Element(list)
	other, otherDepth := r.scope.Element(named)
	return depth > 0 && depth == otherDepth && r.scope.Same(item, other) != declared.No
}
