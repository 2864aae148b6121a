// Luarename prints a Lua file in which a local variable has another name.
//
//	luarename file.lua line:column name
package main

import (
	"fmt"
	"log"
	"os"

	"github.com/gaur-yacc/gaur/examples/lua"
)

func main() {
	log.SetFlags(0)
	var line, column int
	if len(os.Args) == 4 {
		fmt.Sscanf(os.Args[2], "%d:%d", &line, &column)
	}
	if column == 0 {
		log.Print("usage: luarename file.lua line:column name")
		os.Exit(2)
	}
	data, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	text, err := lua.Rename(os.Args[1], string(data), line, column, os.Args[3])
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
}
