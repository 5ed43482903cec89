package audio

import (
	"math"
	"regexp"
	"strings"
	"sync"
	"time"

	"lookto/assets"
)

// breath is the silence that the conductor leaves after each clip.
const breath = 30 * time.Millisecond

// A Voice is a conductor, who says one thing at a time. It is not safe for
// concurrent use.
type Voice struct {
	rate Rate
	free Frame // when it will have finished what it has been asked to say
}

// NewVoice returns a conductor with nothing yet to say, whose cues suit a
// [Ring] of the same rate. It is cheap: all Voices share their clips.
func NewVoice(rate Rate) *Voice { return &Voice{rate: rate, free: math.MinInt64} }

// Say returns the cues that speak the words, in order. They begin at the given
// frame, or when v has finished what it was last asked to say.
//
// The words are calls such as "Look to" and "Bob", the names of built-in
// methods and orders, and call changes such as "2 to 3" and "3 to lead". Of any
// other name v says as many of the first words as it knows, which may be none.
func (v *Voice) Say(at Frame, words ...string) []Cue {
	if v.rate.check() != nil {
		return nil
	}
	var cues []Cue
	g := gain(math.Round(unity * voicePeak))
	for _, phrase := range words {
		for _, sound := range v.sounds(phrase) {
			c := Cue{At: max(at, v.free), sound: sound, left: g, right: g}
			cues, v.free = append(cues, c), c.End()+v.rate.Frame(breath)
		}
	}
	return cues
}

var callChangePattern = regexp.MustCompile(`^\d+ to (\d+|lead)$`)

// sounds returns the clips that speak a phrase.
func (v *Voice) sounds(phrase string) (sounds []*Sound) {
	words := strings.Fields(phrase)
	if callChangePattern.MatchString(phrase) {
		for _, word := range words {
			sound := spoken(assets.Call(word), v.rate)
			if sound == nil {
				return nil
			}
			sounds = append(sounds, sound)
		}
		return sounds
	}
	// Only names are tried in part: "Single Canterbury" must not become a call.
	sound := spoken(assets.Call(phrase), v.rate)
	for ; sound == nil && len(words) > 0; words = words[:len(words)-1] {
		sound = spoken(assets.Name(strings.Join(words, " ")), v.rate)
	}
	if sound == nil {
		return nil
	}
	return []*Sound{sound}
}

type clipAt struct {
	clip assets.Clip
	rate Rate
}

// clips holds a *Sound for each clipAt that has been spoken.
var clips sync.Map

// spoken returns the sound of a clip, or nil if there is no such clip.
func spoken(clip assets.Clip, rate Rate) *Sound {
	if sound, ok := clips.Load(clipAt{clip, rate}); ok {
		return sound.(*Sound)
	}
	wave := clip.Levels()
	if wave == nil {
		return nil
	}
	sound := newSound(resample(wave, assets.SpeechRate, rate))
	clips.Store(clipAt{clip, rate}, &sound)
	return &sound
}
