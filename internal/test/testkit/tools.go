package testkit

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
)

// GoyaccVersion is the release of golang.org/x/tools that gaur is held to.
const GoyaccVersion = "v0.54.0"

// FindGoyacc returns the path of the reference goyacc: $GOYACC, or else one
// that it installs in the user's cache, which keeps it out of go.mod.
func FindGoyacc() (string, error) {
	if path := os.Getenv("GOYACC"); path != "" {
		return exec.LookPath(path)
	}
	cache, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	dir := filepath.Join(cache, "gaur-testkit", GoyaccVersion)
	path := filepath.Join(dir, executable("goyacc"))
	if _, err := os.Stat(path); err == nil {
		return path, nil
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return "", err
	}
	// Test binaries run side by side, and none may see half a file.
	staging, err := os.MkdirTemp(dir, "install")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(staging)
	install := Command(staging, "go", "install", "golang.org/x/tools/cmd/goyacc@"+GoyaccVersion)
	install.Env = append(install.Env, "GOBIN="+staging)
	if _, err := Output(install); err != nil {
		return "", err
	}
	return path, os.Rename(filepath.Join(staging, executable("goyacc")), path)
}

// BuildGaur builds cmd/gaur into dir and returns its path. If $GAUR is set, it
// returns that program instead.
func BuildGaur(dir string) (string, error) {
	if path := os.Getenv("GAUR"); path != "" {
		return exec.LookPath(path)
	}
	path := filepath.Join(dir, executable("gaur"))
	_, err := Output(Command(root, "go", "build", "-buildvcs=false", "-o", path, "./cmd/gaur"))
	return path, err
}

func executable(name string) string {
	if runtime.GOOS == "windows" {
		return name + ".exe"
	}
	return name
}

// Goyacc is like Tool, for the goyacc that FindGoyacc returns.
func Goyacc(t testing.TB) string {
	t.Helper()
	path, err := FindGoyacc()
	need(t, "goyacc", err)
	return path
}

// Tool returns the path of a program that .ci/run installs, such as bison, dot or
// chromium. Without it the test is skipped, or fails when $CI is true.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	need(t, name, err)
	return path
}

func need(t testing.TB, tool string, err error) {
	t.Helper()
	if err == nil {
		return
	}
	if os.Getenv("CI") == "true" {
		t.Fatalf("CI needs %s: %v", tool, err)
	}
	t.Skipf("no %s: %v", tool, err)
}

// Gaur returns the path of cmd/gaur, built once for each test binary, or $GAUR.
func Gaur(t testing.TB) string {
	t.Helper()
	path, err := gaurForTests()
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// gaurForTests builds beside the test binary, a folder that go test removes.
var gaurForTests = sync.OnceValues(func() (string, error) {
	self, err := os.Executable()
	if err != nil {
		return "", err
	}
	if err := statSources(); err != nil {
		return "", err
	}
	return BuildGaur(filepath.Join(filepath.Dir(self), "built"))
})

// statSources makes a cached test result depend on gaur's source: go test
// watches the files that a test looks at, but not those that its children do.
func statSources() error {
	return filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && path != root && entry.IsDir() && strings.HasPrefix(entry.Name(), ".") {
			return fs.SkipDir
		}
		return err // reading a folder records the size and time of each file in it
	})
}

// FindNeovimFiles returns the folder of those that come with Neovim, which are a public body of Lua code.
func FindNeovimFiles() (string, error) {
	return Output(Command("", "nvim", "--headless", "--clean", "-i", "NONE", "-c", "lua io.write(vim.env.VIMRUNTIME)", "-c", "quit"))
}

// NeovimFiles is FindNeovimFiles for a test.
func NeovimFiles(t testing.TB) string {
	folder, err := FindNeovimFiles()
	need(t, "nvim", err)
	return folder
}
