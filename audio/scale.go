package audio

import (
	"math"

	"lookto/ringing"
)

// Hertz is a pitch, in cycles a second.
type Hertz float64

// up returns the pitch so many equal-tempered semitones above h.
func (h Hertz) up(semitones int) Hertz { return h * Hertz(math.Exp2(float64(semitones)/12)) }

// majorScale holds the semitones from the keynote to each degree.
var majorScale = [...]int{0, 2, 4, 5, 7, 9, 11}

// inScale returns the pitch of one of so many bells, which descend a major
// scale to its keynote, the tenor.
func inScale(tenor Hertz, bells ringing.Stage, bell ringing.Bell) Hertz {
	degree := int(bells.Tenor() - bell)
	return tenor.up(12*(degree/len(majorScale)) + majorScale[degree%len(majorScale)])
}
