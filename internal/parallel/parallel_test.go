package parallel_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"lookto/internal/parallel"
)

func TestEachJobIsDoneOnce(t *testing.T) {
	for _, jobs := range []int{0, 1, 100} {
		times := make([]int, jobs)
		parallel.Do(jobs, 3, func(i int) { times[i]++ })
		if !slices.Equal(times, slices.Repeat([]int{1}, jobs)) {
			t.Errorf("%d jobs were done %v times", jobs, times)
		}
	}
}

func TestAPanicComesToTheCallerOnceTheRestHaveEnded(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	var began sync.WaitGroup
	began.Add(2)
	var ended atomic.Int32
	defer func() {
		if report := fmt.Sprint(recover()); !strings.Contains(report, "a broken rope") || ended.Load() != 2 {
			t.Errorf("recovered %q after %d jobs", report, ended.Load())
		}
	}()
	parallel.Each(2, func(int) {
		defer ended.Add(1)
		began.Done()
		began.Wait() // so that one job is on another goroutine
		panic("a broken rope")
	})
}
