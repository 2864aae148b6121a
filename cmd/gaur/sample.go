package main

import (
	"bufio"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"strconv"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/cmd/gaur/internal/outfile"
	"github.com/gaur-yacc/gaur/internal/render/samples"
	"github.com/gaur-yacc/gaur/lalr"
)

// A sampling is a run of gaur sample.
type sampling struct {
	flags                     *pflag.FlagSet
	construction              *lalr.Construction
	count                     uint
	seed                      int64
	start, fuzz               string
	tokens, quote, bytes, all bool
}

func sampleCommand(flags *pflag.FlagSet) func(*console, []string) error {
	s := &sampling{flags: flags}
	flags.UintVarP(&s.count, "count", "n", 0, "make `N` sentences (default: as many as it takes to reach the rules)")
	flags.Int64Var(&s.seed, "seed", 1, "the `number` that decides the random choices")
	flags.StringVar(&s.start, "start", "", "derive a `symbol` that %start lists (default: the first)")
	flags.BoolVar(&s.tokens, "tokens", false, "print tokens even if the grammar has a %lexer")
	flags.BoolVar(&s.quote, "quote", false, "print every sentence as a Go string, and not only one with a line end")
	flags.StringVar(&s.fuzz, "fuzz", "", "write seeds for go test into a `folder`, such as testdata/fuzz/FuzzParse")
	flags.BoolVar(&s.bytes, "bytes", false, "with --fuzz: the test takes a []byte, and not a string")
	flags.BoolVar(&s.all, "all", false, "list every rule that is missed")
	s.construction = constructionFlag(flags)
	return s.run
}

func (s *sampling) run(c *console, args []string) error {
	switch {
	case s.fuzz == "" && (s.bytes || s.flags.Changed("fuzz")):
		return usagef("seeds need a folder, as in --fuzz testdata/fuzz/FuzzParse")
	case s.fuzz != "" && s.quote:
		return usagef("--quote is for printing, and cannot go with --fuzz")
	}
	result, err := study(args, *s.construction)
	if err != nil {
		return err
	}
	start, err := findStart(result.Grammar, s.start)
	if err != nil {
		return err
	}
	if s.tokens {
		result.Scanner = nil
	}
	source, made := samples.New(result.Automaton, result.Scanner, start, uint64(s.seed)), uint(0)
	next, isCounted := source.Further, s.flags.Changed("count")
	if isCounted {
		next = source.Next
	}
	sentences := func(yield func(string) bool) {
		for ; !isCounted || made < s.count; made++ {
			if sentence, ok := next(); !ok || !yield(sentence) {
				return
			}
		}
	}
	if s.fuzz != "" {
		err = s.writeSeeds(sentences)
	} else {
		err = s.print(c, sentences)
	}
	if err != nil {
		return err
	}
	if err = source.WriteMissed(c.err, s.all); err == nil && made == 0 && (!isCounted || s.count > 0) {
		return fmt.Errorf("found no sentence that the parser of %s accepts", result.Grammar.Filename)
	}
	return err
}

func (s *sampling) print(c *console, sentences iter.Seq[string]) error {
	out := bufio.NewWriter(c.out)
	for sentence := range sentences {
		if s.quote || !samples.FitsLine(sentence) {
			sentence = strconv.Quote(sentence)
		}
		if _, err := fmt.Fprintln(out, sentence); err != nil {
			return err
		}
	}
	return out.Flush()
}

// writeSeeds writes one file at a time, since there may be more than can be open at once.
func (s *sampling) writeSeeds(sentences iter.Seq[string]) error {
	for sentence := range sentences {
		if err := os.MkdirAll(s.fuzz, 0o777); err != nil {
			return err
		}
		name, data := samples.Seed(sentence, s.bytes)
		if path := filepath.Join(s.fuzz, name); !isFile(path) {
			if err := outfile.Replace([]outfile.Output{outfile.Bytes(path, data)}, func() error { return nil }); err != nil {
				return err
			}
		}
	}
	return nil
}
