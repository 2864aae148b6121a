package trace

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func read(t *testing.T, g *spec.Grammar, words ...string) []spec.SymbolID {
	t.Helper()
	tokens, err := ReadTokens(g, words)
	if err != nil {
		t.Fatal(err)
	}
	return tokens
}

func TestOutputGrowsLinearly(t *testing.T) {
	a := fixture.Build(t, fixture.Textbook(t, "right.y"), lalr.LALR)
	size := func(n int) int {
		trace := simulate.TraceLR(a, 0, read(t, a.Grammar, strings.Repeat("x + ", n)+"x"))
		var text, data bytes.Buffer
		if WriteText(&text, trace, 120) != nil || WriteJSON(&data, trace) != nil || !json.Valid(data.Bytes()) || trace.Result != simulate.Accepted {
			t.Fatalf("a list of %d is not traced", n)
		}
		return text.Len() + data.Len()
	}
	if short, long := size(400), size(1600); long > 4*short+short/4 {
		t.Errorf("four times the input gives %d bytes for %d", long, short)
	}
}
