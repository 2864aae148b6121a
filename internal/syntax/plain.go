package syntax

import "slices"

// plainRule reads the next alternative if it is only symbols and perhaps an action, as
// nearly all are, and otherwise returns nil. participle would give the same Rule, but
// takes half of the time to read a large grammar, which an editor does at every key.
func (p *parser) plainRule() (*Rule, Span) {
	tokens, start := p.file.tokens[p.tokens.Cursor():], 1 // they end with EOF
	if tokens[0].Type == Head {
		if start++; !is(&tokens[1], ":") {
			return nil, Span{}
		}
	}
	end := start
	for isSymbol(&tokens[end]) {
		end++
	}
	rule := Rule{Head: tokens[0]}
	if end > start {
		rule.Symbols = slices.Clip(tokens[start:end])
	}
	if tokens[end].Type == Code {
		rule.Action, end = tokens[end], end+1
	}
	if next := &tokens[end]; !is(next, "|") && !is(next, ";") && next.Type != Head {
		return nil, Span{}
	}
	for range end {
		p.tokens.Next()
	}
	return &rule, Span{p.file.SpanOf(tokens[0]).Start, p.file.SpanOf(tokens[end-1]).End}
}
