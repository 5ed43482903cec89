// Package assets holds the files that are built into lookto. Each is made by
// go generate.
package assets

import (
	"embed"
	"strings"
	"unicode"
)

//go:generate go run ./internal/record speech

// SpeechRate is the number of samples in a second of [Speech].
const SpeechRate = 16000

//go:embed speech
var speech embed.FS

// Speech returns the conductor saying a phrase, in levels from -1 to 1, or nil
// if there is no such clip. Only the phrase's letters and digits matter.
func Speech(phrase string) []float64 {
	clip, err := speech.ReadFile("speech/" + SpeechFile(phrase))
	if err != nil {
		return nil
	}
	levels := make([]float64, len(clip))
	for i, code := range clip {
		// Squaring undoes the companding that gives quiet sounds finer steps.
		root := float64(int8(code)) / 127
		levels[i] = root * max(root, -root)
	}
	return levels
}

// SpeechFile returns the name of the file that holds a phrase.
func SpeechFile(phrase string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, phrase) + ".pcm"
}
