package spec

import (
	"fmt"
	"regexp"
	"strconv"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// This file holds what is read in Bison's way when a grammar is only to be studied.

// mayBeBisons reports whether the grammar is only to be studied, and has not
// shown by a package clause that it is meant for Go.
func (r *reader) mayBeBisons() bool { return r.analysis && !r.hasClause }

// isForBison is like mayBeBisons, but also false of a grammar with other Go in its declarations.
func (r *reader) isForBison() bool { return r.foreign || r.mayBeBisons() && !r.hasGo }

const bisonEnd = "YYEOF"

// bisonSymbol returns the symbol that a new spelling has to Bison alone, or nil.
func (r *reader) bisonSymbol(name string, pos Pos) *symbol {
	t := r.symbols
	if !r.foreign && !r.mayBeBisons() {
		return nil
	}
	if isQuoted(name) {
		text := r.unquote(name)
		if text != unquote(name) {
			r.refusef(true, pos, "%s has an escape that Go lacks; write %s", name, strconv.QuoteRuneToASCII([]rune(text)[0]))
		}
		code, size := utf8.DecodeRuneInString(text)
		if other := t.literals[code]; other != nil && name[0] == '\'' && size == len(text) {
			r.refusef(true, pos, "%s has the same number as %s, %d; spell it in one way", name, other.Name, code)
			return other
		}
		return nil
	}
	advice := map[string]string{bisonEnd: "leave it out, as the end of the input follows the start symbol", "YYerror": "write error", "YYUNDEF": "write $unk"}[name]
	if advice == "" || r.isHead(name) || t.declaredTokens[name] && !r.isForBison() {
		return nil
	}
	r.refusef(true, pos, "%s is Bison's own token; %s", name, advice)
	switch name {
	case "YYerror":
		return t.tokens[Error]
	case "YYUNDEF":
		return t.tokens[Unknown]
	}
	// No rule can hold $end, so this is a token of its own with the same code.
	return t.add(&symbol{Symbol: Symbol{Name: name, Pos: pos}, isToken: true})
}

var cEscape = regexp.MustCompile(`\\([0-7]{1,3}|x[[:xdigit:]]+|.)`)

// unquote is like the function, but takes C's escapes too where the grammar may
// be Bison's: \? and those with fewer digits than Go wants, such as \33.
func (r *reader) unquote(word string) string {
	if text := unquote(word); text != "" || !r.foreign && !r.mayBeBisons() {
		return text
	}
	return unquote(cEscape.ReplaceAllStringFunc(word, func(escape string) string {
		digits, base := escape[1:], 8
		if escape[1] == 'x' {
			digits, base = escape[2:], 16
		}
		if code, err := strconv.ParseUint(digits, base, 8); err == nil {
			return fmt.Sprintf(`\u%04x`, code)
		}
		if escape == `\?` {
			return "?"
		}
		return escape
	}))
}

// warnOfTwoTokens reports what looks like a token and its alias, but is two tokens in a Go parser.
func (r *reader) warnOfTwoTokens(pairs [][2]*syntax.SymbolEntry) {
	studied := ""
	if r.isForBison() {
		studied = " (it is studied as an alias, since the grammar may be Bison's)"
	}
	for _, pair := range pairs {
		if name, alias := pair[0].Symbol, pair[1].Symbol; name.Type == syntax.Name {
			r.warnf("two-tokens", r.pos(alias), "in a Go parser %s %s is two tokens, as in goyacc%s; strings of one character are aliases only in a grammar that has a longer one too",
				name.Value, alias.Value, studied)
		}
	}
}
