package codegen

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/tables"
	"github.com/gaur-yacc/gaur/spec"
)

// elements stands for those of an array while the declarations around them are
// formatted. They are far too many to go through jennifer and gofmt one by one.
const elements = "ELEMENTS_OF_THE_ARRAY"

// tables returns the declarations of all that the driver looks up.
func (g *generator) tables(t *tables.Tables) ([]byte, error) {
	messages, err := tables.Messages(g.automaton)
	if err != nil {
		return nil, err
	}
	declarations := append(g.tableTypes(t), g.messageTable(messages))

	var contents []func([]byte) []byte
	array := func(name string, element jen.Code, content func([]byte) []byte) {
		declarations = append(declarations, jen.Var().Add(g.id(name)).Op("=").Index(jen.Op("...")).Add(element).Custom(onePerLine, jen.Id(elements)))
		contents = append(contents, content)
	}
	numbers := func(name string, values []uint64, typeFor func(uint64) *jen.Statement) {
		array(name, typeFor(slices.Max(values)), func(text []byte) []byte { return appendNumbers(text, values) })
	}
	small, named, pairs := tables.GoyaccCodes(g.Grammar)
	numbers("yyTok1", small, goyaccType)
	numbers("yyTok2", named, goyaccType)
	numbers("yyTok3", pairs, goyaccType)
	numbers("yyCodes", t.Codes.Entries, func(limit uint64) *jen.Statement { return unsignedType(max(limit, math.MaxUint32)) })
	if g.listsCandidates() {
		numbers("yyCodeOf", tables.CodesByNumber(g.Grammar), unsignedType)
		declarations = append(declarations, g.descriptions()...)
	}
	if g.exactErrors() {
		numbers("yyLongestItems", tables.LongestItems(g.automaton), unsignedType)
		declarations = append(declarations, g.tokenFlags("yyQuoted", func(id spec.SymbolID) bool { return g.Symbols[id].AliasIsSpelling }))
	}
	if g.details.Helpful || g.details.Complete {
		starts, spellings := g.spellings()
		numbers("yySpellingStarts", starts, unsignedType)
		declarations = append(declarations, spellings)
	}
	if g.details.Helpful {
		pairs, isCloser := tables.Pairs(g.automaton)
		declarations = append(declarations, g.tokenFlags("yyIsCloser", func(id spec.SymbolID) bool { return isCloser[id] }))
		array("yyPairs", g.id("yyPair"), func(text []byte) []byte {
			for i, p := range pairs {
				text = fmt.Appendf(separate(text, i, 8), "{%d, %d, %d},", p.Opener, p.Closer, p.Back)
			}
			return text
		})
	}
	if g.Settings.GLR {
		declarations = append(declarations, jen.Const().Add(g.id("yyFirstConflictRow")).Op("=").Lit(t.FirstConflict))
		numbers("yySides", append(t.Sides, 0), func(uint64) *jen.Statement { return g.id("yyStateNumber") }) // an array is never empty
		numbers("yySideStarts", t.SideStarts, unsignedType)
	}
	if states := tables.ReadForConflict(g.automaton); len(states) > 0 {
		declarations = append(declarations, jen.Var().Add(g.id("yyReadsForConflict")).Op("=").Index(g.id("yyStateCount")).Bool().ValuesFunc(func(entries *jen.Group) {
			for _, state := range states {
				entries.Lit(state).Op(":").True()
			}
		}))
	}
	if g.hasFallback() {
		numbers("yyFallbacks", tables.Fallbacks(g.Grammar), unsignedType)
	}
	if g.Settings.Repair {
		declarations = append(declarations, g.tokenFlags("yyAvoided", func(id spec.SymbolID) bool { return g.Symbols[id].AvoidInsert }))
		starts, items := tables.Kernels(g.automaton)
		numbers("yyKernels", starts, unsignedType)
		numbers("yyItems", items, unsignedType)
	}
	array("yyRows", g.id("yyRow"), func(text []byte) []byte { return appendRows(text, t.Rows) })
	numbers("yyActions", t.Actions, unsignedType)
	numbers("yyGotos", t.Gotos, unsignedType)

	outline, err := g.render(declarations...)
	if err != nil {
		return nil, err
	}
	text := make([]byte, 0, len(outline)+8*(len(t.Actions)+len(t.Gotos))+32*len(t.Rows))
	for _, content := range contents {
		var before []byte
		before, outline, _ = bytes.Cut(outline, []byte("\n\t"+elements+","))
		text = content(append(text, before...))
	}
	return append(text, outline...), nil
}

