package scanner

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	grammarsyntax "github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/spec"
)

// A pattern is that of a rule, cut into what it matches and what it asks of the text around that.
type pattern struct {
	beginsLine bool
	head       *syntax.Regexp
	tail       *syntax.Regexp // what must follow, or nil
	endsLine   bool           // the tail has a $
	forbidden  *syntax.Regexp // the character that must not follow, or nil
}

func (p *pattern) hasContext() bool { return p.tail != nil || p.forbidden != nil }

// parse returns a rule's pattern, or nil after an error.
func (b *builder) parse(rule spec.LexerRule) *pattern {
	text, err := rule.Pattern, error(nil)
	if b.bytes {
		text, err = forBytes(text)
	}
	var p *pattern
	if err == nil {
		p, err = parsePattern(text)
	}
	if err != nil {
		b.errorf(rule.PatternPos, "%v", err)
	}
	return p
}

func parsePattern(text string) (*pattern, error) {
	re, err := syntax.Parse(grammarsyntax.ForRegexp(text), syntax.Perl&^syntax.OneLine)
	if problem := new(syntax.Error); errors.As(err, &problem) {
		return nil, fmt.Errorf("bad pattern: %s: `%s`", problem.Code, grammarsyntax.FromRegexp(problem.Expr))
	}
	p, parts := &pattern{}, flatten(re)
	if p.beginsLine = parts[0].Op == syntax.OpBeginLine; p.beginsLine {
		parts = parts[1:]
	}
	if last := len(parts) - 1; last >= 0 && isContext(parts[last]) {
		switch context := parts[last]; context.Name {
		case grammarsyntax.NotFollowsGroup:
			p.forbidden = flatten(context.Sub[0])[0]
			if len(flatten(context.Sub[0])) > 1 || !isOneCharacter(p.forbidden) {
				return nil, errors.New(`(?!...) takes one character or one class, as in (?![.\d]); to rule out more, add a rule that ends in (?=...) for that case, which wins as the longer`)
			}
		case grammarsyntax.FollowsGroup:
			p.tail = p.withLineEnds(context.Sub[0])
		default:
			p.tail = p.withLineEnds(context)
		}
		parts = parts[:last]
	}
	p.head = &syntax.Regexp{Op: syntax.OpConcat, Sub: parts}
	if err := refusal(p.head); err != nil {
		return nil, err
	}
	if p.tail != nil {
		if err := refusal(p.tail); err != nil {
			return nil, err
		}
	}
	return p, nil
}

// flatten returns the parts that a pattern is a sequence of, whatever groups they stand in.
func flatten(re *syntax.Regexp) (parts []*syntax.Regexp) {
	if re.Op != syntax.OpConcat && (re.Op != syntax.OpCapture || isContext(re)) {
		return []*syntax.Regexp{re}
	}
	for _, sub := range re.Sub {
		parts = append(parts, flatten(sub)...)
	}
	return parts
}

func isContext(re *syntax.Regexp) bool {
	return re.Op == syntax.OpEndLine || re.Name == grammarsyntax.FollowsGroup || re.Name == grammarsyntax.NotFollowsGroup
}

func isOneCharacter(re *syntax.Regexp) bool {
	return re.Op == syntax.OpLiteral && len(re.Rune) == 1 || re.Op == syntax.OpCharClass || re.Op == syntax.OpAnyChar || re.Op == syntax.OpAnyCharNotNL
}

// endOfText stands for the end of the text, which the automaton reads like a character. The name tells it from a \z of the user's.
var endOfText = &syntax.Regexp{Op: syntax.OpEndText, Name: "$"}

// withLineEnds spells out each $ that a tail can end in.
func (p *pattern) withLineEnds(re *syntax.Regexp) *syntax.Regexp {
	switch re.Op {
	case syntax.OpEndLine:
		p.endsLine = true
		literal := func(text string) *syntax.Regexp { return &syntax.Regexp{Op: syntax.OpLiteral, Rune: []rune(text)} }
		return &syntax.Regexp{Op: syntax.OpAlternate, Sub: []*syntax.Regexp{literal("\r\n"), literal("\n"), endOfText}}
	case syntax.OpConcat, syntax.OpCapture, syntax.OpQuest:
		re.Sub[len(re.Sub)-1] = p.withLineEnds(re.Sub[len(re.Sub)-1])
	case syntax.OpAlternate:
		for i, sub := range re.Sub {
			re.Sub[i] = p.withLineEnds(sub)
		}
	}
	return re
}

