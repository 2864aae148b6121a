// Package bitset provides sets of small integers.
package bitset

import (
	"iter"
	"math/bits"
)

// A Set holds integers below the size it was made with. Sets that meet in one
// operation have the same size.
type Set []uint64

// New returns an empty set for the integers below size.
func New(size int) Set { return make(Set, (size+63)/64) }

// Many returns count empty sets in one allocation.
func Many(count, size int) []Set {
	words := (size + 63) / 64
	all := make([]uint64, count*words)
	sets := make([]Set, count)
	for i := range sets {
		sets[i] = all[i*words : (i+1)*words : (i+1)*words]
	}
	return sets
}

// Add puts i into s.
func (s Set) Add(i int) { s[i>>6] |= 1 << (i & 63) }

// Has reports whether i is in s.
func (s Set) Has(i int) bool { return i>>6 < len(s) && s[i>>6]&(1<<(i&63)) != 0 }

// Union adds the members of t to s.
func (s Set) Union(t Set) {
	s = s[:len(t)]
	for i, word := range t {
		s[i] |= word
	}
}

// Intersect removes from s what is not in t.
func (s Set) Intersect(t Set) {
	for i, word := range t {
		s[i] &= word
	}
}

// AddCommon adds to s what is in both t and u.
func (s Set) AddCommon(t, u Set) {
	for i, word := range t {
		s[i] |= word & u[i]
	}
}

// Contains reports whether every member of t is in s.
func (s Set) Contains(t Set) bool {
	for i, word := range t {
		if word&^s[i] != 0 {
			return false
		}
	}
	return true
}

// Len returns the number of members.
func (s Set) Len() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// All yields the members in increasing order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(i<<6 | bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
