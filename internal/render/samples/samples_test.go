package samples_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/render/samples"
	"github.com/gaur-yacc/gaur/internal/render/trace"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// TestTextsAndTokensAreTheSameSentences reads both back as gaur trace does.
func TestTextsAndTokensAreTheSameSentences(t *testing.T) {
	for name, grammar := range map[string]string{
		"tiny":            testkit.ReadFile(t, filepath.Join(testkit.Root(), "examples", "tiny", "tiny.y")),
		"json":            testkit.ReadFile(t, filepath.Join(testkit.Root(), "examples", "json", "json.y")),
		"odd literals":    "%token A \"a b\"\n%lexer { A /a/ }\n%%\ns: ' ' A '\\n' | '\\'' '\"' | '\\\\' 'é' ;",
		"only tabs":       "%token N\n%lexer { %skip /\\t/\nN /[a-z]+/ }\n%%\ns: N | s N ;",
		"only comments":   "%token N\n%lexer { %skip /<[^>]*>/\nN /[a-z]+/ }\n%%\ns: N N | '-' '-' | \"--\" ;",
		"a mode by %skip": "%token N T\n%lexer { N /n/\n%skip /</ %push(in)\n%mode in { T /t+/\n%skip />/ %pop } }\n%%\ns: N T N | T ;",
		"short keywords":  "%token N X \"x\" A \"a\" XX \"xx\"\n%lexer { %skip / /\nN /[a-z]+/ }\n%%\ns: N | s X N | s A | s XX ;",
		"rest of a line":  "%token N DOC\n%lexer { %skip /\\s+/\nN /[a-z]+/\nDOC /#.*/ }\n%%\ns: DOC N | s DOC DOC N ;",
		"only CRLF":       "%token N V\n%lexer { %skip / |\\r\\n/\nN /[a-z]+/\nV /:[^\\r\\n]*/ }\n%%\ns: N V N | s N V ;",
		"ends of a line":  "%token N A Z\n%lexer { %skip /\\s+/\nN /[a-z]+/\nA /^#/\nZ /!$/ }\n%%\ns: N A | Z N | s Z A ;",
		"a second rule":   "%token Q T\n%lexer { Q /q/\nQ /'/ %push(in)\n%mode in { T /t/ %pop } }\n%%\ns: Q Q | Q T Q ;",
	} {
		r, err := check.Run(t.Context(), name, []byte(grammar), check.Study, "")
		if err != nil || r.Automaton == nil {
			t.Fatal(err, r.Diagnostics)
		}
		texts, words := samples.New(r.Automaton, r.Scanner, 0, 1), samples.New(r.Automaton, nil, 0, 1)
		for range 50 {
			text, _ := texts.Next()
			line, _ := words.Next()
			lexed, textErr := trace.ReadText(r.Automaton, 0, text)
			tokens, lineErr := trace.ReadTokens(r.Grammar, []string{line})
			if textErr != nil || lineErr != nil || !slices.Equal(lexed, tokens) || simulate.TraceLR(r.Automaton, 0, tokens).Result != simulate.Accepted {
				t.Fatalf("%s: %q is %v (%v), and %q is %v (%v)", name, text, lexed, textErr, line, tokens, lineErr)
			}
		}
		var missed strings.Builder
		if err := texts.WriteMissed(&missed, true); err != nil || missed.Len() > 0 {
			t.Error(err, &missed)
		}
	}
}

func TestAGapWithoutAnActionComesFirst(t *testing.T) {
	const grammar = "%token N\n%lexer { %skip /\\n/ { yycode = ';' }\n%skip /\\t/\nN /n+/ }\n%%\ns: N N ;"
	r, err := check.Run(t.Context(), "test.y", []byte(grammar), check.Study, "")
	if err != nil || r.Automaton == nil {
		t.Fatal(err, r.Diagnostics)
	}
	if text, _ := samples.New(r.Automaton, r.Scanner, 0, 1).Next(); text != "n\tn" {
		t.Errorf("got %q, want a tab between the names", text)
	}
}

func TestAnImmenseSentenceNeedsNoErrorToken(t *testing.T) {
	grammar := "%%\ns: 'x' | error | a0 ;\na30: 'y' ;\n"
	for i := range 30 {
		grammar += fmt.Sprintf("a%d: a%d a%[2]d ;\n", i, i+1)
	}
	r, err := check.Run(t.Context(), "test.y", []byte(grammar), check.Study, "")
	if err != nil || r.Automaton == nil {
		t.Fatal(err, r.Diagnostics)
	}
	var missed strings.Builder
	err = samples.New(r.Automaton, nil, 0, 1).WriteMissed(&missed, false)
	if err != nil || !strings.Contains(missed.String(), "\n1 missed, since they need the error token") {
		t.Error(err, &missed)
	}
}
