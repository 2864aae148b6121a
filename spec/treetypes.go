package spec

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/gaur-yacc/gaur/internal/grammar/tree"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
)

// Under %tree a nonterminal without a tag has the type that its alternatives give. But to read
// an alternative takes the types of its symbols: a group has the value of the one that has a value,
// and a list is a slice of that. So the rules are read on trial, each time with the types that the
// last trial has found, until those stay the same. The rules are then read as if they were declared.

type treeTypes struct {
	at       Pos // of the directive
	isTrial  bool
	hasLexer bool

	inferred   map[string]string // Go types, by the names of nonterminals
	model      *tree.Model
	picks      map[string]bool                // the nonterminals of which picksToken holds
	signs      map[string]bool                // the nonterminals with only keywords and signs, whose Token counts only under a name in brackets
	lexerRules map[string][]*syntax.LexerRule // by token, once asked for
}

// maxTrials is far more than lists are ever nested.
const maxTrials = 24

// inferTypes must run before the symbols are declared.
func (r *reader) inferTypes() {
	if r.usersNames = r.scope.Names(); r.types == nil {
		return
	}
	r.types.model = &tree.Model{}
	for trials := 1; r.ctx.Err() == nil; trials++ {
		trial, g, types := *r, *r.g, *r.types
		trial.g, trial.types, types.isTrial = &g, &types, true
		trial.errors, trial.warnings, g.Warnings, trial.actions = nil, nil, nil, map[*action.Action]*Action{}
		trial.declareSymbols()
		trial.readRules()
		inferred := trial.solveTypes()
		isSettled := maps.Equal(inferred, r.types.inferred) && maps.Equal(types.signs, r.types.signs) && maps.Equal(types.picks, r.types.picks)
		r.types.inferred, r.types.picks, r.types.signs, r.types.model = inferred, types.picks, types.signs, trial.buildModel()
		if isSettled || trial.incomplete {
			break
		} else if trials == maxTrials {
			r.errorf(r.types.at, "the types of the nonterminals do not settle, as when a list holds itself; give such a rule an arrow")
			break
		}
	}
	r.declareModel()
}

// infer gives a nonterminal without a tag the type that the last trial has found.
func (r *reader) infer(s *symbol) {
	if r.types != nil && !s.isToken && s.Tag.IsZero() && !s.isInferred {
		s.isInferred, s.Tag.Type, s.isPunctuation = true, r.types.inferred[s.Name], r.types.signs[s.Name]
		if s.Tag.Type != "" {
			s.Tag.Pos = s.Pos
		}
	}
}

// skippedValue returns the Go for that of an item which a list leaves out, or "". An option is there to leave a hole.
func (r *reader) skippedValue(item *alternative) string {
	switch s := item.parts[item.passes-1].symbol; {
	case r.types == nil, len(item.parts) == 1 && s.mayBeAbsent():
	case r.holdsNode(s.Tag.Type):
		return "nil"
	case s.Tag.Type == tree.TokenType && s.wraps == nil:
		return "(Token{})"
	}
	return ""
}

// holdsNode reports whether a type is sure to hold a node or nil, as an interface of the user's that embeds Node does.
func (r *reader) holdsNode(goType string) bool {
	goType = r.scope.Unalias(goType)
	return r.types.model.IsNode(goType) || r.scope.Embeds(goType, tree.NodeType) || strings.HasPrefix(goType, "*") && goType[1:] != tree.TokenType && r.scope.Embeds(goType[1:], "Span")
}

// A definition is a nonterminal and its alternatives.
type definition struct {
	*symbol
	alternatives []*alternative
}

// definitions returns those of the file and of instances, in order.
func (r *reader) definitions() (list []definition) {
	index := map[*symbol]int{}
	for _, a := range r.authored {
		if _, ok := index[a.lhs.symbol]; !ok {
			index[a.lhs.symbol], list = len(list), append(list, definition{symbol: a.lhs.symbol})
		}
		d := &list[index[a.lhs.symbol]]
		d.alternatives = append(d.alternatives, a)
	}
	return list
}

// values returns the numbers, from 1, of the parts of an alternative that have values of their own.
// If there are none, it returns those of the parts with a name in brackets.
func (r *reader) values(a *alternative) (numbers []int) {
	var named []int
	for i, p := range a.parts {
		if r.hasOwnValue(p.symbol) {
			numbers = append(numbers, i+1)
		} else if p.label != "" && (!p.symbol.Tag.IsZero() || r.types.signs[p.symbol.Name]) {
			named = append(named, i+1)
		}
	}
	if numbers == nil {
		return named
	}
	return numbers
}

