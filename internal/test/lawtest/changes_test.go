package lawtest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A style is a way to spell a program. The zero style has Go types as tags, in their
// usual spellings, all the shorthand, plain names, and no directive that is not needed.
type style struct {
	typesIn       place // where the named types are declared
	respellsTypes bool
	aliasesIn     place // where aliases of the tags are declared, if there are any
	members       int   // of every four types that can be, how many are members of a %union
	memberPaths   bool  // some members are structs, and their tags are paths

	byHand, inlines, namesValues bool

	prefix                                string
	tokenNames, labelNames, functionNames []string // to use before the plain ones

	declarations  []string
	startRules    []string // more alternatives of the start symbol
	rules         []string
	needsGoTypes  bool // the additions above have Go types as tags
	secondStart   bool
	reads         bool // from an io.Reader
	isPublic      bool // it parses through the names that api.public exports
	sharesPackage bool

	command []string // of gaur, to run on the file before generating
}

type place int

const (
	imported place = iota
	grammarFile
	otherFile
)

// A change is a step from one style to another that must not alter what the program prints.
type change struct {
	law   int
	name  string
	apply func(*style, *rand.Rand)
	fits  func(*program) bool // nil if it fits all

	inEveryProgram bool // since what it does depends much on the program
}

var changes = []change{
	{law: 1, name: "types respelt", apply: func(s *style, _ *rand.Rand) { s.respellsTypes = true }},
	{law: 1, name: "types declared in the package", apply: func(s *style, rng *rand.Rand) { s.typesIn = pick(rng, []place{grammarFile, otherFile}) }},
	{law: 1, name: "aliases in the grammar", apply: func(s *style, _ *rand.Rand) { s.aliasesIn = grammarFile }},
	{law: 1, name: "aliases in another file", apply: func(s *style, _ *rand.Rand) { s.aliasesIn = otherFile }},
	{law: 1, name: "some types as members", apply: func(s *style, rng *rand.Rand) { s.members, s.memberPaths = 2, rng.IntN(2) == 0 }},
	{law: 1, name: "as many members as can be, or else none", apply: func(s *style, _ *rand.Rand) {
		if s.members == 4 {
			s.members = 0
		} else {
			s.members = 4
		}
	}},

	{law: 2, name: "shorthand by hand", inEveryProgram: true, apply: func(s *style, _ *rand.Rand) { s.byHand = true }},
	{law: 2, name: "%inline", inEveryProgram: true, apply: func(s *style, _ *rand.Rand) { s.inlines = true }},
	{law: 2, name: "names in brackets", apply: func(s *style, _ *rand.Rand) { s.namesValues = true }},

	{law: 3, name: "an unrelated $<any>n", apply: unrelatedRule("ANY", "_ = $<interface{}>2; _ = $<[1]world.Int>2")},
	{law: 3, name: "an unrelated whole value", apply: unrelatedRule("WHOLE", "«prefix»VAL = «prefix»Dollar[2]")},
	{law: 3, name: "an unrelated &$n", apply: unrelatedRule("ADDRESS", "«note»(0, &$2)")},
	{law: 3, name: "17 more types of nonterminals", apply: moreTypes("%nterm", "spare")},
	{law: 3, name: "17 more types of tokens", apply: moreTypes("%token", "SPARE")},
	{law: 3, name: "an error rule", apply: func(s *style, _ *rand.Rand) {
		s.startRules = append(s.startRules, "error '!' { yyerrok; $$ = -1 }")
	}},
	{law: 3, name: "another start symbol", apply: func(s *style, _ *rand.Rand) { s.secondStart = true }},
	{law: 3, name: "%after-reduce", apply: declare("%after-reduce { _ = «prefix»VAL }", "%after-reduce { world.Odd(1) }")},
	{law: 3, name: "another parser in the package", apply: func(s *style, _ *rand.Rand) { s.sharesPackage = true }},

	{law: 4, name: "another prefix", apply: func(s *style, rng *rand.Rand) { s.prefix = pick(rng, prefixes) }},
	{law: 4, name: "functions named after the prefix", apply: func(s *style, rng *rand.Rand) {
		s.prefix, s.functionNames = pick(rng, prefixes), shuffled(rng, []string{"«prefix»text", "«prefix»code", "«prefix»err", "«prefix»scan", "«prefix»lval"})
	}},
	{law: 4, name: "odd names of functions and labels", apply: func(s *style, rng *rand.Rand) {
		s.functionNames, s.labelNames = shuffled(rng, oddFunctionNames), shuffled(rng, oddLabelNames)
	}},
	{law: 4, name: "odd names of tokens", apply: func(s *style, rng *rand.Rand) { s.tokenNames = shuffled(rng, oddTokenNames) }},
	{law: 4, name: "tokens with predeclared names", apply: func(s *style, rng *rand.Rand) { s.tokenNames = shuffled(rng, predeclaredNames)[:8] }},

	{law: 5, name: "%glr-parser", inEveryProgram: true, apply: declare("%glr-parser")},
	{law: 5, name: "repair", apply: declare("%define parse.repair")},
	{law: 5, name: "parse.error", apply: declare("%define parse.error detailed", "%define parse.error helpful", "%define parse.error verbose", "%define parse.error simple")},
	{law: 5, name: "a reader", fits: hasLexer, apply: func(s *style, rng *rand.Rand) { s.reads = true; declare("%define api.reader")(s, rng) }},
	{law: 5, name: "api.public", fits: hasLexer, apply: func(s *style, rng *rand.Rand) { s.isPublic = true; declare("%define api.public")(s, rng) }},
	{law: 5, name: "completion", apply: declare("%define api.complete")},
	{law: 5, name: "%bytes", fits: hasLexer, apply: declare("%lexer { %bytes }")},
	{law: 5, name: "context in the lexer", fits: hasLexer, apply: declare(
		"%token SPARE_SIGN\n%contextual SPARE_SIGN\n%lexer { SPARE_SIGN /[#(;,]+[^@]*/ }",
		"%lexer { %skip / +(?=[^ ]*@)/  %skip /^@$/  %skip / +(?!#)/ }")},
	{law: 5, name: "%locations", apply: declare("%locations")},
	{law: 5, name: "%loctype", fits: func(p *program) bool { return p.handLexer && !p.usesColumns },
		apply: declare("%loctype world.Int\n%code { func «prefix»LocDefault(cur *world.Int, rhs []«prefix»SymType, n world.Int) { *cur = rhs[n].yyloc } }")},
	{law: 5, name: "the other back end", inEveryProgram: true, apply: declare("%define parse.backend tables", "%define parse.backend tables", "%define parse.backend code")},
	{law: 5, name: "lr.type", apply: declare("%define lr.type ielr", "%define lr.type canonical-lr")},

	{law: 6, name: "gaur fmt", apply: command("fmt", "-w")},
	{law: 6, name: "gaur fix", inEveryProgram: true, apply: command("fix", "-w"), fits: func(p *program) bool { return p.hasConflicts }},
}

