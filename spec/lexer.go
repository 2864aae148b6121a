package spec

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
)

// A Lexer is what the %lexer blocks of a grammar say.
type Lexer struct {
	Pos   Pos
	Modes []string // the first is "initial"

	// Rules holds those of the file in order, and then one for each token that
	// has a spelling and no rule.
	Rules []LexerRule

	State []Code  // %state: fields for the lexer's struct
	AtEnd *Action // %eof, or nil

	// Lines reports that locations need lines and columns. They do not if the
	// grammar uses only the Start and End of each.
	Lines bool
}

// A LexerRule says that some text, in one mode, is a token or is skipped.
type LexerRule struct {
	Pos   Pos
	Mode  int
	Token SymbolID // or End, to skip

	// The rule has a pattern with its fragments put in, or else a spelling. A pattern
	// has the syntax of package regexp, but may end in (?=...) or (?!...).
	Pattern    string
	PatternPos Pos
	Spelling   string
	Caseless   bool // of the spelling

	Push   int // the mode to enter, or -1
	Pop    bool
	Action *Action // or nil
}

const firstMode = "initial"

// A lexerReader reads the %lexer blocks.
type lexerReader struct {
	*reader
	lexer     *Lexer
	tokens    []*symbol // of each rule, or nil
	fragments map[string]*syntax.Fragment
	expanded  map[string]string // fragments, or "" while one is being expanded
	caseless  bool
}

// readLexer must run after the rules are read, so that a literal that only the
// lexer names does not change the order of the tokens.
func (r *reader) readLexer() {
	l := &lexerReader{reader: r, fragments: map[string]*syntax.Fragment{}, expanded: map[string]string{}}
	var items []*syntax.LexerItem
	for _, d := range r.tree.Declarations {
		if d.Lexer != nil {
			if items = append(items, d.Lexer.Items...); l.lexer == nil {
				l.lexer = &Lexer{Pos: r.posAt(d.Span.Start), Modes: []string{firstMode}}
			}
		}
	}
	if l.lexer == nil {
		for _, need := range r.needLexer {
			r.errorf(r.pos(need), "%s needs a %%lexer", need.Value)
		}
		return
	}
	detail.Of(r.g).Comments = map[int]bool{}
	l.declare(items, true)
	l.readItems(items, 0)
	l.addSpellings()
	r.g.Lexer, r.lexerTokens = l.lexer, l.tokens

	settings := &r.g.Settings
	l.lexer.Lines = r.wantsLines
	if !r.choseErrors {
		settings.DetailedErrors, settings.LateErrors = true, !settings.Repair
	}
	// A token that is read ahead has to keep its place, for an error to be reported there, and so has an open bracket.
	settings.Locations = settings.Locations || settings.Repair || settings.GLR || detail.Of(r.g).Helpful
	if r.g.Go.LocationType.Text != "" {
		r.errorf(r.g.Go.LocationType.Pos, "a %%lexer sets locations of the type yyLocation, so it cannot go with %%loctype")
	}
}

// declare takes in the modes and fragments, which may be used before their place.
func (l *lexerReader) declare(items []*syntax.LexerItem, isOutermost bool) {
	for _, item := range items {
		switch {
		case item.Mode != nil && !isOutermost:
			l.errorf(l.pos(item.Mode.Name), "a %%mode cannot stand inside another")
		case item.Mode != nil:
			if name := item.Mode.Name.Value; !slices.Contains(l.lexer.Modes, name) {
				l.lexer.Modes = append(l.lexer.Modes, name)
			}
			l.declare(item.Mode.Block.Items, false)
		case present(item.Bytes):
			detail.Of(l.g).Bytes = true
		case item.Fragment != nil:
			name := item.Fragment.Name
			if earlier := l.fragments[name.Value]; earlier != nil {
				l.errorf(l.pos(name), "there is a fragment %s already, on line %d", name.Value, l.pos(earlier.Name).Line)
			}
			l.fragments[name.Value] = item.Fragment
		}
	}
}

