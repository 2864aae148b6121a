// A token that an action has read is tried before a reduction, whichever back end is asked for.
%code { package main; import "fmt" }
%define parse.backend code
%define parse.error detailed
%union { }
%%
top: 'o' h e ';' | '(' e ')' ;
h: 'h' { yyrcvr.char, yytoken = yylex1(yylex, &yyrcvr.lval) } ;
e: { fmt.Println("empty") } | 'a' ;
%%
type lexer struct{ next int }

func (l *lexer) Error(message string) { fmt.Println(message) }

func (l *lexer) Lex(*yySymType) int {
	l.next++
	return int("oh)\x00"[l.next-1])
}

func main() { yyParse(&lexer{}) }
