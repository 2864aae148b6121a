package driver

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// isPublic reports whether users' code may rely on a name. These are a promise.
func isPublic(name string) bool {
	switch name {
	case "yyParse", "yyNewParser", "yyParser", "yyParserImpl", "yyLexer", "yySymType",
		"yyDebug", "yyErrorVerbose", "yyMaxDepth", "yyInitialStackSize",
		"yyToknames", "yyTokname", "yyStatenames", "yyStatname", "yyErrorMessages", "yyErrorMessage",
		"yyTok1", "yyTok2", "yyTok3", "yyPrivate", "yyEofCode", "yyErrCode", "yylex1",
		"yyLocation", "yyLocDefault",
		"yySyntaxError", "yySyntaxErrorHandler", "yyTerminal",
		"yyRepaired", "yyInsertHandler", "yyEdit", "yyEditKind", "yyInsert", "yyDelete", "yyKeep",
		"yyMaxSteps", "yyNewLexer", "yyNewScanner", "yyScanner", "yyError", "yyErrorList",
		"yylex", "yyrcvr", "yyDollar", "yyVAL", "yyS", "yyp", "yypt", "yytoken", "yystate", "yynt":
		return true
	}
	return false
}

// Names turns the names in the driver's source into those of one parser. The
// zero Names leaves them as they are.
type Names struct {
	prefix  string
	renames bool
}

// NewNames returns the names of a parser with a prefix.
func NewNames(prefix string) Names { return Names{prefix, true} }

// Of returns the parser's spelling of a name that begins with yy. Users declare
// things like yyLex and yyParsePooled, so what is not public stays clear of that.
func (n Names) Of(name string) string {
	switch {
	case !n.renames, name == "yyloc": // a member, which needs no prefix
		return name
	case isPublic(name):
		return n.prefix + name[len("yy"):]
	}
	return "gaur_" + n.prefix + name[len("yy"):]
}

// Prefix returns what stands for yy.
func (n Names) Prefix() string { return n.Of("yylex")[:len(n.Of("yylex"))-len("lex")] }

// Has reports whether name is one of the parser's, or could become one.
func (n Names) Has(name string) bool {
	rest, hasPrefix := strings.CutPrefix(name, n.prefix)
	return strings.HasPrefix(name, "gaur_") || hasPrefix && isPublic("yy"+rest)
}

// In renames every word of text that begins with yy.
func (n Names) In(text string) string {
	var b strings.Builder
	b.Grow(len(text) + len(text)/8)
	for {
		i, end := findWord(text, "yy")
		if i < 0 {
			b.WriteString(text)
			return b.String()
		}
		b.WriteString(text[:i])
		b.WriteString(n.Of(text[i:end]))
		text = text[end:]
	}
}

// findWord returns the bounds of the first identifier that begins with start, or -1.
func findWord(text, start string) (i, end int) {
	for {
		n := strings.Index(text[end:], start)
		if n < 0 {
			return -1, -1
		}
		i = end + n
		end = len(text) - len(strings.TrimLeftFunc(text[i:], isWordRune))
		if before, _ := utf8.DecodeLastRuneInString(text[:i]); !isWordRune(before) {
			return i, end
		}
	}
}

func isWordRune(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }
