package layout

import (
	"bytes"
	"go/format"

	"github.com/gaur-yacc/gaur/internal/text/gosource"
)

// settle formats source so that gofmt would leave it alone. One pass is not
// always enough around a general comment, or for empty lines between brackets.
func settle(source []byte, firstPass func([]byte) ([]byte, error)) ([]byte, error) {
	const maxPasses = 4
	formatted, err := firstPass(source)
	for pass := 1; err == nil && pass < maxPasses && !bytes.Equal(formatted, source) && mayBeUnsettled(formatted); pass++ {
		source = formatted
		formatted, err = format.Source(source)
	}
	return formatted, err
}

func mayBeUnsettled(text []byte) bool {
	opens := false
	for line := range bytes.Lines(text) {
		if opens && bytes.HasPrefix(bytes.TrimLeft(line, "\t"), []byte(")")) {
			return true
		}
		opens = bytes.HasSuffix(line, []byte("(\n"))
	}
	return bytes.Contains(text, []byte("/*"))
}

// formatIfCheap is format.Source, unless that would cost too much.
func formatIfCheap(source []byte) ([]byte, error) {
	file, err := gosource.ParseToFormat("", string(source), "")
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	err = format.Node(&text, file.Files, file.Tree)
	return text.Bytes(), err
}
