package spec

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
)

// Each form of shorthand is read as a nonterminal, named by the form's own text.
// Most are inlined, so that they bring no conflicts of their own:
//
//	x?                              %empty | x                       inlined
//	x*                              %empty | x+                      inlined
//	x+                              x | x+ x
//	(a b | c)                       a b | c                          inlined
//	separated_nonempty_list(s, x)   x | itself s x                   L, below
//	separated_list(s, x)            %empty | L                       inlined
//	trailing_list(s, x)             %empty | L | L s                 inlined

// The names of the built-in lists.
const (
	separatedList = "separated_list"
	nonemptyList  = "separated_nonempty_list"
	trailingList  = "trailing_list"
)

var builtInLists = []string{separatedList, nonemptyList, trailingList}

// readOperand reads the symbol, group or call that elements begin with, and says
// how many of them it takes: a call is a name and then a group.
func (r *reader) readOperand(elements []syntax.Element, args arguments) (p part, used int) {
	first, last := &elements[0], &elements[0]
	word := first.Symbol
	isCall := len(elements) > 1 && elements[1].Group != nil && len(first.Repeats) == 0 && !present(first.Label) && args[word.Value] == nil
	if isCall = isCall && r.takesArguments(word, elements[1].Group); isCall {
		last = &elements[1]
	}
	p.span, p.label, p.called = r.span(syntax.Span{Start: first.Start, End: last.End}), labelText(last.Label), word.Value
	switch {
	case isCall:
		p.symbol = r.readCall(word, last.Group, p.span, args)
	case first.Group != nil:
		p.symbol = r.readGroup(first.Group, p.span, args)
	case args[word.Value] != nil:
		p.symbol, p.param = args[word.Value], word.Value
	case r.templates[word.Value] != nil:
		p.symbol = r.instantiate(word, nil, p.span)
	default:
		if p.symbol = r.use(word); len(last.Repeats) == 0 {
			p.called = ""
		}
		if r.types != nil && p.symbol.Tag.IsZero() && r.hasPattern(p.symbol) {
			p.symbol = r.asToken(p.symbol, p.span)
		}
	}
	for _, sign := range last.Repeats {
		p.symbol = r.repeat(p.symbol, sign.Value, p.span)
	}
	if r.types != nil && p.label != "" && p.symbol.dropped == nil && !p.symbol.untagged {
		if optional := p.symbol.flagged(); optional != nil && optional.isShorthand() && !optional.hasOneText() {
			p.symbol = r.repeat(r.asToken(optional, p.span), "?", p.span) // a bool would not say which text it was
		} else if p.symbol.Tag.IsZero() {
			p.symbol = r.asToken(p.symbol, p.span)
		}
	}
	if isCall {
		return p, 2
	}
	return p, 1
}

// takesArguments reports whether the group after a word holds its arguments. A
// misspelt name of a %rule is best reported as that, and not as a symbol.
func (r *reader) takesArguments(word syntax.Token, group *syntax.Group) bool {
	if word.Type != syntax.Name || r.templates[word.Value] != nil {
		return word.Type == syntax.Name
	}
	isSymbol := r.isHead(word.Value) || r.symbols.declaredTokens[word.Value] || word.Value == "error"
	return !isSymbol && (slices.Contains(builtInLists, word.Value) || word.Pos.Offset+len(word.Value) == group.Open.Pos.Offset)
}

// readSequence reads an alternative of a group, or an argument.
func (r *reader) readSequence(elements []syntax.Element, args arguments) (parts []part) {
	for len(elements) > 0 {
		used := 1
		switch e := &elements[0]; {
		case e.IsOperand():
			var p part
			if p, used = r.readOperand(elements, args); p.label != "" {
				r.errorf(p.span.Start, "no action can see a name inside parentheses; put [%s] after them", p.label)
			}
			parts = append(parts, p)
		case present(e.Label), present(e.Repeat):
			r.misplaced(e)
		case !present(e.Empty):
			r.errorf(r.posAt(e.Start), "only symbols can stand inside parentheses; give this part a rule of its own, and %%inline that")
		}
		elements = elements[used:]
	}
	return parts
}

