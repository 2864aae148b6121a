// Package driver fits the source of package runtime to one parser, by the
// conventions that package runtime describes.
package driver

import (
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/runtime"
)

// A Feature is an optional part of the driver, named by its switch there.
type Feature string

// The features.
const (
	Verbose    Feature = "yyWithVerbose"    // yyErrorVerbose starts as true
	Pool       Feature = "yyWithPool"       // grown stacks are used again
	ResultCopy Feature = "yyWithResultCopy" // some action has $$ apart from the stack
	FirstCopy  Feature = "yyWithFirstCopy"  // some action has the whole of $1 apart from it
	Locations  Feature = "yyWithLocations"
	Spans      Feature = "yyWithSpans"  // locations are of the default type
	Exact      Feature = "yyWithExact"  // errors are found before reducing, and are structured
	Detail     Feature = "yyWithDetail" // messages list the expected tokens
	Repair     Feature = "yyWithRepair"
)

// Features says which features a parser has.
type Features map[Feature]bool

// files lists the driver's files in the order of the output, each with the
// feature that needs it, if not all parsers do.
var files = []struct {
	name  string
	needs Feature
}{
	{"api.go", ""},
	{"span.go", Spans},
	{"driver.go", ""},
	{"recovery.go", ""},
	{"stack.go", ""},
	{"pool.go", Pool},
	{"locations.go", Locations},
	{"messages.go", ""},
	{"exact.go", Exact},
	{"syntaxerror.go", Exact},
	{"repair.go", Repair},
	{"readahead.go", Repair},
	{"search.go", Repair},
	{"rank.go", Repair},
	{"simulator.go", Repair},
	{"distance.go", Repair},
	{"trace.go", ""},
	{"tables.go", ""},
	{"actions.go", ""},
}

// A Driver is formatted Go.
type Driver struct {
	Imports []Import
	Core    string // ends in the doc comment of the function that runs the actions

	// That function, in the pieces that the grammar's code comes between.
	BeforeInitialAction string
	BeforeActions       string
	AfterActions        string
}

// An Import is a package that the driver uses, under a name that no user takes.
type Import struct{ Name, Path string }

// A Config is what sets one driver apart from another.
type Config struct {
	Names    Names
	Features Features

	// With ByMember, the driver moves only these members of a value.
	ByMember bool
	Members  []string
}

// New returns the driver of a parser.
func New(config Config) (*Driver, error) {
	features := config.Features
	d := &Driver{}
	var text strings.Builder
	text.Grow(32 << 10)
	for _, file := range files {
		if file.needs != "" && !features[file.needs] {
			continue
		}
		source, err := fs.ReadFile(runtime.Source(), file.name)
		if err != nil {
			return nil, err
		}
		// A checkout on Windows may have other line ends.
		lines := slices.Collect(strings.Lines(strings.ReplaceAll(string(source), "\r\n", "\n")))
		for _, line := range resolve(lines, features) {
			if imported, ok := parseImport(line); ok {
				if !slices.Contains(d.Imports, imported) {
					d.Imports = append(d.Imports, imported)
				}
			} else if line != clause {
				text.WriteString(line)
			}
		}
	}
	renamed := replaceWords(text.String(), "yy", func(name string) string {
		if strings.HasPrefix(name, "yyWith") {
			return strconv.FormatBool(features[Feature(name)])
		}
		return config.Names.Of(name)
	})
	rest, err := reformat(config.splitAssignments(renamed))
	if err != nil {
		return nil, fmt.Errorf("formatting the driver: %w", err)
	}
	last := strings.LastIndex(rest, "\nfunc ") + 1
	d.Core, rest = rest[:last], rest[last:]
	d.BeforeInitialAction, rest = cutLine(rest, "// replaced by the initial action\n")
	d.BeforeActions, d.AfterActions = cutLine(rest, "// replaced by the actions\n")
	return d, nil
}

// parseImport reads a line of the form: import name "path".
func parseImport(line string) (Import, bool) {
	if !strings.HasPrefix(line, "import ") {
		return Import{}, false
	}
	words := strings.Fields(line)
	return Import{words[1], strings.Trim(words[2], `"`)}, true
}

// cutLine returns the text before the line that has an ending, and that after it
// and the lines indented under it.
func cutLine(text, ending string) (before, after string) {
	before, after, _ = strings.Cut(text, ending)
	start := strings.LastIndexByte(before, '\n') + 1
	deeper := indentOf(before[start:]) + "\t"
	for strings.HasPrefix(after, deeper) {
		_, after, _ = strings.Cut(after, "\n")
	}
	return before[:start], after
}

// splitAssignments resolves those that are marked "member by member".
func (c Config) splitAssignments(text string) string {
	symType, zero := c.Names.Of("yySymType"), c.Names.Of("yyNoValue")
	var b strings.Builder
	b.Grow(len(text) + 1<<10)
	if c.ByMember {
		fmt.Fprintf(&b, "var %s %s\n", zero, symType)
	}
	for line := range strings.Lines(text) {
		assignment, marked := strings.CutSuffix(line, "// member by member\n")
		if !marked {
			b.WriteString(line)
			continue
		}
		if !c.ByMember {
			b.WriteString(strings.TrimRight(assignment, " ") + "\n")
			continue
		}
		to, from, _ := strings.Cut(strings.TrimSpace(assignment), " = ")
		if from == symType+"{}" {
			from = zero // or the compiler would make a whole one, to take a member of it
		}
		for _, member := range c.Members {
			fmt.Fprintf(&b, "%s%s.%s = %s.%[3]s\n", indentOf(line), strings.TrimPrefix(to, "*"), member, from)
		}
	}
	return b.String()
}
