package check

import (
	"iter"
	"slices"
	"sort"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/spec"
)

// The words that begin a comment which silences warnings.
const (
	ignoreHere = "gaur:ignore"
	ignoreFile = "gaur:ignore-file"
)

// Ignore drops the warnings that have one of some codes.
func (r *Result) Ignore(codes []string) {
	r.dropWarnings(func(d spec.Diagnostic) bool { return slices.Contains(codes, d.Code) })
}

func (r *Result) dropWarnings(drop func(spec.Diagnostic) bool) {
	r.Diagnostics = slices.DeleteFunc(r.Diagnostics, func(d spec.Diagnostic) bool { return d.Severity == spec.SeverityWarning && drop(d) })
}

// A Silence is a comment that silences warnings, and the text in which it does so.
type Silence struct {
	Comment, Scope syntax.Span
	word           string
	codes          []string
}

// Silences returns those of a file, in order.
func Silences(tree *syntax.File) (list []Silence) {
	if !strings.Contains(tree.Source.Text, ignoreHere) {
		return nil
	}
	for comment := range comments(tree) {
		switch word, codes := readIgnore(tree.Text(comment)); word {
		case ignoreHere:
			list = append(list, Silence{comment, scopeOf(tree, comment), word, codes})
		case ignoreFile:
			list = append(list, Silence{comment, syntax.Span{End: len(tree.Source.Text) + 1}, word, codes})
		}
	}
	return list
}

// obeyComments drops the warnings that comments silence. If warn is set, it adds one
// for each such comment that has a wrong code.
func (r *Result) obeyComments(warn bool) {
	silenced := map[string][]syntax.Span{}
	for _, s := range Silences(r.Tree) {
		for _, code := range s.codes {
			if err := CanIgnore(code); err == nil {
				silenced[code] = append(silenced[code], s.Scope)
			} else if warn {
				d := r.Grammar.Diagnosticf(r.posAt(s.Comment.Start), "%s: %v", s.word, err)
				d.End = r.posAt(s.Comment.End)
				r.add(spec.SeverityWarning, "bad-ignore", d)
			}
		}
	}
	r.dropWarnings(func(d spec.Diagnostic) bool {
		at := r.Tree.Source.Offset(d.Pos.Line, d.Pos.Column)
		return slices.ContainsFunc(silenced[d.Code], func(s syntax.Span) bool { return s.Start <= at && at < s.End })
	})
}

func (r *Result) posAt(offset int) spec.Pos {
	line, column := r.Tree.Source.Position(offset)
	return spec.Pos{Line: line, Column: column}
}

// comments yields those of the grammar and of its code.
func comments(tree *syntax.File) iter.Seq[syntax.Span] {
	return func(yield func(syntax.Span) bool) {
		for leaf := range tree.Leaves(syntax.Span{End: len(tree.Source.Text)}) {
			if leaf.Type != syntax.Comment && leaf.Type != syntax.Code && leaf.Type != syntax.Prologue && leaf.Type != syntax.Epilogue {
				continue
			}
			text := tree.Source.Text[:leaf.End]
			for start := leaf.Start; start < leaf.End; {
				end, _ := syntax.SkipGoText(text, start)
				if text[start] == '/' && end > start+1 && !yield(syntax.Span{Start: start, End: end}) {
					return
				}
				start = end
			}
		}
	}
}

// readIgnore returns a comment's first word, and the list with commas after that. Any
// further words are the author's reason.
func readIgnore(comment string) (word string, codes []string) {
	words := strings.Fields(strings.TrimSuffix(comment[len("//"):], "*/"))
	if strings.HasPrefix(comment, "/*") { // whose lines may begin with stars
		words = slices.DeleteFunc(words, func(word string) bool { return strings.Trim(word, "*") == "" })
	}
	if len(words) == 0 {
		return "", nil
	}
	list := ""
	for _, next := range words[1:] {
		if list += next; !strings.HasSuffix(next, ",") {
			break
		}
	}
	return words[0], strings.Split(list, ",")
}

