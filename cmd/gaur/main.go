// Gaur generates a Go parser from a yacc grammar. It takes goyacc's flags and
// grammars, so that one word changes in a go:generate line:
//
//	//go:generate gaur -o parser.go parser.y
//
// Its other commands check a grammar and explain it. "gaur --help" lists them.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/spec"
)

// A command is one thing that gaur does.
type command struct {
	name      string // "" for generating
	arguments string // what follows the flags
	summary   string

	// declare adds the command's flags, and returns the function that runs it
	// on the arguments that are left once they have been parsed.
	declare func(flags *pflag.FlagSet) func(c *console, args []string) error
}

// commands returns all of them; the first runs when none is named.
func commands() []command {
	return []command{
		{"", "grammar.y", "write the grammar's parser, and its report", generateCommand},
		{"explain", "grammar.y", "explain the conflicts, with examples and fixes", explainCommand},
		{"sets", "grammar.y", "print nullable, FIRST and FOLLOW for each nonterminal", setsCommand},
		{"table", "grammar.y", "print the parsing table, or the classes that the grammar is in", tableCommand},
		{"trace", "grammar.y [token...]", "parse tokens, from the arguments or standard input, step by step", traceCommand},
		{"graph", "grammar.y", "print the automaton in Graphviz's DOT language", graphCommand},
		{"check", "grammar.y", "report errors, conflicts and likely mistakes, and write no file", checkCommand},
	}
}

// A console is the standard streams.
type console struct {
	in       *os.File
	out, err *os.File
}

// A usageError is a mistake on the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// errReported is a failure about which a command has said all there is to say.
var errReported = errors.New("failed")

func main() {
	// A run is short, so a little more memory is better than a collection.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(150)
	}
	os.Exit(exitStatus())
}

func exitStatus() int {
	c := &console{in: os.Stdin, out: os.Stdout, err: os.Stderr}
	cmd, args := selectCommand(os.Args[1:])
	return reportError(c.err, cmd, cmd.run(c, args))
}

// selectCommand takes a command's name off the arguments. To goyacc a lone word
// is a grammar, so it stays one if there is such a file.
func selectCommand(args []string) (command, []string) {
	all := commands()
	if len(args) == 1 {
		if info, err := os.Stat(args[0]); err == nil && !info.IsDir() {
			return all[0], args
		}
	}
	for _, cmd := range all[1:] {
		if len(args) > 0 && args[0] == cmd.name {
			return cmd, args[1:]
		}
	}
	return all[0], args
}

func (cmd command) run(c *console, args []string) error {
	flags := pflag.NewFlagSet(cmd.title(), pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	run := cmd.declare(flags)
	help := flags.BoolP("help", "h", false, "show this help")
	if err := flags.Parse(withLongFlags(flags, args)); err != nil {
		return usageError{err}
	}
	if !*help {
		// A command that looks for flags among its arguments may find --help there.
		if err := run(c, flags.Args()); !errors.Is(err, pflag.ErrHelp) {
			return err
		}
	}
	_, err := io.WriteString(c.out, cmd.help(flags))
	return err
}

// reportError prints err, and returns the exit status that it calls for.
func reportError(w io.Writer, cmd command, err error) int {
	switch {
	case err == nil:
		return 0
	case errors.Is(err, errReported):
	case errors.As(err, new(usageError)):
		fmt.Fprintf(w, "gaur: %v\nusage: %s\nRun '%s --help' for more.\n", err, cmd.synopsis(), cmd.title())
		return 2
	case errors.As(err, new(spec.Diagnostics)), errors.As(err, new(spec.Diagnostic)):
		fmt.Fprintln(w, err)
	default:
		fmt.Fprintln(w, "gaur:", err)
	}
	return 1
}
