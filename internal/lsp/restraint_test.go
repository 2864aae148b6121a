package lsp_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestOnlyWhatTheClientSupportsIsSent(t *testing.T) {
	const literals = `"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}`
	for capabilities, want := range map[string]string{
		`{}`: "offered false, sent false, preferred false",
		`{"codeAction": {"isPreferredSupport": true}}`:                   "offered false, sent false, preferred false",
		`{"codeAction": {` + literals + `}}`:                             "offered true, sent true, preferred false",
		`{"codeAction": {` + literals + `, "isPreferredSupport": true}}`: "offered true, sent true, preferred true",
	} {
		for text, at := range map[string]string{"%%\ne: e '+' e | 'x';": "e: ^e", "%token NUMBER\n%%\ne: NUMBR;": "^NUMBR"} {
			var server struct {
				Capabilities struct{ CodeActionProvider bool }
			}
			c := openWith(t, text, capabilities, &server)
			actions := string(c.request("textDocument/codeAction", c.at(c.find(at))).Result)
			got := fmt.Sprintf("offered %v, sent %v, preferred %v", server.Capabilities.CodeActionProvider, actions != "[]", strings.Contains(actions, "isPreferred"))
			c.expect(capabilities+" on "+text, got, want)
		}
	}
	c := openWith(t, danglingElse, `{}`, nil)
	d := c.explained()[0]
	if d.RelatedInformation != nil || !strings.Contains(d.Message, "\nor ") {
		t.Errorf("the rival should be in the message alone: %+v", d)
	}
}

func TestRenameKeepsTheGrammarWhole(t *testing.T) {
	const text = `%{
package p
func helper() {}
%}
%define api.value.type union
%token <string> WORD
%type <any> top
%rule table(K) <map[K]int> : K { $$ = nil } ;
%%
top: table(WORD) separated_list(',', item) { $$ = $1 } ;
item: WORD ;
`
	c := open(t, text)
	for _, test := range [][3]string{
		{"(^K)", "Key", strings.NewReplacer("(K)", "(Key)", "[K]", "[Key]", ": K", ": Key").Replace(text)},
		{"^item:", "func", strings.ReplaceAll(text, "item", "func")},
		{"(^K)", "func", "func is a keyword of Go"},
		{"(^K)", "a-b", "the name a-b would break line 8: "},
		{"(^K)", "int", "the name int would change what the grammar means"},
		{"^table(K)", "separated_list", "the name separated_list would "},
		{"^WORD", "helper", "the grammar's code declares helper"},
		{"^WORD", "init", "no constant can be called init"},
		{"^WORD", "main", "a constant called main does not compile"},
		{"^WORD", "len", "the token's constant would hide Go's own len"},
		{"^WORD", "yyParse", "names such as yyParse are the parser's own"},
	} {
		if got := c.renamed(test[0], test[1]); !strings.HasPrefix(got, test[2]) {
			t.Errorf("%s to %s: got %s, want %s", test[0], test[1], got, test[2])
		}
	}
	// An error elsewhere does not stand in the way.
	c = open(t, text+"broken: missing ;\n")
	c.expect("beside an error", c.renamed("^item:", "entry"), strings.ReplaceAll(c.text, "item", "entry"))
	c.expect("a change of meaning beside an error", c.renamed("(^K)", "int"), "the name int would change what the grammar means")

	c = open(t, "%token N a.b\n%lexer {\n%fragment digit /[0-9]/\nN /{digit}+/\n}\n%%\ns: N a.b ;\n")
	c.expect("a fragment", c.renamed("^digit /", "figure"), strings.ReplaceAll(c.text, "digit", "figure"))
	c.expect("a name that a pattern takes for text", c.renamed("^digit /", ".x"), "the name .x would change what the grammar means")
	c.expect("a token that gains a constant", c.renamed("^a.b\n", "len"), "the token's constant would hide Go's own len")
}

func TestRenameKeepsTheTagOfAnUnusedRule(t *testing.T) {
	c := open(t, "%define api.value.type union\n%rule list(X, Y) <[]ast.Pair[X, int]>: X Y { $$ = nil } ;\n%rule other(Z) <bool>: Z ;\n%%\ns: 'x' ;\n")
	for _, name := range []string{"int", "ast"} {
		c.expect(name, c.renamed("^Y)", name), "the tag <[]ast.Pair[X, int]> has the name "+name+" already")
	}
	c.expect("a dot", c.renamed("(^X,", "a.b"), "a.b is no Go identifier, and the parameter stands in the tag <[]ast.Pair[X, int]>")
	for _, name := range []string{"a.b", "Pair", "bool"} {
		c.expect(name, c.renamed("^Y)", name), strings.ReplaceAll(c.text, "Y", name))
	}
}

func TestRenameReachesDirectivesThatAreSkipped(t *testing.T) {
	c := open(t, "%destructor { free($$); } <item> item WORD\n%token WORD\n%printer { show(item); } WORD item\n%%\nitem: WORD[word] ;\n")
	c.expect("a token", c.renamed("^WORD[", "NAME"), strings.ReplaceAll(c.text, "WORD", "NAME"))
	c.expect("a nonterminal", c.renamed("^item:", "entry"), strings.NewReplacer(" item", " entry", "item:", "entry:").Replace(c.text))
}

func TestRenameKeepsTheShapeOfATree(t *testing.T) {
	c := open(t, `%tree
%token N M
%lexer { N /a/ M /b/ }
%rule after(X) <Token>: X M { $$ = $M } ;
%inline suffix
%%
e: N[callee] '(' -> Call | N[callee] '{' M? -> Call | N[name] ';' -> Call
	| '!' after(leaf)[last] suffix[end] -> Last ;
leaf: N -> Leaf ;
suffix: '.' N[member] -> Dot | ':' N[member] '!' -> Dot | ',' M[index] -> Dot ;
`)
	for _, test := range [][2]string{
		{"^callee] '('", "function"}, {"^callee] '('", "name"}, {"^callee] '{'", "name"}, {"^name]", "callee"},
		{"^member] '!'", "index"}, {"(^X)", "Token"},
	} {
		c.expect(test[0], c.renamed(test[0], test[1]), "the name "+test[1]+" would change what the grammar means")
	}
	for marked, old := range map[string]string{"^name]": "name", "(^X)": "X", "^leaf:": "leaf", "^suffix:": "suffix", "^last]": "last", "^index]": "index"} {
		c.expect(marked, c.renamed(marked, "other"), strings.ReplaceAll(c.text, old, "other"))
	}
	c.expect("a field of another node", c.renamed("^last]", "index"), strings.ReplaceAll(c.text, "last", "index"))
}

func TestCommentsSilenceWarnings(t *testing.T) {
	c := open(t, "%token A // gaur:ignore unused-token\n%token B\n%%\ns: 'x' ; // gaur:ignore typo\n")
	var got []string
	for _, d := range c.diagnostics() {
		got = append(got, c.show(d.Range)+" "+d.Code)
	}
	c.expect("diagnostics", strings.Join(got, ", "), "2:B unused-token, 4:// gaur:ignore typo bad-ignore")
}
