package table

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Each keyword's state reduces on every keyword.
func TestAHugeTableIsRefused(t *testing.T) {
	keywords := make([]string, 10_001)
	for i := range keywords {
		keywords[i] = fmt.Sprint("K", i)
	}
	text := "%token " + strings.Join(keywords, " ") + "\n%%\nlist: | list word; word: " + strings.Join(keywords, " | ")
	g, err := spec.ParseForAnalysis("g.y", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	a, err := lalr.Build(g, lalr.LALR)
	if err != nil {
		t.Fatal(err)
	}
	for _, err := range []error{WriteLR(io.Discard, a, 80), WriteLRJSON(io.Discard, a)} {
		if err == nil || !strings.Contains(err.Error(), "passes the limit") {
			t.Errorf("got %v", err)
		}
	}
}
