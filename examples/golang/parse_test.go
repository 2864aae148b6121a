package main

import (
	"flag"
	"fmt"
	"go/build"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
)

var (
	all  = flag.Bool("all", false, "compare every file with go/parser's tree, and not only a sample")
	root = flag.String("root", filepath.Join(build.Default.GOROOT, "src"), "the `folder` of the files to compare")
)

func TestTreesOfRealFiles(t *testing.T) {
	const sampleStep = 20
	seen, compared := 0, 0
	err := filepath.WalkDir(*root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && entry.Name() == "testdata":
			return fs.SkipDir
		case entry.IsDir() || filepath.Ext(path) != ".go":
			return nil
		}
		if seen++; !*all && seen%sampleStep != 1 {
			return nil
		}
		src, err := os.ReadFile(path)
		if err == nil && compare(t, path, src) {
			compared++
		}
		return err
	})
	if err != nil || compared == 0 {
		t.Fatalf("compared %d files: %v", compared, err)
	}
	t.Logf("compared %d of %d files", compared, seen)
}

// oddFiles returns valid files that gofmt would not leave as they are, or that few people write.
func oddFiles(t testing.TB) []string {
	data, err := os.ReadFile("testdata/odd.txt")
	if err != nil {
		t.Fatal(err)
	}
	files := []string{
		"package p", "\uFEFFpackage p\n", "package p // end", "package p /* end */", "package p;", "package p\n\n\n",
		"package p; var s = `a\rb\r\n`; type T struct{ a int `\r` }",
		"\uFEFF//line a.go:7\npackage p", "package p\n//line a.go:7", "package p\n//line a.go:7\n",
	}
	for file := range strings.SplitSeq(strings.ReplaceAll(string(data), "\r", ""), "\n----\n") {
		files = append(files, file, strings.ReplaceAll(file, "\n", "\r\n"))
	}
	return files
}

func TestTreesOfOddFiles(t *testing.T) {
	for i, src := range oddFiles(t) {
		if !compare(t, fmt.Sprintf("odd/%d.go", i), []byte(src)) {
			_, err := parser.ParseFile(token.NewFileSet(), "", src, 0)
			t.Errorf("go/parser rejects file %d: %v", i, err)
		}
	}
}

// FuzzParseFile lets parseFile reject more than go/parser does, which leaves some of
// the specification's syntax to the type checker.
func FuzzParseFile(f *testing.F) {
	for _, src := range oddFiles(f) {
		f.Add([]byte(src))
	}
	f.Fuzz(func(t *testing.T, src []byte) {
		if _, err := parseFile(token.NewFileSet(), "f.go", src); err == nil {
			compare(t, "f.go", src)
		}
	})
}

// compare checks the tree and the lines of a file, if go/parser accepts it, and reports whether it does.
func compare(t *testing.T, name string, src []byte) bool {
	t.Helper()
	wantSet, gotSet := token.NewFileSet(), token.NewFileSet()
	wantSet.AddFile("earlier.go", -1, 100)
	gotSet.AddFile("earlier.go", -1, 100)
	want, err := parser.ParseFile(wantSet, name, src, parser.SkipObjectResolution)
	if err != nil {
		return false
	}
	got, err := parseFile(gotSet, name, src)
	if err != nil {
		t.Errorf("%s:%v", name, err)
	} else if where := difference(reflect.ValueOf(got), reflect.ValueOf(want)); where != "" {
		t.Errorf("%s: File%s", name, where)
	} else if where := difference(contents(gotSet), contents(wantSet)); where != "" {
		t.Errorf("%s: FileSet%s", name, where)
	}
	return true
}

// contents returns the files of a set, with their lines and line directives.
func contents(fset *token.FileSet) (value reflect.Value) {
	fset.Write(func(files any) error {
		value = reflect.ValueOf(files)
		return nil
	})
	return value
}

// difference returns the path to the first place where two values differ, or "".
func difference(got, want reflect.Value) string {
	switch kind := got.Kind(); {
	case got.Type() != want.Type():
		return fmt.Sprintf(" is a %v, want a %v", got.Type(), want.Type())
	case slices.Contains([]reflect.Kind{reflect.Pointer, reflect.Interface, reflect.Slice}, kind) && (got.IsNil() || want.IsNil()):
		if got.IsNil() == want.IsNil() {
			return ""
		}
	case kind == reflect.Pointer, kind == reflect.Interface:
		return difference(got.Elem(), want.Elem())
	case kind == reflect.Struct:
		for i := range got.NumField() {
			if where := difference(got.Field(i), want.Field(i)); where != "" {
				return "." + got.Type().Field(i).Name + where
			}
		}
		return ""
	case kind == reflect.Slice:
		if got.Len() != want.Len() {
			return fmt.Sprintf(" has %d elements, want %d", got.Len(), want.Len())
		}
		for i := range got.Len() {
			if where := difference(got.Index(i), want.Index(i)); where != "" {
				return fmt.Sprintf("[%d]%s", i, where)
			}
		}
		return ""
	case got.Equal(want):
		return ""
	}
	return fmt.Sprintf(" is %#v, want %#v", got, want)
}
