package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/gaur-yacc/gaur/internal/text/spelling"
)

// The types of token.
const (
	Name      lexer.TokenType = iota + 1
	Head                      // a name that begins a rule
	Literal                   // 'x'
	String                    // "x"
	Number                    // 12
	Tag                       // <x>
	Label                     // [x]
	Type                      // the Go type after %loctype
	Code                      // {x}, whose value and position are those of x; or -> X, which stands where an action would
	Prologue                  // %{x%}, likewise
	Epilogue                  // all that follows the second %%
	Directive                 // %x
	Foreign                   // a directive of Bison's that has no meaning in Go
	Mark                      // the first %%
	Repeat                    // ?, * or +, right after what it repeats
	Pattern                   // /x/, in a %lexer
	Brace                     // of a %lexer or a %mode
	LexerWord                 // %skip, and the like
	Other                     // any other character
	Mistake                   // what has been reported already

	// These are only in leaves.
	Space
	Comment
	Ignored // such as the = before an action, or what an error has spoilt
)

// These bound the memory of a syntax tree, far above any real grammar's.
const (
	maxTokens = 1_000_000 // also the longest list that participle reads
	maxRules  = 500_000
)

// MaxErrors is the count of errors at which reading stops.
const MaxErrors = 200_000

// A scanner cuts a grammar into tokens. It reports what is malformed and goes
// on with the likeliest reading, so that one run finds all errors.
type scanner struct {
	text       string
	offset     int
	tokens     []Token
	errors     []Error
	inRules    bool
	hasRules   bool
	wrongKind  bool // the text is no grammar at all
	truncated  bool
	mark       int          // the offset of the first %%
	noTagTo    int          // the end of the last line that had an unclosed <
	noActionTo int          // the offset of the last } that had no {
	wrapped    map[int]Span // see File
	overruns   []Token      // the comments among the rules that have another /* inside
}

func (s *scanner) report(offset int, message string) { s.reportMisspelt(offset, message, "") }

func (s *scanner) reportMisspelt(offset int, message string, hint spelling.Hint) {
	if len(s.errors) < MaxErrors {
		s.errors = append(s.errors, Error{offset, message, hint})
	}
}

func (s *scanner) errorf(offset int, format string, args ...any) {
	s.report(offset, fmt.Sprintf(format, args...))
}

// giveUp reports an error after which the rest of the text cannot be trusted.
func (s *scanner) giveUp(offset int, message string) {
	s.report(offset, message)
	s.offset, s.truncated = len(s.text), true
}

// refuse gives up on a grammar that is past a limit, and not worth the time to parse.
func (s *scanner) refuse(offset, limit int, unit string) {
	s.giveUp(offset, fmt.Sprintf("the grammar passes the limit of %d %s", limit, unit))
	s.tokens = nil
}

func (s *scanner) add(kind lexer.TokenType, offset int, value string) {
	if len(s.tokens) == cap(s.tokens) {
		s.tokens = slices.Grow(s.tokens, len(s.tokens)) // append would grow it by a quarter, many times over
	}
	s.tokens = append(s.tokens, Token{Type: kind, Value: value, Pos: lexer.Position{Offset: offset}})
}

// take makes a token of the text up to end.
func (s *scanner) take(kind lexer.TokenType, end int) {
	s.add(kind, s.offset, s.text[s.offset:end])
	s.offset = end
}

// restOfLine returns the text from the current offset to the end of the line.
func (s *scanner) restOfLine() string {
	line, _, _ := strings.Cut(s.text[s.offset:], "\n")
	return line
}

func (s *scanner) scan() {
	if offset, message := wrongKindOfFile(s.text); message != "" {
		s.giveUp(offset, message)
		s.wrongKind = true
	}
	for s.offset < len(s.text) {
		rest := s.text[s.offset:]
		switch c := rest[0]; {
		case isSpace(c):
			s.offset++
		case len(s.tokens) >= maxTokens:
			s.refuse(s.offset, maxTokens, "words and signs outside Go code")
		case len(s.errors) == MaxErrors:
			s.giveUp(s.offset, "too many errors")
		case c == '#' && s.startsLine(s.offset):
			s.report(s.offset, "unexpected #; a comment begins with // or /*")
			s.offset += len(s.restOfLine())
		case strings.HasPrefix(rest, "//"), strings.HasPrefix(rest, "/*"):
			s.comment()
		case c == '%':
			s.percent()
		case c == '{':
			s.braces()
		case c == '}' && s.inRules:
			s.unopenedBrace()
		case strings.HasPrefix(rest, "->"):
			s.arrow()
		case c == '=' && s.inRules:
			s.equalsAction()
		case c == '\'', c == '"':
			s.quoted()
		case (c == '?' || c == '*' || c == '+') && s.followsOperand():
			s.take(Repeat, s.offset+1)
		case c == '<':
			s.tag()
		case c == '[':
			s.label()
		case c == ':':
			s.colon()
		case isDigit(c):
			s.number()
		case strings.HasPrefix(rest, `_("`): // Bison's translatable alias
			start := s.offset
			s.offset += len("_(")
			s.quoted()
			s.offset = len(s.text) - len(strings.TrimPrefix(s.text[s.offset:], ")"))
			s.wrapped[start+len("_(")] = Span{start, s.offset}
		default:
			s.nameOrOther()
		}
	}
	s.limitRules()
	s.matchParentheses()
	s.findOpenComment()
	s.mendFirstColumn()
}

