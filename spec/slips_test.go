package spec

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

const sound = `%union { n int }
%token <n> NUM
%type <n> sum term
%left '+'
%%
top:
	sum '=' sum {
		println($1 == $3)
	}
sum:
	sum '<' term ',' {
		$$ = $1 + $3
	} |
	term %prec '+' {
		$$ = $1
	}
term: /* the rest */
	'{' sum '}' {
		$$ = $2
	} |
	NUM
%%
func f() {}
`

// One slip must give one error, which names its place and its cause.
func TestOneSlipIsOneError(t *testing.T) {
	if _, err := Parse("g.y", []byte(sound)); err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct{ right, wrong, want string }{
		{"\nsum:", "\nsum", "10:1: expected : after sum"},
		{"\nsum:", "\nsum;", "10:1: expected : after sum"},
		{"\nsum:", "\nsum =", "10:1: expected : after sum"},
		{"\nsum:", "\nsum ->", "10:1: expected : after sum"},
		{"\nsum:", "\nsum -> sum", "10:1: expected : after sum"},
		{"\nsum:", "\n%%\nsum:", "10:1: stray %%"},
		{"\nsum:", "\n# sums\nsum:", "10:1: unexpected #; a comment"},
		{"\nsum:", "\n/* sums\nsum:", "10:1: this comment runs on over the rules of sum"},
		{"\nsum:", "\n>>>>>>> b\nsum:", "10:1: merge conflict marker"},
		{"%left", "%%\n%left", "4:1: stray %%"},
		{"%%\ntop", "%\ntop", "5:1: a lone %"},
		{"%%\ntop", "top", "5:4: missing %% line; it must come between the declarations"},
		{"%%\nfunc", "func", "22:1: missing %% line; it must come between the rules"},
		{"',' {", "','", "12:3: this looks like Go code outside an action"},
		{"sum {\n", "sum\n", "8:10: this looks like Go code outside an action"},
		{"{\n\t\t$$ = $1\n", "\n\t\tif n, ok := f(); ok || n < 0 { $$ = n }\n", "15:7: this looks like Go code outside an action"},
		{"$$ = $1\n", "if $1 > 0\n\t\t}\n\t\tn := $1\n", "16:3: the action ends here, but Go code follows"},
		{"$$ = $1\n", "$$ = $1 }\n", "16:2: this } has no { before it"},
		{"'='", ";'", "7:7: this quotation mark has no partner"},
		{"'<'", ":'", "11:7: this quotation mark has no partner"},
		{"'='", "'=", "7:6: this quotation mark has no partner"},
		{"'<'", "'<", "11:6: this quotation mark has no partner"},
		{"'='", "=", "7:6: unexpected =; as a token"},
		{"'='", "%", "7:6: unexpected %; as a token"},
		{"'<'", "<", "11:6: this < has no >"},
		{"'{'", "{", "18:2: this { never closes"},
		{"'{'", "‘{’", "18:2: curly quote"},
		{"%prec '+'", "%prec", "14:7: malformed %prec"},
		{"%token <n>", "%token <n", "2:8: this < has no >"},
		{"%type <n>", "%type n>", "3:8: unexpected >"},
		{"%token", "token", "2:1: unexpected token; did you mean %token?"},
		{"<n> sum term", "<n> term", "8:11: $1 has no type: give sum a tag"},
	} {
		_, err := Parse("g.y", []byte(strings.Replace(sound, test.right, test.wrong, 1)))
		var list Diagnostics
		if !errors.As(err, &list) || len(list) != 1 || !strings.HasPrefix(err.Error(), "g.y:"+test.want) {
			t.Errorf("%q for %q gives\n%v\nwant only %s", test.wrong, test.right, err, test.want)
		}
	}
}

func TestLimits(t *testing.T) {
	var wide strings.Builder
	for i := range 55_000 {
		fmt.Fprintf(&wide, "n%d: '%c'\n", i, 0x10000+i)
	}
	for _, test := range []struct{ text, want string }{
		{"s:" + strings.Repeat(" a", 1_000_000), "passes the limit of 1000000 words"},
		{"s:" + strings.Repeat("|", 600_000), "passes the limit of 500000 rules"},
		{"s:" + strings.Repeat("\x01", 2*syntax.MaxErrors), "at least 199900 more errors"},
		{"s: {" + strings.Repeat("$<", 2*syntax.MaxErrors) + "}", "at least 199900 more errors"},
		{"s: {" + strings.Repeat("#", 200_000) + "}", "2:5: bad Go syntax: illegal character"},
		{"s: " + strings.Repeat("a", 1_000_000), "aaa is not a declared token"},
		{wide.String(), "55001 nonterminals times 55003 tokens"},
	} {
		_, err := Parse("g.y", []byte("%%\n"+test.text))
		if shown := fmt.Sprint(err); !strings.Contains(shown, test.want) || len(shown) > 50_000 {
			t.Errorf("%.20q gives %d bytes: %.200s\nwant %s", test.text, len(shown), shown, test.want)
		}
	}
}
