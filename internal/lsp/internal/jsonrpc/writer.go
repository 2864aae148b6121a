package jsonrpc

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"sync"
)

// A Writer writes messages. It is safe for concurrent use.
type Writer struct {
	mu  sync.Mutex
	out io.Writer
	err error
}

// NewWriter returns a writer to a stream.
func NewWriter(out io.Writer) *Writer { return &Writer{out: out} }

// Reply answers a request with a result or, unless it is nil, an error.
func (w *Writer) Reply(id ID, result any, err error) {
	if err == nil {
		w.write(map[string]any{"id": id, "result": result})
		return
	}
	failure := &Error{InternalError, err.Error()}
	errors.As(err, &failure)
	w.write(map[string]any{"id": id, "error": failure})
}

// Notify sends a notification.
func (w *Writer) Notify(method string, params any) {
	w.write(map[string]any{"method": method, "params": params})
}

// Err returns the first error in writing, after which nothing more is written.
func (w *Writer) Err() error {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.err
}

func (w *Writer) write(message map[string]any) {
	message["jsonrpc"] = "2.0"
	body, err := json.Marshal(message)
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.err != nil {
		return
	}
	if w.err = err; err == nil {
		_, w.err = fmt.Fprintf(w.out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
}