// followsOperand reports whether a symbol or a group ends just here. With a space
// between, as in e + e, a sign is more likely a token that lacks its quotes.
func (s *scanner) followsOperand() bool {
	if len(s.tokens) == 0 {
		return false
	}
	last := &s.tokens[len(s.tokens)-1]
	return last.Pos.Offset+len(last.Value) == s.offset && (isSymbol(last) || is(last, ")") || last.Type == Repeat || last.Type == Label)
}

func isSymbol(t *Token) bool { return t.Type == Name || t.Type == Literal || t.Type == String }

// limitRules refuses a grammar with too many rules. Each mid-rule action is one.
func (s *scanner) limitRules() {
	rules, length, afterAction := 0, 0, false
	for i, t := range s.tokens {
		switch {
		case t.Pos.Offset < s.mark:
		case t.Type == Head, is(&t, "|"):
			rules, length, afterAction = rules+1, 0, false
		case t.Type == Code, isSymbol(&t) && i > 0 && s.tokens[i-1].Type != Directive:
			if afterAction {
				rules++
			}
			length, afterAction = length+1, t.Type == Code
		}
		if rules > maxRules {
			s.refuse(t.Pos.Offset, maxRules, "rules")
			return
		}
		if length > maxRules+1 { // each needs a state, and there is the same limit on those
			s.refuse(t.Pos.Offset, maxRules, "states, with a rule of more symbols than that")
			return
		}
	}
}

func isSpace(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }
func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func (s *scanner) comment() {
	end, closed := SkipGoText(s.text, s.offset)
	if !closed {
		s.giveUp(s.offset, "this comment never closes")
		return
	}
	if text := s.text[s.offset:end]; s.inRules && text[1] == '*' && strings.Contains(text[2:], "/*") {
		s.overruns = append(s.overruns, Token{Type: Other, Value: text, Pos: lexer.Position{Offset: s.offset}})
	}
	s.offset = end
}

func (s *scanner) percent() {
	start, rest := s.offset, s.text[s.offset:]
	switch {
	case strings.HasPrefix(rest, "%%"):
		s.divider(len("%%"))
	case s.startsLine(start) && strings.TrimSpace(s.restOfLine()) == "%":
		s.report(start, "a lone %; the parts of a grammar are divided by %%")
		s.divider(len("%"))
	case strings.HasPrefix(rest, "%{"):
		s.prologue()
	case strings.HasPrefix(rest, "%="):
		s.add(Directive, start, "%prec")
		s.offset += 2
	case strings.HasPrefix(rest, "%}"):
		s.errorf(start, "this %%} has no %%{ before it")
		s.offset += 2
	case s.inRules && NameEnd(s.text, start+1, true) == start+1:
		s.take(Other, start+1)
	default:
		s.directive()
	}
}

// divider reads the mark that ends the declarations, or the rules.
func (s *scanner) divider(length int) {
	switch end := s.offset + length; {
	case !s.inRules:
		s.inRules, s.mark = true, s.offset
		s.take(Mark, end)
	case s.moreGrammarAt(end):
		s.strayMark(end)
	default:
		s.epilogue(end)
	}
}

func (s *scanner) directive() {
	start := s.offset
	s.offset = NameEnd(s.text, start+1, true)
	written := s.text[start:s.offset]
	name := strings.ReplaceAll(written, "_", "-") // Bison takes either
	if Advice(name) != "" {
		s.add(Foreign, start, name)
		return
	}
	if slices.Contains(lexerWords, name) && name != "%push" && name != "%pop" {
		s.errorf(start, "%s belongs inside %%lexer { ... }", written)
		name = ""
	} else if directiveForm(name) == "" {
		s.reportMisspelt(start, "unknown directive "+written, spelling.Suggest(name, directiveNames))
		name = spelling.Nearest(name, directiveNames)
	}
	s.add(Directive, start, name)
	switch name {
	case "%loctype":
		s.goType()
	case "%lexer":
		s.lexerBlock()
	}
}

