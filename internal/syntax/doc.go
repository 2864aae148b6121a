// Package syntax reads the text of a grammar into a tree that loses nothing of
// it. It knows the shape of the .y language, and not what the names in it mean.
//
// A scanner cuts the text into tokens, and participle reads one declaration or
// rule at a time from those, so that an error spoils only its own. For the text
//
//	%token A // a comment
//	%%
//	s: A | ) ;
//
// the nodes of the [File] are
//
//	DeclarationNode  "%token A"
//	BlankNode        " // a comment\n"
//	MarkNode         "%%"
//	BlankNode        "\n"
//	RuleNode         "s: A"
//	BlankNode        " "
//	RuleNode         "|"
//	BlankNode        " "
//	ErrorNode        ") "
//	SemicolonNode    ";"
//
// A declaration or a rule also has its parts as typed fields. [File.Leaves] gives
// the tokens, spaces and comments of any node, and [File.Print] puts them all
// together into the bytes of the file, with its own encoding and line ends.
package syntax
