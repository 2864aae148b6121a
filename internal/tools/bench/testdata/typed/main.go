// This program times the parsers of the typed section by turns, and prints the
// fastest turn of each as JSON. Its argument is the number of turns.
package main

import (
	"encoding/json"
	"os"
	"strconv"
	"testing"
	"time"
)

// A token has the code of a literal, or one of these.
type token struct {
	code int
	text string
}

const (
	nameCode   = -1
	numberCode = -2
)

// A subject is a parser, which adds itself to subjects, with the input that it is to parse.
type subject struct {
	name   string
	parse  func() (checksum int)
	tokens int
}

var subjects []subject

// records returns the tokens of a record of each kind, over and over, as in
// "k a = 1, b = c;". The code of the token k tells the kind.
func records(kinds int) (tokens []token) {
	for i := 0; i < 2000; i++ {
		tokens = append(tokens, token{code: 0x100 + i%kinds}, token{nameCode, "a"}, token{code: '='}, token{numberCode, "1"},
			token{code: ','}, token{nameCode, "b"}, token{code: '='}, token{nameCode, "c"}, token{code: ';'})
	}
	return tokens
}

type field struct {
	name, text string
	number     int
}

// arena spares the actions the allocator, whose time would hide the parser's.
var arena [4]field

func main() {
	type result struct {
		Nanoseconds, Allocations float64 // for a token, and for a parse
		Checksum                 int
	}
	results := map[string]*result{}
	for _, s := range subjects {
		results[s.name] = &result{Checksum: s.parse(), Allocations: testing.AllocsPerRun(10, func() { s.parse() })}
	}
	turns, _ := strconv.Atoi(os.Args[1])
	for turn := 0; turn < turns; turn++ {
		for _, s := range subjects {
			start := time.Now()
			s.parse()
			if r, each := results[s.name], float64(time.Since(start))/float64(s.tokens); turn == 0 || each < r.Nanoseconds {
				r.Nanoseconds = each
			}
		}
	}
	json.NewEncoder(os.Stdout).Encode(results)
}
