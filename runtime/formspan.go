package runtime // if yyWithFormSpans

// yySpan returns the location of a form such as x?, which stands for the symbols of
// a rule after the one numbered before, up to the one numbered last. The
// rule's $0 is at the index zero.
func yySpan(stack []yySymType, zero, before, last int) (location yyPosition) {
	if last > before {
		location = stack[zero+before+1].yyloc
	}
	yyLocDefault(&location, stack[zero+before:zero+last+1], last-before)
	return location
}
