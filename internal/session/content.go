package session

import (
	"os"

	"lookto/internal/analysis"
	"lookto/internal/soundfile"
)

// A Content is what a file holds.
type Content int

// The contents that are reviewed, and the rest.
const (
	Other     Content = iota // something to ring, if anything
	Blows                    // a real band's blow times
	Recording                // sound or video
)

// ContentOf looks at the start of a file.
func ContentOf(path string) Content {
	switch info, err := os.Stat(path); {
	case err != nil || !info.Mode().IsRegular(): // a look would empty a pipe
		return Other
	case soundfile.Recognise(path):
		return Recording
	case analysis.HoldsBlows(path):
		return Blows
	}
	return Other
}
