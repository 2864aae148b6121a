// A regular expression or a division.
%token NAME "name" REGEXP "regexp" GO "go"
%contextual REGEXP "go"
%left '/'
%lexer {
	%skip  /\s+/
	NAME   /[a-z]+/
	REGEXP /\/[^\/\n]+\//
}
%%
s: e | "go" '(' e ')' e ;
e: NAME | REGEXP | '(' e ')' | e '/' e ;
%%
var pieces = []string{"a", "go", "(", ")", "/", "go(a)", " "}
var endings = []string{"a", "/", ")", "(a)", ")a"}
var samples = map[string]string{"name": "x", "regexp": "/;/", "go": "go", "(": "(", ")": ")", "/": "/"}

func isInText(text string) bool { return isUnfinished(text + "\x00") }

func isReadAs(text, offer string) bool {
	switch offer {
	case "go":
		return isValid(text + "go(a)a")
	case "/":
		return !isInText(text + "/")
	}
	return true
}