// tableTypes returns the constants and types that fit the driver to t.
func (g *generator) tableTypes(t *tables.Tables) []jen.Code {
	fieldType := func(field func(tables.Row) int) *jen.Statement {
		limit := 0
		for _, row := range t.Rows {
			limit = max(limit, field(row))
		}
		return unsignedType(uint64(limit))
	}
	return []jen.Code{
		jen.Const().Defs(
			g.id("yyStateCount").Op("=").Lit(len(g.automaton.States)),
			g.id("yyTokenBits").Op("=").Lit(t.TokenBits),
			g.id("yyCodeShift").Op("=").Lit(tables.CodeShift),
			g.id("yyCodeSpread").Op("=").Lit(t.Codes.Spread),
			g.id("yyCodeStride").Op("=").Lit(t.Codes.Stride),
		),
		jen.Type().Defs(
			g.id("yyStateNumber").Op("=").Add(unsignedType(uint64(len(t.Rows)))),
			g.id("yyGotoOffset").Op("=").Add(fieldType(func(r tables.Row) int { return r.Gotos })),
		),
		jen.Type().Add(g.id("yyRow")).Struct(
			jen.Id("actions").Add(fieldType(func(r tables.Row) int { return r.Actions })),
			jen.Id("gotos").Add(g.id("yyGotoOffset")),
			jen.Id("rule").Add(fieldType(func(r tables.Row) int { return r.Rule })),
			jen.Id("lhs").Add(fieldType(func(r tables.Row) int { return r.LHS })).Comment("of the rule"),
			jen.Id("length").Add(fieldType(func(r tables.Row) int { return r.Length })).Comment("of the rule"),
			jen.Id("mixed").Uint8().Comment("1 if it has both shifts and other actions"),
		),
	}
}

func (g *generator) messageTable(messages []tables.Message) jen.Code {
	var entries []jen.Code
	for _, m := range messages {
		entries = append(entries, jen.Values(jen.Lit(m.State), jen.Lit(m.Token), jen.Op(m.Text)))
	}
	return jen.Var().Add(g.id("yyErrorMessages")).Op("=").Index(jen.Op("...")).
		Struct(jen.Id("state").Int(), jen.Id("token").Int(), jen.Id("msg").String()).Custom(onePerLine, entries...)
}

func unsignedType(limit uint64) *jen.Statement {
	switch {
	case limit <= math.MaxUint8:
		return jen.Uint8()
	case limit <= math.MaxUint16:
		return jen.Uint16()
	case limit <= math.MaxUint32:
		return jen.Uint32()
	}
	return jen.Uint64()
}

// goyaccType returns the type that goyacc gives to elements up to a limit. Users
// assign them to variables of that type.
func goyaccType(limit uint64) *jen.Statement {
	switch {
	case limit <= math.MaxInt8:
		return jen.Int8()
	case limit > math.MaxUint8 && limit <= math.MaxInt16:
		return jen.Int16()
	case limit > math.MaxUint16:
		return jen.Int32()
	}
	return unsignedType(limit)
}

// separate appends what comes before element i of an array.
func separate(text []byte, i, perLine int) []byte {
	if i%perLine == 0 {
		return append(text, "\n\t"...)
	}
	return append(text, ' ')
}

func appendNumbers(text []byte, values []uint64) []byte {
	for i, value := range values {
		text = append(strconv.AppendUint(separate(text, i, 16), value, 10), ',')
	}
	return text
}

func appendRows(text []byte, rows []tables.Row) []byte {
	for i, row := range rows {
		text = append(separate(text, i, 4), '{')
		for _, field := range [...]int{row.Actions, row.Gotos, row.Rule, row.LHS, row.Length} {
			text = append(strconv.AppendInt(text, int64(field), 10), ", "...)
		}
		text = append(strconv.AppendInt(text, int64(row.Mixed), 10), "},"...)
	}
	return text
}
