package check

import (
	"slices"
	"strings"
	"testing"
)

func TestValuesOfShorthand(t *testing.T) {
	const head = "%define api.value.type union\n%token <int> N\n%nterm <int> e\n"
	for _, test := range []struct {
		code, text string
		places     []string
	}{
		{"unset-value", "%%\ne: 'a'? 'b'? N { f() } ;", []string{"5:1"}},
		{"unset-value", "%%\ne: N* { f() } | 'a' N? { $$ = $2 } ;", []string{"5:1"}},
		{"unset-value", "%%\ne: N? 'a' { f() } | 'b'? 'c' { if $1 { $$ = 1 } } ;", nil},
		{"unreachable", "%inline a b c\n%%\ne: N c ;\na: b ;\nb: a ;\nc: 'c' ;", []string{"7:1", "8:1"}},
	} {
		var places []string
		for _, finding := range findings(t, head+test.text, test.code) {
			places = append(places, strings.Fields(finding)[0])
		}
		if !slices.Equal(places, test.places) {
			t.Errorf("%s\ngot %s at %v, want %v", test.text, test.code, places, test.places)
		}
	}
}
