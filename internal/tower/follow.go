package tower

import (
	"context"
	"iter"
	"time"

	"lookto/ringing/band"
)

// Follow yields each row as it begins to sound, until the bells have stood
// and died away or ctx is done.
func (t *Tower) Follow(ctx context.Context) iter.Seq[band.Row] {
	return func(yield func(band.Row) bool) {
		tick := time.NewTicker(20 * time.Millisecond)
		defer tick.Stop()
		next := t.conductorsFirst()
		for {
			s := t.Snapshot(0, 0)
			for ; s.State != LookingTo && next <= s.Rows[0].Number; next++ {
				if !yield(t.row(next)) {
					return
				}
			}
			if s.State == Standing && t.quiet() {
				return
			}
			select {
			case <-ctx.Done():
				return
			case <-tick.C:
			}
		}
	}
}

func (t *Tower) conductorsFirst() band.Number {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.run.band.Conductor().First()
}

func (t *Tower) row(n band.Number) band.Row {
	t.mu.Lock()
	defer t.mu.Unlock()
	row, _ := t.run.band.Conductor().Row(n)
	return row
}

func (t *Tower) quiet() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.mixer.Quiet()
}
