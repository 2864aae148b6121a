package main

import (
	"fmt"
	"runtime/debug"
	"strings"

	"github.com/spf13/pflag"
)

// release is the version of a build that the Go toolchain has none for.
const release = "v0.1.0"

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return release
}

func (cmd command) title() string { return strings.TrimSpace("gaur " + cmd.name) }

func (cmd command) synopsis() string {
	return strings.TrimSpace(cmd.title() + " [flags] " + cmd.arguments)
}

func (cmd command) help(flags *pflag.FlagSet) string {
	var b strings.Builder
	fmt.Fprintf(&b, "usage: %s\n\n%s%s.\n\nFlags:\n%s", cmd.synopsis(), strings.ToUpper(cmd.summary[:1]), cmd.summary[1:], flags.FlagUsages())
	if cmd.name == "" {
		b.WriteString("\nOther commands, each with its own --help:\n")
		for _, other := range commands()[1:] {
			fmt.Fprintf(&b, "  %-13s %s\n", other.title(), other.summary)
		}
	}
	return b.String()
}
