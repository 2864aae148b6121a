package trace

import (
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/cmd/gaur/internal/fixture"
	"github.com/gaur-yacc/gaur/cmd/gaur/internal/spell"
)

func TestReadTokens(t *testing.T) {
	g := fixture.Grammar(t, `%token NUMBER LE "<=" NEWLINE "end of line"
%%
s: NUMBER LE NEWLINE ',' ' ' '[' ']' '"' '\'' '\\' '\n' '<' ;`)
	const usual = `NUMBER "<=" ',' "end of line"`
	for _, c := range []struct {
		args []string
		want string
	}{
		{[]string{"NUMBER", "LE", "','", "NEWLINE"}, usual},
		{[]string{"NUMBER", "<=", "•", ",", "end of line", "$end"}, usual},
		{[]string{"NUMBER", "<=", ", end", "of", "line"}, usual},
		{[]string{"NUMBER \"<=\" •\r\n\t',' \"end of line\"\n"}, usual},
		{[]string{`["NUMBER", "\"\u003c=\"", "','", "\"end of line\""]`}, usual},
		{[]string{`{"tokens": ["NUMBER", "LE", "','", "NEWLINE"], "at": 1}`}, usual},
		{[]string{`"NUMBER", "\"<=\"", "','", "NEWLINE"`}, usual},
		{[]string{`[NUMBER,`, `"<=",`, `',',`, `"end of line"]`}, usual},
		{[]string{`[NUMBER,"<=",',',"end of line"]`}, usual},
		{[]string{`[NUMBER]`}, `NUMBER`},
		{[]string{`[ NUMBER , NUMBER ]`}, `'[' NUMBER ',' NUMBER ']'`},
		{[]string{`[]`}, ``},
		{[]string{` `, `"`, `'`, `\`, `\n`, `'\u003c'`}, `' ' '"' '\'' '\\' '\n' '<'`},
		{[]string{`' ' '"' '\'' '\\' '\n' " NUMBER "`}, `' ' '"' '\'' '\\' '\n' '"' NUMBER '"'`},
		{[]string{"", "•"}, ``},
		{[]string{"NUMBER", "NUMBR"}, `token 2: unknown token NUMBR; did you mean NUMBER?`},
		{[]string{`["NUMBR"]`}, `token 1: unknown token NUMBR; did you mean NUMBER?`},
		{[]string{"$end", "NUMBER"}, `$end can only be the last token`},
		{[]string{"zzz"}, `token 1: unknown token zzz; the tokens are NUMBER "<=" "end of line" ',' ' ' '[' ']' '"' '\'' '\\' '\n' '<'`},
	} {
		tokens, err := ReadTokens(g, c.args)
		got := strings.Join(spell.Exact(g, tokens), " ")
		if err != nil {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%q\ngot  %s\nwant %s", c.args, got, c.want)
		}
	}
}
