package render

import (
	"maps"
	"math"
	"slices"
	"time"

	"lookto/internal/coach"
	"lookto/internal/store"
	"lookto/internal/tower"
)

// A logbook is the history of practice, as the window has it.
type logbook struct {
	runs    store.History
	unsaved []store.Run
}

func (w *window) readHistory() {
	w.later(func() func() {
		runs, err := w.store.History()
		return func() { w.learnHistory(runs, err) }
	})
}

// learnHistory takes in what the store had to say.
func (w *window) learnHistory(runs store.History, err error) {
	w.logbook.runs = w.logbook.runs.With(runs...)
	w.review.progress.update(w.logbook.runs)
	w.learn.update(w.logbook.runs)
	if err != nil {
		w.notices.add(lasting, err.Error())
	}
}

// collectRuns reviews and saves each run that has ended. What cannot be saved
// is tried again with the next, and on closing.
func (w *window) collectRuns() {
	w.followRinger()
	for _, record := range w.tower.Finished() {
		report := coach.Review(record)
		run := summaryOf(record, report)
		w.logbook.unsaved = append(w.logbook.unsaved, run)
		if len(w.practice.attempts) > 0 { // or else the next run has begun
			w.practice.reviewed = report.Hands
		}
		w.review.progress.subject = run
		passed := w.learn.passed
		w.learnHistory(store.History{run}, nil)
		w.examine(studyOfRun(record, report))
		w.inviteToReview(report, newlyPassed(passed, w.learn.passed))
		w.saveRuns()
	}
}

func (w *window) saveRuns() {
	runs := slices.Clone(w.logbook.unsaved)
	w.writeLater(func() func() {
		all, err := w.store.AddRuns(runs...)
		return func() {
			if w.learnHistory(all, err); err == nil {
				w.logbook.unsaved = slices.DeleteFunc(w.logbook.unsaved, func(r store.Run) bool {
					return slices.ContainsFunc(runs, func(saved store.Run) bool { return saved.At.Equal(r.At) })
				})
			}
		}
	})
}

// saveLastRuns is for when the tower has closed, which ends the run in hand.
func (w *window) saveLastRuns() error {
	runs := w.logbook.unsaved
	for _, record := range w.tower.Finished() {
		runs = append(runs, summaryOf(record, coach.Review(record)))
	}
	if len(runs) == 0 {
		return nil
	}
	_, err := w.store.AddRuns(runs...)
	return err
}

func summaryOf(record tower.Record, report coach.Report) store.Run {
	piece, whole := record.Piece, storedHand(sumsOf(report.Hands...))
	run := store.Run{
		At: time.Now().Truncate(time.Millisecond), Title: piece.Title, Spec: piece.Written,
		Stage: piece.Sequence.Stage(), Bells: record.Bells, Band: record.Practice.Manner, Speed: record.Pace.Speed,
		Changes: report.Changes, Finished: report.Finished, HoldUps: report.HoldUps, Mistakes: methodErrors(report),
		Blows: report.Striking.Blows, Error: whole.Error, Handstroke: whole.Handstroke, Backstroke: whole.Backstroke,
	}
	for _, h := range report.Hands {
		hand := storedHand(sumsOf(h))
		hand.Bell = h.Bell
		run.Hands = append(run.Hands, hand)
	}
	// The place bells of spliced belong to no one method.
	if m := methodOf(piece); m.touch != nil && !m.spliced {
		run.Method, run.Name = m.Title, m.Name
		for _, place := range slices.Sorted(maps.Keys(report.PlaceBells)) {
			tally := report.PlaceBells[place]
			run.PlaceBells = append(run.PlaceBells, store.Tally{Place: place, Rung: tally.Rung, Wrong: tally.Wrong})
		}
	}
	return run
}

func storedHand(sums errorSums) store.Hand {
	rms := func(i int) float64 { return math.Round(10*milliseconds(sums[i].RMS)) / 10 }
	return store.Hand{Handstroke: rms(0), Backstroke: rms(1), Error: rms(bothStrokes)}
}
