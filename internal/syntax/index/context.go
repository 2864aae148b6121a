package index

import "context"

type indexKey struct{}

// NewContext returns a context with which one call of spec.Read fills in the index.
func NewContext(ctx context.Context) (context.Context, *Index) {
	x := &Index{}
	return context.WithValue(ctx, indexKey{}, x), x
}

// FromContext returns the index that is to be filled in, or nil.
func FromContext(ctx context.Context) *Index {
	x, _ := ctx.Value(indexKey{}).(*Index)
	return x
}