func (l *lexerReader) readItems(items []*syntax.LexerItem, mode int) {
	for _, item := range items {
		switch {
		case item.Rule != nil:
			l.readRule(item.Rule, mode)
		case item.Mode != nil:
			l.readItems(item.Mode.Block.Items, max(slices.Index(l.lexer.Modes, item.Mode.Name.Value), 0))
		case item.Fragment != nil:
			l.fragment(item.Fragment.Name.Value, l.pos(item.Fragment.Name)) // for its errors, even if it is never used
		case present(item.Caseless):
			l.caseless = true
		case present(item.Bytes):
		case present(item.State):
			if _, _, err := gosource.Parse("package p; type _ struct {", item.State.Value, "\n}"); err != nil {
				l.badGo(item.State, err)
			}
			l.lexer.State = append(l.lexer.State, Code{item.State.Value, l.pos(item.State)})
		case l.lexer.AtEnd != nil:
			l.errorf(l.pos(item.AtEnd), "a second %%eof")
		default:
			l.lexer.AtEnd = l.readLexerAction(item.AtEnd, nil)
		}
	}
}

func (l *lexerReader) readRule(written *syntax.LexerRule, mode int) {
	rule := LexerRule{Pos: l.pos(written.Token), Mode: mode, Push: -1, Pop: present(written.Pop)}
	var token *symbol
	switch {
	case written.Token.Value == "%skip":
	case written.Token.Value != "%comment":
		if token = l.token(written.Token); token == nil {
			return
		}
	case l.types == nil:
		l.errorf(rule.Pos, "%%comment keeps comments in the tree, so it needs %%tree; without that, write %%skip")
	default:
		detail.Of(l.g).Comments[len(l.lexer.Rules)] = true
	}
	switch {
	case present(written.Pattern):
		rule.Pattern, rule.PatternPos = l.pattern(written.Pattern), l.pos(written.Pattern)
	case token != nil && l.spellingOf(token) != "":
		rule.Spelling, rule.Caseless = l.spellingOf(token), l.caseless
	case strings.HasPrefix(strings.TrimLeft(l.tree.Source.Text[written.Token.Pos.Offset+len(written.Token.Value):], " \t"), "//"):
		l.errorf(rule.Pos, `%s needs a pattern, but // begins a comment; a pattern for two slashes is /\/\//`, written.Token.Value)
	default:
		l.errorf(rule.Pos, "%s needs a pattern, as in %[1]s /[a-z]+/, since it has no spelling", written.Token.Value)
	}
	if name := written.Push; present(name) {
		if rule.Push = slices.Index(l.lexer.Modes, name.Value); rule.Push < 0 {
			l.errorf(l.pos(name), "unknown mode %s%s", name.Value, l.hint(name.Value, slices.Values(l.lexer.Modes)))
		}
	}
	if present(written.Action) {
		rule.Action = l.readLexerAction(written.Action, token)
	}
	l.lexer.Rules, l.tokens = append(l.lexer.Rules, rule), append(l.tokens, token)
}

