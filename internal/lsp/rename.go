package lsp

import (
	"cmp"
	"errors"
	"fmt"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/tree"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/jsonrpc"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/spec"
)

func isName(word string) bool { return word != "" && syntax.NameEnd(word, 0, true) == len(word) }

func (q *query) prepareRename() (any, error) {
	o := q.occurrence()
	if o == nil {
		return nil, nil
	}
	if err := q.checkRenamable(o); err != nil {
		return nil, jsonrpc.Errorf(jsonrpc.RequestFailed, "%v", err)
	}
	return protocol.PrepareRenameResult{Range: q.text().rangeOf(o.Span), Placeholder: o.Name.Text}, nil
}

func (q *query) rename() (any, error) {
	if q.params.NewName == nil {
		return nil, jsonrpc.Errorf(jsonrpc.InvalidParams, "the new name is missing")
	}
	o := q.occurrence()
	if o == nil {
		return nil, nil
	}
	edits, err := q.renameEdits(o, *q.params.NewName)
	if err != nil {
		return nil, jsonrpc.Errorf(jsonrpc.RequestFailed, "%v", err)
	}
	return q.workspaceEdit(edits), nil
}

func (q *query) checkRenamable(o *index.Occurrence) error {
	switch name := o.Name; {
	case !isName(q.tree.Text(o.Span)):
		return errors.New("a literal or an alias is the token's own text, and cannot be renamed")
	case name.Kind == index.Member:
		return errors.New("a member of the %union cannot be renamed here, since Go code uses it too")
	case name.Kind == index.Token && name.Text == "error", name.Text[0] == '$', name.Kind == index.Mode && name.Text == "initial":
		return fmt.Errorf("%s is built in, and cannot be renamed", name.Text)
	}
	return nil
}

func (q *query) renameEdits(at *index.Occurrence, newName string) (edits []source.Edit, _ error) {
	if err := q.checkRenamable(at); err != nil {
		return nil, err
	}
	occurrences := slices.DeleteFunc(q.names.OccurrencesOf(at.Name), func(o index.Occurrence) bool { return q.tree.Text(o.Span) != at.Name.Text }) // aliases
	if err := q.checkNewName(at.Name, occurrences, newName); err != nil {
		return nil, err
	}
	occurrences = append(occurrences, q.usesInSkippedDirectives(at.Name)...)
	slices.SortFunc(occurrences, func(a, b index.Occurrence) int { return a.Start - b.Start })
	text := q.text().Text
	for _, o := range occurrences {
		edit := source.Edit{Start: o.Start, End: o.End, Text: newName}
		// In Go code a dash subtracts, so $a-b has to be $[a-b].
		if o.Role == index.UseInAction && text[o.Start-1] != '[' && strings.Contains(newName, "-") {
			if strings.HasPrefix(text[o.End:], "@") {
				return nil, fmt.Errorf("$%s@2 and the like cannot be written with a dash in the name", at.Name.Text)
			}
			edit.Text = "[" + newName + "]"
		}
		edits = append(edits, edit)
	}
	if err := q.checkSameGrammar(edits, at.Name.Kind, newName); err != nil {
		return nil, err
	}
	if at.Name.Kind == index.Parameter && newName != at.Name.Text {
		return edits, q.checkTag(occurrences, newName)
	}
	return edits, nil
}

// usesInSkippedDirectives finds a symbol after those of Bison's directives that gaur skips, such
// as %destructor. The index has nothing of them, and no error would show that one was left behind.
func (q *query) usesInSkippedDirectives(name *index.Name) (uses []index.Occurrence) {
	if name.Kind != index.Token && name.Kind != index.Nonterminal {
		return nil
	}
	for _, d := range q.tree.Declarations {
		if d.Foreign.Type == 0 {
			continue
		}
		for leaf := range q.tree.Leaves(d.Span) {
			if leaf.Type == syntax.Name && q.tree.Text(leaf.Span) == name.Text {
				uses = append(uses, index.Occurrence{Span: leaf.Span, Name: name, Role: index.Use})
			}
		}
	}
	return uses
}

