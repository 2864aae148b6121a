package fix

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/spec"
)

// levels is the table of operators, loosest first. A line groups to the left (L) or right (R), and a rank is its number.
// A prefix operator is written -_ and a postfix one _[. A word in braces stands for any
// operator of that form which the table lacks. For a word with ' after it, see secondPlaces.
var levels = strings.Split(`R let_
L ; semi semicolon
L , comma
R {open} return_ yield_ throw_ raise_ print_ do_ else_
R = := += -= *= /= %= &= |= ^= <<= >>= <- assign
R ? if
R -> =>
L ||' or oror
L && and andand
R not_'
L == != ~= === !== <> =' eq eqeq ne neq in is like between not
L < > <= >= lt gt le ge lte gte
L | ||
L ^' xor
L &
L << >> >>> shl shr
L {infix}
R .. :: ++
L + - plus minus
L * / % // times star mul div divide slash mod
R {prefix} -_ +_ !_ ~_ minus_ not_ ()_ []_
R ^ ** pow
L {application}
L {postfix} _( _[ _. _->`, "\n")

// secondPlaces has the words that languages put in two places. The place marked ' is the
// likelier in a grammar that has one of the infix operators given here.
var secondPlaces = map[string]string{"||": "&&", "^": "&", "not_": "is in like between not", "=": "is like between <>"}

// languages has the operators that a plain fix may rank, loosest first, with commas between the levels.
// The level of the word ungrouped has no grouping: Python reads a < b < c as a < b and b < c, and standard SQL refuses it.
var languages = [...]struct{ name, ungrouped, order string }{
	{"C", "", "=, ||', &&, |, &, == !=, < > <= >=, << >>, + -, * / %, -_ +_ !_ ~_, _( _[ _."},
	{"Go", "", "||', &&, == != < > <= >=, + - |, * / % << >> &, -_ +_ !_, _( _[ _."},
	{"Python", "<", "or, and, == != < > <= >=, |, &, << >>, + -, * / % //, -_ +_ ~_, _( _[ _."},
	{"Lua", "", "or, and, == < > <= >=, |, &, << >>, + -, * / % //, -_ ~_, _( _[ _."},
	{"SQL", "<", "or, and, = != < > <= >=, | & << >>, + -, * / %, -_ +_, _( _."},
}

// A standing holds the level of an operator in each language, or 0 where that lacks it.
type standing [len(languages)]int

// numbered returns for each word of some levels the number of its level, from 1.
func numbered(levels []string) map[string]int {
	numbers := map[string]int{}
	for i, level := range levels {
		for word := range strings.FieldsSeq(level) {
			numbers[word] = i + 1
		}
	}
	return numbers
}

var rankOf = numbered(levels)

func standingOf(word string) (s standing) {
	for i, language := range languages {
		s[i] = numbered(strings.Split(language.order, ","))[word]
	}
	return s
}

// ungroupedLevels has the level of each language that does not group, or 0.
var ungroupedLevels = func() (s standing) {
	for i, language := range languages {
		s[i] = standingOf(language.ungrouped)[i]
	}
	return s
}()

// groupsRight holds for the rank 0 too, which is that of what is no operator.
func groupsRight(rank int) bool { return rank == 0 || strings.HasPrefix(levels[rank-1], "R") }

// spelling returns the text of a token in lower case or, where the grammar does not
// give that, the last part of its name: plus for T_PLUS or tPLUS.
func spelling(g *spec.Grammar, token spec.SymbolID) (word string, isSpelt bool) {
	symbol := g.Symbols[token]
	quoted := symbol.Name
	if symbol.Alias != "" && symbol.AliasIsSpelling {
		quoted = symbol.Alias
	}
	if text, err := strconv.Unquote(quoted); err == nil {
		return strings.ToLower(text), true
	}
	word = strings.ToLower(symbol.Name[strings.LastIndex(symbol.Name, "_")+1:])
	if rest := strings.TrimPrefix(word, "t"); rankOf[rest] != 0 {
		word = rest
	}
	return word, false
}

// places returns the likelier entry for a word in a grammar, and its other one, which is mostly the same.
func places(g *spec.Grammar, word string) (likely, other string) {
	hints := strings.Fields(secondPlaces[word])
	if len(hints) == 0 {
		return word, word
	}
	for _, rule := range g.Rules {
		if len(rule.RHS) > 2 && !g.IsToken(rule.RHS[0]) && g.IsToken(rule.RHS[1]) {
			if own, _ := spelling(g, rule.RHS[1]); slices.Contains(hints, own) {
				return word + "'", word
			}
		}
	}
	return word, word + "'"
}
