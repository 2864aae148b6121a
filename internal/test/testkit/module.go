package testkit

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// GoMod is the go.mod of a temporary module. Its go line is the oldest that
// generated code must compile under.
const GoMod = "module generated\n\ngo 1.11\n"

// Command prepares a program to run in dir, outside any Go workspace.
func Command(dir, program string, args ...string) *exec.Cmd {
	cmd := exec.Command(program, args...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), "GOWORK=off")
	return cmd
}

// Output runs cmd and returns its standard output. If cmd fails, the error
// holds the command line and the end of what it printed.
func Output(cmd *exec.Cmd) (string, error) {
	var stdout, stderr bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	if err := cmd.Run(); err != nil {
		tail := stdout.Bytes()[max(0, stdout.Len()-2000):]
		return stdout.String(), fmt.Errorf("%s: %w\n%s%s", strings.Join(cmd.Args, " "), err, tail, &stderr)
	}
	return stdout.String(), nil
}

// WriteFile writes a file below dir, and makes the folders that it needs.
func WriteFile(dir, name, text string) error {
	path := filepath.Join(dir, filepath.FromSlash(name))
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(text), 0o666)
}

// A Module is a temporary Go module named "generated". Its methods end the
// test on any error, so they belong to that test's goroutine.
type Module struct {
	Dir string
	t   testing.TB
}

// NewModule makes a module that holds only GoMod, and lasts as long as the test.
func NewModule(t testing.TB) *Module {
	t.Helper()
	m := &Module{Dir: t.TempDir(), t: t}
	m.Write("go.mod", GoMod)
	return m
}

// Write writes a file of the module.
func (m *Module) Write(name, text string) {
	m.t.Helper()
	if err := WriteFile(m.Dir, name, text); err != nil {
		m.t.Fatal(err)
	}
}

// Read returns a file of the module.
func (m *Module) Read(name string) string {
	m.t.Helper()
	text, err := os.ReadFile(filepath.Join(m.Dir, filepath.FromSlash(name)))
	if err != nil {
		m.t.Fatal(err)
	}
	return string(text)
}

// Run runs a program in the module's folder and returns its standard output,
// as in m.Run(Gaur(t), "parser.y") or m.Run("go", "run", ".").
func (m *Module) Run(program string, args ...string) string {
	m.t.Helper()
	out, err := Output(Command(m.Dir, program, args...))
	if err != nil {
		m.t.Fatal(err)
	}
	return out
}

// Build compiles a main package, such as ".", and returns the program's path.
func (m *Module) Build(pkg string, flags ...string) string {
	m.t.Helper()
	path := filepath.Join(m.t.TempDir(), executable("program"))
	args := append([]string{"build", "-buildvcs=false", "-ldflags=-s -w", "-o", path}, flags...)
	m.Run("go", append(args, pkg)...)
	return path
}
