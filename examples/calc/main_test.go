package main

import (
	"strings"
	"testing"
)

func TestCalculate(t *testing.T) {
	for _, test := range []struct{ in, out, errs string }{
		{"2 * (3 + 4)\n", "14\n", ""},
		{"1 - 2 - 3\n\n2 ^ 3 ^ 2\n-2 ^ 2", "-4\n512\n-4\n", ""},
		{"1 +\n2 2\n7 / 2\n", "3.5\n", "line 1: syntax error\nline 2: syntax error\n"},
	} {
		var out, errs strings.Builder
		ok := calculate(strings.NewReader(test.in), &out, &errs)
		if out.String() != test.out || errs.String() != test.errs || ok != (test.errs == "") {
			t.Errorf("%q gives %q, %q, %v; want %q, %q", test.in, &out, &errs, ok, test.out, test.errs)
		}
	}
}
