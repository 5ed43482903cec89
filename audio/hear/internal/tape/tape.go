// Package tape holds the part of a recording that is being listened to, at one
// rate whatever the recording's own.
package tape

import (
	"errors"
	"io"
	"math"
	"slices"

	"lookto/internal/resample"
)

// Rate is the number of samples in a second of any [Clip].
const Rate = 16_000

// No sample may be so loud. Some programs store 16-bit levels as floating point, so it is far past full scale.
const loudest = 1 << 24

var errNotSound = errors.New("it is damaged: a sample is not a level of sound")

// A Clip is some sound from a tape.
type Clip struct {
	Start  float64 // in seconds from the start of the recording
	Levels []float32
}

// End returns when c ends.
func (c Clip) End() float64 { return c.Start + c.Seconds() }

// Seconds returns how long c is.
func (c Clip) Seconds() float64 { return float64(len(c.Levels)) / Rate }

// Part returns as much as c has from one time to another.
func (c Clip) Part(from, to float64) Clip {
	first := min(max(c.Index(from), 0), len(c.Levels))
	end := min(max(c.Index(to), first), len(c.Levels))
	return Clip{c.Start + float64(first)/Rate, c.Levels[first:end]}
}

// Index returns where a time is in c.Levels, or would be.
func (c Clip) Index(at float64) int { return int(math.Round((at - c.Start) * Rate)) }

// A Tape reads a recording only as far as it is asked to, and only once.
type Tape struct {
	read      func([]float32) (int, error)
	resampler *resample.Stream[float32]
	memory    int

	buffer    []float32
	pending   []float32   // less than a second, that follows the last of seconds
	seconds   [][]float32 // each is whole, unless the recording ends in it
	forgotten int         // how many seconds came before those
	ended     bool
	err       error
}

// New returns a tape that remembers so many seconds before the latest that it has read.
func New(read func([]float32) (int, error), rate, memory int) *Tape {
	return &Tape{read: read, resampler: resample.NewRoughStream[float32](rate, Rate), memory: memory, buffer: make([]float32, 1<<15)}
}

// Clip returns as much as there is between two times.
func (t *Tape) Clip(from, to float64) Clip {
	end := int(math.Ceil(to))
	for !t.ended && t.forgotten+len(t.seconds) < end {
		t.readOn()
	}
	first := max(int(from), t.forgotten)
	end = min(end, t.forgotten+len(t.seconds))
	clip := Clip{float64(first), make([]float32, 0, max(end-first, 0)*Rate)}
	for s := first; s < end; s++ {
		clip.Levels = append(clip.Levels, t.seconds[s-t.forgotten]...)
	}
	return clip.Part(from, to)
}

// Err returns the failure, if any, at which the tape ends.
func (t *Tape) Err() error { return t.err }

// EndsBy reports whether the recording is known to end by some time.
func (t *Tape) EndsBy(at float64) bool {
	if !t.ended || len(t.seconds) == 0 {
		return t.ended
	}
	last := len(t.seconds) - 1
	return Clip{float64(t.forgotten + last), t.seconds[last]}.End() <= at
}

// fill reads into the buffer. Like package bufio, it gives up on a reader that keeps returning nothing.
func (t *Tape) fill() (int, error) {
	const tries = 100
	for range tries {
		if n, err := t.read(t.buffer); n > 0 || err != nil {
			return n, err
		}
	}
	return 0, io.ErrNoProgress
}

func (t *Tape) readOn() {
	n, err := t.fill()
	if bad := slices.IndexFunc(t.buffer[:n], func(level float32) bool { return !(-loudest < level && level < loudest) }); bad >= 0 {
		n, err = bad, errNotSound
	}
	t.ended = err != nil
	if !errors.Is(err, io.EOF) {
		t.err = err
	}
	t.pending = t.resampler.Append(t.pending, t.buffer[:n])
	if t.ended {
		t.pending = t.resampler.Flush(t.pending)
	}
	rest := t.pending
	for len(rest) >= Rate || t.ended && len(rest) > 0 {
		var second []float32
		if len(t.seconds) == t.memory {
			second, t.seconds = t.seconds[0][:0], t.seconds[1:]
			t.forgotten++
		}
		second = append(second, rest[:min(Rate, len(rest))]...)
		t.seconds, rest = append(t.seconds, second), rest[len(second):]
	}
	t.pending = append(t.pending[:0], rest...)
}
