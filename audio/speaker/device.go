package speaker

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"sync"
	"time"

	"github.com/ebitengine/oto/v3"

	"lookto/audio"
)

const (
	deviceBuffer = 32 * time.Millisecond  // as long as a key's sound can afford
	bandBuffer   = 80 * time.Millisecond  // how far the source is read ahead of the device
	clipBuffer   = 250 * time.Millisecond // costs no delay, since a clip is ready mixed
	openTimeout  = 3 * time.Second
)

// A device is the way out to the loudspeakers. Its methods are not called
// concurrently, but for buffered.
type device interface {
	start(band io.Reader)
	buffered() audio.Frame // read from the band, but not yet taken for playing
	sound(clip []byte)
	rest(resting bool)
	err() error
	close()
}

// A fault puts a driver's error into plain words, and keeps it for errors.Is.
type fault struct {
	words string
	cause error
}

func (f fault) Error() string { return f.words }
func (f fault) Unwrap() error { return f.cause }

// connect makes the one context that oto allows a process.
var connect = sync.OnceValues(func() (*oto.Context, error) {
	const missing = "no sound device was found: check that one is plugged in and that the sound server is running"
	defer hush()()
	context, ready, err := oto.NewContext(&oto.NewContextOptions{
		SampleRate:      int(Rate),
		ChannelCount:    channels,
		Format:          oto.FormatSignedInt16LE,
		BufferSize:      deviceBuffer,
		ApplicationName: "lookto",
	})
	if err != nil {
		return nil, fault{missing, err}
	}
	select {
	case <-ready:
	case <-time.After(openTimeout):
		return nil, errors.New("the sound device does not answer: try restarting the sound server")
	}
	if err := context.Err(); err != nil {
		return nil, fault{missing, err}
	}
	return context, nil
})

type otoDevice struct {
	context *oto.Context
	band    *oto.Player
	clips   []*oto.Player // oto closes a player that nothing refers to
}

func (d *otoDevice) player(r io.Reader, buffer time.Duration) *oto.Player {
	p := d.context.NewPlayer(r)
	p.SetBufferSize(int(Rate.Frame(buffer)) * frameSize)
	return p
}

func (d *otoDevice) start(band io.Reader) {
	d.band = d.player(band, bandBuffer)
	d.band.Play()
	d.rest(false)
}

func (d *otoDevice) buffered() audio.Frame { return audio.Frame(d.band.BufferedSize() / frameSize) }

func (d *otoDevice) sound(clip []byte) {
	p := d.player(bytes.NewReader(clip), clipBuffer)
	p.Play()
	d.clips = append(slices.DeleteFunc(d.clips, func(p *oto.Player) bool { return !p.IsPlaying() }), p)
}

// rest drops its errors: a device that has failed says so through err.
func (d *otoDevice) rest(resting bool) {
	if resting {
		_ = d.context.Suspend()
	} else {
		_ = d.context.Resume()
	}
}

func (d *otoDevice) err() error { return d.context.Err() }

func (d *otoDevice) close() {
	players := append(d.clips, d.band)
	for _, p := range players {
		p.SetVolume(0) // oto ramps to it, so there is no click
	}
	time.Sleep(3 * deviceBuffer)
	for _, p := range players {
		p.PauseAndStopReading()
	}
	d.rest(true)
}
