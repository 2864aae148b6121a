// Go, as its specification defines it, generics included. This file is the lexer and
// the parser, and builds the go/ast tree that go/parser would, less the comments.
//
// The rules have the specification's names and, mostly, its order. They depart from
// it where it leaves a choice to the type checker or to its prose:
//
//   - A name may be a value or a type, so a.b, a[b], a(b) and *a are read as
//     expressions wherever both may stand. TypeNotExpr has the remaining types.
//   - Between "if", "for" or "switch" and the block, T{ does not begin a composite
//     literal. The rules for expressions and simple statements therefore take a
//     parameter, and are used once for headers and once for everywhere else.
//   - The semicolon before a closing ')' or '}' is optional in the rules.
//
// A few choices need more than one token of lookahead, such as whether the a of
// func(a, b int) is a name or a type. %glr-parser makes those.

%code {
package main

import (
	"errors"
	"go/ast"
	"go/token"
	"strings"
)
}

%define api.value.type union
%define api.entry-points
%define parse.repair
%glr-parser
%expect 6
%expect-rr 15
%parse-param {b *builder}

%token <string> IDENT "name" INT "integer" FLOAT "floating-point number"
%token <string> IMAG "imaginary number" CHAR "rune" STRING "string"

%token BREAK "break" CASE "case" CHAN "chan" CONST "const" CONTINUE "continue"
%token DEFAULT "default" DEFER "defer" ELSE "else" FALLTHROUGH "fallthrough" FOR "for"
%token FUNC "func" GO "go" GOTO "goto" IF "if" IMPORT "import"
%token INTERFACE "interface" MAP "map" PACKAGE "package" RANGE "range" RETURN "return"
%token SELECT "select" STRUCT "struct" SWITCH "switch" TYPE "type" VAR "var"

%token SHL "<<" SHR ">>" AND_NOT "&^" LAND "&&" LOR "||" ARROW "<-" INC "++" DEC "--"
%token EQL "==" NEQ "!=" LEQ "<=" GEQ ">=" DEFINE ":=" ELLIPSIS "..."
%token ADD_ASSIGN "+=" SUB_ASSIGN "-=" MUL_ASSIGN "*=" QUO_ASSIGN "/=" REM_ASSIGN "%="
%token AND_ASSIGN "&=" OR_ASSIGN "|=" XOR_ASSIGN "^=" SHL_ASSIGN "<<=" SHR_ASSIGN ">>="
%token AND_NOT_ASSIGN "&^="

