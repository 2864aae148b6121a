package spec

import (
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// firstNamedCode is the code of the token error. Those of the other named
// tokens follow it, in Unicode's private use area.
const firstNamedCode = 0xE000

// A symbol is a Symbol whose number is not known yet.
type symbol struct {
	Symbol
	id       SymbolID
	isToken  bool
	hasRules bool
	untagged bool // its want of a tag has been reported
	codePos  Pos  // where its code is decided
	firstUse Pos  // in a rule or in %start
}

// A symbolTable holds the symbols in order of first appearance.
type symbolTable struct {
	tokens, nonterminals []*symbol
	bySpelling           map[string]*symbol
	nextCode             int

	// declaredTokens holds the names that some line makes tokens, since a %type
	// may come before that line.
	declaredTokens map[string]bool

	// aliases maps the text of each alias to the name that it stands for.
	aliases map[string]string
}

func newSymbolTable() *symbolTable {
	t := &symbolTable{
		bySpelling:     map[string]*symbol{},
		nextCode:       firstNamedCode,
		declaredTokens: map[string]bool{},
		aliases:        map[string]string{},
	}
	t.add(&symbol{Symbol: Symbol{Name: "$end"}, isToken: true})
	t.addNamedToken("error", Pos{})
	t.addNamedToken("$unk", Pos{})
	t.add(&symbol{Symbol: Symbol{Name: "$accept"}, hasRules: true})
	return t
}

func (t *symbolTable) add(s *symbol) *symbol {
	t.bySpelling[s.Name] = s
	if s.isToken {
		s.codePos = s.Pos
		t.tokens = append(t.tokens, s)
	} else {
		t.nonterminals = append(t.nonterminals, s)
	}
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
				defined := s.isToken || s.hasRules && !tokensOnly
				if defined && !isQuoted(s.Name) && s.Name[0] != '$' && !yield(s.Name) {
					return
				}
			}
		}
	}
}

// aliasHint suggests the alias nearest to text.
func (r *reader) aliasHint(text string) string {
	return r.hint(strconv.Quote(text), func(yield func(string) bool) {
		for _, s := range r.symbols.tokens {
			if s.Alias != "" && !yield(s.Alias) {
				return
			}
		}
	})
}

// spelling returns the name under which the table holds what t stands for.
func (t *symbolTable) spelling(word syntax.Token) string {
	if word.Type == syntax.String {
		if name, ok := t.aliases[unquote(word.Value)]; ok {
			return name
		}
	}
	return word.Value
}

// symbolFor returns the symbol that word stands for, and adds it if it is new.
func (r *reader) symbolFor(word syntax.Token) *symbol {
	t := r.symbols
	name := t.spelling(word)
	if s := t.bySpelling[name]; s != nil {
		return s
	}
	pos := r.pos(word)
	switch text := unquote(name); {
	case !isQuoted(name) && !t.declaredTokens[name]:
		return t.add(&symbol{Symbol: Symbol{Name: name, Pos: pos}})
	case !isQuoted(name):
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
		return t.add(&symbol{Symbol: Symbol{Name: name, Pos: pos, Code: int(code)}, isToken: true})
	}
	return t.addNamedToken(name, pos)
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
	i := slices.IndexFunc(t.tokens[End+1:], func(s *symbol) bool { return s.Code == 0 && s.Alias != "" && s.firstUse == Pos{} })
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
		namesEnd := s.Code == 0 && r.mayBeBisons()
		r.refusef(r.foreign || namesEnd, s.codePos, "%s has the same number as %s, %d", s.Name, other.Name, s.Code)
	}
}
