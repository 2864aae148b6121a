package runtime_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"log"

	"github.com/gaur-yacc/gaur/runtime"
)

// The driver is where every parser's yyParse comes from.
func ExampleSource() {
	names, err := fs.Glob(runtime.Source(), "*.go")
	if err != nil {
		log.Fatal(err)
	}
	for _, name := range names {
		text, err := fs.ReadFile(runtime.Source(), name)
		if err != nil {
			log.Fatal(err)
		}
		for line := range bytes.Lines(text) {
			if bytes.HasPrefix(line, []byte("func yyNewParser(")) {
				fmt.Printf("%s", line)
			}
		}
	}
	// Output: func yyNewParser() yyParser {
}
