package table

import (
	"bytes"
	"encoding/json"
	"maps"
	"strconv"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr"
)

type place struct{ state, symbol string }

// cellsOfJSON returns the text that each cell should have.
func cellsOfJSON(t *testing.T, a *lalr.Automaton) map[place]string {
	var data bytes.Buffer
	var table struct {
		States []struct {
			Action, Overruled map[string][]string
			Goto              map[string]int
		}
	}
	if err := WriteLRJSON(&data, a); err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(data.Bytes(), &table); err != nil {
		t.Fatal(err)
	}
	cells := map[place]string{}
	for id, state := range table.States {
		for token, actions := range state.Action {
			cells[place{strconv.Itoa(id), token}] = strings.Join(actions, "/")
		}
		for token, actions := range state.Overruled {
			cells[place{strconv.Itoa(id), token}] += "(" + strings.Join(actions, ",") + ")"
		}
		for symbol, to := range state.Goto {
			cells[place{strconv.Itoa(id), symbol}] = strconv.Itoa(to)
		}
	}
	return cells
}

// readPanel reads each cell from under its heading.
func readPanel(lines []string, cells map[place]string) {
	heading := []rune(lines[1])
	for _, line := range lines[3:] {
		for at := len("state |"); at < len(line); at++ {
			if line[at-1] == ' ' && line[at] != ' ' && line[at] != '|' {
				cells[place{strings.Fields(line)[0], strings.Fields(string(heading[at:]))[0]}] = strings.Fields(line[at:])[0]
			}
		}
	}
}

func readList(lines []string, cells map[place]string) {
	text := ""
	for _, line := range lines[1:] {
		if lead, rest, ok := strings.Cut(line, " on "); ok {
			text, line = strings.TrimPrefix(strings.TrimSpace(lead), "goto "), rest
		}
		for _, symbol := range strings.Fields(line) {
			cells[place{strings.TrimPrefix(lines[0], "state "), symbol}] = text
		}
	}
}

func TestEveryLayoutFitsAndHoldsEveryCell(t *testing.T) {
	var whole, panelled, listed int
	for _, file := range append(testkit.Samples(t), testkit.Textbook(t)...) {
		a := fixture.Build(t, fixture.Grammar(t, file.Text), lalr.LALR)
		want := cellsOfJSON(t, a)
		for _, width := range []int{60, 80, 300} {
			var text strings.Builder
			if err := WriteLR(&text, a, width); err != nil {
				t.Fatal(err)
			}
			got, panels := map[place]string{}, 0
			for _, block := range strings.Split(text.String(), "\n\n") {
				lines := strings.Split(block, "\n")
				if widest := typeset.ColumnWidths(column(lines))[0]; widest > width {
					t.Errorf("%s: a line of %d passes the width %d", file.Name, widest, width)
				}
				if strings.HasPrefix(block, "state ") {
					readList(lines, got)
				} else if strings.HasPrefix(block, "      | ") {
					readPanel(lines, got)
					panels++
				}
			}
			if !maps.Equal(got, want) {
				t.Errorf("%s at width %d has %d cells, which differ from the %d of its JSON", file.Name, width, len(got), len(want))
			}
			switch panels {
			case 0:
				listed++
			case 1:
				whole++
			default:
				panelled++
			}
		}
	}
	if whole == 0 || panelled == 0 || listed == 0 {
		t.Errorf("%d tables were whole, %d in panels and %d in lists", whole, panelled, listed)
	}
}

func column(lines []string) (rows [][]string) {
	for _, line := range lines {
		rows = append(rows, []string{line})
	}
	return rows
}

func TestTokensStayTextInJSON(t *testing.T) {
	a := fixture.Build(t, fixture.Grammar(t, fixture.Markup), lalr.LALR)
	cells := cellsOfJSON(t, a)
	for _, token := range a.Grammar.Symbols[3:a.Grammar.NumTokens] {
		if cells[place{"0", token.String()}]+cells[place{"1", token.String()}] == "" {
			t.Errorf("no action on %s", token)
		}
	}
}
