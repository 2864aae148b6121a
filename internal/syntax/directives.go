package syntax

// directives lists those that gaur knows, the common ones first, each with the
// form to show when it is written wrongly.
var directives = []struct{ name, form string }{
	{"%token", `%token <tag> NAME number "alias" ...`},
	{"%type", "%type <tag> name ..."},
	{"%left", "%left TOKEN ..."},
	{"%right", "%right TOKEN ..."},
	{"%nonassoc", "%nonassoc TOKEN ..."},
	{"%prec", "%prec TOKEN, after the symbols of a rule"},
	{"%union", "%union { members }"},
	{"%start", "%start name ..."},
	{"%empty", "%empty, as the right side of a rule"},
	{"%define", "%define variable value"},
	{"%expect", "%expect number"},
	{"%expect-rr", "%expect-rr number"},
	{"%precedence", "%precedence TOKEN ..."},
	{"%code", "%code { Go declarations }"},
	{"%locations", "%locations"},
	{"%loctype", "%loctype Type"},
	{"%nterm", "%nterm <tag> name ..."},
	{"%initial-action", "%initial-action { Go statements }"},
	{"%rule", "%rule name(A, B) <tag> : alternatives ;"},
	{"%inline", "%inline name ..."},
	{"%fallback", "%fallback NAME KEYWORD ..."},
	{"%contextual", "%contextual TOKEN ..."},
	{"%describe", `%describe "text" symbol ...`},
	{"%lexer", "%lexer { TOKEN /pattern/ %push(mode) { action } ... }"},
	{"%tree", "%tree"},
	{"%glr-parser", "%glr-parser"},
	{"%after-reduce", "%after-reduce { Go statements }"},
	{"%parse-param", "%parse-param {name Type}"},
	{"%error", `%error TOKEN ... : "message"`},
	{"%error-verbose", "%error-verbose"},
	{"%avoid-insert", "%avoid-insert TOKEN ..."},
	{"%struct", "%struct { members }"},
	{"%term", "%term <tag> NAME ..."},
	{"%binary", "%binary TOKEN ..."},
}

func directiveNames(yield func(string) bool) {
	for _, d := range directives {
		if !yield(d.name) {
			return
		}
	}
}

// directiveForm returns how a directive is written, or "" for an unknown one.
func directiveForm(name string) string {
	for _, d := range directives {
		if d.name == name {
			return d.form
		}
	}
	return ""
}

// Advice says what to use in place of a Bison directive that has no meaning in
// Go. It returns "" for any other directive.
func Advice(directive string) string {
	switch directive {
	case "%destructor":
		return "Go collects discarded values, so remove it"
	case "%printer":
		return "remove it, and set yyDebug to trace a parse"
	case "%lex-param", "%param":
		return "keep the lexer's parameters in its struct, and use %parse-param for those of actions"
	case "%pure-parser":
		return "every Go parser is reentrant, so remove it"
	case "%name-prefix":
		return "use %define api.prefix {name}, or the -p flag"
	case "%output", "%file-prefix", "%fixed-output-files":
		return "name the output with the -o flag"
	case "%defines", "%header":
		return "Go needs no header file, so remove it"
	case "%verbose":
		return "the report is written by default, and the -v flag names it"
	case "%debug":
		return "remove it, and set yyDebug to trace a parse"
	case "%no-lines":
		return "use the -l flag"
	case "%token-table":
		return "yyToknames always holds the tokens' names, so remove it"
	case "%language", "%skeleton", "%require", "%yacc":
		return "gaur writes one kind of parser, so remove it"
	case "%nondeterministic-parser":
		return "use %glr-parser"
	case "%dprec", "%merge":
		return "where several readings parse, %glr-parser takes the shift, or else the earlier rule"
	case "%default-prec", "%no-default-prec":
		return "a rule has the precedence of its last token; use %prec to give it another"
	}
	return ""
}
