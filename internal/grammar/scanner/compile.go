package scanner

import (
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"

	"github.com/gaur-yacc/gaur/spec"
)

// A builder holds the rules as one nondeterministic automaton.
type builder struct {
	grammar     *spec.Grammar
	rules       []spec.LexerRule
	bytes       bool
	diagnostics spec.Diagnostics

	steps     []step
	entries   []int32       // by rule, its first step
	patterns  []pattern     // by rule; that of a spelling is empty
	backwards map[int]int32 // by rule, the first step of its tail read from the end
	forbidden map[int]int   // by rule, the set that must not follow

	sets    []runeSet
	setIDs  map[string]int
	classes Classes
	members [][]int // by set, its classes

	matches [][]int // by state of the last automaton, all the rules that its text matches
}

// A step reads one character of a set, or else leads to its successors without reading.
type step struct {
	set      int // or None
	next     []int32
	matches  int  // the rule that ends here, or None
	endsHead bool // it is only the part before the tail that ends here, and next leads on
}

// maxSteps bounds the size of all patterns, once repetitions such as {1000} are written out.
const maxSteps = 200_000

func (b *builder) report(severity spec.Severity, code string, pos spec.Pos, format string, args ...any) {
	d := b.grammar.Diagnosticf(pos, format, args...)
	d.Severity, d.Code = severity, code
	b.diagnostics = append(b.diagnostics, d)
}

func (b *builder) errorf(pos spec.Pos, format string, args ...any) {
	b.report(spec.SeverityError, "invalid", pos, format, args...)
}

func (b *builder) compile() {
	b.setIDs, b.patterns, b.backwards, b.forbidden = map[string]int{}, make([]pattern, len(b.rules)), map[int]int32{}, map[int]int{}
	for i, rule := range b.rules {
		b.entries = append(b.entries, int32(len(b.steps)))
		if rule.Spelling != "" {
			b.addSpelling(i)
		} else if p := b.parse(rule); p != nil {
			b.patterns[i] = *p
			b.addPattern(i, p)
		}
		if len(b.steps) > maxSteps {
			b.report(spec.SeverityError, "too-large", rule.Pos, "with this rule the lexer's patterns pass the limit of %d characters, once repetitions are written out", maxSteps)
			return
		}
	}
	b.classes, b.members = divide(b.sets)
}

func (b *builder) addSpelling(rule int) {
	for cases := range charactersOf(&b.rules[rule], b.bytes) {
		b.steps = append(b.steps, step{set: b.addSet(setOf(cases)), next: []int32{int32(len(b.steps) + 1)}, matches: None})
	}
	b.steps = append(b.steps, step{set: None, matches: rule})
}

func (b *builder) addPattern(rule int, p *pattern) {
	b.entries[rule] = b.addProgram(rule, p.head)
	if slices.ContainsFunc(b.closure([]int32{b.entries[rule]}, map[int32]bool{}), func(s int32) bool { return b.steps[s].matches != None }) {
		hint := ""
		if strings.Contains(b.rules[rule].Pattern, "*") {
			hint = "; should a * be a +?"
		} else if p.beginsLine || p.hasContext() {
			hint = "; it has to take a character beside what it only looks at"
		}
		b.errorf(b.rules[rule].PatternPos, "this pattern matches the empty text, so the lexer would never get on%s", hint)
	}
	if p.tail != nil {
		headEnd := len(b.steps) - 1
		tail := b.addProgram(rule, p.tail)
		b.steps[headEnd].endsHead, b.steps[headEnd].next = true, []int32{tail}
		b.backwards[rule] = b.addProgram(rule, reversed(p.tail))
	}
	if p.forbidden != nil {
		entry := b.addProgram(rule, p.forbidden)
		if steps := b.closure([]int32{entry}, map[int32]bool{}); len(steps) > 0 {
			b.forbidden[rule] = b.steps[steps[0]].set
		}
	}
}

// addProgram adds the steps of a regular expression, and returns the first. The last is the one that matches.
func (b *builder) addProgram(rule int, re *syntax.Regexp) int32 {
	program, _ := syntax.Compile(re.Simplify()) // it never fails
	base := int32(len(b.steps))
	for _, inst := range program.Inst {
		s := step{set: None, next: []int32{base + int32(inst.Out)}, matches: None}
		switch inst.Op {
		case syntax.InstAlt, syntax.InstAltMatch:
			s.next = append(s.next, base+int32(inst.Arg))
		case syntax.InstMatch:
			s.next, s.matches = nil, rule
		case syntax.InstFail:
			s.next = nil
		case syntax.InstEmptyWidth:
			s.set = b.addSet(runeSet{End, End})
		case syntax.InstRune, syntax.InstRune1, syntax.InstRuneAny, syntax.InstRuneAnyNotNL:
			runes := runesOf(inst)
			if b.bytes {
				runes = bytesOf(runes)
			}
			s.set = b.addSet(runes)
		}
		b.steps = append(b.steps, s)
	}
	return base + int32(program.Start)
}

func runesOf(inst syntax.Inst) runeSet {
	if len(inst.Rune) != 1 {
		return inst.Rune
	}
	runes := []rune{inst.Rune[0]}
	for r := unicode.SimpleFold(runes[0]); syntax.Flags(inst.Arg)&syntax.FoldCase != 0 && r != runes[0]; r = unicode.SimpleFold(r) {
		runes = append(runes, r)
	}
	return setOf(runes)
}

func (b *builder) addSet(set runeSet) int {
	key := string(packed(set))
	id, ok := b.setIDs[key]
	if !ok {
		id, b.sets = len(b.sets), append(b.sets, set)
		b.setIDs[key] = id
	}
	return id
}

// closure returns, in order, the steps that read or match and that some others
// lead to without reading. It overwrites its arguments.
func (b *builder) closure(from []int32, seen map[int32]bool) (steps []int32) {
	clear(seen)
	for len(from) > 0 {
		id := from[len(from)-1]
		if from = from[:len(from)-1]; seen[id] {
			continue
		}
		seen[id] = true
		s := &b.steps[id]
		if s.set != None || s.matches != None {
			steps = append(steps, id)
		}
		if s.set == None {
			from = append(from, s.next...)
		}
	}
	slices.Sort(steps)
	return steps
}
