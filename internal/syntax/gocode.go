package syntax

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

// maxNesting bounds the depth of brackets in Go code. Formatting takes time and
// space that grow with its square.
const maxNesting = 1000

func isComment(text string) bool {
	return strings.HasPrefix(text, "//") || strings.HasPrefix(text, "/*")
}

// SkipGoText returns the end of the comment, string or rune literal that begins
// at text[i], or else i+1. A comment or raw string that never closes runs to
// the end of the text; an unmatched quotation mark stands for itself.
func SkipGoText(text string, i int) (end int, closed bool) {
	through := func(skip int, closer string) (int, bool) {
		if n := strings.Index(text[i+skip:], closer); n >= 0 {
			return i + skip + n + len(closer), true
		}
		return len(text), false
	}
	switch c := text[i]; {
	case c == '`':
		return through(1, "`")
	case c == '/' && strings.HasPrefix(text[i:], "/*"):
		return through(2, "*/")
	case c == '/' && strings.HasPrefix(text[i:], "//"):
		if end, ok := through(2, "\n"); ok {
			return end - 1, true
		}
		return len(text), true
	case c == '"', c == '\'':
		if i > 0 && text[i-1] == '\\' {
			break // inside a string that has failed already; trying again would be quadratic
		}
		for j := i + 1; j < len(text) && text[j] != '\n'; j++ {
			if text[j] == c {
				return j + 1, true
			} else if text[j] == '\\' {
				j++
			}
		}
		return i + 1, false
	}
	return i + 1, true
}

// scanGo passes over Go code from start, and returns the first offset outside
// comments and literals at which ends is true. It tells ends how many braces
// are open there. If the code cannot end it gives up and returns -1.
func (s *scanner) scanGo(start int, ends func(i, braces int) bool) int {
	braces, brackets := 0, 0
	for i := start; i < len(s.text); {
		if ends(i, braces) {
			return i
		}
		switch s.text[i] {
		case '{':
			braces++
		case '}':
			braces--
		case '(', '[':
			brackets++
		case ')', ']':
			brackets--
		}
		if braces+brackets > maxNesting {
			s.giveUp(i, fmt.Sprintf("brackets are nested more than %d deep", maxNesting))
			return -1
		}
		end, closed := SkipGoText(s.text, i)
		switch {
		case !closed && s.text[i] == '/':
			s.giveUp(i, "this comment never closes")
			return -1
		case !closed && s.text[i] == '`':
			s.giveUp(i, "this raw string never closes")
			return -1
		}
		i = end
	}
	return len(s.text)
}

// atDirectiveLine reports whether a line begins at i with something that is
// yacc and cannot be Go, which shows that the code before it was left open.
func (s *scanner) atDirectiveLine(i int) bool {
	return s.text[i] == '%' && s.text[i-1] == '\n' && i+1 < len(s.text) && !isSpace(s.text[i+1])
}

func (s *scanner) braces() {
	open := s.offset
	end := s.scanGo(open+1, func(i, braces int) bool {
		return s.text[i] == '}' && braces == 0 || s.atDirectiveLine(i)
	})
	switch {
	case end < 0:
	case end == len(s.text) || s.text[end] != '}':
		s.giveUp(open, "this { never closes")
	default:
		s.addCode(Code, open+1, end)
		s.offset = end + 1
	}
}

// equalsAction reads the oldest forms of action: = { ... } and = statement;
func (s *scanner) equalsAction() {
	start := SkipBlank(s.text, s.offset+1)
	if strings.HasPrefix(s.text[start:], "{") {
		s.offset = start
		return
	}
	if s.offset < s.noActionTo || s.symbolsAt(start) {
		s.take(Other, s.offset+1)
		return
	}
	unopened := false
	end := s.scanGo(start, func(i, braces int) bool {
		unopened = s.text[i] == '}' && braces == 0
		return s.text[i] == ';' && braces == 0 || s.text[i] == '}' && braces <= 1 || s.atDirectiveLine(i)
	})
	switch {
	case end < 0:
	case unopened: // it is an assignment, in an action that lacks its {
		s.noActionTo = end
		s.take(Other, s.offset+1)
	case end == len(s.text) || s.text[end] == '%':
		s.giveUp(s.offset, "unexpected =; as a token, write it in quotes: '='")
	default:
		s.offset = end + 1
		s.addCode(Code, start, s.offset)
	}
}

func (s *scanner) prologue() {
	open := s.offset
	end := s.scanGo(open+2, func(i, _ int) bool {
		return strings.HasPrefix(s.text[i:], "%}") || s.atDirectiveLine(i)
	})
	if end < 0 {
		return
	}
	if !strings.HasPrefix(s.text[end:], "%}") {
		// goyacc also takes a %} at the end of a line comment.
		inComment := strings.LastIndex(s.text[open:end], "%}")
		if inComment < 0 {
			s.giveUp(open, "this %{ has no %} to close it")
			return
		}
		end = open + inComment
	}
	s.addCode(Prologue, open+2, end)
	s.offset = end + 2
}

func (s *scanner) epilogue(start int) {
	if s.scanGo(start, func(int, int) bool { return false }) >= 0 {
		s.addCode(Epilogue, start, len(s.text))
		s.offset = len(s.text)
	}
}

// addCode makes a token of Go code. What is harmless in a grammar but refused
// by Go is replaced, byte for byte so that offsets hold: form feeds, and legacy
// bytes in comments.
func (s *scanner) addCode(kind lexer.TokenType, start, end int) {
	code := s.text[start:end]
	if utf8.ValidString(code) && !strings.ContainsAny(code, "\f\v") {
		s.add(kind, start, code)
		return
	}
	clean := []byte(code)
	for i := 0; i < len(code); {
		next, _ := SkipGoText(code, i)
		if code[i] == '\f' || code[i] == '\v' {
			clean[i] = ' '
		} else if isComment(code[i:]) {
			for j, r := range code[i:next] {
				if r == '\f' { // gofmt would count it as a line
					clean[i+j] = ' '
				} else if r == utf8.RuneError && !strings.HasPrefix(code[i+j:], "\uFFFD") {
					clean[i+j] = '?'
				}
			}
		}
		i = next
	}
	s.add(kind, start, string(clean))
}

// ExplainGoError returns a better message than Go's own for an error at
// code[offset], or "" if there is none.
func ExplainGoError(code string, offset int) string {
	if offset >= len(code) {
		return ""
	}
	r, _ := utf8.DecodeRuneInString(code[offset:])
	if r < utf8.RuneSelf {
		return ""
	}
	return strayCharacter(r)
}
