package codegen_test

import (
	"bytes"
	"fmt"
	"log"

	"github.com/gaur-yacc/gaur/codegen"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func ExampleGenerate() {
	g, err := spec.Parse("list.y", []byte("%union { word string }\n%token <word> WORD\n%%\nlist: WORD | list WORD ;"))
	if err != nil {
		log.Fatal(err)
	}
	a, err := lalr.Build(g, lalr.LALR)
	if err != nil {
		log.Fatal(err)
	}
	source, err := codegen.Generate(a, codegen.Options{Package: "words", Prefix: "list"})
	if err != nil {
		log.Fatal(err)
	}
	for line := range bytes.Lines(source) {
		if bytes.HasPrefix(line, []byte("package ")) || bytes.HasPrefix(line, []byte("func listParse(")) {
			fmt.Printf("%s", line)
		}
	}
	// Output:
	// package words
	// func listParse(listlex listLexer) int {
}
