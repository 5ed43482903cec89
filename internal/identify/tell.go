package identify

import (
	"context"
	"fmt"
	"slices"

	"lookto/internal/what"
	"lookto/ringing"
)

// A telling turns the best reading into an account.
type telling struct {
	*record
	*reading
	Account

	last  int              // the last row that was followed
	aimed []order          // each row as meant, but with bells that had changed over for good left so
	touch ringing.Sequence // from the row before the first change; it knows the method if it can
}

func (r *record) account(ctx context.Context, best *reading, shelf what.Shelf) (Account, error) {
	t := telling{record: r, reading: best, Account: Account{Kind: best.kind, Covers: int(r.bells - r.stage)}}
	gaps := t.findForeign()
	t.measure()
	t.lay()
	t.aim()
	if err := t.prove(ctx); err != nil {
		return Account{}, err
	}
	t.name(ctx, shelf)
	t.noteForeign(gaps)
	t.findMistakes()
	return t.Account, ctx.Err()
}

// measure finds where the changes begin and end.
func (t *telling) measure() {
	first, end := t.extent()
	switch t.kind {
	case Rounds:
		first, end = len(t.rows), len(t.rows)
	case Unknown:
		if end < len(t.rows) && t.adjoins[end] {
			end++
		}
	}
	if t.kind == Rounds || t.kind == CallChanges {
		t.Covers = 0
	}
	t.Opening, t.Changes, t.last = first, end-first, end-1
	for t.kind != Unknown && t.last >= first && t.path[t.last].phase != following && t.path[t.last].phase != foreign {
		t.last--
	}
	t.FromRounds = t.path[first-1].phase == opening || t.kind == Rounds
}

// lay sets out the rows as they were meant, with their marks and calls.
func (t *telling) lay() {
	t.Meant, t.Marks = make([]ringing.Row, len(t.rows)), make([]ringing.Mark, len(t.rows))
	for i, s := range t.path {
		t.Meant[i] = t.row(s.meant)
		if t.kind == Rounds {
			t.Meant[i] = t.row(t.rounds)
		}
		if s.phase != following {
			continue
		}
		mark := s.node.mark
		switch before := s.before; {
		case t.kind == CallChanges:
			mark.Call = callBetween(t.Meant[i-1], t.Meant[i])
		case before.phase == following && before.node.method != s.node.method:
			mark.Method = t.graph.methods[s.node.method].Name
		case before.phase != following:
			t.Marks[i-1].LeadHead = s.node.index == 0
		}
		for _, said := range []ringing.Call{ringing.Call(mark.Method), mark.Call} {
			if said != "" {
				t.Calls = append(t.Calls, Call{i, said})
			}
		}
		t.Marks[i] = mark
	}
}

// callBetween returns the call changes, called up, that lead from one row to the next.
func callBetween(before, after ringing.Row) (call ringing.Call) {
	for i := 0; i < len(before); i++ {
		if before[i] != after[i] {
			if call != "" {
				call += ", "
			}
			call += ringing.Call(fmt.Sprintf("%d to %d", before[i], after[i]))
			i++
		}
	}
	return call
}

// aim works out what the band was aiming at. Bells that soon changed back had only a trip.
func (t *telling) aim() {
	const lasting = 6 // rows
	t.aimed = make([]order, len(t.rows))
	kept := t.rounds
	for i, s := range t.path {
		if offset := s.offset(); i > 0 && offset != t.path[i-1].offset() {
			run := 0
			for i+run < len(t.path) && run < lasting && t.path[i+run].offset() == offset {
				run++
			}
			if run == lasting || offset == t.rounds {
				kept = offset
			}
		}
		for place, bell := range t.Meant[i] {
			t.aimed[i][place] = kept[bell-1]
		}
	}
}

// prove judges the touch as it was meant, unless it ended with bells changed
// over. From there on, the band was ringing other rows.
func (t *telling) prove(ctx context.Context) error {
	if t.Changes == 0 {
		return nil
	}
	// To be put right only at the very end is to be called into rounds.
	const atTheEnd = 2
	spoilt := t.last + 1
	if i := max(t.last-atTheEnd, t.Opening); t.isSwapped(i) {
		for spoilt = i; t.isSwapped(spoilt - 1); {
			spoilt--
		}
	}
	var bells []ringing.Bell
	for i := t.Opening - 1; i <= t.last; i++ {
		switch {
		case t.kind == CallChanges && i >= t.Opening && t.Marks[i].Call == "":
		case i >= spoilt:
			bells = append(bells, t.row(t.aimed[i])...)
		default:
			bells = append(bells, t.Meant[i]...)
		}
	}
	list, err := ringing.NewList(t.bells, bells)
	if err != nil {
		return err
	}
	proof, err := ringing.Prove(ctx, list)
	t.Length, t.True, t.Repeat = proof.Changes, proof.True, proof.Repeat
	t.CameRound = t.aimed[t.last] == t.rounds && (spoilt > t.last || t.isSwapped(t.last))
	return err
}

func (t *telling) isSwapped(row int) bool { return !slices.Equal(t.row(t.aimed[row]), t.Meant[row]) }

// isUnbroken reports whether one calling accounts for the whole touch.
func (t *telling) isUnbroken() bool {
	return t.kind != Unknown && t.Changes > 0 &&
		!slices.ContainsFunc(t.path[t.Opening:t.last+1], func(s *step) bool { return s.phase != following })
}
