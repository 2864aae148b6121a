package syntax

import (
	"iter"
	"regexp"
	"strings"
)

var patternPiece = regexp.MustCompile(`\\Q.*?(?:\\E|$)|\\[pPx]\{[^}]*\}|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]|\{[\pL_][\pL\pN_.-]*\}|\(\?<?[=!]|(?s:.)`)

// PatternPieces cuts a lexer's pattern into pieces, and yields each with its offset. A piece is
// an escape, a class, a name in braces, the opening of a group such as (?=, or else one character.
func PatternPieces(pattern string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for _, match := range patternPiece.FindAllStringIndex(pattern, -1) {
			if !yield(match[0], pattern[match[0]:match[1]]) {
				return
			}
		}
	}
}

// The names of the groups that stand for (?= and (?!, which package regexp lacks.
const (
	FollowsGroup    = "gaurFollows"
	NotFollowsGroup = "gaurNotFollows"
)

// ForRegexp returns a pattern with those groups put in.
func ForRegexp(pattern string) string {
	var text strings.Builder
	for _, piece := range PatternPieces(pattern) {
		switch piece {
		case "(?=":
			piece = "(?P<" + FollowsGroup + ">"
		case "(?!":
			piece = "(?P<" + NotFollowsGroup + ">"
		}
		text.WriteString(piece)
	}
	return text.String()
}

// FromRegexp undoes ForRegexp, for a message.
func FromRegexp(text string) string {
	return strings.NewReplacer("(?P<"+FollowsGroup+">", "(?=", "(?P<"+NotFollowsGroup+">", "(?!").Replace(text)
}
