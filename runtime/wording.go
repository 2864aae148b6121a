package runtime // if yyWithExact

import (
	__yyfmt__ "fmt"
	__yysort__ "sort"
)

// yySpell returns a token as messages have it. yyQuoted marks those whose alias is
// their spelling, like "==" or "if", which get the quotes that '+' has.
func yySpell(t yyTerminal) string {
	switch last := len(t.Name) - 1; {
	case yyQuoted[yyTokenNumber(t.Code)]:
		return "'" + t.Name + "'"
	case last > 1 && t.Name[0] == '"' && t.Name[last] == '"':
		return "'" + t.Name[1:last] + "'"
	}
	return t.Name
}

// begins returns the index on the stack at which the rule that shifts the token
// began. yyLongestItems has, for each state, the most symbols before a dot.
func (c *yyCandidate) begins() int {
	if c.token == yyEofCode {
		return 0
	}
	return c.depth - int(yyLongestItems[c.state])
}

// likelierThan puts first the tokens that close or continue what is open. After
// "[1" the rule of ']' began earliest. That of ',' began at the 1, as did that of
// '+', but more has to be reduced before it.
func (c *yyCandidate) likelierThan(other *yyCandidate) bool {
	if c.begins() != other.begins() {
		return c.begins() < other.begins()
	}
	return c.reductions > other.reductions
}

// yyByLikelihood returns the candidates in that order.
func yyByLikelihood(candidates []yyCandidate) []yyCandidate {
	c := append([]yyCandidate(nil), candidates...)
	__yysort__.SliceStable(c, func(i, j int) bool { return c[i].likelierThan(&c[j]) })
	// A separator reads best before the bracket that closes its list.
	if len(c) > 2 && c[0].begins() < c[1].begins() && c[1].likelierThan(&c[2]) {
		c[0], c[1] = c[1], c[0]
	}
	return c
}

// yyExpecting words the candidates, or only the likeliest of many.
func yyExpecting(candidates []yyCandidate) (text string) {
	const most, shown = 12, 8
	words, _ := yyDescribe(candidates)
	if len(words) > most {
		words, counts := yyDescribe(yyByLikelihood(candidates))
		others := len(candidates)
		for i, word := range words[:shown] {
			text, others = text+", "+word, others-counts[i]
		}
		return __yyfmt__.Sprintf(", expecting %s or one of %d other tokens", text[len(", "):], others)
	}
	for i, word := range words {
		switch {
		case i == 0:
			text = ", expecting "
		case i == len(words)-1:
			text += " or "
		default:
			text += ", "
		}
		text += word
	}
	return text
}

// yyDescribe returns the words for some tokens, and how many each stands for.
func yyDescribe(candidates []yyCandidate) (words []string, counts []int) {
	wordFor := map[int]string{}
	for _, c := range candidates {
		wordFor[c.token] = yySpell(yyTerminalOf(c.token, int(yyCodeOf[c.token])))
		if yyWithHelp && c.word != "" {
			wordFor[c.token] = c.word
		}
	}
	yyPutDescriptions(wordFor, candidates) // if yyWithDescriptions
	index := map[string]int{}
	for _, c := range candidates {
		word := wordFor[c.token]
		if _, ok := index[word]; !ok {
			index[word], words, counts = len(words), append(words, word), append(counts, 0)
		}
		counts[index[word]]++
	}
	return words, counts
}
