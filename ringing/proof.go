package ringing

import (
	"cmp"
	"context"
	"math/big"
	"runtime"
	"slices"

	"lookto/internal/parallel"
	"lookto/internal/problem"
)

// A Proof is what can be said of a sequence after looking at every row. The
// row that it starts in is not counted.
type Proof struct {
	Changes, Distinct int

	// True is whether no row comes twice or, in something longer than an
	// extent, whether every row comes Extents times or once more. An extent is
	// of the places that change: any in which one bell stays throughout is left out.
	True    bool
	Extents int     // how many whole extents the length would hold
	Repeat  *Repeat // the first row to come too often; a false proof with none has a row that comes too seldom

	Last  Row
	Parts int // how many times over it must be rung to come back to its first row

	Jumps     int // changes in which a bell moves more than one place
	FirstJump int // the index of the row after the first of them
	LongPlace LongPlace
	Music     Music
}

// A Repeat is a row that comes too often.
type Repeat struct {
	Row         Row
	First, Last int // the indexes at which it first comes, and comes once too often
}

// A LongPlace is the longest stay of any bell in one place, for a bell that ever moves.
type LongPlace struct {
	Bell  Bell
	Place Place
	Rows  int
	Start int // the index of the first of them
}

// Round reports whether the sequence ends in the row that it started in.
func (p Proof) Round() bool { return p.Parts == 1 && p.Changes > 0 }

// Prove looks at every row of s, in time and memory in proportion to their number.
func Prove(ctx context.Context, s Sequence) (Proof, error) {
	changes := s.Changes()
	if changes == nil || changes.Cmp(big.NewInt(MaxRows)) > 0 {
		return Proof{}, problem.Errorf("a proof is limited to 50,000,000 rows: %v", problem.ProvePart)
	}
	const leastShare = 1 << 16 // rows; fewer are not worth a core
	n := int(changes.Int64())
	return proveInShares(ctx, s, n, min(runtime.GOMAXPROCS(0), n/leastShare+1))
}

// proveInShares divides the rows among so many goroutines.
func proveInShares(ctx context.Context, s Sequence, changes, shares int) (Proof, error) {
	surveys := make([]*survey, shares)
	parallel.Each(shares, func(i int) {
		surveys[i] = surveyOf(ctx, s, changes*i/shares, changes*(i+1)/shares, newTally(changes, shares))
	})
	if slices.Contains(surveys, nil) {
		return Proof{}, ctx.Err()
	}
	whole, tallies := surveys[0], []*tally{surveys[0].tally}
	for _, next := range surveys[1:] {
		whole.join(next)
		tallies = append(tallies, next.tally)
	}
	changing := whole.finish(changes)
	p := Proof{
		Changes: changes, Last: whole.last, Parts: whole.first.Inverse().Then(whole.last).Order(),
		Jumps: whole.jumps, FirstJump: whole.firstJump, LongPlace: whole.longest, Music: whole.music,
	}
	p.judge(tallies, s, cmp.Or(changing, s.Stage())) // so that rounds alone is not an extent
	return p, nil
}

func (p *Proof) judge(tallies []*tally, s Sequence, changing Stage) {
	extent := MaxRows + 1 // it need only be exact if a touch could be so long
	if exact := changing.Extent(); exact.Cmp(big.NewInt(MaxRows)) <= 0 {
		extent = int(exact.Int64())
	}
	var fewest int
	p.Extents = p.Changes / extent
	p.Distinct, fewest, p.Repeat = count(tallies, (p.Changes+extent-1)/extent)
	p.True = p.Repeat == nil && (p.Extents == 0 || p.Distinct == extent && fewest >= p.Extents)
	if p.Repeat != nil {
		p.Repeat.Row, _ = RowAt(s, big.NewInt(int64(p.Repeat.First)))
	}
}

// Adjoins reports whether real bells could ring next straight after r: that
// is, whether no bell moves more than one place.
func (r Row) Adjoins(next Row) bool {
	for i := 0; i < len(r); i++ {
		if r[i] == next[i] {
			continue
		}
		if i+1 == len(r) || r[i] != next[i+1] || r[i+1] != next[i] {
			return false
		}
		i++
	}
	return true
}
