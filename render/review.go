package render

import (
	"context"
	"fmt"
	"slices"

	"lookto/internal/coach"
	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/render/widget"
)

const reviewGap = 12

// A reviewDesk is the state of the Review screen.
type reviewDesk struct {
	study      *study // nil until a run has ended, or a file is opened
	onProgress bool
	progress   progress
	invitation string // the notice that leads here, while it stands
	lookingTo  bool   // as of the last tick
	summoned   bool   // the plot is to have the keyboard, once it is drawn

	stopOpening context.CancelFunc // of the file that is on its way, if any
}

// examine makes s the ringing under review.
func (w *window) examine(s *study) {
	w.tower.StopReplay()
	w.review.study, w.review.onProgress = s, false
}

func (w *window) openReview() {
	w.screen, w.review.summoned = reviewScreen, true
}

// inviteToReview leaves the screen alone, for whoever would rather ring again at once.
func (w *window) inviteToReview(report coach.Report, news string) {
	w.dropInvitation()
	if w.review.lookingTo {
		return
	}
	w.review.invitation = fmt.Sprintf("Press S to see your striking, or %v to ring again.", w.keyOf(lookToKey))
	if report.Striking.Blows > 0 {
		w.review.invitation = "You struck to " + inMilliseconds(report.Striking.RMS()) + ". " + w.review.invitation
	}
	w.review.invitation += news
	w.notices.add(passing, w.review.invitation)
}

// followRinger takes the invitation away once it has been answered, either
// way, and goes back to the ropes with whoever looks to from here.
func (w *window) followRinger() {
	was := w.review.lookingTo
	w.review.lookingTo = w.now.State == tower.LookingTo
	if w.screen == reviewScreen || w.review.lookingTo {
		w.dropInvitation()
	}
	if (w.screen == reviewScreen || w.screen == learnScreen) && w.review.lookingTo && !was && w.practice.on {
		w.screen = practiseScreen
	}
}

func (w *window) dropInvitation() {
	w.notices.waiting = slices.DeleteFunc(w.notices.waiting, func(n notice) bool { return n.text == w.review.invitation })
}

func (w *window) showReview(r diagram.Rect) {
	desk, past := &w.review, len(w.logbook.runs) > 0
	const how = "Choose Practise and ring a bell, and when you stand your striking is reviewed here."
	w.showReviewBar(r.CutTop(34))
	r.CutTop(10)
	switch {
	case desk.study == nil && !past:
		r = w.ui.Card(r.CutTop(150), "Nothing to review yet")
		w.ui.Paragraph(&r, how+" Or open a real band's blow times, from a Lowndes or HawkEar file.", w.ui.Theme.Body, w.ui.Theme.Ink)
	case desk.study == nil:
		w.ui.Paragraph(&r, how, w.ui.Theme.Small, w.ui.Theme.Quiet)
		r.CutTop(8)
		w.showProgress(r)
	case desk.onProgress:
		w.showProgress(r)
	default:
		w.showStudy(r, desk.study)
	}
}

func (w *window) showReviewBar(r diagram.Rect) {
	ui, desk, title := &w.ui, &w.review, "Your progress"
	open := r.CutRight(76)
	r.CutRight(reviewGap)
	if desk.study != nil && len(w.logbook.runs) > 0 {
		pages := []choice[bool]{{"Striking", false}, {"Progress", true}}
		choose(ui, "review pages", desk.onProgress, pages, into(&desk.onProgress)).Show(r.CutRight(190))
		r.CutRight(reviewGap)
	}
	if ui.Button("open blows", open, "Open", widget.Plain) {
		w.choosePath("Open a Lowndes or HawkEar file", widget.OpenFile, "", w.openBlows)
	}
	if desk.study != nil && !desk.onProgress {
		title = desk.study.title
	}
	w.showTitle(r, title)
}

// showStudy gives the plot its room first: the cards above it leave out what they must.
func (w *window) showStudy(r diagram.Rect, s *study) {
	const scoreWidth, leastPlot, roomForDrills = 270, 170, 940
	top := r.CutTop(w.ui.Snap(min(max(r.Dy()*0.42, 214), 320, r.Dy()-leastPlot-reviewGap)))
	r.CutTop(reviewGap)
	w.showScore(top.CutLeft(scoreWidth), s)
	top.CutLeft(reviewGap)
	switch {
	case s.report == nil:
		w.showBandBells(top, s)
	case r.Dx() < roomForDrills || len(w.review.progress.weak) == 0 || w.review.progress.subject.Title != s.title:
		w.showCoaching(top, s)
	default:
		weak := top.CutRight(weakWidth)
		top.CutRight(reviewGap)
		w.showCoaching(top, s)
		w.showWeakPlaceBells(weak)
	}
	w.showPlot(r, s)
}

// cardWithControls is a card with room for controls beside its heading.
func (w *window) cardWithControls(r diagram.Rect, heading string) (inside, controls diagram.Rect) {
	inside = w.ui.Card(r, heading)
	controls = diagram.Rect{Min: diagram.Pt(inside.Min.X, r.Min.Y+10), Max: diagram.Pt(inside.Max.X, r.Min.Y+40)}
	inside.CutTop(6)
	return inside, controls
}
