package spec

import (
	"cmp"
	"fmt"
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/tree"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
)

// Under %tree a token without a tag can have a Token as its value. The lexer does not make
// that. Where it may be needed, the token is read as an inlined form,
//
//	NAME': NAME { $$ = yyTokenAt(yylex, @1.Start, @1.End, NAME, "") }
//
// so it is right for a token from any source: %fallback, Emit or a repair.

// asToken returns that form of a symbol.
func (r *reader) asToken(s *symbol, span Span) *symbol {
	if s.wraps != nil {
		return s
	}
	form, isNew := r.form("token"+keyOf(s), s.Name, span, true)
	if !isNew {
		return form
	}
	form.Alias, form.Tag, form.wraps, form.isPunctuation = s.Alias, Tag{Type: tree.TokenType, Pos: span.Start}, s, !r.hasPattern(s) && !r.hasOwnValue(s)
	if !s.isShorthand() || !s.inlined {
		r.supplyAction(r.addChoice(form, span, partsOf(span, s)), r.tokenAction(partsOf(span, s), "@1"))
		return form
	}
	for _, choice := range s.choices { // so that each knows its code
		if a := r.addChoice(form, span, choice.parts); len(a.parts) > 0 {
			r.supplyAction(a, r.tokenAction(a.parts, "@$"))
		}
	}
	return form
}

// tokenAction returns the code that makes a Token of some symbols, which are at a location.
// It has a code if just one token has matched, as "is" may in "is" "not"?.
func (r *reader) tokenAction(parts []part, location string) string {
	var tokens []*symbol
	var spellings []string
	for _, p := range parts {
		if s := p.symbol.bare(); s.isToken {
			tokens, spellings = append(tokens, s), append(spellings, r.spellingOf(s))
		}
	}
	tokenAt := func(code int, spelling string) string {
		return fmt.Sprintf("$$ = yyTokenAt(yylex, %s.Start, %[1]s.End, %d, %q)", location, code, spelling)
	}
	if len(parts) == 1 && len(tokens) == 1 {
		return tokenAt(tokens[0].Code, spellings[0])
	}
	code := tokenAt(0, strings.Join(spellings, " "))
	for i, p := range parts {
		alone, s := "", p.symbol.bare()
		if s.isFlag && s.choices[1].parts[0].symbol.isToken {
			s = s.choices[1].parts[0].symbol
		}
		switch {
		case len(tokens) > 1, len(tokens) == 1 && !p.symbol.bare().isToken:
		case s.isToken:
			alone = tokenAt(s.Code, r.spellingOf(s))
		case s.Tag.Type == tree.TokenType:
			alone = fmt.Sprint("$$ = $", i+1)
		}
		if alone != "" {
			code += fmt.Sprintf("; if @%d.Start == %s.Start && @%[1]d.End == %[2]s.End && @%[1]d.Start < @%[1]d.End { %[3]s }", i+1, location, alone)
		}
	}
	return code
}

// spellingOf returns the text of a token that has only one, or "".
func (r *reader) spellingOf(token *symbol) string {
	if r.aliasIsSpelling(token) {
		return cmp.Or(r.unquote(token.Name), r.unquote(token.Alias))
	}
	return r.unquote(token.Name)
}

// bare returns the symbol without that form.
func (s *symbol) bare() *symbol { return cmp.Or(s.wraps, s) }

// isWeak reports whether a symbol's value says no more than which keywords or signs are there.
func (s *symbol) isWeak() bool { return s.isFlag || s.isPunctuation }

// hasPattern reports whether a symbol is a token with a name, and a pattern in the %lexer.
func (r *reader) hasPattern(s *symbol) bool {
	return s.isToken && !isQuoted(s.Name) && slices.ContainsFunc(r.lexerRulesOf(s), func(rule *syntax.LexerRule) bool { return present(rule.Pattern) })
}

// isKeyword reports whether a token is sure to say no more than that it is there: it is a literal,
// or the lexer matches it by its alias and gives it no value. A tree loses no value by a guess.
func (r *reader) isKeyword(token *symbol) bool {
	hasAction := slices.ContainsFunc(r.lexerRulesOf(token), func(rule *syntax.LexerRule) bool { return present(rule.Action) })
	return !hasAction && (isQuoted(token.Name) || r.types.hasLexer && token.Alias != "" && !r.hasPattern(token))
}

func (r *reader) lexerRulesOf(token *symbol) []*syntax.LexerRule {
	if r.types.lexerRules == nil {
		r.types.lexerRules = map[string][]*syntax.LexerRule{}
		var note func(block *syntax.LexerBlock)
		note = func(block *syntax.LexerBlock) {
			for _, item := range block.Items {
				if item.Mode != nil {
					note(item.Mode.Block)
				} else if item.Rule != nil {
					name := r.spelling(item.Rule.Token)
					r.types.lexerRules[name] = append(r.types.lexerRules[name], item.Rule)
					for _, other := range r.codesSetIn(item.Rule) {
						if s := r.symbols.bySpelling[other]; s != nil && s.Alias == "" {
							r.types.lexerRules[other] = append(r.types.lexerRules[other], item.Rule)
						}
					}
				}
			}
		}
		for _, d := range r.tree.Declarations {
			if d.Lexer != nil {
				note(d.Lexer)
			}
		}
	}
	return r.types.lexerRules[token.Name]
}

