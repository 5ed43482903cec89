package main

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"
)

// BenchmarkAgainstPeers times commands by turns with other programs that do
// the same job. docs/performance.md says what those are; each must be on the PATH.
func BenchmarkAgainstPeers(b *testing.B) {
	for _, race := range []struct{ name, ours, theirs string }{
		{"walk", "race --bells 12 --algorithm sweep", "algorithm-p 12"},
		{"text", "rows plain-changes --bells 11", "algorithm-p 11 text"},
		{"lexicographic", "rows lexicographic --bells 10", "extent -b 10"},
	} {
		b.Run(race.name, func(b *testing.B) {
			theirs := strings.Fields(race.theirs)
			if _, err := exec.LookPath(theirs[0]); err != nil {
				b.Skip(err)
			}
			sideBySide(b, append([]string{binaryPath(b)}, strings.Fields(race.ours)...), theirs)
		})
	}
}

// sideBySide reports the median times of two commands, and their ratio.
func sideBySide(b *testing.B, ours, theirs []string) {
	var our, their []time.Duration
	for b.Loop() {
		our, their = append(our, timeOf(b, ours)), append(their, timeOf(b, theirs))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(our), "ms-ours")
	b.ReportMetric(median(their), "ms-theirs")
	b.ReportMetric(median(our)/median(their), "ratio")
}

// timeOf runs a command with its output going to the null device.
func timeOf(b *testing.B, args []string) time.Duration {
	command := exec.Command(args[0], args[1:]...)
	command.Stderr = os.Stderr
	start := time.Now()
	noError(b, command.Run())
	return time.Since(start)
}

// median is in milliseconds.
func median(times []time.Duration) float64 {
	return 1000 * slices.Sorted(slices.Values(times))[len(times)/2].Seconds()
}
