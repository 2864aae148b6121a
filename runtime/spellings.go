package runtime // if yyWithSpellings

// yySpellings holds, in the order of the tokens, the ways in which each can be written. Those of a
// token are from the index in yySpellingStarts on.

// A yySpelling is a text that is a token in a mode of the lexer. Without a text it stands for a pattern.
type yySpelling struct {
	text     string
	mode     int
	caseless bool
}

const yyAnyMode = -1

// yySpeller is what a lexer implements to say how a keyword is written, where its token has no alias.
type yySpeller interface {
	Spelling(code int) string // "" for a token that has no one text
}

func yyOwnSpelling(lexer yyLexer, code int) string {
	if speller, ok := lexer.(yySpeller); ok && code > 0 {
		return speller.Spelling(code)
	}
	return ""
}

// yySpellingsOf returns those of a token in a mode, and reports whether it has other texts there.
func yySpellingsOf(token, mode int, lexer yyLexer) (spellings []yySpelling, hasOthers bool) {
	if text := yyOwnSpelling(lexer, int(yyCodeOf[token])); text != "" {
		return []yySpelling{{text, mode, true}}, false
	}
	for _, s := range yySpellings[yySpellingStarts[token]:yySpellingStarts[token+1]] {
		switch {
		case s.mode != mode && s.mode != yyAnyMode && mode != yyAnyMode:
		case s.text == "":
			hasOthers = true
		case len(spellings) == 0 || spellings[len(spellings)-1].text != s.text:
			spellings = append(spellings, s)
		}
	}
	return spellings, hasOthers
}
