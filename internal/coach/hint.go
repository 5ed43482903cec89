package coach

import (
	"fmt"

	"lookto/ringing"
	"lookto/ringing/band"
)

// A Hint is what a friend standing behind the learner would tell them.
type Hint struct {
	Work      string        // the next, or the one in hand; empty if there is none in sight
	InRows    int           // until it begins; zero if it has
	Place     ringing.Place // of the blow to come
	Follow    ringing.Bell  // the bell to strike after; zero when leading
	Treble    string        // such as "pass the treble in 3-4"; empty if that is not in sight
	PlaceBell ringing.Place // zero if no lead head is in sight
}

// HintFor returns the hint for a bell whose next blow is in rows[next], with so many bells changing.
func HintFor(bell ringing.Bell, rows []band.Row, next int, stage ringing.Stage) Hint {
	if next >= len(rows) {
		return Hint{}
	}
	row := rows[next]
	h := Hint{Place: row.Bells.PlaceOf(bell), PlaceBell: placeBellAt(bell, rows, next), Treble: trebleAhead(bell, rows, next)}
	if h.Place > 1 {
		h.Follow = row.Bells.At(h.Place - 1)
	}
	if bell > stage.Tenor() {
		return Hint{Work: "cover", Place: h.Place, Follow: h.Follow}
	}
	for _, work := range worksOf(bell, rows, stage) {
		// Leading and lying are worth a mention only if nothing else is coming.
		if work.To < row.Number || work.Usual && h.Work != "" {
			continue
		}
		if h.Work, h.InRows = work.Name, int(max(0, work.From-row.Number)); !work.Usual {
			break
		}
	}
	return h
}

// placeBellAt returns where bell was at the last lead head before rows[i].
func placeBellAt(bell ringing.Bell, rows []band.Row, i int) ringing.Place {
	for i--; i >= 0; i-- {
		if rows[i].Mark.LeadHead {
			return rows[i].Bells.PlaceOf(bell)
		}
	}
	return 0
}

func trebleAhead(bell ringing.Bell, rows []band.Row, next int) string {
	for i := max(next, 1); i < len(rows) && bell != ringing.Treble; i++ {
		from, to := rows[i-1].Bells.PlaceOf(bell), rows[i].Bells.PlaceOf(bell)
		if from == to || rows[i].Bells.At(from) != ringing.Treble || rows[i-1].Bells.At(to) != ringing.Treble {
			continue
		}
		switch {
		case to == 1:
			return "take the treble from lead"
		case from == 1:
			return "the treble takes you from lead"
		}
		return fmt.Sprintf("pass the treble in %d-%d", min(from, to), max(from, to))
	}
	return ""
}
