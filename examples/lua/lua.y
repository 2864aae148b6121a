// Lua 5.4. No rule has an action: the arrows name the nodes, and gaur writes their types.

%code {
package main

import (
	"fmt"
	"io"
	"strings"
)
}

%tree
%expect 0

%token NAME "name" NUMBER "number" STRING "string"
%token AND "and" BREAK "break" DO "do" ELSE "else" ELSEIF "elseif" END "end" FALSE "false" FOR "for"
%token FUNCTION "function" GOTO "goto" IF "if" IN "in" LOCAL "local" NIL "nil" NOT "not" OR "or"
%token REPEAT "repeat" RETURN "return" THEN "then" TRUE "true" UNTIL "until" WHILE "while"
%token EQ "==" NE "~=" LE "<=" GE ">=" SHL "<<" SHR ">>" IDIV "//" CONCAT ".." DOTS "..." COLONS "::"

%lexer {
	%bytes
	%fragment decimal /(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?/
	%fragment hex     /0[xX]([[:xdigit:]]+\.?[[:xdigit:]]*|\.[[:xdigit:]]+)([pP][+-]?\d+)?/
	%fragment escape  /\\([abfnrtv\\"']|\r\n?|\n\r?|z[\s\v]*|x[[:xdigit:]]{2}|[01]\d\d|2[0-4]\d|25[0-5]|u\{0*[0-7]?[[:xdigit:]]{1,7}\})/

	// No digit can follow an escape of fewer than three.
	%fragment short /\\\d\d?/

	%skip    /[\s\v]+/
	%comment /--([^\[\r\n][^\r\n]*|\[=*([^=\[\r\n][^\r\n]*)?)?/
	%comment /--\[=*\[/                { yyerr = yyscan.closeBracket(yytext[2:]) }
	NAME     /[A-Za-z_]\w*/
	NUMBER   /{decimal}|{hex}/
	NUMBER   /({decimal}|{hex})[\w.]+/ { yyerr = fmt.Errorf("malformed number %s", yytext) }
	STRING   /"([^"\\\r\n]|{short}*{escape}|{short}+[^"\\\r\n\d])*{short}*"/
	STRING   /'([^'\\\r\n]|{short}*{escape}|{short}+[^'\\\r\n\d])*{short}*'/
	STRING   /\[=*\[/                  { yyerr = yyscan.closeBracket(yytext) }
	'#' {
		if yyscan.Previous() == 0 && yyscan.isAtStart() { // as in #!/usr/bin/env lua
			rest, _, _ := strings.Cut(yyscan.Rest(), "\n")
			yyscan.Advance(len(rest))
			yycode = 0
		}
	}
}

// A parenthesis after a name or a call continues that, and does not begin a statement.
%precedence COMPLETE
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
%precedence UNARY
%right '^'

%nterm <Exp> prefix variable
%inline prefix binop unop
%describe "an expression" exp
%describe "an operator" binop
%describe "a statement" stat

%%

// A Block is a sequence of statements, and the scope of their local variables.
block:
	(stat | ';')*[stats] return? -> Block
	;

// A Return can only end a block.
return:
	"return" separated_list(',', exp)[values] ';'? -> Return
	;

stat:
	separated_nonempty_list(',', variable)[targets] '=' exps[values] -> Assign
	| call %prec COMPLETE                      -> CallStat
	| "::" NAME "::"                           -> Label
	| "break"                                  -> Break
	| "goto" NAME[label]                       -> Goto
	| "do" block[body] "end"                   -> Do
	| "while" exp[cond] "do" block[body] "end" -> While
	| "repeat" block[body] "until" exp[cond]   -> Repeat
	| "if" exp[cond] "then" block[body] else_if*[else_ifs] ("else" block)?[else] "end" -> If
	| "for" NAME '=' exp[first] ',' exp[last] (',' exp)?[step] "do" block[body] "end" -> NumericFor
	| "for" separated_nonempty_list(',', NAME)[names] "in" exps[values] "do" block[body] "end" -> GenericFor
	| "function" NAME ('.' NAME)*[path] (':' NAME)?[method] function -> FunctionStat
	| "local" "function" NAME function         -> LocalFunction
	| "local" separated_nonempty_list(',', local_name)[names] ('=' exps)?[values] -> Local
	;

else_if:
	"elseif" exp[cond] "then" block[body] -> ElseIf
	;

local_name:
	NAME ('<' NAME '>')?[attribute] -> LocalName
	;

// A Function is the parameters and the body of one.
function:
	'(' separated_list(',', NAME)[params] ')' block[body] "end" -> Function
	| '(' (separated_nonempty_list(',', NAME) ',')?[params] "..."[dots] ')' block[body] "end" -> Function
	;

exps:
	separated_nonempty_list(',', exp)
	;

exp:
	("nil" | "true" | "false" | "..." | NUMBER | STRING)[value] -> Literal
	| "function" function                                       -> Closure
	| prefix %prec COMPLETE
	| table
	| exp[left] binop[op] exp[right]                            -> Binary
	| unop[op] exp[operand] %prec UNARY                         -> Unary
	;

prefix:
	variable
	| call
	| paren
	;

paren:
	'(' exp ')' -> Paren
	;

variable:
	NAME                             -> Name
	| prefix[table] '[' exp[key] ']' -> Index
	| prefix[table] '.' NAME         -> Select
	;

// A Call has Args, or else one Table or String as its argument.
call:
	prefix[callee] (':' NAME)?[method] '(' separated_list(',', exp)[args] ')' -> Call
	| prefix[callee] (':' NAME)?[method] table  -> Call
	| prefix[callee] (':' NAME)?[method] STRING -> Call
	;

table:
	'{' trailing_list(',' | ';', field)[fields] '}' -> Table
	;

// A Field of a table has a Name, a Key or neither.
field:
	'[' exp[key] ']' '=' exp[value] -> Field
	| NAME '=' exp[value]           -> Field
	| exp[value]                    -> Field
	;

binop:
	"or" | "and" | '<' | '>' | "<=" | ">=" | "~=" | "==" | '|' | '~' | '&' | "<<" | ">>" | ".." | '+' | '-' | '*' | '/' | "//" | '%' | '^'
	;

unop:
	"not" | '#' | '-' | '~'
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
