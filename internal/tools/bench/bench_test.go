package main

import (
	"path/filepath"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

func TestTableBytes(t *testing.T) {
	m := testkit.NewModule(t)
	m.Write("y.go", `package p
		import "fmt"
		type entry struct{ a, b uint16 }
		const packed = "\x00\x01" + "abc"       // 5
		var alias = packed
		var array = [...]int16{1, 2, 3}         // 6
		var rows = [2][3]uint8{{1}, {2}}        // 6
		var entries = []entry{{1, 2}, {3, 4}}   // 8
		var yyToknames = [...]string{"$end"}
		func f() { fmt.Println([9]int{}, "no") }`)
	if got, err := tableBytes(filepath.Join(m.Dir, "y.go")); got != 25 || err != nil {
		t.Errorf("got %d, %v; want 25", got, err)
	}
}

func TestCopiesShareOnlyTokens(t *testing.T) {
	got := copies(testkit.MustParse("%token a %% s: s a | error ;"), 2)
	want := testkit.MustParse(`%token a COPY0 COPY1 %%
		any_copy: COPY0 s_copy0 ; s_copy0: s_copy0 a | error ;
		any_copy: COPY1 s_copy1 ; s_copy1: s_copy1 a | error ;`)
	if got.String() != want.String() {
		t.Errorf("got\n%vwant\n%v", got, want)
	}
}
