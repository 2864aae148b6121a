// Conflicts that only a later token settles, with a token that only one side can take.
%glr-parser
%expect-rr 1
%token NAME "name" SHIFT ">>" AS "as"
%contextual ">>"
%fallback NAME "as"
%lexer {
	%skip /\s+/
	NAME  /[a-z]+/
}
%%
s: left '<' NAME '>' '>' | right '<' ">>" NAME | right '<' NAME "as" | '>' '>'? | NAME NAME? '!' | %empty ;
left: '(' ;
right: '(' ;
%%
var pieces = []string{"(<", "(", "x", " a", "as", ">", "<", "!"}
var endings = []string{"<", "x", "s", ">", ">>", "!"}
var samples = map[string]string{"name": "x", "(": "(", "<": "<", ">": ">", ">>": ">>", "as": "as", "!": "!"}

func isInText(string) bool { return false }

// Where a name can come "as" is one, and where two of '>' can, so is ">>".
func isReadAs(text, offer string) bool {
	return offer != "as" && offer != ">>" || offer == "as" && isValid(text+"as") && !isValid(text+"x") || offer == ">>" && isValid(text+">>x")
}
