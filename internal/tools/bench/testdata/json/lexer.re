package main

import "strconv"

// A re2goLexer does the work of the lexer of examples/json. Its text ends in a NUL.
type re2goLexer struct {
	text   string
	cursor int
}

func (l *re2goLexer) Error(message string) { panic(message) }

func (l *re2goLexer) Lex(lval *reSymType) int {
	text, cursor, marker := l.text, l.cursor, 0
	for {
		start := cursor
		/*!re2c
		re2c:yyfill:enable    = 0;
		re2c:encoding:utf8    = 1;
		re2c:define:YYCTYPE   = byte;
		re2c:define:YYPEEK    = "text[cursor]";
		re2c:define:YYSKIP    = "cursor++";
		re2c:define:YYBACKUP  = "marker = cursor";
		re2c:define:YYRESTORE = "cursor = marker";

		plain  = [^"\\\x00-\x1f];
		escape = "\\" ["\\/bfnrt] | "\\u" [0-9a-fA-F]{4};
		number = "-"? ("0" | [1-9][0-9]*) ("." [0-9]+)? ([eE] [-+]? [0-9]+)?;

		[ \t\r\n]+                  { continue }
		["] plain* ["]              { l.cursor, lval.text = cursor, text[start+1:cursor-1]; return Text }
		["] (plain | escape)* ["]   { l.cursor, lval.text = cursor, unescape(text[start+1:cursor-1]); return Text }
		"0" | [1-9][0-9]{0,14}      { l.cursor, lval.number = cursor, smallInteger(text[start:cursor]); return Number }
		number                      { l.cursor = cursor; lval.number, _ = strconv.ParseFloat(text[start:cursor], 64); return Number }
		"true"                      { l.cursor = cursor; return True }
		"false"                     { l.cursor = cursor; return False }
		"null"                      { l.cursor = cursor; return Null }
		*                           { l.cursor = cursor; return int(text[start]) }
		*/
	}
}
