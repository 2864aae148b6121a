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
	value, err := yyParseString(string(text))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%#v\n", value)
}
