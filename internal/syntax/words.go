package syntax

import (
	"iter"
	"slices"
)

// Directives yields each directive that gaur knows, the common ones first, and how it is written.
func Directives() iter.Seq2[string, string] {
	return func(yield func(name, form string) bool) {
		for _, d := range directives {
			if !yield(d.name, d.form) {
				return
			}
		}
	}
}

// LexerWords yields the directives that stand inside a %lexer.
func LexerWords() iter.Seq[string] { return slices.Values(lexerWords) }