func (r *reader) readGroup(group *syntax.Group, span Span, args arguments) *symbol {
	lists, separators := r.tree.Split(group)
	if i := slices.IndexFunc(separators, func(t syntax.Token) bool { return t.Value == "," }); i >= 0 {
		r.errorf(r.pos(separators[i]), "unexpected , in a group, as no %%rule is named before the (; as a token, write it in quotes: ','")
	}
	sequences := make([][]part, len(lists))
	for i, list := range lists {
		sequences[i] = r.readSequence(list, args)
	}
	return r.group(sequences, span)
}

// group returns the symbol for a choice of sequences.
func (r *reader) group(sequences [][]part, span Span) *symbol {
	var texts, keys []string
	for _, parts := range sequences {
		texts, keys = append(texts, partsText(parts)), append(keys, keyOf(symbolsOf(parts)...))
	}
	s, isNew := r.form("("+strings.Join(keys, "|"), "("+strings.Join(texts, " | ")+")", span, true)
	if !isNew {
		return s
	}
	areTokens := r.makeTokens(sequences)
	anyHasOwn := r.types != nil && slices.ContainsFunc(slices.Concat(sequences...), func(p part) bool { return r.hasOwnValue(p.symbol) })
	var holders []*symbol // of the value, in each alternative that has one
	mostValues := 0
	for _, parts := range sequences {
		a := r.addChoice(s, span, parts)
		r.noteValues(s, symbolsOf(parts)...)
		valued := slices.DeleteFunc(symbolsOf(parts), func(x *symbol) bool { return r.tagInForm(x).IsZero() || anyHasOwn && !areTokens && !r.hasOwnValue(x) })
		if others := slices.DeleteFunc(slices.Clone(valued), (*symbol).isWeak); len(others) > 0 {
			valued = others // the value of (AS? NAME) is the name
		}
		switch mostValues = max(mostValues, len(valued)); {
		case len(valued) == 1:
			holders, a.passes = append(holders, valued[0]), slices.Index(symbolsOf(parts), valued[0])+1
		case len(parts) > 0:
			s.whyNoValue = fmt.Sprintf("a group needs just one symbol with a value in each alternative, and %s has %d", partsText(parts), len(valued))
		}
	}
	switch {
	case r.types != nil && !anyHasOwn && !areTokens && (len(sequences) > 1 || len(sequences[0]) > 1):
		s.whyNoValue = "it has only keywords and signs" // and with a name in brackets it is one Token for them all
	case mostValues != 1:
	case s.whyNoValue == "", anyHasOwn:
		s.Tag, s.isPunctuation = r.commonTag(s, holders), r.types != nil && !anyHasOwn
		if s.whyNoValue != "" {
			r.completeGroup(s)
		}
	case r.types == nil && lostInside(s) == nil && !slices.ContainsFunc(holders, func(x *symbol) bool { return x.isFlag || !r.sameTag(x.Tag, holders[0].Tag) }):
		s.partial = holders[0].Tag
	}
	return s
}

// tagInForm returns the tag that a symbol has inside a group or an option, or as the item of a
// list. A list that skips items has none there without %tree, or the forms around it would change their values.
func (r *reader) tagInForm(s *symbol) Tag {
	if s.skips && r.types == nil {
		return Tag{}
	}
	return s.Tag
}

// noteValues records what a form would drop, if it comes to have no value, of some of its parts.
func (r *reader) noteValues(form *symbol, parts ...*symbol) {
	for _, s := range parts {
		switch {
		case r.hasOwnValue(s) && !r.tagInForm(s).IsZero():
			form.dropped = cmp.Or(form.dropped, s)
		case s.isToken && !s.Tag.IsZero():
			form.valuedKeyword = cmp.Or(form.valuedKeyword, s)
		default:
			form.dropped, form.valuedKeyword = cmp.Or(form.dropped, s.dropped), cmp.Or(form.valuedKeyword, s.valuedKeyword)
		}
	}
}

