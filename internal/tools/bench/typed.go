package main

import (
	"cmp"
	_ "embed"
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

//go:embed testdata/typed/main.go
var typedProgram string

// typedGrammar parses records of several kinds, each of which has a type of its own.
// Its values are strings, slices and structs. The words in capitals between
// underscores stand for what depends on the kinds and on the style of the tags.
const typedGrammar = `%{
package main
%}
_DECLARATIONS_
%%
file: %empty | file record ';' ;
fields: field { $$ = append(arena[:0], $1) } | fields ',' field { $$ = append($1, $3) } ;
field: key '=' yyNUMBER { $$ = field{name: $1, number: $3} } | key '=' yyNAME { $$ = field{name: $1, text: $3} } ;
key: yyNAME ;
_RULES_
%%
var yySum int

type yyReplay struct {
	tokens []token
	at     int
}

func (r *yyReplay) Error(message string) { panic(message) }

func (r *yyReplay) Lex(lval *yySymType) int {
	if r.at == len(r.tokens) {
		return 0
	}
	t := &r.tokens[r.at]
	switch r.at++; t.code {
	case nameCode:
		_SET_NAME_
		return yyNAME
	case numberCode:
		_SET_NUMBER_
		return yyNUMBER
	}
	return t.code
}

func init() {
	replay, parser := &yyReplay{tokens: records(_KINDS_)}, yyNewParser()
	subjects = append(subjects, subject{"yy", func() int {
		replay.at, yySum = 0, 0
		parser.Parse(replay)
		return yySum
	}, len(replay.tokens)})
}
`

// sharedTypes is the number of types that typedGrammar has beside those of its records.
const sharedTypes = 4

// typedSource returns typedGrammar with so many types, as tags or as members of a %union.
func typedSource(prefix string, types int, asTags bool) string {
	var members, declarations, rules strings.Builder
	declare := func(directive, member, goType, symbols string) {
		fmt.Fprintf(&members, "\t%s %s\n", member, goType)
		if asTags {
			member = goType
		}
		fmt.Fprintf(&declarations, "%s <%s> %s\n", directive, member, symbols)
	}
	declare("%token", "text", "string", "yyNAME")
	declare("%token", "number", "int", "yyNUMBER")
	declare("%type", "field", "field", "field")
	declare("%type", "fields", "[]field", "fields")
	if asTags {
		declarations.WriteString("%type <string> key\n")
	} else {
		declarations.WriteString("%type <text> key\n")
	}
	for i := range types - sharedTypes {
		kind := fmt.Sprint("kind", i)
		fmt.Fprintf(&declarations, "%%{ type yy%s struct { name string; fields []field } %%}\n", kind)
		declare("%type", kind, "yy"+kind, kind)
		fmt.Fprintf(&rules, "record: %s { yySum += len($1.name) + len($1.fields) } ;\n", kind)
		fmt.Fprintf(&rules, "%s: %q fields { $$ = yy%[1]s{$2[0].name, $2} } ;\n", kind, rune(0x100+i))
	}
	style, setName, setNumber := "%union {\n"+members.String()+"}\n", "lval.text = t.text", "lval.number = r.at"
	if asTags {
		style, setName, setNumber = "%define api.value.type union\n", "lval.SetyyNAME(t.text)", "lval.SetyyNUMBER(r.at)"
	}
	text := strings.NewReplacer("_DECLARATIONS_", style+declarations.String(), "_RULES_", rules.String(),
		"_SET_NAME_", setName, "_SET_NUMBER_", setNumber, "_KINDS_", fmt.Sprint(types-sharedTypes)).Replace(typedGrammar)
	return strings.ReplaceAll(text, "yy", prefix)
}

func (b *bench) typedValues() ([]table, error) {
	t := table{
		title:   "Typed values",
		note:    "One parser, whose values are strings, slices and structs, with a %union and with Go types as tags. Times are for a token, and allocations for a parse.",
		columns: []string{"types", "%union", "Go types", "ratio", "allocations, %union", "allocations, Go types"},
	}
	counts, module := []int{6, 40}, filepath.Join(cmp.Or(b.keep, b.scratch), "typed")
	for name, text := range map[string]string{"go.mod": testkit.GoMod, "main.go": typedProgram} {
		if err := testkit.WriteFile(module, name, text); err != nil {
			return nil, err
		}
	}
	for _, types := range counts {
		for _, style := range []string{"union", "tags"} {
			prefix := fmt.Sprint(style, types)
			if err := testkit.WriteFile(module, prefix+".y", typedSource(prefix, types, style == "tags")); err != nil {
				return nil, err
			}
			if _, err := testkit.Output(testkit.Command(module, b.gaur.path, "-v", "", "-p", prefix, "-o", prefix+".go", prefix+".y")); err != nil {
				return nil, err
			}
		}
	}
	// A turn is shorter than a time slice, so the fastest of many has the processor to itself.
	const turnsPerRun = 500
	out, err := testkit.Output(testkit.Command(module, "go", "run", ".", fmt.Sprint(turnsPerRun*b.runs)))
	if err != nil {
		return nil, err
	}
	var results map[string]struct{ Nanoseconds, Allocations, Checksum float64 }
	if err := json.Unmarshal([]byte(out), &results); err != nil {
		return nil, err
	}
	for _, types := range counts {
		union, tags := results[fmt.Sprint("union", types)], results[fmt.Sprint("tags", types)]
		if union.Checksum != tags.Checksum {
			return nil, fmt.Errorf("with %d types the two parsers give different results", types)
		}
		t.add(fmt.Sprint(types), fmt.Sprintf("%.1f ns", union.Nanoseconds), fmt.Sprintf("%.1f ns", tags.Nanoseconds),
			ratio(tags.Nanoseconds, union.Nanoseconds), fmt.Sprint(union.Allocations), fmt.Sprint(tags.Allocations))
	}
	return []table{t}, nil
}
