package lsp_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/lsp"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
)

// outcome returns the id of an answer, and the code of its error or else its result.
func outcome(m message) string {
	if m.Error != nil {
		return fmt.Sprintf("%s %d", m.ID, m.Error.Code)
	}
	return fmt.Sprintf("%s %.4s", m.ID, m.Result)
}

func TestLifecycle(t *testing.T) {
	c := connect(t)
	c.notify("textDocument/didOpen", object{"textDocument": object{"uri": uri, "text": "dropped"}})
	for _, step := range [][2]string{
		{"textDocument/hover", "1 -32002"}, {"shutdown", "2 -32002"}, {"initialize", `3 {"ca`}, {"initialize", "4 -32600"},
		{"textDocument/hover", "5 null"}, {"no/such", "6 -32601"}, {"$/unknown", "7 -32601"},
		{"shutdown", "8 null"}, {"textDocument/hover", "9 -32600"}, {"shutdown", "10 -32600"},
	} {
		c.notify("$/unknown", nil)
		c.expect(step[0], outcome(c.request(step[0], c.at(0))), step[1])
	}
	c.notify("exit", nil)
	if err := <-c.result; err != nil || len(c.notifications) > 0 {
		t.Errorf("got %v, and the notifications %v", err, c.notifications)
	}
}

func TestLeavingWithoutShutdown(t *testing.T) {
	for _, last := range []string{frame(`{"jsonrpc":"2.0","method":"exit"}`), "", "Content-Len", "Content-Length: 50\r\n\r\n{"} {
		c := open(t, "")
		c.write(last)
		c.in.Close()
		if err := <-c.result; !errors.Is(err, lsp.ErrNoShutdown) {
			t.Errorf("after %q: %v", last, err)
		}
	}
}

func TestMalformedMessages(t *testing.T) {
	const unknown = `{"jsonrpc":"2.0","id":"x","method":"unknown"}`
	hover := func(params string) string {
		return frame(`{"jsonrpc":"2.0","id":"x","method":"textDocument/hover"` + params + `}`)
	}
	c := open(t, "")
	for _, test := range [][2]string{
		{frame(`{"jsonrpc":`), "null -32700"},
		{frame(""), "null -32700"},
		{frame("\xff"), "null -32700"},
		{frame(`[]`), "null -32600"},
		{frame(`null`), "null -32600"},
		{frame(`{"jsonrpc":"2.0","id":7}`), "7 -32600"},
		{frame(`{"jsonrpc":"2.0","id":7,"method":3}`), "7 -32600"},
		{frame(`{"jsonrpc":"1.0","id":7,"method":"shutdown"}`), "7 -32600"},
		{frame(`{"jsonrpc":"2.0","id":{},"method":"shutdown"}`), "null -32600"},
		{hover(``), `"x" -32602`},
		{hover(`,"params":[]`), `"x" -32602`},
		{hover(`,"params":{"position":{}}`), `"x" -32602`},
		{hover(`,"params":{"textDocument":{"uri":"a"}}`), `"x" -32602`},
		{hover(`,"params":{"textDocument":{"uri":"a"},"position":{"line":-1}}`), `"x" -32602`},
		{"Content-Type: text\r\n\r\n" + unknown, "null -32700"},
		{"Content-Length: many\r\n\r\n" + unknown, "null -32700"},
		{"Content-Length: -1\r\n\r\n" + unknown + "\r\n\r\n", "null -32700"},
		{"Content-Length: 99999999999\r\n\r\n" + unknown, "null -32700"},
		{"Content-Length: 9\r\n\r\n" + unknown, "null -32700"},
		{"no header\r\n\r\n", "null -32700"},
		{strings.Repeat("x", 200_000) + "\n", "null -32700"},

		// These are sound.
		{hover(`,"params":{"textDocument":{"uri":"a"},"position":{},"context":[]}`), `"x" null`},
		{fmt.Sprintf("content-length:%d\nContent-Type: application/vscode-jsonrpc; charset=utf-8\n\n%s", len(unknown), unknown), `"x" -32601`},
		{frame(`{"jsonrpc":"2.0","id":1,"result":null}`) + "\r\n" + frame(unknown), `"x" -32601`},
		{frame(`{"jsonrpc":"2.0","method":"textDocument/didChange","params":3}`) + frame(unknown), `"x" -32601`},
	} {
		c.write(test[0])
		c.expect(fmt.Sprintf("%.80q", test[0]), outcome(c.nextAnswer()), test[1])
		c.call("textDocument/hover", c.at(0), nil) // the server goes on
	}
}

