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

// yySpanFromEmpty is yySpan for symbols that come after an inlined empty one, which has no entry.
func yySpanFromEmpty(stack []yySymType, before, last int) yyPosition { // if yyWithEmptySpans
	rhs := [...]yySymType{stack[before], stack[before], stack[last]}
	if rhs[1].yyloc = yySpan(stack, before, before); last == before {
		return rhs[1].yyloc
	}
	return yySpan(rhs[:], 0, 2)
}

// yySetSpan gives those entries a location that an action has chosen, so that the spans around them follow it.
func yySetSpan(stack []yySymType, before, last int, location yyPosition) { // if yyWithSetSpans
	if last > before {
		stack[before+1].yyloc, stack[last].yyloc = location, location
	}
}
