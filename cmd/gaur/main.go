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
	"runtime"
	"runtime/debug"

	"github.com/gaur-yacc/gaur/spec"
)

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
		// This counts as live heap, and so puts off the first collections. It is never
		// touched, and takes no real memory itself.
		defer runtime.KeepAlive(make([]byte, 12<<20))
	}
	os.Exit(exitStatus())
}

func exitStatus() int {
	c := &console{in: os.Stdin, out: os.Stdout, err: os.Stderr}
	cmd, args := selectCommand(os.Args[1:])
	return reportError(c.err, cmd, cmd.run(c, args))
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
	case errors.As(err, new(spec.Diagnostic)):
		fmt.Fprintln(w, err)
	default:
		fmt.Fprintln(w, "gaur:", err)
	}
	return 1
}
