// Package score gives figures of striking alike in every command that prints them.
package score

import (
	"fmt"
	"math"
	"time"

	"lookto/ringing"
	"lookto/ringing/striking"
)

// A Bell is one bell's errors, as JSON.
type Bell struct {
	Bell int `json:"bell"`
	blowErrors
	Hand blowErrors `json:"hand"`
	Back blowErrors `json:"back"`
}

type blowErrors struct {
	Blows int     `json:"blows"`
	RMS   float64 `json:"rms_ms"`
	Mean  float64 `json:"mean_ms"`
}

// BellOf returns the errors of a bell.
func BellOf(bell ringing.Bell, t striking.Tally) Bell {
	errorsOf := func(e striking.Errors) blowErrors {
		return blowErrors{e.Count, Milliseconds(e.RMS), Milliseconds(e.Mean)}
	}
	return Bell{int(bell), errorsOf(t.Errors), errorsOf(t.Hand), errorsOf(t.Back)}
}

// RMSCell returns the RMS error for a table.
func RMSCell(e striking.Errors) string {
	return fmt.Sprintf("%6.1f", Milliseconds(e.RMS))
}

// MeanCell returns the mean error for a table, such as "12 late".
func MeanCell(e striking.Errors) string {
	switch ms := e.Mean.Round(time.Millisecond).Milliseconds(); {
	case ms > 0:
		return fmt.Sprintf("%2d late", ms)
	case ms < 0:
		return fmt.Sprintf("%2d early", -ms)
	}
	return " 0"
}

// Milliseconds returns d to the microsecond.
func Milliseconds(d time.Duration) float64 {
	return Rounded(d.Seconds()*1000, 3)
}

// Rounded keeps so many decimal places of x, and never gives -0.
func Rounded(x float64, places int) float64 {
	scale := math.Pow10(places)
	return float64(int64(math.Round(x*scale))) / scale
}