func (l *lexerReader) token(word syntax.Token) *symbol {
	s := l.symbols.bySpelling[word.Value]
	if text := l.unquote(word.Value); s == nil && word.Type == syntax.String && len(text) > 1 && strings.ContainsAny(text, `[\`) {
		l.errorf(l.pos(word), "%s is no token's alias; a pattern goes between slashes", word.Value)
		return nil
	} else if word.Type != syntax.Name {
		s = l.symbolFor(word)
	}
	switch pos := l.pos(word); {
	case s == nil && !l.tree.Skipped[word.Value]:
		l.errorf(pos, "%s is not a token; declare it with %%token%s", word.Value, l.hint(word.Value, l.symbols.definedNames(true)))
	case s == nil:
	case !s.isToken && !s.hasRules:
		l.errorf(pos, "%s is not a token; declare it with %%token", word.Value)
	case !s.isToken:
		l.errorf(pos, "%s is a nonterminal, and a lexer makes only tokens", word.Value)
	case s.Code == 0 || slices.Index(l.symbols.tokens[:Unknown+1], s) >= 0:
		l.errorf(pos, "%s is the parser's own token, and no text can be it", word.Value)
	default:
		return s
	}
	return nil
}

// spellingOf returns the text of a token's literal, or else of its alias, or "".
func (l *lexerReader) spellingOf(token *symbol) string {
	word := token.Alias
	if isQuoted(token.Name) {
		word = token.Name
	}
	if text, err := strconv.Unquote(word); err == nil && detail.Of(l.g).Bytes {
		return text // in which \xe9 is one byte
	}
	return l.unquote(word)
}

// addSpellings gives the tokens without a rule theirs, and settles for each alias
// whether it is a spelling.
func (l *lexerReader) addSpellings() {
	hasPattern, hasRule := map[*symbol]bool{}, map[*symbol]bool{}
	for i, token := range l.tokens {
		hasRule[token], hasPattern[token] = true, hasPattern[token] || l.lexer.Rules[i].Spelling == ""
	}
	for _, token := range l.symbols.tokens[Unknown+1:] {
		spelling := l.spellingOf(token)
		if !hasRule[token] && spelling != "" && token.Code != 0 {
			l.lexer.Rules = append(l.lexer.Rules, LexerRule{Pos: token.Pos, Spelling: spelling, Caseless: l.caseless, Push: -1})
			l.tokens = append(l.tokens, token)
		}
		token.isSpelt = !hasPattern[token] && token.Alias != "" && token.Code != 0
	}
}

// readLexerAction reads one whose $$ is the value of a token, which may be nil.
func (l *lexerReader) readLexerAction(code syntax.Token, token *symbol) *Action {
	seen := scope{hook: "an action of the lexer", inLexer: true, byName: &nameIndex{}}
	if token != nil {
		seen.result = token.Tag
	}
	action := l.readAction(code, seen)
	for _, ref := range action.Refs {
		text, pos := code.Value[ref.Start:ref.End], l.posAt(code.Pos.Offset+ref.Start)
		switch {
		case ref.Kind == ResultLocation, ref.Kind == Label:
		case ref.Kind != ResultValue:
			l.errorf(pos, "%s is for the parser's actions; in the lexer, set yyerr to report an error", text)
		case ref.Tag.IsZero() && l.tagged && token != nil:
			l.errorf(pos, "%s has no type: give %s a tag, as in %%token <type> %[2]s", text, token.Name)
		case ref.Tag.IsZero() && l.tagged, ref.Tag.Member == "" && !l.requireSameTag(seen.result, ref.Tag):
			l.errorf(pos, "%s is not the value of this rule's token; set that of another through yylval", text)
		}
	}
	return action
}

// maxPatternLength stops fragments from doubling a pattern again and again.
const maxPatternLength = 100_000

// pattern returns what stands between the slashes, with the fragments put in.
func (l *lexerReader) pattern(written syntax.Token) string {
	var whole strings.Builder
	for at, piece := range syntax.PatternPieces(written.Value[1 : len(written.Value)-1]) {
		switch {
		case len(piece) > 1 && piece[0] == '{':
			if whole.WriteString(l.fragment(piece[1:len(piece)-1], l.posAt(written.Pos.Offset+1+at))); whole.Len() > maxPatternLength {
				l.errorf(l.pos(written), "with its fragments this pattern passes the limit of %d bytes", maxPatternLength)
				return "x"
			}
		case strings.HasPrefix(piece, "(?<"):
			l.errorf(l.posAt(written.Pos.Offset+1+at), "a pattern cannot look back; use ^ for the start of a line, %%contextual for a token that depends on what came before, or yyscan.Previous() in an action")
			return "x"
		default:
			whole.WriteString(piece)
		}
	}
	return whole.String()
}

// fragment returns the pattern that has a name, as a group.
func (l *lexerReader) fragment(name string, use Pos) string {
	text, isKnown := l.expanded[name]
	switch fragment := l.fragments[name]; {
	case fragment == nil:
		l.errorf(use, `unknown fragment %s%s`, name, l.hint(name, slices.Values(slices.Sorted(maps.Keys(l.fragments)))))
	case isKnown && text == "":
		l.errorf(use, "the fragment %s is used inside itself; text that nests needs a %%mode", name)
	case !isKnown:
		l.expanded[name] = ""
		text = l.pattern(fragment.Pattern)
		if _, err := regexp.Compile(syntax.ForRegexp(text)); err != nil {
			l.errorf(l.pos(fragment.Pattern), "bad pattern: %s", syntax.FromRegexp(strings.TrimPrefix(err.Error(), "error parsing regexp: ")))
			text = "x"
		}
		text = "(?:" + text + ")"
		l.expanded[name] = text
	}
	return text
}
