// Calc evaluates the arithmetic on each line of its standard input.
package main

//go:generate go run github.com/gaur-yacc/gaur/cmd/gaur -o parser.go calc.y

import (
	"fmt"
	"io"
	"os"
	"strconv"
	"text/scanner"
)

func main() {
	yyErrorVerbose = true
	if !calculate(os.Stdin, os.Stdout, os.Stderr) {
		os.Exit(1)
	}
}

// calculate prints the value of each line, and reports whether all had one.
func calculate(in io.Reader, out, errs io.Writer) bool {
	l := &lexer{out: out, errs: errs, last: '\n'}
	l.scanner.Init(in)
	l.scanner.Mode = scanner.ScanFloats
	l.scanner.Whitespace &^= 1 << '\n'
	l.scanner.Error = func(_ *scanner.Scanner, message string) { l.Error(message) }
	return yyParse(l) == 0 && !l.failed
}

type lexer struct {
	scanner   scanner.Scanner
	last      rune
	out, errs io.Writer
	failed    bool
}

func (l *lexer) Lex(lval *yySymType) int {
	next := l.scanner.Scan()
	if next == scanner.EOF && l.last != '\n' {
		next = '\n' // the last line may lack its end
	}
	l.last = next
	switch next {
	case scanner.EOF:
		return 0
	case scanner.Int, scanner.Float:
		var err error
		if lval.value, err = strconv.ParseFloat(l.scanner.TokenText(), 64); err != nil {
			l.Error(err.Error())
		}
		return NUMBER
	}
	return int(next)
}

func (l *lexer) Error(message string) {
	l.failed = true
	fmt.Fprintf(l.errs, "line %d: %s\n", l.scanner.Line, message)
}
