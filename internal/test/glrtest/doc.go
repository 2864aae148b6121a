// Package glrtest holds parsers under %glr-parser to an Earley recogniser for what
// they accept, and to a search by backtracking for the choices that they make.
//
//	go test ./internal/test/glrtest -run Random -seeds 2000
package glrtest