// commonTag returns the tag of a group whose alternatives take their values from some symbols.
func (r *reader) commonTag(group *symbol, holders []*symbol) Tag {
	tag := holders[0].Tag
	for _, other := range holders[1:] {
		switch {
		case r.sameTag(other.Tag, holders[0].Tag):
		case tag.Type != "" && other.Tag.Type != "" && r.scope.Same(tag.Type, other.Tag.Type) != declared.No:
			// They are two members of one type, or else the compiler has to say.
			tag = Tag{Type: tag.Type, Pos: tag.Pos}
		default:
			r.errorf(group.Pos, "the alternatives of %s differ in type: %s has %s, but %s has %s; give them a rule of their own",
				group.Name, holders[0], describeTag(holders[0].Tag), other, describeTag(other.Tag))
			group.untagged = true
			return Tag{}
		}
	}
	return tag
}

// repeat returns the symbol for x?, x* or x+.
func (r *reader) repeat(x *symbol, sign string, span Span) *symbol {
	name := x.String() + sign
	if sign == "+" {
		return r.list(nil, x, name, span, nil)
	}
	s, isNew := r.form(keyOf(x)+sign, name, span, true)
	if !isNew {
		return s
	}
	if sign == "*" {
		x = r.list(nil, x, name, span, s)
	}
	r.noteValues(s, x)
	r.addChoice(s, span, nil)
	present := r.addChoice(s, span, partsOf(span, x))
	if r.takeValue(s, x); r.tagInForm(x).IsZero() && sign == "?" {
		s.Tag, s.isFlag, s.skips = Tag{Type: "bool", Pos: span.Start}, true, false
		r.supplyAction(present, "$$ = true")
	} else {
		present.passes = 1
	}
	return s
}

// takeValue gives a form the value of one of its parts.
func (r *reader) takeValue(form, part *symbol) {
	form.Tag, form.whyNoValue, form.skips, form.isPunctuation = part.Tag, part.whyNoValue, part.skips, r.types != nil && !r.hasOwnValue(part)
}

// lostIn returns a symbol whose value a form drops, since it or one inside it has none, or nil.
func lostIn(s *symbol) *symbol {
	if s.isShorthand() && s.dropped != nil && (s.Tag.IsZero() || s.isFlag) {
		return s.dropped
	}
	return lostInside(s)
}

func lostInside(s *symbol) (lost *symbol) {
	if s.isList {
		return lostIn(s.item)
	}
	for i := 0; s.isShorthand() && i < len(s.choices); i++ {
		for _, p := range s.choices[i].parts {
			lost = cmp.Or(lost, lostIn(p.symbol))
		}
	}
	return lost
}

// list returns the left-recursive nonterminal for one or more x, with a separator
// between them unless that is nil. All lists of the same x share one, or the parser
// would have to choose between them. It is named after the first form that needs
// it, which is outer, until one is written that means just this, and outer is nil.
func (r *reader) list(separator, x *symbol, name string, span Span, outer *symbol) *symbol {
	step := []*symbol{x}
	if separator != nil {
		step = []*symbol{separator, x}
	}
	s, isNew := r.form(keyOf(step...)+"+", name, span, false)
	if isNew || outer == nil && s.namedAfter != nil {
		s.Name, s.Pos, s.namedAfter = abridgeName(name), span.Start, outer
	}
	if !isNew {
		return s
	}
	if r.types != nil && x.Tag.IsZero() && x.dropped == nil && (x.isToken || x.isShorthand()) {
		x = r.asToken(x, span)
	}
	s.item, s.separator, s.isList, s.skips, s.isPunctuation = x, separator, true, !x.partial.IsZero(), r.types != nil && !r.hasOwnValue(x)
	r.noteValues(s, x)
	// Where only some alternatives of the item have a value, each gets rules of its own.
	items := []*alternative{{parts: partsOf(span, x), passes: 1}}
	tag := r.tagInForm(x)
	if s.skips && x.partial.Type != "" {
		items, tag = x.choices, x.partial
	}
	switch {
	case tag.IsZero():
		s.whyNoValue = x.String() + " has none"
	case tag.Type == "":
		s.whyNoValue = "no %union declares the Go type of " + describeTag(tag)
	default:
		s.Tag = Tag{Type: "[]" + tag.Type, Pos: span.Start}
	}
	for _, before := range [][]*symbol{nil, append([]*symbol{s}, step[:len(step)-1]...)} {
		for _, item := range items {
			if a := r.addChoice(s, span, append(partsOf(span, before...), item.parts...)); !s.Tag.IsZero() {
				r.supplyAction(a, r.listAction(len(before), item))
			}
		}
	}
	return s
}

