// Named signs keep their codes, nodes are found in the user's types, and a comment lasts as long as its mode.
%code { package main; import "fmt" }
%tree
%code { type Exp interface{ Node }; type Args []*Var }
%token NAME IN "in" NOT "not"
%nterm <Exp> exp
%nterm <Args> args
%lexer {
	%skip    /\s+/
	%comment /\(\*\*/ { yyscan.Push("comment") }
	%skip    /\(\*/ %push(comment)
	%mode comment { %skip /\*\)/ %pop  %skip /"/ %push(string)  %skip /./ }
	%mode string  { %skip /"/ %pop  %skip /[^"]+/ }
	NAME /[a-z]+/
}
%%
s: sign[a] ('<' | '>' | %empty)[b] op[c] op[d] marks (exp | ';')* ':' args -> S ;
sign: '+' | '-' | %empty ;
op: "not"? "in" ;
marks: mark*[all] ;
mark: '!' | '?' '?'? '.' ;
exp: var | '-' exp -> Neg ;
args: var+ { $$ = $1 } ;
var: NAME -> Var ;
%%
func main() {
	tree, _ := Parse("", `(** a "*)" b *) - > in not in !?. (* plain *) ; - x : y z`)
	s := tree.Root
	fmt.Println(s.A.Code == '-', s.B.Code == '>', s.C.Code == IN, s.D.Code, s.D.Text, len(s.Marks), tree.Comments)
	Inspect(s, func(n Node) bool { fmt.Printf("%T\n", n); return true })
}
