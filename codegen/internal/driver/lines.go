package driver

import (
	"go/format"
	"slices"
	"strings"
)

const clause = "package runtime\n"

func indentOf(line string) string { return line[:len(line)-len(strings.TrimLeft(line, "\t"))] }

// resolve keeps the lines that a parser with these features needs. It relies on
// gofmt's layout: a block ends at the next brace that is indented as its start.
func resolve(lines []string, features Features) (kept []string) {
	for i := 0; i < len(lines); i++ {
		line := lines[i]
		if code, feature, ok := strings.Cut(line, "// if yyWith"); ok {
			if features[Feature("yyWith"+strings.TrimSpace(feature))] {
				kept = append(kept, strings.TrimRight(code, " ")+"\n")
			}
			continue
		}
		indent, feature, _ := strings.Cut(line, "if yyWith")
		feature, ok := strings.CutSuffix(feature, " {\n")
		if !ok {
			kept = append(kept, line)
			continue
		}
		end := i + slices.Index(lines[i:], indent+"}\n")
		with, without := lines[i+1:end], []string(nil)
		if n := slices.Index(with, indent+"} else {\n"); n >= 0 {
			with, without = with[:n], with[n+1:]
		}
		if !features[Feature("yyWith"+feature)] {
			with = without
		}
		for _, line := range resolve(with, features) {
			kept = append(kept, strings.TrimPrefix(line, "\t"))
		}
		i = end
	}
	return kept
}

// reformat returns declarations as gofmt would, given that they were so before
// lines were dropped and names changed length. It formats only those in which
// that can matter: all would double the time that a small grammar takes.
func reformat(text string) (string, error) {
	declarations := splitDeclarations(text)
	for i, code := range declarations {
		if !mayBeMisshapen(code) {
			continue
		}
		formatted, err := format.Source([]byte(clause + "\n" + code))
		if err != nil {
			return "", err
		}
		declarations[i] = strings.TrimPrefix(string(formatted), clause+"\n")
	}
	return strings.Join(declarations, "\n"), nil
}

// mayBeMisshapen reports whether a declaration has columns to align, a function
// on one line that may have grown too long for it, or a gap where lines were.
func mayBeMisshapen(code string) bool {
	for line := range strings.Lines(code) {
		isComment := strings.HasPrefix(strings.TrimLeft(line, "\t"), "//")
		if !isComment && (strings.Contains(line, "  ") || strings.Contains(line, "func") && strings.Contains(line, "{ ")) {
			return true
		}
	}
	return strings.Contains(code, "\n\n\n") || strings.Contains(code, "\n\n}") || strings.Contains(code, "struct {\n") || strings.Contains(code, " (\n")
}

// splitDeclarations cuts text at the blank lines that follow a line at the left
// margin.
func splitDeclarations(text string) (declarations []string) {
	start := 0
	for text = strings.Trim(text, "\n") + "\n\n"; start < len(text); {
		end := start
		for {
			end += strings.Index(text[end:], "\n\n") + 1
			lastLine := text[strings.LastIndexByte(text[:end-1], '\n')+1 : end]
			if end == len(text)-1 || lastLine[0] != '\t' && lastLine[0] != '\n' {
				break
			}
		}
		declarations = append(declarations, text[start:end])
		start = len(text) - len(strings.TrimLeft(text[end:], "\n"))
	}
	return declarations
}
