// Tiny runs a program in a small language, or with -e evaluates an expression.
//
//	tiny examples/tiny/testdata/primes.tiny
//	tiny -e '6 * 7'
package main

//go:generate go run github.com/gaur-yacc/gaur/cmd/gaur -o parser.go tiny.y

import (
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
	case len(args) == 2 && args[0] == "-e":
		name, text = args[0], args[1]
	case len(args) == 1:
		data, err := os.ReadFile(args[0])
		if err != nil {
			log.Fatal(err)
		}
		name, text = args[0], string(data)
	default:
		log.Fatal("usage: tiny file | tiny -e expression")
	}
	problems := run(text, name == "-e", os.Stdout)
	for _, p := range problems {
		fmt.Fprint(os.Stderr, p.format(name, text))
	}
	if len(problems) > 0 {
		os.Exit(1)
	}
}

// run parses text from one of the two start symbols, and runs it if it is sound.
func run(text string, isExpression bool, out io.Writer) []problem {
	l := newLexer(text)
	var program []statement
	var status int
	if isExpression {
		var value expression
		value, status = yyParseExpression(l)
		program = []statement{&printing{value}}
	} else {
		program, status = yyParseProgram(l)
	}
	// With the status yyRepaired there is a whole tree too, but it is a guess.
	if status != 0 || len(l.problems) > 0 {
		return l.problems
	}
	m := &machine{variables: map[string]int{}, out: out}
	if m.run(program); m.fault != nil {
		return []problem{*m.fault}
	}
	return nil
}

// A problem is a message about a part of the program.
type problem struct {
	at      yyLocation
	message string
}

// format returns the message, the source line, and a caret under the part.
func (p problem) format(name, text string) string {
	line, column := max(p.at.FirstLine, 1), max(p.at.FirstColumn, 1)
	source := strings.ReplaceAll(strings.Split(text, "\n")[line-1], "\t", " ")
	marks := strings.Repeat(" ", column-1) + "^"
	if p.at.LastLine == line {
		marks += strings.Repeat("~", p.at.LastColumn-column)
	}
	return fmt.Sprintf("%s:%d:%d: %s\n    %s\n    %s\n", name, line, column, p.message, source, marks)
}
