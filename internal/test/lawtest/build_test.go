package lawtest

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

const (
	grammarName   = "grammar.y"
	neighbourName = "neighbour.y"
	textsName     = "texts.txt"
)

// A spelling is a program in one style, as one package of the module.
type spelling struct {
	pkg    string
	style  style
	parent *spelling // nil for the first of a program
	change change    // what leads here from parent

	broken  string   // the stage that failed, if one did
	details string   // what that stage said
	outputs []string // for each text
	flaws   []string // in a parser that compiles: its layout, and what go vet says
}

// A workshop is the module in which all the spellings are generated, built and run.
type workshop struct {
	t         *testing.T
	dir, gaur string
}

// newWorkshop makes a module, which is kept if the test fails.
func newWorkshop(t *testing.T) *workshop {
	dir, err := os.MkdirTemp("", "gaur-laws-")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if !t.Failed() && !*keep {
			os.RemoveAll(dir)
		}
	})
	w := &workshop{t, dir, testkit.Gaur(t)}
	if err := os.CopyFS(dir, worldFiles); err != nil {
		t.Fatal(err)
	}
	w.write("go.mod", testkit.GoMod)
	return w
}

func (w *workshop) write(name, text string) {
	if err := testkit.WriteFile(w.dir, name, text); err != nil {
		w.t.Fatal(err)
	}
}

func (w *workshop) path(s *spelling, name string) string { return filepath.Join(w.dir, s.pkg, name) }

// forEachWorking calls f on all cores for the spellings that are not broken.
func forEachWorking(spellings []*spelling, f func(*spelling)) {
	var group sync.WaitGroup
	cores := make(chan struct{}, runtime.GOMAXPROCS(0))
	for _, s := range working(spellings) {
		cores <- struct{}{}
		group.Add(1)
		go func() {
			defer func() { <-cores; group.Done() }()
			f(s)
		}()
	}
	group.Wait()
}

func working(spellings []*spelling) []*spelling {
	return slices.DeleteFunc(slices.Clone(spellings), func(s *spelling) bool { return s.broken != "" })
}

// generate runs gaur on the grammars of s.
func (w *workshop) generate(s *spelling) {
	run := func(arguments ...string) {
		if s.broken != "" {
			return
		}
		if _, err := testkit.Output(testkit.Command(w.path(s, ""), w.gaur, arguments...)); err != nil {
			s.broken, s.details = "gaur refuses it", err.Error()
		}
	}
	if s.style.command != nil {
		run(slices.Concat(s.style.command, []string{grammarName})...)
	}
	grammars := []string{grammarName}
	if s.style.sharesPackage {
		grammars = append(grammars, neighbourName)
	}
	for _, grammar := range grammars {
		output := strings.TrimSuffix(grammar, ".y") + ".go"
		if run("-v", "", "-o", output, grammar); s.broken != "" {
			return
		}
		source, err := os.ReadFile(w.path(s, output))
		if err == nil {
			err = testkit.CheckLayout(output, source)
		}
		if err != nil {
			s.flaws = append(s.flaws, output+": "+err.Error())
		}
	}
}

var packageName = regexp.MustCompile(`\bp\d+s\d+\b`)

// complaints runs a go command on the working spellings, and returns what it says of each package.
func (w *workshop) complaints(spellings []*spelling, environment []string, arguments ...string) map[string]string {
	for _, s := range working(spellings) {
		arguments = append(arguments, "./"+s.pkg)
	}
	cmd := testkit.Command(w.dir, "go", append(arguments, "./world")...)
	cmd.Env = append(cmd.Env, environment...)
	output, err := cmd.CombinedOutput()
	byPackage, pkg := map[string]string{}, ""
	for line := range strings.Lines(string(output)) {
		// The compiler names a package above its errors, and vet names it in each path.
		pkg = cmp.Or(packageName.FindString(line), pkg)
		if !strings.HasPrefix(line, "# ") {
			byPackage[pkg] += line
		}
	}
	if byPackage[""] != "" || err != nil && len(byPackage) == 0 {
		w.t.Fatalf("go %s: %v\n%s", arguments[0], err, output)
	}
	return byPackage
}

// buildFlags spare the compiler work, and let the build cache serve a parser that is the same as in the last run.
var buildFlags = []string{"build", "-trimpath", "-buildvcs=false", "-gcflags=generated/...=-dwarf=false -N -l"}

// compile compiles the spellings, vets them for 32 bits, and returns a program that holds all that compile.
func (w *workshop) compile(spellings []*spelling) string {
	errors := w.complaints(spellings, nil, buildFlags...)
	for _, s := range spellings {
		if errors[s.pkg] != "" {
			s.broken, s.details = "it does not compile", errors[s.pkg]
		}
	}
	// A spelling keeps the changes of its parent, so it is enough to vet those that are no parents.
	last := slices.DeleteFunc(slices.Clone(spellings), func(s *spelling) bool {
		return slices.ContainsFunc(spellings, func(child *spelling) bool { return child.parent == s })
	})
	findings := w.complaints(last, []string{"GOOS=linux", "GOARCH=386"}, "vet", "-trimpath")
	var imports, entries string
	for _, s := range working(spellings) {
		if findings[s.pkg] != "" {
			s.flaws = append(s.flaws, "go vet for 386: "+findings[s.pkg])
		}
		imports += fmt.Sprintf("\t\"generated/%s\"\n", s.pkg)
		entries += fmt.Sprintf("\t%q: %[1]s.Run,\n", s.pkg)
	}
	w.write("main.go", fmt.Sprintf(mainSource, imports, entries, textsName, separator))
	binary := filepath.Join(w.dir, "laws.exe")
	if _, err := testkit.Output(testkit.Command(w.dir, "go", slices.Concat(buildFlags, []string{"-ldflags=-s -w", "-o", binary, "."})...)); err != nil {
		w.t.Fatal(err)
	}
	return binary
}

// separator follows the output for each text.
const separator = "--\n"

const mainSource = `// This runs the package that its argument names on each line of that package's texts.
package main

import (
	"io/ioutil"
	"os"
	"strings"

%s)

var programs = map[string]func(string) string{
%s}

func main() {
	texts, err := ioutil.ReadFile(os.Args[1] + "/%s")
	if err != nil {
		panic(err)
	}
	for _, text := range strings.Split(string(texts), "\n") {
		os.Stdout.WriteString(programs[os.Args[1]](text) + %q)
	}
}
`

// run runs one spelling in a process of its own, so that a panic or an endless loop harms no other.
func (w *workshop) run(binary string, s *spelling) {
	ctx, cancel := context.WithTimeout(w.t.Context(), time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, binary, s.pkg)
	cmd.Dir = w.dir
	output, err := testkit.Output(cmd)
	if err != nil {
		s.broken, s.details = "it crashes", strings.Replace(err.Error(), output[max(0, len(output)-2000):], "", 1)
		return
	}
	s.outputs = strings.Split(strings.TrimSuffix(output, separator), separator)
}
