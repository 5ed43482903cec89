// Package bellnames tells from the names of a folder's files which bell each one holds.
package bellnames

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lookto/ringing"
)

// Number says which file is which bell. One that is called the tenor and
// has no number comes after the rest, and no sooner than the given number.
func Number(names []string, tenor int) (map[int]string, error) {
	numbers := make([]int, len(names))
	for i, words := range tellingWords(names) {
		numbers[i] = bellNumber(words)
		tenor = max(tenor, numbers[i]+1)
	}
	byNumber := map[int]string{}
	for i, name := range names {
		number := numbers[i]
		if number == 0 && strings.Contains(strings.ToLower(name), "tenor") {
			number = tenor
		}
		if other, taken := byNumber[number]; taken {
			return nil, fmt.Errorf("%q and %q are both bell %d: keep one of them", other, name, number)
		}
		if number > 0 {
			byNumber[number] = name
		}
	}
	return byNumber, nil
}

var wordPattern = regexp.MustCompile(`\d+|\pL+`)

// tellingWords returns the words and numbers of each name, less any that all
// begin with, such as the tower's name, its number of bells or a date.
func tellingWords(names []string) [][]string {
	words := make([][]string, len(names))
	for i, name := range names {
		stem := strings.TrimSuffix(name, filepath.Ext(name)) // the 3 of .mp3 is no bell
		words[i] = wordPattern.FindAllString(strings.ToLower(stem), -1)
	}
	differs := func(w []string) bool { return len(w) == 0 || w[0] != words[0][0] }
	for len(words) > 1 && !slices.ContainsFunc(words, differs) {
		for i := range words {
			words[i] = words[i][1:]
		}
	}
	return words
}

var numberWords = [][]string{
	strings.Fields("one two three four five six seven eight nine ten eleven twelve"),
	strings.Fields("first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"),
	{"treble"},
}

// bellNumber returns the first bell that the words name before any mention of
// the tenor, or 0.
func bellNumber(words []string) int {
	for _, word := range words {
		if word == "tenor" {
			break
		}
		if n, err := strconv.Atoi(word); err == nil && n >= 1 && n <= int(ringing.MaxStage) {
			return n
		}
		for _, series := range numberWords {
			if i := slices.Index(series, word); i >= 0 {
				return i + 1
			}
		}
	}
	return 0
}
