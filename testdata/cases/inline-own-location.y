// A location that an inlined action sets is one part of the rule's, however many symbols it spans.
%code { package main; import "fmt" }
%loctype int
%inline pair
%%
s: pair 'c' { fmt.Println(@$) } ;
pair: 'a' 'b' { @$ += 10 } ;
%%
func yyLocDefault(cur *int, rhs []yySymType, n int) {
	*cur = 0
	for _, symbol := range rhs[1 : n+1] {
		*cur += symbol.yyloc
	}
}

type yySymType struct{ yys, yyloc int }
type lexer struct{ next int }

func (l *lexer) Error(string) {}

func (l *lexer) Lex(lval *yySymType) int {
	lval.yyloc = 1
	l.next++
	return int("abc\x00"[l.next-1])
}

func main() { yyParse(&lexer{}) }
