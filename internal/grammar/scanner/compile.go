package scanner

import (
	"errors"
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
	diagnostics spec.Diagnostics

	steps     []step
	entries   []int32 // by rule, its first step
	isEndless []bool  // by rule: it has a * or the like

	sets    []runeSet
	setIDs  map[string]int
	classes Classes
	members [][]int // by set, its classes

	matches [][]int // by state of the last automaton, all the rules that its text matches
}

// A step reads one character of a set, or else leads to its successors without reading.
type step struct {
	set     int // or None
	next    []int32
	matches int // the rule that ends here, or None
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
	b.setIDs, b.isEndless = map[string]int{}, make([]bool, len(b.rules))
	for i, rule := range b.rules {
		b.entries = append(b.entries, int32(len(b.steps)))
		if rule.Spelling != "" {
			b.addSpelling(i)
		} else if pattern := b.parse(rule); pattern != nil {
			b.isEndless[i] = contains(pattern, func(re *syntax.Regexp) bool {
				return re.Op == syntax.OpStar || re.Op == syntax.OpPlus || re.Op == syntax.OpRepeat && re.Max < 0
			})
			b.addPattern(i, pattern)
		}
		if len(b.steps) > maxSteps {
			b.report(spec.SeverityError, "too-large", rule.Pos, "with this rule the lexer's patterns pass the limit of %d characters, once repetitions are written out", maxSteps)
			return
		}
	}
	b.classes, b.members = divide(b.sets)
}

// parse returns a rule's pattern, or nil after an error.
func (b *builder) parse(rule spec.LexerRule) *syntax.Regexp {
	pattern, err := syntax.Parse(rule.Pattern, syntax.Perl)
	if problem := new(syntax.Error); errors.As(err, &problem) {
		b.errorf(rule.PatternPos, "bad pattern: %s: `%s`", problem.Code, problem.Expr)
		return nil
	}
	anchors := []syntax.Op{syntax.OpBeginLine, syntax.OpEndLine, syntax.OpBeginText, syntax.OpEndText, syntax.OpWordBoundary, syntax.OpNoWordBoundary}
	repeats := []syntax.Op{syntax.OpStar, syntax.OpPlus, syntax.OpQuest, syntax.OpRepeat}
	switch {
	case contains(pattern, func(re *syntax.Regexp) bool { return slices.Contains(anchors, re.Op) }):
		b.errorf(rule.PatternPos, `a lexer cannot honour an anchor such as ^, $ or \b: a match begins where the last one ended, and the longest wins; for the sign itself write \^ or \$`)
	case contains(pattern, func(re *syntax.Regexp) bool { return slices.Contains(repeats, re.Op) && re.Flags&syntax.NonGreedy != 0 }):
		b.errorf(rule.PatternPos, `a lexer cannot honour lazy repetition such as *?, since the longest match wins; say what may not come, as in "[^"]*" or \/\*([^*]|\*+[^*\/])*\*+\/`)
	default:
		return pattern
	}
	return nil
}

func contains(re *syntax.Regexp, matches func(*syntax.Regexp) bool) bool {
	return matches(re) || slices.ContainsFunc(re.Sub, func(sub *syntax.Regexp) bool { return contains(sub, matches) })
}

func (b *builder) addSpelling(rule int) {
	for _, r := range b.rules[rule].Spelling {
		set := b.addSet(setOf(casesOf(r, b.rules[rule].Caseless)))
		b.steps = append(b.steps, step{set, []int32{int32(len(b.steps) + 1)}, None})
	}
	b.steps = append(b.steps, step{None, nil, rule})
}

func (b *builder) addPattern(rule int, pattern *syntax.Regexp) {
	program, _ := syntax.Compile(pattern.Simplify()) // it never fails
	base := int32(len(b.steps))
	b.entries[rule] += int32(program.Start)
	for _, inst := range program.Inst {
		s := step{None, []int32{base + int32(inst.Out)}, None}
		switch inst.Op {
		case syntax.InstAlt, syntax.InstAltMatch:
			s.next = append(s.next, base+int32(inst.Arg))
		case syntax.InstMatch:
			s.next, s.matches = nil, rule
		case syntax.InstFail:
			s.next = nil
		case syntax.InstRune, syntax.InstRune1, syntax.InstRuneAny, syntax.InstRuneAnyNotNL:
			s.set = b.addSet(runesOf(inst))
		}
		b.steps = append(b.steps, s)
	}
	if slices.ContainsFunc(b.closure([]int32{b.entries[rule]}, map[int32]bool{}), func(s int32) bool { return b.steps[s].matches != None }) {
		hint := ""
		if strings.Contains(b.rules[rule].Pattern, "*") {
			hint = "; should a * be a +?"
		}
		b.errorf(b.rules[rule].PatternPos, "this pattern matches the empty text, so the lexer would never get on%s", hint)
	}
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
		if s := &b.steps[id]; s.set != None || s.matches != None {
			steps = append(steps, id)
		} else {
			from = append(from, s.next...)
		}
	}
	slices.Sort(steps)
	return steps
}
