// Keywords, strings, and comments that begin like an operator.
%token NAME "name" STRING "string" IF "if" END "end"
%lexer {
	%skip  /\s+/
	%skip  /\/\*[^*]*\*/
	NAME   /\pL+/
	STRING /"[^"\n]*"/
}
%%
s: %empty | s "if" NAME "end" | s STRING | s '/' '/' ;
%%
var pieces = []string{"i", "f ", "é", " ", " e", "\"", "/", "*"}
var endings = []string{"f", "nd", " end", " x", "\"", "/", "*"}
var samples = map[string]string{"if": "if", "end": "end", "name": "x", "string": `""`, "/": "/"}

func isInText(text string) bool {
	return isValid(text+"\x00*") || isUnfinished(text+"\x00*")
}

func isReadAs(string, string) bool { return true }