// checkNewName refuses a name that would change what the grammar means.
func (q *query) checkNewName(name *index.Name, occurrences []index.Occurrence, newName string) error {
	switch {
	case newName == name.Text:
		return nil
	case !isName(newName) || strings.Contains(newName, "$"):
		return fmt.Errorf("%q is not a name", newName)
	case name.Kind == index.Parameter && token.IsKeyword(newName):
		return fmt.Errorf("%s is a keyword of Go, and a parameter may stand in a Go type", newName)
	case newName == "error" && isSymbolName(name), newName == "initial" && name.Kind == index.Mode:
		return fmt.Errorf("%s is built in", newName)
	}
	for _, other := range q.names.Names {
		if other.Text == newName && q.clash(name, occurrences, other) {
			line, _ := q.text().Position(q.names.OccurrencesOf(other)[0].Start)
			return fmt.Errorf("there is a %s %s already, on line %d", kindNames[other.Kind], newName, line)
		}
	}
	if name.Kind == index.Token && (token.IsIdentifier(name.Text) || token.IsIdentifier(newName)) {
		return q.checkConstant(newName)
	}
	return nil
}

// checkTag refuses a name for a parameter that would change or break the tag of its %rule. The
// symbols' types do not show that while the %rule is unused, or has arguments of just that type.
func (q *query) checkTag(occurrences []index.Occurrence, newName string) error {
	for _, d := range q.tree.Declarations {
		if d.Template == nil || d.Template.Tag.Type == 0 || !touches(d.Span, occurrences[0].Span) {
			continue
		}
		tag, span := d.Template.Tag.Value, q.tree.SpanOf(d.Template.Tag)
		if !token.IsIdentifier(newName) && slices.ContainsFunc(occurrences, func(o index.Occurrence) bool { return touches(span, o.Span) }) {
			return fmt.Errorf("%s is no Go identifier, and the parameter stands in the tag %s", newName, tag)
		}
		for i, end := 0, 0; i < len(tag); i = end {
			end = max(syntax.NameEnd(tag, i, false), i+1)
			if first, _, _ := strings.Cut(tag[i:end], "."); first == newName {
				return fmt.Errorf("the tag %s has the name %s already", tag, newName)
			}
		}
	}
	return nil
}

// checkConstant refuses a name that a token's constant cannot have.
func (q *query) checkConstant(name string) error {
	prefix := cmp.Or(q.grammar.Settings.Prefix, "yy")
	rest, hasPrefix := strings.CutPrefix(name, prefix)
	switch {
	case !token.IsIdentifier(name):
		return fmt.Errorf("%s is no Go identifier, so the token would lose its constant", name)
	case name == "_", name == "init":
		return fmt.Errorf("no constant can be called %s, so the token would lose its own", name)
	case name == "main":
		return errors.New("a constant called main does not compile in package main")
	case detail.Of(q.grammar).Scope.Declares(name):
		return fmt.Errorf("the grammar's code declares %s, so the token would lose its constant", name)
	case types.Universe.Lookup(name) != nil:
		return fmt.Errorf("the token's constant would hide Go's own %s", name)
	case hasPrefix && token.IsExported(rest) && !token.IsExported(prefix):
		return fmt.Errorf("names such as %s are the parser's own", name)
	}
	return nil
}

