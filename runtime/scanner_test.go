package runtime

import (
	"errors"
	"testing"
)

func TestScannerErrors(t *testing.T) {
	set(t, &yyWithExact, true)
	set(t, &yyWithDetail, true)
	set(t, &yyWithUndo, true)
	set(t, &yyWithDirectScan, true)
	s := yyNewLexer("\uFEFF1 é+ 2;\n\xff(3;").(*yyScanner)
	err := s.yyOutcomeOf(yyParse(s))
	const want = "1:3: unexpected character 'é'\n1:9: unexpected character '\\n'\n2:1: invalid UTF-8\n" +
		"2:4: syntax error: unexpected ';', expecting '+', '<' or ')'"
	if err == nil || err.Error() != want {
		t.Fatalf("got\n%v\nwant\n%s", err, want)
	}
	var first *yyError
	if !errors.As(err, &first) || first.Excerpt() != "1 é+ 2;\n  ^" || !errors.As(err, new(*yySyntaxError)) {
		t.Errorf("the first error is %+v", first)
	}
}
