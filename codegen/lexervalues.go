package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/lexcode"
	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/spec"
)

// The members that a %lexer may add to yySymType; see runtime/sample.go.
const (
	scannerMember = "yyscanner"
	keywordMember = "yykeyword"
)

// homeOf returns the member of yySymType, or the path, that holds the value of a token with a tag.
func (g *generator) homeOf(tag action.Tag) string {
	if tag.IsType() {
		return g.plan.Types.HomeOf(tag.Type).Name
	}
	return tag.Member
}

func (g *generator) isString(tag action.Tag) declared.Verdict {
	if goType := g.plan.TypeOf(tag); goType != "" {
		return g.scope.Same(goType, "string")
	} else if g.plan.IsUnseenPath(tag) {
		return declared.Unknown
	}
	return declared.No
}

// value returns the effect that gives a token its value, by the action of its rule if that has one.
func (p *lexerPlan) value(token spec.SymbolID, code *spec.Action) lexcode.Effect {
	tag := plan.TagOf(&p.Symbols[token])
	switch {
	case code != nil:
		return p.call(action.Of(code), token)
	case tag.IsType() && p.homeOf(tag) == plan.BoxMember && p.isString(tag) == declared.Unknown:
		// That takes a variable, which an empty action has.
		if p.blanks[tag.Type] == nil {
			p.blanks[tag.Type] = &action.Action{Line: p.Symbols[token].Tag.Pos.Line}
			p.uses[p.blanks[tag.Type]] = &lexerUses{}
		}
		return p.call(p.blanks[tag.Type], token)
	}
	return lexcode.Effect{Statements: p.startValue("lval", tag, lexcode.Match)}
}

// startValue returns the statements that start a token's value: as its text if it is a string, and otherwise as zero.
func (p *lexerPlan) startValue(lval string, tag action.Tag, text string) (lines []string) {
	if !tag.Direct && !tag.IsType() {
		return nil
	}
	if member, path := (action.Tag{Member: p.homeOf(tag)}).SplitMember(); path != "" || p.isString(tag) != declared.Yes {
		lines = []string{p.sprintf("%s.%s = yyNoValue.%[2]s", lval, member)}
	}
	return append(lines, p.startText(lval+"."+p.homeOf(tag), tag, text)...)
}

// startText is startValue for a place that holds zero.
func (p *lexerPlan) startText(place string, tag action.Tag, text string) []string {
	switch p.isString(tag) {
	case declared.Yes:
		return []string{place + " = " + text}
	case declared.Unknown:
		var lines []string
		for i := 0; p.plan.IsUnseenPath(tag) && i < len(plan.StepsBefore(tag)); i++ {
			pointer := plan.StepsBefore(tag)[i]
			lines, p.allocates = append(lines, p.sprintf("yyAllocate(&%s)", strings.TrimSuffix(place, tag.Member)+pointer)), true
		}
		p.asksIfString = true
		return append(lines, p.sprintf("yySetIfString(&%s, %s)", place, text))
	}
	return nil
}

// findHomes returns the different tags of tokens, or none if no action can give a value to another token than its own.
func (p *lexerPlan) findHomes() (homes []action.Tag) {
	givesValues := false
	for _, u := range p.uses {
		givesValues = givesValues || u.emits || u.setsCode || u.named["yylval"] && p.Settings.TypeTags
	}
	for id := 0; givesValues && id < p.NumTokens; id++ {
		if tag := plan.TagOf(&p.Symbols[id]); (tag.Direct || tag.IsType()) && p.indexOfHome(homes, tag) < 0 {
			homes = append(homes, tag)
		}
	}
	return homes
}

// indexOfHome finds a tag. Paths into one member have one home.
func (p *lexerPlan) indexOfHome(homes []action.Tag, tag action.Tag) int {
	member, _ := tag.SplitMember()
	return slices.IndexFunc(homes, func(home action.Tag) bool {
		other, _ := home.SplitMember()
		return member == other && (member != "" || tag.IsType() && p.scope.Same(home.Type, tag.Type) == declared.Yes)
	})
}

func (p *lexerPlan) homeNumber(tag action.Tag) int { return p.indexOfHome(p.homes, tag) + 1 }

// hooksSetters reports whether the lexer, which may be nil, has to hear of each call of a token's setter.
func (p *lexerPlan) hooksSetters() bool {
	if p == nil || !slices.ContainsFunc(p.homes, action.Tag.IsType) {
		return false
	}
	for _, u := range p.uses {
		if u.named["yylval"] {
			return true
		}
	}
	return false
}

