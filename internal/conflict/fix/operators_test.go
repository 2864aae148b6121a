package fix

import (
	"strings"
	"testing"
)

func TestTableHasEveryWordThatIsReferredTo(t *testing.T) {
	for _, language := range languages {
		for word := range numbered(strings.Split(language.order, ",")) {
			if rankOf[word] == 0 {
				t.Errorf("%s of %s has no rank", word, language.name)
			}
		}
	}
	for word := range secondPlaces {
		if rankOf[word] == 0 || rankOf[word+"'"] == 0 {
			t.Errorf("%s lacks one of its two places", word)
		}
	}
}

func TestRankings(t *testing.T) {
	for _, test := range []struct {
		tokens, rules string
		isAgreed      bool
		lines         string
	}{
		{"", "e '*' e | e '&' e", false, "%left '&'\n%left '*'"},
		{"", "e '*' e | e '|' e", true, "%left '|'\n%left '*'"},
		{"", "e '^' e | e '+' e", false, "%left '+'\n%right '^'"},
		{"", "e '^' e | e '&' e", false, "%left '^'\n%left '&'"},
		{`OR "||"`, "e OR e | e '<' e", false, "%left '<'\n%left \"||\""},
		{`OR "||" AND "&&"`, "e OR e | e AND e | e '<' e", true, "%left \"||\"\n%left \"&&\"\n%left '<'"},
		{`OR "or" AND "&&"`, "e OR e | e AND e", false, "%left \"or\"\n%left \"&&\""},
		{"NOT", "NOT e | e '<' e", false, "%left '<'\n%right NOT"},
		{"NOT LIKE", "NOT e | e '=' e | e LIKE e", false, "%right NOT\n%left LIKE '='"},
		{"TIMES T_PLUS tOR", "e TIMES e | e T_PLUS e | e tOR e", false, "%left tOR\n%left T_PLUS\n%left TIMES"},
		{`A "*." B "+."`, "e A e | e B e", false, "%left \"+.\"\n%left \"*.\""},
	} {
		text := "%token N " + test.tokens + "\n%%\ne: N | " + test.rules + " ;"
		if got := left(fixAll(t, text, 0)) == ""; got != test.isAgreed {
			t.Errorf("%s: that a plain fix settles it is %v", test.rules, got)
		}
		if got := string(fixAll(t, text, Guess).Data); !strings.Contains(got, "\n"+test.lines+"\n%%") {
			t.Errorf("want\n%s\nin\n%s", test.lines, got)
		}
	}
}