%lexer {
	%state { directives []directive }

	// No character of a source file may be a NUL or a byte order mark.
	%fragment unicode_char /[^\n\x00\x{FEFF}]/
	%fragment letter       /[\pL_]/

	%fragment decimal_digits /[0-9](_?[0-9])*/
	%fragment hex_digit      /[0-9A-Fa-f]/
	%fragment hex_digits     /{hex_digit}(_?{hex_digit})*/
	%fragment decimal_lit    /0|[1-9](_?[0-9])*/
	%fragment binary_lit     /0[bB](_?[01])+/
	%fragment octal_lit      /0[oO]?(_?[0-7])+/
	%fragment hex_lit        /0[xX]_?{hex_digits}/
	%fragment int_lit        /{decimal_lit}|{binary_lit}|{octal_lit}|{hex_lit}/

	%fragment decimal_exponent  /[eE][+-]?{decimal_digits}/
	%fragment decimal_mantissa  /{decimal_digits}\.{decimal_digits}?|\.{decimal_digits}/
	%fragment decimal_float_lit /{decimal_mantissa}{decimal_exponent}?|{decimal_digits}{decimal_exponent}/
	%fragment hex_mantissa      /_?{hex_digits}(\.{hex_digits}?)?|\.{hex_digits}/
	%fragment hex_float_lit     /0[xX]{hex_mantissa}[pP][+-]?{decimal_digits}/
	%fragment float_lit         /{decimal_float_lit}|{hex_float_lit}/

	// A code point is at most 10FFFF, and not from D800 to DFFF.
	%fragment basic_plane /[0-9A-CEFa-cef]{hex_digit}{3}|[Dd][0-7]{hex_digit}{2}/
	%fragment u_value     /\\(u|U0000){basic_plane}|\\U00(0[1-9A-Fa-f]|10){hex_digit}{4}/
	%fragment byte_value  /\\[0-3][0-7]{2}|\\x{hex_digit}{2}/
	%fragment escape      /{u_value}|{byte_value}|\\[abfnrtv\\]/

	%fragment open_comment /\/\*([^*\x00\x{FEFF}]|\*+[^*\/\x00\x{FEFF}])*\**/

	IDENT  /{letter}({letter}|\p{Nd})*/
	INT    /{int_lit}/
	FLOAT  /{float_lit}/
	IMAG   /({decimal_digits}|{int_lit}|{float_lit})i/
	CHAR   /'([^'\\\n\x00\x{FEFF}]|{escape}|\\')'/
	STRING /"([^"\\\n\x00\x{FEFF}]|{escape}|\\")*"/
	STRING /`[^`\x00\x{FEFF}]*`/ { $$ = strings.ReplaceAll(yytext, "\r", "") }

	%skip /[ \t\r]+/
	%skip /\/\/(line |go:build){unicode_char}*/ { yyscan.noteDirective() }
	%skip /\/\/{unicode_char}*/
	%skip /{open_comment}/                      { yyerr = errors.New("comment not terminated") }

	// A semicolon is inserted at the end of a line, even if that is inside a comment.
	%skip /\n[ \t\r\n]*/ {
		if endsStatement(yyscan.Previous()) {
			yycode = ';'
		}
	}
	%skip /{open_comment}\*\// {
		yyscan.noteDirective()
		if newline := strings.IndexByte(yytext, '\n'); newline >= 0 && endsStatement(yyscan.Previous()) {
			yycode = ';'
			@$.Start += newline
		}
	}
	%eof {
		if endsStatement(yyscan.Previous()) {
			yycode = ';'
		}
	}
}

// A function type takes all that can be its result: func() (T) is no conversion.
%precedence NO_RESULT
%precedence '('

%left "||"
%left "&&"
%left "==" "!=" '<' "<=" '>' ">="
%left '+' '-' '|' '^'
%left '*' '/' '%' "<<" ">>" '&' "&^"

%nterm <*ast.File>      SourceFile
%nterm <ast.Decl>       ImportDecl TopLevelDecl Declaration FunctionDecl MethodDecl
%nterm <ast.Spec>       ImportSpec ConstSpec TypeSpec VarSpec
%nterm <*ast.Ident>     identifier ImportName
%nterm <[]*ast.Ident>   IdentifierList
%nterm <*ast.BasicLit>  string_lit
%nterm <token.Token>    binary_op unary_op assign_op Assign
%nterm <*ast.Field>     FieldDecl InterfaceElem NamedParameterDecl UnnamedParameterDecl TypeParamDecl
%nterm <*ast.FieldList> Parameters Result TypeParameters
%nterm <*ast.FuncType>  Signature

%nterm <ast.Expr>          Type BareType TypeName NamedType ArrayType SliceType StructType PointerType
%nterm <ast.Expr>          FunctionType InterfaceType MapType ChannelType EmbeddedField ParameterType
%nterm <ast.Expr>          TypeElem TypeTerm TypeNotExpr ParenthesizedType ConversionType ExprOrType
%nterm <ast.Expr>          Expression HeaderExpression PrimaryExpr HeaderPrimaryExpr Operand BasicLit
%nterm <ast.Expr>          LiteralType KeyedElement Element TypeSwitchOperand
%nterm <[]ast.Expr>        ExpressionList
%nterm <*ast.CompositeLit> LiteralValue

%nterm <ast.Stmt>       Statement HeaderStmt IfStmt ElseBranch SwitchStmt TypeSwitchGuard ForStmt
%nterm <ast.Stmt>       ExprSwitchCase TypeSwitchCase CommCase CommStmt
%nterm <[]ast.Stmt>     StatementList
%nterm <*ast.BlockStmt> Block
%nterm <*ast.RangeStmt> RangeClause

%inline identifier binary_op unary_op BareType NamedType TypeName BasicLit Operand

%describe "a type" Type
%describe "an expression" Expression HeaderExpression
%describe "a statement" Statement
%describe "an operator" binary_op
%describe "an assignment" assign_op

%start SourceFile

%%

// Source files

SourceFile:
	"package" identifier ';' (ImportDecl ';')*[imports] (TopLevelDecl ';')*[decls] {
		$$ = &ast.File{Package: b.pos(@1.Start), Name: $identifier, Decls: append($imports, $decls...), Imports: b.imports}
	}
	;

ImportDecl:
	"import" Specs(ImportSpec) { $$ = declare(token.IMPORT, b.pos(@1.Start), $2) }
	;

ImportSpec:
	ImportName? string_lit { $$ = b.importSpec($1, $2) }
	;

ImportName:
	identifier
	| '.' { $$ = &ast.Ident{NamePos: b.pos(@1.Start), Name: "."} }
	;

identifier:
	IDENT { $$ = &ast.Ident{NamePos: b.pos(@1.Start), Name: $1} }
	;

string_lit:
	STRING { $$ = b.literal(token.STRING, $1, @1.Start, @1.End) }
	;

// Types

Type:
	BareType
	| '(' Type ')' { $$ = &ast.ParenExpr{Lparen: b.pos(@1.Start), X: $2, Rparen: b.pos(@3.Start)} }
	;

BareType:
	NamedType
	| ArrayType
	| SliceType
	| StructType
	| PointerType
	| FunctionType
	| InterfaceType
	| MapType
	| ChannelType
	;

NamedType:
	TypeName
	| TypeName '[' separated_nonempty_list(',', Type)[args] ','? ']'[close] {
		$$ = index($TypeName, b.pos(@2.Start), $args, b.pos(@close.Start))
	}
	;

TypeName:
	identifier
	| identifier '.' identifier { $$ = &ast.SelectorExpr{X: $1, Sel: $3} }
	;

ArrayType:
	'[' Expression ']' Type { $$ = &ast.ArrayType{Lbrack: b.pos(@1.Start), Len: $Expression, Elt: $Type} }
	;

SliceType:
	'[' ']' Type { $$ = &ast.ArrayType{Lbrack: b.pos(@1.Start), Elt: $Type} }
	;

StructType:
	"struct" '{' trailing_list(';', FieldDecl) '}' {
		$$ = &ast.StructType{Struct: b.pos(@1.Start), Fields: b.fields(@2.Start, $3, @4.Start)}
	}
	;

FieldDecl:
	IdentifierList Type string_lit?[tag] { $$ = &ast.Field{Names: $IdentifierList, Type: $Type, Tag: $tag} }
	| EmbeddedField string_lit?[tag]     { $$ = &ast.Field{Type: $EmbeddedField, Tag: $tag} }
	;

EmbeddedField:
	NamedType
	| '*' NamedType { $$ = &ast.StarExpr{Star: b.pos(@1.Start), X: $2} }
	;

PointerType:
	'*' Type { $$ = &ast.StarExpr{Star: b.pos(@1.Start), X: $Type} }
	;

FunctionType:
	"func" Signature { $$ = function(b.pos(@1.Start), nil, $Signature) }
	;

Signature:
	Parameters %prec NO_RESULT { $$ = &ast.FuncType{Params: $Parameters} }
	| Parameters Result        { $$ = &ast.FuncType{Params: $Parameters, Results: $Result} }
	;

Result:
	Parameters
	| BareType { $$ = &ast.FieldList{List: []*ast.Field{{Type: $1}}} }
	;

// Either all the parameters have names, or none has.
Parameters:
	'(' trailing_list(',', NamedParameterDecl) ')' { $$ = b.fields(@1.Start, $2, @3.Start) }
	| '(' separated_nonempty_list(',', UnnamedParameterDecl) ','? ')' { $$ = b.fields(@1.Start, $2, @4.Start) }
	;

NamedParameterDecl:
	IdentifierList ParameterType { $$ = &ast.Field{Names: $1, Type: $2} }
	;

UnnamedParameterDecl:
	ParameterType { $$ = &ast.Field{Type: $1} }
	;

ParameterType:
	Type
	| "..." Type { $$ = &ast.Ellipsis{Ellipsis: b.pos(@1.Start), Elt: $Type} }
	;

InterfaceType:
	"interface" '{' trailing_list(';', InterfaceElem) '}' {
		$$ = &ast.InterfaceType{Interface: b.pos(@1.Start), Methods: b.fields(@2.Start, $3, @4.Start)}
	}
	;

InterfaceElem:
	identifier Signature { $$ = &ast.Field{Names: []*ast.Ident{$identifier}, Type: $Signature} }
	| TypeElem           { $$ = &ast.Field{Type: $TypeElem} }
	;

TypeElem:
	Union(TypeTerm)
	;

%rule Union(First) <ast.Expr>:
	First
	| Union(First) '|' TypeTerm { $$ = &ast.BinaryExpr{X: $1, OpPos: b.pos(@2.Start), Op: token.OR, Y: $3} }
	;

TypeTerm:
	Type
	| '~' Type { $$ = &ast.UnaryExpr{OpPos: b.pos(@1.Start), Op: token.TILDE, X: $Type} }
	;

MapType:
	"map" '[' Type[key] ']' Type[element] { $$ = &ast.MapType{Map: b.pos(@1.Start), Key: $key, Value: $element} }
	;

// "The <- operator associates with the leftmost chan possible": of two ways to read
// chan <- chan T, the parser takes that of the earlier rule.
ChannelType:
	"chan" Type { $$ = &ast.ChanType{Begin: b.pos(@1.Start), Dir: ast.SEND | ast.RECV, Value: $Type} }
	| "chan" "<-" Type {
		$$ = &ast.ChanType{Begin: b.pos(@1.Start), Arrow: b.pos(@2.Start), Dir: ast.SEND, Value: $Type}
	}
	| "<-" "chan" Type {
		$$ = &ast.ChanType{Begin: b.pos(@1.Start), Arrow: b.pos(@1.Start), Dir: ast.RECV, Value: $Type}
	}
	;

// Expressions

Expression:
	Operation(Expression, PrimaryExpr)
	;

HeaderExpression:
	Operation(HeaderExpression, HeaderPrimaryExpr)
	;

%rule %inline Operation(Expr, Primary) <ast.Expr>:
	UnaryExpr(Primary)
	| Expr binary_op Expr { $$ = &ast.BinaryExpr{X: $1, OpPos: b.pos(@2.Start), Op: $2, Y: $3} }
	;

%rule UnaryExpr(Primary) <ast.Expr>:
	Primary
	| unary_op UnaryExpr(Primary) { $$ = &ast.UnaryExpr{OpPos: b.pos(@1.Start), Op: $1, X: $2} }
	| '*' UnaryExpr(Primary)      { $$ = &ast.StarExpr{Star: b.pos(@1.Start), X: $2} }
	;

PrimaryExpr:
	Primary(PrimaryExpr)
	| PrimaryExpr LiteralValue { $$ = b.namedLiteral($1, $2) }
	;

HeaderPrimaryExpr:
	Primary(HeaderPrimaryExpr)
	;

%rule %inline Primary(Self) <ast.Expr>:
	Operand
	| ConversionType '(' Expression ','? ')' {
		$$ = &ast.CallExpr{Fun: $1, Lparen: b.pos(@2.Start), Args: []ast.Expr{$3}, Rparen: b.pos(@5.Start)}
	}
	| (Self | StructType | InterfaceType | ParenthesizedType) '.' identifier {
		$$ = &ast.SelectorExpr{X: $1, Sel: $identifier}
	}
	| Self '[' ExprOrType ','? ']' {
		$$ = &ast.IndexExpr{X: $1, Lbrack: b.pos(@2.Start), Index: $3, Rbrack: b.pos(@5.Start)}
	}
	| Self '[' ExprOrType ',' separated_nonempty_list(',', ExprOrType) ','? ']' {
		$$ = index($1, b.pos(@2.Start), append([]ast.Expr{$3}, $5...), b.pos(@7.Start))
	}
	| Self '[' Expression? ':' Expression? ']' {
		$$ = &ast.SliceExpr{X: $1, Lbrack: b.pos(@2.Start), Low: $3, High: $5, Rbrack: b.pos(@6.Start)}
	}
	| Self '[' Expression? ':' Expression ':' Expression ']' {
		$$ = &ast.SliceExpr{X: $1, Lbrack: b.pos(@2.Start), Low: $3, High: $5, Max: $7, Slice3: true, Rbrack: b.pos(@8.Start)}
	}
	| Self '.' '(' Type ')' {
		$$ = &ast.TypeAssertExpr{X: $1, Lparen: b.pos(@3.Start), Type: $Type, Rparen: b.pos(@5.Start)}
	}
	| Self '(' trailing_list(',', ExprOrType) ')' {
		$$ = &ast.CallExpr{Fun: $1, Lparen: b.pos(@2.Start), Args: $3, Rparen: b.pos(@4.Start)}
	}
	| Self '(' separated_nonempty_list(',', ExprOrType) "..." ','? ')' {
		$$ = &ast.CallExpr{Fun: $1, Lparen: b.pos(@2.Start), Args: $3, Ellipsis: b.pos(@4.Start), Rparen: b.pos(@6.Start)}
	}
	;

Operand:
	identifier
	| BasicLit
	| LiteralType LiteralValue { $LiteralValue.Type = $LiteralType; $$ = $LiteralValue }
	| "func" Signature Block   { $$ = &ast.FuncLit{Type: function(b.pos(@1.Start), nil, $Signature), Body: $Block} }
	| '(' Expression ')'       { $$ = &ast.ParenExpr{Lparen: b.pos(@1.Start), X: $2, Rparen: b.pos(@3.Start)} }
	;

BasicLit:
	INT      { $$ = b.literal(token.INT, $1, @1.Start, @1.End) }
	| FLOAT  { $$ = b.literal(token.FLOAT, $1, @1.Start, @1.End) }
	| IMAG   { $$ = b.literal(token.IMAG, $1, @1.Start, @1.End) }
	| CHAR   { $$ = b.literal(token.CHAR, $1, @1.Start, @1.End) }
	| STRING { $$ = b.literal(token.STRING, $1, @1.Start, @1.End) }
	;

LiteralType:
	StructType
	| ArrayType
	| SliceType
	| MapType
	| '[' "..." ']' Type {
		$$ = &ast.ArrayType{Lbrack: b.pos(@1.Start), Len: &ast.Ellipsis{Ellipsis: b.pos(@2.Start)}, Elt: $Type}
	}
	;

LiteralValue:
	'{' trailing_list(',', KeyedElement) '}' {
		$$ = &ast.CompositeLit{Lbrace: b.pos(@1.Start), Elts: $2, Rbrace: b.pos(@3.Start)}
	}
	;

KeyedElement:
	Element
	| Element ':' Element { $$ = &ast.KeyValueExpr{Key: $1, Colon: b.pos(@2.Start), Value: $3} }
	;

Element:
	Expression
	| LiteralValue
	;

ExprOrType:
	Expression
	| TypeNotExpr
	;

TypeNotExpr:
	ConversionType
	| '*' TypeNotExpr { $$ = &ast.StarExpr{Star: b.pos(@1.Start), X: $2} }
	;

ConversionType:
	ArrayType
	| SliceType
	| StructType
	| FunctionType
	| InterfaceType
	| MapType
	| ChannelType
	| ParenthesizedType
	;

ParenthesizedType:
	'(' TypeNotExpr ')' { $$ = &ast.ParenExpr{Lparen: b.pos(@1.Start), X: $2, Rparen: b.pos(@3.Start)} }
	;

binary_op:
	"||"   { $$ = token.LOR }
	| "&&" { $$ = token.LAND }
	| "==" { $$ = token.EQL }
	| "!=" { $$ = token.NEQ }
	| '<'  { $$ = token.LSS }
	| "<=" { $$ = token.LEQ }
	| '>'  { $$ = token.GTR }
	| ">=" { $$ = token.GEQ }
	| '+'  { $$ = token.ADD }
	| '-'  { $$ = token.SUB }
	| '|'  { $$ = token.OR }
	| '^'  { $$ = token.XOR }
	| '*'  { $$ = token.MUL }
	| '/'  { $$ = token.QUO }
	| '%'  { $$ = token.REM }
	| "<<" { $$ = token.SHL }
	| ">>" { $$ = token.SHR }
	| '&'  { $$ = token.AND }
	| "&^" { $$ = token.AND_NOT }
	;

unary_op:
	'+'    { $$ = token.ADD }
	| '-'  { $$ = token.SUB }
	| '!'  { $$ = token.NOT }
	| '^'  { $$ = token.XOR }
	| '&'  { $$ = token.AND }
	| "<-" { $$ = token.ARROW }
	;

// Declarations. These come after the expressions because the earlier rule wins: in
// type T[P *C] E, the P *C is an array's length.

TopLevelDecl:
	Declaration
	| FunctionDecl
	| MethodDecl
	;

Declaration:
	"const" Specs(ConstSpec) { $$ = declare(token.CONST, b.pos(@1.Start), $2) }
	| "type" Specs(TypeSpec) { $$ = declare(token.TYPE, b.pos(@1.Start), $2) }
	| "var" Specs(VarSpec)   { $$ = declare(token.VAR, b.pos(@1.Start), $2) }
	;

%rule Specs(Spec) <*ast.GenDecl>:
	Spec                               { $$ = &ast.GenDecl{Specs: []ast.Spec{$1}} }
	| '(' trailing_list(';', Spec) ')' { $$ = &ast.GenDecl{Lparen: b.pos(@1.Start), Specs: $2, Rparen: b.pos(@3.Start)} }
	;

ConstSpec:
	IdentifierList                            { $$ = &ast.ValueSpec{Names: $1} }
	| IdentifierList Type? '=' ExpressionList { $$ = &ast.ValueSpec{Names: $1, Type: $2, Values: $4} }
	;

IdentifierList:
	identifier                      { $$ = []*ast.Ident{$1} }
	| IdentifierList ',' identifier { $$ = append($1, $3) }
	;

ExpressionList:
	separated_nonempty_list(',', Expression)
	;

TypeSpec:
	identifier TypeParameters? '=' Type { $$ = &ast.TypeSpec{Name: $1, TypeParams: $2, Assign: b.pos(@3.Start), Type: $Type} }
	| identifier TypeParameters? Type   { $$ = &ast.TypeSpec{Name: $1, TypeParams: $2, Type: $Type} }
	;

TypeParameters:
	'[' separated_nonempty_list(',', TypeParamDecl) ','? ']' { $$ = b.fields(@1.Start, $2, @4.Start) }
	;

// The P ([]int) of type T[P ([]int)] E also reads as a call, though never a constant
// one. The second rule makes it a type parameter, since a shift wins.
TypeParamDecl:
	IdentifierList TypeElem               { $$ = &ast.Field{Names: $1, Type: $2} }
	| identifier Union(ParenthesizedType) { $$ = &ast.Field{Names: []*ast.Ident{$1}, Type: $2} }
	;

VarSpec:
	IdentifierList Type                       { $$ = &ast.ValueSpec{Names: $1, Type: $2} }
	| IdentifierList Type? '=' ExpressionList { $$ = &ast.ValueSpec{Names: $1, Type: $2, Values: $4} }
	;

FunctionDecl:
	"func" identifier TypeParameters? Signature Block? {
		$$ = &ast.FuncDecl{Name: $identifier, Type: function(b.pos(@1.Start), $3, $Signature), Body: $5}
	}
	;

MethodDecl:
	"func" Parameters[receiver] identifier Signature Block? {
		$$ = &ast.FuncDecl{Recv: $receiver, Name: $identifier, Type: function(b.pos(@1.Start), nil, $Signature), Body: $5}
	}
	;

// Statements

Block:
	'{' StatementList Statement '}' {
		$$ = b.block(@1.Start, b.appendLast($StatementList, $Statement, @4.Start), @4.Start)
	}
	;

StatementList:
	%empty                        { $$ = nil }
	| StatementList Statement ';' { $$ = append($1, b.endStatement($Statement, @3.Start, false)) }
	;

// The empty statement is nil until the token after it gives it a position.
Statement:
	%empty                       { $$ = nil }
	| Declaration                { $$ = &ast.DeclStmt{Decl: $1} }
	| identifier ':' Statement   { $$ = &ast.LabeledStmt{Label: $1, Colon: b.pos(@2.Start), Stmt: $3} }
	| SimpleStmt(Expression)
	| "go" Expression            { $$ = &ast.GoStmt{Go: b.pos(@1.Start), Call: b.call("go", $2)} }
	| "defer" Expression         { $$ = &ast.DeferStmt{Defer: b.pos(@1.Start), Call: b.call("defer", $2)} }
	| "return" ExpressionList?   { $$ = &ast.ReturnStmt{Return: b.pos(@1.Start), Results: $2} }
	| "break" identifier?        { $$ = &ast.BranchStmt{TokPos: b.pos(@1.Start), Tok: token.BREAK, Label: $2} }
	| "continue" identifier?     { $$ = &ast.BranchStmt{TokPos: b.pos(@1.Start), Tok: token.CONTINUE, Label: $2} }
	| "goto" identifier          { $$ = &ast.BranchStmt{TokPos: b.pos(@1.Start), Tok: token.GOTO, Label: $2} }
	| "fallthrough"              { $$ = &ast.BranchStmt{TokPos: b.pos(@1.Start), Tok: token.FALLTHROUGH} }
	| "select" Clauses(CommCase) { $$ = &ast.SelectStmt{Select: b.pos(@1.Start), Body: $2} }
	| Block
	| IfStmt
	| SwitchStmt
	| ForStmt
	;

%rule %inline SimpleStmt(Expr) <ast.Stmt>:
	Expr             { $$ = &ast.ExprStmt{X: $1} }
	| Expr "<-" Expr { $$ = &ast.SendStmt{Chan: $1, Arrow: b.pos(@2.Start), Value: $3} }
	| Expr "++"      { $$ = &ast.IncDecStmt{X: $1, TokPos: b.pos(@2.Start), Tok: token.INC} }
	| Expr "--"      { $$ = &ast.IncDecStmt{X: $1, TokPos: b.pos(@2.Start), Tok: token.DEC} }
	| separated_nonempty_list(',', Expr) Assign separated_nonempty_list(',', Expr) { $$ = b.assign($1, $2, @2.Start, $3) }
	| separated_nonempty_list(',', Expr) assign_op separated_nonempty_list(',', Expr) { $$ = b.assign($1, $2, @2.Start, $3) }
	;

Assign:
	'='    { $$ = token.ASSIGN }
	| ":=" { $$ = token.DEFINE }
	;

assign_op:
	"+="    { $$ = token.ADD_ASSIGN }
	| "-="  { $$ = token.SUB_ASSIGN }
	| "|="  { $$ = token.OR_ASSIGN }
	| "^="  { $$ = token.XOR_ASSIGN }
	| "*="  { $$ = token.MUL_ASSIGN }
	| "/="  { $$ = token.QUO_ASSIGN }
	| "%="  { $$ = token.REM_ASSIGN }
	| "<<=" { $$ = token.SHL_ASSIGN }
	| ">>=" { $$ = token.SHR_ASSIGN }
	| "&="  { $$ = token.AND_ASSIGN }
	| "&^=" { $$ = token.AND_NOT_ASSIGN }
	;

HeaderStmt:
	%empty { $$ = nil }
	| SimpleStmt(HeaderExpression)
	;

IfStmt:
	"if" (HeaderStmt ';')?[init] HeaderExpression Block ("else" ElseBranch)?[other] {
		$$ = &ast.IfStmt{If: b.pos(@1.Start), Init: $init, Cond: $HeaderExpression, Body: $Block, Else: $other}
	}
	;

ElseBranch:
	IfStmt
	| Block
	;

SwitchStmt:
	"switch" (HeaderStmt ';')?[init] HeaderExpression?[tag] Clauses(ExprSwitchCase)[body] {
		$$ = &ast.SwitchStmt{Switch: b.pos(@1.Start), Init: $init, Tag: $tag, Body: $body}
	}
	| "switch" (HeaderStmt ';')?[init] TypeSwitchGuard Clauses(TypeSwitchCase)[body] {
		$$ = &ast.TypeSwitchStmt{Switch: b.pos(@1.Start), Init: $init, Assign: $TypeSwitchGuard, Body: $body}
	}
	;

ExprSwitchCase:
	"case" ExpressionList ':' { $$ = &ast.CaseClause{Case: b.pos(@1.Start), List: $2, Colon: b.pos(@3.Start)} }
	| "default" ':'           { $$ = &ast.CaseClause{Case: b.pos(@1.Start), Colon: b.pos(@2.Start)} }
	;

TypeSwitchGuard:
	TypeSwitchOperand                   { $$ = &ast.ExprStmt{X: $1} }
	| identifier ":=" TypeSwitchOperand { $$ = b.assign([]ast.Expr{$1}, token.DEFINE, @2.Start, []ast.Expr{$3}) }
	;

TypeSwitchOperand:
	HeaderPrimaryExpr '.' '(' "type" ')' { $$ = &ast.TypeAssertExpr{X: $1, Lparen: b.pos(@3.Start), Rparen: b.pos(@5.Start)} }
	;

TypeSwitchCase:
	"case" separated_nonempty_list(',', Type) ':' { $$ = &ast.CaseClause{Case: b.pos(@1.Start), List: $2, Colon: b.pos(@3.Start)} }
	| "default" ':'                               { $$ = &ast.CaseClause{Case: b.pos(@1.Start), Colon: b.pos(@2.Start)} }
	;

CommCase:
	"case" CommStmt ':' { $$ = &ast.CommClause{Case: b.pos(@1.Start), Comm: $2, Colon: b.pos(@3.Start)} }
	| "default" ':'     { $$ = &ast.CommClause{Case: b.pos(@1.Start), Colon: b.pos(@2.Start)} }
	;

CommStmt:
	Expression                         { $$ = &ast.ExprStmt{X: $1} }
	| Expression "<-" Expression       { $$ = &ast.SendStmt{Chan: $1, Arrow: b.pos(@2.Start), Value: $3} }
	| ExpressionList Assign Expression { $$ = b.assign($1, $2, @2.Start, []ast.Expr{$3}) }
	;

// The body of a switch or a select. Only its last clause can do without a final semicolon.
%rule Clauses(Case) <*ast.BlockStmt>:
	'{' '}' { $$ = b.block(@1.Start, nil, @2.Start) }
	| '{' Clause(Case)*[clauses] Case StatementList Statement '}'[close] {
		last := clause($3, b.appendLast($StatementList, $Statement, @close.Start))
		$$ = b.block(@1.Start, append($clauses, last), @close.Start)
	}
	;

%rule Clause(Case) <ast.Stmt>:
	Case StatementList { $$ = clause($1, $2) }
	;

ForStmt:
	"for" HeaderExpression?[condition] Block { $$ = &ast.ForStmt{For: b.pos(@1.Start), Cond: $condition, Body: $Block} }
	| "for" HeaderStmt[init] ';' HeaderExpression?[condition] ';' HeaderStmt[post] Block {
		$$ = &ast.ForStmt{For: b.pos(@1.Start), Init: $init, Cond: $condition, Post: $post, Body: $Block}
	}
	| "for" RangeClause Block { $2.For, $2.Body = b.pos(@1.Start), $Block; $$ = $2 }
	;

RangeClause:
	"range" HeaderExpression { $$ = &ast.RangeStmt{Range: b.pos(@1.Start), X: $2} }
	| separated_nonempty_list(',', HeaderExpression) Assign "range" HeaderExpression {
		$$ = &ast.RangeStmt{TokPos: b.pos(@2.Start), Tok: $2, Range: b.pos(@3.Start), X: $4}
		$$.Key, $$.Value = b.iterationVariables($1, $2)
	}
	;

%%

// endsStatement reports whether a semicolon is inserted after a token that ends its line.
func endsStatement(code int) bool {
	switch code {
	case IDENT, INT, FLOAT, IMAG, CHAR, STRING, BREAK, CONTINUE, FALLTHROUGH, RETURN, INC, DEC, ')', ']', '}':
		return true
	}
	return false
}
