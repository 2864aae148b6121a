package testkit

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

var (
	ignoredPattern = regexp.MustCompile(`^(?s:\s+|//[^\n]*|/\*.*?\*/|%\{.*?%\}|%union\s*\{.*?\})`)
	wordPattern    = regexp.MustCompile(`^(?:%%|%?[\pL_][\pL\pN_.]*|'(?:\\.[^']*|[^'\\])'|\{\}|[:|;])`)
)

// Parse reads a grammar without code, in which {} marks an action. It knows
// %token, %start, %prec and precedence lines, and skips comments, the prologue
// and the %union.
func Parse(text string) (*Grammar, error) {
	words, err := splitWords(text)
	if err != nil {
		return nil, err
	}
	r := reader{words: words, known: map[string]bool{ErrorToken: true}}
	if err := r.declarations(); err != nil {
		return nil, err
	}
	if err := r.rules(); err != nil {
		return nil, err
	}
	if r.grammar.Start == "" {
		r.grammar.Start = r.grammar.Rules[0].LHS
	}
	return &r.grammar, nil
}

// MustParse is Parse for a grammar written out in a test.
func MustParse(text string) *Grammar {
	g, err := Parse(text)
	if err != nil {
		panic(err)
	}
	return g
}

func splitWords(text string) ([]string, error) {
	var words []string
	for rest := text; rest != ""; {
		if skip := ignoredPattern.FindString(rest); skip != "" {
			rest = rest[len(skip):]
			continue
		}
		word := wordPattern.FindString(rest)
		if word == "" {
			line := 1 + strings.Count(text[:len(text)-len(rest)], "\n")
			return nil, fmt.Errorf("line %d: cannot read %.12q", line, rest)
		}
		words, rest = append(words, word), rest[len(word):]
	}
	return words, nil
}

type reader struct {
	words   []string
	known   map[string]bool // tokens seen so far
	grammar Grammar
}

// next takes a word. The end of the text reads as %%.
func (r *reader) next() string {
	if len(r.words) == 0 {
		return "%%"
	}
	word := r.words[0]
	r.words = r.words[1:]
	return word
}

func (r *reader) declare(token string) {
	if !r.known[token] {
		r.known[token] = true
		r.grammar.Tokens = append(r.grammar.Tokens, token)
	}
}

func (r *reader) declarations() error {
	g := &r.grammar
	directive := ""
	for word := r.next(); word != "%%"; word = r.next() {
		switch {
		case word == "%start":
			g.Start, directive = r.next(), ""
		case word == "%token":
			directive = word
		case word == "%left", word == "%right", word == "%nonassoc", word == "%precedence":
			directive = word
			g.Levels = append(g.Levels, Level{Assoc: word[1:]})
		case word[0] == '%', directive == "":
			return fmt.Errorf("unexpected %s in the declarations", word)
		default:
			r.declare(word)
			if directive != "%token" {
				level := &g.Levels[len(g.Levels)-1]
				level.Tokens = append(level.Tokens, word)
			}
		}
	}
	return nil
}

func (r *reader) rules() error {
	g := &r.grammar
	for word := r.next(); word != "%%"; word = r.next() {
		if len(r.words) > 0 && r.words[0] == ":" {
			r.next()
			g.Rules = append(g.Rules, Rule{LHS: word})
			continue
		}
		if len(g.Rules) == 0 {
			return fmt.Errorf("unexpected %s before the first rule", word)
		}
		rule := &g.Rules[len(g.Rules)-1]
		switch word {
		case ";":
		case "|":
			g.Rules = append(g.Rules, Rule{LHS: rule.LHS})
		case "%prec":
			rule.Prec = r.next()
		default:
			if rule.Action {
				rule.RHS = append(rule.RHS, MidRule)
			}
			if rule.Action = word == MidRule; !rule.Action {
				rule.RHS = append(rule.RHS, word)
			}
			if word[0] == '\'' {
				r.declare(word)
			}
		}
	}
	if len(g.Rules) == 0 {
		return errors.New("no rules")
	}
	return nil
}
