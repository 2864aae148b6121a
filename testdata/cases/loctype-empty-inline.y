%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%union {}
%locations
%loctype int
%inline opt
%%
top: 'x' stmt ;
stmt: opt 'a' 'b' 'c' { fmt.Println(@$) } ;
opt: | 'o' ;
%%
// As in PostgreSQL: the first symbol that has a place; an empty rule has none.
func yyLocDefault(cur *int, rhs []yySymType, n int) {
 *cur = -1
 for i := 1; i <= n && *cur < 0; i++ { *cur = rhs[i].yyloc }
}
type lx struct{ s string; i int }
func (l *lx) Error(m string) { fmt.Println(m) }
func (l *lx) Lex(v *yySymType) int { if l.i == len(l.s) { return 0 }; l.i++; v.yyloc = l.i; return int(l.s[l.i-1]) }
func main(){ yyParse(&lx{s: "xabc"}) }
