// A method value keeps a pointer to @$, whichever function the action is in.
%code { package main; import "fmt" }
%loctype place
%union { }
%%
s: a { later(); fmt.Println(@$) } ;
a: { later = @$.mark; fmt.Print() } ;
%%
type place struct{ n int }

func (p *place) mark() { p.n = 100 }

var later func()

func yyLocDefault(cur *place, rhs []yySymType, n int) { *cur = rhs[n].yyloc }

type lexer struct{}

func (lexer) Error(string)       {}
func (lexer) Lex(*yySymType) int { return 0 }

func main() { yyParse(lexer{}) }
