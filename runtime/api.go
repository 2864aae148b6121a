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
}

// yyParser parses one input at a time.
type yyParser interface {
	Parse(yyLexer) int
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
func yyParse(yylex yyLexer) int {
	return yyNewParser().Parse(yylex)
}

// Parse returns 0 if it reaches the end of the input, and 1 if it gives up.
func (yyrcvr *yyParserImpl) Parse(yylex yyLexer) int {
	return yyrcvr.yyParseFrom(yylex, 0, nil)
}

// Lookahead returns the code of the token that has been read and not yet
// shifted, or -1 if there is none.
func (yyrcvr *yyParserImpl) Lookahead() int {
	return yyrcvr.char
}
