package main

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/lalr"
)

// withLongFlags respells flags for pflag. goyacc uses Go's flag package, to
// which one dash and two are the same: --o x, -v= and -help all work there. It also
// returns the names of the words that look like flags but are none of the set.
func withLongFlags(flags *pflag.FlagSet, args []string) (_, unknown []string) {
	args = slices.Clone(args)
	for i := 0; i < len(args) && args[i] != "--"; i++ {
		written, isFlag := strings.CutPrefix(args[i], "-")
		name, value, hasValue := strings.Cut(strings.TrimPrefix(written, "-"), "=")
		flag := flags.Lookup(name)
		if len(name) == 1 {
			flag = flags.ShorthandLookup(name)
		}
		switch {
		case !isFlag:
		case flag == nil:
			unknown = append(unknown, name)
		case hasValue:
			args[i] = "--" + flag.Name + "=" + value
		case flag.NoOptDefVal != "":
			args[i] = "--" + flag.Name
		default:
			args[i] = "--" + flag.Name
			i++ // its value, whatever that looks like
		}
	}
	return args, unknown
}

// A constructionValue is the value of --lr.
type constructionValue lalr.Construction

// constructionFlag adds --lr. Its value is "" where the grammar is to decide.
func constructionFlag(flags *pflag.FlagSet) *lalr.Construction {
	var construction lalr.Construction
	flags.Var((*constructionValue)(&construction), "lr", "the construction: lalr, ielr, canonical, slr or lr0 (default: lr.type, or lalr)")
	return &construction
}

func (v *constructionValue) String() string { return string(*v) }
func (v *constructionValue) Type() string   { return "kind" }

func (v *constructionValue) Set(name string) error {
	if name == "canonical-lr" { // as %define lr.type spells it
		name = string(lalr.Canonical)
	}
	switch lalr.Construction(name) {
	case lalr.LALR, lalr.IELR, lalr.Canonical, lalr.SLR, lalr.LR0:
		*v = constructionValue(name)
		return nil
	}
	return errors.New("it must be lalr, ielr, canonical, slr or lr0")
}
