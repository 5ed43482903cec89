package audio

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"lookto/assets"
	"lookto/methods"
)

func say(words ...string) []Cue { return NewVoice(minRate).Say(0, words...) }

func TestEveryBuiltInMethodIsNamedInFull(t *testing.T) {
	for entry := range methods.BuiltIn().All() {
		method, err := entry.Method()
		if err != nil {
			t.Fatal(err)
		}
		if assets.Name(method.Name).Levels() == nil || len(say(method.Name)) != 1 {
			t.Errorf("%q has no clip: run go generate ./assets", method.Name)
		}
	}
}

func TestCallsAreBriskAndAboveTheBells(t *testing.T) {
	_, bells := steadyLevels(testRing(t, 8, minRate), 180)
	for word, most := range map[string]time.Duration{
		"Look to": 900, "Treble's going": 900, "She's gone": 900,
		"Go": 400, "Bob": 400, "Single": 500, "That's all": 600, "Rounds": 600, "Stand": 500,
		"Call changes": 900, "Plain changes": 900, "Lexicographic": 999,
		"Woodall": 900, "Woodall table": 900, "Wells": 900, "Heap": 900,
	} {
		cues := say(word)
		if len(cues) != 1 {
			t.Fatalf("%q has %d cues", word, len(cues))
		}
		samples := make([]int16, cues[0].End())
		mix(samples, 1, 0, cues)
		_, rms := levels(samples)
		if length := minRate.Duration(cues[0].End()); length > most*time.Millisecond || rms < bells+5 {
			t.Errorf("%q takes %v, %.1f dB above the bells", word, length, rms-bells)
		}
	}
}

func TestCallChanges(t *testing.T) {
	for bell := 1; bell <= 24; bell++ {
		lead, follow := say(fmt.Sprint(bell, " to lead")), say(fmt.Sprint("2 to ", bell))
		if len(lead) != 3 || len(follow) != 3 || lead[0].sound != follow[2].sound {
			t.Errorf("bell %d is called in %d and %d words", bell, len(lead), len(follow))
		}
	}
}

func TestWordsNeverHideOneAnother(t *testing.T) {
	v := NewVoice(minRate)
	cues := slices.Concat(v.Say(100, "Go", "Grandsire"), v.Say(101, "Bob"), v.Say(0, "11 to 9"))
	if len(cues) != 6 || cues[0].At != 100 {
		t.Fatalf("got %v", cues)
	}
	for i, c := range cues[1:] {
		if c.At != cues[i].End()+minRate.Frame(breath) {
			t.Errorf("a word starts at %d, after one that ends at %d", c.At, cues[i].End())
		}
	}
	if got := v.Say(1e6, "Stand")[0].At; got != 1e6 {
		t.Errorf("after a rest it speaks at %d", got)
	}
}

func TestUnknownNames(t *testing.T) {
	for name, want := range map[string][]Cue{
		"London No.3": say("London"), "st simons": say("St Simon's"), "Single Oxford Blue": say("Single Oxford"),
		"Titanic": nil, "": nil, "25 to 3": nil, "../calls/bob": nil,
		"Single Canterbury": nil, "Bob Smith": nil, "10 Downing Street": nil,
	} {
		if got := say(name); !slices.Equal(got, want) {
			t.Errorf("%q is %v, want %v", name, got, want)
		}
	}
}

func BenchmarkFirstUseOfTheLongestClip(b *testing.B) {
	for b.Loop() {
		clips.Clear()
		NewVoice(48000).Say(0, "Reverse Canterbury")
	}
}
