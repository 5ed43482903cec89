package audio_test

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"slices"
	"time"

	"lookto/audio"
	"lookto/ringing"
)

// One row of rounds on four, as a WAV file.
func Example() {
	const interval = 250 * time.Millisecond
	format := audio.Format{Rate: 48000, Channels: 2}
	ring, err := audio.NewRing(4, audio.Tone{}, format.Rate)
	if err != nil {
		log.Fatal(err)
	}
	var cues []audio.Cue
	for i, bell := range ringing.Stage(4).Rounds() {
		cues = append(cues, ring.Cue(ringing.Blow{Bell: bell, At: time.Duration(i) * interval}, interval))
	}
	recording := audio.Recording{Format: format, Title: "Rounds", Length: cues[3].End(), Cues: slices.Values(cues)}
	var file bytes.Buffer
	if err := recording.WriteWAV(context.Background(), &file, nil); err != nil {
		log.Fatal(err)
	}
	fmt.Println(format.Rate.Duration(recording.Length), "in", file.Len(), "bytes")
	// Output: 4.75s in 912072 bytes
}
