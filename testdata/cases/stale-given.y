%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%define api.value.type union
%token <string> NAME TYPE DOC
%lexer {
 %skip /\s+/
 %skip /#.*/ { yylval.SetDOC(yytext); if strings.HasPrefix(yytext, "##") { yycode = DOC } }
 NAME /\w+/ { if yytext[0] < 'a' { yycode = TYPE } }
}
%%
s: | s NAME { fmt.Println("name", $2) } | s TYPE { fmt.Println("type", $2) } | s DOC { fmt.Println("doc", $2) } ;
%%
func main(){ yyParseString("## doc\nInt # note\nBool x") }
