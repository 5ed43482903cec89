package hearing

import (
	"runtime/debug"
	"sync"
)

var thrift struct {
	sync.Mutex
	users int // a cancelled listening may outlast the start of the next
	usual int // the collector's setting before them
}

// saveMemory has the collector run sooner, until done is called. Listening holds a few minutes
// of sound, and to let the heap double on top of that would take the window to 500 MB.
func saveMemory() (done func()) {
	const growth = 30 // per cent
	thrift.Lock()
	defer thrift.Unlock()
	thrift.users++
	if thrift.users == 1 {
		thrift.usual = debug.SetGCPercent(growth)
	}
	return func() {
		thrift.Lock()
		defer thrift.Unlock()
		thrift.users--
		if thrift.users == 0 {
			debug.SetGCPercent(thrift.usual)
		}
	}
}
