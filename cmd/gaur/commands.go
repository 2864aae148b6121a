package main

import (
	"errors"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/pflag"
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
		{"fix", "grammar.y", "print a diff that cures the conflicts safely, or with -w make it", fixCommand},
		{"sets", "grammar.y", "print nullable, FIRST and FOLLOW for each nonterminal", setsCommand},
		{"table", "grammar.y", "print the parsing table, or the classes that the grammar is in", tableCommand},
		{"trace", "grammar.y [token...]", "parse tokens, from the arguments or standard input, step by step", traceCommand},
		{"sample", "grammar.y", "print random sentences that the parser accepts, or write them as seeds for fuzzing", sampleCommand},
		{"graph", "grammar.y", "print the automaton in Graphviz's DOT language", graphCommand},
		{"rewrite", "grammar.y", "print the rules without left recursion, or with common prefixes factored", rewriteCommand},
		{"check", "grammar.y", "report errors, conflicts and likely mistakes, and write no file", checkCommand},
		{"fmt", "[path...]", "format grammars: files, the .y files in folders, or standard input", fmtCommand},
		{"lsp", "", "serve an editor, by the Language Server Protocol on standard input and output", lspCommand},
	}
}

// selectCommand takes a command's name off the arguments. To goyacc a lone word
// is a grammar, so it stays one if there is such a file.
func selectCommand(args []string) (command, []string) {
	generate := commands()[0]
	if len(args) == 0 || len(args) == 1 && isFile(args[0]) {
		return generate, args
	}
	if cmd, ok := findCommand(args[0]); ok {
		return cmd, args[1:]
	}
	switch args[0] { // as the go command spells them
	case "help":
		cmd, _ := findCommand(args[min(1, len(args)-1)])
		return cmd, []string{"--help"}
	case "version":
		return generate, []string{"--version"}
	}
	return generate, args
}

// findCommand returns the command of a name, or else the one that has none.
func findCommand(name string) (_ command, found bool) {
	all := commands()
	i := slices.IndexFunc(all, func(cmd command) bool { return cmd.name == name })
	return all[max(i, 0)], i > 0
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// checkNoCommand refuses a word before the grammar that was meant as a command.
func checkNoCommand(args []string) error {
	if len(args) < 2 || strings.ContainsAny(args[0], `./\`) || isFile(args[0]) {
		return nil
	}
	if _, ok := findCommand(args[0]); ok {
		return usagef("the command %s must come before the flags", args[0])
	}
	var names []string
	for _, cmd := range commands()[1:] {
		names = append(names, cmd.name)
	}
	return usagef("unknown command %q; the commands are %s", args[0], strings.Join(names, ", "))
}

func (cmd command) run(c *console, args []string) error {
	flags := pflag.NewFlagSet(cmd.title(), pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	run := cmd.declare(flags)
	help := flags.BoolP("help", "h", false, "show this help")
	args, unknown := withLongFlags(flags, args)
	if err := checkNoForkFlags(unknown); err != nil && cmd.name == "" {
		return err
	}
	if err := flags.Parse(args); err != nil {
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
