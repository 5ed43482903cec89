package hearing

import (
	"runtime/debug"
	"testing"
)

func TestTheCollectorIsPutBackByTheLastToFinish(t *testing.T) {
	const usual = 120
	defer debug.SetGCPercent(debug.SetGCPercent(usual))
	setting := func() int {
		percent := debug.SetGCPercent(usual)
		debug.SetGCPercent(percent)
		return percent
	}
	first, second := saveMemory(), saveMemory()
	if first(); setting() >= usual {
		t.Errorf("with one still listening, it is %d", setting())
	}
	if second(); setting() != usual {
		t.Errorf("afterwards it is %d", setting())
	}
}
