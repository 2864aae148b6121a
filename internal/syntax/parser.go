package syntax

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/internal/text/spelling"
)

// The parsers never change, and take from their scanner only the names of the
// tokens. So each is built once, however many texts an editor or gaur fix reads.
var (
	declarationParser = sync.OnceValue(buildParser[Declaration])
	ruleParser        = sync.OnceValue(buildParser[Rule])
)

func buildParser[T any]() *participle.Parser[T] {
	return participle.MustBuild[T](participle.Lexer(&scanner{}))
}

// Parse reads a file, and records every error that it finds. After one it resumes
// at the next declaration or rule. If ctx is cancelled it stops early.
func Parse(ctx context.Context, file *source.File) *File {
	s := &scanner{wrapped: map[int]Span{}}
	// Building a parser takes as long as reading a small grammar, so one is built meanwhile.
	go ruleParser()
	list, _ := s.Lex("", strings.NewReader(file.Text)) // neither a string nor a list can fail to be read
	tokens, _ := lexer.Upgrade(list)
	s.tokens = tokens.Range(0, lexer.RawCursor(len(s.tokens))) // one copy is enough
	p := parser{
		declaration:    declarationParser(),
		rule:           ruleParser,
		tokens:         tokens,
		report:         s.report,
		reportMisspelt: s.reportMisspelt,
		file:           &File{Source: file, Truncated: s.truncated, Skipped: map[string]bool{}, tokens: s.tokens, wrapped: s.wrapped},
	}
	p.rules = &p.file.Rules
	p.parseFile(ctx)
	p.file.Errors = s.errors
	if len(s.errors) > 0 && !s.wrongKind {
		if offset := lexFile(file.Text); offset >= 0 {
			p.file = &File{Source: file, Truncated: true, Errors: []Error{{Offset: offset, Message: "this looks like a lex file, not a grammar; give gaur the .y file"}}}
		}
	}
	p.file.cover(len(file.Text))
	return p.file
}

// A parser has participle read one declaration or rule at a time, since
// participle itself stops at the first error.
type parser struct {
	declaration    *participle.Parser[Declaration]
	rule           func() *participle.Parser[Rule]
	tokens         *lexer.PeekingLexer
	report         func(offset int, message string)
	reportMisspelt func(offset int, message string, hint spelling.Hint)
	file           *File
	rules          *[]*Rule // where the next alternative goes: those of the file, or of a %rule
	open           *Rule    // the last, unless a semicolon has ended it
}

func (p *parser) parseFile(ctx context.Context) {
	for ctx.Err() == nil {
		next := p.tokens.Peek()
		inRules, inTemplate := p.file.Mark.Type != 0, p.rules != &p.file.Rules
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
			p.take(SemicolonNode)
			p.open = nil
		case next.Type == Mark:
			p.file.Mark, p.rules, p.open = p.take(MarkNode), &p.file.Rules, nil
		case next.Type == Epilogue:
			p.file.Epilogue = p.take(EpilogueNode)
		case next.Type == Head:
			p.rules = &p.file.Rules
			p.parseRule()
		case is(next, "|") && (inRules || inTemplate), is(next, ":") && inTemplate && len(*p.rules) == 0:
			p.parseRule()
		case next.Type == Directive, next.Type == Foreign, next.Type == Prologue:
			p.parseDeclaration()
		case !inRules && p.atColon():
			p.missingMark(next)
			return
		default:
			p.stray(inRules || inTemplate && p.open != nil)
		}
	}
}

// take makes a node of the next token.
func (p *parser) take(kind NodeKind) Token {
	t := *p.tokens.Next()
	p.file.add(Node{Kind: kind, Span: p.file.SpanOf(t)})
	return t
}

func (p *parser) parseRule() {
	if rule, span := parseOne(p, p.rule()); rule != nil {
		rule.Span, p.open, *p.rules = span, rule, append(*p.rules, rule)
		p.file.add(Node{Kind: RuleNode, Span: span, Rule: rule})
	}
}