func TestCancelling(t *testing.T) {
	var text strings.Builder
	for i := range 5000 {
		fmt.Fprintf(&text, "r%d: r%d 'a' { f(%[1]d) } | 'b';\n", i, i+1)
	}
	c := open(t, "%%\n"+text.String())
	c.send(object{"id": "slow", "method": "textDocument/formatting", "params": c.at(0)})
	c.notify("$/cancelRequest", object{"id": "slow"})
	c.notify("$/cancelRequest", object{"id": 12345})
	c.expect("cancelled", outcome(c.nextAnswer()), `"slow" -32800`)
	c.expect("the next", c.hover("^r7:")[:len("nonterminal r7")], "nonterminal r7")
}

func TestDiagnosticsFollowEdits(t *testing.T) {
	c := open(t, "%token A\n%%\ns: B;\n")
	for range 50 {
		c.replace(0, 0, "\n")
	}
	c.expect("after edits", c.show(c.diagnostics()[0].Range), "53:B")

	c.text, c.version = "%token A\n%%\ns: A;\n", 100
	c.notify("textDocument/didChange", object{"textDocument": object{"uri": uri, "version": 100}, "contentChanges": []any{
		object{"text": "%token A\n%%\ns: ;\n"},
		object{"text": "A;", "range": protocol.Range{Start: protocol.Position{Line: 2, Character: 3}, End: protocol.Position{Line: 2, Character: 999}}},
	}})
	c.expect("after a whole text and a change", fmt.Sprint(c.diagnostics()), "[]")

	c.replace(0, 1, "")
	c.diagnostics()
	c.notify("textDocument/didClose", c.at(0))
	c.expect("after closing", fmt.Sprint(c.diagnostics()), "[]")
}

// TestRandomEdits checks that the server's copy of a document stays the client's.
func TestRandomEdits(t *testing.T) {
	pieces := []string{"a", "é", "😀", "\r\n", "\n", "\r", " ", ""}
	random := rand.New(rand.NewPCG(1, 2))
	c := open(t, "\uFEFF/**/ %%\r\ns: 'a' /*😀*/ missing;")
	for range 200 {
		places := []int{c.find("^*/ %%")}
		for i := range c.text[c.find("/*^"):places[0]] {
			if i += c.find("/*^"); !strings.HasPrefix(c.text[i-1:], "\r\n") {
				places = append(places, i)
			}
		}
		start, end := places[random.IntN(len(places))], places[random.IntN(len(places))]
		if random.IntN(4) > 0 {
			end = start
		}
		c.replace(min(start, end), max(start, end), pieces[random.IntN(len(pieces))])
		if got, want := c.diagnostics()[0].Range.Start, c.position(c.find("^missing")); got != want {
			t.Fatalf("got %v, want %v, in %q", got, want, c.text)
		}
	}
}

var everyMethod = []string{
	"definition", "declaration", "references", "documentHighlight", "prepareRename", "rename", "hover", "completion", "codeAction",
	"inlayHint", "semanticTokens/range", "semanticTokens/full", "documentSymbol", "formatting",
}

// askEverything fails on a panic in the server.
func (c *client) askEverything(offset int) {
	const requestFailed = -32803
	for _, method := range everyMethod {
		params := c.at(offset)
		if method == "inlayHint" {
			params = c.whole()
		}
		if m := c.request("textDocument/"+method, params); m.Error != nil && m.Error.Code != requestFailed {
			c.Fatalf("%s at %d of %q: %s", method, offset, c.text, m.Error.Message)
		}
	}
	c.diagnostics()
}

// TestTyping types a grammar letter by letter, at the end of the file and in its middle.
func TestTyping(t *testing.T) {
	for _, rest := range []string{"", "\nlast: expr NUM { $$ = $1 } ;\n"} {
		c := open(t, rest)
		for offset, r := range calc {
			if c.replace(offset, offset, string(r)); (offset+len(rest))%2 == 0 {
				c.askEverything(offset + len(string(r)))
			}
		}
	}
}

func FuzzRequests(f *testing.F) {
	f.Add(calc, uint(300))
	f.Add("%%\ne: e e | 'a' { $1 ", uint(19))
	f.Add("%rule r(X): X | r(X?) ;\n%inline a\n%%\ns: a r(s); a: a b*", uint(40))
	f.Fuzz(func(t *testing.T, text string, offset uint) {
		c := open(t, strings.ToValidUTF8(text, "?"))
		c.askEverything(len(strings.ToValidUTF8(c.text[:offset%uint(len(c.text)+1)], "")))
	})
}
