package syntax

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/text/spelling"
)

// A LexerBlock is the braces of %lexer or of a %mode, and what they hold.
type LexerBlock struct {
	Open  Token        `parser:"@'{':Brace"`
	Items []*LexerItem `parser:"(@@ | ';')*"`
	Close Token        `parser:"@'}':Brace"`
}

// A LexerItem has exactly one of its fields set.
type LexerItem struct {
	Rule     *LexerRule `parser:"  @@"`
	Fragment *Fragment  `parser:"| @@"`
	Mode     *Mode      `parser:"| @@"`
	Caseless Token      `parser:"| @'%caseless'"`
	Bytes    Token      `parser:"| @'%bytes'"`
	State    Token      `parser:"| '%state' @Code"` // fields for the lexer's struct
	AtEnd    Token      `parser:"| '%eof' @Code"`
}

// A LexerRule says what text is a token, or is skipped.
type LexerRule struct {
	Token   Token `parser:"@(Name | Literal | String | '%skip' | '%comment')"`
	Pattern Token `parser:"@Pattern?"` // with its slashes
	Push    Token `parser:"( '%push' '(' @Name ')'"`
	Pop     Token `parser:"| @'%pop' )?"`
	Action  Token `parser:"@Code?"`
}

// A Fragment names a part of a pattern.
type Fragment struct {
	Name    Token `parser:"'%fragment' @Name"`
	Pattern Token `parser:"@Pattern"`
}

// A Mode holds the rules that apply after a %push of its name.
type Mode struct {
	Name  Token       `parser:"'%mode' @Name"`
	Block *LexerBlock `parser:"@@"`
}

var lexerWords = []string{"%skip", "%comment", "%push", "%pop", "%mode", "%fragment", "%caseless", "%bytes", "%state", "%eof"}

// lexerBlock scans what follows %lexer, where a slash begins a pattern and a brace
// need not begin Go code.
func (s *scanner) lexerBlock() {
	var open []int
	for opensBlock := true; s.offset < len(s.text) && len(s.tokens) < maxTokens && len(s.errors) < MaxErrors; {
		switch c, rest := s.text[s.offset], s.text[s.offset:]; {
		case isSpace(c):
			s.offset++
		case isComment(rest):
			s.comment()
		case c == '{' && opensBlock:
			if open, opensBlock = append(open, s.offset), false; len(open) > maxGroupDepth {
				s.refuse(s.offset, maxGroupDepth, "blocks inside one another")
				return
			}
			s.take(Brace, s.offset+1)
		case len(open) == 0:
			return // the parser will miss the brace
		case strings.HasPrefix(rest, "%%"):
			s.giveUp(open[len(open)-1], "this { never closes")
		case c == '}':
			s.take(Brace, s.offset+1)
			if open = open[:len(open)-1]; len(open) == 0 {
				return
			}
		case c == '{':
			s.braces()
		case c == '/':
			s.pattern()
		case c == '\'', c == '"':
			s.quoted()
		case c == '%':
			word := rest[:NameEnd(rest, 1, true)]
			if opensBlock = word == "%mode"; slices.Contains(lexerWords, word) {
				s.take(LexerWord, s.offset+len(word))
			} else {
				s.reportMisspelt(s.offset, "unknown word "+word+" in a %lexer", spelling.Suggest(word, slices.Values(lexerWords)))
				s.take(Mistake, s.offset+len(word))
			}
		default:
			s.nameOrOther()
		}
	}
	if len(open) > 0 && !s.truncated && s.offset == len(s.text) {
		s.giveUp(open[len(open)-1], "this { never closes")
	}
}

// pattern ends at the first slash that is neither escaped nor in a class such as [^/].
func (s *scanner) pattern() {
	text, class, firstSlash := s.text, -1, -1
	i := s.offset + 1
	for ; i < len(text) && text[i] != '\n'; i++ {
		switch c := text[i]; {
		case c == '\\' && i+1 < len(text) && text[i+1] != '\n':
			i++
		case c == '/' && class < 0:
			s.checkEncoding(s.offset, i)
			s.take(Pattern, i+1)
			return
		case c == '/' && firstSlash < 0:
			firstSlash = i
		case c == '[' && class < 0:
			class = i
		case c == ']' && class >= 0 && i > class+1 && text[class:i] != "[^" && !(text[i-1] == ':' && strings.Contains(text[max(class+1, i-len("[:^xdigit:")):i], "[:")):
			class = -1
		}
	}
	if firstSlash >= 0 { // what is wrong is the class, and regexp will say so
		s.take(Pattern, firstSlash+1)
		return
	}
	s.reject(i, `this pattern has no closing / on its line; a slash inside it is written \/`)
}
