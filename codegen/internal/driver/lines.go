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
// lines were dropped and names changed length. Most of the text is functions in
// which neither can matter, and formatting those would double the time that a
// small grammar takes.
func reformat(text string) (string, error) {
	var b, declaration strings.Builder
	blank := false
	flush := func() error {
		code := declaration.String()
		declaration.Reset()
		isLongFunction := strings.Contains("\n"+code, "\nfunc ") && strings.HasSuffix(code, "\n}\n")
		if !isLongFunction || strings.Contains(code, "  ") || strings.Contains(code, "func(") {
			formatted, err := format.Source([]byte(clause + "\n" + code))
			if err != nil {
				return err
			}
			code = strings.TrimPrefix(string(formatted), clause+"\n")
		}
		b.WriteString(code)
		return nil
	}
	ended := false // the last line is one that ends a declaration
	for line := range strings.Lines(strings.TrimLeft(text, "\n")) {
		if line == "\n" {
			blank = true
			continue
		}
		if blank && ended {
			if err := flush(); err != nil {
				return "", err
			}
			b.WriteByte('\n')
		} else if blank {
			declaration.WriteByte('\n')
		}
		declaration.WriteString(line)
		blank, ended = false, line[0] != '\t' && !strings.HasPrefix(line, "//")
	}
	err := flush()
	return b.String(), err
}
