package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
)

// shell runs statements as they are typed. It asks for another line while they are unfinished.
func shell(in io.Reader, out io.Writer) error {
	m := &machine{variables: map[string]int{}, out: out}
	fmt.Fprintln(out, "End a line with ? to see what may come next.")
	lines, pending := bufio.NewScanner(in), ""
	for prompt(out, pending); lines.Scan(); prompt(out, pending) {
		if line, asks := strings.CutSuffix(lines.Text(), "?"); asks {
			fmt.Fprintln(out, m.offers(pending+line))
			continue
		}
		pending += lines.Text() + "\n"
		program, err := yyParseString(pending)
		if errors.Is(err, io.ErrUnexpectedEOF) {
			continue
		}
		if pending = ""; err == nil {
			err = m.runAll(program)
		}
		if err != nil {
			fmt.Fprint(out, describe("input", err))
		}
	}
	fmt.Fprintln(out)
	if _, err := yyParseString(strings.TrimSuffix(pending, "\n")); err != nil {
		fmt.Fprint(out, describe("input", err))
	}
	return lines.Err()
}

func prompt(out io.Writer, pending string) {
	if pending == "" {
		fmt.Fprint(out, "> ")
	} else {
		fmt.Fprint(out, "... ")
	}
}

// offers returns what may come at the end of a text. The parser knows where a name can stand, and the machine which names there are.
func (m *machine) offers(text string) string {
	c := yyComplete(text, len(text))
	offers, word := c.Words, text[c.Start:]
	if slices.Contains(c.Kinds, "name") || slices.Contains(c.Kinds, "an expression") {
		for _, name := range slices.Sorted(maps.Keys(m.variables)) {
			if strings.HasPrefix(name, word) {
				offers = append(offers, name)
			}
		}
	}
	for _, kind := range c.Kinds {
		if word == "" {
			offers = append(offers, "<"+kind+">")
		}
	}
	if len(offers) == 0 {
		return "(nothing)"
	}
	return strings.Join(offers, "  ")
}
