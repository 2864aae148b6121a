package main

import (
	"go/scanner"
	"go/token"
	"log"
	"slices"
)

// A lexeme is what all the lexers find out about a token.
type lexeme struct {
	kind   token.Token
	offset int
	text   string // of a name or a literal
}

// checksum uses the kind, the offset and the text of each token.
var checksum int

// The re2go lexer adds itself to these, if there is one.
var (
	lexers = []entrant{{"go/scanner", runScanner}, {"gaur", runGaur}}
	listed = map[string]func(source) []lexeme{"gaur": gaurTokens}
)

func newScanner(src []byte) (s *scanner.Scanner, base int) {
	s, file := new(scanner.Scanner), token.NewFileSet().AddFile("", -1, len(src))
	s.Init(file, src, nil, 0)
	return s, file.Base()
}

func runScanner(src source) {
	s, _ := newScanner(src.bytes)
	sum := 0
	for pos, kind, text := s.Scan(); kind != token.EOF; pos, kind, text = s.Scan() {
		sum += int(kind) + int(pos) + len(text)
	}
	checksum += sum
}

func runGaur(src source) {
	var lval yySymType
	s, sum := yyNewScanner(src.text()), 0
	for code := s.Lex(&lval); code != 0; code = s.Lex(&lval) {
		sum += code + lval.yyloc.Start + len(lval.yy1)
	}
	checksum += sum
}

func newLexeme(kind token.Token, offset int, text string) lexeme {
	if !kind.IsLiteral() {
		text = ""
	}
	return lexeme{kind, offset, text}
}

func scannerTokens(src []byte) (all []lexeme) {
	s, base := newScanner(src)
	for pos, kind, text := s.Scan(); kind != token.EOF; pos, kind, text = s.Scan() {
		all = append(all, newLexeme(kind, int(pos)-base, text))
	}
	return all
}

func gaurTokens(src source) (all []lexeme) {
	kinds := map[int]token.Token{IDENT: token.IDENT, INT: token.INT, FLOAT: token.FLOAT, IMAG: token.IMAG, CHAR: token.CHAR, STRING: token.STRING}
	for kind := token.ADD; kind <= token.TILDE; kind++ {
		if kind.IsOperator() || kind.IsKeyword() {
			kinds[yyNewScanner(kind.String()).Lex(new(yySymType))] = kind
		}
	}
	var lval yySymType
	s := yyNewScanner(src.text())
	for code := s.Lex(&lval); code != 0; code = s.Lex(&lval) {
		all = append(all, newLexeme(kinds[code], lval.yyloc.Start, lval.yy1))
	}
	if err := s.Err(); err != nil {
		log.Fatalf("%s:%v", src.name, err)
	}
	return all
}

// checkTokens ends the program unless each lexer finds what go/scanner does.
func checkTokens(sources []source) {
	for _, s := range sources {
		want := scannerTokens(s.bytes)
		for name, list := range listed {
			if !slices.Equal(list(s), want) {
				log.Fatalf("%s: the tokens of %s are not those of go/scanner", s.name, name)
			}
		}
	}
}
