package lexcode

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
)

// keywordHash is what the generated code computes, before it multiplies: the length
// and three bytes, with the bit set that makes a letter lower case.
func keywordHash(word string) uint32 {
	return uint32(word[0]) | uint32(word[len(word)/2])<<8 | uint32(word[len(word)-1])<<16 | uint32(len(word))<<24 | 0x202020
}

// placeKeywords returns a hash table of rules, with -1 for a free slot, and its
// multiplier: of those that it tries, the one with which the fewest words collide.
func (w *writer) placeKeywords(keywords []int) (slots []int, multiplier uint32) {
	size := bits.Len(uint(3 * len(keywords)))
	least := -1
	for try, candidate := 0, uint32(0x9E3779B1); try < 100 && least != 0; try, candidate = try+1, candidate+0x3C6EF372 {
		table, collisions := slices.Repeat([]int{-1}, 1<<size), 0
		for _, rule := range keywords {
			slot := int(keywordHash(w.rules[rule].Spelling) * candidate >> (32 - size))
			for ; table[slot] >= 0; slot = (slot + 1) % len(table) {
				collisions++
			}
			table[slot] = rule
		}
		if least < 0 || collisions < least {
			slots, multiplier, least = table, candidate, collisions
		}
	}
	return slots, multiplier
}

// lookUp writes the search for the text of a rule among its keywords.
func (w *writer) lookUp(host int, keywords []int) {
	slots, multiplier := w.placeKeywords(keywords)
	name := w.Names.Of(fmt.Sprint("yyKeywords", host))
	same := "k.text == word"
	if slices.ContainsFunc(keywords, func(rule int) bool { return w.rules[rule].Caseless }) {
		same += " || k.caseless && len(k.text) == len(word) && __yystrings__.EqualFold(k.text, word)"
	}
	w.used["block"] = true
	w.line(1, "if word := %s; len(word) > 1 {", w.match())
	w.line(2, "hash := uint32(word[0]) | uint32(word[len(word)/2])<<8 | uint32(word[len(word)-1])<<16 | uint32(len(word))<<24 | 0x202020")
	w.line(2, "for hash = hash * %#x >> %d; %s[hash%%%d].token != 0; hash++ {", multiplier, 32-bits.TrailingZeros(uint(len(slots))), name, len(slots))
	w.line(3, "if k := &%s[hash%%%d]; %s {", name, len(slots), same)
	w.line(4, "code, token, block = int(k.code), int(k.token), int(k.block)")
	w.jump(4, "keyword")
	w.line(3, "}\n\t\t}\n\t}")

	// Without keys the entries need no alignment.
	fmt.Fprintf(&w.tables, "\nvar %s = [...]%s{\n", name, w.Names.Of("yyKeyword"))
	for _, rule := range slots {
		if rule < 0 {
			w.tables.WriteString("\t{},\n")
			continue
		}
		code, number := w.codeAndNumber(rule)
		fmt.Fprintf(&w.tables, "\t{%s, %d, %d, %d, %t},\n", strconv.Quote(w.rules[rule].Spelling), code, number, w.blockFor(rule), w.rules[rule].Caseless)
	}
	w.tables.WriteString("}\n")
}

// wideRuns returns the runs of characters outside ASCII that are of one class.
func (w *writer) wideRuns() (starts, classes []int) {
	c := &w.automaton.Classes
	starts, classes = []int{utf8.RuneSelf}, []int{c.Of(utf8.RuneSelf)}
	for i, start := range c.Starts {
		if start > utf8.RuneSelf && start != scanner.End && c.Runs[i] != classes[len(classes)-1] {
			starts, classes = append(starts, int(start)), append(classes, c.Runs[i])
		}
	}
	return starts, classes
}

func (w *writer) numbers(indent int, values []int) {
	for line := range slices.Chunk(values, 16) {
		text := ""
		for _, value := range line {
			text += " " + strconv.Itoa(value) + ","
		}
		w.line(indent, "%s", text[1:])
	}
}

func (w *writer) array(name, element string, values []int) {
	w.line(0, "\nvar %s = [...]%s{", w.Names.Of(name), element)
	w.numbers(1, values)
	w.line(0, "}")
}

func (w *writer) writeTables() {
	if len(w.sets) > 0 {
		w.line(0, "\nvar yySets = [...][256]uint8{")
		for sets := range slices.Chunk(w.sets, 8) {
			masks := make([]int, w.singleBytes())
			for bit, set := range sets {
				for c, has := range set {
					if has {
						masks[c] |= 1 << bit
					}
				}
			}
			w.line(1, "{")
			w.numbers(2, masks)
			w.line(1, "},")
		}
		w.line(0, "}")
	}
	var byteClasses []int
	for c := range w.singleBytes() {
		byteClasses = append(byteClasses, w.automaton.Classes.Of(c))
	}
	w.array("yyByteClasses", "int32", byteClasses)
	if !w.automaton.Bytes {
		starts, classes := w.wideRuns()
		w.array("yyRunStarts", "int32", starts)
		w.array("yyRunClasses", "uint32", classes)
	}
}
