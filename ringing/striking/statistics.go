package striking

import (
	"math"
	"slices"

	"lookto/internal/median"
)

// centre returns the mean of values, less any that stand well apart from the rest.
func centre(values []float64) float64 {
	const apart = 4 // median deviations, or 2.7 standard ones
	middle := median.InPlace(values)
	var deviations []float64
	for _, v := range values {
		deviations = append(deviations, math.Abs(v-middle))
	}
	limit := apart * median.InPlace(deviations)
	var sum, count float64
	for _, v := range values {
		if math.Abs(v-middle) <= limit {
			sum += v
			count++
		}
	}
	return sum / max(count, 1)
}

type sample struct{ x, y, weight float64 }

// lineAbout fits a line by least squares to the samples within span of the
// i-th, the nearest counting most and the i-th not at all. It returns the
// line's height at that sample, and its slope.
func lineAbout(samples []sample, i, span int) (height, slope float64) {
	origin := samples[i]
	var sum, sumX, sumY, sumXX, sumXY float64
	for j := max(i-span, 0); j < min(i+span+1, len(samples)); j++ {
		if j == i {
			continue
		}
		s := samples[j]
		x, y, w := s.x-origin.x, s.y-origin.y, s.weight*float64(span+1-max(i-j, j-i))
		sum += w
		sumX += w * x
		sumY += w * y
		sumXX += w * x * x
		sumXY += w * x * y
	}
	slope = (sum*sumXY - sumX*sumY) / (sum*sumXX - sumX*sumX)
	return origin.y + (sumY-slope*sumX)/sum, slope
}

// middleMean sorts values and returns their mean without the highest and lowest tenth, or 0 if there is none.
func middleMean(values []float64) (mean float64) {
	slices.Sort(values)
	middle := values[len(values)/10 : len(values)-len(values)/10]
	for _, v := range middle {
		mean += v / float64(len(middle))
	}
	return mean
}
