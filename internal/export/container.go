package export

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"lookto/audio"
)

// A Container is a kind of sound file.
type Container string

// The containers, by their extensions.
const (
	WAV  Container = ".wav"
	FLAC Container = ".flac"
)

// ContainerOf goes by a file's extension. A pipe or a device has none, and takes WAV.
func ContainerOf(path string) (Container, error) {
	extension := strings.ToLower(filepath.Ext(path))
	if slices.Contains([]string{".mp3", ".ogg", ".opus", ".m4a", ".aac", ".aiff", ".wma", ".mid", ".mp4"}, extension) {
		return "", fmt.Errorf("lookto cannot write %s files: end the name in .wav or .flac", extension)
	}
	if Container(extension) == FLAC {
		return FLAC, nil
	}
	return WAV, nil
}

// Room returns how many bytes of disk to ask for before writing r. FLAC's size
// is not known beforehand, but bells pack to well under three fifths.
func (c Container) Room(r audio.Recording) int64 {
	if c == FLAC {
		return r.WAVSize() * 3 / 5
	}
	return r.WAVSize()
}

// Write writes r to w, on the terms of [audio.Recording.WriteWAV].
func (c Container) Write(ctx context.Context, w io.Writer, r audio.Recording, progress func(done audio.Frame)) error {
	if c == FLAC {
		return r.WriteFLAC(ctx, w, progress)
	}
	return r.WriteWAV(ctx, w, progress)
}
