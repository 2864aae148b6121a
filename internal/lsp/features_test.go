package lsp_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
)

const calc = `%{ package calc %}
%union { n int; name string }
%token <n> NUM "number"
%token <name> 𝒳 ARROW "=>"
%left '+' MINUS
%type <n> expr term sign
%inline sign
%rule pair(A) <A> : A ',' A { $$ = $A@2 } ;
%lexer {
	%fragment digit /[0-9]/
	NUM /{digit}+/ %push(rest)
	%mode rest { ARROW %pop }
}
%%
expr[sum]: term
	| /* 😀 é */ expr[left] '+' term { $sum = $left + $term; _ = @term.FirstLine /* $term */ }
	| expr MINUS term { $$ = $1 - $3 }
	;
term: sign NUM { $$ = $<n>2 }
	| '(' 𝒳*[names] "=>" pair(expr) ')' { $$ = len($2) + $4 }
	;
sign: %empty | '-' { $$ = -1 } ;
`

// eachLineEnd runs a test on calc with each kind of line end.
func eachLineEnd(t *testing.T, test func(c *client)) {
	for _, end := range []string{"\n", "\r\n", "\r"} {
		t.Run(fmt.Sprintf("%q", end), func(t *testing.T) { test(open(t, strings.ReplaceAll(calc, "\n", end))) })
	}
}

func (c *client) locations(method string, params object) string {
	c.Helper()
	var list []protocol.Location
	c.call("textDocument/"+method, params, &list)
	var places []string
	for _, l := range list {
		places = append(places, c.show(l.Range))
	}
	return strings.Join(places, " ")
}

func (c *client) hover(marked string) string {
	c.Helper()
	var h protocol.Hover
	c.call("textDocument/hover", c.at(c.find(marked)), &h)
	return h.Contents.Value
}

func (c *client) completions(marked string) (labels []string, replaced string) {
	c.Helper()
	var list protocol.CompletionList
	c.call("textDocument/completion", c.at(c.find(marked)), &list)
	for _, item := range list.Items {
		labels, replaced = append(labels, item.Label), c.text[c.offset(item.TextEdit.Range.Start):c.offset(item.TextEdit.Range.End)]
	}
	return labels, replaced
}

func TestDefinition(t *testing.T) {
	eachLineEnd(t, func(c *client) {
		for marked, want := range map[string]string{
			"'+' te^rm": "19:term", "'+' term^": "19:term", "^$term;": "19:term", "@te^rm": "19:term", "$le^ft": "16:left", "$s^um": "15:sum",
			"expr ^MINUS": "5:MINUS", `] "=^>"`: "4:ARROW", "^𝒳*": "4:𝒳", "^pair(expr)": "8:pair", "$^A": "8:A", "^NUM /": "3:NUM",
			"$^4": "20:pair(expr)", "%type ^<n>": "2:n", "{di^git}": "10:digit", "(^rest)": "12:rest", "/* $t^erm": "", "^%%": "",
		} {
			c.expect(marked, c.locations("definition", c.at(c.find(marked))), want)
		}
		c.expect("declaration", c.locations("declaration", c.at(c.find("^term:"))), "6:term")
	})
}

func TestReferences(t *testing.T) {
	eachLineEnd(t, func(c *client) {
		c.expect("ARROW", c.locations("references", c.at(c.find("^ARROW"))), `4:ARROW 4:"=>" 12:ARROW 20:"=>"`)
		params := c.at(c.find("^term:"))
		c.expect("term", c.locations("references", params), "6:term 15:term 16:term 16:term 16:term 17:term 19:term")
		params["context"] = object{"includeDeclaration": false}
		c.expect("uses of term", c.locations("references", params), "6:term 15:term 16:term 16:term 16:term 17:term")
	})
}

// renamed returns the text after a rename, or the message of its error.
func (c *client) renamed(marked, newName string) string {
	params := c.at(c.find(marked))
	params["newName"] = newName
	if m := c.request("textDocument/rename", params); m.Error != nil {
		return m.Error.Message
	}
	var edit protocol.WorkspaceEdit
	c.call("textDocument/rename", params, &edit)
	return c.edited(edit.Changes[uri])
}

