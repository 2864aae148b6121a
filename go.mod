module github.com/gaur-yacc/gaur

go 1.24
