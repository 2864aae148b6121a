package fix

import (
	"cmp"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Sentences can show that a fix changes a parser, but not that it does not. A lockstep
// proves that. It runs the parsers before and after the fix side by side on all inputs at
// once, by visiting each pair of states that they can be in together.
//
// The steps of a fix keep each parse tree, but for the nodes of some rules, which are called
// silent here: those of an inlined nonterminal, say. A parser reduces a silent rule alone.
// All other moves the two make together. With %inline opt in
//
//	s: A opt B | A B C ;    opt: %empty | X ;
//
// both shift A, and both shift X. The old parser alone then reduces opt: X, and both shift B
// and reduce s. Since the new grammar has the same tree, the new parser can miss it only where
// a conflict or precedence gives it a choice, so only those cells have to be compared.
//
// The stacks below the two states are not kept. That adds pairs which no input leads to,
// and so may find a difference where there is none, but it misses none.
type lockstep struct {
	before, after side
	differences

	nearAccept []bool          // by state of the old parser: see statesNearAccept
	admits     []spec.SymbolID // by token of the old parser: see contextualTokens

	seen  map[pair]bool
	queue []pair

	// For each class of nonterminal: how its phrases can end, and the pairs that they lead to.
	endings map[string][]readFlags
	waiting map[string]map[pair]bool
	order   map[string][]pair // the same, in a fixed order
}

// differences holds what a lockstep has found. Rules and tokens are those before the fix.
type differences struct {
	rereads  []simulate.Choice // of the new parser, where the old one made another
	moved    spec.RuleID       // a silent rule whose action is not pure, or 0
	added    bool              // the new parser has such a rule
	skewed   []spec.RuleID     // rules whose actions are not pure, and run on the other side of a call of the lexer
	cutShort bool              // an action may end the old parse with success, on a token that makes the new parser do otherwise
	keyword  spec.SymbolID     // one that %fallback may no longer read as a name, or that %contextual may match in more places, or End
	unproved bool              // a silent rule takes part in a choice of the new parser
}

// A pair is a state of each parser, with the same input read.
type pair struct {
	before, after lalr.StateID
	token         spec.SymbolID // the lookahead if a silent reduction has depended on it, or anyToken
	hasRead       readFlags
}

// readFlags say of each parser whether it has called the lexer for the lookahead.
type readFlags struct{ before, after bool }

const anyToken spec.SymbolID = -1

// A side is one of the two parsers.
type side struct {
	*draft
	classes []string // by symbol: a name that it shares with its like on the other side, or ""
	silent  []bool   // by rule
	targets map[simulate.Choice][]lalr.StateID
}

// className is the name of a symbol, or the code of a mid-rule action, whose number changes.
func (d *draft) className(symbol spec.SymbolID) string {
	if !d.g.Symbols[symbol].IsMidRule() {
		return d.g.Symbols[symbol].Name
	}
	for _, m := range d.midRules(d.rulesOf[symbol]) {
		return d.classOfAction(m)
	}
	return d.ruleName(d.rulesOf[symbol][0])
}

func (d *draft) classOfAction(m midRule) string {
	code := d.actionOf(m.element())
	return "{" + normalForm(code, whole(code)) + "}"
}

// newSides tells the silent rules from the others, by what some steps say of themselves.
func newSides(before, after *draft, steps []step) (sides [2]side) {
	formerly, regrouped := map[string]string{}, map[string]bool{}
	var lifted []*alternative
	for _, s := range steps {
		for name, old := range s.formerly {
			if formerly[name] = old; formerly[old] != "" {
				formerly[name] = formerly[old]
			}
		}
		for _, name := range s.regrouped {
			regrouped[name], regrouped[formerly[name]] = true, true
		}
		if s.lifted != nil {
			own := before.rules().byLHS[s.lifted.lhs]
			if i := slices.IndexFunc(own, func(a *alternative) bool { return slices.Equal(a.words, s.lifted.words) && !a.hasMidRule }); i >= 0 {
				lifted = append(lifted, own[i])
			} else { // an earlier step has made it
				regrouped[s.lifted.lhs], regrouped[formerly[s.lifted.lhs]] = true, true
			}
		}
	}
	var has [2]map[string]bool
	for i, d := range []*draft{before, after} {
		sides[i], has[i] = side{draft: d, targets: map[simulate.Choice][]lalr.StateID{}}, map[string]bool{}
		for symbol := range spec.SymbolID(len(d.g.Symbols)) {
			class := d.className(symbol)
			if old := formerly[class]; old != "" && d == after {
				class = old
			}
			sides[i].classes, has[i][class] = append(sides[i].classes, class), true
		}
	}
	for i := range sides {
		s := &sides[i]
		for symbol, class := range s.classes {
			if regrouped[class] || !has[1-i][class] {
				s.classes[symbol] = ""
			}
		}
		for _, rule := range s.g.Rules {
			s.silent = append(s.silent, s.classes[rule.LHS] == "")
		}
	}
	for _, a := range lifted {
		for _, id := range a.rules {
			sides[0].silent[id] = true
		}
	}
	return sides
}

// action returns what a state does on a token. A default reduction on a token that cannot
// follow only puts off a syntax error, and counts as one.
func (s *side) action(state lalr.StateID, token spec.SymbolID) cell.Action {
	own := &s.a.States[state]
	action := cell.Of(own.Action(token))
	if action.Kind == lalr.Reduce && !slices.ContainsFunc(own.Reductions, func(r lalr.Reduction) bool { return int(r.Rule) == action.Target && r.Lookahead.Has(token) }) {
		return cell.Action{Kind: lalr.Fail}
	}
	return action
}

func (s *side) isSilent(a cell.Action) bool { return a.Kind == lalr.Reduce && s.silent[a.Target] }

// class returns that of the left side of a reduction.
func (s *side) class(a cell.Action) string { return s.classes[s.g.Rules[a.Target].LHS] }

// reads reports whether a state needs the lookahead.
func (s *side) reads(state lalr.StateID) bool {
	return len(s.a.States[state].Actions) > 0 || s.a.States[state].Default == 0
}

// reduce returns the states that a reduction may lead to.
func (s *side) reduce(state lalr.StateID, a cell.Action) []lalr.StateID {
	key, rule := simulate.Choice{State: state, Action: a}, &s.g.Rules[a.Target]
	if s.targets[key] == nil {
		s.language.Prepare()
		origins, _ := s.language.Ways().Origins(state, len(rule.RHS))
		for _, origin := range origins {
			if to, ok := s.a.States[origin].Next(rule.LHS); ok && !slices.Contains(s.targets[key], to) {
				s.targets[key] = append(s.targets[key], to)
			}
		}
	}
	return s.targets[key]
}

// maxPairs bounds a lockstep. The largest real grammars need some ten thousand.
const maxPairs = 400_000

// compareParsers runs the lockstep, and returns its findings and its cost in steps.
func compareParsers(before, after *draft, steps []step) (_ differences, cost int) {
	sides := newSides(before, after, steps)
	l := &lockstep{before: sides[0], after: sides[1], seen: map[pair]bool{}, endings: map[string][]readFlags{}, waiting: map[string]map[pair]bool{}, order: map[string][]pair{}}
	l.nearAccept, l.admits = l.before.statesNearAccept(), before.contextualTokens()
	tokens := make([]spec.SymbolID, before.g.NumTokens) // as the new grammar numbers them
	for id := range tokens {
		tokens[id] = after.rules().symbols[before.g.Symbols[id].Name]
	}
	hasKeywords := slices.ContainsFunc(before.g.Symbols, func(s spec.Symbol) bool { return s.Fallback != spec.End }) || len(detail.Of(before.g).Contextual) > 0
	for start := range lalr.StateID(len(before.g.Starts)) {
		l.add(pair{before: start, after: start, token: anyToken})
	}
	for i := 0; i < len(l.queue) && i < maxPairs; i++ {
		p := l.queue[i]
		l.followGotos(p)
		if rule := before.a.States[p.before].Default; !l.before.reads(p.before) && l.before.silent[rule] {
			l.reduceAlone(p, rule, p.token, p.hasRead) // whatever the lookahead is
			continue
		}
		if p.token != anyToken {
			l.followToken(p, p.token, tokens[p.token])
			continue
		}
		if !hasKeywords && l.followDefaults(p) {
			for _, action := range before.a.States[p.before].Actions {
				l.followToken(p, action.Token, tokens[action.Token])
			}
			continue
		}
		for token := range spec.SymbolID(len(tokens)) {
			l.followToken(p, token, tokens[token])
		}
		cost += len(tokens) / 8
	}
	l.unproved = l.unproved || len(l.queue) > maxPairs
	return l.differences, cost + len(l.queue)
}

// contextualTokens returns, by token, a %contextual one that the lexer matches wherever the
// parser can take that token, or End. It is the token itself, or a keyword that falls back to it.
func (d *draft) contextualTokens() []spec.SymbolID {
	admits := make([]spec.SymbolID, d.g.NumTokens)
	for token := range spec.SymbolID(len(admits)) {
		if !scanner.IsContextual(d.g, token) {
			continue
		}
		admits[token] = token
		if name := d.g.Symbols[token].Fallback; name != spec.End {
			admits[name] = token
		}
	}
	return admits
}

func (l *lockstep) add(p pair) {
	if !l.seen[p] {
		l.seen[p], l.queue = true, append(l.queue, p)
	}
}

// followGotos goes over the nonterminals that both states can begin.
func (l *lockstep) followGotos(p pair) {
	sets := l.before.firstSets()
	for _, old := range l.before.a.Gotos(p.before) {
		class := l.before.classes[old.Symbol]
		if class == "" || p.token != anyToken && !sets.Nullable(old.Symbol) && !sets.First(old.Symbol).Has(p.token) {
			continue
		}
		for _, now := range l.after.a.Gotos(p.after) {
			next := pair{before: old.To, after: now.To, token: anyToken}
			if l.after.classes[now.Symbol] != class || l.waiting[class][next] {
				continue
			}
			if l.waiting[class] == nil {
				l.waiting[class] = map[pair]bool{}
			}
			l.waiting[class][next], l.order[class] = true, append(l.order[class], next)
			for _, next.hasRead = range l.endings[class] {
				l.add(next)
			}
		}
	}
}

// followDefaults does at one go what a pair does on all the tokens that the old state does
// not list, which may be hundreds. It reports false if they have to be taken one by one.
func (l *lockstep) followDefaults(p pair) bool {
	old, now := &l.before.a.States[p.before], &l.after.a.States[p.after]
	if old.Default == 0 {
		return true
	}
	if l.nearAccept[p.before] { // a token that cannot follow counts there, and the new state may shift it
		return false
	}
	_, hasConflict := slices.BinarySearchFunc(l.after.a.Conflicts, p.after, func(c lalr.Conflict, id lalr.StateID) int { return int(c.State - id) })
	if hasConflict || len(now.Resolutions) > 0 || len(now.Reductions) != 1 || now.Default == 0 || l.before.silent[old.Default] || l.after.silent[now.Default] ||
		l.before.classes[l.before.g.Rules[old.Default].LHS] != l.after.classes[l.after.g.Rules[now.Default].LHS] {
		return false
	}
	l.reduceBoth(old.Default, l.afterReading(p))
	return true
}

func (l *lockstep) afterReading(p pair) readFlags {
	return readFlags{p.hasRead.before || l.before.reads(p.before), p.hasRead.after || l.after.reads(p.after)}
}

// followToken makes the move of a pair on one token, which has a number on each side.
func (l *lockstep) followToken(p pair, token, same spec.SymbolID) {
	old, fallback := l.before.action(p.before, token), l.before.g.Symbols[token].Fallback
	// Where an action may accept the input, even a token that cannot follow is no syntax error.
	taken := cell.Of(l.before.a.States[p.before].Action(token))
	isContextual := l.admits[token] != spec.End
	hasOtherReading := fallback != spec.End || isContextual
	mayAccept := l.nearAccept[p.before] && taken.Kind == lalr.Reduce && fallback == spec.End && !scanner.IsContextual(l.before.g, token)
	if old.Kind == lalr.Fail && !hasOtherReading && !mayAccept {
		return
	}
	now := l.after.action(p.after, same)
	if mayAccept {
		old, now = taken, cell.Of(l.after.a.States[p.after].Action(same))
	}
	hasRead := l.afterReading(p)
	switch {
	case l.before.isSilent(old):
		l.reduceAlone(p, spec.RuleID(old.Target), token, readFlags{hasRead.before, p.hasRead.after})
	case old.Kind != lalr.Fail && l.isOverruled(old, simulate.Choice{State: p.after, Token: same, Action: now}):
	case l.after.isSilent(now):
		l.added = l.added || l.after.hasEffects(spec.RuleID(now.Target))
		for _, to := range l.after.reduce(p.after, now) {
			l.add(pair{p.before, to, token, readFlags{p.hasRead.before, hasRead.after}})
		}
	case old.Kind == lalr.Shift && now.Kind == lalr.Shift:
		l.add(pair{before: lalr.StateID(old.Target), after: lalr.StateID(now.Target), token: anyToken})
	case old.Kind == lalr.Reduce && now.Kind == lalr.Reduce && l.before.class(old) == l.after.class(now):
		l.reduceBoth(spec.RuleID(old.Target), hasRead)
	case mayAccept:
		l.cutShort = true
	case hasOtherReading && now.Kind != lalr.Fail && old.Kind != lalr.Shift:
		// The keyword can come in the new parser only. Just after a shift it is plain whether a name could.
		isFresh := p.token == anyToken && (len(l.before.a.States[p.before].Reductions) == 0 && l.before.isAfterToken(p.before))
		if !isFresh || isContextual || l.before.action(p.before, fallback).Kind != lalr.Fail {
			l.keyword = cmp.Or(l.admits[token], token)
		}
	}
	// In any other case no input that the old parser accepts leads here.
}

func (s *side) isAfterToken(state lalr.StateID) bool {
	item := s.a.States[state].Kernel[0]
	return item.Dot == 0 || s.g.IsToken(s.g.Rules[item.Rule].RHS[item.Dot-1])
}

// reduceAlone makes a silent reduction of the old parser.
func (l *lockstep) reduceAlone(p pair, rule spec.RuleID, token spec.SymbolID, hasRead readFlags) {
	if l.before.hasEffects(rule) {
		l.moved = rule
	}
	for _, to := range l.before.reduce(p.before, cell.Action{Kind: lalr.Reduce, Target: int(rule)}) {
		l.add(pair{to, p.after, token, hasRead})
	}
}

func (l *lockstep) reduceBoth(rule spec.RuleID, hasRead readFlags) {
	if hasRead.before != hasRead.after && l.before.hasEffects(rule) && !slices.Contains(l.skewed, rule) {
		l.skewed = append(l.skewed, rule)
	}
	class := l.before.classes[l.before.g.Rules[rule].LHS]
	if !slices.Contains(l.endings[class], hasRead) {
		l.endings[class] = append(l.endings[class], hasRead)
		for _, next := range l.order[class] {
			next.hasRead = hasRead
			l.add(next)
		}
	}
}

// isOverruled reports whether the old parser's move loses a contest in the new parser, and notes that.
func (l *lockstep) isOverruled(old cell.Action, now simulate.Choice) bool {
	c := cell.At(&l.after.a.States[now.State], now.Token)
	if !c.Contested() {
		return false
	}
	losers := slices.Concat(c.Actions[1:], c.Overruled)
	l.unproved = l.unproved || l.after.isSilent(now.Action) || slices.ContainsFunc(losers, l.after.isSilent)
	isLike := func(a cell.Action) bool {
		return a.Kind == old.Kind && (a.Kind != lalr.Reduce || l.after.class(a) == l.before.class(old))
	}
	if !slices.ContainsFunc(losers, isLike) || isLike(now.Action) && l.isSameRule(spec.RuleID(old.Target), now.Rule()) {
		return false
	}
	if !slices.Contains(l.rereads, now) {
		l.rereads = append(l.rereads, now)
	}
	return true
}

// isSameRule reports whether two rules are one, with the same symbols and the same action.
func (l *lockstep) isSameRule(old, now spec.RuleID) bool {
	sameClass := func(a, b spec.SymbolID) bool { return l.before.classes[a] == l.after.classes[b] }
	code := func(s *side, id spec.RuleID) string {
		if action := s.g.Rules[id].Action; action != nil {
			return action.Text
		}
		return ""
	}
	return slices.EqualFunc(l.before.g.Rules[old].RHS, l.after.g.Rules[now].RHS, sameClass) &&
		l.before.ruleName(old) == l.after.ruleName(now) && code(&l.before, old) == code(&l.after, now)
}
