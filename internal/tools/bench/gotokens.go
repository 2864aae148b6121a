package main

import (
	"fmt"
	"os/exec"
	"strings"
	"unicode"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

func (b *bench) goTokens() ([]table, error) {
	module, err := b.goModule("gotokens")
	if err != nil {
		return nil, err
	}
	note := "The lexer of examples/golang. Each token's kind, offset and text are checked against go/scanner's, " +
		"which also copies the text and makes a table of lines. The others take a string, and slice it."
	if re2go, err := exec.LookPath("re2go"); err != nil {
		note += " re2go is not installed, and is left out."
	} else if err := writeRe2goLexer(re2go, module); err != nil {
		return nil, err
	}
	report, err := b.runGoModule(module, "tokens")
	if err != nil {
		return nil, err
	}
	return []table{report.speeds("Go's tokens", b.clock(), note)}, nil
}

func writeRe2goLexer(re2go, module string) error {
	classes := fmt.Sprintf("unicode_letter = %s;\nunicode_digit = %s;\n", re2goClass(unicode.L), re2goClass(unicode.Nd))
	if err := testkit.WriteFile(module, "unicode.re", classes); err != nil {
		return err
	}
	_, err := testkit.Output(testkit.Command(module, re2go, "--utf8", "--no-debug-info", "-o", "re2go.go", "re2go.re"))
	return err
}

// re2goClass spells out a category, since re2go's own are of another version of Unicode.
func re2goClass(category *unicode.RangeTable) string {
	var class strings.Builder
	for r := rune(0); r <= unicode.MaxRune; r++ {
		if first := r; unicode.Is(category, r) {
			for unicode.Is(category, r+1) {
				r++
			}
			fmt.Fprintf(&class, `\U%08X-\U%08X`, first, r)
		}
	}
	return "[" + class.String() + "]"
}
