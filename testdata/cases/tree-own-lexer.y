%code {
package main

import "fmt"
}
%tree
%token <int> DIGIT
%token LETTER
%%
list: '(' item* ')' -> List ;
item: DIGIT -> Number | LETTER[letter] ('+' | '-')?[sign] -> Word | list ;
%%
type lexer struct {
	text string
	next int
}

func (l *lexer) Lex(lval *yySymType) int {
	if l.next == len(l.text) {
		return 0
	}
	c := int(l.text[l.next])
	lval.yyloc.Start, lval.yyloc.End = l.next, l.next+1
	switch l.next++; {
	case c >= 'a':
		return LETTER
	case c >= '0':
		lval.SetDIGIT(c - '0')
		return DIGIT
	}
	return c
}

func (l *lexer) Slice(start, end int) string { return l.text[start:end] }
func (l *lexer) Error(message string)        { fmt.Println(message) }

func main() {
	list, status := yyParseList(&lexer{text: "(1a-(b))"})
	fmt.Println(Dump(list), SpanOf(list.Item[2]), status)
}
