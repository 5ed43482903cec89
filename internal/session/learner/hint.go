package learner

import (
	"math/big"

	"lookto/internal/hint"
	"lookto/internal/practice"
	"lookto/ringing"
	"lookto/ringing/band"
)

// An occasion is all that a hint depends on, so that it is worked out once or twice a row, and not each tick.
type occasion struct {
	piece         *big.Int // its first row, which no other piece shares
	bell, partner ringing.Bell
	next, spoken  band.Number
	index         string
	calls, rows   int // in sight; the user's own calls alter them
}

type keptHint struct {
	occasion
	hint.Hint
}

// Hint returns what a friend would tell them about the bell in one hand, 0 being the right.
func (r *Run) Hint(hand int) hint.Hint { return r.hints[hand].Hint }

func (r *Run) updateHint(hand int, bell ringing.Bell) {
	v := r.view
	m := hint.Moment{Bell: bell, Rows: v.Rows, Next: r.NextRow(bell), Spoken: v.Current + band.WarningRows + v.Part.Early}
	if v.Part.Conducts {
		m.Spoken-- // or the card would prompt a call that is theirs to make
	}
	if v.Sounding == 0 {
		m.Spoken = v.Current - 1
	}
	if yours := v.Yours(); len(yours) == 2 {
		m.Partner = yours[1-hand]
	}
	first := v.Rows[0].Number
	m.Sequence, m.Index = practice.Source(v.Sequence, v.IndexAt(max(m.Change(), 0)))
	now := occasion{piece: v.Rung.From, bell: bell, partner: m.Partner, next: first + band.Number(m.Next), spoken: first + band.Number(m.Spoken), index: m.Index.String()}
	for _, row := range v.Rows {
		if row.Mark.Call != "" {
			now.calls++
		}
		if row.Part == band.Changes {
			now.rows++
		}
	}
	if now != r.hints[hand].occasion {
		r.hints[hand] = keptHint{now, m.Hint()}
	}
}
