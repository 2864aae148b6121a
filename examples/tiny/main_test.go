package main

import (
	"os"
	"strings"
	"testing"
)

// transcript returns all that running text prints.
func transcript(text string, isExpression bool) string {
	var out strings.Builder
	if err := run(text, isExpression, &out); err != nil {
		out.WriteString(describe("in", err))
	}
	return out.String()
}

func read(t *testing.T, name string) string {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestRun(t *testing.T) {
	for _, test := range []struct {
		text, want   string
		isExpression bool
	}{
		{read(t, "primes.tiny"), "2\n3\n5\n7\n11\n13\n17\n19\n", false},
		{read(t, "broken.tiny"), read(t, "broken.txt"), false},
		{"if 0 { print 1; } else if 1 > 0 { print 2; } else { print 3; }", "2\n", false},
		{"print 1;\nx = 2;", "1\nin:2:1: x is not declared\n", false},
		{"", "", false},
		{"-2 * (3 + 4)", "-14\n", true},
		{"1 + 6/(2-2)", "in:1:5: division by zero\n", true},
		{"(1", "in:1:3: syntax error: unexpected end of input, expecting ')' to close '(' at 1:1; insert ')'\n(1\n  ^\n", true},
	} {
		if got := transcript(test.text, test.isExpression); got != test.want {
			t.Errorf("%s\ngives\n%s\nwant\n%s", test.text, got, test.want)
		}
	}
}

func TestRunawayNesting(t *testing.T) {
	defer func(depth int) { yyMaxDepth = depth }(yyMaxDepth)
	yyMaxDepth = 50
	if err := run(strings.Repeat("(", 100), true, nil); err == nil || err.Error() != "1:50: input is nested too deeply" {
		t.Errorf("got %v", err)
	}
}

func TestShell(t *testing.T) {
	var out strings.Builder
	if err := shell(strings.NewReader(read(t, "session.in")), &out); err != nil || out.String() != read(t, "session.txt") {
		t.Errorf("the session is\n%s%v", &out, err)
	}
}
