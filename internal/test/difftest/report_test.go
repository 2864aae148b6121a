package difftest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	firstStateLine = regexp.MustCompile(`(?m)^(state 0$| ?0: (shift|reduce)/reduce conflict )`)
	memoryNote     = regexp.MustCompile(`^(\d+ (working sets|extra closures|shift entries|goto entries|entries saved|table entries)` +
		`|memory: parser|Optimizer space|maximum spread)`)
)

// reportLines returns the lines of a y.output that both generators must agree
// on. It leaves out gaur's explanations and goyacc's notes on its memory.
func reportLines(report string) []string {
	if at := firstStateLine.FindStringIndex(report); at != nil {
		report = report[at[0]:]
	}
	return slices.DeleteFunc(strings.Split(report, "\n"), func(line string) bool {
		return line == "" || strings.HasPrefix(line, "\t#") || line[0] != '\t' && memoryNote.MatchString(line)
	})
}

// difference shows the first place where two texts part, or returns "".
func difference(want, got []string) string {
	if slices.Equal(want, got) {
		return ""
	}
	at := 0
	for at < min(len(want), len(got)) && want[at] == got[at] {
		at++
	}
	var b strings.Builder
	show := func(label string, lines []string) {
		for _, line := range lines {
			fmt.Fprintf(&b, "%-7s%s\n", label, line)
		}
	}
	show("both", want[max(0, at-12):at])
	show("goyacc", want[at:min(at+4, len(want))])
	show("gaur", got[at:min(at+4, len(got))])
	return b.String()
}
