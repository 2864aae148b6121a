package spec

import (
	"maps"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
)

// An indexer fills in an index.Index. The reader tells it what only the reader can
// know, and occurrences.go then finds the names in the text. The methods that the
// reader calls do nothing on a nil indexer, which is what the generator has.
type indexer struct {
	*index.Index
	r       *reader
	refs    map[int]*notedRef // by offset
	symbols map[*symbol]*index.Name
	others  map[nameKey]*index.Name // those of the whole file that are no symbols
	listed  map[*index.Name]bool    // in Names
}

type nameKey struct {
	kind index.Kind
	text string
}

// A notedRef is a reference as it was resolved.
type notedRef struct {
	index.Ref
	name    string // without any selector after it, or "" for a number
	isLabel bool
}

// newIndexer returns nil, unless the reader's context asks for an index.
func newIndexer(r *reader) *indexer {
	x := index.FromContext(r.ctx)
	if x == nil {
		return nil
	}
	return &indexer{x, r, map[int]*notedRef{}, map[*symbol]*index.Name{}, map[nameKey]*index.Name{}, map[*index.Name]bool{}}
}

// noteRef records a reference whose name or number fits its rule.
func (x *indexer) noteRef(code syntax.Token, ref Ref, w syntax.WrittenRef, seen scope) {
	const maxTargets = 8
	if x == nil || seen.elements == nil { // the code is the generator's own, or in no rule
		return
	}
	var operand syntax.Span
	owner := seen.lhs
	switch {
	case w.Result && seen.midRule:
		owner = occurrence{symbol: &symbol{Symbol: Symbol{Name: "$$"}}, label: seen.label}
	case w.Result:
	case w.Number > 0:
		p := seen.rhs[w.Number-1]
		owner, operand = p.occurrence, syntax.Span{Start: x.offset(p.span.Start), End: x.offset(p.span.End)}
	default:
		owner = occurrence{}
	}
	span := syntax.Span{Start: code.Pos.Offset + ref.Start, End: code.Pos.Offset + ref.End}
	noted := x.refs[span.Start]
	if noted == nil {
		noted = &notedRef{index.Ref{Span: span, Number: w.Number, ByName: w.Name != "", Result: w.Result, Location: w.Location, Operand: operand}, w.Name, owner.label != ""}
		x.refs[span.Start] = noted
	}
	target := index.Target{Symbol: x.symbol(owner.symbol), Value: valueOf(ref.Tag)}
	if len(noted.Targets) < maxTargets && !slices.Contains(noted.Targets, target) {
		noted.Targets = append(noted.Targets, target)
	}
}

// noteMember records where a %union declares a member.
func (x *indexer) noteMember(m Member, offset int) {
	if x != nil {
		name := x.other(index.Member, m.Name)
		name.Value = index.Value{Member: m.Name, Type: m.Type}
		x.add(syntax.Span{Start: offset, End: offset + len(m.Name)}, name, index.Definition)
	}
}

// finish must run once the symbols have their numbers.
func (x *indexer) finish() {
	if x == nil {
		return
	}
	r := x.r
	x.Variables, x.BuiltInLists, x.OtherLanguage = variables, builtInLists, r.foreign && !r.hasClause
	x.findOccurrences()
	slices.SortStableFunc(x.Occurrences, func(a, b index.Occurrence) int { return a.Start - b.Start })
	for _, offset := range slices.Sorted(maps.Keys(x.refs)) {
		x.Refs = append(x.Refs, x.refs[offset].Ref)
	}
	for _, s := range slices.Concat(r.symbols.tokens, r.symbols.nonterminals) {
		name := x.symbol(s)
		name.Value, name.Defined = valueOf(s.Tag), s.isToken || s.hasRules
		if s.id != End {
			name.ID = int32(s.id)
		}
		if s.inlined {
			name.Alternatives = x.alternatives(s)
		}
	}
}

func (x *indexer) alternatives(s *symbol) (lists [][]*index.Name) {
	for _, choice := range s.choices {
		var names []*index.Name
		for _, p := range choice.parts {
			if p.midRule == nil {
				names = append(names, x.symbol(p.symbol))
			}
		}
		lists = append(lists, names)
	}
	return lists
}

// symbol returns the one Name of a symbol, or nil for nil.
func (x *indexer) symbol(s *symbol) *index.Name {
	if s != nil && x.symbols[s] == nil {
		name := &index.Name{Kind: index.Nonterminal, Text: s.Name, ID: index.NoID}
		if s.isToken {
			name.Kind = index.Token
		} else if s.IsMidRule() {
			name.Kind = index.MidRuleAction
		}
		x.symbols[s] = name
	}
	return x.symbols[s]
}

// other returns the one Name of something that is no symbol.
func (x *indexer) other(kind index.Kind, text string) *index.Name {
	key := nameKey{kind, text}
	if x.others[key] == nil {
		x.others[key] = &index.Name{Kind: kind, Text: text, ID: index.NoID}
	}
	return x.others[key]
}

// global returns the %rule or the symbol that a word stands for, or nil.
func (x *indexer) global(word string) *index.Name {
	if x.r.templates[word] != nil {
		return x.other(index.Template, word)
	}
	if strings.HasPrefix(word, `"`) {
		word = x.r.spelling(syntax.Token{Type: syntax.String, Value: word})
	}
	return x.symbol(x.r.symbols.bySpelling[word])
}

// add records an occurrence, unless it has no name.
func (x *indexer) add(span syntax.Span, name *index.Name, role index.Role) {
	if name == nil {
		return
	}
	if !x.listed[name] {
		x.Names, x.listed[name] = append(x.Names, name), true
	}
	name.Defined = name.Defined || role == index.Definition
	x.Occurrences = append(x.Occurrences, index.Occurrence{Span: span, Name: name, Role: role})
}

func (x *indexer) offset(pos Pos) int { return x.r.g.file.Offset(pos.Line, pos.Column) }

func valueOf(tag Tag) index.Value { return index.Value{Member: tag.Member, Type: tag.Type} }
