package lsp_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net/textproto"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/gaur-yacc/gaur/internal/lsp"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
)

const uri = "file:///test.y"

type object = map[string]any

// A message is any that the server sends.
type message struct {
	ID     json.RawMessage
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  *struct {
		Code    int
		Message string
	}
}

// A client plays an editor with one document. It has its own framing and its own
// count of positions, so that it does not share the server's mistakes.
type client struct {
	testing.TB
	in       *io.PipeWriter
	messages chan message
	result   chan error // of Serve

	notifications []message // those that came before an answer
	lastID        int
	text          string
	version       int32
}

func connect(t testing.TB) *client {
	serverIn, in := io.Pipe()
	out, serverOut := io.Pipe()
	c := &client{TB: t, in: in, messages: make(chan message, 4096), result: make(chan error, 1)}
	go func() {
		c.result <- lsp.Serve(serverIn, serverOut, "test")
		serverOut.Close()
	}()
	go readMessages(out, c.messages)
	t.Cleanup(func() { in.Close() })
	return c
}

func readMessages(out io.Reader, messages chan<- message) {
	defer close(messages)
	for r := bufio.NewReader(out); ; {
		header, err := textproto.NewReader(r).ReadMIMEHeader()
		length, _ := strconv.Atoi(header.Get("Content-Length"))
		body := make([]byte, length)
		var m message
		if _, _ = io.ReadFull(r, body); err != nil || json.Unmarshal(body, &m) != nil {
			return
		}
		messages <- m
	}
}

// open returns a client that has opened a text.
func open(t testing.TB, text string) *client {
	return openWith(t, text, `{"documentSymbol": {"hierarchicalDocumentSymbolSupport": true}, "hover": {"contentFormat": ["plaintext"]},
		"codeAction": {"codeActionLiteralSupport": {}, "isPreferredSupport": true}, "publishDiagnostics": {"relatedInformation": true}}`, nil)
}

// openWith is open for a client with some capabilities. It decodes the server's into answer, unless that is nil.
func openWith(t testing.TB, text, capabilities string, answer any) *client {
	c := connect(t)
	c.call("initialize", json.RawMessage(`{"capabilities": {"textDocument": `+capabilities+`}}`), answer)
	c.notify("initialized", object{})
	c.text, c.version = text, 1
	c.notify("textDocument/didOpen", object{"textDocument": object{"uri": uri, "version": 1, "text": text}})
	return c
}

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func (c *client) write(text string) {
	if _, err := io.WriteString(c.in, text); err != nil {
		c.Fatal(err)
	}
}

func (c *client) send(m object) {
	m["jsonrpc"] = "2.0"
	body, _ := json.Marshal(m)
	c.write(frame(string(body)))
}

func (c *client) notify(method string, params any) {
	c.send(object{"method": method, "params": params})
}

func (c *client) next() message {
	c.Helper()
	select {
	case m, ok := <-c.messages:
		if !ok {
			c.Fatal("the server has stopped")
		}
		if strings.Contains(string(m.Params), "internal error") {
			c.Fatalf("%s\nin %q", m.Params, c.text)
		}
		return m
	case <-time.After(time.Minute):
		c.Fatal("the server does not answer")
		panic("unreachable")
	}
}

func (c *client) nextAnswer() message {
	c.Helper()
	for {
		m := c.next()
		if m.Method == "" {
			return m
		}
		c.notifications = append(c.notifications, m)
	}
}

func (c *client) request(method string, params any) message {
	c.Helper()
	c.lastID++
	c.send(object{"id": c.lastID, "method": method, "params": params})
	m := c.nextAnswer()
	if string(m.ID) != strconv.Itoa(c.lastID) {
		c.Fatalf("%s got the answer to %s", method, m.ID)
	}
	return m
}

// call is request for one that must succeed.
func (c *client) call(method string, params, result any) {
	c.Helper()
	m := c.request(method, params)
	if m.Error != nil {
		c.Fatalf("%s: %s\nin %q", method, m.Error.Message, c.text)
	}
	if result != nil {
		if err := json.Unmarshal(m.Result, result); err != nil {
			c.Fatal(err)
		}
	}
}

// diagnostics returns the next that are published for the current version.
func (c *client) diagnostics() []protocol.Diagnostic {
	c.Helper()
	for {
		var m message
		if len(c.notifications) > 0 {
			m, c.notifications = c.notifications[0], c.notifications[1:]
		} else {
			m = c.next()
		}
		var p protocol.PublishDiagnosticsParams
		if json.Unmarshal(m.Params, &p) == nil && p.URI == uri && (p.Version == nil || *p.Version == c.version) {
			return p.Diagnostics
		}
	}
}

// replace edits the document by an incremental change.
func (c *client) replace(start, end int, text string) {
	change := protocol.ContentChange{Range: &protocol.Range{Start: c.position(start), End: c.position(end)}, Text: text}
	c.text, c.version = c.text[:start]+text+c.text[end:], c.version+1
	c.notify("textDocument/didChange", object{"textDocument": object{"uri": uri, "version": c.version}, "contentChanges": []any{change}})
}

var lineEnd = regexp.MustCompile("\r\n|\r|\n")

func (c *client) position(offset int) protocol.Position {
	before := c.text[:offset]
	line := strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	last := before[strings.LastIndexAny(before, "\r\n")+1:]
	return protocol.Position{Line: uint32(line), Character: uint32(len(utf16.Encode([]rune(last))))}
}

func (c *client) offset(p protocol.Position) int {
	start := 0
	if p.Line > 0 {
		start = lineEnd.FindAllStringIndex(c.text, int(p.Line))[p.Line-1][1]
	}
	return start + len(string(utf16.Decode(utf16.Encode([]rune(c.text[start:]))[:p.Character])))
}

// find returns the offset of the ^ in a piece of the text, as in "expr: ^term".
func (c *client) find(marked string) int {
	c.Helper()
	before, after, _ := strings.Cut(marked, "^")
	i := strings.Index(c.text, before+after)
	if i < 0 {
		c.Fatalf("the text has no %q", marked)
	}
	return i + len(before)
}

// at returns parameters that suit any request about an offset.
func (c *client) at(offset int) object {
	p := c.position(offset)
	return object{
		"textDocument": object{"uri": uri}, "position": p, "range": protocol.Range{Start: p, End: p},
		"newName": "renamed", "context": object{"includeDeclaration": true},
	}
}

func (c *client) whole() object {
	params := c.at(0)
	params["range"] = protocol.Range{End: c.position(len(c.text))}
	return params
}

// show returns the line of a range, counted from 1, and its text.
func (c *client) show(r protocol.Range) string {
	return fmt.Sprintf("%d:%s", r.Start.Line+1, c.text[c.offset(r.Start):c.offset(r.End)])
}

// edited returns the text as it would be after some edits.
func (c *client) edited(edits []protocol.TextEdit) string {
	slices.SortStableFunc(edits, func(a, b protocol.TextEdit) int { return c.offset(a.Range.Start) - c.offset(b.Range.Start) })
	text := c.text
	for _, e := range slices.Backward(edits) {
		text = text[:c.offset(e.Range.Start)] + e.NewText + text[c.offset(e.Range.End):]
	}
	return text
}

func (c *client) expect(what, got, want string) {
	c.Helper()
	if got != want {
		c.Errorf("%s:\n got %q\nwant %q", what, got, want)
	}
}
