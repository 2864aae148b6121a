package diff

import (
	"math/rand"
	"slices"
	"strconv"
	"testing"
)

func TestUnified(t *testing.T) {
	const header = "--- g.y.orig\n+++ g.y\n"
	for _, c := range []struct{ old, new, want string }{
		{"a\n", "a\n", ""},
		{"", "a\n", header + "@@ -0,0 +1,1 @@\n+a\n"},
		{"a\nb", "a\nb\n", header + "@@ -1,2 +1,2 @@\n a\n-b\n\\ No newline at end of file\n+b\n"},
		{"1\n2\n3\n4\n5\n6\n7\n8\n9\n", "x\n2\n3\n4\n5\n6\n7\n8\n",
			header + "@@ -1,4 +1,4 @@\n-1\n+x\n 2\n 3\n 4\n@@ -6,4 +6,3 @@\n 6\n 7\n 8\n-9\n"},
	} {
		if got := string(Unified("g.y", []byte(c.old), []byte(c.new))); got != c.want {
			t.Errorf("%q to %q:\n%s\nwant:\n%s", c.old, c.new, got, c.want)
		}
	}
}

func TestChangesGiveTheNewText(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	text := func(most, kinds int) []string {
		lines := make([]string, random.Intn(most))
		for i := range lines {
			lines[i] = strconv.Itoa(random.Intn(kinds))
		}
		return lines
	}
	for i := range 2000 {
		a, b := text(12, 3), text(12, 3)
		if i < 5 {
			a, b = text(4*maxDistance, 500), text(4*maxDistance, 500)
		}
		var got []string
		at := 0
		for _, c := range compare(a, b) {
			got = append(append(got, a[at:c.oldStart]...), b[c.newStart:c.newEnd]...)
			at = c.oldEnd
		}
		if got = append(got, a[at:]...); !slices.Equal(got, b) {
			t.Fatalf("%v to %v gives %v", a, b, got)
		}
	}
}
