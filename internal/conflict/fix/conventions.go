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
	rankScope rank = iota + 1 // let … in e, which takes in a sequence too
	rankSequence
	rankComma
	rankOpen // if … else e, λx. e, return e: what reaches as far right as it can
	rankAssignment
	rankConditional
	rankEquivalence
	rankArrow
	rankOr
	rankXor // the word, in a grammar without bitwise operators
	rankAnd
	rankNot      // the word, as in SQL and Python
	rankRelation // all comparisons, where they are looser than the bitwise operators
	rankBitOr
	rankBitXor
	rankBitAnd
	rankEquality
	rankComparison
	rankUnknown // a guess, for an infix operator that is not in the table
	rankConcatenation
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
	case rankScope, rankOpen, rankAssignment, rankConditional, rankArrow, rankNot, rankConcatenation, rankUnary, rankPower:
		return "%right"
	}
	return "%left"
}

// infixOperators lists the signs of each rank, and the names that lexers give them.
func infixOperators() map[rank]string {
	return map[rank]string{
		rankSequence:      "; SEMI SEMICOLON",
		rankComma:         ", COMMA",
		rankAssignment:    "= := += -= *= /= %= &= |= ^= <<= >>= ASSIGN ASSIGNMENT ASGN BECOMES GETS PLUSEQ MINUSEQ MULEQ DIVEQ ADDASSIGN SUBASSIGN MULASSIGN DIVASSIGN PLUSASSIGN MINUSASSIGN",
		rankConditional:   "? QUESTION QUESTIONMARK QMARK QUEST",
		rankEquivalence:   "<-> IFF EQUIV",
		rankConcatenation: ".. :: ++ CONCAT CONS DOTDOT",
		rankArrow:         "-> => ARROW RARROW IMPLIES",
		rankOr:            "|| OR OROR LOR LOGOR LOGICALOR UNION EXCEPT",
		rankAnd:           "&& AND ANDAND LAND LOGAND LOGICALAND INTERSECT",
		rankBitOr:         "| PIPE BAR BITOR BOR",
		rankBitXor:        "^ XOR CARET BITXOR BXOR",
		rankBitAnd:        "& AMP AMPERSAND BITAND BAND",
		rankEquality:      "== != <> ~= === !== EQ EQEQ EQL EQUAL EQUALS EQUALEQUAL NE NEQ NOTEQ NOTEQUAL NOTEQUALS",
		rankComparison:    "< > <= >= LT GT LE GE LEQ GEQ LTE GTE LSS GTR LESS GREATER LESSEQ GREATEREQ LESSEQUAL GREATEREQUAL LESSTHAN GREATERTHAN RELOP " + wordComparisons,
		rankShift:         "<< >> >>> SHL SHR LSH RSH LSHIFT RSHIFT",
		rankSum:           "+ - PLUS MINUS ADD SUB SUBTRACT ADDOP",
		rankProduct:       "* / % // TIMES STAR ASTERISK MUL MULT MULTIPLY DIV DIVIDE SLASH QUO MOD MODULO REM PERCENT MULOP",
		rankPower:         "** POW POWER EXP",
		rankPostfix:       ". DOT",
	}
}

const (
	wordComparisons = "IN IS LIKE ILIKE GLOB REGEXP BETWEEN INSTANCEOF NOTIN ISNOT NOTLIKE ISNULL NOTNULL"

	// unaryOperators lists the prefix operators that bind tighter than a product.
	unaryOperators = "- + ! ~ * & ^ # @ $ ++ -- <- MINUS PLUS SUB ADD BANG EXCLAMATION TILDE STAR TIMES MUL AMP AMPERSAND NEG " +
		"INC DEC INCR DECR INCREMENT DECREMENT PLUSPLUS MINUSMINUS LNOT BNOT BITNOT SIZEOF TYPEOF NEW DELETE VOID AWAIT " +
		"REF DEREF SIN COS TAN LOG LN EXP SQRT ABS"

	// openers lists the words that take all that follows as their operand.
	openers = "RETURN YIELD THROW RAISE PRINT ECHO ASSERT LAMBDA FN FUN DO ELSE"
)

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
	hasBitwise := hasInfix(g, c.table[rankBitAnd]+" "+c.table[rankBitOr])
	if !hasBitwise {
		c.table[rankXor], c.table[rankBitXor] = "XOR", "BITXOR BXOR"
		c.table[rankPower] += " ^ CARET"
	}
	if !has("== EQ EQEQ EQL EQUAL EQUALS EQUALEQUAL") && has("AND OR <> := ASSIGN") {
		c.table[rankAssignment], c.table[rankEquality] = strings.TrimPrefix(c.table[rankAssignment], "= "), "= "+c.table[rankEquality]
	}
	// Python and SQL compare last. In SQL, where OR is another token, || joins strings.
	if hasBitwise && has("NOT") && hasInfix(g, "IN IS LIKE BETWEEN") {
		c.table[rankRelation] = c.table[rankEquality] + " " + c.table[rankComparison]
	}
	if !has("&&") && slices.ContainsFunc(g.Symbols[:g.NumTokens], func(s spec.Symbol) bool { return isSpelt(s, "OR") && !isSpelt(s, "||") }) {
		c.table[rankOr], c.table[rankConcatenation] = strings.TrimPrefix(c.table[rankOr], "|| "), "|| "+c.table[rankConcatenation]
	}
	return c
}

// hasInfix reports whether one of some words follows a nonterminal at the head of a
// rule, or is all of a rule. The bars of '|' e '|' do neither.
func hasInfix(g *spec.Grammar, words string) bool {
	seen := map[spec.SymbolID]bool{}
	for _, rule := range g.Rules {
		if rhs := rule.RHS; len(rhs) == 1 || len(rhs) > 2 && !g.IsToken(rhs[0]) {
			token := rhs[min(1, len(rhs)-1)]
			if g.IsToken(token) && !seen[token] && isSpelt(g.Symbols[token], words) {
				return true
			}
			seen[token] = true
		}
	}
	return false
}

// infix returns the rank of a token between two operands.
func (c *conventions) infix(token spec.SymbolID) rank {
	r, ok := c.ranks[token]
	if !ok {
		r = c.lookUp(spellings(c.g.Symbols[token])...)
		c.ranks[token] = r
	}
	return r
}

// lookUp returns the rank of the first of some words that is in the table.
func (c *conventions) lookUp(words ...string) rank {
	for _, word := range words {
		for r := rankSequence; r <= rankPostfix; r++ {
			if slices.Contains(strings.Fields(c.table[r]), word) {
				return r
			}
		}
	}
	return rankUnknown
}

// comparison returns the rank of IN and its like.
func (c *conventions) comparison() rank { return c.lookUp("IN") }

// phrase returns the rank of an operator of one or more tokens, such as NOT IN or '<' '='.
func (c *conventions) phrase(tokens []spec.SymbolID) rank {
	first := c.g.Symbols[tokens[0]]
	if len(tokens) > 1 {
		second := c.g.Symbols[tokens[1]]
		if r := c.lookUp(spellings(first)[0] + spellings(second)[0]); r != rankUnknown {
			return r
		}
		if isSpelt(first, "NOT") || isSpelt(first, "! BANG") && isSpelt(second, wordComparisons) {
			return c.comparison()
		}
	}
	return c.infix(tokens[0])
}
