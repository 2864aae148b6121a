package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
)

// An event is one line of go test -json; see go doc cmd/test2json.
type event struct{ Action, Package, Test, Output string }

var (
	progressLine = regexp.MustCompile(`^(=== [A-Z]+ |\s*--- SKIP: |PASS\n)`) // those that only -v prints
	logPrefix    = regexp.MustCompile(`^\s*(\S+\.go:\d+: )?`)
)

// summarize copies the output of builds, packages and failed tests, and then lists
// the tests that were skipped.
func summarize(w io.Writer, events io.Reader) {
	var skips []string
	held := map[string][]event{} // by package: the output of its tests that have not passed
	for in := bufio.NewReader(events); ; {
		line, err := in.ReadBytes('\n')
		var e event
		if json.Unmarshal(line, &e) != nil {
			e.Output = string(line)
		}
		ofThisTest := func(other event) bool { return other.Test == e.Test }
		switch {
		case progressLine.MatchString(e.Output):
		case e.Test == "":
			// Any test still held has failed, or was cut short by a panic or a timeout.
			for _, failed := range held[e.Package] {
				io.WriteString(w, failed.Output)
			}
			delete(held, e.Package)
			io.WriteString(w, e.Output)
		case e.Action == "output":
			held[e.Package] = append(held[e.Package], e)
		case e.Action == "skip":
			reason := "no reason given"
			for _, logged := range held[e.Package] {
				if text := strings.TrimSpace(logPrefix.ReplaceAllString(logged.Output, "")); ofThisTest(logged) && text != "" {
					reason = text // t.Skip logs last
				}
			}
			skips = append(skips, fmt.Sprintf("SKIP\t%s\t%s: %s\n", e.Package, e.Test, reason))
			fallthrough
		case e.Action == "pass":
			held[e.Package] = slices.DeleteFunc(held[e.Package], ofThisTest)
		}
		if err != nil {
			break
		}
	}
	slices.Sort(skips)
	io.WriteString(w, strings.Join(skips, ""))
}
