package fix

import (
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A dialect is a column of the table of operators.
type dialect int

const (
	inC dialect = iota
	inGo
	inPython
	inLua
	inSQL
	elsewhere // no language's own: a place to guess
)

func allDialects() []dialect { return []dialect{inC, inGo, inPython, inLua, inSQL} }

func (d dialect) String() string { return [...]string{"C", "Go", "Python", "Lua", "SQL"}[d] }

// These stand in the table for what has no one spelling.
const (
	loneBars     = "(||)"   // || in a grammar without &&, where it may join strings
	openForm     = "(open)" // if … else e, \x. e: it takes in as much as it can
	unknownInfix = "(infix)"
	unknownUnary = "(unary)"
	application  = "(application)" // e e
	unknownAfter = "(postfix)"
)

// A level is a row of that table. A prefix operator is written -_, and a postfix one _[.
type level struct {
	groupsRight bool
	words       [elsewhere + 1]string
}

// levels returns the table, loosest first. A rank is an index into it, plus one.
var levels = sync.OnceValue(func() []level {
	type in = [elsewhere + 1]string
	const order, sums, products, postfix = "< > <= >=", "+ -", "* / %", "_( _[ _."
	return []level{
		{true, in{elsewhere: "let_"}},
		{false, in{elsewhere: ";"}},
		{false, in{inC: ","}},
		{true, in{elsewhere: openForm}},
		{true, in{inC: "= += -= *= /= %= &= |= ^= <<= >>=", elsewhere: ":= <-"}},
		{true, in{inC: "?", inPython: "if"}},
		{true, in{elsewhere: "-> =>"}},
		{false, in{"|| " + loneBars, "|| " + loneBars, "or", "or", "or", "union except"}},
		{false, in{"&&", "&&", "and", "and", "and", "intersect"}},
		{true, in{inPython: "not_", inSQL: "not_"}},
		{false, in{inC: "|"}},
		{false, in{inC: "^", elsewhere: "xor"}},
		{false, in{inC: "&"}},
		{false, in{inC: "== !="}},
		{false, in{order, order + " == !=", order + " == !=", order + " == ~=", order + " = <> !=", "in is like between not instanceof"}},
		{false, in{inPython: "|", inLua: "|", inSQL: "| & << >> " + loneBars}},
		{false, in{inPython: "^", inLua: "~"}},
		{false, in{inPython: "&", inLua: "&"}},
		{false, in{inC: "<< >>", inPython: "<< >>", inLua: "<< >>"}},
		{false, in{elsewhere: unknownInfix}},
		{true, in{inLua: "..", elsewhere: ":: ++"}},
		{false, in{sums, sums + " | ^", sums, sums, sums}},
		{false, in{products, products + " << >> & &^", products + " //", products + " //", products, "div mod"}},
		{true, in{"-_ +_ !_ ~_ *_ &_ ++_ --_ sizeof_", "-_ +_ !_ ^_ *_ &_ <-_", "-_ +_ ~_", "-_ ~_ #_ not_", "-_ +_", unknownUnary}},
		{true, in{inPython: "**", inLua: "^"}},
		{false, in{elsewhere: application}},
		{false, in{postfix + " _-> _++ _--", postfix, postfix, postfix, "_( _.", unknownAfter}},
	}
})

// ranks holds the table by word. A dialect that lacks the word has the rank 0.
var ranks = sync.OnceValue(func() map[string][elsewhere + 1]int {
	byWord := map[string][elsewhere + 1]int{}
	for i, l := range levels() {
		for d, words := range l.words {
			for word := range strings.FieldsSeq(words) {
				own := byWord[word]
				own[d] = i + 1
				byWord[word] = own
			}
		}
	}
	return byWord
})

func isKnown(word string) bool { _, ok := ranks()[word]; return ok }

// rankIn returns the rank of a word in the first of some dialects that has it.
func rankIn(dialects []dialect, word string) int {
	own := ranks()[word]
	if i := slices.IndexFunc(dialects, func(d dialect) bool { return own[d] != 0 }); i >= 0 {
		return own[dialects[i]]
	}
	return own[elsewhere]
}

// winner returns what a parser does between a rule and a token of two ranks.
func winner(rule, token int) lalr.ActionKind {
	if rule < token || rule == token && levels()[rule-1].groupsRight {
		return lalr.Shift
	}
	return lalr.Reduce
}

// poll returns what the languages that have two operators do between them, and how many
// they are. It returns Fail if there are none, or if they differ.
func poll(left, right string) (choice lalr.ActionKind, voters int) {
	a, b := ranks()[left], ranks()[right]
	for d := range elsewhere {
		if a[d] == 0 || b[d] == 0 {
			continue
		}
		// C alone puts == below <. Its order lets a == b < c keep the reading that it has without precedence.
		if voters++; voters == 1 {
			choice = winner(a[d], b[d])
		} else if winner(a[d], b[d]) != choice && !(isComparison(left) && isComparison(right)) {
			choice = lalr.Fail
		}
	}
	return choice, voters
}

func isComparison(word string) bool { return ranks()[word][inGo] == ranks()["<"][inGo] }

// spelling returns the text of a token in lower case. Where the grammar does not give
// that, it makes a guess from the token's name, and reports so.
func spelling(g *spec.Grammar, token spec.SymbolID) (word string, isSure bool) {
	symbol := g.Symbols[token]
	quoted := symbol.Name
	if symbol.Alias != "" && symbol.AliasIsSpelling {
		quoted = symbol.Alias
	}
	if text, err := strconv.Unquote(quoted); err == nil {
		return strings.ToLower(text), true
	}
	name := symbol.Name
	if head, rest, ok := strings.Cut(name, "_"); ok && slices.Contains([]string{"T", "TK", "TOK", "TOKEN", "OP", "KW"}, strings.ToUpper(head)) {
		name = rest
	} else if len(name) > 2 && strings.ContainsAny(name[:1], "tT") && unicode.IsUpper(rune(name[1])) && name != strings.ToUpper(name) { // tPLUS, TPlus
		name = name[1:]
	}
	name = strings.ToLower(strings.ReplaceAll(strings.TrimSuffix(name, "_OP"), "_", ""))
	for line := range strings.Lines(usualNames) {
		if words := strings.Fields(line); slices.Contains(words[1:], name) {
			return words[0], false
		}
	}
	return name, false
}

// usualNames has a sign on each line, and then what lexers call it.
const usualNames = `+ plus add
- minus sub
* times star mul mult
/ divide slash
% percent
** pow power
^ caret
== eq eqeq equal equals
!= ne neq noteq
< lt less
> gt greater
<= le leq lte
>= ge geq gte
&& andand land
|| oror lor
<< shl lshift
>> shr rshift
& amp
| pipe
! bang
= assign
? question
-> arrow
; semi semicolon
, comma
. dot
( lparen
) rparen
[ lbracket
] rbracket`
