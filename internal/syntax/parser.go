package syntax

import (
	"fmt"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// Parse reads text, reporting every error that it finds. After one it resumes
// at the next declaration or rule.
func Parse(text string, report Reporter) *File {
	s := &scanner{}
	// Building a parser takes as long as reading a small grammar, so one is built meanwhile.
	rule := sync.OnceValue(func() *participle.Parser[Rule] { return participle.MustBuild[Rule](participle.Lexer(s)) })
	go rule()
	list, _ := s.Lex("", strings.NewReader(text)) // neither a string nor a list can fail to be read
	tokens, _ := lexer.Upgrade(list)
	p := parser{
		declaration: participle.MustBuild[Declaration](participle.Lexer(s)),
		rule:        rule,
		tokens:      tokens,
		report:      s.report,
		file:        &File{Truncated: s.truncated, Skipped: map[string]bool{}},
	}
	p.parseFile()

	if len(s.errors) > 0 && !s.wrongKind {
		if offset := lexFile(text); offset >= 0 {
			report(offset, "this looks like a lex file, not a grammar; give gaur the .y file")
			return &File{Truncated: true}
		}
	}
	for _, m := range s.errors {
		report(m.offset, m.message)
	}
	return p.file
}

// A parser has participle read one declaration or rule at a time, since
// participle itself stops at the first error.
type parser struct {
	declaration *participle.Parser[Declaration]
	rule        func() *participle.Parser[Rule]
	tokens      *lexer.PeekingLexer
	report      Reporter
	file        *File
	open        *Rule // the last, unless a semicolon has ended it
}

func (p *parser) parseFile() {
	for {
		next := p.tokens.Peek()
		inRules := p.file.Mark.Type != 0
		switch {
		case next.EOF():
			if !inRules && !p.file.Truncated {
				p.missingMark(next)
			}
			if p.file.Truncated {
				p.breakRule()
			}
			return
		case is(next, ";"):
			p.tokens.Next()
			p.open = nil
		case next.Type == Mark:
			p.file.Mark = *p.tokens.Next()
		case next.Type == Epilogue:
			p.file.Epilogue = *p.tokens.Next()
		case inRules && (next.Type == Head || is(next, "|")):
			p.file.Rules = parseOne(p, p.rule(), p.file.Rules)
			if n := len(p.file.Rules); n > 0 {
				p.open = p.file.Rules[n-1]
			}
		case next.Type == Directive, next.Type == Foreign, next.Type == Prologue:
			p.file.Declarations = parseOne(p, p.declaration, p.file.Declarations)
		case !inRules && p.atColon():
			p.missingMark(next)
			return
		default:
			p.stray(inRules)
		}
	}
}

// atColon reports whether one of the next two tokens is a colon, as where a rule begins.
func (p *parser) atColon() bool {
	ahead := *p.tokens
	first, second := ahead.Next(), ahead.Next()
	return is(first, ":") || is(second, ":")
}

func (p *parser) missingMark(at *Token) {
	p.report(at.Pos.Offset, "missing %% line; it must come between the declarations and the rules")
	p.file.Truncated = true
}

func is(t *Token, punctuation string) bool { return t.Type == Other && t.Value == punctuation }

// parseOne appends the next declaration or rule to list.
func parseOne[T any](p *parser, grammar *participle.Parser[T], list []*T) []*T {
	first, start := *p.tokens.Peek(), p.tokens.MakeCheckpoint()
	node, err := grammar.ParseFromLexer(p.tokens, participle.AllowTrailing(true))
	if err == nil {
		return append(list, node)
	}
	p.tokens.LoadCheckpoint(start)
	p.tokens.Next()
	switch form := directiveForm(first.Value); {
	case p.file.Truncated, first.Type == Directive && form == "": // the scanner has reported it
	case form != "":
		p.report(first.Pos.Offset, fmt.Sprintf("malformed %s; write %s", first.Value, form))
	default:
		p.report(first.Pos.Offset, "malformed rule")
	}
	p.breakRule()
	p.resume()
	return list
}

// breakRule gives up on the alternative in which an error stands. Whatever else
// seems wrong with it would more likely follow from that error.
func (p *parser) breakRule() {
	if p.open != nil {
		*p.open = Rule{Head: p.open.Head, Label: p.open.Label, Broken: true}
	}
}

// breakTypeList gives up on a %type that an error cut short, since a part of its
// tag may have been taken for a name.
func (p *parser) breakTypeList() {
	last := len(p.file.Declarations) - 1
	if last < 0 {
		return
	}
	if list := p.file.Declarations[last].Symbols; list != nil && list.Directive.Value == "%type" {
		for _, e := range list.Entries {
			p.file.Skipped[e.Symbol.Value] = true
		}
		p.file.Declarations = p.file.Declarations[:last]
	}
}

// stray reports a token that begins nothing.
func (p *parser) stray(inRules bool) {
	t := p.tokens.Next()
	offset, message := t.Pos.Offset, strayMessage(t, inRules)
	if t.Type == Code {
		offset--
	}
	if t.Type != Mistake {
		p.report(offset, message)
	}
	p.resume()
	p.breakRule()
	if !inRules && t.Type == Other {
		p.breakTypeList()
	}
	if t.Type == Name {
		p.file.Skipped[t.Value] = true // if a colon is missing, its uses are no further errors
	}
}

func strayMessage(t *Token, inRules bool) string {
	switch {
	case t.Type == Code:
		return "unexpected { ... }; it belongs to no rule or directive"
	case is(t, ":"):
		return "unexpected :; the left side of a rule must be a name"
	case is(t, "}"):
		return "this } has no { before it"
	case t.Type == Other && inRules:
		return fmt.Sprintf("unexpected %s; as a token, write it in quotes: %q", t.Value, []rune(t.Value)[0])
	case t.Type == Name && inRules:
		return fmt.Sprintf("expected : after %s to begin a rule, or | before it", t.Value)
	case t.Type == Name && directiveForm("%"+t.Value) != "":
		return fmt.Sprintf("unexpected %s; did you mean %%%[1]s?", t.Value)
	case t.Type == Tag && inRules:
		return fmt.Sprintf("the tag %s must be followed by a mid-rule action", t.Value)
	case t.Type == Label:
		return fmt.Sprintf("the name %s must follow a symbol or an action in a rule", t.Value)
	}
	return "unexpected " + t.Value
}

// resume skips to where a declaration or a rule may begin.
func (p *parser) resume() {
	inRules := p.file.Mark.Type != 0
	for {
		switch next := p.tokens.Peek(); next.Type {
		case lexer.EOF, Mark, Epilogue, Head, Prologue:
			return
		case Directive, Foreign:
			if !inRules {
				return
			}
		case Name:
			if !inRules {
				p.file.Skipped[next.Value] = true
			}
		case Other:
			if inRules && (next.Value == "|" || next.Value == ";") {
				return
			}
		}
		p.tokens.Next()
	}
}
