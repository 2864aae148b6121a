package runtime

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
)

// A textLexer makes a token of each byte, and a NUM of each digit.
type textLexer struct {
	text   string
	next   int
	errors []string
	onLex  func()
}

func (l *textLexer) Lex(lval *yySymType) int {
	if l.onLex != nil {
		l.onLex()
	}
	if l.next == len(l.text) {
		return 0
	}
	c := l.text[l.next]
	l.next++
	lval.yyloc = yyLocation{FirstLine: 1, FirstColumn: l.next, LastLine: 1, LastColumn: l.next}
	if '0' <= c && c <= '9' {
		lval.n = int(c - '0')
		return yyNUM
	}
	return int(c)
}

func (l *textLexer) Error(s string) { l.errors = append(l.errors, s) }

// set changes one of the driver's variables for the length of a test.
func set[T any](t *testing.T, variable *T, value T) {
	old := *variable
	*variable = value
	t.Cleanup(func() { *variable = old })
}

func parse(text string) (result yySymType, status int, errors []string) {
	lexer := &textLexer{text: text}
	parser, lval := yyFreshParser()
	status = parser.yyParseFrom(lexer, lval, 0, &result)
	return result, status, lexer.errors
}

func nested(depth int) string {
	return strings.Repeat("(", depth) + "7" + strings.Repeat(")", depth) + ";"
}

type parseCase struct {
	text        string
	sum, status int
	errors      []string
}

func checkParses(t *testing.T, cases []parseCase) {
	t.Helper()
	for _, want := range cases {
		result, status, errors := parse(want.text)
		if result.n != want.sum || status != want.status || !slices.Equal(errors, want.errors) {
			t.Errorf("%.20q gives %d, status %d, %q; want %d, status %d, %q", want.text, result.n, status, errors, want.sum, want.status, want.errors)
		}
	}
}

func TestParse(t *testing.T) {
	set(t, &yyErrorVerbose, true)
	checkParses(t, []parseCase{
		{"", 0, 0, nil},
		{"1+2;(3<9)+1;", 10, 0, nil},
		{nested(1000), 7, 0, nil},
		{"1+;5;", 5, 0, []string{"syntax error: unexpected ';', expecting NUM or '('"}},
		{"12;3;", 3, 0, []string{"syntax error: an operator is missing"}},
		{"1<2<3;4;", 4, 0, []string{"syntax error: unexpected '<'"}},
		{"?;?;4;", 4, 0, []string{"syntax error: unexpected $unk, expecting NUM or '('"}}, // too soon for a second
		{"1;(", 0, 1, []string{"syntax error: unexpected $end, expecting NUM or '('"}},
	})
}

func TestDetailedErrors(t *testing.T) {
	set(t, &yyWithExact, true)
	set(t, &yyWithEarlyErrors, true)
	set(t, &yyWithDetail, true)
	checkParses(t, []parseCase{
		{"1+2;", 3, 0, nil},
		{"1<2<3;4;", 4, 0, []string{"syntax error: unexpected '<', expecting '+' or ';'"}},
		{"(1+2;", 0, 0, []string{"syntax error: unexpected ';', expecting '+', '<' or ')'"}},
	})
}

func TestRepair(t *testing.T) {
	set(t, &yyWithExact, true)
	set(t, &yyWithEarlyErrors, true)
	set(t, &yyWithRepair, true)
	checkParses(t, []parseCase{
		{"1+2;", 3, 0, nil},
		{"(1+2;3;", 6, yyRepaired, []string{"syntax error: unexpected ';'; insert ')'"}},
		{"1++2;3;", 6, yyRepaired, []string{"syntax error: unexpected '+'; delete '+'"}},
	})
}

func TestLocationsSpanTheirSymbols(t *testing.T) {
	result, _, _ := parse("1+2;34;")
	if want := (yyLocation{FirstLine: 1, FirstColumn: 1, LastLine: 1, LastColumn: 7}); result.yyloc != want {
		t.Errorf("got %v, want %v", result.yyloc, want)
	}
}

func TestMaxDepth(t *testing.T) {
	set(t, &yyMaxDepth, 100)
	// Beside the brackets the stack holds the start, sums, a sum and a ')'.
	checkParses(t, []parseCase{
		{nested(96), 7, 0, nil},
		{nested(97), 0, 1, []string{"input is nested too deeply"}},
	})
}

func TestLookahead(t *testing.T) {
	parser := yyNewParser()
	lexer := &textLexer{text: "1+"}
	lexer.onLex = func() {
		if lexer.next == 2 {
			panic("the lexer fails")
		}
	}
	defer func() {
		if recover() == nil || parser.Lookahead() != -1 {
			t.Errorf("after a panic Lookahead is %d", parser.Lookahead())
		}
	}()
	parser.Parse(lexer)
}

func TestGrownStacksAreWiped(t *testing.T) {
	stacks := yyStacks{values: make([]yySymType, yyInitialStackSize)}
	for range 5 {
		stacks.makeRoom(len(stacks.values))
		for i := range stacks.values {
			stacks.values[i].n = 1
		}
	}
	stacks.giveBack()
	if i := slices.IndexFunc(stacks.values[:cap(stacks.values)], func(v yySymType) bool { return v.n != 0 }); i >= 0 {
		t.Errorf("entry %d keeps its value", i)
	}
}

func TestBorrowedParsersAreWiped(t *testing.T) {
	for depth := range 2 * yyInitialStackSize {
		for _, text := range []string{nested(depth), strings.Repeat("(", depth) + "?"} {
			parser, lval := yyBorrowParser()
			parser.yyParseFrom(&textLexer{text: text}, lval, 0, nil)
			if *parser != (yyParserImpl{char: -1}) {
				t.Errorf("%s leaves %v", text, *parser)
			}
		}
	}
}

// The race detector is the judge of this one.
func TestConcurrentAndNestedParses(t *testing.T) {
	var parsers sync.WaitGroup
	for range 8 {
		parsers.Add(1)
		go func() {
			defer parsers.Done()
			outer := &textLexer{text: nested(40)}
			outer.onLex = func() {
				if yyParse(&textLexer{text: nested(30)}) != 0 {
					t.Error("the inner parse fails")
				}
			}
			var result yySymType
			if parser, lval := yyFreshParser(); parser.yyParseFrom(outer, lval, 0, &result) != 0 || result.n != 7 {
				t.Errorf("the outer parse gives %d", result.n)
			}
		}()
	}
	parsers.Wait()
}

func TestTokenNumbers(t *testing.T) {
	// The driver's table must agree with those that users' code reads.
	for code := -2; code < yyPrivate+300; code++ {
		want := yyUnknownCode
		switch {
		case code < len(yyTok1):
			want = int(yyTok1[max(code, 0)])
		case yyPrivate <= code && code < yyPrivate+len(yyTok2):
			want = int(yyTok2[code-yyPrivate])
		case code == int(yyTok3[0]):
			t.Fatal("the sample has no token in yyTok3")
		}
		if got := yyTokenNumber(code); got != want {
			t.Errorf("code %d is token %d, want %d", code, got, want)
		}
	}
}

func TestTrace(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	set(t, &os.Stdout, writer)
	set(t, &yyDebug, 3)
	parse("+")
	writer.Close()
	got, _ := io.ReadAll(reader)
	want := fmt.Sprint("reduce 1 in:\n\tstate-0\n", "lex '+'(43)\n", "state-1 saw '+'\n", "error recovery discards '+'\n",
		"lex $end(0)\n", "error recovery discards $end\n")
	if string(got) != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
