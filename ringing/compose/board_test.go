package compose

import (
	"testing"

	"lookto/ringing"
)

func TestTwoCallsTogetherDifferOnlyIfTheScoreDoes(t *testing.T) {
	bob, single := landmark{lead: ringing.Lead{Ending: ringing.Bobbed}}, landmark{lead: ringing.Lead{Ending: ringing.Singled}}
	touch := func(leads string, score float64, calls ...landmark) *entry {
		return &entry{Result: Result{Score: score}, leads: []byte(leads), calls: calls}
	}
	one := touch("a", 1, bob, bob, single, bob)
	for other, want := range map[*entry]bool{
		touch("b", 1, bob, single, bob, bob):    true,
		touch("c", 2, bob, single, bob, bob):    false,
		touch("d", 1, single, bob, bob, bob):    false,
		touch("e", 2, bob, single, single, bob): true,
	} {
		if got := one.resembles(other); got != want {
			t.Errorf("%s: got %v", other.leads, got)
		}
	}
}
