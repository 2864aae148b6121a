package codegen

import (
	"cmp"
	"runtime"
	"sync"
	"sync/atomic"
)

// inParallel does n pieces of work on all cores, and returns the error of the first that fails.
func inParallel(n int, work func(i int) error) error {
	errs := make([]error, n)
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), n) {
		workers.Add(1)
		go func() {
			defer workers.Done()
			for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
				errs[i] = work(i)
			}
		}()
	}
	workers.Wait()
	return cmp.Or(errs...)
}

// inBackground starts work, and returns a function that waits for its result.
func inBackground[T any](work func() (T, error)) func() (T, error) {
	result := sync.OnceValues(work)
	go result()
	return result
}
