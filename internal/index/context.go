package index

import "context"

type (
	indexKey   struct{}
	readingKey struct{}
)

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

type knownReading struct {
	data    []byte
	reading any
}

// WithReading returns a context with which spec.Read, given the very same slice, returns
// a *spec.Reading that was made of it before. A text that has been read for its index
// is then not read again by check.Run.
func WithReading(ctx context.Context, data []byte, reading any) context.Context {
	return context.WithValue(ctx, readingKey{}, knownReading{data, reading})
}

// KnownReading returns what WithReading was given for data, or nil.
func KnownReading(ctx context.Context, data []byte) any {
	known, _ := ctx.Value(readingKey{}).(knownReading)
	if len(data) == 0 || len(known.data) != len(data) || &known.data[0] != &data[0] {
		return nil
	}
	return known.reading
}
