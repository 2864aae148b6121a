%{
package main
import "fmt"
var cnt int
func fill(l *yySymType, op string){ l.op=op; cnt++; l.n=cnt }
%}
%union { op string; n int; s string }
%token <op> OP
%token <n> NUM
%token <s> NAME ID
%lexer {
 %skip / /
 NUM /[0-9]/ { $$ = 7 }
 OP /[-+*]/
 ID /[A-Z]/
 NAME /[a-z]+/ { fill(yylval,"*"); yyscan.Emit(OP); fill(yylval,"+"); yyscan.Emit(OP) }
}
%%
l: | l OP { fmt.Printf("OP(%q) ",$2) } | l NUM { fmt.Printf("NUM(%d) ",$2) } | l NAME { fmt.Printf("NAME(%q) ",$2) } | l ID { fmt.Printf("ID(%q) ",$2) };
%%
func main(){ yyParseString("a * b"); fmt.Println() }