func (p *parser) parseDeclaration() {
	d, span := parseOne(p, p.declaration)
	if d == nil {
		return
	}
	d.Span, p.file.Declarations = span, append(p.file.Declarations, d)
	p.file.add(Node{Kind: DeclarationNode, Span: span, Declaration: d})
	switch next := p.tokens.Peek(); {
	case d.Template != nil:
		p.rules = &d.Template.Rules
	case p.file.Mark.Type == 0:
		p.rules, p.open = &p.file.Rules, nil
	case d.Symbols != nil && d.Symbols.Directive.Value == "%inline" && next.Type == Head && len(d.Symbols.Entries) == 0:
		d.Symbols.Entries = []*SymbolEntry{{Symbol: *next}} // as Menhir has it, before the rules themselves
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

// parseOne returns the next declaration or rule, or nil after an error.
func parseOne[T any](p *parser, grammar *participle.Parser[T]) (*T, Span) {
	first, start := *p.tokens.Peek(), p.tokens.MakeCheckpoint()
	node, err := grammar.ParseFromLexer(p.tokens, participle.AllowTrailing(true))
	if err == nil {
		return node, Span{p.file.SpanOf(first).Start, p.file.SpanOf(p.file.tokens[p.tokens.Cursor()-1]).End}
	}
	p.tokens.LoadCheckpoint(start)
	p.tokens.Next()
	switch form := directiveForm(first.Value); {
	case p.file.Truncated, first.Type == Directive && form == "": // the scanner has reported it
	case first.Value == "%lexer":
		p.malformedLexer(err, form)
	case form != "":
		p.report(first.Pos.Offset, fmt.Sprintf("malformed %s; write %s", first.Value, form))
	default:
		p.report(first.Pos.Offset, "malformed rule")
	}
	p.breakRule()
	p.resume()
	return nil, Span{}
}

// malformedLexer points into the block, which may be long.
func (p *parser) malformedLexer(err error, form string) {
	at := *p.tokens.Peek()
	if unexpected := new(participle.UnexpectedTokenError); errors.As(err, &unexpected) {
		at = unexpected.Unexpected
	}
	if at.Type != Mistake {
		p.report(p.file.SpanOf(at).Start, "malformed %lexer; write "+form)
	}
}

// breakRule gives up on the alternative in which an error stands. Whatever else
// seems wrong with it would more likely follow from that error.
func (p *parser) breakRule() {
	if p.open != nil {
		*p.open = Rule{Head: p.open.Head, Label: p.open.Label, Span: p.open.Span, Broken: true}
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
		offset = p.file.SpanOf(*t).Start
	}
	if hint := spelling.Hint("%" + t.Value); t.Type == Name && !inRules && directiveForm(string(hint)) != "" {
		p.reportMisspelt(offset, message+hint.String(), hint)
	} else if t.Type != Mistake {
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
	case t.Type == Code && Arrow(t.Value) != "":
		return "unexpected ->; an arrow ends an alternative, and the left side of a rule is followed by a colon"
	case t.Type == Code:
		return "unexpected { ... }; it belongs to no rule or directive"
	case is(t, ":"):
		return "unexpected :; the left side of a rule must be a name"
	case is(t, "}"):
		return "this } has no { before it"
	case inRules && (is(t, "?") || is(t, "*") || is(t, "+")):
		return fmt.Sprintf("unexpected %s; as a token, write it in quotes: '%[1]s'; as shorthand, right after its symbol: item%[1]s", t.Value)
	case t.Type == Other && inRules:
		return fmt.Sprintf("unexpected %s; as a token, write it in quotes: %q", t.Value, []rune(t.Value)[0])
	case t.Type == Name && inRules:
		return fmt.Sprintf("expected : after %s to begin a rule, or | before it", t.Value)
	case t.Type == Name && directiveForm("%"+t.Value) != "":
		return "unexpected " + t.Value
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
