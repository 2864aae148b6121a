package main

import (
	"bytes"
	"math/rand/v2"
	"slices"
)

const (
	damagedFiles = 1000 // for each kind of edit
	largestFile  = 64 << 10
)

// A damageResult counts how a parser took the files with one kind of edit.
type damageResult struct {
	Edit, Name                                 string
	Files, One, OneOnLine, FirstOnLine, Errors int
}

// damage edits one token in random files, and keeps those that both parsers reject.
func damage(sources []source) (results []damageResult) {
	sources = slices.DeleteFunc(slices.Clone(sources), func(s source) bool { return len(s.bytes) > largestFile || bytes.ContainsRune(s.bytes, '\r') })
	rng := rand.New(rand.NewPCG(1, 1))
	for _, edit := range []string{"deleted", "inserted"} {
		counts := make([]damageResult, len(parsers))
		for counts[0].Files < damagedFiles {
			s := sources[rng.IntN(len(sources))]
			at, text := randomToken(rng, s.bytes)
			damaged := slices.Concat(s.bytes[:at], []byte(" "), s.bytes[at+len(text):])
			if edit == "inserted" {
				_, text = randomToken(rng, s.bytes)
				damaged = slices.Concat(s.bytes[:at], []byte(" "+text+" "), s.bytes[at:])
			}
			var found [][]int
			for _, p := range parsers {
				found = append(found, p.parse(s.name, damaged))
			}
			if slices.ContainsFunc(found, func(offsets []int) bool { return len(offsets) == 0 }) {
				continue
			}
			for i, offsets := range found {
				counts[i].Edit, counts[i].Name = edit, parsers[i].name
				first := slices.Min(offsets)
				counts[i].add(len(offsets), !bytes.ContainsRune(damaged[min(at, first):max(at, first)], '\n'))
			}
		}
		results = append(results, counts...)
	}
	return results
}

func (r *damageResult) add(errors int, firstIsOnLine bool) {
	r.Files, r.Errors = r.Files+1, r.Errors+errors
	if errors == 1 {
		r.One++
	}
	if firstIsOnLine {
		r.FirstOnLine++
	}
	if errors == 1 && firstIsOnLine {
		r.OneOnLine++
	}
}

// randomToken returns a token that is written in the file, as most semicolons are not.
func randomToken(rng *rand.Rand, src []byte) (offset int, text string) {
	tokens := scannerTokens(src)
	for {
		t := tokens[rng.IntN(len(tokens))]
		if t.text == "" {
			t.text = t.kind.String()
		}
		if bytes.HasPrefix(src[t.offset:], []byte(t.text)) {
			return t.offset, t.text
		}
	}
}
