package explain_test

import (
	"fmt"
	"log"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
	"github.com/gaur-yacc/gaur/spec"
)

func ExampleExplain() {
	g, err := spec.ParseForAnalysis("sum.y", []byte("%token NUM\n%%\nexpr: expr '-' expr | NUM"))
	if err != nil {
		log.Fatal(err)
	}
	a, err := lalr.Build(g, lalr.LALR)
	if err != nil {
		log.Fatal(err)
	}
	for _, group := range explain.Explain(a, explain.Options{Thorough: true}).Groups {
		conflict := group.Conflicts[group.Lead]
		fmt.Println(g.RuleString(conflict.Rule), "is ambiguous:", conflict.Cause == explain.Ambiguity)
		example := conflict.Examples[0]
		for i, token := range example.Tokens {
			if i == example.At {
				fmt.Print("• ")
			}
			fmt.Print(g.Name(token), " ")
		}
		fmt.Println("is fixed by", group.Fixes[0].Highest)
	}
	// Output:
	// expr: expr '-' expr is ambiguous: true
	// NUM '-' NUM • '-' NUM is fixed by %left '-'
}
