package parallel_test

import (
	"slices"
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
