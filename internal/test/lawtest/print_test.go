package lawtest

import (
	"cmp"
	"embed"
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

//go:embed world/*.go
var worldFiles embed.FS

// A printer writes one program in one style.
type printer struct {
	*program
	style
	rng *rand.Rand

	tokenByID map[int]*symbol
	names     map[int]string // of tokens and labels, by id
	shadowed  []string       // the predeclared names that tokens have taken
	isMember  map[reflect.Type]bool
	code      map[place][]string // declarations of types

	written             map[*symbol]bool // the shorthand that has rules by hand
	headers, ruleBodies []string         // the declarations and rules of nonterminals
}

// print returns the files of a package, by name.
func (p *program) print(s style, pkg string) map[string]string {
	w := &printer{
		program: p, style: s, rng: testkit.NewRand(p.seed),
		tokenByID: map[int]*symbol{}, names: map[int]string{}, isMember: map[reflect.Type]bool{},
		code: map[place][]string{}, written: map[*symbol]bool{},
	}
	w.prefix = cmp.Or(w.prefix, "yy")
	w.nameTokens()
	w.declareTypes()
	for _, nonterminal := range p.nonterminals {
		w.nonterminal(nonterminal)
	}
	body := w.expand(lines(w.tokenDeclarations(), w.directives(), w.headers, s.declarations, []string{"%%"}, w.ruleBodies, s.rules, []string{"%%", w.epilogue()}))
	values := w.expand(w.valueDeclarations())

	header := "package " + pkg + "\n\nimport \"generated/world\"\n\n"
	if p.modern {
		header = "//go:build go1.21\n\n" + header
	}
	files := map[string]string{grammarName: "%{\n" + header + lines(w.code[grammarFile]) + "%}\n" + values + body}
	if code := w.code[otherFile]; code != nil {
		files["types.go"] = header + "var _ world.Int\n\n" + lines(code)
	}
	if s.sharesPackage {
		files[neighbourName] = w.neighbour(pkg)
	}
	return files
}

func lines(lists ...[]string) string { return strings.Join(slices.Concat(lists...), "\n") + "\n" }

func (w *printer) nameTokens() {
	names := slices.DeleteFunc(slices.Clone(w.tokenNames), func(name string) bool {
		// The other parser of a package cannot know which predeclared names this one's tokens take.
		return name == "append" && (w.appends || w.byHand) || w.sharesPackage && slices.Contains(predeclaredNames, name)
	})
	// Those with values come first, since actions and setters name them.
	tokens := slices.Clone(w.tokens)
	slices.SortStableFunc(tokens, func(a, b *symbol) int { return cmp.Compare(b.form, a.form) })
	for _, token := range tokens {
		w.tokenByID[token.id] = token
		switch {
		case len(token.text) == 1:
			w.names[token.id] = "'" + token.text + "'"
		case len(names) > 0:
			w.names[token.id], w.shadowed, names = names[0], append(w.shadowed, names[0]), names[1:]
		default:
			w.names[token.id] = fmt.Sprint("T", token.id)
		}
	}
}

// declareTypes copies the named types of package world to where the style wants them.
func (w *printer) declareTypes() {
	if slices.Contains(w.shadowed, "int") { // which their declarations use
		w.typesIn = imported
	}
	for _, name := range []string{"types.go", "generic.go"} {
		if name == "types.go" || w.modern {
			source, _ := worldFiles.ReadFile("world/" + name)
			_, declarations, _ := strings.Cut(string(source), "package world\n")
			w.code[w.typesIn] = append(w.code[w.typesIn], declarations)
		}
	}
}

var (
	placeholder = regexp.MustCompile(`«(\w+) ?(\d*)»`)
	identifier  = regexp.MustCompile(`\w+`)
)

// expand replaces the placeholders in text.
func (w *printer) expand(text string) string {
	return placeholder.ReplaceAllStringFunc(text, func(match string) string {
		parts := placeholder.FindStringSubmatch(match)
		id, _ := strconv.Atoi(parts[2])
		switch parts[1] {
		case "prefix":
			return w.prefix
		case "home": // qualifies a named type
			if w.typesIn == imported {
				return "world."
			}
			return ""
		case "type":
			return w.typeSpelling(w.types[id])
		case "token":
			return w.names[id]
		case "set": // follows "lval." and comes before a value in parentheses
			if t := w.tokenByID[id].typ; w.member(t) {
				return w.tag(t) + " = "
			}
			return "Set" + w.names[id]
		case "label":
			if w.names[id] == "" {
				w.names[id] = fmt.Sprint("label", id)
				if len(w.labelNames) > 0 {
					w.names[id], w.labelNames = w.labelNames[0], w.labelNames[1:]
				}
			}
			return w.names[id]
		}
		function := slices.Index([]string{"note", "step"}, parts[1])
		if w.functionNames != nil {
			return w.expand(w.functionNames[function])
		}
		return parts[1]
	})
}

// typeSpelling returns t as Go. Each call may spell it differently.
func (w *printer) typeSpelling(t reflect.Type) string {
	var spelling string
	if v, ok := describe(t); ok {
		usable := slices.DeleteFunc(slices.Clone(v.spellings), func(spelling string) bool {
			return slices.ContainsFunc(identifier.FindAllString(spelling, -1), func(name string) bool {
				return slices.Contains(w.shadowed, name) || name == "any" && !w.modern
			})
		})
		if spelling = usable[0]; w.respellsTypes {
			spelling = pick(w.rng, usable)
		}
		spelling = w.expand(spelling)
	} else {
		spelling = "[]" + w.typeSpelling(t.Elem())
	}
	if w.aliasesIn == imported || w.rng.IntN(2) == 0 {
		return spelling
	}
	alias := fmt.Sprint("alias", len(w.code[w.aliasesIn]))
	w.code[w.aliasesIn] = append(w.code[w.aliasesIn], "type "+alias+" = "+spelling)
	return alias
}

// member reports whether t is a member of the %union. The first call for a type decides.
func (w *printer) member(t reflect.Type) bool {
	if _, decided := w.isMember[t]; !decided {
		allowed := !w.notMembers[t]
		for other, isMember := range w.isMember {
			if isMember && (w.notBothMembers[[2]reflect.Type{t, other}] || w.notBothMembers[[2]reflect.Type{other, t}]) {
				allowed = false
			}
		}
		w.isMember[t] = allowed && w.rng.IntN(4) < w.members
	}
	return w.isMember[t]
}

func (w *printer) tag(t reflect.Type) string {
	switch {
	case !w.member(t):
		return w.typeSpelling(t)
	case w.hasPath(t):
		return fmt.Sprintf("m%d.field", w.typeIndex(t))
	}
	return fmt.Sprint("m", w.typeIndex(t))
}

// hasPath reports whether the tag of the member t is a path. gaur does not know
// the Go type of a path, so it is not for a type that must be known.
func (w *printer) hasPath(t reflect.Type) bool {
	return w.memberPaths && !w.mustBeKnown[t]
}

// angled returns the tag of t in angle brackets, or nothing for no type.
func (w *printer) angled(t reflect.Type) string {
	if t == nil {
		return ""
	}
	return "<" + w.tag(t) + ">"
}

// valueDeclarations returns the %union and api.value.type that the tags so far need.
func (w *printer) valueDeclarations() string {
	var members, text string
	for i, t := range w.types {
		if w.isMember[t] && w.hasPath(t) {
			members += fmt.Sprintf("\tm%d struct{ field %s }\n", i, w.typeSpelling(t))
		} else if w.isMember[t] {
			members += fmt.Sprintf("\tm%d %s\n", i, w.typeSpelling(t))
		}
	}
	if members != "" {
		text = "%union {\n" + members + "}\n"
	}
	if w.needsGoTypes || slices.Contains(slices.Collect(maps.Values(w.isMember)), false) {
		text += "%define api.value.type union\n"
	}
	return text
}

func (w *printer) tokenDeclarations() []string {
	var declarations []string
	fallback := ""
	for _, token := range w.tokens {
		if token.form != keyword {
			declarations = append(declarations, "%token "+w.angled(token.typ)+" "+tokenName(token))
		} else if len(token.text) > 1 {
			declarations = append(declarations, fmt.Sprintf("%%token %s %q", tokenName(token), token.text))
		}
		if token.soft {
			fallback += " " + tokenName(token)
		}
	}
	if fallback != "" {
		declarations = append(declarations, "%fallback "+tokenName(w.name)+fallback)
	}
	return append(declarations, w.precedence...)
}

func (w *printer) directives() []string {
	directives := []string{"%start top", `%initial-action { «step»(0, "initial") }`}
	if w.secondStart {
		directives[0] = "%start other top"
		w.ruleBodies = append(w.ruleBodies, "other: '!' top ;")
	}
	if w.prefix != "yy" {
		directives = append(directives, "%define api.prefix {"+w.prefix+"}")
	}
	if w.countsTokens {
		directives = append(directives, "%parse-param {count world.Int}")
	}
	if !w.handLexer {
		return append(directives, w.lexerBlock())
	}
	if w.usesColumns { // the lexer sets yyloc even if no action has an @
		directives = append(directives, "%locations")
	}
	return append(directives, "%define api.entry-points")
}

// epilogue returns the user's functions. Run parses a text, and returns what that did.
func (w *printer) epilogue() string {
	call, lexer := "«prefix»ParseString(input", ""
	if w.handLexer {
		call, lexer = "«prefix»ParseTop(&wordLexer{world.Words{Rest: input}}", w.handWrittenLexer()
	} else if w.secondStart {
		call = "«prefix»ParseTopString(input"
	}
	if w.reads {
		call = strings.Replace(call, "String(input", "Reader(world.Trickle(input)", 1)
	}
	if w.isPublic {
		call = strings.NewReplacer("«prefix»", "", "String(", `("", `, "Reader(", `Reader("", `).Replace(call)
	}
	if w.countsTokens {
		call += ", 0"
	}
	return `var effects world.Log

func «step»(id world.Int, values ...world.Any) world.Int { return effects.Step(id, values...) }
func «note»(id world.Int, values ...world.Any) world.Int { return effects.Note(id, values...) }

func Run(input world.Text) world.Text { return effects.Finish(` + call + `)) }

` + lexer
}

// neighbour returns a second grammar for the package. It has the same features, and
// is only compiled. Its tokens and actions are awkward to lay out.
func (w *printer) neighbour(pkg string) string {
	features := slices.DeleteFunc(slices.Clone(w.declarations), func(d string) bool {
		return (!strings.HasPrefix(d, "%define") || d == "%define api.reader" || d == "%define api.public") && d != "%glr-parser" && d != "%locations"
	})
	return "%{\npackage " + pkg + "\n\nimport \"generated/world\"\n%}\n" + lines(features) + `%define api.prefix {ARatherLongAndExportedPrefix}
%union { n world.Int }
%start s t
%token <n> NEAR 300 FAR 2000000000
%type <n> s t
%%
s: t { $$ = $1 } | s t { if $2 > 0 { $$ = $1; break }; _ = struct{ a world.Int; long world.Text }{} // one
	_ = 0X1F // two
} | error { yyerrok; YYERROR } | FAR { goto l; l: } | '世' { /* only a comment */ }
t: NEAR { _ = &$1 } { return 1 } | 'f' NEAR t { _ = func() { $$, $3 = $2, 0 } }
`
}
