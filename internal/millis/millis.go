// Package millis converts to and from milliseconds, in which users read and store short times.
package millis

import (
	"fmt"
	"time"
)

// Of returns d in milliseconds.
func Of(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }

// Whole returns d to the nearest millisecond.
func Whole(d time.Duration) int { return int(d.Round(time.Millisecond).Milliseconds()) }

// Duration returns so many milliseconds.
func Duration[N ~int | ~float64](ms N) time.Duration {
	return time.Duration(float64(ms) * float64(time.Millisecond))
}

// Text returns d to the nearest millisecond, as in "23 ms".
func Text(d time.Duration) string { return fmt.Sprintf("%d ms", Whole(d)) }
