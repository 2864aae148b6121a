package check_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/reformat"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

func TestIgnoreComments(t *testing.T) {
	// Each digit is a place for a comment.
	const grammar = `0
%union { n int }
1
%token A 2
	B
%token C
%type <n> s
%%
3
s:
	'a' { 4
	}
	5
	| 'b' {}
	| 'c' {} 6
	;
7
t: 'x' | 'x' ;
%%
8
`
	const unused, unset, rest = "A B C ", "'a' 'b' 'c' ", "unreachable duplicate-rule "
	for _, test := range []struct {
		place         rune
		comment, want string
	}{
		{'0', "// gaur:ignored unused-token", unused + unset + rest},
		{'0', "// gaur:ignore unused-token", unused + unset + rest},
		{'0', "// gaur:ignore-file unused-token", unset + rest},
		{'8', "/* gaur:ignore-file unused-token, unset-value since we may */", rest},
		{'1', "//gaur:ignore unused-token", "C " + unset + rest},
		{'2', "// gaur:ignore unused-token the lexer has it", "B C " + unset + rest},
		{'2', "// gaur:ignore unset-value", unused + unset + rest},
		{'3', "// gaur:ignore unset-value", unused + rest},
		{'4', "// gaur:ignore unset-value", unused + "'b' 'c' " + rest},
		{'5', "// gaur:ignore unset-value", unused + "'a' 'c' " + rest},
		{'6', "/* gaur:ignore unset-value */", unused + "'a' 'b' " + rest},
		{'7', "// gaur:ignore unreachable,duplicate-rule", unused + unset},
		{'0', "// gaur:ignore", "bad-ignore " + unused + unset + rest},
		{'0', "// gaur:ignore-file unused-tokens,unset-value", "bad-ignore " + unused + rest},
		{'0', "// gaur:ignore-file conflict", "bad-ignore " + unused + unset + rest},
	} {
		text := regexp.MustCompile(`\d`).ReplaceAllStringFunc(strings.Replace(grammar, string(test.place), test.comment, 1), func(string) string { return "" })
		formatted, err := reformat.Source(t.Context(), "test.y", []byte(text))
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range []string{text, string(formatted), strings.ReplaceAll(text, "\n", "\r\n")} {
			result, err := check.Run(t.Context(), "test.y", []byte(text), check.Review, "")
			if err != nil {
				t.Fatal(err)
			}
			got := ""
			for _, d := range result.Diagnostics {
				if word := d.Code; word == "unused-token" || word == "unset-value" {
					got += fmt.Sprint(regexp.MustCompile(`\b[ABC]\b|'.'`).FindString(d.Message), " ")
				} else {
					got += word + " "
				}
			}
			if got != test.want {
				t.Errorf("got %s\nwant %s\nin:\n%s", got, test.want, text)
			}
		}
	}
}

func TestEveryWarningOfTheManualCanBeIgnored(t *testing.T) {
	errors, warnings, _ := strings.Cut(testkit.ReadFile(t, filepath.Join(testkit.Root(), "docs", "check.md")), "\n## Warnings\n")
	warnings, _, _ = strings.Cut(warnings, "\n## ")
	row := regexp.MustCompile("(?m)^\\| `([a-z][a-z-]*)` \\|")
	for table, want := range map[string]bool{errors: false, warnings: true} {
		rows := row.FindAllStringSubmatch(table, -1)
		if len(rows) == 0 {
			t.Error("a table is missing")
		}
		for _, code := range rows {
			if err := check.CanIgnore(code[1]); (err == nil) != want {
				t.Errorf("%s: %v; see codes.go", code[1], err)
			}
		}
	}
}
