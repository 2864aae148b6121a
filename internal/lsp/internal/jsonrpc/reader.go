package jsonrpc

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strconv"
	"strings"
)

// maxBody leaves room for the largest grammar, however it is escaped.
const maxBody = 256 << 20

const lengthField = "content-length:"

// A Reader reads requests. After a malformed message it cannot know where the body
// ends, so it passes over everything up to the next Content-Length.
type Reader struct {
	in        *bufio.Reader
	length    int  // of the coming body, or -1 until a header has given it
	inHeader  bool // a field has been read since the last message
	recovered bool // the last message was sound, so text that is no header is a new error
}

// NewReader returns a reader of a stream.
func NewReader(in io.Reader) *Reader {
	return &Reader{in: bufio.NewReaderSize(in, 64<<10), length: -1, recovered: true}
}

// Read returns the next request. After an error of the type *Error, which is to be
// sent to the client with the request's ID, reading can go on. Any other is the stream's.
func (r *Reader) Read() (Request, error) {
	for {
		body, err := r.readBody()
		if err != nil {
			return Request{}, err
		}
		request, err := decode(body)
		// If the body is no JSON, its length may have been too short.
		if failure := new(Error); errors.As(err, &failure) && failure.Code == ParseError {
			r.recovered = false
		}
		if err != nil || request.Method != "" {
			return request, err
		}
	}
}

func (r *Reader) readBody() ([]byte, error) {
	for {
		line, err := r.readLine()
		switch {
		case err != nil:
			return nil, err
		case line != "":
			err = r.readField(line)
		case r.length >= 0:
			var body bytes.Buffer // which grows only as the bytes do come
			_, err := io.CopyN(&body, r.in, int64(r.length))
			r.length, r.inHeader, r.recovered = -1, false, true
			return body.Bytes(), err
		case r.inHeader:
			r.inHeader = false
			err = r.malformed("the header has no Content-Length")
		}
		if err != nil {
			return nil, err
		}
	}
}

// readField takes in a line of a header. Its start may be the end of a body, which has no line end of its own.
func (r *Reader) readField(line string) error {
	r.inHeader = true
	line = strings.ToLower(line)
	at := strings.LastIndex(line, lengthField)
	if at < 0 {
		if name, _, ok := strings.Cut(line, ":"); !ok || strings.ContainsAny(name, ` {"`) {
			return r.malformed("a line of the header is no field")
		}
		return nil
	}
	length, err := strconv.ParseUint(strings.TrimSpace(line[at+len(lengthField):]), 10, 63)
	if err != nil || length > maxBody {
		r.length, r.recovered = -1, r.recovered || at > 0 // it is the header of another message
		return r.malformed("Content-Length must be a number up to " + strconv.Itoa(maxBody))
	}
	if r.length = int(length); strings.TrimSpace(line[:at]) != "" {
		return r.malformed("there is text before Content-Length")
	}
	return nil
}

// malformed returns an error, unless one has been returned since the last sound message.
func (r *Reader) malformed(why string) error {
	if !r.recovered {
		return nil
	}
	r.recovered = false
	return &Error{ParseError, why}
}

// readLine returns a line without its end. Of a very long one it keeps only the end.
func (r *Reader) readLine() (string, error) {
	const kept = 100
	var before string
	for {
		piece, err := r.in.ReadSlice('\n')
		if err != bufio.ErrBufferFull {
			return strings.TrimRight(before+string(piece), "\r\n"), err
		}
		before = string(piece[len(piece)-kept:])
	}
}
