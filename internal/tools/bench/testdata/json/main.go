// This program is compiled with the parser of examples/json and its peers. For each
// file that it is given it prints the nanoseconds that each takes, as JSON.
package main

import (
	"encoding/json"
	"log"
	"os"
	"reflect"
	"runtime"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// parsersOf returns the ways to parse some data, each given it in the form that it takes.
func parsersOf(data []byte) []func() any {
	text, terminated := string(data), string(data)+"\x00"
	return []func() any{
		func() (value any) {
			err := json.Unmarshal(data, &value)
			return must(value, err)
		},
		func() any { return must(yyParseString(text)) },
		func() any {
			value, _ := reParseValue(&re2goLexer{text: terminated})
			return value
		},
		func() any { return must(participleParser.ParseString("", text)).value() },
	}
}

func main() {
	const turns, turnLength = 15, 50 * time.Millisecond
	var times [][]float64
	for _, name := range os.Args[1:] {
		parsers := parsersOf(must(os.ReadFile(name)))
		best := make([]float64, len(parsers))
		for turn := range turns {
			for i, parse := range parsers {
				if turn == 0 && !reflect.DeepEqual(parse(), parsers[0]()) {
					log.Fatalf("%s: parser %d gives another value", name, i)
				}
				if turn >= 2 && best[i] > 10*best[0] {
					continue // it is far behind, and slow to measure
				}
				runtime.GC()
				passes, start := 0, time.Now()
				for ; passes == 0 || time.Since(start) < turnLength; passes++ {
					parse()
				}
				if each := float64(time.Since(start)) / float64(passes); turn == 0 || each < best[i] {
					best[i] = each
				}
			}
		}
		times = append(times, best)
	}
	os.Stdout.Write(must(json.Marshal(times)))
}
