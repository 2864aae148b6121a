package runtime // if yyWithFallback

// yyFallBack returns the token that a lookahead is to be read as. A keyword that
// cannot come next becomes the token that yyFallbacks gives for it, if that can.
func yyFallBack(frames []yyFrame, token int) int {
	name := int(yyFallbacks[token])
	if name == 0 {
		return token
	}
	if _, fits := yyTry(frames, token); fits {
		return token
	}
	if _, fits := yyTry(frames, name); fits {
		return name
	}
	return token
}