func TestRename(t *testing.T) {
	eachLineEnd(t, func(c *client) {
		replaced := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(c.text) }
		for _, test := range [][3]string{
			{"^term:", "factor", replaced("/* $term", "/* $term", "term", "factor")},
			{"^term:", "a-b", replaced("/* $term", "/* $term", "$term", "$[a-b]", "@term", "@[a-b]", "term", "a-b")},
			{"^expr MINUS", "é", replaced("expr", "é")},
			{"$^left", "names", replaced("[left]", "[names]", "$left", "$names")},
			{"^ARROW", "TO", replaced("ARROW", "TO")},
			{"(^A)", "T", replaced("(A) <A> : A ',' A", "(T) <T> : T ',' T", "$A", "$T")},
			{"^term:", "expr", "there is a nonterminal expr already, on line 6"},
			{"^term:", "left", "there is a label left already, on line 16"},
			{"$^left", "sum", "there is a label sum already, on line 15"},
			{"^term:", "1x", `"1x" is not a name`},
			{"^NUM", "func", "func is no Go identifier, so the token would lose its constant"},
			{"^'+'", "PLUS", "a literal or an alias is the token's own text, and cannot be renamed"},
		} {
			c.expect(test[0]+" to "+test[1], c.renamed(test[0], test[1]), test[2])
		}
	})
}

func TestHover(t *testing.T) {
	eachLineEnd(t, func(c *client) {
		for marked, want := range map[string]string{
			"^expr MINUS": "nonterminal expr\nType: int, in the member n\nFIRST: \"number\" '(' '-'\nShortest sentence: \"number\"",
			"^sign NUM":   "nonterminal sign\nType: int, in the member n\nFIRST: '-' %empty\nShortest sentence: %empty",
			"expr ^MINUS": "token MINUS\nPrecedence: %left, level 1, from line 5",
			"- $^3":       "$3 is the value of term\nType: int, in the member n",
			"len(^$2)":    "$2 is the value of 𝒳*\nType: []string",
			"^$left":      "$left is the value of expr\nType: int, in the member n",
			"@^term":      "@term is the location of term",
			"$^$ = -1":    "$$ is the value of sign\nType: int, in the member n",
			"le^n(":       "",
		} {
			c.expect(marked, c.hover(marked), want)
		}
	})
}

func TestInlayHints(t *testing.T) {
	eachLineEnd(t, func(c *client) {
		var hints []protocol.InlayHint
		c.call("textDocument/inlayHint", c.whole(), &hints)
		var got []string
		for _, h := range hints {
			end := c.offset(h.Position)
			got = append(got, c.text[end-1:end]+" "+h.Label)
		}
		c.expect("hints", strings.Join(got, ", "), "1 expr: int, 3 term: int, 2 NUM: int, 2 𝒳*: []string, 4 pair(expr): int")
	})
}

func TestDocumentSymbols(t *testing.T) {
	eachLineEnd(t, func(c *client) {
		var symbols []protocol.DocumentSymbol
		c.call("textDocument/documentSymbol", c.whole(), &symbols)
		var got []string
		for _, s := range symbols {
			got = append(got, fmt.Sprint(c.show(s.SelectionRange), "-", s.Range.End.Line+1))
		}
		c.expect("outline", strings.Join(got, " "), "3:NUM-3 4:𝒳-4 4:ARROW-4 5:MINUS-5 8:pair-8 15:expr-18 19:term-21 22:sign-22")
	})
}

