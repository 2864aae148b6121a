package report_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/report"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func ExampleWrite() {
	g, err := spec.ParseForAnalysis("sum.y", []byte("%%\nsum: sum '+' sum | 'n' ;"))
	if err != nil {
		log.Fatal(err)
	}
	a, err := lalr.Build(g, lalr.LALR)
	if err != nil {
		log.Fatal(err)
	}
	var text strings.Builder
	if err := report.Write(&text, a); err != nil {
		log.Fatal(err)
	}
	for line := range strings.Lines(text.String()) {
		if strings.Contains(line, "shift/reduce") {
			fmt.Print(line)
		}
	}
	// Output:
	// 4: shift/reduce conflict (shift 3(0), red'n 1(0)) on '+'
	// 1 shift/reduce, 0 reduce/reduce conflicts reported
}
