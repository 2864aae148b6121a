package world

import (
	"io"
	"strings"
	"testing/iotest"
)

// Trickle returns a reader that gives a text byte by byte.
func Trickle(text string) io.Reader { return iotest.OneByteReader(strings.NewReader(text)) }
