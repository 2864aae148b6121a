package lsp_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

const danglingElse = `%token IF THEN ELSE X
%%
stmt: X
	| IF X THEN stmt {
		println()
	}
	| IF X THEN stmt ELSE stmt
	;
`

// explained returns the diagnostics once they have their examples.
func (c *client) explained() []protocol.Diagnostic {
	for {
		list := c.diagnostics()
		if slices.ContainsFunc(list, func(d protocol.Diagnostic) bool { return strings.Contains(d.Message, "Example") }) {
			return list
		}
	}
}

func (c *client) codeActions(marked string) (actions []protocol.CodeAction) {
	c.call("textDocument/codeAction", c.at(c.find(marked)), &actions)
	return actions
}

func TestCleanGrammar(t *testing.T) {
	c := open(t, "%expect 1\n"+danglingElse)
	c.expect("diagnostics", fmt.Sprint(c.diagnostics()), "[]")
}

func TestConflictIsOnBothRules(t *testing.T) {
	c := open(t, danglingElse)
	var got []string
	for _, d := range c.explained() {
		got = append(got, c.show(d.Range)+" against "+c.show(d.RelatedInformation[0].Location.Range))
		if d.Severity != protocol.SeverityError || d.Code != "conflict" || !strings.Contains(d.Message, "\nExample: IF X THEN IF X THEN X • ELSE X\n") {
			t.Errorf("got %+v", d)
		}
	}
	c.expect("rules", strings.Join(got, "; "), "4:| IF X THEN stmt against 7:| IF X THEN stmt ELSE stmt; 7:| IF X THEN stmt ELSE stmt against 4:| IF X THEN stmt")
}

func TestConflictsUnderAWrongExpect(t *testing.T) {
	c := open(t, "%expect 0\n%%\ns: a | b;\na: 'x';\nb: 'x';")
	var got []string
	for _, d := range c.explained() {
		got = append(got, fmt.Sprint(c.show(d.Range), " ", d.Code, " ", d.Severity))
	}
	c.expect("diagnostics", strings.Join(got, ", "), "1:%expect expect 1, 4:a: 'x' conflict 2, 5:b: 'x' conflict 2, 5:b: 'x' never-reduced 2")
}

func TestConflictFixes(t *testing.T) {
	for _, onRule := range []string{"THEN ^stmt {", "^ELSE stmt"} {
		c := open(t, strings.ReplaceAll(danglingElse, "\n", "\r\n"))
		c.expect("elsewhere", fmt.Sprint(c.codeActions("^%token")), "[]")
		actions := c.codeActions(onRule)
		if len(actions) == 0 || len(actions[0].Diagnostics) == 0 {
			t.Fatalf("got %v", actions)
		}
		c.replace(0, len(c.text), c.edited(actions[0].Edit.Changes[uri]))
		c.expect(actions[0].Title, fmt.Sprint(c.diagnostics()), "[]")
		c.expect("line ends", fmt.Sprint(strings.Count(c.text, "\r\n")), fmt.Sprint(strings.Count(c.text, "\n")))
	}
}

func TestSpellingFixes(t *testing.T) {
	text := strings.Replace(calc, "%inline", "%define api.entry-points\n%define parse.error \"verbose\"\n%inline", 1)
	for _, test := range [][2]string{
		{"'+' term", "'+' te^mr"}, {"%left", "%le^tf"}, {"$left", "^$lfet"}, {"@term.", "@te^mr."}, {"$<n>2", "$<^N>2"},
		{`] "=>"`, `] "=^>>"`}, {"pair(expr)", "^piar(expr)"}, {"api.entry-points", "api.entry-pio^nts"}, {`"verbose"`, `"ver^bos"`}, {"%pop", "%po^pp"},
		{"{digit}", "{di^gti}"}, {"(rest)", "(re^ts)"},
	} {
		c := open(t, strings.Replace(text, test[0], strings.Replace(test[1], "^", "", 1), 1))
		actions := c.codeActions(test[1])
		if len(actions) != 1 {
			t.Errorf("%s: got %v for %v", test[1], actions, c.diagnostics())
			continue
		}
		c.expect(actions[0].Title, c.edited(actions[0].Edit.Changes[uri]), text)
		c.expect("elsewhere", fmt.Sprint(c.codeActions("^%union")), "[]")
	}
}

// TestAgreesWithCheck compares the server with gaur check, which it runs in a way of its own.
func TestAgreesWithCheck(t *testing.T) {
	texts := []string{calc, "%glr-parser\n%%\ns: a 'x' 'y' | b 'x' 'z'; a: 'a'; b: 'a';", "%glr-parser\n%%\ne: e e | 'a';", "%%\ne: e e %expect 2 | 'a';"}
	for _, file := range testkit.Textbook(t) {
		texts = append(texts, file.Text)
	}
	for _, text := range texts {
		result, err := check.Run(context.Background(), "test.y", []byte(text), check.Review, "")
		if err != nil {
			t.Fatal(err)
		}
		got, want := map[string]bool{}, map[string]bool{}
		add := func(set map[string]bool, code, message string) {
			if code == check.CodeConflict {
				message = "" // the server says more
			}
			set[code+" "+message] = true
		}
		for _, d := range result.Diagnostics {
			add(want, d.Code, d.Message)
		}
		c, next := open(t, text), (*client).diagnostics
		if want[check.CodeConflict+" "] {
			next = (*client).explained
		}
		for _, d := range next(c) {
			add(got, d.Code, d.Message)
		}
		c.expect(text, fmt.Sprint(got), fmt.Sprint(want))
	}
}
