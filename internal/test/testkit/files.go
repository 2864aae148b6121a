package testkit

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

// root is found at start-up, before a test can change the working directory.
var root = findRoot()

func findRoot() string {
	dir, _ := os.Getwd() // without one, every use of the root fails and says so
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "internal", "test", "testkit")); err == nil {
			return dir
		}
	}
	return "."
}

// Root returns the top folder of the checkout.
func Root() string { return root }

// SharedDir returns the path of a folder of ../shared, which may be absent.
func SharedDir(name string) string { return filepath.Join(root, "..", "shared", name) }

// SamplesDir returns the folder of the project's own grammars without code.
func SamplesDir() string { return filepath.Join(root, "testdata", "grammars", "bare") }

// A File is a grammar without code, as read from disk.
type File struct {
	Name    string // such as lua.y
	Path    string
	Text    string
	Grammar *Grammar
}

// ReadDir reads the .y files of a folder, in order of name.
func ReadDir(dir string) ([]File, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var files []File
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != ".y" {
			continue
		}
		path := filepath.Join(dir, entry.Name())
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		g, err := Parse(string(text))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		files = append(files, File{entry.Name(), path, string(text), g})
	}
	return files, nil
}

// Corpus returns the real grammars of ../shared/corpus, or skips the test.
func Corpus(t testing.TB) []File {
	t.Helper()
	return shared(t, "corpus")
}

// Textbook returns the classic small grammars, from testdata/textbook.
func Textbook(t testing.TB) []File {
	t.Helper()
	return mustReadDir(t, filepath.Join(root, "testdata", "textbook"))
}

// Samples returns the grammars of SamplesDir.
func Samples(t testing.TB) []File {
	t.Helper()
	return mustReadDir(t, SamplesDir())
}

func shared(t testing.TB, name string) []File {
	t.Helper()
	if _, err := os.Stat(SharedDir(name)); err != nil {
		t.Skipf("../shared/%s is absent", name)
	}
	return mustReadDir(t, SharedDir(name))
}

func mustReadDir(t testing.TB, dir string) []File {
	t.Helper()
	files, err := ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// ReadFile returns the text of a file, or ends the test.
func ReadFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
