package main

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

var (
	fencedBlock = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	fileComment = regexp.MustCompile(`^// (\w+\.(?:y|go))\n`)
	localLink   = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor = regexp.MustCompile(`[^\w -]`)
)

// TestDocs runs what the manual shows. A block whose first line is a comment such
// as "// name.y" is a file, and a diff that begins "--- name.y" changes it. In a
// console block a line that begins with "$ " is a command, and those after it are
// its output, where "..." stands for any lines.
func TestDocs(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the manual's commands are for a Unix shell")
	}
	pages, _ := filepath.Glob(filepath.Join(testkit.Root(), "docs", "*.md"))
	for _, page := range append(pages, filepath.Join(testkit.Root(), "README.md")) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			dir, text := t.TempDir(), testkit.ReadFile(t, page)
			for _, block := range fencedBlock.FindAllStringSubmatch(text, -1) {
				if name := fileComment.FindStringSubmatch(block[2]); name != nil {
					if err := testkit.WriteFile(dir, name[1], block[2]); err != nil {
						t.Fatal(err)
					}
				} else if diff, ok := strings.CutPrefix(block[2], "--- "); ok && block[1] == "diff" {
					applyDiff(t, dir, diff)
				} else if block[1] == "console" {
					checkSession(t, dir, block[2])
				}
			}
			for _, link := range localLink.FindAllStringSubmatch(fencedBlock.ReplaceAllString(text, ""), -1) {
				target := filepath.Join(filepath.Dir(page), cmp.Or(link[1], filepath.Base(page)))
				if _, err := os.Stat(target); err != nil || link[2] != "" && !hasAnchor(testkit.ReadFile(t, target), link[2]) {
					t.Errorf("broken link %s", link[0][1:])
				}
			}
		})
	}
}

// applyDiff takes a file's name, and then hunks that each follow a line "@@".
func applyDiff(t *testing.T, dir, diff string) {
	hunks := strings.Split(diff, "@@\n")
	name := strings.TrimSpace(hunks[0])
	text := testkit.ReadFile(t, filepath.Join(dir, name))
	for _, hunk := range hunks[1:] {
		before, after := "", ""
		for line := range strings.Lines(hunk) {
			if line[0] != '+' {
				before += line[1:]
			}
			if line[0] != '-' {
				after += line[1:]
			}
		}
		if n := strings.Count(text, before); n != 1 {
			t.Fatalf("this fits %s in %d places:\n%s", name, n, hunk)
		}
		text = strings.Replace(text, before, after, 1)
	}
	if err := testkit.WriteFile(dir, name, text); err != nil {
		t.Fatal(err)
	}
}

func hasAnchor(page, anchor string) bool {
	return slices.ContainsFunc(heading.FindAllStringSubmatch(fencedBlock.ReplaceAllString(page, ""), -1), func(h []string) bool {
		return strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(h[1]), ""), " ", "-") == anchor
	})
}

func checkSession(t *testing.T, dir, session string) {
	for _, step := range strings.Split("\n"+strings.TrimSuffix(session, "\n"), "\n$ ")[1:] {
		command, want, _ := strings.Cut(step+"\n", "\n")
		folder := dir
		if strings.Contains(command, "./examples/") {
			folder = testkit.Root()
		}
		got, _ := shell(folder, command) // some are shown for their errors
		pattern := strings.ReplaceAll("\n"+regexp.QuoteMeta(want), "\n"+`\.\.\.`+"\n", "\n(?:.*\n)*")
		if !regexp.MustCompile(`\A` + pattern + `\z`).MatchString("\n" + got) {
			t.Errorf("$ %s\n%s\nbut the manual shows:\n%s", command, got, want)
		}
	}
}

func TestEveryFlagIsInTheManual(t *testing.T) {
	page := testkit.ReadFile(t, filepath.Join(testkit.Root(), "docs", "command-line.md"))
	for _, cmd := range commands() {
		flags := pflag.NewFlagSet(cmd.name, pflag.ContinueOnError)
		cmd.declare(flags)
		listed := page
		if cmd.name != "" { // it has one row of a table
			_, listed, _ = strings.Cut(page, "| [`"+cmd.title()+"`]")
			listed, _, _ = strings.Cut(listed, "\n")
		}
		flags.VisitAll(func(flag *pflag.Flag) {
			if !strings.Contains(listed, "--"+flag.Name) {
				t.Errorf("%s --%s is missing", cmd.title(), flag.Name)
			}
		})
	}
}

func TestExamplesAreFresh(t *testing.T) {
	grammars, _ := filepath.Glob(filepath.Join(testkit.Root(), "examples", "*", "*.y"))
	if len(grammars) == 0 {
		t.Fatal("no examples")
	}
	for _, grammar := range grammars {
		if output, err := shell(filepath.Dir(grammar), "gaur --verify -o parser.go "+filepath.Base(grammar)); err != nil {
			t.Errorf("%s: %srun: make generate", grammar, output)
		}
	}
}
