package lsp

import "context"

// A memo holds a value that is computed at most once, by the first to need it. If
// that one is cancelled, the next starts again. Those that wait can be cancelled too.
type memo[T any] struct {
	lock  chan struct{} // holds an element while value is in use
	value *T
}

func newMemo[T any]() *memo[T] { return &memo[T]{lock: make(chan struct{}, 1)} }

func (m *memo[T]) get(ctx context.Context, compute func() (*T, error)) (*T, error) {
	select {
	case m.lock <- struct{}{}:
		defer func() { <-m.lock }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if m.value == nil {
		value, err := compute()
		if err != nil {
			return nil, err
		}
		m.value = value
	}
	return m.value, nil
}
