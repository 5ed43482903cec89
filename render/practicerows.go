package render

import (
	"slices"

	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/ringing"
	"lookto/ringing/band"
)

const (
	gaugeWidth   = 84
	gaugeHeading = 12
	pairIndent   = 22 // for a second place bell
	fewRows      = 3
)

func (w *window) practiceRowsWidth(cell float64) float64 {
	return w.rowsWidth(cell) + pairIndent*float64(len(w.ringers())-1)
}

// noteAttempts keeps those of the whole run. The snapshot has only the latest, which may yet alter.
func (w *window) noteAttempts() {
	kept := w.practice.attempts
	for len(kept) > 0 && kept[len(kept)-1].Turn.Row >= w.now.Rows[0].Number {
		kept = kept[:len(kept)-1]
	}
	if len(kept)+len(w.now.Attempts) != len(w.practice.attempts) {
		w.practice.reviewed = nil
	}
	w.practice.attempts = append(kept, w.now.Attempts...)
}

// settled reports whether attempt i is past mending: a blow that is due is not yet missed.
func (w *window) settled(i int) bool {
	all := w.practice.attempts
	return all[i].Outcome != band.Missed || w.standing() ||
		slices.ContainsFunc(all[i+1:], func(later band.Attempt) bool { return later.Bell == all[i].Bell })
}

// nextRowOf returns the index in the snapshot of the row that bell is next to strike in.
func (w *window) nextRowOf(bell ringing.Bell) int {
	for _, a := range slices.Backward(w.now.Attempts) {
		if a.Bell != bell || a.Outcome == band.Extra {
			continue
		}
		i := int(a.Turn.Row - w.now.Rows[0].Number)
		if a.Outcome != band.Missed || i < w.now.Current || w.now.Sounding > a.Turn.Place {
			i++
		}
		return max(i, w.now.Current)
	}
	return w.now.Current
}

func (w *window) showPracticeRows(r diagram.Rect) {
	const leastGaugedCell = 22
	gauged := r.Dx() >= w.practiceRowsWidth(leastGaugedCell)+gaugeWidth
	r.CutLeft(pairIndent * float64(len(w.ringers())-1))
	if gauged {
		r.CutRight(gaugeWidth)
		r.CutTop(gaugeHeading)
	}
	if r.Dy() < 2*leastRowHeight {
		return
	}
	column, current := w.layOutRows(r)
	column.Follow, column.All = w.ringers(), false
	if gauged {
		column.Aside = gaugeWidth
	}
	first := w.now.Current - current
	for i := range column.Entries {
		w.veil(&column.Entries[i], first+i)
	}
	w.drawRows(column, current)
	if gauged {
		w.showErrorGauge(column, r)
	}
	w.showMarks(column, w.now.Rows[first].Number)
}

// veil hides what the ringer has asked not to see of row i of the snapshot.
func (w *window) veil(e *diagram.Entry, i int) {
	e.Mark.LeadHead = e.Mark.LeadHead && w.helped(store.PlaceBellHelp)
	if says := w.now.Rows[i].Says; len(says) > 0 && says[0] == band.Go {
		e.Said = band.Go // the name is in the title, and would not fit
	}
	ahead, beyond := w.settings.Practice.Ahead, i-w.now.Current
	switch {
	case ahead == store.AllAhead || beyond < 0 || ahead == store.FewAhead && beyond <= fewRows:
	case beyond > 0:
		*e = diagram.Entry{Row: e.Row, Stroke: e.Stroke, Ahead: true, Fade: e.Fade, Veiled: 1}
	case w.now.Sounding != 0:
		e.Veiled = w.now.Sounding + 1
		if bell := e.Row.At(w.now.Sounding); slices.Contains(w.ringers(), bell) && w.nextRowOf(bell) == i {
			e.Veiled-- // its turn has come, but it has not struck
		}
	case w.now.State == tower.Paused:
		e.Veiled = 1
	}
}
