package runtime // if yyWithTokens

// A yyToken is a token that has to wait: one that an action of the lexer has emitted,
// that the parser has read ahead, or that a repair has inserted.
type yyToken struct {
	code, number int
	value        yySymType // with its location
	start, end   int       // if yyWithScanner

	text string // if yyWithHelp

	hasValue bool     // if yyWithHooks
	source   yySource // if yyWithTokenValues

	// A search at a conflict may have decided how a keyword is read; see yyChooser.
	search int  // if yyWithGLRFallback
	asName bool // if yyWithGLRFallback
}
