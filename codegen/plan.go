package codegen

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax/effects"
	"github.com/gaur-yacc/gaur/spec"
)

// An actionPlan holds what an action is seen to do with the parser's variables.
//
// An action's text is always goyacc's: $$ is yyVAL, and $n is a slot of the stack.
// goyacc copies the whole of $1 to yyVAL before it, and back after it. gaur leaves
// out the copies of a member where the plans of all actions show that nothing
// could tell the difference; see valuePlan.
type actionPlan struct {
	*spec.Action
	number spec.RuleID
	rule   *spec.Rule // nil for %initial-action and %after-reduce

	named    map[string]bool // goyacc's variables that it mentions, by their names with yy
	mayLeave bool            // control may not run on to its end

	uses []refUse // of each of Refs

	reads    memberSet // those that may hold what a lexer or an unrelated rule left there
	distinct memberSet // those in which $$ may come to differ from $1
	escapes  escapes

	capturesStack bool // a function literal that may run later sees $n, yyDollar or yyS
	assignsWhole  bool // it may change a yySymType as a whole, or let other code do so
	swapsLexer    bool // it may assign yylex
	needsParser   bool // it uses more of yyrcvr than the lookahead
}

// A refUse is what an action does at one of its references.
type refUse struct {
	assigned  bool // it is all of what an assignment writes
	mayChange bool // it or a part of it is assigned, or its address may be taken
	captured  bool // it is in a function literal that may run later
}

// goyaccVariables are those whose mention in an action changes the code around it.
var goyaccVariables = []string{"yyVAL", "yyDollar", "yyS", "yyp", "yypt", "yystate", "yyrcvr", "yylex"}

// planActions returns a plan for each rule that has an action, or may need one for its typed value.
func (g *generator) planActions() ([]*actionPlan, error) {
	var plans []*actionPlan
	for id := range g.Rules {
		if rule := &g.Rules[id]; rule.Action != nil {
			plans = append(plans, &actionPlan{Action: rule.Action, number: spec.RuleID(id), rule: rule})
		} else if isTyped(g.Symbols[rule.LHS].Tag) {
			plans = append(plans, &actionPlan{Action: &spec.Action{Code: spec.Code{Pos: rule.Pos}, Before: len(rule.RHS)}, number: spec.RuleID(id), rule: rule})
		}
	}
	return plans, inParallel(len(plans), func(i int) error { return g.analyse(plans[i]) })
}

// planHook returns the plan of an action that has no rule, or nil if there is no action.
func (g *generator) planHook(action *spec.Action) (*actionPlan, error) {
	if action == nil {
		return nil, nil
	}
	p := &actionPlan{Action: action}
	return p, g.analyse(p)
}

// refStem and a number stand for one of an action's references while it is analysed.
const refStem = "gaur_ref"

// analyse fills in a plan.
func (g *generator) analyse(p *actionPlan) error {
	if p.isBlank() {
		return nil
	}
	code := replaceRefs(p.Action, func(i int, ref spec.Ref) string {
		switch ref.Kind {
		case spec.ResultValue, spec.SymbolValue:
			return selector(refStem+strconv.Itoa(i), ref.Tag.Member)
		case spec.ResultLocation, spec.SymbolLocation:
			return selector(refStem+strconv.Itoa(i), locationMember)
		case spec.RaiseError, spec.Accept, spec.Abort:
			return "goto _"
		case spec.SourceLine:
			return ""
		case spec.Label:
			return p.Text[ref.Start:ref.End]
		}
		return "x"
	})
	p.named, p.uses = map[string]bool{}, make([]refUse, len(p.Refs))
	ofInterest := func(name string) bool { return strings.HasPrefix(name, refStem) || g.variables[name] != "" }
	for _, piece := range effects.Pieces(code) {
		body, err := effects.Parse(piece)
		if err != nil {
			return g.badGo(p.Pos, err)
		}
		p.mayLeave = p.mayLeave || effects.MayLeave(body)
		effects.Uses(body, ofInterest, func(use effects.Use) {
			if name := g.variables[use.Variable]; name != "" {
				g.noteVariable(p, name, use)
			} else if i, err := strconv.Atoi(use.Variable[len(refStem):]); err == nil && i < len(p.Refs) {
				g.noteRef(p, i, use)
			}
		})
	}
	return nil
}

// noteRef takes in the use of a reference such as $1, whose path begins with its tag.
func (g *generator) noteRef(p *actionPlan, i int, use effects.Use) {
	ref := p.Refs[i]
	p.uses[i] = refUse{use.Access == effects.Write && len(use.Path) == 0, use.MayChange(0), use.Captured}
	switch {
	case p.Action == g.Go.InitialAction: // its $$ is lval
		return
	case isTyped(ref.Tag), ref.Kind == spec.ResultLocation: // these are variables of their own
		return
	case p.keepsCopy(i):
		p.reads.add(g.memberOf(use))
		return
	}
	member := g.memberOf(use)
	p.assignsWhole = p.assignsWhole || member == wholeValue && len(use.Path) == 0 && use.MayChange(0)
	if !g.isAssigned(p, ref) {
		p.reads.add(member)
	}
	if ref.Kind == spec.ResultValue || ref.Kind == spec.SymbolValue && p.offset(ref.Index) == 0 && use.Access == effects.Write {
		p.distinct.add(member)
	}
	p.capturesStack = p.capturesStack || use.Captured && ref.Kind == spec.SymbolValue
	g.noteEscape(&p.escapes, use)
}

