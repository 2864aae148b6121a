// Package hidden lets a public struct carry a value that only gaur's own packages
// can reach. All that is exported outside internal is a promise, and this adds none:
//
//	type details = hidden.Field[detail.Grammar]
//	type Grammar struct { details }
//
// Any package that may import this one then calls hidden.Of(g).
package hidden

// A Field is embedded, under an unexported alias, in the struct that carries it.
type Field[T any] struct{ value T }

func (f *Field[T]) address() *T { return &f.value }

// A Carrier is a pointer to a struct that embeds a Field.
type Carrier[T any] interface{ address() *T }

// Of returns the value that a struct carries.
func Of[T any](c Carrier[T]) *T { return c.address() }
