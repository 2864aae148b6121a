package main

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/cmd/gaur/internal/outfile"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/internal/text/diff"
)

func fixCommand(flags *pflag.FlagSet) func(*console, []string) error {
	write := flags.BoolP("write", "w", false, "change the grammar's file, and print no diff")
	var policy fix.Policy
	flags.Var((*allowValue)(&policy.Allow), "allow", "also make the fixes that need a decision: guess, longest, timing, glr or all")
	interactive := flags.BoolP("interactive", "i", false, "show each such decision with both readings, and ask")
	construction := constructionFlag(flags)
	return func(c *console, args []string) error {
		if *write && len(args) == 1 && outfile.IsDevice(args[0]) {
			return usagef("-w needs a file to change, and %s is none", args[0])
		}
		if *interactive && len(args) == 1 && isSameFile(c.in, args[0]) {
			return usagef("-i reads its answers from standard input, so the grammar cannot come from there")
		}
		result, err := study(args, *construction)
		if err != nil {
			return err
		}
		if *interactive {
			policy.Ask = (&dialogue{in: bufio.NewReader(c.in), out: c.err, echoes: isTerminal(c.in)}).ask
		}
		outcome, err := fix.All(context.Background(), result.Subject(), policy)
		if err != nil {
			return err
		}
		switch path := args[0]; {
		case len(outcome.Applied) == 0:
		case *write:
			err = outfile.Replace([]outfile.Output{outfile.Bytes(path, outcome.Data)}, func() error { return checkUnchanged(path, result.Tree.Print()) })
		default:
			_, err = c.out.Write(diff.Unified(filepath.ToSlash(path), result.Tree.Print(), outcome.Data))
		}
		if err == nil {
			_, err = io.WriteString(c.err, conflicts.Outcome(outcome))
		}
		return err
	}
}

// isSameFile reports whether a path names an open file.
func isSameFile(f *os.File, path string) bool {
	open, err := f.Stat()
	named, other := os.Stat(path)
	return err == nil && other == nil && os.SameFile(open, named)
}

// checkUnchanged fails if someone has edited a file since it was read, as one may while a question waits.
func checkUnchanged(path string, read []byte) error {
	data, err := readSource(path)
	if err == nil && !bytes.Equal(data, read) {
		return fmt.Errorf("%s has changed meanwhile, and is left as it is", path)
	}
	return err
}

// An allowValue is the value of --allow, which may be given several times.
type allowValue fix.Need

func (v *allowValue) String() string { return strings.Join(fix.Need(*v).Names(), ",") }
func (v *allowValue) Type() string   { return "kinds" }

func (v *allowValue) Set(list string) error {
	need, err := fix.ParseNeed(list)
	*v |= allowValue(need)
	return err
}

// A dialogue asks the questions of gaur fix -i, and reads a line for each.
type dialogue struct {
	in     *bufio.Reader
	out    io.Writer
	echoes bool // a terminal shows the answer and its line end
	isOver bool // the user has quit, or the input has ended
}

func (d *dialogue) ask(explained *fix.Analysis, q fix.Question) (reading int, _ error) {
	if !d.isOver {
		fmt.Fprint(d.out, conflicts.Ask(explained, q))
	}
	for !d.isOver {
		fmt.Fprint(d.out, "Which reading? 1 (or y), 2, n to leave it, q to leave the rest: ")
		line, err := d.in.ReadSlice('\n')
		if errors.Is(err, bufio.ErrBufferFull) { // the input may have no line end at all
			err = errors.New("its line is too long")
		}
		if d.isOver = errors.Is(err, io.EOF); err != nil && !d.isOver {
			fmt.Fprintln(d.out)
			return -1, fmt.Errorf("cannot read the answer: %w", err)
		}
		if !d.echoes || d.isOver {
			fmt.Fprintln(d.out)
		}
		fmt.Fprintln(d.out)
		switch strings.ToLower(strings.TrimSpace(string(line))) {
		case "1", "y", "yes":
			return 0, nil
		case "2":
			return 1, nil
		case "", "n", "no":
			return -1, nil
		case "q", "quit":
			d.isOver = true
		}
	}
	return -1, nil
}
