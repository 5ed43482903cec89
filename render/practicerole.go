package render

import (
	"context"
	"math/big"
	"slices"

	"lookto/internal/practice"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/ringing"
	"lookto/ringing/band"
)

// A role is the part that the user asks to take in a piece. In the zero role, they listen.
type role struct {
	practising bool
	bells      [2]ringing.Bell // zero for a hand that is empty, and both zero for any bell
	manner     band.Manner
	early      int
	calling    practice.Calling
	work       practice.Work
	seed       uint64
	stretch    stretch
	restarts   int
	drill      *what.Piece // is rung as it is, in place of the piece
}

// A stretch is the leads that are rung.
type stretch struct {
	from int // counted from 0
	loop int // how many are rung over and over; 0 goes on to the end
}

// An arrangement is a piece, fitted to a role.
type arrangement struct {
	role    role
	chosen  what.Piece // as the user opened it
	rung    what.Piece
	part    tower.Practice
	leads   []*big.Int // the row that each begins in, and then the last row
	refusal error      // why the conductor calls it as written, when asked for something else
}

// arrange fits piece to r. What cannot be had is done without, so that the
// user's choices never stop a piece from opening.
func (r role) arrange(ctx context.Context, piece what.Piece, options tower.Options) (arrangement, error) {
	a := arrangement{role: r, chosen: piece, rung: piece}
	if !r.practising {
		return a, nil
	}
	if r.drill != nil {
		a.rung, r.calling = *r.drill, practice.AsWritten
	}
	options.Practice = tower.Practice{}
	plan, err := options.Plan(a.rung)
	if err != nil {
		return a, err
	}
	bells := r.bellsAmong(plan.Bells(), plan.Sequence.Stage())
	a.part = tower.Practice{Bells: bells, Manner: r.manner, Early: r.early, Bidden: r.calling == practice.ByRinger}
	if r.drill != nil {
		return a, nil
	}
	setup := practice.Setup{Calling: r.calling, Bell: bells[0], Work: r.work, Seed: r.seed, Pace: options.PaceOn(plan.Bells())}
	if a.rung, a.refusal = setup.Piece(ctx, piece); a.refusal != nil {
		a.rung = piece
	}
	a.leads = leadsOf(a.rung)
	a.rung, err = r.stretch.of(ctx, a.rung, a.leads)
	return a, err
}

// bellsAmong returns the nearest to r's bells that there are, the higher first.
func (r role) bellsAmong(sounding, changing ringing.Stage) []ringing.Bell {
	tenor := sounding.Tenor()
	switch {
	case r.bells[0] == 0:
		return []ringing.Bell{changing.Tenor()}
	case r.bells[1] == 0:
		return []ringing.Bell{min(r.bells[0], tenor)}
	}
	return []ringing.Bell{min(slices.Min(r.bells[:]), tenor-1), min(slices.Max(r.bells[:]), tenor)}
}

// leadsOf returns the row that each lead begins in, and then the last row. What
// has no leads is divided by the length of one of plain hunting.
func leadsOf(piece what.Piece) []*big.Int {
	const mostRows = 100_000
	hunt := 2 * int64(piece.Sequence.Stage())
	leads, n := []*big.Int{piece.From}, int64(0)
	at := func() *big.Int { return new(big.Int).Add(piece.From, big.NewInt(n)) }
	for _, mark := range piece.Sequence.From(piece.From) {
		if n == mostRows || piece.To != nil && at().Cmp(piece.To) >= 0 {
			break
		}
		if n > 0 && (mark.LeadHead || piece.Touch == nil && n%hunt == 0) {
			leads = append(leads, at())
		}
		n++
	}
	return append(leads, at())
}

// of returns just that stretch of piece, or the nearest that it has.
func (s stretch) of(ctx context.Context, piece what.Piece, leads []*big.Int) (what.Piece, error) {
	from := min(s.from, len(leads)-2)
	if from == 0 && s.loop == 0 {
		return piece, nil
	}
	changes := new(big.Int).Sub(leads[min(from+s.loop, len(leads)-1)], leads[from])
	return practice.Setup{From: leads[from], Loop: int(changes.Int64())}.Piece(ctx, piece)
}
