// Package htmlreport writes y.output for a browser, as one file that needs no
// network. The file holds the automaton as compact JSON, and a script that draws
// only the page that is being read.
//
// For the address #state-7, say, assets/main.js picks the page, and
// assets/states.js draws it from entry 7 of the states that data.go wrote. Causes
// and fixes reach the script as finished sentences, from package conflicts.
package htmlreport

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/json"
	"html"
	"io"
	"strings"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/lalr"
)

//go:embed assets
var assets embed.FS

// maxThorough is the most conflicts that each get an example. With more, the
// search would take long and the file be large, so only each group gets one.
const maxThorough = 1000

// Options returns how far to search for the report on an automaton.
func Options(a *lalr.Automaton) cause.Options {
	return cause.Options{Thorough: len(a.Conflicts) <= maxThorough}
}

// Write writes the report on an automaton and its conflicts.
func Write(w io.Writer, explained *fix.Analysis) error {
	report := newReport(explained)
	// Marshal escapes every <, so no text of the grammar can end its script element.
	data, err := json.Marshal(report)
	if err != nil {
		return err
	}
	script := asset("model.js", "elements.js", "railroad.js", "tree.js", "conflicts.js", "grammar.js", "states.js", "search.js", "main.js")
	digest := sha256.Sum256([]byte(script))
	_, err = strings.NewReplacer(
		"{{title}}", html.EscapeString(report.File),
		"{{digest}}", base64.StdEncoding.EncodeToString(digest[:]),
		"{{style}}", asset("style.css"),
		"{{data}}", string(data),
		"{{script}}", script,
	).WriteString(w, asset("page.html"))
	return err
}

// asset joins embedded files, with the line ends that a browser would give them.
func asset(names ...string) string {
	var b strings.Builder
	for _, name := range names {
		text, err := assets.ReadFile("assets/" + name)
		if err != nil {
			panic(err) // the name is a constant
		}
		b.Write(text)
	}
	return strings.ReplaceAll(b.String(), "\r\n", "\n")
}
