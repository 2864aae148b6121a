// examples/lua/lua.y as it would be without %tree. It builds the same types.
%code {
package main

import (
	"fmt"
	"io"
	"strings"

	. "luabench/lua"
)
}
%define api.value.type union
%define parse.error helpful
%define api.entry-points
%token <string> tNAME tNUMBER tSTRING
%token tAND "and" tBREAK "break" tDO "do" tELSE "else" tELSEIF "elseif" tEND "end" tFALSE "false" tFOR "for"
%token tFUNCTION "function" tGOTO "goto" tIF "if" tIN "in" tLOCAL "local" tNIL "nil" tNOT "not" tOR "or"
%token tREPEAT "repeat" tRETURN "return" tTHEN "then" tTRUE "true" tUNTIL "until" tWHILE "while"
%token tEQ "==" tNE "~=" tLE "<=" tGE ">=" tSHL "<<" tSHR ">>" tIDIV "//" tCONCAT ".." tDOTS "..." tCOLONS "::"

%lexer {
	%bytes
	%state { comments []Token }
	%fragment decimal /(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?/
	%fragment hex     /0[xX]([[:xdigit:]]+\.?[[:xdigit:]]*|\.[[:xdigit:]]+)([pP][+-]?\d+)?/
	%fragment escape  /\\([abfnrtv\\"']|\r\n?|\n\r?|z[\s\v]*|x[[:xdigit:]]{2}|[01]\d\d|2[0-4]\d|25[0-5]|u\{0*[0-7]?[[:xdigit:]]{1,7}\})/

	// No digit can follow an escape of fewer than three.
	%fragment short /\\\d\d?/

	%skip    /[\s\v]+/
	%skip    /--([^\[\r\n][^\r\n]*|\[=*([^=\[\r\n][^\r\n]*)?)?/ { yyscan.keep() }
	%skip    /--\[=*\[/ { yyerr = yyscan.closeBracket(yytext[2:]); yyscan.keep() }
	tNAME     /[A-Za-z_]\w*/
	tNUMBER   /{decimal}|{hex}/
	tNUMBER   /({decimal}|{hex})[\w.]+/ { yyerr = fmt.Errorf("malformed number %s", yytext) }
	tSTRING   /"([^"\\\r\n]|{short}*{escape}|{short}+[^"\\\r\n\d])*{short}*"/
	tSTRING   /'([^'\\\r\n]|{short}*{escape}|{short}+[^'\\\r\n\d])*{short}*'/
	tSTRING   /\[=*\[/ { yyerr = yyscan.closeBracket(yytext) }
	'#' {
		if yyscan.Previous() == 0 && yyscan.isAtStart() { // as in #!/usr/bin/env lua
			rest, _, _ := strings.Cut(yyscan.Rest(), "\n")
			yyscan.Advance(len(rest))
			yycode = 0
		}
	}
}

// A parenthesis after a name or a call continues that, and does not begin a statement.
%precedence tCOMPLETE
%precedence '('

%left "or"
%left "and"
%left '<' '>' "<=" ">=" "~=" "=="
%left '|'
%left '~'
%left '&'
%left "<<" ">>"
%right ".."
%left '+' '-'
%left '*' '/' "//" '%'
%precedence tUNARY
%right '^'

%nterm <*Block> block
%nterm <*Return> return
%nterm <Stat> stat
%nterm <*ElseIf> else_if
%nterm <*LocalName> local_name
%nterm <*Function> function
%nterm <[]Exp> exps
%nterm <Exp> exp prefix variable
%nterm <*Call> call
%nterm <*Table> table
%nterm <*Field> field
%nterm <Token> name string literal binop unop
%nterm <*Paren> paren
%inline prefix name string literal binop unop
%%
block: (stat | ';')* return? { $$ = &Block{Span{@$.Start, @$.End}, $1, $2} } ;
return: "return" separated_list(',', exp) ';'? { $$ = &Return{Span{@$.Start, @$.End}, $2} } ;
stat: separated_nonempty_list(',', variable) '=' exps { $$ = &Assign{Span{@$.Start, @$.End}, $1, $3} }
	| call %prec tCOMPLETE { $$ = &CallStat{Span{@$.Start, @$.End}, $1} }
	| "::" name "::" { $$ = &Label{Span{@$.Start, @$.End}, $2} }
	| "break" { $$ = &Break{Span{@$.Start, @$.End}} }
	| "goto" name { $$ = &Goto{Span{@$.Start, @$.End}, $2} }
	| "do" block "end" { $$ = &Do{Span{@$.Start, @$.End}, $2} }
	| "while" exp "do" block "end" { $$ = &While{Span{@$.Start, @$.End}, $2, $4} }
	| "repeat" block "until" exp { $$ = &Repeat{Span{@$.Start, @$.End}, $2, $4} }
	| "if" exp "then" block else_if* ("else" block)? "end" { $$ = &If{Span{@$.Start, @$.End}, $2, $4, $5, $6} }
	| "for" name '=' exp ',' exp (',' exp)? "do" block "end" { $$ = &NumericFor{Span{@$.Start, @$.End}, $2, $4, $6, $7, $9} }
	| "for" separated_nonempty_list(',', name) "in" exps "do" block "end" { $$ = &GenericFor{Span{@$.Start, @$.End}, $2, $4, $6} }
	| "function" name ('.' name)* (':' name)? function { $$ = &FunctionStat{Span{@$.Start, @$.End}, $2, $3, $4, $5} }
	| "local" "function" name function { $$ = &LocalFunction{Span{@$.Start, @$.End}, $3, $4} }
	| "local" separated_nonempty_list(',', local_name) ('=' exps)? { $$ = &Local{Span{@$.Start, @$.End}, $2, $3} }
	;
else_if: "elseif" exp "then" block { $$ = &ElseIf{Span{@$.Start, @$.End}, $2, $4} } ;
local_name: name ('<' name '>')? { $$ = &LocalName{Span{@$.Start, @$.End}, $1, $2} } ;
function: '(' separated_list(',', name) ')' block "end" { $$ = &Function{Span: Span{@$.Start, @$.End}, Params: $2, Body: $4} }
	| '(' (separated_nonempty_list(',', name) ',')? "..." ')' block "end" { $$ = &Function{Span{@$.Start, @$.End}, $2, $5, Token{Span{@3.Start, @3.End}, "...", tDOTS}} }
	;
exps: separated_nonempty_list(',', exp) ;
exp: literal { $$ = &Literal{Span{@$.Start, @$.End}, $1} }
	| "function" function { $$ = &Closure{Span{@$.Start, @$.End}, $2} }
	| prefix %prec tCOMPLETE
	| table
	| exp binop exp { $$ = &Binary{Span{@$.Start, @$.End}, $1, $2, $3} }
	| unop exp %prec tUNARY { $$ = &Unary{Span{@$.Start, @$.End}, $1, $2} }
	;
prefix: variable | call | paren ;
paren: '(' exp ')' { $$ = &Paren{Span{@$.Start, @$.End}, $2} } ;
variable: name { $$ = &Name{Span{@$.Start, @$.End}, $1} }
	| prefix '[' exp ']' { $$ = &Index{Span{@$.Start, @$.End}, $1, $3} }
	| prefix '.' name { $$ = &Select{Span{@$.Start, @$.End}, $1, $3} }
	;
call: prefix (':' name)? '(' separated_list(',', exp) ')' { $$ = &Call{Span: Span{@$.Start, @$.End}, Callee: $1, Method: $2, Args: $4} }
	| prefix (':' name)? table { $$ = &Call{Span: Span{@$.Start, @$.End}, Callee: $1, Method: $2, Table: $3} }
	| prefix (':' name)? string { $$ = &Call{Span: Span{@$.Start, @$.End}, Callee: $1, Method: $2, String: $3} }
	;
table: '{' trailing_list(',' | ';', field) '}' { $$ = &Table{Span{@$.Start, @$.End}, $2} } ;
field: '[' exp ']' '=' exp { $$ = &Field{Span: Span{@$.Start, @$.End}, Key: $2, Value: $5} }
	| name '=' exp { $$ = &Field{Span: Span{@$.Start, @$.End}, Name: $1, Value: $3} }
	| exp { $$ = &Field{Span: Span{@$.Start, @$.End}, Value: $1} }
	;
name: tNAME { $$ = Token{Span{@1.Start, @1.End}, $1, tNAME} } ;
string: tSTRING { $$ = Token{Span{@1.Start, @1.End}, $1, tSTRING} } ;
literal: string
	| tNUMBER { $$ = Token{Span{@1.Start, @1.End}, $1, tNUMBER} }
	| "nil" { $$ = Token{Span{@1.Start, @1.End}, "nil", tNIL} }
	| "true" { $$ = Token{Span{@1.Start, @1.End}, "true", tTRUE} }
	| "false" { $$ = Token{Span{@1.Start, @1.End}, "false", tFALSE} }
	| "..." { $$ = Token{Span{@1.Start, @1.End}, "...", tDOTS} }
	;
binop: "or" { $$ = Token{Span{@1.Start, @1.End}, "or", tOR} }
	| "and" { $$ = Token{Span{@1.Start, @1.End}, "and", tAND} }
	| '<' { $$ = Token{Span{@1.Start, @1.End}, "<", '<'} }
	| '>' { $$ = Token{Span{@1.Start, @1.End}, ">", '>'} }
	| "<=" { $$ = Token{Span{@1.Start, @1.End}, "<=", tLE} }
	| ">=" { $$ = Token{Span{@1.Start, @1.End}, ">=", tGE} }
	| "~=" { $$ = Token{Span{@1.Start, @1.End}, "~=", tNE} }
	| "==" { $$ = Token{Span{@1.Start, @1.End}, "==", tEQ} }
	| '|' { $$ = Token{Span{@1.Start, @1.End}, "|", '|'} }
	| '~' { $$ = Token{Span{@1.Start, @1.End}, "~", '~'} }
	| '&' { $$ = Token{Span{@1.Start, @1.End}, "&", '&'} }
	| "<<" { $$ = Token{Span{@1.Start, @1.End}, "<<", tSHL} }
	| ">>" { $$ = Token{Span{@1.Start, @1.End}, ">>", tSHR} }
	| ".." { $$ = Token{Span{@1.Start, @1.End}, "..", tCONCAT} }
	| '+' { $$ = Token{Span{@1.Start, @1.End}, "+", '+'} }
	| '-' { $$ = Token{Span{@1.Start, @1.End}, "-", '-'} }
	| '*' { $$ = Token{Span{@1.Start, @1.End}, "*", '*'} }
	| '/' { $$ = Token{Span{@1.Start, @1.End}, "/", '/'} }
	| "//" { $$ = Token{Span{@1.Start, @1.End}, "//", tIDIV} }
	| '%' { $$ = Token{Span{@1.Start, @1.End}, "%", '%'} }
	| '^' { $$ = Token{Span{@1.Start, @1.End}, "^", '^'} }
	;
unop: "not" { $$ = Token{Span{@1.Start, @1.End}, "not", tNOT} }
	| '#' { $$ = Token{Span{@1.Start, @1.End}, "#", '#'} }
	| '-' { $$ = Token{Span{@1.Start, @1.End}, "-", '-'} }
	| '~' { $$ = Token{Span{@1.Start, @1.End}, "~", '~'} }
	;
%%

func (s *yyScanner) isAtStart() bool {
	line, column := s.Position(s.Offset())
	return line == 1 && column == 1
}

// closeBracket makes a match reach to the end of the long bracket that it opens, such as [==[.
func (s *yyScanner) closeBracket(open string) error {
	closer := strings.ReplaceAll(open, "[", "]")
	if body, _, ok := strings.Cut(s.Rest(), closer); ok {
		s.Advance(len(body) + len(closer))
		return nil
	}
	s.Advance(len(s.Rest()))
	return fmt.Errorf("no %s closes this %s: %w", closer, open, io.ErrUnexpectedEOF)
}

func (s *yyScanner) keep() {
	s.comments = append(s.comments, Token{Span: Span{s.Offset(), s.Offset() + len(s.Text())}, Text: s.Text()})
}
