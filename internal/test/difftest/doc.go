// Package difftest holds the differential test, which holds gaur to goyacc
// from the outside. It fills grammars with actions that record what they see,
// generates a parser from each with both programs, and compares what the
// programs print, their reports, and all that the parsers do on good and bad
// input.
//
// To try more random grammars, or to look again at one:
//
//	go test ./internal/test/difftest -run Random -seeds 5000
//	go test ./internal/test/difftest -run Random -first 17 -seeds 1
//
// With -all-actions the largest grammars of the corpus keep all their actions.
// $GAUR and $GOYACC name other programs to compare.
package difftest
