package main

import "github.com/spf13/pflag"

// Widths of text, in columns.
const (
	minWidth   = 20 // whatever --width says
	textWidth  = 80
	traceWidth = 120
)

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
