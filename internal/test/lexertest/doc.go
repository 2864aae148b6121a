// Package lexertest holds generated lexers to package regexp, on random rules and texts.
//
//	go test ./internal/test/lexertest -seeds 2000
//	go test ./internal/test/lexertest -fuzz Lexers
package lexertest
