package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

const completer = `package grammar

import "testing"

var query = []int{%s}

type lexer struct{ rest []int }

func (l *lexer) Error(string) {}

func (l *lexer) Lex(*yySymType) (code int) {
	if len(l.rest) > 0 {
		code, l.rest = l.rest[0], l.rest[1:]
	}
	return code
}

func Benchmark(b *testing.B) {
	for i := 0; i < b.N; i++ {
		if c := yyCompleteTokens(&lexer{query}, ""); len(c.Kinds) == 0 {
			b.Fatal("nothing is offered")
		}
	}
}
`

// completion measures it after the first tokens of a long real query.
func (b *bench) completion() ([]table, error) {
	const length = 200
	file, ok := b.find("postgres.y")
	if !ok {
		return nil, nil
	}
	sentences, err := realSentences(file)
	i := slices.IndexFunc(sentences, func(s []int) bool { return len(s) > length })
	if err != nil || i < 0 {
		return nil, err
	}
	var names []string
	for _, token := range sentences[i][:length] {
		names = append(names, file.Grammar.Tokens[token])
	}
	grammar, err := os.ReadFile(filepath.Join(testkit.SharedDir("corpus"), file.Name))
	if err != nil {
		return nil, err
	}
	module := b.moduleDir("complete")
	for name, text := range map[string]string{
		"go.mod": testkit.GoMod, "g.y": "%define api.complete\n" + string(grammar), "g_test.go": fmt.Sprintf(completer, strings.Join(names, ", ")),
	} {
		if err := testkit.WriteFile(module, name, text); err != nil {
			return nil, err
		}
	}
	if _, err := testkit.Output(testkit.Command(module, b.gaur.path, "-v", "", "g.y")); err != nil {
		return nil, err
	}
	out, err := testkit.Output(testkit.Command(module, "go", "test", "-vet=off", "-bench", "."))
	words := strings.Fields(out)
	unit := slices.Index(words, "ns/op")
	if err != nil || unit < 1 {
		return nil, fmt.Errorf("%s%v", out, err)
	}
	t := table{title: "Completion", note: "The mean time of yyCompleteTokens.", columns: []string{"grammar", "tokens", "time"}}
	t.add(file.Name, fmt.Sprint(length), words[unit-1]+" ns")
	return []table{t}, nil
}
