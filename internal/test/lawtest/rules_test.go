package lawtest

import (
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
)

// parameterName is the parameter of every %rule.
const parameterName = "X"

func (w *printer) nonterminalName(s *symbol) string {
	if s == w.start {
		return "top"
	}
	return fmt.Sprint("n", s.id)
}

// nonterminal writes the declarations and rules of s.
func (w *printer) nonterminal(s *symbol) {
	parameter := s.parameter
	if w.byHand {
		parameter = nil
	}
	var alternatives []string
	for _, r := range s.rules {
		alternatives = append(alternatives, w.alternative(r, parameter))
	}
	if s == w.start {
		alternatives = append(alternatives, w.startRules...)
	}
	name, inline := w.nonterminalName(s), w.inlines && s.movable
	if parameter == nil {
		w.define(s, alternatives...)
		if inline {
			w.headers = append(w.headers, "%inline "+name)
		}
		return
	}

	tag := w.angled(s.typ)
	if s.typ != nil && parameter.typ != nil && !w.member(s.typ) && !w.hasPath(parameter.typ) {
		switch s.typ {
		case parameter.typ:
			tag = "<" + parameterName + ">"
		case reflect.SliceOf(parameter.typ):
			tag = "<[]" + parameterName + ">"
		}
	}
	directive := "%rule "
	if inline {
		directive += "%inline "
	}
	w.headers = append(w.headers, fmt.Sprintf("%s%s(%s) %s: %s ;", directive, name, parameterName, tag, strings.Join(alternatives, "\n\t| ")))
}

// define writes s as an ordinary nonterminal.
func (w *printer) define(s *symbol, alternatives ...string) {
	name := w.nonterminalName(s)
	w.headers = append(w.headers, "%nterm "+w.angled(s.typ)+" "+name)
	w.ruleBodies = append(w.ruleBodies, name+": "+strings.Join(alternatives, "\n\t| ")+"\n\t;")
}

func (w *printer) alternative(r *rule, parameter *symbol) string {
	var words []string
	for i, item := range r.items {
		word := parameterName
		if item.form == midRule {
			word = w.angled(item.typ) + w.actionSource(item.action)
		} else if item != parameter {
			word = w.use(item)
		}
		if w.namesValues {
			word += fmt.Sprintf("[v%d]", i+1)
		}
		words = append(words, word)
	}
	if len(words) == 0 {
		words = append(words, "%empty")
	}
	if r.action != nil {
		words = append(words, w.actionSource(r.action))
	}
	return strings.Join(words, " ")
}

var numberedReference = regexp.MustCompile(`([$@])(\d+)`)

func (w *printer) actionSource(a *action) string {
	var statements []string
	for _, s := range a.statements {
		statements = append(statements, s.source)
	}
	source := "{ " + statements[0] + " }"
	if len(statements) > 1 {
		source = "{\n\t\t" + strings.Join(statements, "\n\t\t") + "\n\t}"
	}
	if w.namesValues {
		return numberedReference.ReplaceAllString(source, "${1}[v$2]")
	}
	return source
}

// use returns s as it stands in a rule.
func (w *printer) use(s *symbol) string {
	switch {
	case s.form == keyword && len(s.text) > 1 && s.id%2 == 0:
		return fmt.Sprintf("%q", s.text)
	case s.isToken():
		return tokenName(s)
	case s.form == nonterminal && s.parameter != nil && !w.byHand:
		return w.nonterminalName(s) + "(" + w.use(s.parameter) + ")"
	case s.form == nonterminal:
		return w.nonterminalName(s)
	case w.byHand:
		if !w.written[s] {
			w.written[s] = true
			w.define(s, w.longhand(s)...)
		}
		return w.nonterminalName(s)
	case s.form == group:
		var alternatives []string
		for _, r := range s.rules {
			alternatives = append(alternatives, w.side(r))
		}
		return "(" + strings.Join(alternatives, " | ") + ")"
	case s.separator == nil:
		return w.use(s.operand) + map[form]string{option: "?", star: "*", plus: "+"}[s.form]
	}
	name := map[form]string{separatedList: "separated_list", separatedNonemptyList: "separated_nonempty_list", trailingList: "trailing_list"}[s.form]
	return name + "(" + w.use(s.separator) + ", " + w.use(s.operand) + ")"
}

func (w *printer) side(r *rule) string {
	var words []string
	for _, item := range r.items {
		words = append(words, w.use(item))
	}
	return strings.Join(words, " ")
}

// longhand returns the alternatives that a yacc user would write for a piece of shorthand.
func (w *printer) longhand(s *symbol) []string {
	withValue := func(side, value string) string {
		if s.typ == nil {
			return side
		}
		return side + " { $$ = " + value + " }"
	}
	if s.form == group {
		var alternatives []string
		for _, r := range s.rules {
			alternatives = append(alternatives, withValue(w.side(r), reference(1+r.valueIndex())))
		}
		return alternatives
	}
	self, x := w.nonterminalName(s), w.use(s.operand)
	switch s.form {
	case option:
		if s.operand.typ == nil {
			x = withValue(x, "world.Yes")
		}
		return []string{"%empty", x}
	case star:
		return []string{"%empty", withValue(self+" "+x, "append($1, $2)")}
	case separatedList, trailingList:
		nonempty := *s
		nonempty.form, nonempty.id = separatedNonemptyList, s.id+10_000
		alternatives := []string{"%empty", w.use(&nonempty)}
		if s.form == trailingList {
			return slices.Concat(alternatives, []string{alternatives[1] + " " + w.use(s.separator)})
		}
		return alternatives
	}
	first := x
	if s.typ != nil {
		first = withValue(x, w.typeName(s.typ)+"{$1}")
	}
	if s.form == plus {
		return []string{first, withValue(self+" "+x, "append($1, $2)")}
	}
	return []string{first, withValue(self+" "+w.use(s.separator)+" "+x, "append($1, $3)")}
}
