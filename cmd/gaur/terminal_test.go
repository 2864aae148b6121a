package main

import (
	"strings"
	"testing"
	"time"
)

func TestMeter(t *testing.T) {
	run := func(quietUntil time.Time) string {
		var b strings.Builder
		m := meter{w: &b, quietUntil: quietUntil}
		for _, percent := range []int{5, 5, 60, 100} {
			m.show(percent)
		}
		return b.String()
	}
	want := "\rsearching for examples:  5%\rsearching for examples: 60%\r" + strings.Repeat(" ", 27) + "\r"
	if got := run(time.Time{}); got != want {
		t.Errorf("long work shows %q, want %q", got, want)
	}
	if got := run(time.Now().Add(time.Hour)); got != "" {
		t.Errorf("short work shows %q", got)
	}
}