// codesSetIn returns the names that a token's rule assigns to yycode. Its pattern is theirs too.
func (r *reader) codesSetIn(rule *syntax.LexerRule) (names []string) {
	if rule.Token.Type != syntax.Name {
		return nil
	}
	words := slices.Collect(gosource.Tokens(rule.Action.Value))
	for i := 2; i < len(words); i++ {
		if words[i-1].Kind == token.ASSIGN && words[i].Kind == token.IDENT && r.isOwnVariable(words[i-2].Text, "code") {
			names = append(names, words[i].Text)
		}
	}
	return names
}

// areTokens reports whether some alternatives are single tokens that make a Token, as they do unless all have one tag.
func (r *reader) areTokens(sequences [][]part) bool {
	differ, anyHasOwn := false, false
	for _, parts := range sequences {
		if len(parts) != 1 || !parts[0].symbol.bare().isToken && (parts[0].symbol.Tag.Type != tree.TokenType || parts[0].symbol.mayBeAbsent() || r.types.signs[parts[0].symbol.Name] || r.picksToken(parts[0].symbol)) {
			return false
		}
		s := parts[0].symbol
		differ = differ || s.Tag.Type == tree.TokenType || !r.sameTag(s.Tag, sequences[0][0].symbol.Tag)
		anyHasOwn = anyHasOwn || r.hasOwnValue(s)
	}
	return differ || !anyHasOwn && len(sequences) > 0
}

// keywordWithTag returns the number, from 1, of the one token in an alternative that has a tag, or 0.
func (r *reader) keywordWithTag(a *alternative, tag Tag) (number int) {
	for i, p := range a.parts {
		if p.symbol.isToken && !tag.IsZero() && r.sameTag(p.symbol.Tag, tag) {
			if number > 0 {
				return 0
			}
			number = i + 1
		}
	}
	return number
}

// isWholeToken reports whether an alternative of only keywords and signs gives its text as the Token of its left side.
// Beside '(' NAME ')', the alternative '*' does, and neither ';' nor '(' ')'.
func (r *reader) isWholeToken(a *alternative, lhs *symbol) bool {
	return !r.picksToken(lhs) || len(a.parts) == 1 && a.parts[0].symbol.isToken && !r.onlyPartsItems(a.parts[0].symbol)
}

// separatorNames are those of tokens that usually have no spelling in the grammar.
var separatorNames = []string{"NEWLINE", "NL", "EOL", "INDENT", "DEDENT", "SEMI", "SEMICOLON", "COMMA"}

// onlyPartsItems reports whether a token is a comma, a semicolon, a line end or indentation.
func (r *reader) onlyPartsItems(token *symbol) bool {
	if spelling := r.spellingOf(token); spelling != "" {
		return slices.Contains([]string{",", ";", "\n", "\r", "\r\n"}, spelling)
	}
	return slices.Contains(separatorNames, strings.ToUpper(token.Name))
}

// picksToken reports whether a symbol may pass on a value from among other tokens, as '(' NAME ')' does.
func (r *reader) picksToken(s *symbol) bool {
	return r.types.picks[s.Name] && !s.isShorthand() || s.isShorthand() && s.wraps == nil && slices.ContainsFunc(s.choices, func(a *alternative) bool {
		return a.passes > 0 && r.picksIn(a, a.passes)
	})
}

func (r *reader) picksIn(a *alternative, passed int) bool {
	return len(a.parts) > 1 || r.picksToken(a.parts[passed-1].symbol)
}

// flagged returns the symbol of which an option says only whether it is there, or nil. The option may be in parentheses.
func (s *symbol) flagged() *symbol {
	switch {
	case s.isFlag:
		return s.choices[1].parts[0].symbol
	case s.isShorthand() && len(s.choices) == 1 && len(s.choices[0].parts) == 1:
		return s.choices[0].parts[0].symbol.flagged()
	}
	return nil
}

// hasOneText reports whether a group is just a row of tokens.
func (s *symbol) hasOneText() bool {
	return len(s.choices) == 1 && !slices.ContainsFunc(s.choices[0].parts, func(p part) bool { return !p.symbol.isToken })
}

func (s *symbol) mayBeAbsent() bool {
	return s.isShorthand() && slices.ContainsFunc(s.choices, func(a *alternative) bool { return len(a.parts) == 0 })
}

// makeTokens makes each alternative of a group a Token, if they are single tokens, and reports whether they are.
func (r *reader) makeTokens(sequences [][]part) bool {
	if r.types == nil || len(sequences) < 2 || !r.areTokens(sequences) {
		return false
	}
	for _, parts := range sequences {
		if p := &parts[0]; p.symbol.isToken {
			p.symbol = r.asToken(p.symbol, p.span)
		}
	}
	return true
}

// completeGroup deals with the alternatives of a group that have only keywords and signs, where others have a value.
func (r *reader) completeGroup(group *symbol) {
	group.whyNoValue = ""
	for _, a := range group.choices {
		switch {
		case a.passes > 0 || len(a.parts) == 0:
		case r.keywordWithTag(a, group.Tag) > 0:
			a.passes = r.keywordWithTag(a, group.Tag)
		case group.Tag.Type == tree.TokenType:
			if a.givesZero = !r.isWholeToken(a, group) || r.hasError(a); !a.givesZero {
				r.supplyAction(a, r.tokenAction(a.parts, "@$"))
			}
		default:
			group.partial, a.givesZero = group.Tag, true
		}
	}
}
