package spec_test

import (
	"fmt"

	"github.com/gaur-yacc/gaur/spec"
)

func ExampleParse() {
	g, err := spec.Parse("list.y", []byte(`
%token ITEM
%%
list: ITEM | list ',' ITEM ;
`))
	if err != nil {
		fmt.Println(err)
		return
	}
	for id := range spec.RuleID(len(g.Rules)) {
		fmt.Println(id, g.RuleString(id))
	}
	// Output:
	// 0 $accept: list $end
	// 1 list: ITEM
	// 2 list: list ',' ITEM
}

func ExampleDiagnostics() {
	_, err := spec.Parse("list.y", []byte("%token ITEM\n%%\nlist: ITME ;\n"))
	for _, d := range err.(spec.Diagnostics) {
		fmt.Println(d.Pos.Line, d.Message)
	}
	// Output:
	// 3 ITME is not a declared token and has no rules; did you mean ITEM?
}
