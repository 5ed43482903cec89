package band

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"lookto/ringing"
)

// bid rings plan to its end, or for 30 rows. It acts after so many blows, and
// returns the rows as they were heard, with the words where they were said.
func bid(plan Plan, acts map[int]func(*Band)) string {
	b := New(plan, threeHours, 0)
	var heard strings.Builder
	blows := 0
	for blow := range b.Ring(time.Hour) {
		if blow.Turn.Place == 1 {
			heard.WriteByte(' ')
		}
		if blow.Says != nil {
			fmt.Fprint(&heard, blow.Says)
		}
		heard.WriteString(blow.Bell.String())
		if blows++; acts[blows] != nil {
			acts[blows](b)
		} else if blows == 90 {
			break
		}
	}
	return heard.String()[1:]
}

func TestBidding(t *testing.T) {
	bidden := Plan{Sequence: plainChanges(3, 0).Sequence, Bidden: true}
	long := plainChanges(3, 1)
	long.Sequence, _ = ringing.NewList(3, slices.Repeat(ringing.Row{1, 2, 3, 1, 3, 2, 3, 1, 2, 3, 2, 1, 2, 3, 1, 2, 1, 3}, 3))
	type acts = map[int]func(*Band)
	for name, test := range map[string]struct {
		plan Plan
		acts acts
		want string
	}{
		"go at handstroke": {bidden, acts{2: (*Band).Go, 25: (*Band).Stand},
			"12[Go]3 123 132 312 321 231 [That's all]213 123 1[Stand]23 123"},
		"go at backstroke": {bidden, acts{4: (*Band).Go, 16: (*Band).Stand},
			"123 123 [Go]123 123 132 312 [Stand]321 231"},
		"opening rounds end nothing": {plainChanges(3, 1), acts{1: (*Band).ThatsAll},
			"[Go Plain changes]123 123 132 312 321 231 [That's all]213 123 [Stand]123 123"},
		"that's all three rows early": {long, acts{13: (*Band).ThatsAll},
			"[Go Plain changes]123 123 132 312 321 231 [That's all]213 123 [Stand]123 123"},
		"rounds in mid-row, and go again": {bidden, acts{1: (*Band).Go, 10: (*Band).Rounds, 13: (*Band).Go, 19: (*Band).Stand},
			"1[Go]23 123 132 3[Rounds]12 1[Go]23 123 1[Stand]32 312"},
	} {
		if got := bid(test.plan, test.acts); got != test.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, test.want)
		}
	}
}
