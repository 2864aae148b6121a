// Package jsonout writes JSON with one record to a line.
package jsonout

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
)

// An Object writes a JSON object as its fields come, so that a large one is
// never held whole.
type Object struct {
	w       *bufio.Writer
	scratch bytes.Buffer
	encoder *json.Encoder
	before  string // what precedes the next field
	err     error
}

// NewObject begins an object, which Close ends.
func NewObject(w io.Writer) *Object {
	o := &Object{w: bufio.NewWriter(w), before: "\n  "}
	o.encoder = json.NewEncoder(&o.scratch)
	o.encoder.SetEscapeHTML(false)
	o.w.WriteByte('{')
	return o
}

// Field writes a field on one line.
func (o *Object) Field(name string, value any) {
	o.key(name)
	o.value(value)
}

// List writes a field that is an array of n elements, one to a line.
func (o *Object) List(name string, n int, element func(i int) any) {
	o.key(name)
	o.w.WriteByte('[')
	for i := range n {
		if i > 0 {
			o.w.WriteByte(',')
		}
		o.w.WriteString("\n    ")
		o.value(element(i))
	}
	if n > 0 {
		o.w.WriteString("\n  ")
	}
	o.w.WriteByte(']')
}

// Close ends the object, and returns the first error.
func (o *Object) Close() error {
	if o.err != nil {
		return o.err
	}
	o.w.WriteString("\n}\n")
	return o.w.Flush()
}

func (o *Object) key(name string) {
	o.w.WriteString(o.before)
	o.before = ",\n  "
	o.value(name)
	o.w.WriteString(": ")
}

func (o *Object) value(value any) {
	o.scratch.Reset()
	if err := o.encoder.Encode(value); err != nil && o.err == nil {
		o.err = err
	}
	o.w.Write(bytes.TrimSuffix(o.scratch.Bytes(), []byte("\n")))
}
