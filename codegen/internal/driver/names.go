package driver

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// public holds the names that users' code may rely on. These are a promise.
var public = []string{
	"yyParse", "yyNewParser", "yyParser", "yyParserImpl", "yyLexer", "yySymType",
	"yyDebug", "yyErrorVerbose", "yyMaxDepth", "yyInitialStackSize",
	"yyToknames", "yyTokname", "yyStatenames", "yyStatname", "yyErrorMessages", "yyErrorMessage",
	"yyTok1", "yyTok2", "yyTok3", "yyPrivate", "yyEofCode", "yyErrCode", "yylex1",
	"yyLocation", "yyLocDefault",
	"yySyntaxError", "yySyntaxErrorHandler", "yyTerminal",
	"yyRepaired", "yyInsertHandler", "yyEdit", "yyEditKind", "yyInsert", "yyDelete", "yyKeep",
	"yyMaxSteps", "yyNewLexer", "yyNewScanner", "yyNewScannerWith", "yyScanner", "yyError", "yyErrorList",
	"yyErrInvalidUTF8", "yyMaxTokenSize", "yyCompletion", "yyOpener", "yyTexter", "yySpeller", "yySlicer",
	"yylex", "yyrcvr", "yyDollar", "yyVAL", "yyS", "yyp", "yypt", "yytoken", "yystate", "yynt",
}

// Names turns the names in the driver's source into those of one parser. The
// zero Names leaves them as they are.
type Names struct {
	prefix string
	public map[string]string // their spellings
}

// NewNames returns the names of a parser with a prefix. A public name becomes private
// if isTaken says that its spelling means something else.
func NewNames(prefix string, isTaken func(name, spelling string) bool) Names {
	n := Names{prefix, map[string]string{}}
	for _, name := range public {
		if spelling := prefix + name[len("yy"):]; !isTaken(name, spelling) {
			n.public[name] = spelling
		}
	}
	return n
}

// Export gives a name of the driver a spelling without the prefix. It returns the one that it had, if that was public.
func (n Names) Export(name, spelling string) (old string) {
	old, n.public[name] = n.public[name], spelling
	return old
}

// Of returns the parser's spelling of a name that begins with yy. Users declare
// things like yyLex and yyParsePooled, so what is not public stays clear of that.
func (n Names) Of(name string) string {
	if spelling, ok := n.public[name]; ok {
		return spelling
	}
	if n.public == nil || name == "yyloc" || name == "yyscanner" || name == "yykeyword" { // members need no prefix
		return name
	}
	return "gaur_" + n.prefix + name[len("yy"):]
}

// Prefix returns what stands for yy.
func (n Names) Prefix() string { return n.prefix }

// Has reports whether name is one of the parser's, or could become one.
func (n Names) Has(name string) bool {
	rest, hasPrefix := strings.CutPrefix(name, n.prefix)
	return strings.HasPrefix(name, "gaur_") || hasPrefix && n.public["yy"+rest] != ""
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
