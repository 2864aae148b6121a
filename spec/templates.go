package spec

import (
	"maps"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
)

// A template is a %rule. Each different list of arguments makes an instance of it:
// a nonterminal of its own, such as pair(NAME, expr).

// arguments holds those of an instance, by the names of the parameters.
type arguments map[string]*symbol

// An instance is one whose rules are still to be read.
type instance struct {
	symbol   *symbol
	template *syntax.Template
	args     arguments
	depth    int // how many instances it took to get to this one
}

// Limits that stop a %rule which calls itself with ever new arguments.
const (
	maxInstanceDepth = 100
	maxInstances     = 20_000
)

func (r *reader) declareTemplates() {
	r.templates = map[string]*syntax.Template{}
	for _, d := range r.tree.Declarations {
		t := d.Template
		if t == nil {
			continue
		}
		name, pos := t.Name.Value, r.pos(t.Name)
		switch {
		case r.templates[name] != nil:
			r.errorf(pos, "there is a %%rule %s already, on line %d", name, r.pos(r.templates[name].Name).Line)
		case r.isHead(name) || r.symbols.bySpelling[name] != nil:
			r.errorf(pos, "%s is a symbol already, so it cannot be a %%rule; its tag belongs after its parameters", name)
			if s := r.symbols.bySpelling[name]; s != nil && !s.isToken && !r.isHead(name) {
				r.templates[name] = t // only %type or %start has named it, and one error is enough
			}
		default:
			r.templates[name] = t
		}
		for i, param := range t.Params {
			if slices.ContainsFunc(t.Params[:i], func(p *syntax.Param) bool { return p.Name.Value == param.Name.Value }) {
				r.errorf(r.pos(param.Name), "%s has a parameter %s already", name, param.Name.Value)
			}
		}
	}
}

// readCall returns the symbol for a name and its arguments.
func (r *reader) readCall(name syntax.Token, group *syntax.Group, span Span, outer arguments) *symbol {
	// An argument that is more than one symbol is a group without its parentheses.
	var args []*symbol
	var sequences [][]part
	lists, separators := r.tree.Split(group)
	for i, list := range lists {
		if sequences = append(sequences, r.readSequence(list, outer)); i < len(separators) && separators[i].Value == "|" {
			continue
		}
		switch {
		case len(sequences) == 1 && len(sequences[0]) == 1:
			args = append(args, sequences[0][0].symbol)
		case len(sequences) > 1 || len(list) > 0:
			args = append(args, r.group(sequences, span))
		case len(lists) > 1:
			return r.badCall(name, span, "an argument of %s is missing", name.Value)
		}
		sequences = nil
	}
	switch {
	case r.templates[name.Value] != nil:
		return r.instantiate(name, args, span)
	case !slices.Contains(builtInLists, name.Value):
		names := slices.Concat(slices.Sorted(maps.Keys(r.templates)), builtInLists)
		return r.badCall(name, span, "there is no %%rule %s%s", name.Value, r.hint(name.Value, slices.Values(names)))
	case len(args) != 2:
		return r.badCall(name, span, "%s takes 2 arguments, a separator and an item, but is given %d", name.Value, len(args))
	}
	return r.builtInList(name.Value, args[0], args[1], span)
}

// badCall reports an error, and returns a symbol that causes no more.
func (r *reader) badCall(name syntax.Token, span Span, format string, args ...any) *symbol {
	if !r.tree.Skipped[name.Value] {
		r.errorf(r.pos(name), format, args...)
	}
	return r.standIn(name.Value, span)
}

func (r *reader) standIn(name string, span Span) *symbol {
	s, isNew := r.form("?"+name, name, span, true)
	if s.untagged = true; isNew {
		r.addChoice(s, span, nil)
	}
	return s
}

// instantiate returns the instance of a template for some arguments.
func (r *reader) instantiate(name syntax.Token, args []*symbol, span Span) *symbol {
	t := r.templates[name.Value]
	if len(args) != len(t.Params) {
		return r.badCall(name, span, "%s takes %s, but is given %d; it is declared on line %d",
			name.Value, typeset.Count(len(t.Params), "argument"), len(args), r.pos(t.Name).Line)
	}
	key := "%" + name.Value + keyOf(args...)
	if s := r.symbols.forms[key]; s != nil {
		return s
	}
	if r.instanceDepth >= maxInstanceDepth || len(r.instances) >= maxInstances {
		if !r.incomplete {
			r.errorf(r.pos(name), "%s expands without end: each use of it needs another, with new arguments", name.Value)
		}
		r.incomplete = true
		return r.standIn(name.Value, span)
	}
	s, _ := r.form(key, callText(name.Value, args...), span, present(t.Inline) || r.inlinedTemplates[name.Value])
	s.isInstance, s.arguments = true, args
	bound := arguments{}
	for i, param := range t.Params {
		bound[param.Name.Value] = args[i]
	}
	if present(t.Tag) {
		r.setInstanceTag(s, t.Tag, bound)
	} else {
		r.infer(s)
	}
	r.instances = append(r.instances, instance{s, t, bound, r.instanceDepth + 1})
	return s
}

// setInstanceTag reads the tag of a template, in which a parameter stands for the
// Go type of its argument.
func (r *reader) setInstanceTag(s *symbol, written syntax.Token, args arguments) {
	text, pos := strings.TrimSpace(written.Value[1:len(written.Value)-1]), r.pos(written)
	if arg := args[text]; arg != nil {
		s.Tag, s.whyNoValue = arg.Tag, arg.String()+" has none"
		return
	}
	var goType strings.Builder
	done := 0
	if file, base, err := gosource.Parse("package p; var _ ", text, "\n"); err == nil {
		for _, name := range action.FreeNames(file, base) {
			arg := args[name.Text]
			if arg == nil {
				continue
			} else if arg.Tag.Type == "" {
				s.whyNoValue = "its tag needs the Go type of " + arg.String() + ", which has none"
				return
			}
			goType.WriteString(text[done:name.Start] + arg.Tag.Type)
			done = name.End
		}
	}
	switch {
	case done == 0:
		s.Tag, r.tagged = r.readTag(written.Value, pos), true
	case goType.Len() > syntax.MaxTagLength:
		s.whyNoValue, s.untagged = "its Go type is too long", r.instanceDepth > 1 // most likely it expands without end
	default:
		s.Tag = r.readType(goType.String()+text[done:], pos)
	}
}

// readInstances reads the rules of all instances, which may bring more.
func (r *reader) readInstances() {
	for i := 0; i < len(r.instances) && !r.incomplete && r.ctx.Err() == nil; i++ {
		in := r.instances[i]
		r.instanceDepth = in.depth
		lhs := occurrence{symbol: in.symbol, label: labelText(in.template.Label), called: in.template.Name.Value}
		for _, written := range in.template.Rules {
			a := r.readAlternative(lhs, written, in.args)
			r.define(a)
			r.spend(a.Pos, len(a.parts)+(written.End-written.Start)/bytesPerStep)
		}
	}
	used := map[*syntax.Template]bool{}
	for _, in := range r.instances {
		used[in.template] = true
	}
	for name, t := range r.templates {
		if !used[t] && !r.incomplete {
			r.warnf("unreachable", r.pos(t.Name), "the %%rule %s is never used", name)
		}
	}
}
