// Package samples writes out the sentences of gaur sample, and says which rules they miss.
package samples

import (
	"crypto/sha256"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Source yields the sentences of a tour as strings.
type Source struct {
	g      *spec.Grammar
	start  int
	tour   *sentences.Tour
	writer *textWriter // or nil, to write the tokens' names
	last   string      // the sentence that the tour has admitted last
}

// New returns the source of a start symbol, by its index in Grammar.Starts. Its sentences
// are texts for a lexer or, if that is nil, tokens as gaur trace takes them.
func New(a *lalr.Automaton, lexer *scanner.Automaton, start int, seed uint64) *Source {
	s := &Source{g: a.Grammar, start: start}
	options := sentences.TourOptions{Start: start, Seed: seed, Admit: s.write}
	if lexer != nil {
		s.writer = newTextWriter(lexer.For((&simulate.Asker{Automaton: a, Start: lalr.StateID(start)}).Takes))
		options.Avoided = s.writer.textless()
	}
	s.tour = sentences.NewTour(a, options)
	return s
}

func (s *Source) write(sentence sentences.Sentence) bool {
	if s.writer == nil {
		s.last = strings.Join(spell.Exact(s.g, sentence.Tokens), " ")
		return true
	}
	text, ok := s.writer.text(sentence.Tokens)
	if ok {
		s.last = text
	}
	return ok
}

// Further returns a sentence that reaches a new rule, or false if there is no more.
func (s *Source) Further() (string, bool) {
	_, ok := s.tour.Further()
	return s.last, ok
}

// Next returns a sentence, or false if none can be found at all.
func (s *Source) Next() (string, bool) {
	_, ok := s.tour.Next()
	return s.last, ok
}

// FitsLine reports whether a sentence can be printed as it is, on one line of a terminal.
func FitsLine(sentence string) bool {
	return utf8.ValidString(sentence) && !strings.ContainsFunc(sentence, func(r rune) bool { return unicode.IsControl(r) && r != '\t' })
}

// Seed returns a file for the corpus of a fuzz test with one argument, a string or a
// []byte. As with the go command, the content gives the name, so that no other seed is lost.
func Seed(sentence string, asBytes bool) (name string, data []byte) {
	goType := "string"
	if asBytes {
		goType = "[]byte"
	}
	data = fmt.Appendf(nil, "go test fuzz v1\n%s(%s)\n", goType, strconv.Quote(sentence))
	sum := sha256.Sum256(data)
	return fmt.Sprintf("%x", sum[:8]), data
}
