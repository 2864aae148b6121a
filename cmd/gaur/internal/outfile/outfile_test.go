package outfile

import (
	"io"
	"os"
	"path/filepath"
	"testing"
)

func TestFailedRenameUndoesTheOthers(t *testing.T) {
	dir := t.TempDir()
	var outputs []Output
	for _, name := range []string{"old", "new", "blocked"} {
		outputs = append(outputs, Output{filepath.Join(dir, name), func(w io.Writer) error {
			_, err := io.WriteString(w, "after")
			return err
		}})
	}
	if err := os.WriteFile(outputs[0].Path, []byte("before"), 0o666); err != nil {
		t.Fatal(err)
	}
	if Replace(outputs, func() error { return os.Mkdir(outputs[2].Path, 0o777) }) == nil {
		t.Fatal("a file replaced a folder")
	}
	content, _ := os.ReadFile(outputs[0].Path)
	if left, _ := os.ReadDir(dir); string(content) != "before" || len(left) != 2 {
		t.Errorf("the old file holds %q, and the folder %v", content, left)
	}
}
