package speaker_test

import (
	"log"
	"time"

	"lookto/audio"
	"lookto/audio/speaker"
	"lookto/ringing"
)

// One blow of the tenor. A Mixer that is altered while it plays needs a lock.
func Example() {
	ring, err := audio.NewRing(8, audio.Tone{}, speaker.Rate)
	if err != nil {
		log.Fatal(err)
	}
	blow := ring.Cue(ringing.Blow{Bell: 8}, 0)
	mixer := audio.NewMixer(2)
	mixer.Add(blow)

	s, err := speaker.Open(mixer)
	if err != nil {
		log.Print(err)
		s = speaker.Silent(mixer)
	}
	defer s.Close()
	for s.Heard() < blow.End() {
		time.Sleep(50 * time.Millisecond)
	}
}
