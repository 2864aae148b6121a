package format

import (
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// A word is a token or a comment, and what stood before it.
type word struct {
	syntax.Leaf
	text     string
	breaks   int    // the line ends since the word or comment before it
	comments []word // those since the last token
}

func (w word) is(sign string) bool { return w.Type == syntax.Other && w.text == sign }

func (w word) isSymbol() bool {
	return w.Type == syntax.Name || w.Type == syntax.Literal || w.Type == syntax.String
}

// A part is a node of the tree, with its words. The last has the kind BlankNode,
// and one word without text that holds the comments at the end of the file.
type part struct {
	syntax.Node
	words []word
}

// partsOf returns what is to be printed, in order.
func partsOf(tree *syntax.File) []part {
	var parts []part
	var next word
	for _, node := range tree.Nodes {
		var words []word
		for leaf := range tree.Leaves(node.Span) {
			switch text := tree.Text(leaf.Span); leaf.Type {
			case syntax.Space:
				next.breaks = max(next.breaks, strings.Count(text, "\n"))
			case syntax.Ignored: // the = before an action
			case syntax.Comment:
				next.comments, next.breaks = append(next.comments, word{Leaf: leaf, text: text, breaks: next.breaks}), 0
			default:
				if next.Leaf, next.text = leaf, text; leaf.Type == syntax.Directive && text == "%=" {
					next.text = "%prec"
				}
				words, next = append(words, next), word{}
			}
		}
		if len(words) > 0 {
			parts = append(parts, part{node, words})
		}
	}
	return withSemicolons(append(parts, part{words: []word{next}}))
}

// withSemicolons leaves one semicolon after the last alternative of each rule. The
// only others to stay are those after a declaration among the rules, where they
// keep it from running on into what follows.
func withSemicolons(parts []part) (kept []part) {
	inRules := false
	for i := 0; i < len(parts); {
		current, end := parts[i], i+1
		for end < len(parts) && parts[end].Kind == syntax.SemicolonNode {
			end++
		}
		semicolons := parts[i+1 : end]
		if current.Kind == syntax.SemicolonNode { // the file begins with one
			semicolons = parts[i:end]
		} else {
			kept = append(kept, current)
		}
		inRules = inRules || current.Kind == syntax.MarkNode
		endsRule := current.Kind == syntax.RuleNode && !parts[end].words[0].is("|")
		switch {
		case endsRule && len(semicolons) == 0:
			kept = append(kept, missingSemicolon(&parts[end].words[0]))
		case endsRule, inRules && current.Kind == syntax.DeclarationNode && len(semicolons) > 0:
			kept, semicolons = append(kept, semicolons[0]), semicolons[1:]
		}
		if len(semicolons) > 0 {
			var dropped []word
			for _, semicolon := range semicolons {
				dropped = append(dropped, semicolon.words[0])
			}
			parts[end].words[0].inherit(dropped...)
		}
		i = end
	}
	return kept
}

// missingSemicolon makes the one that is to come before a word. It takes over the
// comments that belong to the rule: those on its last line, and those right under
// it if a blank line parts them from what follows.
func missingSemicolon(next *word) part {
	trailing := 0
	for trailing < len(next.comments) && next.comments[trailing].breaks == 0 {
		trailing++
	}
	taken := trailing
	for taken < len(next.comments) && next.comments[taken].breaks < 2 {
		taken++
	}
	if taken == len(next.comments) && next.breaks < 2 {
		taken = trailing
	}
	semicolon := word{Leaf: syntax.Leaf{Type: syntax.Other}, text: ";", comments: next.comments[:taken:taken]}
	next.comments = next.comments[taken:]
	return part{syntax.Node{Kind: syntax.SemicolonNode}, []word{semicolon}}
}

// inherit gives w the comments and line ends of the words before it, which are not to be printed.
func (w *word) inherit(dropped ...word) {
	var comments []word
	breaks := 0
	for _, d := range append(dropped[:len(dropped):len(dropped)], *w) {
		for _, c := range d.comments {
			c.breaks = max(c.breaks, breaks)
			comments, breaks = append(comments, c), 0
		}
		breaks = max(breaks, d.breaks)
	}
	w.comments, w.breaks = comments, breaks
}
