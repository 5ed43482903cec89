package words

import "strings"

// Nearest returns the name that text is most likely a slip for, if any is close.
func Nearest(text string, names []string) (string, bool) {
	typed := []rune(strings.ToLower(text))
	best, fewest := "", len(typed)/3+2
	for _, name := range names {
		if slips := distance(typed, []rune(strings.ToLower(name)), fewest); slips < fewest {
			best, fewest = name, slips
		}
	}
	return best, best != ""
}

// distance returns the edit distance from a to b, or limit if it is plainly no less.
func distance(a, b []rune, limit int) int {
	if max(len(a)-len(b), len(b)-len(a)) >= limit {
		return limit
	}
	costs := make([]int, len(b)+1)
	for j := range costs {
		costs[j] = j
	}
	for i := range a {
		diagonal := costs[0]
		costs[0] = i + 1
		for j := range b {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, costs[j+1] = costs[j+1], min(diagonal, costs[j]+1, costs[j+1]+1)
		}
	}
	return costs[len(b)]
}
