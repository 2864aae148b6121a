package syntax

import (
	"iter"
	"strings"
)

// A Ref is the text of a reference in an action, found without knowing the rule.
type Ref struct {
	Span

	// Name is the left of $left, @[left] and $<tag>left@2, and is empty in $1 and $$.
	// In $left.Pos it includes .Pos, since only the rule can tell what that is.
	Name Span
}

// Refs yields the references in a part of the text that is an action. A $ or an @
// that begins none comes as a reference of one byte.
func (f *File) Refs(action Span) iter.Seq[Ref] {
	return func(yield func(Ref) bool) {
		text := f.Source.Text[:action.End]
		for i := action.Start; i < len(text); {
			if text[i] != '$' && text[i] != '@' {
				i, _ = SkipGoText(text, i)
				continue
			}
			ref := refAt(text, i)
			if i = ref.End; !yield(ref) {
				return
			}
		}
	}
}

func refAt(text string, start int) Ref {
	const longestTag = 1000
	i := start + 1
	if strings.HasPrefix(text[start:], "$<") {
		if n := strings.IndexAny(text[i:min(i+longestTag, len(text))], ">\n"); n > 0 && text[i+n] == '>' {
			i += n + 1
		}
	}
	switch rest := text[i:]; {
	case strings.HasPrefix(rest, "$"):
		return Ref{Span: Span{start, i + 1}}
	case strings.HasPrefix(rest, "["):
		if end := NameEnd(text, i+1, true); end > i+1 && strings.HasPrefix(text[end:], "]") {
			return Ref{Span{start, end + 1}, Span{i + 1, end}}
		}
	case strings.HasPrefix(rest, "-") && digitsEnd(text, i+1) > i+1:
		return Ref{Span: Span{start, digitsEnd(text, i+1)}}
	}
	name := Span{i, i + len(strings.TrimRight(text[i:NameEnd(text, i, false)], "."))} // as in $x.(T) and $xs...
	switch {
	case name.End == i:
		return Ref{Span: Span{start, digitsEnd(text, i)}}
	case strings.HasPrefix(text[name.End:], "@"):
		return Ref{Span{start, digitsEnd(text, name.End+1)}, name}
	}
	return Ref{Span{start, name.End}, name}
}
