package detail

import (
	"slices"
	"strings"
	"unicode"
)

// signsOfPrefix are what a grammar's code is likely to have after its prefix.
var signsOfPrefix = []string{"SymType", "Parse(", "ParseString(", "Lexer", "lex.", "text", "lval.", "scan.", "pt]", "pt-"}

// Variable returns which of some of the parser's or the lexer's variables a name is, or "". They are given
// without a prefix, as "code" for yycode. The prefix may be yy, the one that the grammar declares, or
// one from the command line, which shows only in the other names that the grammar's code has.
func (d *Grammar) Variable(name, declaredPrefix string, variables ...string) string {
	for _, variable := range variables {
		prefix, ok := strings.CutSuffix(name, variable)
		if ok && prefix != "" && !d.Scope.Declares(name) && (prefix == "yy" || prefix == declaredPrefix || declaredPrefix == "" && d.showsPrefix(prefix, name)) {
			return variable
		}
	}
	return ""
}

func (d *Grammar) showsPrefix(prefix, besides string) bool {
	return slices.ContainsFunc(signsOfPrefix, func(rest string) bool {
		if strings.Contains(d.File.Text, "yy"+rest) { // then rawtext is the user's own
			return false
		}
		for text := d.File.Text; prefix+rest != besides; {
			before, after, found := strings.Cut(text, prefix+rest)
			if !found {
				break
			} else if strings.TrimRightFunc(before, isLetter) == before {
				return true
			}
			text = after
		}
		return false
	})
}

func isLetter(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }
