package syntax

import (
	"go/token"
	"slices"
	"strings"
)

// A slip of one character can make the rest of a grammar read as something else.
// The checks here find it where it is, and apply only to text that is wrong anyway.

// startsLine reports whether an offset is in the first column.
func (s *scanner) startsLine(offset int) bool { return offset == 0 || s.text[offset-1] == '\n' }

// reject reports a token that runs up to end. The parser gives up, without a
// second message, on the declaration or the alternative that holds it.
func (s *scanner) reject(end int, message string) {
	s.report(s.offset, message)
	s.take(Mistake, end)
}

// wordEnd returns the offset of the next space or action. A brace right after
// the first character is no action: it was to be quoted.
func (s *scanner) wordEnd() int {
	end := s.offset + 1
	for end < len(s.text) && !isSpace(s.text[end]) && (s.text[end] != '{' || end == s.offset+1) {
		end++
	}
	return end
}

// loneQuote rejects a quotation mark that has no partner. If it ends a word, the
// sign before it is what it was to quote, and no punctuation of the grammar.
func (s *scanner) loneQuote(message string) {
	end, last := s.wordEnd(), len(s.tokens)-1
	if end == s.offset+1 && last >= 1 && s.tokens[last].Type == Other && s.tokens[last].Pos.Offset == s.offset-1 {
		if s.tokens[last-1].Type == Head {
			s.tokens[last-1].Type = Name
		}
		s.tokens = s.tokens[:last]
	}
	s.reject(end, message)
}

// moreGrammarAt reports whether the text at an offset goes on as only a grammar can.
func (s *scanner) moreGrammarAt(offset int) bool {
	start := SkipBlank(s.text, offset)
	end := NameEnd(s.text, start, true)
	rest := s.text[SkipBlank(s.text, end):]
	if end == start {
		return strings.HasPrefix(rest, "|") || strings.HasPrefix(rest, "%%")
	}
	return strings.HasPrefix(rest, ":") && !strings.HasPrefix(rest, "::")
}

// strayMark reports a second %% that more rules follow. If there are no rules
// before it, the first is the one too many.
func (s *scanner) strayMark(end int) {
	blamed := s.offset
	if !s.hasRules && s.tokens[len(s.tokens)-1].Type != Mark {
		blamed = s.mark
	}
	s.report(blamed, "stray %%; one comes before the rules, and one after the last")
	s.offset = end
}

// symbolsAt reports whether the text at an offset is the rest of a rule, and not
// a statement: only symbols, up to an action or a bar.
func (s *scanner) symbolsAt(offset int) bool {
	for offset < len(s.text) {
		end := NameEnd(s.text, offset, false)
		switch c := s.text[offset]; {
		case c == '{', c == '|':
			return true
		case c == '\'':
			end, _ = SkipGoText(s.text, offset)
		case end == offset, c == '$', token.IsKeyword(s.text[offset:end]):
			return false
		}
		offset = SkipBlank(s.text, end)
	}
	return false
}

// unopenedBrace reads a } among the rules. If Go code has been taken for symbols
// since the alternative began, it drops them all, and reports the first sign of it.
func (s *scanner) unopenedBrace() {
	first := len(s.tokens)
	for first > 0 && !s.endsLookBack(&s.tokens[first-1]) {
		first--
	}
	i := slices.IndexFunc(s.tokens[first:], func(t Token) bool {
		return t.Type == Head || t.Type == Name && t.Value[0] == '$' || t.Type == Repeat || t.Type == Other && t.Value != ";"
	})
	if i < 0 {
		s.take(Other, s.offset+1)
		return
	}
	offset, message := s.tokens[first+i].Pos.Offset, "this looks like Go code outside an action; is a { missing before it?"
	for _, t := range s.tokens[first : first+i] {
		if t.Type == Code {
			offset, message = t.Pos.Offset+len(t.Value), "the action ends here, but Go code follows; is a { missing before this }?"
		}
	}
	for len(s.errors) > 0 && s.errors[len(s.errors)-1].Offset >= offset {
		s.errors = s.errors[:len(s.errors)-1]
	}
	s.report(offset, message)
	s.tokens = s.tokens[:first]
	s.take(Mistake, s.offset+1)
}

// endsLookBack reports whether a token comes before an alternative, and is no part
// of Go's := or ||, or else is an earlier } that closed nothing.
func (s *scanner) endsLookBack(t *Token) bool {
	switch rest := s.text[t.Pos.Offset:]; {
	case is(t, ":"):
		return !strings.HasPrefix(rest, ":=")
	case is(t, "|"):
		return !strings.HasPrefix(rest, "||") && s.text[t.Pos.Offset-1] != '|'
	}
	return t.Type == Mark || t.Value == "}" && t.Type != Code
}

// maxGroupDepth bounds the recursion of everything that reads groups.
const maxGroupDepth = 100

