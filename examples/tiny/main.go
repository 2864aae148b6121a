// Tiny runs a program in a small language, or with -e evaluates an expression.
// With no argument it is a shell.
//
//	tiny examples/tiny/testdata/primes.tiny
//	tiny -e '6 * 7'
package main

//go:generate go run github.com/gaur-yacc/gaur/cmd/gaur -o parser.go tiny.y

import (
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"strings"
)

func main() {
	log.SetFlags(0)
	var name, text string
	switch args := os.Args[1:]; {
	case len(args) == 0:
		if err := shell(os.Stdin, os.Stdout); err != nil {
			log.Fatal(err)
		}
		return
	case len(args) == 2 && args[0] == "-e":
		name, text = args[0], args[1]
	case len(args) == 1:
		data, err := os.ReadFile(args[0])
		if err != nil {
			log.Fatal(err)
		}
		name, text = args[0], string(data)
	default:
		log.Fatal("usage: tiny [file | -e expression]")
	}
	if err := run(text, name == "-e", os.Stdout); err != nil {
		log.Fatal(describe(name, err))
	}
}

// run parses text from one of the two start symbols, and runs it if it is sound.
func run(text string, isExpression bool, out io.Writer) error {
	var program []statement
	var err error
	if isExpression {
		var value expression
		value, err = yyParseExpressionString(text)
		program = []statement{&printing{value}}
	} else {
		program, err = yyParseProgramString(text)
	}
	if err != nil {
		return err // there is a whole tree too, but the repairs in it are guesses
	}
	return (&machine{variables: map[string]int{}, out: out}).runAll(program)
}

// runAll runs a program, and returns what has stopped it, if anything.
func (m *machine) runAll(program []statement) error {
	m.fault = nil
	if m.run(program); m.fault != nil {
		return m.fault
	}
	return nil
}

// describe returns each error after the name of its file, and a syntax error with its line.
func describe(name string, err error) string {
	var list yyErrorList
	if !errors.As(err, &list) {
		return fmt.Sprintf("%s:%v\n", name, err)
	}
	var text strings.Builder
	for _, e := range list {
		fmt.Fprintf(&text, "%s:%v\n%s\n", name, e, e.Excerpt())
	}
	return text.String()
}

// A problem is what goes wrong in running a part of the program.
type problem struct {
	at      yyLocation
	message string
}

func (p *problem) Error() string {
	return fmt.Sprintf("%d:%d: %s", p.at.FirstLine, p.at.FirstColumn, p.message)
}
