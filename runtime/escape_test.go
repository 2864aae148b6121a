package runtime

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
)

type place struct{ Line, Hidden int }

func (place) String() string { return "" }
func (*place) Move()         {}

type word struct {
	place
	digits [2]place
	list   list
	link   *place
	node   fmt.Stringer
}

func (*word) Hidden() {}

type list []place

func (list) Len() int { return 0 }
func (*list) Add()    {}

// The answers are those of the Go specification on selectors and slice expressions.
func TestEscapes(t *testing.T) {
	_ = word{digits: [2]place{}, list: nil, link: nil, node: nil}
	for path, want := range map[string]bool{
		"Line": false, "String": false, "place Line": false, "place Hidden": false,
		"Move": true, "Hidden": true, "place Line &": true, "unexportedMethod": true,
		"digits [:]": true, "digits [] Move": true, "digits [] &": true, "digits [] String": false,
		"list [:]": false, "list [] &": false, "list [] Move": false, "list Len": false, "list Add": true,
		"link Move": false, "link Line &": false, "link &": true, "node String": false,
	} {
		if got := yyEscapes(reflect.TypeFor[word](), strings.Fields(path)); got != want {
			t.Errorf("%s: got %v", path, got)
		}
	}
}
