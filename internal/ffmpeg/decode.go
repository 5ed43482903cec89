package ffmpeg

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"
)

// The faults of a file that is to be decoded.
var (
	ErrUnreadable = errors.New("ffmpeg cannot read it")
	ErrNoSound    = errors.New("it has no sound track")
)

// containers are those that hold their own sound. A playlist, which could name any file or address, is not among them.
const containers = "aac,ac3,aiff,amr,ape,asf,au,avi,caf,dss,dts,dv,eac3,flac,flv,loas,matroska,mov,mp3,mpc,mpc8,mpeg,mpegts," +
	"mxf,nut,ogg,oma,qcp,rm,shn,sox,tak,truehd,tta,voc,w64,wav,wtv,wv"

// A Source is the first sound track of a file.
type Source struct {
	Rate, Channels int           // as [Source.Decode] gives them
	Length         time.Duration // of the whole file, or 0 if it does not say

	program Program
	file    *os.File
}

// What ffmpeg says of a file. The file's own tags are indented further, and so cannot pass for these.
var (
	inputLine  = regexp.MustCompile(`(?m)^Input #0`)
	lengthLine = regexp.MustCompile(`(?m)^  Duration: (\d+):(\d\d):([\d.]+)`)
	soundLine  = regexp.MustCompile(`(?m)^ {2,4}Stream #0:\d+\S*: Audio: .*?, (\d+) Hz, (mono|1 channels)?`)
)

// Probe finds the sound in a file, which must stay open while the source is in use.
func (p Program) Probe(ctx context.Context, file *os.File) (Source, error) {
	s := Source{program: p, file: file, Channels: 2}
	cmd, err := s.command(ctx, []string{"-hide_banner"}, nil)
	if err != nil {
		return s, err
	}
	said := &complaint{most: 1 << 20}
	cmd.Stderr = said
	if err := cmd.Start(); err != nil {
		return s, fmt.Errorf("cannot start ffmpeg: %w", err)
	}
	cmd.Wait() // with no output it always fails
	sound := soundLine.FindSubmatch(said.text)
	switch {
	case ctx.Err() != nil:
		return s, ctx.Err()
	case !inputLine.Match(said.text):
		return s, ErrUnreadable
	case sound == nil:
		return s, ErrNoSound
	}
	s.Rate, _ = strconv.Atoi(string(sound[1]))
	if sound[2] != nil {
		s.Channels = 1
	}
	if l := lengthLine.FindSubmatch(said.text); l != nil && !bytes.Contains(said.text, []byte("Estimating duration")) {
		s.Length, _ = time.ParseDuration(fmt.Sprintf("%sh%sm%ss", l[1], l[2], l[3]))
	}
	return s, nil
}

// Decode returns the sound from a time on, as frames of little-endian 32-bit floats.
// Times are those that a player shows. Only one decoding of a source may be open at once.
func (s Source) Decode(ctx context.Context, from time.Duration) (io.ReadCloser, error) {
	before := strings.Fields("-loglevel error -xerror")
	if from > 0 {
		before = append(before, "-ss", fmt.Sprint(from.Seconds()))
	}
	// The filter fills with silence where the sound begins after the picture, or has a gap.
	after := fmt.Sprintf("-map 0:a:0 -af aresample=async=1:first_pts=0 -ar %d -ac %d -f f32le pipe:1", s.Rate, s.Channels)
	running, stop := context.WithCancel(ctx)
	d := &decoding{ctx: ctx, stop: stop, said: complaint{most: shortComplaint}}
	var err error
	if d.cmd, err = s.command(running, before, strings.Fields(after)); err == nil {
		d.cmd.Stderr = &d.said
		d.output, err = d.cmd.StdoutPipe()
	}
	if err == nil {
		err = d.cmd.Start()
	}
	if err != nil {
		stop()
		return nil, fmt.Errorf("cannot start ffmpeg: %w", err)
	}
	context.AfterFunc(running, func() { d.output.Close() })
	return d, nil
}

// command returns ffmpeg with the source for its input, and options before and after that.
// The input is not a pipe, since the index of an MP4 file may be at its end.
func (s Source) command(ctx context.Context, before, after []string) (*exec.Cmd, error) {
	address := "file:/dev/stdin"
	if runtime.GOOS == "windows" {
		path, err := filepath.Abs(s.file.Name())
		if err != nil {
			return nil, err
		}
		address = "file:" + path // after the protocol, all is a path
	}
	if _, err := s.file.Seek(0, io.SeekStart); err != nil { // macOS shares our place in it
		return nil, err
	}
	input := []string{"-protocol_whitelist", "file", "-format_whitelist", containers, "-i", address}
	cmd := s.program.command(ctx, slices.Concat(before, input, after))
	cmd.Stdin = s.file
	return cmd, nil
}

// A decoding is a running ffmpeg. Its output ends with io.EOF only if all went well.
type decoding struct {
	ctx    context.Context
	stop   context.CancelFunc
	cmd    *exec.Cmd
	output io.ReadCloser
	said   complaint
	ended  error
}

func (d *decoding) Read(p []byte) (int, error) {
	if d.ended != nil {
		return 0, d.ended
	}
	n, err := d.output.Read(p)
	if err != nil {
		d.wait()
	}
	return n, d.ended
}

func (d *decoding) wait() {
	err := d.cmd.Wait()
	switch {
	case d.ctx.Err() != nil:
		d.ended = d.ctx.Err()
	case err != nil:
		d.ended = fmt.Errorf("%w: %s", ErrUnreadable, d.said.or(err.Error()))
	default:
		d.ended = io.EOF
	}
}

func (d *decoding) Close() error {
	d.stop()
	if d.ended == nil {
		d.wait()
	}
	return nil
}
