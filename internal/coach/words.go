package coach

import (
	"fmt"
	"strconv"

	"lookto/ringing"
)

var (
	placeNames = []string{1: "lead", "seconds", "thirds", "fourths", "fifths", "sixths", "sevenths", "eighths", "ninths", "tenths", "elevenths", "twelfths"}
	numbers    = []string{2: "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"}
)

func placeName(place int) string {
	if place < len(placeNames) {
		return placeNames[place]
	}
	if ending, ok := map[int]string{21: "sts", 22: "nds", 23: "rds"}[place]; ok {
		return fmt.Sprint(place, ending)
	}
	return fmt.Sprint(place, "ths")
}

// PlaceBell returns the name of a place bell, such as "thirds-place bell".
func PlaceBell(place ringing.Place) string {
	if place == 1 {
		return "first-place bell"
	}
	return placeName(int(place)) + "-place bell"
}

func inWords(n int) string {
	if n < len(numbers) {
		return numbers[n]
	}
	return strconv.Itoa(n)
}
