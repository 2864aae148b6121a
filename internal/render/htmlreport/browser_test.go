package htmlreport

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
)

// A browser is one tab of headless Chromium, driven over the DevTools pipe.
type browser struct {
	commands, replies *os.File
	reader            *bufio.Reader
	session           string
	lastID            int
	complaints        []string // exceptions, refusals and requests, since the last page was opened
}

type object = map[string]any

func startBrowser(t testing.TB) *browser {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no way to give Chromium a pipe")
	}
	path := testkit.Tool(t, "chromium")
	cmd := exec.Command(path, "--headless", "--remote-debugging-pipe", "--user-data-dir="+t.TempDir(), "--window-size=1280,900",
		"--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-ipc-flooding-protection")
	if os.Geteuid() == 0 {
		cmd.Args = append(cmd.Args, "--no-sandbox") // or it will not start
	}
	b := &browser{}
	in, commands, err := os.Pipe()
	must(t, err)
	replies, out, err := os.Pipe()
	must(t, err)
	// Wait returns once every process that shares this output has gone.
	cmd.ExtraFiles, cmd.Stderr, cmd.WaitDelay = []*os.File{in, out}, &bytes.Buffer{}, 10*time.Second
	must(t, cmd.Start())
	in.Close()
	out.Close()
	b.commands, b.replies, b.reader = commands, replies, bufio.NewReader(replies)
	t.Cleanup(func() {
		commands.Close() // which tells Chromium to exit
		stuck := time.AfterFunc(10*time.Second, func() { cmd.Process.Kill() })
		cmd.Wait()
		stuck.Stop()
		replies.Close()
	})

	var tab struct{ TargetID, SessionID string }
	b.call(t, "Target.createTarget", object{"url": "about:blank"}, &tab)
	b.call(t, "Target.attachToTarget", object{"targetId": tab.TargetID, "flatten": true}, &tab)
	b.session = tab.SessionID
	for _, domain := range []string{"Page", "Runtime", "Log", "Network"} {
		b.call(t, domain+".enable", nil, nil)
	}
	b.call(t, "Emulation.setFocusEmulationEnabled", object{"enabled": true}, nil)
	return b
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

type message struct {
	ID                    int
	Method                string
	Params, Result, Error json.RawMessage
}

func (b *browser) receive(t testing.TB) (m message) {
	t.Helper()
	must(t, b.replies.SetReadDeadline(time.Now().Add(2*time.Minute)))
	data, err := b.reader.ReadBytes(0)
	must(t, err)
	must(t, json.Unmarshal(data[:len(data)-1], &m))
	isFetch := m.Method == "Network.requestWillBeSent" && !bytes.Contains(m.Params, []byte(`"type":"Document"`))
	if isFetch || m.Method == "Runtime.exceptionThrown" || m.Method == "Log.entryAdded" {
		b.complaints = append(b.complaints, string(m.Params))
	}
	return m
}

func (b *browser) send(t testing.TB, method string, params object) {
	t.Helper()
	b.lastID++
	data, err := json.Marshal(struct {
		ID      int    `json:"id"`
		Session string `json:"sessionId,omitempty"`
		Method  string `json:"method"`
		Params  object `json:"params,omitempty"`
	}{b.lastID, b.session, method, params})
	must(t, err)
	_, err = b.commands.Write(append(data, 0))
	must(t, err)
}

func (b *browser) call(t testing.TB, method string, params object, result any) {
	t.Helper()
	b.send(t, method, params)
	m := b.receive(t)
	for m.ID != b.lastID {
		m = b.receive(t)
	}
	if m.Error != nil {
		t.Fatalf("%s: %s", method, m.Error)
	}
	if result != nil {
		must(t, json.Unmarshal(m.Result, result))
	}
}

// writeReport returns the file: URL of a new report.
func writeReport(t testing.TB, a *lalr.Automaton) string {
	var page bytes.Buffer
	must(t, Write(&page, fix.OfAutomaton(a, Options(a))))
	path := filepath.Join(t.TempDir(), "report.html")
	must(t, os.WriteFile(path, page.Bytes(), 0o666))
	return (&url.URL{Scheme: "file", Path: path}).String()
}

// open loads a page, and fails the test if that page ever complains.
func (b *browser) open(t testing.TB, address string) {
	t.Helper()
	b.send(t, "Page.navigate", object{"url": address})
	for b.receive(t).Method != "Page.loadEventFired" {
	}
	t.Cleanup(func() {
		if len(b.complaints) > 0 {
			t.Errorf("the page complained:\n%s", strings.Join(b.complaints, "\n"))
		}
		b.complaints = nil
	})
}

// prelude is in scope for every script of a test.
const prelude = `
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const text = (element) => element.textContent.trim().replace(/ +/g, " ");
const texts = (selector) => all(selector).map(text).join("|");
const fact = (label) => all("main dt").filter((dt) => text(dt) === label).map((dt) => text(dt.nextSibling)).join("|");
const changed = () => new Promise((done) => addEventListener("hashchange", done, { once: true }));
const go = (hash) => location.hash !== hash && (location.hash = hash, changed());
const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
const expand = () => { for (let more; (more = document.querySelector("main .more")); ) more.click(); };
`

// run returns the value of the body of an asynchronous function.
func (b *browser) run(t testing.TB, body string) string {
	t.Helper()
	var reply struct {
		Result           struct{ Value any }
		ExceptionDetails json.RawMessage
	}
	script := "(async () => {" + prelude + body + "})()"
	b.call(t, "Runtime.evaluate", object{"expression": script, "awaitPromise": true, "returnByValue": true}, &reply)
	if reply.ExceptionDetails != nil {
		t.Fatalf("%s\n%s", body, reply.ExceptionDetails)
	}
	return fmt.Sprint(reply.Result.Value)
}

func (b *browser) expect(t testing.TB, body, want string) {
	t.Helper()
	if got := b.run(t, body); got != want {
		t.Errorf("%s\ngot  %s\nwant %s", body, got, want)
	}
}

// press presses keys, such as "j" or "Enter", and lets the page answer each.
func (b *browser) press(t testing.TB, keys ...string) {
	t.Helper()
	for _, key := range keys {
		event := object{"type": "keyDown", "key": key, "windowsVirtualKeyCode": map[string]int{"Tab": 9, "Enter": 13, "Escape": 27}[key]}
		if len(key) == 1 {
			event["text"] = key
		}
		b.call(t, "Input.dispatchKeyEvent", event, nil)
		b.run(t, "await frame()")
	}
}
