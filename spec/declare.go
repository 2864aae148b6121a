package spec

import (
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

var associativities = map[string]Assoc{
	"%left": Left, "%right": Right, "%nonassoc": NonAssoc, "%binary": NonAssoc, "%precedence": Unordered,
}

func isTokenList(list *syntax.SymbolList) bool {
	return list.Directive.Value == "%token" || list.Directive.Value == "%term"
}

func isPrecedenceList(list *syntax.SymbolList) bool {
	_, ok := associativities[list.Directive.Value]
	return ok
}

// declareSymbols takes in the declarations that name symbols.
func (r *reader) declareSymbols() {
	r.symbols = newSymbolTable()
	var lists []*syntax.SymbolList
	for _, d := range r.tree.Declarations {
		if d.Symbols != nil && !isMarkList(d.Symbols) {
			lists = append(lists, d.Symbols)
		}
	}
	r.findTokenNames(lists)
	aliases := r.findAliases(lists)

	level := 0
	for _, d := range r.tree.Declarations {
		switch {
		case d.Start != nil:
			r.declareStart(d.Start)
		case d.Symbols != nil && !isMarkList(d.Symbols):
			if isPrecedenceList(d.Symbols) {
				level++
			}
			r.declareList(d.Symbols, level, aliases)
		}
	}
}

func (r *reader) findTokenNames(lists []*syntax.SymbolList) {
	for _, list := range lists {
		if isTokenList(list) || isPrecedenceList(list) {
			for _, e := range list.Entries {
				if isTokenList(list) || !r.isHead(e.Symbol.Value) {
					r.symbols.declaredTokens[e.Symbol.Value] = true
				}
			}
		}
	}
}

// findAliases returns the entries that are aliases, each of the one before it.
//
// goyacc reads a string of one rune as a token of its own and refuses a longer
// one, so a single longer one shows that all of them are meant as aliases. To
// Bison they always are.
func (r *reader) findAliases(lists []*syntax.SymbolList) map[*syntax.SymbolEntry]bool {
	var pairs [][2]*syntax.SymbolEntry
	meant := false
	for _, list := range lists {
		for i := 1; isTokenList(list) && i < len(list.Entries); i++ {
			token, alias := list.Entries[i-1], list.Entries[i]
			if alias.Symbol.Type == syntax.String && (token.Symbol.Type == syntax.Name || token.Symbol.Type == syntax.Literal) {
				pairs = append(pairs, [2]*syntax.SymbolEntry{token, alias})
				meant = meant || utf8.RuneCountInString(r.unquote(alias.Symbol.Value)) > 1
			}
		}
	}
	if !meant && !r.foreign {
		r.warnOfTwoTokens(pairs)
	}
	if !meant && !r.isForBison() {
		return nil
	}
	entries := map[*syntax.SymbolEntry]bool{}
	for _, pair := range pairs {
		name, alias := pair[0].Symbol.Value, pair[1].Symbol
		text := r.unquote(alias.Value)
		if owner, ok := r.symbols.aliases[text]; ok && owner != name {
			r.refusef(r.foreign, r.pos(alias), "%s is already the alias of %s", alias.Value, owner)
		} else if text == "" {
			r.errorf(r.pos(alias), "the alias %s is not a Go string with something in it", alias.Value)
		} else {
			r.symbols.aliases[text] = name
		}
		entries[pair[1]] = true
	}
	return entries
}

func (r *reader) declareList(list *syntax.SymbolList, level int, aliases map[*syntax.SymbolEntry]bool) {
	directive := list.Directive.Value
	if directive == "%type" && len(list.Entries) > 0 && !present(list.Entries[0].Tag) {
		r.refusef(r.foreign, r.pos(list.Directive), "%%type needs a tag, as in %%type <member> name")
	}
	var tag Tag
	var last *symbol
	for _, e := range list.Entries {
		pos := r.pos(e.Symbol)
		switch {
		case present(e.Tag):
			tag, r.tagged = r.readTag(e.Tag.Value, r.pos(e.Tag)), true
			continue
		case aliases[e]:
			r.setAlias(last, e.Symbol)
		case r.isDescription(last, e.Symbol) && (directive == "%type" || directive == "%nterm"):
			continue
		default:
			last = r.symbolFor(e.Symbol)
			r.setTag(last, tag, pos)
		}
		switch {
		case last.Name == "$accept":
			r.errorf(pos, "$accept is the generator's own symbol")
		case directive == "%nterm" && last.isToken:
			r.errorf(pos, "%s is a token, so %%nterm cannot declare it", last.Name)
		case directive == "%avoid-insert" && !last.isToken:
			r.errorf(pos, "%%avoid-insert takes tokens, and %s is none%s", last.Name, r.hint(last.Name, r.symbols.definedNames(true)))
		case directive == "%avoid-insert":
			last.AvoidInsert = true
		case isPrecedenceList(list) && !last.isToken:
			r.errorf(pos, "%s takes tokens, and %s is a nonterminal; to rank its rules, rank their tokens and %%inline it, or use %%prec", directive, last.Name)
		case isPrecedenceList(list) && last.Precedence.Level != 0:
			r.errorf(pos, "%s already has a precedence, from line %d", e.Symbol.Value, last.Precedence.Pos.Line)
		case isPrecedenceList(list):
			last.Precedence = Precedence{Level: level, Assoc: associativities[directive], Pos: pos}
		}
		if present(e.Number) {
			r.setCode(last, e.Number)
		}
	}
	if directive == "%avoid-insert" && !r.g.Settings.Repair {
		r.errorf(r.pos(list.Directive), "%%avoid-insert has no effect without %%define parse.repair")
	}
}

// isDescription reports whether word is a string that only describes the
// nonterminal before it, as some forks of goyacc allow.
func (r *reader) isDescription(last *symbol, word syntax.Token) bool {
	return last != nil && !last.isToken && word.Type == syntax.String && utf8.RuneCountInString(r.unquote(word.Value)) != 1
}

func (r *reader) setAlias(s *symbol, alias syntax.Token) {
	switch {
	case r.symbols.aliases[r.unquote(alias.Value)] != s.Name: // reported already
	case s.Alias == "":
		s.Alias = alias.Value
	case s.Alias != alias.Value:
		r.refusef(r.foreign, r.pos(alias), "%s already has the alias %s", s.Name, s.Alias)
	}
}

func (r *reader) setTag(s *symbol, tag Tag, pos Pos) {
	switch {
	case tag.IsZero():
	case s.Tag.IsZero():
		s.Tag = tag
	case !r.requireSameTag(s.Tag, tag):
		r.errorf(pos, "%s already has the tag %s, from line %d", s.Name, describeTag(s.Tag), s.Tag.Pos.Line)
	}
}

func (r *reader) setCode(s *symbol, number syntax.Token) {
	if !s.isToken {
		r.errorf(r.pos(number), "%s is a nonterminal, and only a token has a number", s.Name)
		return
	}
	s.Code, s.codePos = r.integer(number), r.pos(number)
}

// declareStart follows goyacc, where a later %start replaces an earlier one,
// until a line with several names shows that several are meant.
func (r *reader) declareStart(start *syntax.Start) {
	if len(r.starts) == 1 && len(start.Symbols) == 1 {
		r.starts = nil
	}
	for _, word := range start.Symbols {
		r.symbolFor(word.Token)
		r.starts = append(r.starts, word.Token)
	}
}
