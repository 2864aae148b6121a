package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// shell runs a command line in dir, and returns all that it printed.
func shell(dir, line string, env ...string) (string, error) {
	cmd := exec.Command("sh", "-c", line)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), env...)
	output, err := cmd.CombinedOutput()
	return string(output), err
}

func mustShell(t *testing.T, dir, line string, env ...string) string {
	t.Helper()
	output, err := shell(dir, line, env...)
	if err != nil {
		t.Fatalf("%s: %v\n%s", line, err, output)
	}
	return output
}

// checkCalculator generates and runs the calculator in a module of a user's own,
// after a step that installs gaur there as command.
func checkCalculator(t *testing.T, install, command string, env ...string) (module string) {
	if testing.Short() || runtime.GOOS == "windows" {
		t.Skip("builds gaur once more, from a Unix shell")
	}
	module = t.TempDir()
	env = append(env, "CHECKOUT="+testkit.Root(), "GOWORK=off", "GOFLAGS=-trimpath -modcacherw -buildvcs=false")
	mustShell(t, module, `go mod init example.com/user && cp "$CHECKOUT/examples/calc/calc.y" . &&
		sed 's|go run github.com/gaur-yacc/gaur/cmd/gaur|`+command+`|' "$CHECKOUT/examples/calc/main.go" >main.go`, env...)
	mustShell(t, module, install, env...)
	if got := mustShell(t, module, `PATH="$PWD/bin:$PATH" go generate && echo '6 * 7' | go run .`, env...); !strings.HasSuffix(got, "42\n") {
		t.Errorf("the calculator prints %q", got)
	}
	return module
}

func TestGoInstall(t *testing.T) {
	checkCalculator(t, `GOBIN="$PWD/bin" go install -C "$CHECKOUT" ./cmd/gaur`, "gaur")
}

func TestArchive(t *testing.T) {
	checkCalculator(t, `go run -C "$CHECKOUT" ./internal/tools/dist "$PWD" `+runtime.GOOS+"/"+runtime.GOARCH+
		` && tar xzf gaur-*.tar.gz && mv gaur-*/ bin && test -f bin/licenses/github.com/spf13/pflag/LICENSE -a -f bin/examples/calc/calc.y`, "gaur")
}

// The module comes from a git repository on this disk, by the README's steps. It has
// a module cache of its own, and git a configuration of its own, since whoever took
// those steps has one that leads elsewhere. The usual cache serves as the first
// proxy, for gaur's dependencies.
func TestGoGetTool(t *testing.T) {
	repository := t.TempDir()
	settings := strings.Fields(mustShell(t, "", "go env GOMODCACHE GOPROXY"))
	module := checkCalculator(t, `git init -q -b main "$REPOSITORY" &&
		git -C "$REPOSITORY" --work-tree="$CHECKOUT" add -A &&
		git -C "$REPOSITORY" -c user.name=test -c user.email=test@example.com commit -qm copy &&
		git config --global url."file://$REPOSITORY".insteadOf https://github.com/gaur-yacc/gaur &&
		go get -tool github.com/gaur-yacc/gaur/cmd/gaur@HEAD`, "go tool gaur",
		"REPOSITORY="+repository, "GOMODCACHE="+t.TempDir(), "GOSUMDB=off", "GOPRIVATE=github.com/gaur-yacc",
		"GOPROXY=file://"+filepath.Join(settings[0], "cache", "download")+","+settings[1],
		"GIT_CONFIG_GLOBAL="+filepath.Join(t.TempDir(), "gitconfig"))

	requirements, err := os.ReadFile(filepath.Join(module, "go.mod"))
	if err != nil || strings.Count(string(requirements), "// indirect") != 4 {
		t.Errorf("a user should need gaur, participle, jennifer and pflag, and nothing else: %v\n%s", err, requirements)
	}
}
