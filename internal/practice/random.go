package practice

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"lookto/ringing"
)

// randomTouch calls a few leads by chance, and repeats them until they come
// round. It prefers a touch that is true, and some minutes long.
func randomTouch(ctx context.Context, m ringing.Method, random *rand.Rand) (*ringing.Touch, error) {
	const tries = 3000
	if !m.Calls.Has(ringing.Bobbed) && !m.Calls.Has(ringing.Singled) {
		return nil, fmt.Errorf("%s has no usual calls: give it some on the Touch screen", m.Title)
	}
	least, most := 60, max(240, 12*len(m.Notation))
	var best *ringing.Touch
	fewest := 0 // faults
	for range tries {
		part := randomPart(m, random)
		touch, proof, err := prove(ctx, m, part)
		if err == nil && proof.Parts > 1 {
			if proof.Parts*proof.Changes > 4*most && best != nil {
				continue
			}
			touch, proof, err = prove(ctx, m, slices.Repeat(part, proof.Parts))
		}
		if err != nil {
			return nil, err
		}
		faults := max(least-proof.Changes, proof.Changes-most, 0) + proof.Changes - proof.Distinct
		if proof.Round() && (best == nil || faults < fewest) {
			best, fewest = touch, faults
		}
		if best != nil && fewest == 0 {
			break
		}
	}
	if best == nil {
		return nil, fmt.Errorf("no short touch of %s came round by chance: try other calls", m.Title)
	}
	return best, nil
}

// randomPart returns some whole leads, of which at least one is called.
func randomPart(m ringing.Method, random *rand.Rand) []ringing.Lead {
	endings := []ringing.Ending{ringing.Bobbed, ringing.Bobbed, ringing.Bobbed, ringing.Singled}
	endings = slices.DeleteFunc(endings, func(e ringing.Ending) bool { return !m.Calls.Has(e) })
	part := make([]ringing.Lead, (1+random.IntN(7))*len(m.Calls))
	certain := random.IntN(len(part))
	for i := range part {
		if i == certain || random.IntN(3) == 0 {
			part[i].Ending = endings[random.IntN(len(endings))]
		}
	}
	return part
}

func prove(ctx context.Context, m ringing.Method, leads []ringing.Lead) (*ringing.Touch, ringing.Proof, error) {
	touch, err := ringing.Composition{Methods: []ringing.Method{m}, Leads: leads}.Touch()
	if err != nil {
		return nil, ringing.Proof{}, err
	}
	proof, err := ringing.Prove(ctx, touch)
	return touch, proof, err
}