// matchParentheses rejects each ( that its rule does not close.
func (s *scanner) matchParentheses() {
	var open []*Token
	giveUp := func(message string) {
		if len(open) > 0 {
			s.report(open[0].Pos.Offset, message)
		}
		for _, t := range open {
			t.Type, t.Value = Mistake, "?" // participle would take it by its value
		}
		open = nil
	}
	const unclosed = "this ( never closes; as a token, write it in quotes: '('"
	for i := range s.tokens {
		switch t := &s.tokens[i]; {
		case is(t, "("):
			if open = append(open, t); len(open) > maxGroupDepth {
				s.refuse(t.Pos.Offset, maxGroupDepth, "groups inside one another")
				return
			}
		case is(t, ")") && len(open) > 0:
			open = open[:len(open)-1]
		case is(t, ";"), t.Type == Head, t.Type == Mark:
			giveUp(unclosed)
		}
	}
	if !s.truncated {
		giveUp(unclosed)
	}
}

// cutAt reports an error that explains all that was found after it.
func (s *scanner) cutAt(offset int, message string) {
	s.tokens = slices.DeleteFunc(s.tokens, func(t Token) bool { return t.Pos.Offset >= offset })
	s.errors = slices.DeleteFunc(s.errors, func(e Error) bool { return e.Offset > offset })
	s.report(offset, message)
}

// findOpenComment reports a comment that lacks its end, and so runs on to that
// of another, over the only rules of a name that is in use.
func (s *scanner) findOpenComment() {
	if len(s.overruns) == 0 {
		return
	}
	defined, _ := s.census()
	needed := map[string]bool{}
	for _, t := range s.tokens {
		if t.Type == Name && t.Pos.Offset > s.mark && !defined[t.Value] {
			needed[t.Value] = true
		}
	}
	for _, comment := range s.overruns {
		for line := range strings.Lines(comment.Value) {
			if name, _, ok := strings.Cut(line, ":"); ok && needed[strings.TrimSpace(name)] {
				s.cutAt(comment.Pos.Offset, "this comment runs on over the rules of "+strings.TrimSpace(name)+"; is its */ missing?")
				s.truncated = true
				return
			}
		}
	}
}

// mendFirstColumn looks at each name that begins a line among the rules, and is
// neither a token nor the left side of a rule. It was meant to be such a left
// side, or it begins the Go code after the rules.
func (s *scanner) mendFirstColumn() {
	isSuspect := func(t Token) bool { return t.Type == Name && t.Pos.Offset > s.mark && s.startsLine(t.Pos.Offset) }
	if !s.inRules || !slices.ContainsFunc(s.tokens, isSuspect) {
		return
	}
	defined, uses := s.census()
	written := s.tokens
	s.tokens = make([]Token, 0, len(written))
	for i := 0; i < len(written); i++ {
		switch t := written[i]; {
		case !isSuspect(t) || defined[t.Value] || strings.HasSuffix(t.Value, "_list") && i+1 < len(written) && is(&written[i+1], "("):
			s.tokens = append(s.tokens, t)
		case s.hasRules && slices.Contains([]string{"func", "type", "var", "const", "import"}, t.Value):
			s.cutAt(t.Pos.Offset, "missing %% line; it must come between the rules and Go code")
			return
		case uses[t.Value] > 1 && !s.truncated:
			s.report(t.Pos.Offset, "expected : after "+t.Value+" to begin a rule")
			s.add(Head, t.Pos.Offset, t.Value)
			s.add(Other, t.Pos.Offset, ":")
			s.add(Mistake, t.Pos.Offset, "")
			defined[t.Value] = true
			// What stands in the colon's place is the same slip, and gets no error of its own.
			if i+1 < len(written) && (is(&written[i+1], ";") || written[i+1].Type == Mistake && written[i+1].Value == "->") {
				i++
				s.errors = slices.DeleteFunc(s.errors, func(e Error) bool { return e.Offset == written[i].Pos.Offset })
			}
		default:
			s.tokens = append(s.tokens, t)
		}
	}
}

// census returns the names that may be tokens or have rules, and how often each name occurs.
func (s *scanner) census() (defined map[string]bool, uses map[string]int) {
	defined, uses = map[string]bool{"error": true}, map[string]int{}
	declaresTokens := false
	for _, t := range s.tokens {
		switch t.Type {
		case Directive:
			declaresTokens = !slices.Contains([]string{"%type", "%nterm", "%start", "%prec", "%empty", "%expect", "%expect-rr", "%inline", "%describe", "%contextual"}, t.Value)
		case Mark:
			declaresTokens = false
		case Head:
			defined[t.Value], declaresTokens = true, false
		case Name:
			uses[t.Value]++
			defined[t.Value] = defined[t.Value] || declaresTokens
		}
	}
	return defined, uses
}
