// Package words puts numbers, times and lists as people say them.
package words

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// Big returns n with commas between its thousands.
func Big(n *big.Int) string {
	digits := n.String()
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Number returns n with commas between its thousands.
func Number[N ~int | ~int64](n N) string { return Big(big.NewInt(int64(n))) }

// Numerals returns some bells, places or stages in figures: "10", where a row has "0".
func Numerals[N ~uint8](numbers []N) []string {
	numerals := make([]string, len(numbers))
	for i, n := range numbers {
		numerals[i] = strconv.Itoa(int(n))
	}
	return numerals
}

// Count returns n and a regular noun, such as "1 row" or "5,040 rows".
func Count[N ~int | ~int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}

// List returns items joined by commas, and the last by conjunction: "a, b or c".
func List[S ~string](items []S, conjunction string) string {
	var list strings.Builder
	for i, item := range items {
		switch {
		case i > 0 && i == len(items)-1:
			list.WriteString(" " + conjunction + " ")
		case i > 0:
			list.WriteString(", ")
		}
		list.WriteString(string(item))
	}
	return list.String()
}

const (
	minute = 60
	hour   = 60 * minute
	day    = 24 * hour
	year   = 365.25 * day
)

// Time returns so many seconds as "0:25", "2:50:00" or "about 38 years".
// It takes seconds because an extent may outlast any time.Duration.
func Time(seconds float64) string {
	whole := int64(math.Round(min(seconds, year)))
	switch {
	case whole < hour:
		return fmt.Sprintf("%d:%02d", whole/minute, whole%minute)
	case whole < 2*day:
		return fmt.Sprintf("%d:%02d:%02d", whole/hour, whole/minute%60, whole%minute)
	case seconds < 2*year:
		return fmt.Sprintf("about %.0f days", seconds/day)
	}
	years, scale := seconds/year, ""
	for _, name := range []string{" thousand", " million", " billion", " trillion", " quadrillion"} {
		if years < 999.5 {
			break
		}
		years, scale = years/1000, name
	}
	return fmt.Sprintf("about %.0f%s years", years, scale)
}

// Bytes returns a size as "1.5 MB" or "2.1 GB".
func Bytes[N int64 | uint64](bytes N) string {
	n, units := float64(bytes)/1000, []string{"kB", "MB", "GB", "TB"}
	for n >= 1000 && len(units) > 1 {
		n, units = n/1000, units[1:]
	}
	return fmt.Sprintf("%.1f %s", n, units[0])
}

// Spliced returns a title such as "Spliced Major (4m)", given the name of the stage.
func Spliced(stage string, methods int) string {
	return fmt.Sprintf("Spliced %s (%dm)", stage, methods)
}
