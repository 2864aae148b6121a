// Golang prints the outline of each Go file that it is given, or its syntax errors.
//
//	golang examples/golang/main.go
package main

import (
	"errors"
	"fmt"
	"go/token"
	"io"
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("usage: golang file.go ...")
	}
	status := 0
	for _, name := range os.Args[1:] {
		if !show(name, os.Stdout, os.Stderr) {
			status = 1
		}
	}
	os.Exit(status)
}

// show prints a file's outline or its errors, and reports whether it was the outline.
func show(name string, stdout, stderr io.Writer) bool {
	src, err := os.ReadFile(name)
	if err != nil {
		fmt.Fprintln(stderr, err)
		return false
	}
	fset := token.NewFileSet()
	file, err := parseFile(fset, name, src)
	if list := (yyErrorList{}); errors.As(err, &list) {
		for _, e := range list {
			fmt.Fprintf(stderr, "%s:%v\n%s\n", name, e, e.Excerpt())
		}
		return false
	}
	printOutline(stdout, fset, file)
	return true
}
