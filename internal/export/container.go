package export

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"lookto/audio"
	"lookto/internal/ffmpeg"
)

// A Container is a kind of sound file.
type Container string

// The containers, by their extensions.
const (
	WAV  Container = ".wav"
	FLAC Container = ".flac"
	MP3  Container = ".mp3"
	M4A  Container = ".m4a"
	Opus Container = ".opus"
)

// codecs are for the containers that ffmpeg writes.
var codecs = map[Container]ffmpeg.Codec{MP3: ffmpeg.MP3, M4A: ffmpeg.M4A, Opus: ffmpeg.Opus}

// ContainerOf goes by a file's extension. A pipe or a device has none, and takes WAV.
func ContainerOf(path string) (Container, error) {
	c := Container(strings.ToLower(filepath.Ext(path)))
	switch {
	case slices.Contains([]Container{".ogg", ".aac", ".aiff", ".wma", ".mid", ".mp4"}, c):
		return "", fmt.Errorf("cannot write %s files: end the name in .wav or .flac, or in .mp3, .m4a or .opus", c)
	case c == FLAC || c.IsLossy():
		return c, c.Check()
	}
	return WAV, nil
}

// IsLossy reports whether c gives up a little of the sound to be small.
func (c Container) IsLossy() bool {
	_, ok := codecs[c]
	return ok
}

// Check says why c cannot be written on this computer, if it cannot.
func (c Container) Check() error {
	if !c.IsLossy() {
		return nil
	}
	if _, err := ffmpeg.Find(); err != nil {
		return fmt.Errorf("cannot write %s files, since %w; .wav and .flac need nothing more", c, err)
	}
	return nil
}

// Room returns how many bytes of disk to ask for before writing r. FLAC's size
// is not known beforehand, but bells pack to well under three fifths.
func (c Container) Room(r audio.Recording) int64 {
	switch {
	case c == FLAC:
		return r.WAVSize() * 3 / 5
	case c.IsLossy():
		return codecs[c].Size(r.Format.Rate.Duration(r.Length))
	}
	return r.WAVSize()
}

// Write writes r to w, on the terms of [audio.Recording.WriteWAV].
func (c Container) Write(ctx context.Context, w io.Writer, r audio.Recording, progress func(done audio.Frame)) error {
	switch {
	case c == FLAC:
		return r.WriteFLAC(ctx, w, progress)
	case c.IsLossy():
		program, err := ffmpeg.Find()
		if err != nil {
			return err
		}
		return program.Encode(ctx, w, codecs[c], func(wav io.Writer) error { return r.WriteWAV(ctx, wav, progress) })
	}
	return r.WriteWAV(ctx, w, progress)
}
