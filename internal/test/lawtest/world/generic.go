//go:build go1.21

package world

// A Box is a generic type.
type Box[T interface{}] struct{ V T }
