package audio

import (
	"math"
	"runtime"
	"sync"
	"time"

	"lookto/ringing"
)

const (
	loudness = 0.067 // the RMS of steady ringing: -23.5 dBFS
	// The bells and the voice share what is under -1 dBFS, so that neither has to
	// give way when the other sounds.
	bellsPeak, voicePeak = 0.46, 0.42
	// tailCrest is the most that earlier blows add to one's peak, over their RMS.
	tailCrest = 2
	spread    = 0.3 // the share of its power that an end bell moves to one side
)

// A Ring is a set of bells, tuned together and ready to sound at one rate.
// It never alters, and is safe for concurrent use.
type Ring struct {
	rate    Rate
	casting sync.WaitGroup // must be waited for before the rest is read

	bells []tunedBell // from the treble
	// energy is that of the mean strike, in squared level times seconds.
	energy float64
	peak   float64 // of the loudest strike
	tail   Frame
}

// NewRing synthesises so many bells, or reads them from the tone's folder, on
// all cores. Of a folder or a model with more, it takes the back bells.
// The same arguments give the same samples.
func NewRing(bells ringing.Stage, tone Tone, rate Rate) (*Ring, error) {
	f, err := newFoundry(bells, tone, rate)
	if err != nil {
		return nil, err
	}
	r := &Ring{rate: rate}
	if err := r.cast(f, runtime.GOMAXPROCS(0)); err != nil {
		return nil, err
	}
	return r, nil
}

// StartRing is [NewRing] for a caller with other things to do. It synthesises
// in the background, leaving a core free, and the Ring's methods wait for that
// to finish. Recorded bells and models are read before it returns, since
// reading may fail.
func StartRing(bells ringing.Stage, tone Tone, rate Rate) (*Ring, error) {
	f, err := newFoundry(bells, tone, rate)
	if err != nil {
		return nil, err
	}
	if f.files != nil {
		return NewRing(bells, tone, rate)
	}
	r := &Ring{rate: rate}
	r.casting.Go(func() {
		_ = r.cast(f, max(runtime.GOMAXPROCS(0)-1, 1)) // synthesis cannot fail
	})
	return r, nil
}

func (r *Ring) cast(f foundry, cores int) (err error) {
	r.bells, err = f.castAll(cores)
	r.measure()
	return err
}

func (r *Ring) measure() {
	for _, b := range r.bells {
		for _, s := range b.strikes {
			r.energy += s.energy / float64(r.rate) / float64(len(r.bells)*len(b.strikes))
			r.peak = max(r.peak, s.peak)
			r.tail = max(r.tail, s.length)
		}
	}
}

// Tail returns the length of the longest strike.
func (r *Ring) Tail() Frame {
	r.casting.Wait()
	return r.tail
}

// Pitch returns a tower bell's nominal, the partial an octave above the note
// that the ear hears, or a handbell's fundamental. It is zero for a recorded
// bell, and if r has no such bell.
func (r *Ring) Pitch(bell ringing.Bell) Hertz {
	r.casting.Wait()
	if !r.has(bell) {
		return 0
	}
	return r.bells[bell-1].pitch
}

func (r *Ring) has(bell ringing.Bell) bool {
	return bell >= ringing.Treble && int(bell) <= len(r.bells)
}

// Cue returns the sound of a blow, which is silent if r has no such bell.
// The trebles are a little to the left and the tenors to the right.
//
// The interval is the usual time from one blow to the next. The closer the
// blows, the more of them overlap and the softer each is made, so that ringing
// is equally loud at any speed. With no interval the blow is as loud as any.
func (r *Ring) Cue(blow ringing.Blow, interval time.Duration) Cue {
	r.casting.Wait()
	c := Cue{At: r.rate.Frame(blow.At)}
	if !r.has(blow.Bell) {
		return c
	}
	c.sound = &r.bells[blow.Bell-1].strikes[blow.Stroke%2]
	peak := unity * c.sound.peak * r.level(interval)
	pan := spread * (2*float64(blow.Bell-1)/float64(len(r.bells)-1) - 1)
	c.left, c.right = gain(peak*math.Sqrt(1-pan)), gain(peak*math.Sqrt(1+pan))
	return c
}

// level returns the factor that brings blows so far apart to the standard
// loudness, or as near as leaves room for the voice. Their power is the energy
// of one, divided by the interval.
func (r *Ring) level(interval time.Duration) float64 {
	var rms float64
	if interval > 0 {
		rms = math.Sqrt(r.energy / interval.Seconds())
	}
	return min(loudness/rms, bellsPeak/(r.peak*math.Sqrt(1+spread)+tailCrest*rms))
}
