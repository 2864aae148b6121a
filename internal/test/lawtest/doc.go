// Package lawtest checks that gaur's features mean the same in every combination.
// For input that the plain parser accepts, none of these may change what a program prints:
//
//  1. Respelling a type, or moving between a %union member and a Go type as a tag.
//  2. Writing shorthand out by hand, or adding %inline, but for when the action runs.
//  3. Adding an unrelated rule, type or $<any>n.
//  4. Another prefix, or other legal names for tokens, labels and functions.
//  5. Turning on %glr-parser, repair, exact errors, locations, completion, a reader, api.public, or another construction or back end.
//  6. gaur fmt, and a plain gaur fix -w.
//  7. Writing out the types and the action that an arrow stands for; see arrows_test.go.
//
// The test invents a program as a model: a grammar with types, actions and a lexer.
// It derives texts from the model and works out what the program must print for them.
// Then it writes the program in many spellings, each one change away from an earlier
// one, and generates, compiles and runs them all. A new feature adds one entry to
// the table in changes_test.go.
//
//	go test ./internal/test/lawtest                          # the usual programs
//	go test ./internal/test/lawtest -seed 100 -programs 50   # others, and more
//	GAUR=/path/to/gaur go test ./internal/test/lawtest       # another build of gaur
package lawtest