// gives returns the Go type of an alternative's arrow, or of the one value that it passes on, or "".
func (r *reader) gives(a *alternative) string {
	if present(a.arrow) {
		return "*" + syntax.Arrow(a.arrow.Value)
	}
	if values := r.values(a); !a.hasCode && len(values) == 1 {
		if s := a.parts[values[0]-1].symbol; !s.Tag.IsZero() {
			return s.Tag.Type
		}
		return tree.TokenType // of signs, while the types are being solved
	}
	return ""
}

func (r *reader) hasError(a *alternative) bool {
	return slices.ContainsFunc(a.parts, func(p part) bool { return p.symbol.bare() == r.symbols.tokens[Error] })
}

// isToken reports whether the alternatives of a nonterminal are single tokens that make a Token.
func (r *reader) isToken(d definition) bool {
	var sequences [][]part
	for _, a := range d.alternatives {
		if a.hasCode {
			return false
		} else if !r.hasError(a) {
			sequences = append(sequences, a.parts)
		}
	}
	return r.areTokens(sequences)
}

// solveTypes finds the types of the nonterminals, given those of the forms in their rules.
func (r *reader) solveTypes() (inferred map[string]string) {
	all := r.definitions()
	open := slices.DeleteFunc(slices.Clone(all), func(d definition) bool { return !d.isInferred })
	isNode := map[string]bool{tree.NodeType: true}
	for _, d := range all {
		for _, a := range d.alternatives {
			isNode["*"+syntax.Arrow(a.arrow.Value)] = true
		}
		isNode[camelCase(d.Name)] = !r.scope.Declares(camelCase(d.Name)) && camelCase(d.Name) != tree.TokenType
	}
	// A nonterminal that turns out to need an interface may have lent its first type to others, so then all begin again.
	needsOwn := map[*symbol]bool{}
	for known := -1; known < len(needsOwn) && r.ctx.Err() == nil; {
		known = len(needsOwn)
		for _, d := range open {
			if d.Tag, d.isPunctuation = (Tag{}), false; needsOwn[d.symbol] {
				d.Tag.Type = camelCase(d.Name)
			}
		}
		for changed, rounds := true, 0; changed && known == len(needsOwn) && rounds <= len(open); rounds++ {
			changed = false
			for _, d := range slices.Backward(open) {
				switch goType, isSeveral := r.commonType(d, isNode); {
				case isSeveral || needsOwn[d.symbol]:
					needsOwn[d.symbol] = true
				case goType != d.Tag.Type:
					d.Tag.Type, changed = goType, true
				}
			}
		}
	}
	inferred = map[string]string{}
	r.types.picks, r.types.signs = r.findPicks(all), map[string]bool{}
	for _, d := range open {
		if d.Tag.IsZero() && !slices.ContainsFunc(d.alternatives, func(a *alternative) bool { return a.hasCode }) {
			d.Tag.Type, d.isPunctuation, r.types.signs[d.Name] = tree.TokenType, true, true // so that each alternative gives its own code
		}
		inferred[d.Name] = d.Tag.Type
	}
	return inferred
}

// findPicks needs the types. What it finds reaches one level further in each trial.
func (r *reader) findPicks(all []definition) map[string]bool {
	picks := map[string]bool{}
	for _, d := range all {
		if d.Tag.Type == tree.TokenType && slices.ContainsFunc(d.alternatives, func(a *alternative) bool {
			values := r.values(a)
			return !a.hasCode && len(values) == 1 && r.picksIn(a, values[0])
		}) {
			picks[d.Name] = true
		}
	}
	return picks
}

// commonType returns the type that the alternatives of a nonterminal give, or reports that they give
// several nodes. Of other types that differ it takes the shortest, and passOn reports the rest.
func (r *reader) commonType(d definition, isNode map[string]bool) (goType string, isSeveral bool) {
	if r.isToken(d) {
		return tree.TokenType, false
	}
	if slices.ContainsFunc(d.alternatives, func(a *alternative) bool { return r.gives(a) == tree.NodeType }) {
		return tree.NodeType, false // which no narrower interface could take
	}
	for _, a := range d.alternatives {
		switch given := r.gives(a); {
		case given == "", given == goType:
		case isNode[given] && isNode[goType]:
			return "", true
		case goType == "", isNode[given], !isNode[goType] && len(given) < len(goType):
			goType = given
		}
	}
	return goType, false
}

// camelCase returns ElsePart for else_part or elsePart, and Name for NAME.
func camelCase(name string) string {
	var text strings.Builder
	for word := range strings.FieldsFuncSeq(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		if word == strings.ToUpper(word) {
			word = strings.ToLower(word)
		}
		letters := []rune(word)
		letters[0] = unicode.ToUpper(letters[0])
		text.WriteString(string(letters))
	}
	return text.String()
}
