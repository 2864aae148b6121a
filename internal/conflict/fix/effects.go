package fix

import (
	"go/ast"
	"go/token"
	"maps"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// The functions here say what a program can tell of the way in which its input is parsed.

// isPure reports whether an action only makes $$ of its operands and of constants, so that
// nothing can tell when it runs. $$ = $1 * -1 does. $$ = len($1), $$ = count and $$ = $1.next
// do not, since they call a function, or read what another action may write.
func (d *draft) isPure(a *action.Action) bool {
	if a.IsBlank() {
		return true
	}
	if a.Body == nil || slices.ContainsFunc(a.Refs, func(ref action.Ref) bool {
		isOwn := ref.Kind.IsOperand() && ref.Index > 0 && ref.Access == action.Read
		return !isOwn && ref.Kind != action.ResultValue || strings.ContainsAny(ref.Tag.Member, ".[") || ref.Tag.Member != "" && !ref.Tag.Direct
	}) {
		return false
	}
	isPure := true
	var visit func(ast.Node) bool
	visit = func(node ast.Node) bool {
		switch n := node.(type) {
		case nil, *ast.BlockStmt, *ast.EmptyStmt, *ast.IfStmt, *ast.AssignStmt, *ast.IncDecStmt, *ast.BasicLit, *ast.ParenExpr, *ast.BinaryExpr, *ast.KeyValueExpr:
		case *ast.Ident:
			start := a.SpanOf(n).Start
			isPure = isPure && (!slices.ContainsFunc(a.Names, func(name action.Name) bool { return name.Start == start }) || d.isConstant(n.Name))
		case *ast.UnaryExpr:
			_, isNew := n.X.(*ast.CompositeLit)
			isPure = isPure && n.Op != token.ARROW && (n.Op != token.AND || isNew)
		case *ast.SelectorExpr: // a location is a struct, where a value may be a pointer
			ref := a.RefAt(n.Pos())
			isPure = isPure && ref != nil && ref.Kind == action.SymbolLocation
			return false
		case *ast.CompositeLit:
			for _, element := range n.Elts {
				isPure = isPure && !d.mayReadKey(a, n, element)
				ast.Inspect(element, visit)
			}
			return false
		default:
			isPure = false
		}
		return isPure
	}
	ast.Inspect(a.Body, visit)
	return isPure
}

// mayReadKey reports whether an element of a literal may have a variable for its key. In
// T{k: 1} the k is a field only if T is a struct, and nothing is known of the types of other files.
func (d *draft) mayReadKey(a *action.Action, literal *ast.CompositeLit, element ast.Expr) bool {
	pair, ok := element.(*ast.KeyValueExpr)
	if !ok {
		return false
	}
	key, isName := pair.Key.(*ast.Ident)
	return isName && a.RefAt(key.Pos()) == nil && !d.isConstant(key.Name) && !d.isStruct(literal.Type)
}

// isStruct reports whether a type, which may be nil, is one that the grammar's code shows to be a struct.
func (d *draft) isStruct(t ast.Expr) bool {
	if name, ok := t.(*ast.Ident); ok {
		for _, block := range detail.Of(d.g).Scope.Blocks {
			for _, declaration := range block.File.Decls {
				if general, ok := declaration.(*ast.GenDecl); ok {
					for _, s := range general.Specs {
						if declared, ok := s.(*ast.TypeSpec); ok && declared.Name.Name == name.Name {
							t = declared.Type
						}
					}
				}
			}
		}
	}
	_, ok := t.(*ast.StructType)
	return ok
}

func (d *draft) isConstant(name string) bool {
	if kind := detail.Of(d.g).Scope.Kind(name); kind != token.ILLEGAL {
		return kind == token.CONST && !d.isParam(name)
	}
	id, isSymbol := d.rules().symbols[name]
	return (isSymbol && id > spec.Unknown && d.g.IsToken(id) || slices.Contains([]string{"nil", "true", "false", "_"}, name)) && !d.isParam(name)
}

func (d *draft) isParam(name string) bool {
	return slices.ContainsFunc(d.g.Go.Params, func(p spec.Param) bool { return p.Name == name })
}

// hasEffects reports whether reducing a rule runs an action that is not pure.
func (d *draft) hasEffects(id spec.RuleID) bool {
	if d.effects == nil {
		d.effects = make([]bool, len(d.g.Rules))
		for id, r := range detail.Of(d.g).Recipes {
			for a := range r.WrittenActions() {
				d.effects[id] = d.effects[id] || !d.isPure(a)
			}
		}
	}
	return d.effects[id]
}

// driverVariable returns which of some variables of the parser a name is, or "". The
// prefix may come from the command line, so a name that nothing else is spelt like has any,
// and so has a word that the grammar does not declare.
func (d *draft) driverVariable(name string, variables ...string) string {
	for _, variable := range variables {
		prefix, ok := strings.CutSuffix(name, variable)
		isTelling := slices.Contains([]string{"Dollar", "VAL", "rcvr"}, variable) ||
			ok && slices.Contains([]string{"lex", "token", "state"}, variable) && d.isForeign(action.Name{Text: name})
		if ok && prefix != "" && (isTelling || prefix == "yy") || detail.Of(d.g).Variable(name, d.g.Settings.Prefix, variable) != "" {
			return variable
		}
	}
	return ""
}

// recovers reports whether a rule has the error token.
func (d *draft) recovers() bool {
	return slices.ContainsFunc(d.g.Rules, func(r spec.Rule) bool { return slices.Contains(r.RHS, spec.Error) })
}

// hazards lists what the code of a grammar knows of the parser's insides. Any change to
// the rules or the states may then show.
type hazards struct {
	stack string // a name by which it reads the stack, or ""
	moves string // something by which it follows each move, or ""
}

func (d *draft) findHazards() (h hazards) {
	note := func(known *string, what string) {
		if *known == "" || what < *known { // whatever the order of a map
			*known = what
		}
	}
	recovers := d.recovers()
	for _, a := range d.actions() {
		for _, name := range a.Names {
			switch d.driverVariable(name.Text, "Dollar", "S", "pt", "p", "nt", "state", "token", "rcvr") {
			case "":
			case "Dollar", "S", "pt", "p":
				note(&h.stack, name.Text)
			default:
				note(&h.moves, name.Text)
			}
		}
		for _, ref := range a.Refs {
			isKept := ref.Kind <= action.SymbolLocation && a.Body != nil && (ref.Captured || ref.Access == action.Address || d.pointsIntoValue(ref)) // a slot of the stack is used again
			if ref.Kind == action.ClearLookahead || ref.Kind == action.RaiseError && recovers || ref.Kind == action.Recovering && recovers {
				note(&h.moves, a.TextOf(ref.Span))
			} else if isKept {
				note(&h.moves, "a pointer to "+a.TextOf(ref.Span))
			} else if ref.Kind == action.SymbolLocation && ref.Access != action.Read { // that of an inlined symbol is worked out anew for each action
				note(&h.moves, "an assignment to "+a.TextOf(ref.Span))
			}
		}
	}
	if d.g.Go.AfterReduce != nil {
		h.moves = "%after-reduce"
	} else if d.g.Go.LocationType.Text != "" {
		h.moves = "%loctype"
	}
	return h
}

// isObserved reports whether the program may depend on the value or the location of one of
// some nonterminals. If not, their phrases may be built in any way.
func (d *draft) isObserved(symbols ...spec.SymbolID) bool {
	if d.observed == nil {
		d.findObserved()
	}
	return slices.ContainsFunc(symbols, func(s spec.SymbolID) bool { return d.observed[s] || d.g.Settings.Locations })
}

func (d *draft) findObserved() {
	g := d.g
	d.observed = make([]bool, len(g.Symbols))
	isReturned := false // by yyParseString, which gives a whole yySymType where there is no tag
	if g.Lexer != nil {
		setsValue := func(a *action.Action) bool { return a.Has(action.ResultValue) || d.namesResult(a) }
		isReturned = slices.ContainsFunc(g.Symbols, func(s spec.Symbol) bool { return !s.Tag.IsZero() }) ||
			slices.ContainsFunc(slices.AppendSeq(slices.Collect(scanner.Actions(g.Lexer)), maps.Values(d.actions())), setsValue)
	}
	for _, id := range g.Starts {
		start := g.Rules[id].RHS[0]
		d.observed[start] = g.Settings.EntryPoints || !g.Symbols[start].Tag.IsZero() || isReturned
	}
	for changed := true; changed; {
		changed = false
		for id := range spec.RuleID(len(g.Rules)) {
			if !d.hasEffects(id) && !d.observed[g.Rules[id].LHS] {
				continue
			}
			for _, symbol := range d.valuesUsedBy(id) {
				changed, d.observed[symbol] = changed || !d.observed[symbol], true
			}
		}
	}
}

// valuesUsedBy returns the symbols whose values may go into the actions or the result of a rule.
func (d *draft) valuesUsedBy(id spec.RuleID) (symbols []spec.SymbolID) {
	rule, r := &d.g.Rules[id], &detail.Of(d.g).Recipes[id]
	if r.IsTail { // it leaves them all on the stack, for the rule that it ends
		return rule.RHS
	}
	usesFirst := d.observed[rule.LHS] // $$ starts as a copy of it
	for p := range r.All() {
		if p.Action == nil {
			continue
		}
		usesFirst = usesFirst || d.namesResult(p.Action)
		for _, ref := range p.Action.Refs {
			switch {
			case !ref.Kind.IsOperand():
				usesFirst = usesFirst || ref.Kind == action.ResultValue
			case ref.Index < 1 || r.IsMidRule && !r.IsFlat: // it could be any
				for symbol := range spec.SymbolID(len(d.g.Symbols)) {
					symbols = append(symbols, symbol)
				}
				return symbols
			case r.IsFlat && ref.Index <= len(p.Operands):
				symbols = append(symbols, spec.SymbolID(p.Operands[ref.Index-1].Symbol))
			default:
				return rule.RHS
			}
		}
	}
	if usesFirst && (!r.IsFlat || r.Passes > 1) { // a group may have the value of any of its symbols
		return rule.RHS
	}
	if usesFirst && len(rule.RHS) > 0 {
		symbols = append(symbols, rule.RHS[0])
	}
	return symbols
}

// dependsOnStack reports whether an action of one of some symbols, or of a part of
// it, looks below the symbol's own phrase, as $0 does. A step must not change what
// lies there.
func (d *draft) dependsOnStack(symbols ...spec.SymbolID) bool {
	if d.reachBelow == nil {
		d.reachBelow = make([]int, len(d.g.Symbols))
		for changed := true; changed; {
			changed = false
			for id, rule := range d.g.Rules {
				if reach := d.reachOf(spec.RuleID(id)); reach > d.reachBelow[rule.LHS] {
					d.reachBelow[rule.LHS], changed = reach, true
				}
			}
		}
	}
	return slices.ContainsFunc(symbols, func(s spec.SymbolID) bool { return d.reachBelow[s] > 0 })
}

// pointsIntoValue reports whether a use takes the address of a value without &: by a method of the grammar's, or by slicing what may be an array.
func (d *draft) pointsIntoValue(ref action.Ref) bool {
	if !ref.Kind.IsValue() || ref.Tag.Type == "" {
		return false
	}
	scope := &detail.Of(d.g).Scope
	steps, end, _ := scope.Along(ref.Tag.Type, ref.Path)
	isMethod := steps == len(ref.Path)-1 && scope.HasMethod(end, ref.Path[steps])
	return (isMethod || ref.Access == action.Slice) && scope.MayTakeAddress(ref.Tag.Type, ref.Use)
}

// mayChangeOperand reports whether a symbol is a mid-rule action that may change a value before it,
// as $1.add() does. An inlined symbol may have no place on the stack, and the change is then lost.
func (d *draft) mayChangeOperand(symbol spec.SymbolID) bool {
	if !d.g.Symbols[symbol].IsMidRule() {
		return false
	}
	return slices.ContainsFunc(d.rulesOf[symbol], func(id spec.RuleID) bool {
		a := detail.Of(d.g).Recipes[id].Action
		return a != nil && slices.ContainsFunc(a.Refs, func(ref action.Ref) bool {
			isMethod := len(ref.Path) > 0 && (ref.Called || slices.ContainsFunc(d.functions()[ref.Path[len(ref.Path)-1]], func(f *ast.FuncDecl) bool { return f.Recv != nil }))
			return ref.Kind == action.SymbolValue && (ref.Access != action.Read || isMethod)
		})
	})
}

// meetsShorthand reports whether a rule that makes or uses a nonterminal has an option, a group or a list.
func (d *draft) meetsShorthand(symbol spec.SymbolID) bool {
	for id, rule := range d.g.Rules {
		if rule.LHS != symbol && !slices.Contains(rule.RHS, symbol) {
			continue
		}
		for p := range detail.Of(d.g).Recipes[id].All() {
			if slices.ContainsFunc(p.Operands, func(o recipe.Operand) bool { return o.IsShorthand }) {
				return true
			}
		}
	}
	return false
}

// readsOtherTags reports whether the program may see more of a value than its symbol's tag names. It
// may by $<tag>n, by yyVAL, by a $$ that keeps what a $1 of another tag holds, or by a whole yySymType
// that the parser returns. A place on the stack carries all that along, but shorthand need not.
func (d *draft) readsOtherTags() bool {
	var reads func(p *recipe.Phrase, isMember bool) bool
	reads = func(p *recipe.Phrase, isMember bool) bool {
		if a := p.Action; a != nil && !a.Supplied {
			hasTag := func(ref action.Ref) bool { return strings.HasPrefix(a.TextOf(ref.Span), "$<") }
			if isMember && len(p.Operands) > 0 && p.Passes == 0 && !a.SetsResult || d.namesResult(a) || slices.ContainsFunc(a.Refs, hasTag) {
				return true
			}
		}
		return slices.ContainsFunc(p.Operands, func(o recipe.Operand) bool {
			return slices.ContainsFunc(o.Phrases, func(inner *recipe.Phrase) bool { return reads(inner, o.Tag.Member != "") })
		})
	}
	for id, rule := range d.g.Rules {
		if r := &detail.Of(d.g).Recipes[id]; reads(&r.Phrase, !r.IsMidRule && d.g.Symbols[rule.LHS].Tag.Member != "") {
			return true
		}
	}
	return len(d.g.Go.Members) > 0 && slices.ContainsFunc(d.g.Starts, func(id spec.RuleID) bool {
		start := d.g.Rules[id].RHS[0]
		return d.g.Symbols[start].Tag.IsZero() && (d.g.Lexer != nil || d.g.Settings.EntryPoints)
	})
}

// inlinesLocation reports whether an action that is inlined already may assign its @$.
func (d *draft) inlinesLocation() bool {
	return slices.ContainsFunc(detail.Of(d.g).Recipes, func(r recipe.Recipe) bool {
		for a := range r.WrittenActions() {
			if a != r.Action && slices.ContainsFunc(a.Refs, func(ref action.Ref) bool { return ref.Kind == action.ResultLocation && ref.Access != action.Read }) {
				return true
			}
		}
		return false
	})
}

// hasTail reports whether a rule has so many variants that its rest has become a nonterminal.
// Its locations are worked out in another way, and any change to the rules can move that limit.
func (d *draft) hasTail() bool {
	return slices.ContainsFunc(detail.Of(d.g).Recipes, func(r recipe.Recipe) bool { return r.IsTail })
}

// usesOrder reports whether an action may depend on the order of an alternative's symbols, by
// a $0 in one of them or in what %inline has put there. Shorthand and %inline make several rules of it.
func (d *draft) usesOrder(a *alternative) bool {
	return slices.ContainsFunc(a.rules, func(id spec.RuleID) bool { return d.dependsOnStack(d.g.Rules[id].RHS...) || d.reachOf(id) > 0 })
}

// reachOf returns how many values below its first symbol a rule may look at. For a
// mid-rule action that includes the symbols before it, only if it looks below them too.
func (d *draft) reachOf(id spec.RuleID) (reach int) {
	r := &detail.Of(d.g).Recipes[id]
	for a := range r.WrittenActions() {
		for _, ref := range a.Refs {
			if ref.Kind.IsOperand() && ref.Index < 1 {
				reach = max(reach, 1-ref.Index+r.Before)
			}
		}
	}
	for i, symbol := range d.g.Rules[id].RHS {
		reach = max(reach, d.reachBelow[symbol]-i)
	}
	return reach
}
