//go:build unix

package main

import (
	"syscall"
	"time"
)

// cpuTime includes that of the garbage collector's threads.
func cpuTime() time.Duration {
	var usage syscall.Rusage
	syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
