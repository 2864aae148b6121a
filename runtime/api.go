package runtime

var (
	// yyDebug, from 1 to 4, traces ever more of a parse on standard output.
	yyDebug = 0

	// yyErrorVerbose makes a syntax error name the unexpected token.
	yyErrorVerbose = yyWithVerbose

	// yyMaxDepth is how many entries the stack may hold. Deeper input fails.
	yyMaxDepth = 1000000
)

// yyLexer supplies the tokens and receives the errors.
type yyLexer interface {
	Lex(lval *yySymType) int
	Error(s string)
	yySampleMethods // replaced by the lexer's methods
}

// yyParser parses one input at a time.
type yyParser interface {
	Parse(yylex yyLexer, yyParams ...yySampleParam) int
	Lookahead() int
}

// yyParserImpl is the yyParser. Its zero value is ready for use.
type yyParserImpl struct {
	lval  yySymType
	stack [yyInitialStackSize]yySymType
	char  int
}

// yyNewParser returns a parser that can be used again and again.
func yyNewParser() yyParser {
	return &yyParserImpl{}
}

// yyParse parses the tokens of yylex with a new parser.
func yyParse(yylex yyLexer, yyParams ...yySampleParam) int {
	yyrcvr, yyLval := yyFreshParser()
	return yyrcvr.yyParseFrom(yylex, yyLval, 0, nil, yyParams...)
}

// Parse returns 0 if it reaches the end of the input, and 1 if it gives up.
func (yyrcvr *yyParserImpl) Parse(yylex yyLexer, yyParams ...yySampleParam) int {
	return yyrcvr.yyParseFrom(yylex, &yyrcvr.lval, 0, nil, yyParams...)
}

// Lookahead returns the code of the token that has been read and not yet
// shifted, or -1 if there is none.
func (yyrcvr *yyParserImpl) Lookahead() int {
	return yyrcvr.char
}
