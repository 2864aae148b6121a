%define parse.backend code
%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%union {}
%locations
%loctype int
%%
s: | s st { fmt.Print(@2, " ") } ;
st: 'a' 'b' { } | error ';' { n++ } ;
%%
// A location is an index into a table of spans.
var spans [][2]int
var n int
func yyLocDefault(cur *int, rhs []yySymType, n int) { *cur = len(spans); spans = append(spans, [2]int{rhs[0].yyloc, rhs[n].yyloc}) }
type lx struct{ s string; i int }
func (l *lx) Error(m string) { }
func (l *lx) Lex(v *yySymType) int { if l.i == len(l.s) { return 0 }; l.i++; return int(l.s[l.i-1]) }
func main(){ yyParse(&lx{s: "abb;abab"}); fmt.Println(len(spans)) }
