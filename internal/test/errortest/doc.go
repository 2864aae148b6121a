// Package errortest holds the tests of exact syntax errors and of repair, all on
// generated parsers. The witness is a parser of the same grammar without those
// features, asked by brute force.
package errortest
