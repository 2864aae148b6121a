package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// This file races the parsers on the tokens of real texts, from ../shared/tokens.

// goGenerators returns goyacc, and gaur in each of its forms. The default is last.
func (b *bench) goGenerators() []generator {
	all := []generator{b.goyacc}
	if b.earlier != "" {
		all = append(all, generator{name: "earlier", path: b.earlier})
	}
	for _, backend := range []string{"tables", "code"} {
		gen := b.gaur.with("%define parse.backend " + backend)
		gen.name = backend
		all = append(all, gen)
	}
	return append(all, generator{name: "default", path: b.gaur.path, declaration: b.gaur.declaration})
}

func (b *bench) realTokens() ([]table, error) {
	generators := b.goGenerators()
	if !lacksBison() {
		generators = slices.Insert(generators, 0, generator{name: "Bison"})
	}
	t := table{
		title: "Real tokens",
		note: "Time for each token on a reused parser, with the lexer and small actions included. In brackets, the speed as a multiple of the first's.\n" +
			"Bison's parser is C at -O2, with a union of 8 bytes in every row. script.y stands in where there is no corpus, with derived sentences.",
		columns: []string{"grammar", "value"},
	}
	for _, gen := range generators {
		t.columns = append(t.columns, gen.name)
	}
	for _, name := range []string{"lua.y", "php7.y", "mysql.y", "postgres.y", "script.y"} {
		file, ok := b.find(name)
		if !ok {
			continue
		}
		sentences, err := realSentences(file)
		if err != nil {
			return nil, err
		}
		sizes := []int{smallValue, valueSizes[name]}
		var programs []string
		for _, size := range sizes {
			for _, gen := range generators {
				program, err := b.buildReplayer(fmt.Sprint(stem(file), "-", size, "-", gen.name), file.Grammar, replayer{gen, size})
				if err != nil {
					return nil, err
				}
				programs = append(programs, program)
			}
		}
		times, err := b.raceReplayers(sentences, programs...)
		if err != nil {
			return nil, err
		}
		for i, row := range slices.Collect(slices.Chunk(times, len(generators))) {
			cells := []string{name, fmt.Sprint(sizes[i], " B")}
			for _, time := range row {
				cells = append(cells, fmt.Sprintf("%s (%s)", nanoseconds(time), ratio(row[0], time)))
			}
			t.add(cells...)
		}
	}
	return []table{t}, nil
}

// realSentences returns those of a grammar, as indexes into its tokens.
func realSentences(file testkit.File) (sentences [][]int, _ error) {
	text, err := os.ReadFile(filepath.Join(testkit.SharedDir("tokens"), stem(file)+".txt"))
	if errors.Is(err, fs.ErrNotExist) {
		return acceptedSentences(file)
	}
	for line := range strings.Lines(string(text)) {
		var sentence []int
		for name := range strings.FieldsSeq(line) {
			index := slices.Index(file.Grammar.Tokens, name)
			if index < 0 {
				return nil, fmt.Errorf("%s has no token %s", file.Name, name)
			}
			sentence = append(sentence, index)
		}
		sentences = append(sentences, sentence)
	}
	return sentences, err
}
