// Strings with interpolation.
%token NAME "name" TEXT "text"
%lexer {
	%skip /\s+/
	NAME  /[a-z]+/
	'"'   %push(string)
	'}'   %pop
	%mode string {
		TEXT /[^"{]+/
		'{'  %push(initial)
		'"'  %pop
	}
}
%%
value: NAME | '"' (TEXT | '{' value '}')* '"' | '(' value ')' ;
%%
var pieces = []string{"a", " ", "\"", "{", "}", "(", ")"}
var endings = []string{"a", "\"", "}", ")"}
var samples = map[string]string{"name": "x", "\"": "\"", "}": "}", "(": "(", ")": ")"}

func isInText(text string) bool { return isUnfinished(text + "\x00") }

func isReadAs(string, string) bool { return true }
