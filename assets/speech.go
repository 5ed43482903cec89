// Package assets holds the files that are built into lookto. Each is made by
// go generate.
package assets

import (
	"embed"
	"math"
	"strings"
	"unicode"
)

//go:generate go run ./internal/record

// SpeechRate is the number of samples in a second of a [Clip].
const SpeechRate = 16000

//go:embed speech
var speech embed.FS

// A Clip is the path in this package of something that the conductor says.
// Its file has a signed byte for each sample, the square root of the level, so
// that quiet sounds have finer steps.
type Clip string

// Call returns the clip of a call, such as "That's all", or of one word of a
// call change.
func Call(phrase string) Clip { return clipIn("calls", phrase) }

// Name returns the clip of the name of a method or an order.
func Name(phrase string) Clip { return clipIn("names", phrase) }

// clipIn heeds only a phrase's letters and digits.
func clipIn(folder, phrase string) Clip {
	file := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, phrase)
	return Clip("speech/" + folder + "/" + file + ".pcm")
}

// Levels returns c's samples, from -1 to 1, or nil if there is no such clip.
func (c Clip) Levels() []float64 {
	codes, err := speech.ReadFile(string(c))
	if err != nil {
		return nil
	}
	levels := make([]float64, len(codes))
	for i, code := range codes {
		root := float64(int8(code)) / math.MaxInt8
		levels[i] = root * math.Abs(root)
	}
	return levels
}
