package testkit

import (
	"fmt"
	"go/format"
	"strconv"
	"strings"
)

// CheckLayout holds a generated file to gofmt, and its //line directives for
// itself, which give it the name name, to its own lines.
func CheckLayout(name string, source []byte) error {
	formatted, err := format.Source(source)
	if err != nil {
		return err
	}
	want := strings.Split(string(formatted), "\n")
	for i, line := range strings.Split(string(source), "\n") {
		if i >= len(want) || line != want[i] {
			return fmt.Errorf("gofmt changes line %d, %q, to %q", i+1, line, want[min(i, len(want)-1)])
		}
		if number, ok := strings.CutPrefix(line, "//line "+name+":"); ok && number != strconv.Itoa(i+2) {
			return fmt.Errorf("line %d says %s", i+1, line)
		}
	}
	return nil
}