// refusal says what in a head or a tail the automaton cannot honour.
func refusal(re *syntax.Regexp) error {
	switch {
	case re.Op == syntax.OpBeginLine:
		return errors.New(`^ can only begin a pattern, and then holds for all of it: write ^(a|b), or one rule for each; for the sign itself write \^`)
	case re.Op == syntax.OpEndLine:
		return errors.New(`$ can only end a pattern, and then holds for all of it: write (a|b)$ or a(?=;|$), or one rule for each; for the sign itself write \$`)
	case isContext(re):
		return errors.New(`a pattern may have one (?=...) or (?!...), at its end, which holds for all of it: write (a|b)(?=c), or one rule for each`)
	case re.Op == syntax.OpBeginText:
		return errors.New(`a lexer cannot honour \A; use ^ for the start of a line, and yyscan.Offset() in an action to tell the first`)
	case re.Op == syntax.OpEndText && re != endOfText:
		return errors.New(`a lexer cannot honour \z; use $ for the end of a line, or (?!(?s:.)) for that of the text`)
	case re.Op == syntax.OpWordBoundary, re.Op == syntax.OpNoWordBoundary:
		return errors.New(`a lexer cannot honour \b or \B; the longest match keeps words whole, and (?!\w) at the end of a pattern says that no letter follows`)
	case re.Flags&syntax.NonGreedy != 0 && slices.Contains([]syntax.Op{syntax.OpStar, syntax.OpPlus, syntax.OpQuest, syntax.OpRepeat}, re.Op):
		return errors.New(`a lexer cannot honour lazy repetition such as *?, since the longest match wins; say what may not come, as in "[^"]*" or \/\*([^*]|\*+[^*\/])*\*+\/`)
	}
	for _, sub := range re.Sub {
		if err := refusal(sub); err != nil {
			return err
		}
	}
	return nil
}

func isEndless(re *syntax.Regexp) bool {
	return re.Op == syntax.OpStar || re.Op == syntax.OpPlus || re.Op == syntax.OpRepeat && re.Max < 0 || slices.ContainsFunc(re.Sub, isEndless)
}

// reversed returns a pattern for the same texts, read from their ends.
func reversed(re *syntax.Regexp) *syntax.Regexp {
	mirror := *re
	mirror.Sub, mirror.Rune = nil, slices.Clone(re.Rune)
	for _, sub := range slices.Backward(re.Sub) {
		mirror.Sub = append(mirror.Sub, reversed(sub))
	}
	if re.Op == syntax.OpLiteral {
		slices.Reverse(mirror.Rune)
	}
	return &mirror
}

// Under %bytes the bytes outside ASCII pass through package regexp as the characters
// from highBytes+0x80 on. Those are for private use, so (?i) leaves them alone.
const highBytes = 0xF700

var escapeOrCharacter = regexp.MustCompile(`\\x\{[[:xdigit:]]+\}|\\x[[:xdigit:]]{2}|\\[0-7]{3}|\\?(?s:.)`)

// forBytes returns a pattern with those characters put in.
func forBytes(text string) (_ string, err error) {
	var whole strings.Builder
	for _, piece := range grammarsyntax.PatternPieces(text) {
		if quoted, ok := strings.CutPrefix(piece, `\Q`); ok {
			piece = regexp.QuoteMeta(strings.TrimSuffix(quoted, `\E`))
		} else if piece[0] == '[' && utf8.RuneCountInString(piece) < len(piece) {
			return "", fmt.Errorf(`under %%bytes a class holds single bytes, and %s has a character of several; write such characters as alternatives, as in (é|ü), or take any with [\x80-\xff]`, piece)
		}
		whole.WriteString(piece)
	}
	return escapeOrCharacter.ReplaceAllStringFunc(whole.String(), func(unit string) string {
		digits, base := strings.Trim(unit, `\x{}`), 16
		switch {
		case unit == `\p`, unit == `\P`:
			err = errors.New(`under %bytes a pattern matches bytes, so it has no Unicode classes; [\x80-\xff] takes the bytes of any character outside ASCII`)
			return unit
		case unit[0] >= utf8.RuneSelf:
			var bytes string
			for i := range len(unit) {
				bytes += string(highBytes + rune(unit[i]))
			}
			return "(?:" + bytes + ")"
		case len(unit) < len(`\xff`):
			return unit
		case unit[1] != 'x':
			base = 8
		}
		switch value, _ := strconv.ParseUint(digits, base, 32); {
		case value > 0xFF:
			err = fmt.Errorf("under %%bytes a pattern matches bytes, and %s is none; write the character itself for its bytes in UTF-8", unit)
		case value >= utf8.RuneSelf:
			return string(highBytes + rune(value))
		}
		return unit
	}), err
}

// bytesOf returns the bytes that a set of such characters stands for.
func bytesOf(set runeSet) (bytes runeSet) {
	for _, part := range []struct{ first, shift rune }{{0, 0}, {highBytes + utf8.RuneSelf, highBytes}} {
		for i := 0; i < len(set); i += 2 {
			if first, last := max(set[i], part.first), min(set[i+1], part.first+utf8.RuneSelf-1); first <= last {
				bytes = append(bytes, first-part.shift, last-part.shift)
			}
		}
	}
	return bytes
}
