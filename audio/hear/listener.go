package hear

import (
	"context"
	"math"
	"slices"
	"time"

	"lookto/audio/hear/internal/rounds"
	"lookto/audio/hear/internal/tape"
	"lookto/ringing"
)

// Times are in seconds from the start of the recording.
const forever = math.MaxInt32

// A listener goes through one recording.
type listener struct {
	ctx      context.Context
	progress func(heard time.Duration)
	tape     *tape.Tape
	stages   []ringing.Stage

	touches []Touch
	nearest refusal // that anything came to being a touch
	heard   float64 // as far as progress has been told
}

// A refusal is why there is no touch. The later it is, the nearer there came to being one.
type refusal int

const (
	tooShort refusal = iota
	silence
	noRounds
	notFollowed
	moreBells
	notBells
	none
)

func (r refusal) String() string {
	return [...]string{
		tooShort:    "it is too short to hold four rows",
		silence:     "it is silent",
		noRounds:    "no rounds were heard; record from before the bells pull off, with two whole pulls of rounds or more",
		notFollowed: "something like rounds was heard, but the bells could not be told apart; record nearer to them, or outside",
		moreBells:   "more bells are ringing than could be followed; count any cover",
		notBells:    "a scale was heard, but its notes are not those of bells",
	}[r]
}

// report tells how far the listening has got, which never seems to go back.
func (l *listener) report(heard float64) {
	if heard > l.heard && l.progress != nil {
		l.heard = heard
		l.progress(duration(heard))
	}
}

// search adds the touches between two times.
func (l *listener) search(from, to float64) {
	for at := from; l.ctx.Err() == nil; {
		l.report(at)
		clip := l.tape.Clip(at, min(at+searched, to))
		if clip.Seconds() < rounds.Shortest {
			return
		}
		found := l.touchIn(clip, from, to)
		switch {
		case found != nil:
			l.search(at, found.start()-1) // the best rounds may not have been the first
			l.touches = append(l.touches, found.touch())
			from = max(found.end()+0.3, at+1)
			at = from
		case clip.End() > to-1 || l.tape.EndsBy(clip.End()+1):
			return
		default:
			at += searched - rounds.Longest
		}
	}
}

// touchIn returns a touch that has rounds in a clip, and lies between two times, or else nil.
func (l *listener) touchIn(clip tape.Clip, from, to float64) *follower {
	const (
		quietest = 1e-4 // of full scale, from peak to peak
		tries    = 3
	)
	if slices.Max(clip.Levels)-slices.Min(clip.Levels) < quietest {
		l.nearest = max(l.nearest, silence)
		return nil
	}
	l.nearest = max(l.nearest, noRounds)
	guesses := rounds.Find(clip, l.stages)
	tooFew := 0 // bells, by a guess that left some out
	for i, g := range guesses[:min(len(guesses), tries)] {
		nearlyBest := i == 0 || g.IsPlain() && g.Score > 0.8*guesses[0].Score
		mayHaveTheRest := tooFew > 0 && guesses[0].IsPlain()
		if len(g.Nominals) <= tooFew || !nearlyBest && !mayHaveTheRest {
			continue
		}
		f := newFollower(l, g, from, to)
		why := f.follow()
		if why == none {
			return f
		}
		if g.IsPlain() {
			l.nearest = max(l.nearest, why)
		}
		switch why {
		case notBells:
			return nil
		case moreBells:
			tooFew = len(g.Nominals)
		}
	}
	return nil
}
