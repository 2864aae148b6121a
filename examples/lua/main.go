// Lua parses a file of Lua 5.4 into a tree, and prints it with another name for one local variable.
//
//	lua file.lua line:column name
package main

//go:generate go run github.com/gaur-yacc/gaur/cmd/gaur -o parser.go lua.y

import (
	"fmt"
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	var line, column int
	if len(os.Args) == 4 {
		fmt.Sscanf(os.Args[2], "%d:%d", &line, &column)
	}
	if column == 0 {
		log.Print("usage: lua file.lua line:column name")
		os.Exit(2)
	}
	data, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	text, err := Rename(os.Args[1], string(data), line, column, os.Args[3])
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
}
