package main

import "github.com/spf13/pflag"

// minWidth is the narrowest that text is ever laid out.
const minWidth = 20

// A format is how sets, table and trace are asked to print.
type format struct {
	json  bool
	width uint16
}

// formatFlags adds --json and --width.
func formatFlags(flags *pflag.FlagSet, width uint16) *format {
	f := &format{}
	flags.BoolVar(&f.json, "json", false, "print JSON")
	flags.Uint16Var(&f.width, "width", width, "fit the text to `N` columns")
	return f
}

func (f *format) columns() int { return max(int(f.width), minWidth) }
