package cell

import (
	"reflect"

	"github.com/gaur-yacc/gaur/lalr"
)

// A Memo caches a value computed from a set of lookaheads, for the last set only.
// That is enough for the costly case: a rule with n keywords as its alternatives
// makes n states in a row, which all reduce on the same large set.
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
