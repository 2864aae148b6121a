package outfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// maxLinks ends a chain of symbolic links that is a loop.
const maxLinks = 64

// follow returns the file that path leads to, which need not exist. It stops at
// a name for an open descriptor, where the link is not to be taken at its word.
func follow(path string) string {
	for range maxLinks {
		target, err := os.Readlink(path)
		if err != nil || isDescriptor(path) {
			break
		}
		if !filepath.IsAbs(target) {
			folder, _ := filepath.Split(path)
			target = folder + target // not cleaned: .. after a link is not lexical
		}
		path = target
	}
	return path
}

func isDescriptor(path string) bool {
	path = filepath.Clean(path)
	return strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/dev/std") || strings.HasPrefix(path, "/proc/")
}

// IsDevice reports whether path is something to write to, and never to replace:
// a device, a pipe, or an open descriptor such as /dev/stdout.
func IsDevice(path string) bool {
	if path == "/dev/null" || isDescriptor(follow(path)) {
		return true
	}
	info, err := os.Stat(path)
	return err == nil && !info.Mode().IsRegular() && !info.IsDir()
}

// CheckDistinct returns an error if an output is the grammar, or another output.
// An output that is "" is none.
func CheckDistinct(grammar string, outputs ...string) error {
	for i, output := range outputs {
		if output == "" || IsDevice(output) {
			continue
		}
		if sameFile(output, grammar) {
			return fmt.Errorf("the output %s is the grammar itself", output)
		}
		for _, earlier := range outputs[:i] {
			if earlier != "" && sameFile(earlier, output) {
				return fmt.Errorf("two outputs would go to the same file, %s", output)
			}
		}
	}
	return nil
}

// sameFile reports whether two paths name one file, or will once it exists.
func sameFile(a, b string) bool {
	same := func(a, b string) bool {
		infoA, errA := os.Stat(a)
		infoB, errB := os.Stat(b)
		return errA == nil && errB == nil && os.SameFile(infoA, infoB)
	}
	folderA, nameA := filepath.Split(follow(a))
	folderB, nameB := filepath.Split(follow(b))
	return same(a, b) || nameA == nameB && same(folderA+".", folderB+".")
}

// writeDevice writes data to a device. The standard streams are not opened
// again, since one that goes to a file would then start over.
func writeDevice(path string, data []byte) error {
	switch filepath.ToSlash(filepath.Clean(follow(path))) {
	case "/dev/null":
		return nil
	case "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1":
		_, err := os.Stdout.Write(data)
		return err
	case "/dev/stderr", "/dev/fd/2", "/proc/self/fd/2":
		_, err := os.Stderr.Write(data)
		return err
	}
	device, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	_, err = device.Write(data)
	return errors.Join(err, device.Close())
}

// cannotWrite words a failure of the file system by the path that the user gave,
// and not by that of a temporary file. It leaves other errors as they are.
func cannotWrite(path string, err error) error {
	var pathError *fs.PathError
	var linkError *os.LinkError
	switch {
	case errors.As(err, &pathError):
		return fmt.Errorf("cannot write %s: %w", path, pathError.Err)
	case errors.As(err, &linkError):
		return fmt.Errorf("cannot write %s: %w", path, linkError.Err)
	}
	return err
}
