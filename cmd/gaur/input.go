package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"

	"github.com/gaur-yacc/gaur/internal/check"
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

// readSource reads a grammar's file.
func readSource(path string) ([]byte, error) {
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
	_, err = data.ReadFrom(io.LimitReader(file, spec.MaxFileSize+1))
	return data.Bytes(), err
}

// readArgument reads the grammar's file that is the one argument.
func readArgument(args []string) (path string, data []byte, err error) {
	if path, err = grammarPath(args); err == nil {
		data, err = readSource(path)
	}
	return path, data, err
}

// checkFile checks the grammar that is the one argument.
func checkFile(args []string, mode check.Mode, construction lalr.Construction) (*check.Result, error) {
	path, data, err := readArgument(args)
	if err != nil {
		return nil, err
	}
	return check.Run(context.Background(), path, data, mode, construction)
}

// studyGrammar reads the grammar that is the one argument, for a command that
// needs no automaton.
func studyGrammar(args []string) (*spec.Grammar, error) {
	path, data, err := readArgument(args)
	if err != nil {
		return nil, err
	}
	return spec.ParseForAnalysis(path, data)
}

// study checks the grammar that is the one argument, for a command that generates
// nothing. It fails unless there is an automaton.
func study(args []string, construction lalr.Construction) (*check.Result, error) {
	result, err := checkFile(args, check.Study, construction)
	if err == nil && len(result.Diagnostics) > 0 {
		return nil, result.Diagnostics
	}
	return result, err
}

// analyse is study for a command that needs only the automaton.
func analyse(args []string, construction lalr.Construction) (*lalr.Automaton, error) {
	result, err := study(args, construction)
	if err != nil {
		return nil, err
	}
	return result.Automaton, nil
}

// findState checks the number of a state.
func findState(a *lalr.Automaton, n int) (lalr.StateID, error) {
	last := len(a.States) - 1
	if nearest := min(max(n, 0), last); nearest != n {
		return 0, fmt.Errorf("unknown state %d: the states are 0 to %d, and the nearest is %d", n, last, nearest)
	}
	return lalr.StateID(n), nil
}
