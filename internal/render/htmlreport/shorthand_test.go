package htmlreport

import (
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/lalr"
)

const shorthandGrammar = `%token N
%inline tree
%%
file: call* ;
call: 'p'? N {} '(' trailing_list(',', N) ')' ;
long: 'a'? 'b'? 'c'? 'd'? 'e'? 'f'? 'g'? 'h'? '.' ;
rows: separated_nonempty_list(';' '!', N) ;
nest: tree ;
tree: N | '[' tree+ ']' ;
file: '#' long | '@' rows | '$' nest ;
`

func (b *browser) testShorthand(t *testing.T) {
	b.open(t, writeReport(t, fixture.Build(t, fixture.Grammar(t, shorthandGrammar), lalr.LALR)))
	b.expect(t, crawl+`return faults.join()`, "")

	// The labels of a diagram, and the number of its loops, which each have an arrow.
	const diagram = `return texts(".railroad text") + " " + all(".railroad path").filter((p) => /l-5 4l5 4$/.test(p.getAttribute("d"))).length`
	for symbol, want := range map[string]string{
		"file":  "call|'#'|long|'@'|rows|'$'|nest 1",
		"call*": "call 1",
		"call":  "'p'|N|'('|N|','|','|')' 1",
		"long":  "'a'|'b'|'c'|'d'|'e'|'f'|'g'|'h'|'.' 0",
		"rows":  "N|';'|'!'|N 1",
		"nest":  "tree|N|'['|tree|']' 1",
	} {
		b.expect(t, `await go("#symbol-`+symbol+`");`+diagram, want)
	}
	b.expect(t, `await go("#symbol-call"); return texts("section:first-of-type b")`, "call: 'p'? N '(' trailing_list(',', N) ')'")
	b.expect(t, `await go("#rule-1"); return fact("As written")`, "file: call*")
	b.expect(t, `await go("#state-0"); return fact("As written")`, "file: call*")
}
