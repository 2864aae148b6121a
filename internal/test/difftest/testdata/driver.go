// This program is compiled together with generated parsers, as Go 1.11. It runs
// the inputs in the JSON file that it is given and prints all that happens.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"strconv"
	"time"
)

// patience is how long one parse may take before it counts as a hang.
const patience = 20 * time.Second

type input struct {
	Parser  string
	Tokens  []int // indexes into the parser's codes
	End     int
	Verbose bool
	Debug   int
	Reuse   bool
}

// A parser hides the prefix of a generated parser.
type parser struct {
	codes []int
	parse func(in input) int
}

var (
	parsers = map[string]parser{}
	out     = bufio.NewWriter(os.Stdout)

	// The parse in progress.
	current   input
	position  int
	events    int
	lookahead func() int
)

func main() {
	watchdog := time.AfterFunc(patience, func() { log.Fatalf("stuck on %+v", current) })
	file, err := os.Open(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	var inputs []input
	if err := json.NewDecoder(file).Decode(&inputs); err != nil {
		log.Fatal(err)
	}
	for _, in := range inputs {
		watchdog.Reset(patience)
		run(in)
		out.WriteString("\f")
		out.Flush()
	}
}

func run(in input) {
	current, position, events = in, 0, 0
	defer func() { fmt.Fprintln(out, "panic", recover(), "lookahead", lookahead()) }()
	fmt.Fprintln(out, "result", parsers[in.Parser].parse(in))
}

func record(what string, values ...int) {
	fmt.Fprintln(out, what, values, "lookahead", lookahead())
	if current.Debug > 0 {
		out.Flush() // the parser's own trace goes straight to standard output
	}
	// An action that clears Errflag can make a parser go round for ever.
	if events++; events > 200+100*len(current.Tokens) {
		panic("too many events")
	}
}

// lex is given the members of lval. It leaves some as they were, since a parser
// must not clear them between tokens.
func lex(n *int, s *string, x, carried *int) int {
	code := current.End
	if position < len(current.Tokens) {
		code = parsers[current.Parser].codes[current.Tokens[position]]
	}
	position++
	record("lex", code, *n, number(*s), *x, *carried)
	*carried = 4000 + position
	if position%5 != 3 {
		*n, *s, *x = 1000+position, text(2000+position), 3000+position
	}
	return code
}

// see records the values that an action read, and mixes them into a new one.
//
//go:noinline
func see(action int, values ...int) int {
	record("action "+strconv.Itoa(action), values...)
	mix := action
	for _, v := range values {
		mix = (mix*31 + v) % 99991
	}
	return mix
}

// sometimes decides whether an action does something drastic.
func sometimes() bool { return (events+len(current.Tokens))%4 == 0 }

//go:noinline
func text(n int) string { return strconv.Itoa(n) }

//go:noinline
func number(s string) int {
	n, _ := strconv.Atoi(s) // the zero value reads as 0
	return n
}

func bump(n *int) { *n += 7 }

type pair struct{ x, y int }

func (p *pair) grow() { p.x += 11 }
