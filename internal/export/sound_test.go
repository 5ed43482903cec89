package export

import (
	"slices"
	"testing"
	"time"

	"lookto/audio"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/ringing/band"
)

func soundOf(t *testing.T, spec what.Spec, options tower.Options) *Sound {
	t.Helper()
	piece, err := what.Resolve(t.Context(), spec, store.At(""))
	if err != nil {
		t.Fatal(err)
	}
	sound, err := NewSound(piece, options, audio.Format{Rate: 8000, Channels: 1})
	if err != nil {
		t.Fatal(err)
	}
	return sound
}

// speech returns the cues that are not blows, and the row in which each begins.
func speech(s *Sound) (words []audio.Cue, rows []int) {
	blows, struck := slices.Collect(s.Blows()), 0
	interval := s.options.PaceOn(s.plan.Bells()).Interval(s.plan.Bells())
	for cue := range s.Cues {
		if struck < len(blows) && cue == s.ring.Cue(blows[struck], interval) {
			struck++
		} else {
			words, rows = append(words, cue), append(rows, min(struck/int(s.plan.Bells()), len(blows)))
		}
	}
	return words, rows
}

func TestTheConductorSpeaksAtTheRightRows(t *testing.T) {
	// Three to look to, Go and the name, two bobs, That's all and Stand. The first change is row 4.
	for name, want := range map[string][]int{
		"Plain Bob Doubles": {0, 0, 0, 2, 2, 11, 21, 22, 26},
		"Grandsire Doubles": {0, 0, 0, 2, 2, 10, 20, 22, 26},
	} {
		s := soundOf(t, what.Spec{What: name, Leads: "bb"}, tower.Usual())
		if _, rows := speech(s); !slices.Equal(rows, want) {
			t.Errorf("%s has words in rows %v, want %v", name, rows, want)
		}
		for first := range s.Blows() {
			if first.At != 3*time.Second {
				t.Errorf("the first blow is at %v", first.At)
			}
			break
		}
	}
}

func TestWordsComeInOrderAndNeverOverlap(t *testing.T) {
	options := tower.Usual()
	options.Pace.Speed = band.Fastest
	s := soundOf(t, what.Spec{What: "spliced", Method: []string{"C=cambridge minor", "L=little bob"}, Leads: "C.LsC."}, options)
	words, _ := speech(s)
	for i, word := range words[1:] {
		if word.At < words[i].End() {
			t.Errorf("word %d begins at %d, before the last ends at %d", i+1, word.At, words[i].End())
		}
	}
	if cues := slices.Collect(s.Cues); !slices.IsSortedFunc(cues, func(a, b audio.Cue) int { return int(a.At - b.At) }) || words[len(words)-1].End() > s.Length {
		t.Error("the cues are out of order, or cut off")
	}
}