func TestSemanticTokens(t *testing.T) {
	c := connect(t)
	var server struct {
		Capabilities struct {
			SemanticTokensProvider struct{ Legend struct{ TokenTypes []string } }
		}
	}
	c.call("initialize", object{}, &server)
	c.text = "%token <t> 𝒳 1 /* 😀\r\n*/\r\n%%\r\ns: 𝒳+[x] 'é' { f($x, \"$1\") }"
	c.notify("textDocument/didOpen", object{"textDocument": object{"uri": uri, "text": c.text}})
	var tokens protocol.SemanticTokens
	c.call("textDocument/semanticTokens/full", c.whole(), &tokens)
	var got []string
	var at protocol.Position
	for t := range slices.Chunk(tokens.Data, 5) {
		if t[0] > 0 {
			at.Character = 0
		}
		at = protocol.Position{Line: at.Line + t[0], Character: at.Character + t[1]}
		text := c.show(protocol.Range{Start: at, End: protocol.Position{Line: at.Line, Character: at.Character + t[2]}})
		got = append(got, text+" "+server.Capabilities.SemanticTokensProvider.Legend.TokenTypes[t[3]])
	}
	c.expect("tokens", strings.Join(got, ", "), "1:%token keyword, 1:<t> type, 1:𝒳 enumMember, 1:1 number, 1:/* 😀 comment, 2:*/ comment, 3:%% keyword, "+
		"4:s function, 4:𝒳 enumMember, 4:+ operator, 4:x variable, 4:'é' string, 4:$x variable")
}

func TestCompletion(t *testing.T) {
	for _, test := range []struct{ after, typed, replaced, has, lacks string }{
		{"sign NUM^", " te", "te", "term", "te"},
		{"sign NUM^", " ", "", "separated_list", "A"},
		{"sign NUM^", " %prec ", "", "MINUS", "term"},
		{"sign NUM^", " %pr", "%pr", "%prec", "term"},
		{"%inline sign^", "\n%", "%", "%token", "%skip"},
		{"%inline sign^", "\n%token <na", "na", "name", "term"},
		{"%inline sign^", "\n%define api.p", "api.p", "api.prefix", "term"},
		{"%push(rest)^", "\n%sk", "%sk", "%skip", "%token"},
		{"%push(rest)^", "\nMINUS %push(", "", "rest", "term"},
		{"$$ = $1 -^", " $", "", "term", "sign"},
		{"$$ = $1 -^", " $<", "", "name", "term"},
		{"$$ = $1 -^", " te", "", "", "term"},
		{"]: term^", " 𝒳[id] { $$ = $i", "i", "id", "𝒳"},
		{"]: term^", " // te", "", "", "term"},
	} {
		c := open(t, calc)
		at := c.find(test.after)
		c.replace(at, at, test.typed)
		labels, replaced := c.completions(c.text[:at] + test.typed + "^")
		if test.has != "" && !slices.Contains(labels, test.has) || slices.Contains(labels, test.lacks) || replaced != test.replaced {
			t.Errorf("%q: got %v in place of %q", test.typed, labels, replaced)
		}
	}
}

func TestHalfTypedText(t *testing.T) {
	for _, typed := range []string{" { $$ = $1 +", " { if $1 > 0 {", " { // note", " { f(`", " /* note", " (", " '", " <", " %pr", " undefined", "\n=======\n"} {
		c := open(t, calc)
		at := c.find("]: term^")
		c.replace(at, at, typed)
		if len(c.diagnostics()) == 0 {
			t.Errorf("%q is no error", typed)
		}
		line := c.position(c.find("^term:")).Line + 1
		c.expect(typed, c.locations("definition", c.at(c.find("]: ^term"))), fmt.Sprint(line, ":term"))
		c.expect(typed, c.hover("^$left"), "$left is the value of expr\nType: int, in the member n")
		c.expect(typed, c.renamed("^term:", "t"), strings.NewReplacer("/* $term", "/* $term", "term", "t").Replace(c.text))
	}
}

func TestFormatting(t *testing.T) {
	c := open(t, "\uFEFF%token  𝒳\r\n%%\r\ns:𝒳")
	var edits []protocol.TextEdit
	c.call("textDocument/formatting", c.whole(), &edits)
	c.expect("formatted", c.edited(edits), "\uFEFF%token 𝒳\r\n\r\n%%\r\n\r\ns: 𝒳\r\n")

	c.replace(len(c.text), len(c.text), " {\r\n")
	c.expect("with a syntax error", string(c.request("textDocument/formatting", c.whole()).Result), "null")
}