// noteVariable takes in the use of one of goyacc's variables.
func (g *generator) noteVariable(p *actionPlan, name string, use effects.Use) {
	p.named[name] = true
	switch name {
	case "yylex":
		p.swapsLexer = p.swapsLexer || len(use.Path) == 0 && (use.Access == effects.Write || use.Access == effects.Address)
		return
	case "yyrcvr":
		field := ""
		if len(use.Path) > 0 {
			field = use.Path[0]
		}
		isLookahead := field == "char" || field == "Lookahead"
		p.needsParser = p.needsParser || !isLookahead || use.Captured || use.Access == effects.Address
		if !isLookahead && field != "lval" {
			p.escapes.always(wholeValue) // the stack, or what leads to it
		}
		return
	case "yyDollar", "yyS":
		p.capturesStack = p.capturesStack || use.Captured || use.Access == effects.Address && len(use.Path) == 0
		if len(use.Path) == 0 {
			p.escapes.always(wholeValue) // the slice itself is passed on
			return
		}
		use.Path = use.Path[1:] // the index, which may be that of $1
	case "yyVAL":
	default:
		return
	}
	member := g.memberOf(use)
	p.assignsWhole = p.assignsWhole || member == wholeValue && use.MayChange(0)
	if name == "yyVAL" || use.Access == effects.Write {
		p.distinct.add(member)
	}
	p.reads.add(member)
	g.noteEscape(&p.escapes, use)
}

// memberOf returns the member of yySymType that a use stays within, or else
// wholeValue. A name that no %union declares may be a method or a promoted field.
func (g *generator) memberOf(use effects.Use) string {
	if len(use.Path) > 0 && (g.memberTypes[use.Path[0]] != "" || use.Path[0] == locationMember && g.Settings.Locations) {
		return use.Path[0]
	}
	return wholeValue
}

// isAssigned reports whether ref is to a symbol's own member, which holds the
// symbol's value as long as all rules give their left sides one.
func (g *generator) isAssigned(p *actionPlan, ref spec.Ref) bool {
	switch {
	case p.rule == nil || !ref.Tag.Direct || ref.Base != "":
		return false
	case ref.Kind == spec.ResultValue:
		return g.assignsResult(p.rule, ref.Tag)
	}
	// A mid-rule action's symbols are in another rule, so it is not looked into.
	return 0 < ref.Index && ref.Index <= len(p.rule.RHS) && g.Symbols[p.rule.RHS[ref.Index-1]].Tag.Member == ref.Tag.Member
}

// assignsResult reports whether a member of $$ gets its value from $1, whose own
// member it is, or from the action before the action reads it.
func (g *generator) assignsResult(rule *spec.Rule, tag spec.Tag) bool {
	if len(rule.RHS) > 0 && g.Symbols[rule.RHS[0]].Tag.Member == tag.Member {
		return true
	}
	return rule.Action != nil && assignedMember(rule.Action) == tag.Member
}

// assignedMember returns the member of $$ that an action assigns, whole, before it
// can read it, or "" if there is none.
func assignedMember(action *spec.Action) string {
	if !action.SetsResult {
		return ""
	}
	tag := action.Refs[slices.IndexFunc(action.Refs, func(r spec.Ref) bool { return r.Kind == spec.ResultValue })].Tag
	if member, path := splitPath(tag.Member); path == "" && tag.Direct {
		return member
	}
	return ""
}

func (p *actionPlan) isBlank() bool { return strings.Trim(p.Text, "; \t\r\n") == "" }

// keepsCopy reports whether a reference stands for a copy, made when the action
// begins. That is so in a function literal for @n and $-1, which goyacc lacks.
func (p *actionPlan) keepsCopy(i int) bool {
	ref := p.Refs[i]
	return p.uses[i].captured && (ref.Kind == spec.SymbolLocation || ref.Kind == spec.SymbolValue && ref.Index < 0)
}

// offset returns how far the slot of $n is from that of $$.
func (p *actionPlan) offset(n int) int {
	if p.rule == nil {
		return n - 1
	}
	return n - 1 - (p.Before - len(p.rule.RHS))
}

// replaceRefs returns the text of an action with other text for each reference.
func replaceRefs(action *spec.Action, replace func(i int, ref spec.Ref) string) string {
	var text strings.Builder
	done := 0
	for i, ref := range action.Refs {
		text.WriteString(action.Text[done:ref.Start])
		text.WriteString(replace(i, ref))
		done = ref.End
	}
	return text.String() + action.Text[done:]
}