// listAction returns that of a list's rule, which has some symbols before an item.
func (r *reader) listAction(before int, item *alternative) string {
	start, value := "$$ = $1", fmt.Sprint("$", before+item.passes)
	if before == 0 {
		start = "$$ = nil"
	}
	switch {
	case item.passes == 0:
		return start
	case r.skippedValue(item) != "":
		return fmt.Sprintf("%s; if %s != %s { $$ = append($$, %[2]s) }", start, value, r.skippedValue(item))
	case before == 0:
		return "$$ = nil; $$ = append($$, " + value + ")"
	}
	return "$$ = append($1, " + value + ")"
}

// builtInList returns the symbol for a call of one of builtInLists.
func (r *reader) builtInList(kind string, separator, x *symbol, span Span) *symbol {
	name := callText(kind, separator, x)
	if kind == nonemptyList {
		return r.list(separator, x, name, span, nil)
	}
	s, isNew := r.form(kind+keyOf(separator, x), name, span, true)
	if isNew {
		list := r.list(separator, x, name, span, s)
		r.takeValue(s, list)
		r.noteValues(s, list)
		r.addChoice(s, span, nil)
		r.addChoice(s, span, partsOf(span, list)).passes = 1
		if kind == trailingList {
			s.separator = separator
			r.addChoice(s, span, partsOf(span, list, separator)).passes = 1
		}
	}
	return s
}

// form returns the nonterminal that has a key, and reports whether it is new.
func (r *reader) form(key, name string, span Span, inlined bool) (_ *symbol, isNew bool) {
	if s := r.symbols.forms[key]; s != nil {
		return s, false
	}
	s := r.symbols.addUnnamed(&symbol{Symbol: Symbol{Name: abridgeName(name), Pos: span.Start}, inlined: inlined, isForm: true})
	r.symbols.forms[key] = s
	return s, true
}

// addChoice gives a form one more alternative. Those of a list come after the
// file's own rules, whose numbers then do not depend on them.
func (r *reader) addChoice(form *symbol, span Span, parts []part) *alternative {
	a := &alternative{lhs: occurrence{symbol: form}, parts: parts}
	a.Pos, a.ReportLine, a.Origin = span.Start, span.Start.Line, Origin{Kind: Shorthand, Span: span}
	if form.inlined {
		form.choices = append(form.choices, a)
	} else {
		r.listRules = append(r.listRules, a)
	}
	return a
}

func partsOf(span Span, symbols ...*symbol) (parts []part) {
	for _, s := range symbols {
		parts = append(parts, part{occurrence: occurrence{symbol: s}, span: span})
	}
	return parts
}

func symbolsOf(parts []part) (symbols []*symbol) {
	for _, p := range parts {
		symbols = append(symbols, p.symbol)
	}
	return symbols
}

// keyOf returns a text that only these very symbols have.
func keyOf(symbols ...*symbol) string {
	var key strings.Builder
	for _, s := range symbols {
		fmt.Fprint(&key, " ", s.serial)
	}
	return key.String()
}

func callText(name string, args ...*symbol) string {
	if len(args) == 0 {
		return name
	}
	var texts []string
	for _, s := range args {
		texts = append(texts, s.String())
	}
	return name + "(" + strings.Join(texts, ", ") + ")"
}

// abridgeName keeps the names of nested forms from growing without bound.
func abridgeName(name string) string {
	const most = 200
	if len(name) <= most {
		return name
	}
	return strings.ToValidUTF8(name[:most/2]+" … "+name[len(name)-most/4:], "")
}
