// Package lexertest holds generated lexers to package regexp and to flex, on random rules and texts,
// and what parsers say of unfinished texts to brute force.
//
//	go test ./internal/test/lexertest -seeds 2000
//	go test ./internal/test/lexertest -fuzz Lexers
package lexertest
