package spec

import (
	"go/token"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax"
)

// readSettings takes in the directives that concern the grammar as a whole.
func (r *reader) readSettings() {
	settings := &r.g.Settings
	defined := map[string]Pos{}
	for _, d := range r.tree.Declarations {
		switch {
		case d.Define != nil:
			name, pos := d.Define.Variable.Value, r.pos(d.Define.Variable)
			if earlier, ok := defined[name]; ok {
				r.errorf(pos, "%s is already defined on line %d", name, earlier.Line)
			}
			defined[name] = pos
			r.setVariable(d.Define)
		case d.Expect != nil:
			settings.Expect = r.expect(settings.Expect, d.Expect)
		case d.Switch.Value == "%locations", present(d.LocationType):
			settings.Locations, r.wantsLines = true, true
		case d.Switch.Value == "%tree":
			r.types = &treeTypes{at: r.pos(d.Switch)}
		case d.Switch.Value == "%glr-parser":
			settings.GLR = true
		case d.Switch.Value == "%error-verbose":
			settings.VerboseErrors, r.choseErrors = true, true
		case d.Symbols != nil && d.Symbols.Directive.Value == "%contextual":
			r.needLexer = append(r.needLexer, d.Symbols.Directive)
		case present(d.Foreign):
			r.skipForeign(d.Foreign, d.Foreign.Value, syntax.Advice(d.Foreign.Value))
		}
	}
	if r.types == nil {
		return
	}
	details, hasLexer := detail.Of(r.g), slices.ContainsFunc(r.tree.Declarations, func(d *syntax.Declaration) bool { return d.Lexer != nil })
	r.types.hasLexer = hasLexer
	settings.TypeTags, settings.Locations, settings.EntryPoints, r.tagged = true, true, settings.EntryPoints || !hasLexer, true
	if _, isDefined := defined["api.public"]; !isDefined {
		details.Public, r.publicAt = hasLexer, r.types.at
	}
	if !r.choseErrors {
		settings.DetailedErrors, details.Helpful, r.choseErrors = true, true, true
	}
}

// skipForeign deals with something of Bison's that has no meaning in Go.
func (r *reader) skipForeign(at syntax.Token, what, advice string) {
	r.foreign = r.analysis
	r.refusef(r.analysis, r.pos(at), "%s has no meaning in Go: %s", what, advice)
}

// expect adds a count to an expectation, which may be nil, and returns that.
func (r *reader) expect(counts *Expectation, e *syntax.Expect) *Expectation {
	if counts == nil {
		counts = &Expectation{Pos: r.pos(e.Directive)}
	}
	if e.Directive.Value == "%expect" {
		counts.ShiftReduce = r.integer(e.Count)
	} else {
		counts.ReduceReduce = r.integer(e.Count)
	}
	return counts
}

func (r *reader) integer(t syntax.Token) int {
	digits, base := t.Value, 10
	if hex, ok := strings.CutPrefix(strings.ToLower(digits), "0x"); ok {
		digits, base = hex, 16
	}
	n, err := strconv.ParseInt(digits, base, 32)
	if err != nil {
		r.errorf(r.pos(t), "%s is not a number that fits in 31 bits", t.Value)
	}
	return int(n)
}

var variables = []string{
	"lr.type", "api.prefix", "api.value.type", "api.value.setters", "api.lexer.methods", "api.entry-points", "parse.error", "parse.repair",
	"parse.backend", "api.reader", "api.complete", "api.public",
}

