package main

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

//go:embed testdata/json
var jsonFiles embed.FS

// jsonInputs are files of Go's own tests of encoding/json.
var jsonInputs = []string{"canada_geometry", "citm_catalog", "golang_source", "synthea_fhir", "twitter_status"}

// jsonText measures examples/json beside encoding/json and two other ways to get a parser.
func (b *bench) jsonText() ([]table, error) {
	for _, tool := range []string{"re2go", "zstd"} {
		if _, err := exec.LookPath(tool); err != nil {
			fmt.Fprintf(os.Stderr, "bench: no %s, so json is left out\n", tool)
			return nil, nil
		}
	}
	module := b.moduleDir("json")
	if err := b.writeJSONModule(module); err != nil {
		return nil, err
	}
	out, err := testkit.Output(testkit.Command(module, "go", append([]string{"run", "."}, jsonInputs...)...))
	if err != nil {
		return nil, err
	}
	var times [][]float64 // by input: json.Unmarshal, and then the others
	if err := json.Unmarshal([]byte(out), &times); err != nil {
		return nil, err
	}
	t := table{
		title:   "JSON text to any",
		note:    "Speed as a multiple of json.Unmarshal's, with equal results. Each keeps its fastest turn, garbage collection included.",
		columns: []string{"input", "json.Unmarshal", "gaur with %lexer", "re2go and gaur", "participle"},
	}
	means := []float64{1, 1, 1}
	for i, row := range times {
		t.add(jsonInputs[i], fmt.Sprintf("%.2f ms", row[0]/1e6), ratio(row[0], row[1]), ratio(row[0], row[2]), ratio(row[0], row[3]))
		for j := range means {
			means[j] *= math.Pow(row[0]/row[j+1], 1/float64(len(times)))
		}
	}
	t.add("geometric mean", "", ratio(means[0], 1), ratio(means[1], 1), ratio(means[2], 1))
	return []table{t}, nil
}

// moduleDir returns the folder for a section's module.
func (b *bench) moduleDir(name string) string {
	if b.keep != "" {
		return filepath.Join(b.keep, name)
	}
	return filepath.Join(b.scratch, name)
}

func (b *bench) writeJSONModule(module string) error {
	files, _ := fs.Sub(jsonFiles, "testdata/json") // the name is valid
	os.RemoveAll(module)
	if err := os.CopyFS(module, files); err != nil {
		return err
	}
	// gaur's own requirements bring participle.
	for _, name := range []string{"go.mod", "go.sum", "examples/json/json.y"} {
		text, err := os.ReadFile(filepath.Join(testkit.Root(), name))
		if err != nil {
			return err
		}
		if err := testkit.WriteFile(module, filepath.Base(name), strings.Replace(string(text), "module github.com/gaur-yacc/gaur", "module generated", 1)); err != nil {
			return err
		}
	}
	goRoot, err := testkit.Output(testkit.Command(module, "go", "env", "GOROOT"))
	commands := [][]string{
		{b.gaur.path, "-v", "", "-o", "json.go", "json.y"},
		{b.gaur.path, "-v", "", "-o", "union.go", "-p", "re", "union.y"},
		{"re2go", "-i", "-o", "lexer.go", "lexer.re"},
	}
	for _, name := range jsonInputs {
		packed := filepath.Join(strings.TrimSpace(goRoot), "src/encoding/json/internal/jsontest/testdata", name+".json.zst")
		commands = append(commands, []string{"zstd", "-qd", "-o", name, packed})
	}
	for i := 0; i < len(commands) && err == nil; i++ {
		_, err = testkit.Output(testkit.Command(module, commands[i][0], commands[i][1:]...))
	}
	return err
}
