package syntax

import (
	"iter"
	"strconv"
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
	w, _ := SplitRef(text, start)
	switch name := strings.TrimRight(w.Name, "."); {
	case w.Bracketed:
		return Ref{Span{start, w.End}, Span{w.Target + 1, w.End - 1}}
	case name == "" && w.Name != "":
		return Ref{Span: Span{start, w.Target}}
	case name != w.Name: // as in $x.(T) and $xs...
		return Ref{Span{start, w.Target + len(name)}, Span{w.Target, w.Target + len(name)}}
	case name != "":
		return Ref{Span{start, w.End}, Span{w.Target, w.Target + len(name)}}
	}
	return Ref{Span: Span{start, w.End}}
}

// A WrittenRef is a reference taken apart.
type WrittenRef struct {
	Location   bool   // it begins with @
	Tag        string // with its angle brackets, or ""
	Result     bool   // $$ or @$
	Number     int
	Name       string // or "" for a number
	Bracketed  bool   // $[name]
	Occurrence int    // the 2 of $name@2, or 0

	Target int // the offset of what follows the sign and the tag
	End    int
}

// MaxTagLength bounds the search for the end of the tag in $<tag>1.
const MaxTagLength = 1000

// SplitRef takes apart the reference at text[start], and reports whether there is one.
func SplitRef(text string, start int) (w WrittenRef, ok bool) {
	w.Location = text[start] == '@'
	i := start + 1
	if !w.Location && strings.HasPrefix(text[i:], "<") {
		if n := strings.IndexAny(text[i:min(i+MaxTagLength, len(text))], ">\n"); n > 0 && text[i+n] == '>' {
			w.Tag, i = text[i:i+n+1], i+n+1
		}
	}
	w.Target, w.End = i, i
	switch rest := text[i:]; {
	case strings.HasPrefix(rest, "$"):
		w.Result, w.End = true, i+1
	case strings.HasPrefix(rest, "["):
		end := NameEnd(text, i+1, true)
		if end == i+1 || !strings.HasPrefix(text[end:], "]") {
			return w, false
		}
		w.Name, w.Bracketed, w.End = text[i+1:end], true, end+1
	case NameEnd(text, i, false) > i:
		w.End = NameEnd(text, i, false)
		w.Name = text[i:w.End]
		if strings.HasPrefix(text[w.End:], "@") {
			w.Occurrence, w.End, ok = readInteger(text, w.End+1)
			w.Occurrence = max(w.Occurrence, 1)
			return w, ok
		}
	default:
		w.Number, w.End, ok = readInteger(text, i)
		return w, ok
	}
	return w, true
}

func readInteger(text string, start int) (n, end int, ok bool) {
	end = len(text) - len(strings.TrimLeft(strings.TrimPrefix(text[start:], "-"), "0123456789"))
	parsed, err := strconv.ParseInt(text[start:end], 10, 31)
	return int(parsed), end, err == nil
}
