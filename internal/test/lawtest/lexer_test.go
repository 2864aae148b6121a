package lawtest

import (
	"fmt"
	"reflect"
	"strings"
)

// A lexing is one way for a %lexer to make a token with a value. The value comes
// from a note of yytext, so the output shows each run of an action and what it saw.
type lexing struct {
	// The text of the token numbered ID is before, yytext and after, where yytext ends in a number.
	before, yytext, after string
	// In rules, VALUE makes the value, SET is its setter, and COUNT counts the token.
	rules string
}

var (
	plainLexing = lexing{yytext: "#ID:", rules: `TOKEN /#ID:\d+/ { COUNT $$ = VALUE }`}
	lexings     = []lexing{
		plainLexing,
		{yytext: "#ID:", rules: `TOKEN /#ID:\d+/ { COUNT yylval.SET(VALUE) }`},
		{yytext: "#ID:", rules: `NAME /#ID:\d+/ { COUNT yycode = TOKEN; yylval.SET(VALUE) }`},
		{yytext: "#ID:", rules: `%skip /#ID:\d+/ { COUNT yylval.SET(VALUE); yycode = TOKEN }`},
		{yytext: "#ID:", rules: `%skip /#ID:\d+/ { COUNT yyscan.Emit(TOKEN); yylval.SET(VALUE) }`},
		{yytext: "#ID:", rules: `TOKEN /#ID:/ { COUNT yyscan.Advance(world.Digits(yyscan.Rest())); $$ = VALUE }`},
		{yytext: "#ID:", rules: `TOKEN /#ID:\d+ / { COUNT yyscan.Advance(-1); $$ = VALUE }`},
		{before: "#ID<", after: ">", rules: `%skip /#ID</ %push(insideID)
	%mode insideID {
		TOKEN /\d+/ { COUNT $$ = VALUE }
		%skip />/ %pop
	}`},
	}
)

// A nameRule is one of the rules of the token that keywords fall back to.
type nameRule struct {
	id      int
	pattern string
	matches func(text string) bool
	build   *constructor // nil if the rule has no action, so that the value is the text
}

func tokenName(s *symbol) string { return fmt.Sprintf("«token %d»", s.id) }

// inventTokens makes the shared keywords, and the first operands: tokens with values, and then the name.
func (in *inventor) inventTokens() {
	for _, literal := range []string{"(", ";", ","} {
		punctuation, soft := in.newKeyword(), in.newKeyword()
		punctuation.text, soft.soft = literal, true
		in.keywords = append(in.keywords, punctuation, soft)
	}
	for i := range 4 {
		token := in.newValueToken(in.randomType())
		if !in.handLexer {
			token.lexing = lexings[(3*in.seed+i)%len(lexings)]
		}
		in.operands = append(in.operands, token)
	}

	in.name = in.newSymbol(nameToken, stringType)
	in.operands = append(in.operands, in.name, in.name)
	if in.handLexer {
		in.nameRules = []nameRule{{matches: func(string) bool { return true }}}
		return
	}
	if in.oneIn(4) {
		in.name.typ = in.randomType()
	}
	for _, r := range []struct{ pattern, prefix string }{{`'\w+`, "'"}, {`c\w*`, "c"}, {`\w+`, ""}} {
		added := nameRule{id: in.newID(), pattern: r.pattern, matches: func(text string) bool { return strings.HasPrefix(text, r.prefix) }}
		if r.prefix != "" || in.name.typ != stringType {
			build := in.constructorOf(in.name.typ)
			added.build = &build
		}
		in.nameRules = append(in.nameRules, added)
	}
}

func (in *inventor) newValueToken(t reflect.Type) *symbol {
	s := in.newSymbol(valueToken, t)
	s.lexing, s.build = plainLexing, in.constructorOf(t)
	return s
}

// emittedPair returns a nonterminal of two tokens that come from one match.
func (in *inventor) emittedPair() *symbol {
	first, second := in.newValueToken(in.randomType()), in.newValueToken(in.randomType())
	if !in.fitsUnion && in.oneIn(2) {
		second = in.newValueToken(first.typ)
	}
	for in.fitsUnion && second.typ == first.typ {
		second = in.newValueToken(in.randomType())
	}
	if first.typ == second.typ { // one member could not hold both values
		in.notMembers[first.typ] = true
	}
	emit := fmt.Sprintf("yyscan.Emit(%s); yylval.«set %d»(%s)", tokenName(first), first.id, first.build.source(fmt.Sprintf("«note»(%d)", first.id)))
	first.lexing, second.lexing.rules = lexing{}, `TOKEN /#ID:\d+/ { COUNT `+emit+`; $$ = VALUE }`
	return in.finish(in.nonterminalOf([]*symbol{first, second}), in.typeAfter(first.typ))
}

// fill replaces the capitals in a piece of a lexing.
func (p *program) fill(piece string, token *symbol, id int, build *constructor) string {
	count, value := "", ""
	if p.countsTokens {
		count = "count++;"
	}
	if build != nil {
		value = build.source(fmt.Sprintf("«note»(%d, yytext)", id))
	}
	return strings.NewReplacer("TOKEN", tokenName(token), "NAME", tokenName(p.name), "ID", fmt.Sprint(token.id),
		"SET", fmt.Sprintf("«set %d»", token.id), "COUNT", count, "VALUE", value).Replace(piece)
}

// lexerBlock returns the %lexer.
func (p *program) lexerBlock() string {
	rules := []string{`%skip / +/`}
	for _, r := range p.nameRules {
		source := "TOKEN /" + r.pattern + "/"
		if r.build != nil {
			source += " { COUNT $$ = VALUE }"
		}
		rules = append(rules, p.fill(source, p.name, r.id, r.build))
	}
	for _, token := range p.tokens {
		if token.lexing.rules != "" {
			rules = append(rules, p.fill(token.lexing.rules, token, token.id, &token.build))
		}
	}
	return "%lexer {\n\t" + strings.Join(rules, "\n\t") + "\n}"
}

// handWrittenLexer returns a lexer in Go. Like the lexers of real projects, it leaves old values in lval.
func (p *program) handWrittenLexer() string {
	setName := fmt.Sprintf("lval.«set %d»(yytext)", p.name.id)
	cases := ""
	for _, token := range p.tokens {
		switch {
		case token.form == valueToken:
			cases += p.fill("\tcase \"#ID\":\n\t\tlval.SET(VALUE)\n\t\treturn TOKEN\n", token, token.id, &token.build)
		case token.soft:
			cases += fmt.Sprintf("\tcase %q:\n\t\t%s\n\t\treturn %s\n", token.text, setName, tokenName(token))
		case token.form == keyword:
			cases += fmt.Sprintf("\tcase %q:\n\t\treturn %s\n", token.text, tokenName(token))
		}
	}
	locate := "_ = column"
	if p.usesColumns {
		locate = "lval.yyloc.FirstColumn = column"
	}
	return `type wordLexer struct{ words world.Words }

func (lx *wordLexer) Error(message world.Text) { «step»(-1, message) }

func (lx *wordLexer) Lex(lval *«prefix»SymType) world.Int {
	yytext, class, column := lx.words.Next()
	` + locate + `
	switch class {
	case "":
		return 0
` + cases + `	}
	` + setName + `
	return ` + tokenName(p.name) + `
}
`
}
