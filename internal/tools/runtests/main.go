// Runtests runs the go test -json command that its arguments spell. It prints what
// go test prints without -json, and then each skipped test with its reason:
//
//	$ go run ./internal/tools/runtests go test -json ./lalr
//	ok  	github.com/gaur-yacc/gaur/lalr	2.1s
//	SKIP	github.com/gaur-yacc/gaur/lalr	TestCorpusCounts: ../shared/corpus is absent
//
// It fails if the command does.
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "runtests:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) == 0 {
		return errors.New("usage: runtests go test -json [flags] [packages]")
	}
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Stderr = os.Stderr
	events, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	summarize(os.Stdout, events)
	return cmd.Wait()
}
