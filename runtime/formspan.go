package runtime // if yyWithFormSpans

// yySpan returns the location of an inlined symbol or a form such as x?. It stands for
// the entries of the stack after the one at the index before, up to the one at last.
func yySpan(stack []yySymType, before, last int) (location yyPosition) {
	if last > before {
		location = stack[before+1].yyloc
	}
	yyLocDefault(&location, stack[before:last+1], last-before)
	return location
}

// yySpanOf returns the location of symbols that have their own, and come after an entry of the stack.
// That is for when one is inlined, and is empty or has set its location.
func yySpanOf(before *yySymType, parts ...yyPosition) yyPosition { // if yyWithEmptySpans
	var few [5]yySymType
	rhs := append(few[:0], *before)
	for _, part := range parts {
		rhs = append(rhs, yySymType{yyloc: part})
	}
	return yySpan(rhs, 0, len(parts))
}

// yySetSpan gives those entries a location that an action has chosen, so that the spans around them follow it.
func yySetSpan(stack []yySymType, before, last int, location yyPosition) { // if yyWithSetSpans
	if last > before {
		stack[before+1].yyloc, stack[last].yyloc = location, location
	}
}