// scopeOf returns the text in which a comment silences warnings: a line, and the
// alternatives and rules of the lexer that reach into it. That is the comment's own line,
// or the next with a token if the comment begins its line. It then covers each
// declaration, rule or mode that begins there too.
func scopeOf(tree *syntax.File, comment syntax.Span) syntax.Span {
	file, nodes := tree.Source, tree.Nodes
	number, column := file.Position(comment.Start)
	isAbove := strings.TrimSpace(file.Line(number)[:column-1]) == ""
	if isAbove {
		next := syntax.SkipBlank(file.Text, comment.End)
		if next == len(file.Text) {
			return syntax.Span{Start: next, End: next}
		}
		number, _ = file.Position(next)
	}
	line := syntax.Span{Start: file.Offset(number, 1), End: file.Offset(number, len(file.Text))}
	scope, wholeRule := line, 0
	for i := sort.Search(len(nodes), func(i int) bool { return nodes[i].End > line.Start }); i < len(nodes) && nodes[i].Start < line.End; i++ {
		node := nodes[i]
		if hasOnlyItsBarOn(file.Text, node, line) {
			scope.End = node.Start
			break
		}
		isWhole := isAbove && node.Start >= line.Start
		if node.Kind == syntax.RuleNode || node.Kind == syntax.DeclarationNode && isWhole {
			scope = joined(scope, node.Span)
		} else if node.Declaration != nil && node.Declaration.Lexer != nil {
			scope = joined(scope, scopeInLexer(tree, node.Declaration.Lexer, line, isAbove))
		}
		beginsRule := node.Rule != nil && node.Rule.Head.Type == syntax.Head || node.Declaration != nil && node.Declaration.Template != nil
		if beginsRule && isWhole {
			wholeRule = ruleEnd(nodes[i:])
		}
	}
	scope.End = max(scope.End, wholeRule)
	return scope
}

// scopeInLexer widens a line of a %lexer, as scopeOf does one among the rules.
func scopeInLexer(tree *syntax.File, block *syntax.LexerBlock, line syntax.Span, isAbove bool) syntax.Span {
	scope := line
	for _, item := range block.Items {
		var span syntax.Span
		switch {
		case item.Rule != nil:
			span = spanOfTokens(tree, item.Rule.Token, item.Rule.Pattern, item.Rule.Push, item.Rule.Pop, item.Rule.Action)
		case item.AtEnd.Type != 0:
			span = tree.SpanOf(item.AtEnd)
		case item.Mode != nil && isAbove && item.Mode.Name.Pos.Offset >= line.Start:
			span = spanOfTokens(tree, item.Mode.Name, item.Mode.Block.Close)
		case item.Mode != nil:
			span = scopeInLexer(tree, item.Mode.Block, line, isAbove)
		}
		if span.Start < line.End && line.Start < span.End {
			scope = joined(scope, span)
		}
	}
	return scope
}

// spanOfTokens returns the text from a token to the last of some others that is present.
func spanOfTokens(tree *syntax.File, first syntax.Token, others ...syntax.Token) syntax.Span {
	span := tree.SpanOf(first)
	for _, t := range others {
		if t.Type != 0 {
			span = joined(span, tree.SpanOf(t))
		}
	}
	return span
}

func joined(a, b syntax.Span) syntax.Span {
	return syntax.Span{Start: min(a.Start, b.Start), End: max(a.End, b.End)}
}

// hasOnlyItsBarOn reports whether an alternative belongs to later lines, though its bar
// stands at the end of a line with other text.
func hasOnlyItsBarOn(text string, node syntax.Node, line syntax.Span) bool {
	if node.Kind != syntax.RuleNode || text[node.Start] != '|' || node.Start <= syntax.SkipBlank(text, line.Start) {
		return false
	}
	body := syntax.SkipBlank(text, node.Start+len("|"))
	return line.End <= body && body < node.End
}

// ruleEnd returns the end of the last alternative of the rule that some nodes begin with.
func ruleEnd(nodes []syntax.Node) int {
	end := nodes[0].End
	for _, node := range nodes[1:] {
		if node.Rule != nil && node.Rule.Head.Type != syntax.Head {
			end = node.End
		} else if node.Kind != syntax.BlankNode && node.Kind != syntax.SemicolonNode {
			break
		}
	}
	return end
}
