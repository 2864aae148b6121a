package spec

import (
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/spelling"
)

// firstNamedCode is the code of the token error. Those of the other named
// tokens follow it, in Unicode's private use area.
const firstNamedCode = 0xE000

// A symbol is a Symbol whose number is not known yet.
type symbol struct {
	Symbol
	id          SymbolID
	isToken     bool
	hasRules    bool
	untagged    bool // its want of a tag has been reported
	codePos     Pos  // where its code is decided
	firstUse    Pos  // in a rule or in %start
	isSpelt     bool // the lexer matches its alias
	usedByAlias bool
	serial      int // tells it from all others

	inlined    bool           // each use is replaced by its choices, and it is in no Grammar
	choices    []*alternative // of an inlined symbol
	unrolling  bool           // one of them is being expanded
	unrolled   bool           // they have been, at least once
	isForm     bool           // it stands for shorthand, or for an instance of a %rule
	isInstance bool           // of a %rule
	arguments  []*symbol      // of such an instance
	isFlag     bool           // it is an option whose value only says whether it is there
	isList     bool           // of shorthand
	whyNoValue string         // for a form without a tag

	dropped       *symbol // for a form without a value, the first symbol in it that has one
	valuedKeyword *symbol // and the first keyword or sign that has a tag

	partial Tag  // for a group of which some alternatives have no value, the tag of the others
	skips   bool // it is a list of such a group, or holds one

	// Under %tree.
	wraps         *symbol // it is the form that gives that symbol a Token as its value
	isPunctuation bool    // its value is only that of keywords and signs
	isInferred    bool    // no declaration gives it a tag

	item, separator *symbol // of a list; a trailing_list has the separator too
	namedAfter      *symbol // for a list of one or more that has the name of a form such as x*, that form
}

// isShorthand reports whether s is an option, a group or a list.
func (s *symbol) isShorthand() bool { return s.isForm && !s.isInstance }

// A symbolTable holds the symbols in order of first appearance.
type symbolTable struct {
	tokens, nonterminals []*symbol
	bySpelling           map[string]*symbol
	forms                map[string]*symbol // by a key that stands for what they mean
	nextCode             int

	// declaredTokens holds the names that some line makes tokens, since a %type
	// may come before that line.
	declaredTokens map[string]bool

	literals map[rune]*symbol // for Bison, the first spelling of each character

	// aliases maps the text of each alias to the name that it stands for.
	aliases map[string]string
}

func newSymbolTable() *symbolTable {
	t := &symbolTable{
		bySpelling:     map[string]*symbol{},
		forms:          map[string]*symbol{},
		nextCode:       firstNamedCode,
		declaredTokens: map[string]bool{},
		literals:       map[rune]*symbol{},
		aliases:        map[string]string{},
	}
	t.add(&symbol{Symbol: Symbol{Name: "$end"}, isToken: true})
	t.addNamedToken("error", Pos{})
	t.addNamedToken("$unk", Pos{})
	t.add(&symbol{Symbol: Symbol{Name: "$accept"}, hasRules: true})
	return t
}

func (t *symbolTable) add(s *symbol) *symbol {
	t.bySpelling[s.Name], s.serial = s, len(t.tokens)+len(t.nonterminals)
	if s.isToken {
		s.codePos = s.Pos
		t.tokens = append(t.tokens, s)
	} else {
		t.nonterminals = append(t.nonterminals, s)
	}
	return s
}

// addUnnamed adds a nonterminal that the generator makes, and no rule can name.
func (t *symbolTable) addUnnamed(s *symbol) *symbol {
	s.hasRules, s.serial = true, len(t.tokens)+len(t.nonterminals)
	t.nonterminals = append(t.nonterminals, s)
	return s
}

func (t *symbolTable) addNamedToken(name string, pos Pos) *symbol {
	t.nextCode++
	return t.add(&symbol{Symbol: Symbol{Name: name, Pos: pos, Code: t.nextCode - 1}, isToken: true})
}

// definedNames yields what an undefined name may have been meant for.
func (t *symbolTable) definedNames(tokensOnly bool) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, list := range [][]*symbol{t.tokens, t.nonterminals} {
			for _, s := range list {
				defined := s.isToken || s.hasRules && !tokensOnly && !s.isForm
				if defined && !isQuoted(s.Name) && s.Name[0] != '$' && !yield(s.Name) {
					return
				}
			}
		}
	}
}

// aliasHint suggests the alias nearest to text.
func (r *reader) aliasHint(text string) spelling.Hint {
	return r.hint(strconv.Quote(text), func(yield func(string) bool) {
		for _, s := range r.symbols.tokens {
			if s.Alias != "" && !yield(s.Alias) {
				return
			}
		}
	})
}

// spelling returns the name under which the table holds what t stands for.
func (r *reader) spelling(word syntax.Token) string {
	if word.Type == syntax.String {
		if name, ok := r.symbols.aliases[r.unquote(word.Value)]; ok {
			return name
		}
	}
	return word.Value
}

