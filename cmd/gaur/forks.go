package main

import (
	"fmt"
	"strings"
)

// forkFlags says what to do about each flag that only cznic's fork of goyacc has, or
// TiDB's copy of that.
var forkFlags = map[string]string{
	"c":      "drop it; gaur --html shows the items of each state",
	"cr":     "drop it; gaur check finds the rules that are never reduced",
	"dlval":  "drop it and its value; traces show no values",
	"dlvalf": "drop it and its value; traces show no values",
	"ex":     "drop it; gaur explain explains the conflicts",
	"fs":     "drop it; there is no yyFollow, and %define parse.error detailed lists the expected tokens",
	"la":     "drop it; gaur table shows the action on each lookahead",
	"pool":   "drop it; the parser reuses its stacks already (for the prefix ool, write -p ool)",
	"t":      "drop it and its value; %parse-param passes a parser to the actions",
	"xe":     "drop it and its file; write the examples as %error lines in the grammar",
	"xegen":  "drop it and its file; %define parse.error detailed lists the expected tokens",
}

// checkNoForkFlags refuses the flags of that fork, among some words that have lost their
// dashes. pflag would read them as several short flags, and -pool as -p ool.
func checkNoForkFlags(names []string) error {
	var advice strings.Builder
	for _, name := range names {
		if what, ok := forkFlags[name]; ok {
			fmt.Fprintf(&advice, "\t-%s: %s\n", name, what)
		}
	}
	if advice.Len() == 0 {
		return nil
	}
	return usagef("this command line is for cznic's fork of goyacc (modernc.org/goyacc), or a copy of it\n%sdocs/migrating.md has the whole recipe.", &advice)
}
