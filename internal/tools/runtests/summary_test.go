package main

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
)

func TestSummarize(t *testing.T) {
	var events bytes.Buffer
	for _, e := range []event{
		{"output", "a", "TestSkips", "=== RUN   TestSkips\n"},
		{"output", "a", "TestSkips", "    a_test.go:7: no bison\n"},
		{"output", "b", "TestFails", "    b_test.go:9: wrong\n"},
		{"output", "a", "TestSkips", "--- SKIP: TestSkips (0.00s)\n"},
		{"skip", "a", "TestSkips", ""},
		{"output", "a", "TestPasses", "    a_test.go:12: chatter\n"},
		{"pass", "a", "TestPasses", ""},
		{"output", "a", "", "PASS\n"},
		{"output", "a", "", "ok  \ta\n"},
		{"fail", "b", "TestFails", ""},
		{"output", "b", "TestHangs", "panic: test timed out\n"},
		{"output", "b", "", "FAIL\tb\n"},
		{"skip", "c", "", ""}, // a package without tests
	} {
		if err := json.NewEncoder(&events).Encode(e); err != nil {
			t.Fatal(err)
		}
	}
	events.WriteString("not JSON\n")
	var got strings.Builder
	summarize(&got, &events)
	const want = "ok  \ta\n    b_test.go:9: wrong\npanic: test timed out\nFAIL\tb\nnot JSON\nSKIP\ta\tTestSkips: no bison\n"
	if got.String() != want {
		t.Errorf("got\n%swant\n%s", &got, want)
	}
}
