package simulate

import (
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func symbols(t *testing.T, g *spec.Grammar, names ...string) (list []spec.SymbolID) {
	t.Helper()
	for _, name := range names {
		id := slices.IndexFunc(g.Symbols, func(s spec.Symbol) bool { return s.Name == name })
		if id < 0 {
			t.Fatalf("no symbol is called %s", name)
		}
		list = append(list, spec.SymbolID(id))
	}
	return list
}

func TestCopiesOfAParserAreIndependent(t *testing.T) {
	g := fixture.Grammar(t, "%token NUM\n%%\nsum: sum '+' NUM | NUM ;")
	p := NewParser(fixture.Build(t, g, lalr.LALR), 0, 5)
	p.FeedAll(symbols(t, g, "NUM"))
	for _, c := range []struct {
		rest    string
		want    Result
		shifted int
	}{
		{"$end", Accepted, 0},
		{"'+' NUM", Shifted, 2},
		{"'+' '+'", Rejected, 1},
		{"'+' sum", Rejected, 1},
		{"'+' NUM $end", Stopped, 2},
	} {
		fork := p
		if got, shifted := fork.FeedAll(symbols(t, g, strings.Fields(c.rest)...)); got != c.want || shifted != c.shifted {
			t.Errorf("NUM %s: %s after %d, want %s after %d", c.rest, got, shifted, c.want, c.shifted)
		}
	}
}
