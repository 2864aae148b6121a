package fix

import (
	"regexp"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/spec"
)

// A rank is a place in the usual order of operators. A higher one binds tighter.
type rank int

// The order is C's. Go agrees but for the bitwise operators, and for == against <.
const (
	rankSequence rank = iota + 1
	rankComma
	rankOpen // if … else e, λx. e, return e: what reaches as far right as it can
	rankAssignment
	rankConditional
	rankArrow
	rankOr
	rankAnd
	rankNot // the word, as in SQL and Python
	rankBitOr
	rankBitXor
	rankBitAnd
	rankEquality
	rankComparison
	rankUnknown // a guess, for an infix operator that is not in the table
	rankShift
	rankSum
	rankProduct
	rankUnary
	rankPower
	rankApplication // e e
	rankPostfix
)

// directive returns how a line of this rank begins.
func (r rank) directive() string {
	switch r {
	case rankOpen, rankAssignment, rankConditional, rankArrow, rankNot, rankUnary, rankPower:
		return "%right"
	}
	return "%left"
}

// infixOperators lists the signs of each rank, and the names that lexers give them.
func infixOperators() map[rank]string {
	return map[rank]string{
		rankSequence:    "; SEMI SEMICOLON",
		rankComma:       ", COMMA",
		rankAssignment:  "= := += -= *= /= %= &= |= ^= <<= >>= ASSIGN ASSIGNMENT ASGN BECOMES GETS PLUSEQ MINUSEQ MULEQ DIVEQ ADDASSIGN SUBASSIGN MULASSIGN DIVASSIGN PLUSASSIGN MINUSASSIGN",
		rankConditional: "? QUESTION QUESTIONMARK QMARK QUEST",
		rankArrow:       "-> => ARROW RARROW IMPLIES",
		rankOr:          "|| OR OROR LOR LOGOR LOGICALOR",
		rankAnd:         "&& AND ANDAND LAND LOGAND LOGICALAND",
		rankBitOr:       "| PIPE BAR BITOR BOR",
		rankBitXor:      "^ XOR CARET BITXOR BXOR",
		rankBitAnd:      "& AMP AMPERSAND BITAND BAND",
		rankEquality:    "== != <> ~= === !== EQ EQEQ EQL EQUAL EQUALS EQUALEQUAL NE NEQ NOTEQ NOTEQUAL NOTEQUALS",
		rankComparison:  "< > <= >= LT GT LE GE LEQ GEQ LTE GTE LSS GTR LESS GREATER LESSEQ GREATEREQ LESSEQUAL GREATEREQUAL LESSTHAN GREATERTHAN RELOP IN IS LIKE BETWEEN INSTANCEOF",
		rankShift:       "<< >> >>> SHL SHR LSH RSH LSHIFT RSHIFT",
		rankSum:         "+ - PLUS MINUS ADD SUB SUBTRACT ADDOP",
		rankProduct:     "* / % // TIMES STAR ASTERISK MUL MULT MULTIPLY DIV DIVIDE SLASH QUO MOD MODULO REM PERCENT MULOP",
		rankPower:       "** POW POWER EXP",
		rankPostfix:     ". DOT",
	}
}

// unaryOperators lists the prefix operators that bind tighter than a product.
const unaryOperators = "- + ! ~ * & ^ # ++ -- <- MINUS PLUS SUB ADD BANG TILDE STAR AMP NEG INC DEC LNOT BNOT SIZEOF TYPEOF"

// nameAffix matches what lexers put around the word for an operator, as in T_PLUS and tPLUS.
var nameAffix = regexp.MustCompile(`^(?:(?i:T|TK|TOK|TOKEN|OP|KW|K)_)|(?i:_(?:OP|T|TOK|TOKEN))$`)

// spellings returns what a token may be called in the tables: its sign or alias, and then its name.
func spellings(symbol spec.Symbol) (words []string) {
	if symbol.Alias != "" {
		words = append(words, strings.ToUpper(symbol.Alias[1:len(symbol.Alias)-1]))
	}
	name := symbol.Name
	if strings.ContainsAny(name[:1], `'"`) {
		return append(words, strings.ToUpper(name[1:len(name)-1]))
	}
	words = append(words, strings.ToUpper(strings.ReplaceAll(nameAffix.ReplaceAllString(name, ""), "_", "")))
	if len(name) > 2 && strings.ContainsAny(name[:1], "tTk") && 'A' <= name[1] && name[1] <= 'Z' { // tPLUS, TPlus
		words = append(words, strings.ToUpper(name[1:]))
	}
	return words
}

func isSpelt(symbol spec.Symbol, words string) bool {
	return slices.ContainsFunc(spellings(symbol), func(word string) bool { return word != "" && strings.Contains(" "+words+" ", " "+word+" ") })
}

// conventions gives the ranks of one grammar's infix operators.
type conventions struct {
	g     *spec.Grammar
	table map[rank]string
	ranks map[spec.SymbolID]rank
}

func newConventions(g *spec.Grammar) *conventions {
	c := &conventions{g, infixOperators(), map[spec.SymbolID]rank{}}
	has := func(words string) bool {
		return slices.ContainsFunc(g.Symbols[:g.NumTokens], func(s spec.Symbol) bool { return isSpelt(s, words) })
	}
	// In a calculator ^ is a power, and where there is no other test for equality = may be one.
	if !has(c.table[rankBitAnd]) && !has(c.table[rankBitOr]) {
		c.table[rankBitXor], c.table[rankPower] = "XOR BITXOR BXOR", c.table[rankPower]+" ^ CARET"
	}
	if !has("== EQ EQEQ EQL EQUAL EQUALS EQUALEQUAL") && has("AND OR <> := ASSIGN") {
		c.table[rankAssignment], c.table[rankEquality] = strings.TrimPrefix(c.table[rankAssignment], "= "), "= "+c.table[rankEquality]
	}
	return c
}

// infix returns the rank of a token between two operands.
func (c *conventions) infix(token spec.SymbolID) rank {
	if r, ok := c.ranks[token]; ok {
		return r
	}
	c.ranks[token] = rankUnknown
	for _, word := range spellings(c.g.Symbols[token]) {
		for r := rankSequence; r <= rankPostfix; r++ {
			if slices.Contains(strings.Fields(c.table[r]), word) {
				c.ranks[token] = r
				return r
			}
		}
	}
	return rankUnknown
}
