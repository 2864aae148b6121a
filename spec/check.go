package spec

import (
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax"
)

// isUndefined reports whether s is a name that is no token and has no rules, or
// one whose declaration was lost to a syntax error.
func (r *reader) isUndefined(s *symbol) bool {
	return !s.isToken && !s.hasRules && !r.isHead(s.Name) || r.tree.Skipped[s.Name]
}

// isHead reports whether a name is the left side of some rule, read yet or not.
func (r *reader) isHead(name string) bool {
	if r.heads == nil {
		r.heads = map[string]bool{}
		for _, written := range r.tree.Rules {
			r.heads[written.Head.Value] = true
		}
	}
	return r.heads[name]
}

// checkWhole makes the checks that need all of the grammar.
func (r *reader) checkWhole() {
	if !r.tree.Truncated {
		r.checkDefinitions()
		r.nameEndOfInput()
		r.checkTokenCodes()
	}
	if r.otherCode != (Pos{}) && len(r.g.Warnings) == 0 { // or else it is plain that no parser can be generated
		r.refusef(true, r.otherCode, "this code is not Go, so the grammar can only be studied")
	}
}

// checkDefinitions reports nonterminals that have no rules, or none that ends.
func (r *reader) checkDefinitions() {
	if len(r.tree.Rules) == 0 {
		if len(r.tree.Skipped) == 0 && len(r.tree.Errors) == 0 {
			r.errorf(r.pos(r.tree.Mark), "the grammar has no rules")
		}
		return
	}
	r.checkStarts()
	for _, s := range r.symbols.nonterminals {
		switch {
		case s.hasRules, r.tree.Skipped[s.Name], r.templates[s.Name] != nil:
		case s.firstUse != Pos{}:
			r.errorf(s.firstUse, "%s is not a declared token and has no rules%s", s.Name, r.hint(s.Name, r.symbols.definedNames(false)))
		default:
			r.refusef(r.foreign, s.Pos, "%s is declared as a nonterminal but has no rules%s", s.Name, r.hint(s.Name, r.symbols.definedNames(false)))
		}
	}
	if !r.incomplete {
		r.checkProductive()
		r.checkInlinesUsed()
	}
}

func (r *reader) checkStarts() {
	if len(r.starts) == 0 && len(r.errors) == 0 {
		r.errorf(r.pos(r.tree.Mark), "the grammar has no start symbol, as all its nonterminals are %%inline")
	}
	seen := map[*symbol]bool{}
	entries := map[string]string{"Parse": "the method Parse"}
	details := detail.Of(r.g)
	claim := func(entry, what string) {
		if r.g.Lexer != nil {
			entries[entry+"String"] = "the function that parses " + what + " text"
		}
		if details.Reader {
			entries[entry+"Reader"] = "the function that parses " + what + " reader"
		}
		if details.Complete && r.g.Lexer != nil {
			entries[entry+"Tokens"] = "the function that completes " + what + " list of tokens"
		}
	}
	claim("Parse", "a")
	for _, word := range r.starts {
		s := r.use(word)
		if s.isToken && word.Type != syntax.Head {
			r.errorf(r.pos(word), "the start symbol %s is a token; it must be a nonterminal", s.Name)
		} else if seen[s] {
			r.errorf(r.pos(word), "%s is already a start symbol", s.Name)
		} else if s.inlined {
			r.errorf(r.pos(word), "the start symbol %s cannot be %%inline", s.Name)
		} else if owner := entries[s.EntryPoint()]; owner != "" && (r.g.Settings.EntryPoints || len(r.starts) > 1) {
			r.refusef(r.analysis, r.pos(word), "the entry point of %s would be %s, which clashes with %s; rename it", s.Name, s.EntryPoint(), owner)
		}
		seen[s], entries[s.EntryPoint()] = true, "that of "+s.Name
		claim(s.EntryPoint(), s.Name+" from a")
	}
}

// checkProductive reports the nonterminals that derive no string of tokens
// because they recurse for ever. Those that only need such a one are not to blame.
func (r *reader) checkProductive() {
	waiting := make([]int, len(r.rules)) // symbols in each rule that are not yet known to
	uses := map[*symbol][]int{}
	var ready []*symbol
	for i := 1; i < len(r.rules); i++ {
		for _, s := range r.rules[i].rhs {
			if !s.isToken && s.hasRules {
				waiting[i]++
				uses[s] = append(uses[s], i)
			}
		}
		if waiting[i] == 0 {
			ready = append(ready, r.rules[i].lhs)
		}
	}
	settled := map[*symbol]bool{}
	settle := func(ready []*symbol) {
		for next := 0; next < len(ready); next++ {
			if s := ready[next]; !settled[s] {
				settled[s] = true
				for _, i := range uses[s] {
					if waiting[i]--; waiting[i] == 0 {
						ready = append(ready, r.rules[i].lhs)
					}
				}
			}
		}
	}
	settle(ready)

	unsettled := map[*symbol]*rule{} // the first rule of each
	for i := len(r.rules) - 1; i > 0; i-- {
		if lhs := r.rules[i].lhs; !settled[lhs] {
			unsettled[lhs] = &r.rules[i]
		}
	}
	// Each of those rules needs an unsettled symbol, so a walk comes round to a cycle.
	passed := map[*symbol]int{} // how many symbols of its rule a walk has looked at
	for _, start := range r.rules[1:] {
		for walk := []*symbol{start.lhs}; len(walk) > 0; {
			s := walk[len(walk)-1]
			if settled[s] {
				walk = walk[:len(walk)-1]
				continue
			}
			passed[s]++
			switch needed := unsettled[s].rhs[passed[s]-1]; {
			case needed.isToken || !needed.hasRules || settled[needed]:
			case passed[needed] == 0:
				walk = append(walk, needed)
			default:
				r.errorf(unsettled[needed].Pos, "%s never derives a string of tokens: each of its rules recurses, or needs a symbol that does", needed.Name)
				settle([]*symbol{needed})
			}
		}
	}
}
