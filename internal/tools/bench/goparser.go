package main

import "fmt"

func (b *bench) goParser() ([]table, error) {
	module, err := b.goModule("goparser")
	if err != nil {
		return nil, err
	}
	parsed, err := b.runGoModule(module, "parse")
	if err != nil {
		return nil, err
	}
	damaged, err := b.runGoModule(module, "damage")
	if err != nil {
		return nil, err
	}
	errors := table{
		title: "Errors in Go",
		note: "Random files of up to 64 KB from the standard library, each with one random token deleted, or with a copy of " +
			"one inserted before another. Only those count that both parsers reject. The right line is that of the edit. " +
			"go/parser has its default mode, in which it reports one error for a line and gives up after ten.",
		columns: []string{"parser", "token", "files", "one error, on the right line", "one error", "first on the right line", "errors for each file"},
	}
	for _, d := range damaged.Damage {
		share := func(n int) string { return fmt.Sprintf("%.1f%%", 100*float64(n)/float64(d.Files)) }
		errors.add(d.Name, d.Edit, fmt.Sprint(d.Files), share(d.OneOnLine), share(d.One), share(d.FirstOnLine), fmt.Sprintf("%.2f", float64(d.Errors)/float64(d.Files)))
	}
	const note = "examples/golang beside go/parser with SkipObjectResolution, from bytes to a go/ast tree and a table of lines."
	return []table{parsed.speeds("Parsing Go", b.clock(), note), errors}, nil
}
