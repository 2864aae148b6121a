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
	Restored       bool // the repairs give back the very sentence
	Time           time.Duration
	Bytes          int64
}

type lexer struct {
	tokens           []int
	read             int
	errors, repaired int

	mended []int // the codes as the repairs have them
	done   int   // the tokens that mended has got past
}

func (l *lexer) Lex(lval *yySymType) int {
	if lval.n = l.read; l.read == len(l.tokens) {
		return 0
	}
	l.read++
	return codes[l.tokens[l.read-1]]
}

func (l *lexer) keepUpTo(end int) {
	for ; l.done < end; l.done++ {
		l.mended = append(l.mended, codes[l.tokens[l.done]])
	}
}

// restores reports whether the repairs have made a sentence of the tokens.
func (l *lexer) restores(sentence []int) bool {
	l.keepUpTo(len(l.tokens))
	same := len(l.mended) == len(sentence)
	for i := 0; same && i < len(sentence); i++ {
		same = l.mended[i] == codes[sentence[i]]
	}
	return same
}

func (l *lexer) Error(string) { l.errors++ }

func (l *lexer) SyntaxError(err *yySyntaxError) {
	l.errors++
	if len(err.Repairs) > 0 {
		l.repaired++
	}
	l.keepUpTo(err.Value.n)
	for _, edit := range err.Repairs {
		if edit.Kind != yyDelete {
			l.mended = append(l.mended, edit.Token.Code)
		}
		if edit.Kind != yyInsert {
			l.done++
		}
	}
}

func parse(tokens, sentence []int) outcome {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	l, start := &lexer{tokens: tokens}, time.Now()
	status := yyParse(l)
	elapsed := time.Since(start)
	runtime.ReadMemStats(&after)
	return outcome{
		Reported: l.errors,
		Repaired: status == yyRepaired && l.repaired == l.errors,
		Restored: l.restores(sentence),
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
		if parse(t.Sentence, t.Sentence).Reported > 0 {
			continue
		}
		best := parse(t.Damaged, t.Sentence)
		if best.Reported == 0 {
			continue
		}
		for turn := 1; turn < job.Turns; turn++ {
			if again := parse(t.Damaged, t.Sentence); again.Time < best.Time {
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
