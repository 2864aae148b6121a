package codegen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/spec"
)

// A valuePlan says which of goyacc's copies of values a parser has to make.
//
// goyacc copies the whole value at each shift, and twice at each reduction. Take
//
//	%union { word string; list []string; tree Tree }
//	%token <word> WORD
//	%type <list> words
//	words: { $$ = nil } | words WORD { $$ = append($1, $2) } ;
//
// A shift has to copy word. It need not copy list, since every rule of words
// assigns that before anything reads it, nor tree, which nothing reads. The two
// actions copy list, and no other member, from yyVAL to the stack.
//
// All that holds only while values are reached by name. After cur = &$1, any code
// may read or write that member of that slot, at any time, and then the parser
// makes every copy of it that goyacc would.
type valuePlan struct {
	carried  memberSet // what a shift copies from lval, and an empty rule zeroes
	mirrored memberSet // what goes through yyVAL at every step, unless the parser works in place
	escapes  escapes

	neverInPlace  bool // whatever the types are
	capturesStack bool // so every action has to set yyDollar, as goyacc's do
	needsParser   bool // so yyParse cannot borrow one
	swapsLexer    bool // an action may assign yylex
	namesState    bool
	spansForms    bool
	choices       int // the length of yyChoices
}

// maxCarried is the most members that are worth moving one by one at each shift.
const maxCarried = 8

// planValues sums up the plans of all actions.
func (g *generator) planValues(plans []*actionPlan) *valuePlan {
	v := &valuePlan{carried: g.unassignedMembers()}
	for _, p := range plans {
		for _, ref := range p.Refs {
			if ref.Kind == spec.DriverName {
				v.noteDriverName(p.Text[ref.Start:ref.End], ref.Index)
			}
		}
		v.carried.add(p.reads.sorted()...)
		v.escapes.merge(p.escapes)
		v.capturesStack = v.capturesStack || p.capturesStack
		v.needsParser = v.needsParser || p.needsParser
		v.swapsLexer = v.swapsLexer || p.swapsLexer
		v.namesState = v.namesState || p.named["yystate"]
	}
	if len(v.carried) > maxCarried {
		v.carried.add(wholeValue)
	}
	v.mirrored.add(slices.Concat(v.carried.sorted(), v.escapes.members.sorted())...)
	if len(v.mirrored) > max(maxCarried, len(g.Go.Members)/2) {
		v.mirrored.add(wholeValue)
	}
	// What %after-reduce sees of $$ and $1 is among the carried members.
	v.neverInPlace = v.escapes.certain || g.Go.AfterReduce != nil
	return v
}

// noteDriverName takes in a part of the driver that expansion has made an action use.
func (v *valuePlan) noteDriverName(name string, index int) {
	switch name {
	case "yySpan":
		v.spansForms = true
	case "yyChoices":
		v.choices = max(v.choices, index+1)
	}
}

// unassignedMembers returns the members whose values come from lval or are left
// zero, whatever the actions read.
func (g *generator) unassignedMembers() (members memberSet) {
	// The user's yySymType, the user's yyLocDefault and code that looks at the
	// parser's stack are not ours to read.
	if len(g.Go.Unions) == 0 && !g.Settings.TypeTags || g.Go.LocationType.Text != "" || g.declared.selectsStack {
		members.add(wholeValue)
	}
	add := func(tag spec.Tag) {
		if member, _ := splitPath(tag.Member); tag.Direct {
			members.add(member)
		} else if tag.Member != "" {
			members.add(wholeValue)
		}
	}
	for id := range g.Rules {
		if rule := &g.Rules[id]; !g.assignsResult(rule, g.Symbols[rule.LHS].Tag) {
			add(g.Symbols[rule.LHS].Tag)
		}
	}
	for _, token := range g.Symbols[:g.NumTokens] {
		add(token.Tag)
	}
	for _, rule := range g.Starts {
		if (g.Settings.EntryPoints || g.Lexer != nil) && g.Symbols[g.Rules[rule].RHS[0]].Tag.Type == "" {
			members.add(wholeValue) // the entry point returns it
		}
	}
	for _, goType := range g.types.typeOf[:g.NumTokens] {
		if goType != "" {
			members.add(g.types.homeOf(goType).name)
		}
	}
	if g.types.dynamic {
		members.add(boxMember)
	}
	if g.Settings.Locations {
		members.add(locationMember)
	}
	return members
}

// addFeatures adds the switches of the driver that depend on the plan.
func (v *valuePlan) addFeatures(features driver.Features) {
	features[driver.Pool] = !v.escapes.certain
	features[driver.OneShot] = !v.escapes.certain && !v.needsParser
	features[driver.Reflection] = v.escapes.dependOnTypes()
	features[driver.Mirror] = v.mayMirror()
	features[driver.Closures] = v.capturesStack
	features[driver.FormSpans] = v.spansForms
	features[driver.Choices] = v.choices > 0
	features[driver.EarlyGoto] = v.namesState
}

func (v *valuePlan) mayMirror() bool { return v.neverInPlace || v.escapes.dependOnTypes() }

// planDeclarations returns what the driver needs to follow the plan. runtime/sample.go
// describes each name. The variables are false until the package is initialised,
// which is always safe.
func (g *generator) planDeclarations() (declarations []jen.Code) {
	v := g.values
	if v.choices > 0 {
		declarations = append(declarations, jen.Const().Add(g.id("yyChoiceCount")).Op("=").Lit(v.choices))
	}
	switch {
	case v.escapes.dependOnTypes():
		declarations = append(declarations, g.escapeDeclarations(v.escapes)...)
	case !v.escapes.certain:
		declarations = append(declarations, jen.Const().Add(g.id("yyNoEscape")).Op("=").True())
	}
	switch {
	case v.neverInPlace:
		declarations = append(declarations, jen.Const().Add(g.id("yyInPlace")).Op("=").False())
	case v.mayMirror():
		declarations = append(declarations, jen.Var().Add(g.id("yyInPlace")).Op("=").Add(g.id("yyNoEscape")))
	default:
		return declarations
	}
	return append(declarations, jen.Func().Add(g.id("yyMirror")).Params(jen.List(jen.Id("to"), jen.Id("from")).Op("*").Add(g.id("yySymType"))).
		Block(statements(v.mirrored.copies("*to", "*from"))...))
}
