package fix

import (
	"fmt"
	"slices"
	"strings"
)

// A Need is a set of the kinds of decision that a fix takes. It is also what gaur fix
// --allow permits. A fix that has no Need changes nothing that a program prints.
type Need uint8

// The kinds of decision.
const (
	Guess     Need = 1 << iota // to rank operators on which languages differ
	Longest                    // to settle an ambiguity for the shift, at the price of some reading
	Timing                     // to run an action at another time
	ReadAhead                  // to add %glr-parser

	AnyNeed = Guess | Longest | Timing | ReadAhead
)

func needNames() []string { return []string{"guess", "longest", "timing", "glr"} }

// Names returns the words that --allow has for n.
func (n Need) Names() (names []string) {
	for i, name := range needNames() {
		if n&(1<<i) != 0 {
			names = append(names, name)
		}
	}
	return names
}

// Flag returns the flag that permits n, such as "--allow guess,timing".
func (n Need) Flag() string { return "--allow " + strings.Join(n.Names(), ",") }

// ParseNeed reads the value of --allow.
func ParseNeed(list string) (n Need, _ error) {
	for name := range strings.SplitSeq(list, ",") {
		switch i := slices.Index(needNames(), name); {
		case name == "all":
			n = AnyNeed
		case i < 0:
			return 0, fmt.Errorf("%q is none of %s and all", name, strings.Join(needNames(), ", "))
		default:
			n |= 1 << i
		}
	}
	return n, nil
}
