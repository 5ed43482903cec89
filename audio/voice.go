package audio

import (
	"math"
	"strings"
	"sync"
	"time"
	"unicode"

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
	for _, phrase := range words {
		for _, part := range parts(phrase) {
			if sound := v.longestClip(part); sound != nil {
				g := gain(math.Round(unity * voicePeak))
				c := Cue{At: max(at, v.free), sound: sound, left: g, right: g}
				cues, v.free = append(cues, c), c.End()+v.rate.Frame(breath)
			}
		}
	}
	return cues
}

// parts splits a call change into its words, which have a clip each. Any other
// phrase is spoken whole.
func parts(phrase string) []string {
	words := strings.Fields(phrase)
	if len(words) != 3 || words[1] != "to" || strings.TrimFunc(words[0], unicode.IsDigit) != "" {
		return []string{phrase}
	}
	return words
}

// longestClip returns the clip of as many of a phrase's first words as have
// one, or nil.
func (v *Voice) longestClip(phrase string) *Sound {
	for words := strings.Fields(phrase); len(words) > 0; words = words[:len(words)-1] {
		if sound := clip(strings.Join(words, " "), v.rate); sound != nil {
			return sound
		}
	}
	return nil
}

type clipKey struct {
	file string
	rate Rate
}

// clips holds a *Sound for each clipKey that has been spoken.
var clips sync.Map

func clip(phrase string, rate Rate) *Sound {
	key := clipKey{assets.SpeechFile(phrase), rate}
	if sound, ok := clips.Load(key); ok {
		return sound.(*Sound)
	}
	wave := assets.Speech(phrase)
	if wave == nil {
		return nil
	}
	sound := newSound(resample(wave, assets.SpeechRate, rate))
	clips.Store(key, &sound)
	return &sound
}