// isWrittenByHand reports whether some action may write a member by other means than as its own $$.
func (p *lexerPlan) isWrittenByHand(member string) bool {
	for a := range p.uses {
		writes := func(name action.Name) bool {
			return p.lexerVariable(name) == "yylval" && (p.handsOnLval(name) || name.Path[0] == member && (name.Access != action.Read || name.Called))
		}
		writesAsResult := func(ref action.Ref) bool {
			first, _ := ref.Tag.SplitMember()
			return first == member && a.Text[ref.Start+1] == '<'
		}
		if slices.ContainsFunc(a.Names, writes) || slices.ContainsFunc(a.Refs, writesAsResult) {
			return true
		}
	}
	return false
}

// handsOnLval reports whether a use of yylval lets other code write any member.
func (g *generator) handsOnLval(name action.Name) bool {
	return len(name.Path) == 0 || name.Called && len(name.Path) == 1 && !g.isSetter(name.Path[0])
}

func (g *generator) isSetter(method string) bool {
	return slices.ContainsFunc(g.namedTokens(), func(t spec.Symbol) bool { return "Set"+t.Name == method && t.Tag.Member == "" })
}

// valueDeclarations returns what runtime/scanvalues.go needs.
func (p *lexerPlan) valueDeclarations() []jen.Code {
	if len(p.homes) == 0 {
		return nil
	}
	code, lval, own, text := p.id("yyCode"), p.names.Of("yyLval"), p.names.Of("yyOwn"), p.names.Of("yyText")
	var numbers, copiers, adopters []jen.Code
	codes := make([][]jen.Code, len(p.homes))
	var adoptions [][]string
	adopting := map[string][]jen.Code{} // the codes that share some statements
	for id := range p.NumTokens {
		token := &p.Symbols[id]
		if i := p.indexOfHome(p.homes, plan.TagOf(token)); i >= 0 && !token.Tag.IsZero() {
			codes[i] = append(codes[i], jen.Lit(token.Code))
		}
		tag, name := plan.TagOf(token), plan.TagOf(&p.Symbols[token.Fallback])
		lines := p.adoption(tag, p.homeOf(tag))
		if p.needsNameCopy(token) {
			lines = append(lines, p.adoption(name, p.nameCopiesOf(name.Type)[0])...)
		} else if p.homeOf(name) != p.homeOf(tag) {
			lines = append(lines, p.adoption(name, p.homeOf(name))...)
		}
		if key := fmt.Sprint(lines); len(lines) > 0 {
			if adopting[key] == nil {
				adoptions = append(adoptions, lines)
			}
			adopting[key] = append(adopting[key], jen.Lit(token.Code))
		}
	}
	for i, home := range p.homes {
		member, _ := action.Tag{Member: p.homeOf(home)}.SplitMember()
		numbers = append(numbers, jen.Case(codes[i]...).Block(jen.Return(jen.Lit(i+1))))
		var members plan.Members
		if members.Add(member); home.IsType() {
			members.Add(p.nameCopiesOf(home.Type)...)
		}
		copiers = append(copiers, jen.Case(jen.Lit(i+1)).Block(statements(copies(members, "to", "from"))...))
	}
	for _, lines := range adoptions {
		adopters = append(adopters, jen.Case(adopting[fmt.Sprint(lines)]...).Block(statements(lines)...))
	}
	return []jen.Code{
		jen.Const().Add(p.id("yyHomeCount")).Op("=").Lit(len(p.homes)),
		jen.Func().Add(p.id("yyHomeOf")).Params(jen.Id("code").Int()).Int().Block(jen.Switch(jen.Id("code")).Block(numbers...), jen.Return(jen.Lit(0))),
		jen.Func().Add(p.id("yyCopyValue")).Params(jen.Id("home").Int(), jen.List(jen.Id("to"), jen.Id("from")).Op("*").Add(p.id("yySymType"))).
			Block(jen.Switch(jen.Id("home")).Block(copiers...)),
		jen.Func().Add(p.id("yyAdopt")).Params(code.Clone().Int(), jen.Id(lval).Op("*").Add(p.id("yySymType")), jen.Id(own).Interface(), jen.Id(text).String()).
			Block(jen.Switch(code).Block(adopters...)),
	}
}

// adoption returns the statements of yyAdopt that give a token with some tag the value yyOwn if that fits, and else start it.
// A member that actions write by hand stays as they have left it.
func (p *lexerPlan) adoption(tag action.Tag, home string) []string {
	goType, lval, value, text := p.plan.TypeOf(tag), p.names.Of("yyLval"), p.names.Of("yyValue"), p.names.Of("yyText")
	if member, _ := tag.SplitMember(); member != "" && p.isWrittenByHand(member) {
		return nil
	} else if goType == "" {
		return p.startText(lval+"."+home, tag, text)
	}
	lines := []string{p.sprintf("{ yyValue, yyFits := yyOwn.(%s)", goType)}
	if start := p.startText(value, tag, text); start != nil {
		lines = append(lines, p.sprintf("if !yyFits { %s }", start[0]))
	} else {
		lines[0] = p.sprintf("{ yyValue, _ := yyOwn.(%s)", goType)
	}
	return append(lines, lval+"."+home+" = "+value+" }")
}