func (r *reader) setVariable(d *syntax.Define) {
	settings := &r.g.Settings
	name := d.Variable.Value
	value := strings.TrimSpace(d.Value.Value)
	if d.Value.Type == syntax.String {
		value = unquote(value)
	}
	valuePos := r.pos(d.Variable)
	if present(d.Value) {
		valuePos = r.pos(d.Value)
	}
	oneOf := func(values ...string) string {
		if !slices.Contains(values, value) {
			r.errorf(valuePos, "%s must be one of %s%s", name, strings.Join(values, ", "), r.hint(value, slices.Values(values)))
			return ""
		}
		return value
	}
	boolean := func() bool { return value == "" || oneOf("true", "false") == "true" }

	switch {
	case name == "lr.type":
		settings.Construction = strings.TrimSuffix(oneOf("lalr", "ielr", "canonical-lr"), "-lr")
	case name == "api.prefix":
		if !token.IsIdentifier(value + "Parse") {
			r.errorf(valuePos, "the prefix %q cannot begin a Go name", value)
		} else if value == "" {
			r.errorf(valuePos, "api.prefix needs a value, as in %%define api.prefix {expr}")
		}
		settings.Prefix = value
	case name == "api.value.type" && (value == "variant" || d.Value.Type == syntax.Code && value != "union"):
		r.skipForeign(d.Variable, "this api.value.type", "use %define api.value.type union with Go types as tags, or a %union")
	case name == "api.value.type":
		settings.TypeTags = oneOf("union", "union-directive") == "union"
	case name == "api.value.setters":
		settings.Setters = boolean()
	case name == "api.lexer.methods":
		r.readLexerMethods(d)
	case name == "api.entry-points":
		settings.EntryPoints = boolean()
	case name == "parse.error" && value == "custom":
		r.skipForeign(d.Variable, "parse.error custom", "use detailed, which hands the lexer a structured error to word")
	case name == "parse.error":
		style := oneOf("simple", "verbose", "detailed", "helpful")
		settings.VerboseErrors = settings.VerboseErrors || style == "verbose"
		settings.DetailedErrors, r.choseErrors = style == "detailed" || style == "helpful", true
		detail.Of(r.g).Helpful = style == "helpful"
	case name == "api.reader":
		if detail.Of(r.g).Reader = boolean(); detail.Of(r.g).Reader {
			r.needLexer = append(r.needLexer, d.Variable)
		}
	case name == "api.public":
		if detail.Of(r.g).Public = boolean(); detail.Of(r.g).Public {
			r.needLexer, r.publicAt = append(r.needLexer, d.Variable), r.pos(d.Variable)
		}
	case name == "api.complete":
		detail.Of(r.g).Complete = boolean()
	case name == "locations": // Bison's own spelling of %locations
		settings.Locations = boolean()
		r.wantsLines = settings.Locations
	case name == "parse.backend":
		detail.Of(r.g).Backend = oneOf("code", "tables")
	case name == "parse.repair":
		settings.Repair = boolean()
	case name == "api.value.automove", // near enough to api.value.type to pass for a slip
		foreignVariable(name) != "" && r.hint(name, slices.Values(variables)) == "":
		r.skipForeign(d.Variable, "%define "+name, foreignVariable(name))
	default:
		r.errorf(r.pos(d.Variable), "unknown variable %s%s", name, r.hint(name, slices.Values(variables)))
	}
}

// foreignVariable says what to use in place of one of Bison's variables, and
// returns "" for any other name.
func foreignVariable(name string) string {
	switch name {
	case "api.pure":
		return syntax.Advice("%pure-parser")
	case "parse.trace":
		return syntax.Advice("%debug")
	case "api.location.type":
		return "use %loctype"
	case "api.push-pull":
		return "run the parser in a goroutine, or under iter.Pull, to feed it tokens"
	case "api.namespace", "api.package":
		return "the package clause names the package"
	case "api.token.prefix", "api.symbol.prefix":
		return "a token's constant has the token's name, so rename the tokens"
	case "lr.default-reduction", "lr.default-reductions", "lr.keep-unreachable-state", "lr.keep-unreachable-states":
		return "default reductions and states are always goyacc's, so remove it"
	}
	switch family, _, _ := strings.Cut(name, "."); {
	case strings.HasPrefix(name, "parse.lac"):
		return "use %define parse.error detailed"
	case family == "api", family == "cex", name == "parse.assert",
		name == "parser_class_name", name == "location_type", name == "filename_type":
		return "it concerns Bison's output only, so remove it"
	}
	return ""
}
