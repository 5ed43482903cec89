package audio

import (
	"math"

	"lookto/ringing"
)

// Hertz is a pitch, in cycles a second.
type Hertz float64

// tenors holds the tenor's nominal in rings of 2, 4, 6 and so on. The larger
// rings go deep enough to keep their trebles' nominals in every Format.
var tenors = [ringing.MaxStage / 2]Hertz{947, 865, 790, 721, 638, 584, 553, 523, 466, 415, 370, 330}

// majorScale holds the semitones from the keynote to each degree.
var majorScale = [...]int{0, 2, 4, 5, 7, 9, 11}

// nominal returns the pitch of one of so many bells. They descend a major
// scale to its keynote; an odd number are the lowest of the next even ring.
func nominal(bells ringing.Stage, bell ringing.Bell) Hertz {
	degree := int(bells.Tenor() - bell)
	semitones := 12*(degree/len(majorScale)) + majorScale[degree%len(majorScale)]
	return tenors[(bells-1)/2] * Hertz(math.Exp2(float64(semitones)/12))
}
