package audio

import (
	"context"
	"errors"
	"io"
	"time"

	"lookto/internal/soundfile"
)

// longestRead is how soon a bell must strike in its file.
const longestRead = time.Minute

// readWAV returns the start of the sound in a file, as one channel. Its errors leave it to the caller to name the file.
func readWAV(path string) ([]float64, Rate, error) {
	f, err := soundfile.OpenStart(context.Background(), path)
	if err != nil {
		return nil, 0, errors.Unwrap(err)
	}
	defer f.Close()
	var (
		rate   = Rate(f.Rate())
		levels [4096]float32
		wave   []float64
	)
	for Frame(len(wave)) < rate.Frame(longestRead) {
		n, err := f.Read(levels[:])
		if err == io.EOF {
			break
		} else if err != nil {
			return nil, 0, errors.Unwrap(err)
		}
		for _, level := range levels[:n] {
			wave = append(wave, float64(level))
		}
	}
	return wave, rate, nil
}
