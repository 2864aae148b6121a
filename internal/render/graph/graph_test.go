package graph

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
)

// render returns the text that Graphviz draws in each node, and on each edge.
func render(t *testing.T, a *lalr.Automaton, focus *Focus) (nodes, edges map[string]string) {
	t.Helper()
	dot := testkit.Tool(t, "dot")
	var source bytes.Buffer
	if err := Write(&source, a, focus); err != nil {
		t.Fatal(err)
	}
	cmd := testkit.Command(t.TempDir(), dot, "-Tsvg")
	cmd.Stdin = &source
	output, err := testkit.Output(cmd)
	if err != nil {
		t.Fatal(err)
	}
	var svg struct {
		Groups []struct {
			Class string   `xml:"class,attr"`
			Title string   `xml:"title"`
			Texts []string `xml:"text"`
		} `xml:"g>g"`
	}
	if err := xml.Unmarshal([]byte(output), &svg); err != nil {
		t.Fatal(err)
	}
	texts := map[string]map[string]string{"node": {}, "edge": {}}
	for _, group := range svg.Groups {
		texts[group.Class][group.Title] = strings.Join(group.Texts, "\n")
	}
	return texts["node"], texts["edge"]
}

func TestTokensStayText(t *testing.T) {
	a := fixture.Build(t, fixture.Grammar(t, fixture.Markup), lalr.LALR)
	nodes, edges := render(t, a, nil)
	for from, state := range a.States {
		for _, transition := range state.Transitions {
			to, want := fmt.Sprint(transition.To), a.Grammar.Name(transition.Symbol)
			if got := edges[fmt.Sprint(from, "->", to)]; got != want || !strings.Contains(nodes[to], want) {
				t.Errorf("the edge over %s reads %s, and leads to:\n%s", want, got, nodes[to])
			}
		}
	}
}

func TestFocus(t *testing.T) {
	a := fixture.Build(t, fixture.Textbook(t, "dangling.y"), lalr.LALR)
	for depth, want := range []string{"6", "5 6 7", "2 3 4 5 6 7 8"} {
		nodes, _ := render(t, a, &Focus{State: 6, Depth: depth})
		if got := strings.Join(slices.Sorted(maps.Keys(nodes)), " "); got != want {
			t.Errorf("depth %d shows %s, want %s", depth, got, want)
		}
		if !strings.Contains(nodes["6"], "S: IF c THEN S • (r1)\n[$end ELSE]") || !strings.Contains(nodes["6"], "conflict: shift / reduce 1 on ELSE") {
			t.Errorf("state 6 reads:\n%s", nodes["6"])
		}
	}
}

func TestCanonicalItemsHaveLookaheads(t *testing.T) {
	nodes, _ := render(t, fixture.Build(t, fixture.Textbook(t, "pairs.y"), lalr.Canonical), nil)
	const want = "state 0\n$accept: • S $end\nS: • A A\n[$end]\nA: • a A\n[a b]\nA: • b\n[a b]"
	if nodes["0"] != want {
		t.Errorf("got\n%s\nwant\n%s", nodes["0"], want)
	}
	seen := map[string]bool{}
	for _, text := range nodes {
		_, items, _ := strings.Cut(text, "\n")
		seen[items] = true
	}
	if len(seen) != 10 {
		t.Errorf("%d states look different, want 10", len(seen))
	}
}