// checkSameGrammar reads the text as some edits leave it. It refuses them if they bring an
// error or change more than names, whatever the rule of the language that they run into.
func (q *query) checkSameGrammar(edits []source.Edit, kind index.Kind, newName string) error {
	after, err := spec.Read(q.ctx, q.grammar.Filename, q.tree.Source.Apply(edits), spec.ForAnalysis)
	if err != nil {
		return err
	}
	old := map[int]int{} // by line, which a new name does not change
	for _, d := range q.whole.Diagnostics {
		old[d.Pos.Line]++
	}
	for _, d := range after.Diagnostics {
		if old[d.Pos.Line]--; old[d.Pos.Line] < 0 {
			return fmt.Errorf("the name %s would break line %d: %s", newName, d.Pos.Line, d.Message)
		}
	}
	if !sameButForNames(q.grammar, after.Grammar, kind) {
		return fmt.Errorf("the name %s would change what the grammar means", newName)
	}
	return nil
}

// sameButForNames compares the symbols' types, the lexer's patterns with their fragments
// put in, and the rules with what their actions refer to, after a name of some kind has changed.
func sameButForNames(a, b *spec.Grammar, kind index.Kind) bool {
	hasTree := detail.Of(a).Tree != nil
	typesFollowNames := hasTree && kind != index.Parameter // no type is named after a parameter
	sameTag := func(a, b spec.Tag) bool { return a.Member == b.Member && (a.Type == b.Type || typesFollowNames) }
	sameRef := func(a, b spec.Ref) bool { return a.Kind == b.Kind && a.Index == b.Index && sameTag(a.Tag, b.Tag) }
	sameRule := func(a, b spec.Rule) bool {
		return a.LHS == b.LHS && slices.Equal(a.RHS, b.RHS) && (a.Action == nil || b.Action == nil || slices.EqualFunc(a.Action.Refs, b.Action.Refs, sameRef))
	}
	samePattern := func(a, b spec.LexerRule) bool { return a.Pattern == b.Pattern }
	if a.Lexer != nil && b.Lexer != nil && !slices.EqualFunc(a.Lexer.Rules, b.Lexer.Rules, samePattern) {
		return false
	}
	return slices.EqualFunc(a.Symbols, b.Symbols, func(a, b spec.Symbol) bool { return sameTag(a.Tag, b.Tag) }) &&
		slices.EqualFunc(a.Rules, b.Rules, sameRule) && (!hasTree || sameFields(a, b))
}

// sameFields reports whether the alternatives that shared a field of a node still do, and no others.
func sameFields(a, b *spec.Grammar) bool {
	after := detail.Of(b).Tree
	return after != nil && slices.EqualFunc(detail.Of(a).Tree.Nodes, after.Nodes, func(a, b *tree.Node) bool { return slices.Equal(a.Filled, b.Filled) })
}

// isSymbolName reports whether a name can stand in a rule, or after a $.
func isSymbolName(name *index.Name) bool {
	return name.Kind != index.Member && name.Kind != index.Mode && name.Kind != index.Fragment
}

// clash reports whether two things cannot have the same name. A label or a parameter
// clashes only with what is written in its scope.
func (q *query) clash(name *index.Name, occurrences []index.Occurrence, other *index.Name) bool {
	switch {
	case !isSymbolName(name) || !isSymbolName(other):
		return name.Kind == other.Kind
	case isLocal(name) || isLocal(other):
		return q.isSeenFrom(other, occurrences) || q.isSeenFrom(name, q.names.OccurrencesOf(other))
	}
	return true
}

func isLocal(name *index.Name) bool { return name.Kind == index.Label || name.Kind == index.Parameter }

// isSeenFrom reports whether a name is local, and its actions can see one of some
// occurrences: it is in the name's scope, or is the left side of that.
func (q *query) isSeenFrom(local *index.Name, occurrences []index.Occurrence) bool {
	if !isLocal(local) {
		return false
	}
	head := -1
	for _, rule := range q.tree.Rules {
		if rule.Head.Type == syntax.Head && rule.Start <= local.Scope.Start {
			head = rule.Start
		}
	}
	return slices.ContainsFunc(occurrences, func(o index.Occurrence) bool {
		return o.Start == head || local.Scope.Start <= o.Start && o.End <= local.Scope.End
	})
}
