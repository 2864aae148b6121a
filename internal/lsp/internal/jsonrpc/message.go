// Package jsonrpc reads and writes JSON-RPC 2.0 messages, framed as the Language
// Server Protocol frames them:
//
//	Content-Length: 33\r\n
//	\r\n
//	{"jsonrpc":"2.0","method":"exit"}
package jsonrpc

import (
	"encoding/json"
	"errors"
	"fmt"
)

// A Request is a call from the client. Without an ID it is a notification, which gets no answer.
type Request struct {
	ID     ID
	Method string
	Params json.RawMessage
}

// An ID is a number or a string as JSON spells it, or "" for none.
type ID string

// MarshalJSON writes no ID as null.
func (id ID) MarshalJSON() ([]byte, error) {
	if id == "" {
		return []byte("null"), nil
	}
	return []byte(id), nil
}

// UnmarshalJSON refuses all but numbers and strings.
func (id *ID) UnmarshalJSON(data []byte) error {
	if c := data[0]; c != '"' && c != '-' && (c < '0' || c > '9') {
		return errors.New("an id must be a number or a string")
	}
	*id = ID(data)
	return nil
}

// An Error is a failure as the client gets to see it.
type Error struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
}

func (e *Error) Error() string { return e.Message }

// Errorf returns an *Error.
func Errorf(code int, format string, args ...any) error {
	return &Error{code, fmt.Sprintf(format, args...)}
}

// The codes of errors: JSON-RPC's, and then those that the Language Server Protocol adds.
const (
	ParseError     = -32700
	InvalidRequest = -32600
	MethodNotFound = -32601
	InvalidParams  = -32602
	InternalError  = -32603

	ServerNotInitialized = -32002
	RequestCancelled     = -32800
	ContentModified      = -32801
	RequestFailed        = -32803
)

// decode reads the body of a message. A response gives a Request without a Method.
// After an error the Request has the ID, if that much could be read.
func decode(body []byte) (r Request, _ error) {
	var fields map[string]json.RawMessage
	if err := json.Unmarshal(body, &fields); errors.As(err, new(*json.SyntaxError)) {
		return r, Errorf(ParseError, "the message is not JSON: %v", err)
	} else if fields == nil {
		return r, Errorf(InvalidRequest, "a message must be a JSON object")
	}
	if fields["method"] == nil && (fields["result"] != nil || fields["error"] != nil) {
		return r, nil
	}
	if id := fields["id"]; id != nil {
		if err := r.ID.UnmarshalJSON(id); err != nil {
			return r, Errorf(InvalidRequest, "%v", err)
		}
	}
	var version string
	switch r.Params = fields["params"]; {
	case json.Unmarshal(fields["jsonrpc"], &version) != nil, version != "2.0":
		return r, Errorf(InvalidRequest, `a message must have "jsonrpc": "2.0"`)
	case json.Unmarshal(fields["method"], &r.Method) != nil, r.Method == "":
		return r, Errorf(InvalidRequest, "a request must have the name of a method")
	}
	return r, nil
}
