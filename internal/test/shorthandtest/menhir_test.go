package shorthandtest

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
)

var menhirStates = regexp.MustCompile(`(\d+|one) states? ha(?:s|ve) (?:shift|reduce)/reduce conflicts`)

// The two tools count single conflicts differently, so it is the states that have
// some that are compared.
func TestConflictsAgreeWithMenhir(t *testing.T) {
	t.Parallel()
	menhir, m, inConflict := testkit.Tool(t, "menhir"), testkit.NewModule(t), 0
	for seed := range 200 {
		rng := testkit.NewRand(seed)
		pick := func(from ...string) string { return from[rng.IntN(len(from))] }
		simple := func() string { return pick("A", "B", "C", "P", "op", "item") }
		var alternatives []string
		for range 3 {
			alternatives = append(alternatives, fmt.Sprintf(pick("e %s e", "%s e", "e %s", "C %s A"), pick(simple(), "op", "maybe("+simple()+")", "many("+simple()+")")))
		}
		op, levels := pick("P | M", "P | M | A B", "P | "), pick("", "%left P\n%left M\n", "%right M A\n%nonassoc P\n")

		a := mustBuild(t, "%token A B C P M END\n"+levels+"%inline op\n%rule %inline maybe(X) : | X ;\n%rule many(X) : X | many(X) X ;\n%%\n"+
			"s: e END ; e: item | "+strings.Join(alternatives, " | ")+" ; item: C C ; op: "+op+" ;")
		m.Write("g.mly", "%token A B C P M END\n"+levels+"%start <unit> s\n%%\ns: e END {}\ne: item {} | "+strings.Join(alternatives, " {} | ")+" {}\n"+
			"item: C C {}\n%inline op: | "+strings.ReplaceAll(op, "|", "{} |")+" {}\n%inline maybe(X): {} | X {}\nmany(X): X {} | many(X) X {}\n")
		output, _ := testkit.Command(m.Dir, menhir, "--lalr", "--no-stdlib", "--dump", "g.mly").CombinedOutput() // it fails later, for want of types
		if strings.Contains(string(output), "cyclic") {
			continue // which Menhir refuses
		}
		want := 0
		for _, match := range menhirStates.FindAllStringSubmatch(string(output), -1) {
			n, _ := strconv.Atoi(match[1])
			want += max(n, 1)
		}
		states, hasReduceReduce := map[lalr.StateID]bool{}, strings.Contains(string(output), "reduce/reduce")
		for _, c := range a.Conflicts {
			states[c.State], hasReduceReduce = true, hasReduceReduce || c.Rival.Kind == lalr.Reduce
		}
		// Where a shift meets two reductions, precedence works differently in the two.
		if len(states) != want && !(hasReduceReduce && (levels != "" || len(states) > 0 && want > 0)) {
			t.Errorf("seed %d: %d states have conflicts, but Menhir says:\n%s%s", seed, len(states), output, m.Read("g.mly"))
		}
		if want > 0 && !hasReduceReduce {
			inConflict++
		}
	}
	if inConflict < 30 {
		t.Errorf("only %d grammars had conflicts to compare", inConflict)
	}
}
