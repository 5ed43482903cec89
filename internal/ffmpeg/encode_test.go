package ffmpeg_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"lookto/audio"
	"lookto/internal/ffmpeg"
	"lookto/internal/safefile"
)

// TestMain lets this program stand in for ffmpeg.
func TestMain(m *testing.M) {
	switch os.Getenv("FAKE_FFMPEG") {
	case "":
		os.Exit(m.Run())
	case "fails":
		fmt.Print("half a file")
		fmt.Fprintln(os.Stderr, "Unknown encoder 'libmp3lame'\x1b[2J")
		os.Exit(1)
	case "hangs":
		time.Sleep(time.Hour)
	}
}

func installed(t *testing.T) ffmpeg.Program {
	program, err := ffmpeg.Find()
	if err != nil && os.Getenv("CI") == "" {
		t.Skip(err)
	} else if err != nil {
		t.Fatal(err)
	}
	return program
}

func threeSeconds(ctx context.Context, title string, rate audio.Rate) func(io.Writer) error {
	r := audio.Recording{Format: audio.Format{Rate: rate, Channels: 2}, Title: title, Length: rate.Frame(3 * time.Second)}
	return func(w io.Writer) error { return r.WriteWAV(ctx, w, nil) }
}

func TestEachCodecIsWholeAndTagged(t *testing.T) {
	const title = `-i concat:a|b %d "Café"; x=y`
	program := installed(t)
	for name, c := range map[string]struct {
		ffmpeg.Codec
		rate audio.Rate
	}{"mp3": {ffmpeg.MP3, 8000}, "aac": {ffmpeg.M4A, 192000}, "opus": {ffmpeg.Opus, 44100}} {
		path := filepath.Join(t.TempDir(), "-%d")
		encode := func(w io.Writer) error {
			return program.Encode(t.Context(), w, c.Codec, threeSeconds(t.Context(), title, c.rate))
		}
		var piped bytes.Buffer
		if err := errors.Join(safefile.Stream(path, encode), encode(&piped)); err != nil || piped.Len() == 0 {
			t.Fatalf("%s: %d bytes down a pipe, %v", name, piped.Len(), err)
		}
		entries := "stream=codec_name:stream_tags=title:format=duration:format_tags=title"
		report, err := exec.Command("ffprobe", "-v", "error", "-show_entries", entries, "file:"+path).Output()
		length := regexp.MustCompile(`duration=([\d.]+)`).FindSubmatch(report)
		if err != nil || length == nil {
			t.Fatalf("%s: %s, %v", name, report, err)
		}
		seconds, _ := strconv.ParseFloat(string(length[1]), 64)
		if !bytes.Contains(report, []byte("codec_name="+name)) || !bytes.Contains(report, []byte("title="+title)) || math.Abs(seconds-3) > 0.1 {
			t.Errorf("%s: %s", name, report)
		}
		if size := c.Size(4 * time.Hour); size >= 200e6 {
			t.Errorf("%s: a long peal takes %d bytes", name, size)
		}
	}
}

type fullDisk struct{ file *os.File }

func (d fullDisk) Write(p []byte) (int, error) { return d.file.Write(p) }
func (d fullDisk) File() *os.File              { return d.file }

func TestAFullDiskIsReported(t *testing.T) {
	program := installed(t)
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	if err != nil {
		t.Skip(err)
	}
	defer full.Close()
	for _, c := range []ffmpeg.Codec{ffmpeg.MP3, ffmpeg.M4A, ffmpeg.Opus} {
		err := program.Encode(t.Context(), fullDisk{full}, c, threeSeconds(t.Context(), "", 48000))
		if !strings.Contains(fmt.Sprint(err), "No space left") {
			t.Errorf("%v: got %v", c, err)
		}
	}
}

func TestAFailureLeavesNothing(t *testing.T) {
	for behaviour, want := range map[string]string{
		"fails": `ffmpeg failed: Unknown encoder 'libmp3lame'\x1b`,
		"quits": "it stopped before the end",
		"hangs": context.Canceled.Error(),
	} {
		t.Setenv("FAKE_FFMPEG", behaviour)
		ctx, cancel := context.WithCancel(t.Context())
		if behaviour == "hangs" {
			time.AfterFunc(100*time.Millisecond, cancel)
		}
		folder := t.TempDir()
		err := safefile.Stream(filepath.Join(folder, "peal.mp3"), func(w io.Writer) error {
			return ffmpeg.Program(os.Args[0]).Encode(ctx, w, ffmpeg.MP3, threeSeconds(ctx, "", 192000))
		})
		cancel()
		left, _ := os.ReadDir(folder)
		if !strings.Contains(fmt.Sprint(err), want) || errors.Is(err, syscall.EPIPE) || len(left) > 0 {
			t.Errorf("if it %s: got %v, and %v is left", behaviour, err, left)
		}
	}
}
