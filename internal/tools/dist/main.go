// Dist builds the archives of a release into a folder. Run it from the top of
// the checkout, through "make dist". The same source gives the same bytes.
//
//	dist folder [os/arch ...]
package main

import (
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("usage: dist folder [os/arch ...]")
	}
	folder, targets := os.Args[1], os.Args[2:]
	if len(targets) == 0 {
		targets = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64"}
	}
	papers, err := gatherPapers()
	if err == nil {
		err = os.MkdirAll(folder, 0o777)
	}
	for i := 0; i < len(targets) && err == nil; i++ {
		err = release(folder, targets[i], papers)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// gatherPapers returns the manual, the examples, and the licences of all that is in the binary.
func gatherPapers() (papers []entry, err error) {
	add := func(name, path string) {
		data, failure := os.ReadFile(path)
		if papers = append(papers, entry{filepath.ToSlash(name), 0o644, data}); err == nil {
			err = failure
		}
	}
	for _, top := range []string{"README.md", "LICENSE", "runtime/LICENSE", "docs", "examples"} {
		failure := filepath.WalkDir(top, func(path string, file fs.DirEntry, err error) error {
			if err == nil && !file.IsDir() && file.Name() != "y.output" {
				add(path, path)
			}
			return err
		})
		if failure != nil {
			return nil, failure
		}
	}
	listing, failure := exec.Command("go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", "./cmd/gaur").Output()
	if failure != nil {
		return nil, failure
	}
	seen := map[string]bool{}
	for line := range strings.Lines(string(listing)) {
		module, dir, _ := strings.Cut(strings.TrimSpace(line), " ")
		for _, name := range []string{"LICENSE", "COPYING"} {
			if _, missing := os.Stat(filepath.Join(dir, name)); missing == nil && module != "" && !seen[module] {
				seen[module] = true
				add("licenses/"+module+"/"+name, filepath.Join(dir, name))
			}
		}
	}
	return papers, err
}

// release writes the archive for one target, such as linux/amd64.
func release(folder, target string, papers []entry) error {
	goos, goarch, _ := strings.Cut(target, "/")
	program, extension, pack := "gaur", ".tar.gz", packTar
	if goos == "windows" {
		program, extension, pack = "gaur.exe", ".zip", packZip
	}
	binary := filepath.Join(folder, program)
	defer os.Remove(binary)
	build := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", binary, "./cmd/gaur")
	build.Env = append(os.Environ(), "GOOS="+goos, "GOARCH="+goarch, "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("building for %s: %w\n%s", target, err, output)
	}
	data, err := os.ReadFile(binary)
	if err != nil {
		return err
	}
	name := "gaur-" + goos + "-" + goarch
	archive, err := pack(name, append([]entry{{program, 0o755, data}}, papers...))
	if err != nil {
		return err
	}
	path := filepath.Join(folder, name+extension)
	fmt.Println(path)
	return os.WriteFile(path, archive, 0o666)
}
