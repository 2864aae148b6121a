package lalr_test

import (
	"fmt"
	"log"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// This grammar is LR(1), but LALR merges the two states that follow e.
func ExampleBuild() {
	g, err := spec.Parse("merge.y", []byte(`%token a b c d e
%%
S: a X c | a Y d | b Y c | b X d ;
X: e ;
Y: e ;
`))
	if err != nil {
		log.Fatal(err)
	}
	for _, construction := range []lalr.Construction{lalr.LALR, lalr.IELR} {
		a, err := lalr.Build(g, construction)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%s: %d states\n", construction, len(a.States))
		for _, c := range a.Conflicts {
			fmt.Printf("  state %d, on %s: %s, or %s\n",
				c.State, g.Name(c.Rival.Token), g.RuleString(c.Rival.Rule()), g.RuleString(c.Rule))
		}
	}
	// Output:
	// lalr: 13 states
	//   state 6, on c: X: e, or Y: e
	//   state 6, on d: X: e, or Y: e
	// ielr: 14 states
}
