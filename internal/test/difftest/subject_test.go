package difftest

import (
	_ "embed"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

//go:embed testdata/epilogue.txt
var epilogue string

// strayCodes are what a lexer might return that is no token of the grammar:
// characters, the codes of error and $unk, codes past each table, and an end
// of input that more tokens follow.
var strayCodes = []string{"1", "127", "255", "57343", "57344", "57345", "59999", "1 << 30", "0", "-1", "-7"}

// A subject is a grammar made ready for both generators, with its inputs.
type subject struct {
	name    string
	prefix  string // lets many parsers share a package, and so one compilation
	grammar *testkit.Grammar
	codes   []string // Go expressions for all that the lexer can return
	source  string
	inputs  []input
}

// An input is one parse. The driver declares it too.
type input struct {
	Parser  string
	Tokens  []int // indexes into the subject's codes
	End     int   // what Lex returns after them
	Verbose bool
	Debug   int
	Reuse   bool // parse with the previous input's parser
}

// newSubject writes actions for g, and inputs from so many of its sentences.
func newSubject(name string, g *testkit.Grammar, seed int, st style, sentences int) *subject {
	rng := testkit.NewRand(seed)
	s := &subject{name: name, prefix: strings.TrimSuffix(name, ".y") + "_"}
	s.grammar = withTokenPrefix(g, s.prefix)
	unused := s.prefix + "unused"
	s.grammar.Tokens = append(s.grammar.Tokens, unused)
	s.codes = slices.Concat(s.grammar.Tokens, strayCodes)

	declarations := []string{union}
	if rng.IntN(4) == 0 && s.codes[0][0] != '\'' {
		declarations = append(declarations, fmt.Sprintf("%%token %s %d", s.codes[0], []int{2, 300, 70000}[rng.IntN(3)]))
	}
	deriver := testkit.NewDeriver(s.grammar, seed)
	for i := range rng.IntN(3) {
		// No rule holds the unused token, so these tokens are sure to be an error.
		sentence := deriver.Sentence(5)
		wrong := append(sentence[:rng.IntN(len(sentence)+1)], unused)
		declarations = append(declarations, fmt.Sprintf("%%error %s : \"message %d\"", strings.Join(wrong, " "), i))
		s.add(rng, wrong).Verbose = true
	}
	s.addSentences(rng, deriver, sentences)

	a := newAuthor(s.grammar, s.prefix, st, rng)
	s.source = s.grammar.Source(testkit.Code{
		Prologue:     "package main",
		Declarations: strings.Join(declarations, "\n"),
		Tag:          func(sym string) string { return a.tags[sym] },
		Action:       a.action,
		Epilogue: strings.ReplaceAll(epilogue, "yy", s.prefix) +
			fmt.Sprintf("\nvar %sRecorderCodes = []int{%s}", s.prefix, strings.Join(s.codes, ", ")),
	})
	return s
}

// withTokenPrefix returns a copy of g whose token constants cannot collide with
// another grammar's.
func withTokenPrefix(g *testkit.Grammar, prefix string) *testkit.Grammar {
	return g.Renamed(func(sym string) string {
		if sym[0] != '\'' && slices.Contains(g.Tokens, sym) {
			return prefix + "t" + sym
		}
		return sym
	})
}

func (s *subject) addSentences(rng *rand.Rand, deriver *testkit.Deriver, n int) {
	s.add(rng, nil)
	for i := range n {
		size := []int{0, 4, 8, 16}[i%4]
		if i%20 == 19 {
			size = 150 // deep enough, often, to outgrow the first stack
		}
		sentence := deriver.Sentence(size)
		s.add(rng, sentence)
		// In a large grammar, few tokens but the sentence's own get past an error.
		replacements := [][]string{s.codes, s.grammar.Tokens, append(slices.Clone(sentence), s.codes[0])}[i%3]
		s.add(rng, testkit.Damage(rng, sentence, replacements, 1+rng.IntN(3)+size/30))
		if i%5 == 0 {
			s.add(rng, sentence[:rng.IntN(len(sentence)+1)])
		}
	}
}

func (s *subject) add(rng *rand.Rand, tokens []string) *input {
	in := input{Parser: s.prefix, End: -rng.IntN(2), Verbose: rng.IntN(3) > 0, Reuse: rng.IntN(2) == 0}
	if rng.IntN(8) == 0 && len(tokens) < 50 {
		in.Debug = min(4, 1+rng.IntN(6))
	}
	for _, token := range tokens {
		in.Tokens = append(in.Tokens, slices.Index(s.codes, token))
	}
	s.inputs = append(s.inputs, in)
	return &s.inputs[len(s.inputs)-1]
}

func (s *subject) describe(in input) string {
	var tokens []string
	for _, i := range in.Tokens {
		tokens = append(tokens, s.codes[i])
	}
	return fmt.Sprintf("[%s] then %d, verbose %v, debug %d, reused %v",
		strings.Join(tokens, " "), in.End, in.Verbose, in.Debug, in.Reuse)
}

// listing returns the grammar for a failure's message, unless it is long.
func (s *subject) listing() string {
	if len(s.grammar.Rules) > 60 {
		return ""
	}
	return s.source[:strings.LastIndex(s.source, "%%")]
}
