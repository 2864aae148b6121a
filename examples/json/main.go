// Json parses the JSON on its standard input, and prints it as a Go value.
package main

//go:generate go run github.com/gaur-yacc/gaur/cmd/gaur -o parser.go json.y

import (
	"fmt"
	"io"
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	text, err := io.ReadAll(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	value, err := parse(string(text))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%#v\n", value)
}

func parse(text string) (any, error) {
	l := &lexer{text: text}
	value, _ := yyParseValue(l)
	if l.err != nil {
		return nil, l.err
	}
	return value, nil
}