// goType takes the rest of the line, up to any comment, as a Go type.
func (s *scanner) goType() {
	line := s.text[s.offset:]
	if i := strings.IndexAny(line, "/\n"); i >= 0 {
		line = line[:i]
	}
	if goType := strings.Trim(line, " \t;<>"); goType != "" {
		start := s.offset + strings.Index(line, goType)
		s.add(Type, start, goType)
		s.wrapped[start] = Span{s.offset + len(line) - len(strings.TrimLeft(line, " \t")), s.offset + len(strings.TrimRight(line, " \t"))}
	}
	s.offset += len(line)
}

func (s *scanner) quoted() {
	kind := Literal
	if s.text[s.offset] == '"' {
		kind = String
	}
	end, closed := SkipGoText(s.text, s.offset)
	if !closed {
		s.loneQuote("this quotation mark has no partner on its line")
		return
	}
	// Several words in single quotes: the partner is the start of the next literal.
	if text := s.text[s.offset:end]; kind == Literal && len(text) > len(`' '`) && strings.Contains(text, " ") {
		s.loneQuote("this quotation mark has no partner after its one character")
		return
	}
	s.checkEncoding(s.offset, end)
	s.take(kind, end)
}

// tag ends at the first >, unless that closes a C++ template inside the tag.
func (s *scanner) tag() {
	if s.offset < s.noTagTo { // to search the line again would be quadratic
		s.take(Mistake, s.offset+1)
		return
	}
	depth := 0
	for i := s.offset; i < len(s.text) && s.text[i] != '\n'; i++ {
		switch {
		case s.text[i] == '<' && !strings.HasPrefix(s.text[i:], "<-"):
			depth++
		case s.text[i] == '>':
			if depth--; depth <= 0 {
				s.checkEncoding(s.offset, i)
				s.take(Tag, i+1)
				return
			}
		}
	}
	s.noTagTo = s.offset + len(s.restOfLine())
	message := "this < has no > on its line"
	if s.inRules {
		message += "; as a token, write it in quotes: '<'"
	}
	s.reject(s.offset+1, message)
}

func (s *scanner) label() {
	end := NameEnd(s.text, s.offset+1, true)
	if end > s.offset+1 && strings.HasPrefix(s.text[end:], "]") {
		s.take(Label, end+1)
	} else {
		s.take(Other, s.offset+1)
	}
}

// colon marks the name before it as the head of a rule, which is what lets a
// rule end without a semicolon.
func (s *scanner) colon() {
	last := len(s.tokens) - 1
	if last >= 0 && s.tokens[last].Type == Label {
		last--
	}
	if s.inRules && last >= 0 && s.tokens[last].Type == Name {
		s.tokens[last].Type, s.hasRules = Head, true
	}
	s.take(Other, s.offset+1)
}

func (s *scanner) number() {
	digits, rest := "0123456789", s.text[s.offset:]
	if strings.HasPrefix(rest, "0x") || strings.HasPrefix(rest, "0X") {
		digits, rest = digits+"abcdefABCDEF", rest[2:]
	}
	s.take(Number, len(s.text)-len(strings.TrimLeft(rest, digits)))
}

func (s *scanner) nameOrOther() {
	if end := NameEnd(s.text, s.offset, true); end > s.offset {
		if strings.HasPrefix(s.text[end-1:], "->") {
			end--
		}
		s.take(Name, end)
		return
	}
	r, size := utf8.DecodeRuneInString(s.text[s.offset:])
	message := strayCharacter(r)
	if message == "" {
		s.take(Other, s.offset+size)
		return
	}
	end := s.offset + size
	if !isCurlyQuote(r) {
		s.report(s.offset, message)
		s.offset = end
		return
	}
	// Pass over what it quotes.
	if i := strings.IndexFunc(s.text[end:min(end+maxCurlyQuoted, len(s.text))], isCurlyQuote); i >= 0 {
		end += i + size
	}
	s.reject(end, message)
}

// NameEnd returns the end of the name that begins at start, or start if none
// does. Bison allows dashes inside a name, but in Go code they subtract.
func NameEnd(text string, start int, dashes bool) int {
	for i, r := range text[start:] {
		switch {
		case 'a' <= r && r <= 'z', 'A' <= r && r <= 'Z', r == '_', r == '.', r == '$':
		case '0' <= r && r <= '9', r == '-' && dashes:
			if i == 0 {
				return start
			}
		case r > unicode.MaxASCII && strayCharacter(r) == "":
		default:
			return start + i
		}
	}
	return len(text)
}
