package runtime // if yyWithDescriptions

import __yysort__ "sort"

// A yyDescription is what %describe calls a symbol. In yyDescriptions those with the most tokens come first.
type yyDescription struct {
	text   string
	tokens []int32 // those that the symbol can begin with
	states []int32 // those in which it can begin, perhaps after empty rules
}

func yyContains(sorted []int32, number int32) bool {
	i := __yysort__.Search(len(sorted), func(i int) bool { return sorted[i] >= number })
	return i < len(sorted) && sorted[i] == number
}

// beginsWith reports whether a candidate may be the first token of the symbol.
func (d *yyDescription) beginsWith(c *yyCandidate) bool {
	if !yyContains(d.tokens, int32(c.token)) {
		return false
	}
	for _, state := range c.bases {
		if yyContains(d.states, state) {
			return true
		}
	}
	return c.bases == nil && yyContains(d.states, c.base)
}

// yyPutDescriptions changes the word for each token to a description, where its symbol can begin and all its tokens can come.
func yyPutDescriptions(wordFor map[int]string, candidates []yyCandidate) { // if yyWithExact
	isDescribed := map[int32]bool{}
	for i := range yyDescriptions {
		d, applies := &yyDescriptions[i], false
		for j := range candidates {
			applies = applies || d.beginsWith(&candidates[j])
		}
		for _, token := range d.tokens {
			applies = applies && wordFor[int(token)] != ""
		}
		for _, token := range d.tokens {
			if applies && !isDescribed[token] {
				wordFor[int(token)], isDescribed[token] = d.text, true
			}
		}
	}
}

// yyDescriptionsOf returns those of the symbols that a candidate may begin.
func yyDescriptionsOf(c *yyCandidate) (texts []string) { // if yyWithComplete
	for i := range yyDescriptions {
		if yyDescriptions[i].beginsWith(c) {
			texts = append(texts, yyDescriptions[i].text)
		}
	}
	return texts
}
