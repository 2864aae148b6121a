// Package outfile replaces a set of files together, or leaves them all as they were.
package outfile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"sync"
	"syscall"
)

// An Output is a file, and the function that makes its content.
type Output struct {
	Path  string
	Write func(io.Writer) error
}

// Bytes returns an output whose content is at hand.
func Bytes(path string, data []byte) Output {
	return Output{Path: path, Write: func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}}
}

// A staged output has its content ready, but not yet in its place.
type staged struct {
	Output
	target    string       // Path, past any symbolic links
	temporary *os.File     // beside target; nil for a device
	buffer    bytes.Buffer // for a device
}

// ErrInterrupted is the result of a Replace that a signal cut short.
var ErrInterrupted = errors.New("interrupted")

// Replace makes the content of all outputs at once. If they all succeed it
// writes to the devices among them, calls last, and only then moves the files
// into place. Whatever fails, and on an interrupt, no temporary file stays.
//
// A symbolic link stays one, and a file keeps its mode.
func Replace(outputs []Output, last func() error) error {
	interrupt := make(chan os.Signal, 1)
	signal.Notify(interrupt, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer signal.Stop(interrupt)
	// A closed pipe must be an error, and not the end of the process.
	brokenPipe := make(chan os.Signal, 1)
	signal.Notify(brokenPipe, syscall.SIGPIPE)
	defer signal.Stop(brokenPipe)

	all := make([]*staged, len(outputs))
	for i, output := range outputs {
		all[i] = &staged{Output: output, target: follow(output.Path)}
		defer all[i].discard()
		if err := all[i].open(); err != nil {
			return cannotWrite(output.Path, err)
		}
	}
	done := make(chan error, 1)
	go func() { done <- fill(all, last) }()
	select {
	case <-interrupt:
		return ErrInterrupted
	case err := <-done:
		if err != nil {
			return err
		}
	}
	return commit(all)
}

// commit moves the files into place. A rename can fail though all else went
// well, as for another user's file in a shared folder, and then those before it
// are undone.
func commit(all []*staged) error {
	if len(all) == 0 {
		return nil
	}
	s, rest := all[0], all[1:]
	undo := func() {}
	if s.temporary != nil && len(rest) > 0 {
		undo = restorer(s.target)
	}
	if err := s.commit(); err != nil {
		return cannotWrite(s.Path, err)
	}
	err := commit(rest)
	if err != nil {
		undo()
	}
	return err
}

// restorer returns a function that does its best to make a file as it is now.
func restorer(path string) func() {
	content, err := os.ReadFile(path)
	return func() {
		if err == nil {
			_ = os.WriteFile(path, content, 0o666)
		} else if errors.Is(err, fs.ErrNotExist) {
			os.Remove(path)
		}
	}
}

// fill does all that may take long, or block.
func fill(all []*staged, last func() error) error {
	errs := make([]error, len(all))
	var writers sync.WaitGroup
	for i, s := range all {
		writers.Add(1)
		go func() {
			defer writers.Done()
			errs[i] = cannotWrite(s.Path, s.write())
		}()
	}
	writers.Wait()
	if err := cmp.Or(errs...); err != nil {
		return err
	}
	for _, s := range all {
		if s.temporary == nil {
			if err := writeDevice(s.Path, s.buffer.Bytes()); err != nil {
				return cannotWrite(s.Path, err)
			}
		}
	}
	return last()
}

// open makes the temporary file, if the output is a file that may be written.
func (s *staged) open() error {
	if IsDevice(s.Path) {
		return nil
	}
	// A rename would also replace a read-only file, so ask first.
	var old fs.FileInfo
	if file, err := os.OpenFile(s.target, os.O_WRONLY, 0); err == nil {
		old, _ = file.Stat()
		file.Close()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	folder, _ := filepath.Split(s.target)
	for n := os.Getpid(); s.temporary == nil; n++ {
		// Not os.CreateTemp, whose mode would not follow the umask.
		file, err := os.OpenFile(fmt.Sprintf("%s.gaur-%d.tmp", folder, n), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err != nil && !errors.Is(err, fs.ErrExist) {
			return err
		}
		s.temporary = file
	}
	if old != nil {
		_ = s.temporary.Chmod(old.Mode().Perm()) // some file systems have no modes to keep
	}
	return nil
}

func (s *staged) write() error {
	if s.temporary == nil {
		return s.Write(&s.buffer)
	}
	if err := s.Write(s.temporary); err != nil {
		return err
	}
	return s.temporary.Close()
}

func (s *staged) commit() error {
	if s.temporary == nil {
		return nil
	}
	err := os.Rename(s.temporary.Name(), s.target)
	if err == nil {
		s.temporary = nil
	}
	return err
}

func (s *staged) discard() {
	if s.temporary != nil {
		s.temporary.Close()
		os.Remove(s.temporary.Name())
	}
}
