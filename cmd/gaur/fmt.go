package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/cmd/gaur/internal/outfile"
	"github.com/gaur-yacc/gaur/internal/reformat"
	"github.com/gaur-yacc/gaur/internal/text/diff"
	"github.com/gaur-yacc/gaur/spec"
)

// A formatting is a run of gaur fmt.
type formatting struct {
	*console
	write, diff, list bool
}

func fmtCommand(flags *pflag.FlagSet) func(*console, []string) error {
	f := &formatting{}
	flags.BoolVarP(&f.write, "write", "w", false, "replace each file instead of printing it")
	flags.BoolVarP(&f.diff, "diff", "d", false, "print what would change, as a unified diff")
	flags.BoolVarP(&f.list, "list", "l", false, "print the name of each file that would change")
	return func(c *console, args []string) error {
		if f.console = c; len(args) == 0 {
			return f.standardInput()
		}
		return f.paths(args)
	}
}

func (f *formatting) standardInput() error {
	if f.write {
		return usagef("-w needs a file, and cannot replace standard input")
	}
	data, err := io.ReadAll(io.LimitReader(f.in, spec.MaxFileSize+1))
	if err != nil {
		return err
	}
	return f.format("<standard input>", data)
}

// paths goes on after a file that fails, as gofmt does.
func (f *formatting) paths(paths []string) (result error) {
	for _, root := range paths {
		files, err := grammarsAt(root)
		if err != nil {
			reportError(f.err, command{}, err)
			result = errReported
		}
		for _, path := range files {
			data, err := readSource(path)
			if err == nil {
				err = f.format(path, data)
			}
			if errors.Is(err, outfile.ErrInterrupted) {
				return err
			} else if err != nil {
				reportError(f.err, command{}, err)
				result = errReported
			}
		}
	}
	return result
}

// grammarsAt returns a path that is no folder, or else the .y files under it. It
// passes over files and folders whose names begin with a dot.
func grammarsAt(root string) (files []string, _ error) {
	if info, err := os.Stat(root); err != nil || !info.IsDir() {
		return []string{root}, nil
	}
	var failures []error
	// With the separator, a root that is a symbolic link is followed.
	root += string(filepath.Separator)
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			failures = append(failures, err)
		case path != root && strings.HasPrefix(entry.Name(), "."):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case entry.Type().IsRegular() && filepath.Ext(path) == ".y":
			files = append(files, path)
		}
		return nil
	})
	return files, errors.Join(failures...)
}

func (f *formatting) format(path string, data []byte) error {
	formatted, err := reformat.Source(context.Background(), path, data)
	switch {
	case err != nil:
		return err
	case !f.write && !f.diff && !f.list:
		_, err = f.out.Write(formatted)
		return err
	case bytes.Equal(formatted, data):
		return nil
	}
	var report []byte
	if f.list {
		report = fmt.Appendln(report, path)
	}
	if f.diff {
		report = append(report, diff.Unified(path, data, formatted)...)
	}
	var outputs []outfile.Output
	if f.write {
		outputs = append(outputs, outfile.Bytes(path, formatted))
	}
	return outfile.Replace(outputs, func() error {
		_, err := io.Copy(f.out, bytes.NewReader(report))
		return err
	})
}
