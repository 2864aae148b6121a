// This program is compiled with a generated parser that repairs, as Go 1.11. It
// parses damaged sentences and prints what became of each as JSON.
package main

import (
	"encoding/json"
	"log"
	"os"
	"runtime"
	"time"
)

// A trial is a sentence before and after its damage, as indexes into codes.
type trial struct {
	Sentence, Damaged []int
	Made              int
}

type outcome struct {
	Made, Reported int
	Repaired       bool
	Time           time.Duration
	Bytes          int64
}

type lexer struct {
	tokens           []int
	errors, repaired int
}

func (l *lexer) Lex(*yySymType) int {
	if len(l.tokens) == 0 {
		return 0
	}
	code := codes[l.tokens[0]]
	l.tokens = l.tokens[1:]
	return code
}

func (l *lexer) Error(string) { l.errors++ }

func (l *lexer) SyntaxError(err *yySyntaxError) {
	l.errors++
	if len(err.Repairs) > 0 {
		l.repaired++
	}
}

func parse(tokens []int) outcome {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	l, start := &lexer{tokens: tokens}, time.Now()
	status := yyParse(l)
	elapsed := time.Since(start)
	runtime.ReadMemStats(&after)
	return outcome{
		Reported: l.errors,
		Repaired: status == yyRepaired && l.repaired == l.errors,
		Time:     elapsed,
		Bytes:    int64(after.TotalAlloc - before.TotalAlloc),
	}
}

func main() {
	var job struct {
		Trials        []trial
		Enough, Turns int
	}
	if err := json.NewDecoder(os.Stdin).Decode(&job); err != nil {
		log.Fatal(err)
	}
	var outcomes []outcome
	for _, t := range job.Trials {
		if len(outcomes) == job.Enough {
			break
		}
		// Precedence takes away some sentences, and some damage does no harm.
		if parse(t.Sentence).Reported > 0 {
			continue
		}
		best := parse(t.Damaged)
		if best.Reported == 0 {
			continue
		}
		for turn := 1; turn < job.Turns; turn++ {
			if again := parse(t.Damaged); again.Time < best.Time {
				best = again
			}
		}
		best.Made = t.Made
		outcomes = append(outcomes, best)
	}
	if err := json.NewEncoder(os.Stdout).Encode(outcomes); err != nil {
		log.Fatal(err)
	}
}
