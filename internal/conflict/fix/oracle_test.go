package fix

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A speller gives each token a letter that is the same in every grammar.
type speller map[string]byte

func (s speller) letter(name string) string {
	if s[name] == 0 {
		s[name] = byte(len(s) + 1)
	}
	return string([]byte{s[name]})
}

func (s speller) tokens(g *spec.Grammar, sentence string) (tokens []spec.SymbolID) {
	for _, letter := range []byte(sentence) {
		tokens = append(tokens, spec.SymbolID(slices.IndexFunc(g.Symbols, func(x spec.Symbol) bool { return s[x.Name] == letter })))
	}
	return tokens
}

// sentences lists by brute force all that a grammar has up to a length. It knows
// only the rules, and nothing of automata.
func (s speller) sentences(g *spec.Grammar, longest int) (all []string) {
	yields := make([][]map[string]bool, len(g.Symbols)) // by symbol and length
	for id := range yields {
		for range longest + 2 {
			yields[id] = append(yields[id], map[string]bool{})
		}
		if g.IsToken(spec.SymbolID(id)) {
			yields[id][1][s.letter(g.Symbols[id].Name)] = true
		}
	}
	for length := 0; length <= longest; length++ {
		for grown := true; grown; {
			grown = false
			for _, rule := range g.Rules[1:] {
				var extend func(prefix string, rest []spec.SymbolID)
				extend = func(prefix string, rest []spec.SymbolID) {
					if found := yields[rule.LHS][length]; len(rest) == 0 {
						grown, found[prefix] = grown || !found[prefix], true
						return
					}
					for n := length - len(prefix); n >= 0 && (len(rest) > 1 || n == length-len(prefix)); n-- {
						for phrase := range yields[rest[0]][n] {
							extend(prefix+phrase, rest[1:])
						}
					}
				}
				if len(rule.RHS) > 0 || length == 0 {
					extend("", rule.RHS)
				}
			}
		}
		all = append(all, slices.Sorted(maps.Keys(yields[g.Rules[0].RHS[0]][length]))...)
	}
	return all
}

func plainAccepts(a *lalr.Automaton, tokens []spec.SymbolID) bool {
	p := simulate.NewParser(a, 0, 100_000)
	for _, token := range append(slices.Clip(tokens), spec.End) {
		if result := p.Feed(token); result != simulate.Shifted {
			return result == simulate.Accepted
		}
	}
	return false
}

func mayAccept(l *sentences.Language, tokens []spec.SymbolID) sentences.Verdict {
	_, verdict := l.Parse(sentences.Sentence{Tokens: tokens}, simulate.AnySide)
	return verdict
}

// checkLanguage sees that a fixed grammar has the same sentences, that its parser
// accepts those that the old one did, and that no precedence has ruled one out.
func checkLanguage(t *testing.T, before, after Subject, longest int) {
	t.Helper()
	s := speller{}
	all := s.sentences(before.Automaton.Grammar, longest)
	if !slices.Equal(all, s.sentences(after.Automaton.Grammar, longest)) {
		t.Fatalf("the language of\n%s\nis not that of\n%s", before.Tree.Print(), after.Tree.Print())
	}
	oldLanguage, newLanguage := sentences.New(before.Automaton), sentences.New(after.Automaton)
	for _, sentence := range all {
		old, now := s.tokens(before.Automaton.Grammar, sentence), s.tokens(after.Automaton.Grammar, sentence)
		if plainAccepts(after.Automaton, now) {
			continue
		}
		if plainAccepts(before.Automaton, old) && !after.Automaton.Grammar.Settings.GLR || mayAccept(newLanguage, now) == sentences.Refused && mayAccept(oldLanguage, old) == sentences.Accepted {
			t.Fatalf("%v is lost from\n%s\nto\n%s", old, before.Tree.Print(), after.Tree.Print())
		}
	}
}

func TestRandomGrammarsAgainstBruteForce(t *testing.T) {
	const longest = 7
	fixes, refusals := 0, 0
	for seed := range 120 {
		shape := testkit.Shape{MaxTokens: 3, MaxNonterminals: 3, Precedence: seed%3 == 0, EmptyRules: true, MidRules: seed%4 == 0, Actions: seed%5 == 0}
		text := testkit.Random(seed, shape).String()
		r := read(t, text)
		if len(r.Automaton.Conflicts) > 12 {
			continue
		}
		// The thorough search for proofs is slow, and is not what is tested here.
		a, err := analyse(newSearch(t.Context(), effort{steps: 300_000, sentences: thoroughEffort.sentences}), newDraft(r.Tree, r.Automaton), cause.Options{})
		if err != nil {
			t.Fatal(err)
		}
		s := speller{}
		all := s.sentences(r.Automaton.Grammar, longest)
		for _, g := range a.Groups {
			if g.Refused != nil && len(g.Refused.Tokens) <= longest {
				var spelt strings.Builder
				for _, token := range g.Refused.Tokens {
					spelt.WriteString(s.letter(r.Automaton.Grammar.Symbols[token].Name))
				}
				if refusals++; !slices.Contains(all, spelt.String()) || plainAccepts(r.Automaton, g.Refused.Tokens) {
					t.Fatalf("%v is no refused sentence of\n%s", g.Refused.Tokens, text)
				}
			}
			for _, f := range g.Fixes {
				if f.Needs&(Guess|Longest|ReadAhead) == 0 { // which name the sentences that they rule out
					fixes++
					checkLanguage(t, r, read(t, string(a.Source.Apply(f.Edits))), longest)
				}
			}
		}
	}
	if t.Log(fixes, "fixes and", refusals, "refusals"); fixes < 20 || refusals < 20 {
		t.Error("too few to mean much")
	}
}

// The plain parser is compared even where %glr-parser is added, which only adds to it.
func TestCorpusLosesNoSentence(t *testing.T) {
	for _, file := range testkit.Corpus(t) {
		if !slices.Contains([]string{"lua", "php5", "anko", "promql"}, strings.TrimSuffix(file.Name, ".y")) {
			continue // the others have no conflicts
		}
		before, after := read(t, file.Text), read(t, string(fixAll(t, file.Text, 0).Data))
		deriver := testkit.NewDeriver(testkit.MustParse(file.Text), 1)
		for i := range 2000 {
			words := deriver.Sentence(i % 30)
			if plainAccepts(before.Automaton, tokensOf(t, before.Automaton.Grammar, words)) && !plainAccepts(after.Automaton, tokensOf(t, after.Automaton.Grammar, words)) {
				t.Fatalf("%s loses %v", file.Name, words)
			}
		}
	}
}
