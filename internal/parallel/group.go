package parallel

import (
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// A Group is a [sync.WaitGroup] that hands a panic to whoever waits for it.
// On a goroutine of its own, a panic would end the program before the user's
// work could be saved.
type Group struct {
	running sync.WaitGroup
	report  atomic.Pointer[string] // of the first panic
}

// Go runs work on another goroutine.
func (g *Group) Go(work func()) { g.running.Go(func() { g.run(work) }) }

func (g *Group) run(work func()) {
	defer func() {
		if cause := recover(); cause != nil {
			g.report.CompareAndSwap(nil, new(fmt.Sprintf("%v\n\n%s", cause, debug.Stack())))
		}
	}()
	work()
}

// Wait returns when all the work has. If any of it panicked, so does Wait.
func (g *Group) Wait() {
	g.running.Wait()
	if report := g.report.Load(); report != nil {
		panic(*report)
	}
}
