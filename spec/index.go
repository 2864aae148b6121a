package spec

import (
	"maps"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
)

// indexNotes holds what the reader learns along the way that an index would need.
type indexNotes struct {
	refs    []resolvedRef
	members []memberName // whose offsets are in the file
}

// A resolvedRef is a reference whose name or number fits its rule.
type resolvedRef struct {
	index.Ref
	name    string // without any selector after it, or "" for a number
	owner   occurrence
	operand *Span // of the owner, if that is on the right side
	tag     Tag
}

// An indexer fills in an index.Index from the reader's notes. occurrences.go then finds the names in the text.
type indexer struct {
	*index.Index
	r       *reader
	refs    map[int]*resolvedRef // by offset
	symbols map[*symbol]*index.Name
	others  map[nameKey]*index.Name // those of the whole file that are no symbols
	listed  map[*index.Name]bool    // in Names
}

type nameKey struct {
	kind index.Kind
	text string
}

func (n *indexNotes) addRef(code syntax.Token, ref Ref, w syntax.WrittenRef, seen scope) {
	if seen.elements == nil { // the code is the generator's own, or in no rule
		return
	}
	span := syntax.Span{Start: code.Pos.Offset + ref.Start, End: code.Pos.Offset + ref.End}
	noted := resolvedRef{Ref: index.Ref{Span: span, Number: w.Number, ByName: w.Name != "", Result: w.Result, Location: w.Location}, name: w.Name, tag: ref.Tag}
	switch {
	case w.Result && seen.midRule:
		noted.owner = occurrence{symbol: &symbol{Symbol: Symbol{Name: "$$"}}, label: seen.label}
	case w.Result:
		noted.owner = seen.lhs
	case w.Number > 0:
		noted.owner, noted.operand = seen.rhs[w.Number-1].occurrence, &seen.rhs[w.Number-1].span
	}
	n.refs = append(n.refs, noted)
}

// addRef takes in a reference. One in a %rule comes once for each list of arguments.
func (x *indexer) addRef(ref resolvedRef) {
	const maxTargets = 8
	if x.refs[ref.Start] == nil {
		if x.refs[ref.Start] = &ref; ref.operand != nil {
			ref.Operand = syntax.Span{Start: x.offset(ref.operand.Start), End: x.offset(ref.operand.End)}
		}
	}
	first, target := x.refs[ref.Start], index.Target{Symbol: x.symbol(ref.owner.symbol), Value: valueOf(ref.tag)}
	if len(first.Targets) < maxTargets && !slices.Contains(first.Targets, target) {
		first.Targets = append(first.Targets, target)
	}
}

// buildIndex must run once the symbols have their numbers.
func (r *reader) buildIndex() *index.Index {
	x := &indexer{&index.Index{Variables: variables, BuiltInLists: builtInLists}, r,
		map[int]*resolvedRef{}, map[*symbol]*index.Name{}, map[nameKey]*index.Name{}, map[*index.Name]bool{}}
	for _, m := range r.notes.members {
		name := x.other(index.Member, m.Name)
		name.Value = index.Value{Member: m.Name, Type: m.Type}
		x.add(syntax.Span{Start: m.offset, End: m.offset + len(m.Name)}, name, index.Definition)
	}
	for _, ref := range r.notes.refs {
		x.addRef(ref)
	}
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
	return x.Index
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

func (x *indexer) offset(pos Pos) int { return x.r.file.Offset(pos.Line, pos.Column) }

func valueOf(tag Tag) index.Value { return index.Value{Member: tag.Member, Type: tag.Type} }
