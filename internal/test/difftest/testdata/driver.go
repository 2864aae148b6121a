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

	// What outlasts a parse.
	firstLval *int
	held      []func() int
	turn      int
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
	if in.Parser != current.Parser {
		held, firstLval = nil, nil
	}
	current, position, events = in, 0, 0
	defer func() {
		for range held {
			poke()
		}
	}()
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
	if firstLval == nil {
		firstLval = carried
	}
	record("first lval", *firstLval, poke())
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
	mix := action + poke()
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

// hold keeps the last few of the functions that it is given.
func hold(f func() int) {
	if held = append(held, f); len(held) > 5 {
		held = held[1:]
	}
}

// poke calls one of them. One that sees yyDollar may find it too short by now.
func poke() (value int) {
	if len(held) == 0 {
		return 0
	}
	defer func() { fmt.Fprintln(out, "held", value, recover() != nil) }()
	turn++
	return held[turn%len(held)]()
}

func holdInt(n *int) { hold(func() int { *n += 5; return *n }) }

func holdSlice(s []int) {
	for i := range s {
		holdInt(&s[i])
	}
}

func (p *pair) Bump() int    { p.x += 13; return p.x }
func (p pair) Peek() int     { return p.x }
func (p *pair) Hold()        { holdInt(&p.x) }
func (p *pair) holdQuietly() { holdInt(&p.x) }

type nest struct {
	pair
	pairs [2]pair
	array [2]int
}

type bumper interface{ Bump() int }

type numbers []int

func (n *numbers) Grow() int { *n = append(numbers{1}, *n...); return len(*n) }
func (n numbers) Sum() int   { return len(n) }
