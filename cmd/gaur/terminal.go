package main

import (
	"fmt"
	"io"
	"os"
	"time"
)

// isTerminal reports whether a file is a device that understands escapes.
func isTerminal(f *os.File) bool {
	info, err := f.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0 && os.Getenv("TERM") != "dumb"
}

// meterDelay is how long work must take to be worth a meter.
const meterDelay = 300 * time.Millisecond

// A meter shows progress on one line of a terminal, and wipes it at the end.
type meter struct {
	w          io.Writer
	quietUntil time.Time
	shown      string
}

func (m *meter) show(percent int) {
	switch text := fmt.Sprintf("searching for examples: %2d%%", percent); {
	case percent == 100 && m.shown != "":
		fmt.Fprintf(m.w, "\r%*s\r", len(m.shown), "")
	case percent < 100 && text != m.shown && !time.Now().Before(m.quietUntil):
		m.shown = text
		fmt.Fprint(m.w, "\r", text)
	}
}
