package syntax

// A Rule is one alternative of a nonterminal. Its head is the left side's name, a
// bar that repeats the left side of the rule before it, or the colon of a %rule.
//
// Nearly all rules are plain symbols and perhaps an action. participle reads
// those several times faster as fields of their own than as Elements.
type Rule struct {
	Head    Token      `parser:"(@('|' | ':') | @Head"`
	Label   Token      `parser:"                 @Label? ':')"`
	Symbols []Token    `parser:"@((Name | Literal | String)+)?"`
	Action  Token      `parser:"@Code?"`
	Rest    []*Element `parser:"((?! '|' | ';' | Head) @@)*"`

	Span
	Broken bool // a syntax error cut it short
}

// An Element is a part of a rule's right side.
type Element struct {
	Symbol  Token   `parser:"  @(Name | Literal | String)"`
	Action  Token   `parser:"| @Code"`
	Label   Token   `parser:"| @Label"`  // of the element before it
	Repeat  Token   `parser:"| @Repeat"` // likewise
	Group   *Group  `parser:"| @@"`
	Tag     Token   `parser:"| @Tag"`
	Typed   Token   `parser:"  @Code"` // a mid-rule action after its tag
	Empty   Token   `parser:"| @'%empty'"`
	PrecAt  Token   `parser:"| @'%prec'"`
	Prec    Token   `parser:"  @(Name | Literal | String)"`
	Expect  *Expect `parser:"| @@"`
	Foreign Token   `parser:"| @('%dprec' | '%merge')"`
	Operand Token   `parser:"  @(Number | Tag)"`

	// File.Elements fills these in.
	Span
	Repeats []Token // the ?, * and + after it
}

// A Group is what stands in parentheses: alternatives, or else the arguments of
// the %rule whose name is before it. Only the declarations can tell which.
type Group struct {
	Open  Token        `parser:"@'(':Other"` // and not a Mistake, which never closes
	Items []*GroupItem `parser:"@@*"`
	Close Token        `parser:"@')'"`
}

// A GroupItem is an element, or the bar or comma between two.
type GroupItem struct {
	Separator Token    `parser:"  @('|' | ',')"`
	Element   *Element `parser:"| @@"`
}

// Elements returns the whole right side of a rule. A symbol, a group or an action
// has its label and repeats with it, so an element that is only a label is misplaced.
func (f *File) Elements(r *Rule) []Element {
	list := make([]Element, 0, len(r.Symbols)+1+len(r.Rest))
	for _, symbol := range r.Symbols {
		list = f.appendElement(list, Element{Symbol: symbol})
	}
	if r.Action.Type != 0 {
		list = f.appendElement(list, Element{Action: r.Action})
	}
	for _, e := range r.Rest {
		list = f.appendElement(list, *e)
	}
	return list
}

// Split returns the elements of a group, in the lists that its separators divide.
func (f *File) Split(g *Group) (lists [][]Element, separators []Token) {
	lists = make([][]Element, 1)
	for _, item := range g.Items {
		if last := len(lists) - 1; item.Element != nil {
			lists[last] = f.appendElement(lists[last], *item.Element)
		} else {
			lists, separators = append(lists, nil), append(separators, item.Separator)
		}
	}
	return lists, separators
}

func (f *File) appendElement(list []Element, e Element) []Element {
	first, last := e.ends()
	e.Span = Span{f.SpanOf(first).Start, f.SpanOf(last).End}
	if len(list) == 0 {
		return append(list, e)
	}
	switch before := &list[len(list)-1]; {
	case e.Repeat.Type != 0 && before.IsOperand():
		before.Repeats, before.End = append(before.Repeats, e.Repeat), e.End
	case e.Label.Type != 0 && before.Label.Type == 0 && (before.IsOperand() || before.Code().Type != 0):
		before.Label, before.End = e.Label, e.End
	default:
		return append(list, e)
	}
	return list
}

// ends returns the first and last token of an element as participle has read it.
func (e *Element) ends() (first, last Token) {
	switch {
	case e.Symbol.Type != 0:
		return e.Symbol, e.Symbol
	case e.Group != nil:
		return e.Group.Open, e.Group.Close
	case e.Expect != nil:
		return e.Expect.Directive, e.Expect.Count
	}
	for _, t := range [...]*Token{&e.Action, &e.Label, &e.Repeat, &e.Tag, &e.Typed, &e.Empty, &e.PrecAt, &e.Prec, &e.Foreign, &e.Operand} {
		if t.Type != 0 {
			if last = *t; first.Type == 0 {
				first = *t
			}
		}
	}
	return first, last
}

// IsOperand reports whether an element is a symbol or a group.
func (e *Element) IsOperand() bool { return e.Symbol.Type != 0 || e.Group != nil }

// Code returns the code of an element that is an action.
func (e *Element) Code() Token {
	if e.Typed.Type != 0 {
		return e.Typed
	}
	return e.Action
}
