// Package shorthandtest holds the shorthand of rules to independent oracles: a
// matcher that works on the forms as they are written, Menhir, and grammars that
// spell the same thing out.
package shorthandtest
