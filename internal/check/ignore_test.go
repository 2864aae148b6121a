package check_test

import (
	"cmp"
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
		{'1', "/**\n * gaur:ignore unset-value,\n * unused-token\n */", "C " + unset + rest},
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

// TestWhatACommentCovers also checks that gaur fmt does not change that.
func TestWhatACommentCovers(t *testing.T) {
	const typed, unused, unset = "%union { n int }\n%type <n> s\n%%\n", "// gaur:ignore unused-token\n", "// gaur:ignore unset-value\n"
	const lexer, rules = "%code { package p }\n%token A\n%lexer {\nA /a/\n", "\n}\n%%\ns:   A ;"
	const hides, matched, hiding = "// gaur:ignore changes-a-copy\n", "// gaur:ignore never-matched\n", "{\nif x {\nyyerr := f()\n}\n}"
	for text, want := range map[string]string{
		lexer + hides + "A /b/ " + hiding + "\nA /c/ " + hiding + rules:                                                   "changes-a-copy",
		lexer + "A /b/ " + hiding + hides + "A /c/ " + hiding + rules:                                                     "changes-a-copy",
		lexer + hides + "%eof " + hiding + rules:                                                                          "",
		lexer + "A /b/ %push(m)\n%mode m {\n" + hides + "A /b/ " + hiding + "\nA /c/ " + hiding + "\n}" + rules:           "changes-a-copy",
		lexer + "A /b/ %push(m)\n" + matched + "%mode m {\nA /b/\nA /b/\n}\nA /a/" + rules:                                "A",
		unused + "%token A %token\nB\n%token   C\n%%\ns: ;":                                                               "C",
		"%token <n> A\n" + typed + "s:   o { $$ = 1 } ;\n// gaur:ignore ambiguous-name\n%inline o: A\n| A A { _ = $A } ;": "",

		"%token A %token B " + unused + "%token   C\n%%\ns: ;":                                          "C",
		unused + "%token A %token B\n%token   C\n%%\ns: ;":                                              "C",
		"%token   A\n, B " + unused + "%%\ns:   ;":                                                      "A",
		"%token A\n; " + unused + "%token B\n%%\ns:   ;":                                                "A B",
		"%%\ns:   ;\na: ; b: ; // gaur:ignore unreachable":                                              "",
		typed + "s: 'a' { if x { y() } } | 'b' {} " + unset + "|   'c' {}":                              "'c'",
		typed + "s: 'a' {} | " + unset + "'b' {} |   'c' {}":                                            "'b' 'c'",
		typed + "s: 'a' {} |\n" + unset + "'b' {} |\n'c'   {}":                                          "'a' 'c'",
		typed + "s: 'a' {}\n| " + unset + "'b' {}\n|   'c' {}":                                          "'a' 'c'",
		typed + unset + "s: 'a' {} |\n'b'   {}":                                                         "",
		"%%\ns:   ;\n" + unused + "  // more\n%%":                                                       "",
		"%%\ns:   ;\n// gaur:ignore-file unreachable\na: ;":                                             "",
		"%token A\n%lexer {\nA   /a/\nA /a/ { if x { y() } } // gaur:ignore never-matched\n}\n%%\ns: A": "",
	} {
		formatted, err := reformat.Source(t.Context(), "test.y", []byte(text))
		again, _ := reformat.Source(t.Context(), "test.y", formatted)
		if err != nil || string(formatted) == text || string(again) != string(formatted) {
			t.Errorf("%q becomes %q (%v), and then %q", text, formatted, err, again)
		}
		for _, text := range []string{text, string(formatted)} {
			result, err := check.Run(t.Context(), "test.y", []byte(text), check.Review, "")
			if err != nil {
				t.Fatal(err)
			}
			var got []string
			for _, d := range result.Diagnostics {
				got = append(got, cmp.Or(regexp.MustCompile(`\b[ABC]\b|'.'`).FindString(d.Message), d.Code))
			}
			if strings.Join(got, " ") != want {
				t.Errorf("got %s, want %s, in:\n%s", got, want, text)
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
