// Package parallel shares numbered jobs among the cores.
package parallel

import (
	"runtime"
	"sync/atomic"
)

// Each calls do with every number below n, starting with the lowest, and
// returns when all the calls have. A panic in any comes to the caller.
func Each(n int, do func(i int)) { Do(n, n, do) }

// Do is like [Each], but runs no more than most at once, for jobs that take much memory.
func Do(n, most int, do func(i int)) {
	var next atomic.Int64
	work := func() {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			do(i)
		}
	}
	var workers Group
	for range min(n, most, runtime.GOMAXPROCS(0)) - 1 {
		workers.Go(work)
	}
	workers.run(work)
	workers.Wait()
}

// Spans divides the numbers below n into spans of some size, and calls do with each.
func Spans(n, size int, do func(from, to int)) {
	Each((n+size-1)/size, func(i int) { do(i*size, min((i+1)*size, n)) })
}
