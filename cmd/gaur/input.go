package main

import (
	"bytes"
	"fmt"
	"io"
	"os"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// grammarPath returns the one argument of a command that takes only a grammar.
func grammarPath(args []string) (string, error) {
	switch len(args) {
	case 0:
		return "", usagef("no grammar is given")
	case 1:
		return args[0], nil
	}
	return "", usagef("one grammar is needed, but there are %d arguments: %q", len(args), args)
}

// readGrammar reads a file with spec.Parse or spec.ParseForAnalysis.
func readGrammar(path string, parse func(string, []byte) (*spec.Grammar, error)) (*spec.Grammar, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var data bytes.Buffer
	if info, err := file.Stat(); err == nil {
		data.Grow(int(min(info.Size(), spec.MaxFileSize)) + bytes.MinRead)
	}
	// One byte past the limit is enough to be refused, and ends an endless device.
	if _, err := data.ReadFrom(io.LimitReader(file, spec.MaxFileSize+1)); err != nil {
		return nil, err
	}
	return parse(path, data.Bytes())
}

// studyGrammar reads the grammar that is the one argument, for a command that
// generates nothing.
func studyGrammar(args []string) (*spec.Grammar, error) {
	path, err := grammarPath(args)
	if err != nil {
		return nil, err
	}
	return readGrammar(path, spec.ParseForAnalysis)
}

// analyse returns the automaton of the grammar that studyGrammar reads.
func analyse(args []string, construction lalr.Construction) (*lalr.Automaton, error) {
	g, err := studyGrammar(args)
	if err != nil {
		return nil, err
	}
	return lalr.Build(g, construction)
}

// findState checks the number of a state.
func findState(a *lalr.Automaton, n int) (lalr.StateID, error) {
	last := len(a.States) - 1
	if nearest := min(max(n, 0), last); nearest != n {
		return 0, fmt.Errorf("unknown state %d: the states are 0 to %d, and the nearest is %d", n, last, nearest)
	}
	return lalr.StateID(n), nil
}