var (
	// Some make a keyword or a predeclared name with one of the driver's variables, such as ma+p and i+nt.
	prefixes         = []string{"de", "i", "ma", "con", "Exported", "é_"}
	predeclaredNames = strings.Fields("true false nil bool len string uint8 int byte rune int16 int32 any append cap copy make new panic iota")
	oddTokenNames    = strings.Fields("state text code token result value err stack top_ Parse Lex Error EOF unk ret0 世界 _x fmt strings utf8 sync")
	oddFunctionNames = strings.Fields("min max clear errors reflect strconv sort lexer parser scanner shift reduce")
	oddLabelNames    = strings.Fields("exxit xx loop again done next out shift reduce action L_1 ret2 nil é")
)

func hasLexer(p *program) bool { return !p.handLexer }

// declare adds one of the given declarations.
func declare(choices ...string) func(*style, *rand.Rand) {
	return func(s *style, rng *rand.Rand) { s.declarations = append(s.declarations, pick(rng, choices)) }
}

func command(arguments ...string) func(*style, *rand.Rand) {
	return func(s *style, _ *rand.Rand) { s.command = arguments }
}

// unrelatedRule adds a rule that no text uses, whose $2 is an interface.
func unrelatedRule(token, code string) func(*style, *rand.Rand) {
	return func(s *style, _ *rand.Rand) {
		s.needsGoTypes = true
		s.declarations = append(s.declarations, fmt.Sprintf("%%token <interface{}> %s \"%%%[1]s\"", token))
		s.startRules = append(s.startRules, fmt.Sprintf("'?' %s { %s; $$ = -1 }", token, code))
	}
}

// moreTypes adds more types than yySymType has members for, as tokens or as nonterminals.
func moreTypes(directive, name string) func(*style, *rand.Rand) {
	return func(s *style, _ *rand.Rand) {
		s.needsGoTypes = true
		var side, values []string
		for i := range 17 {
			symbol := fmt.Sprint(name, i)
			side, values = append(side, symbol), append(values, fmt.Sprint("$", i+2))
			s.declarations = append(s.declarations, fmt.Sprintf("%s <[%d]world.Text> %s", directive, i+1, symbol))
			if directive == "%nterm" {
				s.rules = append(s.rules, symbol+": '=' { $$[0] = \"spare\" } ;")
			}
		}
		s.startRules = append(s.startRules, fmt.Sprintf("'=' %s { $$ = «note»(0, %s) }", strings.Join(side, " "), strings.Join(values, ", ")))
	}
}

// after returns the style that c makes of s.
func (s style) after(c change, rng *rand.Rand) style {
	// Clipped, so that appending does not write into the lists of s.
	s.declarations, s.startRules, s.rules = slices.Clip(s.declarations), slices.Clip(s.startRules), slices.Clip(s.rules)
	if c.apply(&s, rng); s.isPublic { // a token with an exported name of the package's is refused
		s.tokenNames = slices.DeleteFunc(slices.Clone(s.tokenNames), func(name string) bool { return name == "Parse" || name == "Error" })
	}
	return s
}
