package syntax

import "strings"

// arrow scans -> and the name after it on its line, as one token.
func (s *scanner) arrow() {
	start := len(s.text) - len(strings.TrimLeft(s.text[s.offset+len("->"):], " \t"))
	if end := NameEnd(s.text, start, false); end > start {
		s.take(Code, end)
	} else {
		s.reject(s.offset+len("->"), "-> needs the name of a node after it, as in -> While")
	}
}

// Arrow returns the name in the text of a Code token that is an arrow, and else "".
func Arrow(code string) string {
	if name, ok := strings.CutPrefix(code, "->"); ok {
		return strings.TrimSpace(name)
	}
	return ""
}
