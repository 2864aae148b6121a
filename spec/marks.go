package spec

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax"
)

// The directives here say more about symbols that are declared or have rules
// elsewhere. They are read apart, so that they do not change the symbols' order.

func isMarkList(list *syntax.SymbolList) bool {
	return slices.Contains([]string{"%inline", "%fallback", "%describe", "%contextual"}, list.Directive.Value)
}

// marked yields the words of each list that has a directive.
func (r *reader) marked(directive string) (lists []*syntax.SymbolList) {
	for _, d := range r.tree.Declarations {
		if d.Symbols != nil && d.Symbols.Directive.Value == directive {
			if slices.ContainsFunc(d.Symbols.Entries, func(e *syntax.SymbolEntry) bool { return present(e.Tag) || present(e.Number) }) {
				r.errorf(r.pos(d.Symbols.Directive), "%s takes no tags and no numbers", directive)
			} else {
				lists = append(lists, d.Symbols)
			}
		}
	}
	return lists
}

// readInlines must run before the rules are read.
func (r *reader) readInlines() {
	r.inlinedTemplates = map[string]bool{}
	for _, list := range r.marked("%inline") {
		for _, e := range list.Entries {
			name, pos := e.Symbol.Value, r.pos(e.Symbol)
			switch {
			case r.templates[name] != nil:
				r.inlinedTemplates[name] = true
			case r.isHead(name):
				r.symbolFor(e.Symbol).inlined = !r.symbolFor(e.Symbol).isToken
			case !r.tree.Skipped[name] && !r.tree.Truncated:
				r.errorf(pos, "%%inline takes nonterminals, and %s has no rules%s", name, r.hint(name, r.headNames))
			}
		}
	}
}

// checkInlinesUsed warns of the %inline nonterminals that expansion has never come to.
// They leave no trace in the Grammar, so no later check can.
func (r *reader) checkInlinesUsed() {
	for _, s := range r.symbols.nonterminals {
		if s.inlined && !s.isForm && !s.unrolled && len(s.choices) > 0 && len(r.errors) == 0 {
			r.warnf("unreachable", s.choices[0].Pos, "the nonterminal %s is unreachable: no start symbol leads to it", s.Name)
		}
	}
}

func (r *reader) headNames(yield func(string) bool) {
	for _, written := range r.tree.Rules {
		if written.Head.Type == syntax.Head && !yield(written.Head.Value) {
			return
		}
	}
}

// lookUp returns the symbol that a word names, or reports that there is none.
func (r *reader) lookUp(word syntax.Token) *symbol {
	name := r.spelling(word)
	s := r.symbols.bySpelling[name]
	if s == nil && !r.tree.Skipped[name] {
		r.errorf(r.pos(word), "%s is not a symbol of the grammar%s", name, r.hint(name, r.symbols.definedNames(false)))
	}
	return s
}

// readFallbacks must run once the symbols have their numbers.
func (r *reader) readFallbacks() {
	isTarget := map[*symbol]bool{}
	for _, list := range r.marked("%fallback") {
		if len(list.Entries) < 2 {
			r.errorf(r.pos(list.Directive), "%%fallback needs a token and then the keywords that may be read as it")
			continue
		}
		var target *symbol
		for i, e := range list.Entries {
			switch s, pos := r.lookUp(e.Symbol), r.pos(e.Symbol); {
			case s == nil:
			case !s.isToken || s.id <= Unknown:
				r.errorf(pos, "%%fallback takes the grammar's own tokens, and %s is none", s.Name)
			case r.g.Symbols[s.id].Fallback != End:
				r.errorf(pos, "%s already falls back to %s", s, r.g.Name(r.g.Symbols[s.id].Fallback))
			case i == 0:
				target, isTarget[s] = s, true
			case isTarget[s]:
				r.errorf(pos, "%s is what other tokens fall back to, so it cannot fall back itself", s)
			case target != nil:
				r.g.Symbols[s.id].Fallback = target.id
			}
		}
	}
}

// readContextuals must run once the symbols have their numbers.
func (r *reader) readContextuals() {
	details := detail.Of(r.g)
	for _, list := range r.marked("%contextual") {
		if len(list.Entries) == 0 {
			r.errorf(r.pos(list.Directive), "%%contextual needs the tokens that the lexer is to match only where the parser can take them")
		}
		for _, e := range list.Entries {
			switch s := r.lookUp(e.Symbol); {
			case s == nil || r.g.Lexer == nil:
			case !s.isToken || s.id <= Unknown:
				r.errorf(r.pos(e.Symbol), "%%contextual takes the grammar's own tokens, and %s is none", s.Name)
			case !slices.Contains(r.lexerTokens, s):
				r.errorf(r.pos(e.Symbol), "%s has no rule in the %%lexer and no spelling, so it cannot be %%contextual", s.Name)
			case details.Contextual == nil:
				details.Contextual = map[int32]bool{int32(s.id): true}
			default:
				details.Contextual[int32(s.id)] = true
			}
		}
	}
}

// readDescriptions must run once the symbols have their numbers.
func (r *reader) readDescriptions() {
	for _, list := range r.marked("%describe") {
		if len(list.Entries) < 2 || list.Entries[0].Symbol.Type != syntax.String || r.unquote(list.Entries[0].Symbol.Value) == "" {
			r.errorf(r.pos(list.Directive), `%%describe needs a text and then symbols, as in %%describe "a value" value`)
			continue
		}
		for _, e := range list.Entries[1:] {
			if s := r.lookUp(e.Symbol); s != nil && !r.incomplete {
				r.g.Settings.Descriptions = append(r.g.Settings.Descriptions, Description{r.unquote(list.Entries[0].Symbol.Value), leaders(s, map[*symbol]bool{})})
				detail.Of(r.g).Described = append(detail.Of(r.g).Described, r.placesOf(s))
			}
		}
	}
}

// placesOf returns where a symbol stands in the rules, even if it is inlined there.
func (r *reader) placesOf(s *symbol) (places []detail.Place) {
	for id, rule := range r.rules {
		for dot, other := range rule.rhs {
			if other == s {
				places = append(places, detail.Place{Rule: int32(id), Dot: int32(dot)})
			}
		}
		for _, use := range rule.inlined {
			if use.symbol == s {
				places = append(places, detail.Place{Rule: int32(id), Dot: int32(use.start)})
			}
		}
	}
	return places
}

// leaders returns s or, if it is inlined, what its alternatives begin with.
func leaders(s *symbol, seen map[*symbol]bool) (ids []SymbolID) {
	if !s.inlined {
		return []SymbolID{s.id}
	}
	seen[s] = true
	for _, a := range s.choices {
		for _, p := range a.parts {
			if !seen[p.symbol] {
				ids = append(ids, leaders(p.symbol, seen)...)
			}
			if p.midRule == nil && !slices.ContainsFunc(p.symbol.choices, func(c *alternative) bool { return len(c.parts) == 0 }) {
				break
			}
		}
	}
	return ids
}
