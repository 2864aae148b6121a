package scanner

import (
	"iter"
	"slices"
	"sort"
	"unicode"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/spec"
)

// End is the character that stands for the end of the text. It has a class of its own if some pattern has a $.
const End = unicode.MaxRune + 1

// Classes divides the characters into classes that no rule tells apart.
type Classes struct {
	// The characters from Starts[i] up to the next start are in the class Runs[i].
	Starts []rune
	Runs   []int
	Count  int
}

// Of returns the class of a character.
func (c *Classes) Of(r rune) int { return c.Runs[c.run(r)] }

func (c *Classes) run(r rune) int {
	return sort.Search(len(c.Starts), func(i int) bool { return c.Starts[i] > r }) - 1
}

// A runeSet holds pairs of a first and a last character, in order.
type runeSet []rune

// divide returns the fewest classes that each set is a union of, and for each set those classes.
func divide(sets []runeSet) (c Classes, members [][]int) {
	c.Starts = []rune{0}
	for _, set := range sets {
		for i := 0; i < len(set); i += 2 {
			if c.Starts = append(c.Starts, set[i]); set[i+1] < unicode.MaxRune {
				c.Starts = append(c.Starts, set[i+1]+1)
			}
		}
	}
	slices.Sort(c.Starts)
	c.Starts = slices.Compact(c.Starts)
	c.Runs = make([]int, len(c.Starts))
	eachRun := func(set runeSet, visit func(run int)) {
		for i := 0; i < len(set); i += 2 {
			for run := c.run(set[i]); run < len(c.Starts) && c.Starts[run] <= set[i+1]; run++ {
				visit(run)
			}
		}
	}
	// Each set splits the classes that it has a part of.
	next := 1
	for _, set := range sets {
		inside := map[int]int{}
		eachRun(set, func(run int) {
			if inside[c.Runs[run]] == 0 {
				inside[c.Runs[run]], next = next, next+1
			}
			c.Runs[run] = inside[c.Runs[run]]
		})
	}
	numbers := map[int]int{}
	for run, class := range c.Runs {
		if _, ok := numbers[class]; !ok {
			numbers[class] = len(numbers)
		}
		c.Runs[run] = numbers[class]
	}
	c.Count = len(numbers)

	members = make([][]int, len(sets))
	for i, set := range sets {
		eachRun(set, func(run int) { members[i] = append(members[i], c.Runs[run]) })
		slices.Sort(members[i])
		members[i] = slices.Compact(members[i])
	}
	return c, members
}

// charactersOf yields, for each character of a rule's spelling or for each byte, those that match it.
func charactersOf(rule *spec.LexerRule, bytes bool) iter.Seq[[]rune] {
	return func(yield func([]rune) bool) {
		for rest := rule.Spelling; rest != ""; {
			r, size := decode(rest, bytes)
			if rest = rest[size:]; !yield(casesOf(r, rule.Caseless && (!bytes || r < utf8.RuneSelf))) {
				return
			}
		}
	}
}

// decode returns the first character of a text, or its first byte.
func decode(text string, bytes bool) (r rune, size int) {
	if bytes {
		return rune(text[0]), 1
	}
	return utf8.DecodeRuneInString(text)
}

// casesOf returns the characters that stand for r in a spelling. ASCII letters keep
// to ASCII, or the Kelvin sign would be a k.
func casesOf(r rune, caseless bool) []rune {
	cases := []rune{r}
	for other := unicode.SimpleFold(r); caseless && other != r; other = unicode.SimpleFold(other) {
		if other <= unicode.MaxASCII == (r <= unicode.MaxASCII) {
			cases = append(cases, other)
		}
	}
	return cases
}

func setOf(runes []rune) (set runeSet) {
	for _, r := range slices.Sorted(slices.Values(runes)) {
		set = append(set, r, r)
	}
	return set
}