// symbolFor returns the symbol that word stands for, and adds it if it is new.
func (r *reader) symbolFor(word syntax.Token) *symbol {
	t := r.symbols
	name := r.spelling(word)
	if s := t.bySpelling[name]; s != nil {
		return s
	}
	pos := r.pos(word)
	if s := r.bisonSymbol(name, pos); s != nil {
		t.bySpelling[name] = s
		return s
	}
	switch text := r.unquote(name); {
	case !isQuoted(name) && !t.declaredTokens[name]:
		return t.add(&symbol{Symbol: Symbol{Name: name, Pos: pos}})
	case !isQuoted(name):
	case text == "" && name[0] == '\'' && len(name) > 3 && !strings.Contains(name, `\`):
		r.refusef(r.foreign, pos, `%s has more than one character; declare a token for it, as in %%token NAME "%s", and write it in double quotes`, name, name[1:len(name)-1])
	case text == "":
		r.refusef(r.foreign, pos, "%s is not a Go rune literal or a string with something in it", name)
	case text == "\x00":
		r.errorf(pos, "%s cannot be a token: the code 0 is the end of the input", name)
	case utf8.RuneCountInString(text) > 1:
		// To Bison it is a token. Beside aliases or Go code it is more likely a slip.
		bisons := r.foreign || r.mayBeBisons() && len(t.aliases) == 0
		r.refusef(bisons, pos, "%s is no token's alias; declare one, as in %%token NAME %[1]s%s", name, r.aliasHint(text))
	default:
		code, _ := utf8.DecodeRuneInString(text)
		s := t.add(&symbol{Symbol: Symbol{Name: name, Pos: pos, Code: int(code)}, isToken: true})
		if word.Type == syntax.Literal {
			t.literals[code] = s
		}
		return s
	}
	return t.addNamedToken(name, pos)
}

// classWords are aliases that name a class of tokens, though a language may have them as keywords too.
var classWords = []string{"name", "identifier", "ident", "id", "word", "number", "num", "integer", "int", "float", "real", "string", "text", "char", "character", "literal", "comment", "newline", "indent", "dedent", "eof", "eol"}

// aliasIsSpelling guesses Symbol.AliasIsSpelling. A keyword is written as a string
// in the rules, or its name ends in it, as KW_IF does.
func (r *reader) aliasIsSpelling(s *symbol) bool {
	alias := r.unquote(s.Alias)
	switch lower := strings.ToLower(alias); {
	case alias == "" || s.Code == 0 || strings.ContainsAny(alias[:1], `'"`+"`") && len(alias) > 2:
		return false
	case s.isSpelt, !strings.ContainsFunc(alias, unicode.IsLetter):
		return true
	case strings.Contains(alias, " "), r.g.Lexer != nil && !s.usedByAlias:
		return false
	case slices.Contains(classWords, lower):
		return s.usedByAlias && s.Tag.IsZero()
	default:
		return s.usedByAlias && s.Tag.IsZero() || strings.HasSuffix(strings.ToLower(s.Name), lower)
	}
}

func isQuoted(name string) bool { return name != "" && (name[0] == '\'' || name[0] == '"') }

// unquote returns the text of a literal or string, or "" if word is neither.
func unquote(word string) string {
	if len(word) < 3 || !isQuoted(word) || word[len(word)-1] != word[0] {
		return ""
	}
	var text strings.Builder
	for rest := word[1 : len(word)-1]; rest != ""; {
		if strings.HasPrefix(rest, `\"`) || strings.HasPrefix(rest, `\'`) { // C takes both in both
			text.WriteByte(rest[1])
			rest = rest[2:]
			continue
		}
		r, _, tail, err := strconv.UnquoteChar(rest, word[0])
		if err != nil || word[0] == '\'' && (tail != "" || text.Len() > 0) {
			return ""
		}
		text.WriteRune(r)
		rest = tail
	}
	return text.String()
}

// nameEndOfInput takes Bison's %token END 0 "end of file" as a name and an alias
// for $end. Without the alias, or in a rule, it is a token with $end's number.
func (r *reader) nameEndOfInput() {
	t := r.symbols
	i := slices.IndexFunc(t.tokens[End+1:], func(s *symbol) bool {
		return s.Code == 0 && (s.Alias != "" || s.Name == bisonEnd) && s.firstUse == Pos{}
	})
	if i >= 0 {
		named := t.tokens[i+1]
		t.tokens[End].Name, t.tokens[End].Alias = named.Name, named.Alias
		t.tokens = slices.Delete(t.tokens, i+1, i+2)
	}
}

// checkTokenCodes reports tokens that a lexer could not tell apart.
func (r *reader) checkTokenCodes() {
	byCode := map[int]*symbol{}
	for _, s := range r.symbols.tokens {
		other := byCode[s.Code]
		if other == nil {
			byCode[s.Code] = s
			continue
		}
		if s.codePos.Line < other.codePos.Line {
			s, other = other, s
		}
		if s.Name == bisonEnd && r.mayBeBisons() {
			continue // it has had its warning
		}
		namesEnd := s.Code == 0 && r.mayBeBisons()
		r.refusef(r.foreign || namesEnd, s.codePos, "%s has the same number as %s, %d", s.Name, other.Name, s.Code)
	}
}
