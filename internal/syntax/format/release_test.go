package format_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/internal/text/diff"
)

func checkStays(t *testing.T, name, text string) {
	t.Helper()
	if changes := diff.Unified(name, []byte(text), []byte(formatted(t, text))); changes != nil {
		t.Errorf("what the release formatted has changed:\n%.2000s", changes)
	}
}

// The .released files are what the first release made of the .input files. Never update them.
func TestReleasedStyleStays(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join("testdata", "*.released"))
	if len(paths) == 0 {
		t.Fatal("no files")
	}
	for _, path := range paths {
		checkStays(t, path, testkit.ReadFile(t, path))
	}
}

// TestAgainstRelease runs the gaur that $RELEASED_GAUR names, which .ci/apidiff builds.
func TestAgainstRelease(t *testing.T) {
	release := os.Getenv("RELEASED_GAUR")
	if release == "" {
		t.Skip("RELEASED_GAUR is not set")
	}
	check := func(t *testing.T, name, text string) {
		cmd := exec.Command(release, "fmt")
		cmd.Stdin = strings.NewReader(text)
		output, err := cmd.Output()
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		checkStays(t, name, string(output))
	}
	for _, text := range randomLayouts(t) {
		check(t, "random.y", text)
	}
	t.Run("corpus", func(t *testing.T) {
		for _, file := range testkit.Corpus(t) {
			check(t, file.Path, testkit.ReadFile(t, file.Path))
		}
	})
}
