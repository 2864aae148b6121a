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

// continuesLine reports whether the word, or else its first comment, is on the line of the token before.
func (w word) continuesLine() bool {
	if len(w.comments) > 0 {
		return w.comments[0].breaks == 0
	}
	return w.breaks == 0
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
	return withSemicolons(tree.Source.Text, append(parts, part{words: []word{next}}))
}

// withSemicolons leaves one semicolon after the last alternative of each rule, which
// has no text if the author wrote none. The only others to stay are those after a
// declaration among the rules, where they keep it from running on into what follows.
func withSemicolons(text string, parts []part) (kept []part) {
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
			kept = append(kept, missingSemicolon(text, &parts[end].words[0]))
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

// missingSemicolon makes the one without text that is to come before a word. It takes
// over the comments that belong to the rule: those on its last line, and the indented
// ones right under it.
func missingSemicolon(text string, next *word) part {
	isOwn := func(c word) bool { return c.breaks == 0 || c.breaks == 1 && text[c.Start-1] != '\n' }
	taken := 0
	for taken < len(next.comments) && isOwn(next.comments[taken]) {
		taken++
	}
	semicolon := word{comments: next.comments[:taken:taken]}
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
