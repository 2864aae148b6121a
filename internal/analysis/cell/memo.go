package cell

import (
	"reflect"

	"github.com/gaur-yacc/gaur/lalr"
)

// A Memo keeps what was worked out for the last set of lookaheads. A list of n
// keywords makes n states in a row, which all reduce on the same n tokens.
type Memo[T any] struct {
	set   *lalr.TokenSet
	value T
}

// Get returns the value for a set, and calls compute unless it is the last set.
func (m *Memo[T]) Get(set lalr.TokenSet, compute func() T) T {
	if !reflect.DeepEqual(m.set, &set) {
		m.set, m.value = &set, compute()
	}
	return m.value
}
